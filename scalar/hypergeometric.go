package scalar

import "math"

// Hypergeometric is the distribution of the successes among Draws items, drawn without
// replacement from a Population that holds Successes of them. Its support runs from
// max(0, Successes + Draws − Population) to min(Successes, Draws).
//
// All three must be whole and not negative, the last two at most Population, and
// that at most 1e13; otherwise every method returns NaN.
type Hypergeometric struct {
	Population, Successes, Draws float64
}

// CDF returns the probability of a count at most k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: CDF(k) = 0 below the support, and 1 from its last count on.
//   - Bound: 32 ULP.
func (d Hypergeometric) CDF(k float64) float64 { return d.probability(k, lower) }

// Survival returns the probability of a count above k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: Survival(k) = 1 below the support, and 0 from its last count on.
//   - Bound: 32 ULP.
func (d Hypergeometric) Survival(k float64) float64 { return d.probability(k, upper) }

// LogCDF returns the logarithm of CDF(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogCDF(k) = −Inf below the support, and 0 from its last count on.
//   - Bound: 32 ULP.
func (d Hypergeometric) LogCDF(k float64) float64 { return d.tail(k).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogSurvival(k) = 0 below the support, and −Inf from its last count on.
//   - Bound: 32 ULP.
func (d Hypergeometric) LogSurvival(k float64) float64 { return d.tail(k).logOn(upper).Hi }

// Prob returns the probability of the count k.
//
//   - Domain: any k.
//   - Special values: Prob(k) = 0 unless k is a whole number in the support.
//   - Bound: 32 ULP.
func (d Hypergeometric) Prob(k float64) float64 { return d.mass(k).value() }

// LogProb returns the logarithm of Prob(k), also where that underflows.
//
//   - Domain: any k.
//   - Special values: LogProb(k) = −Inf unless k is a whole number in the support.
//   - Bound: 32 ULP.
func (d Hypergeometric) LogProb(k float64) float64 {
	// A probability near 1 is at an end of the support, and its complement has the digits.
	log := d.mass(k).log().Hi
	switch first, last := d.ends(); {
	case log > -0.5 && k == first:
		return d.LogCDF(k)
	case log > -0.5 && k == last:
		return d.LogSurvival(k - 1)
	}
	return log
}

// Quantile returns the smallest whole k at which CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: 0 and 1 give the ends of the support.
//   - Bound: exact, by this package's CDF.
func (d Hypergeometric) Quantile(p float64) float64 { return d.count(p, lower) }

// InvSurvival returns the smallest whole k at which Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: 1 and 0 give the ends of the support.
//   - Bound: exact, by this package's Survival.
func (d Hypergeometric) InvSurvival(q float64) float64 { return d.count(q, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: −Inf and 0 give the ends of the support.
//   - Bound: exact, by this package's LogCDF.
func (d Hypergeometric) InvLogCDF(logp float64) float64 {
	return logCount(logp, lower, d.count, d.tail)
}

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: 0 and −Inf give the ends of the support.
//   - Bound: exact, by this package's LogSurvival.
func (d Hypergeometric) InvLogSurvival(logq float64) float64 {
	return logCount(logq, upper, d.count, d.tail)
}

// largestTotal is the limit of a population, and of the counts in an exact test.
const largestTotal = 1e13

func (d Hypergeometric) valid() bool {
	return isCount(d.Population) && isCount(d.Successes) && isCount(d.Draws) &&
		max(d.Successes, d.Draws) <= d.Population && d.Population <= largestTotal
}

func (d Hypergeometric) ends() (first, last float64) {
	return max(d.Successes+d.Draws-d.Population, 0), math.Abs(min(d.Successes, d.Draws))
}

func (d Hypergeometric) tableAt(k float64) fourfold {
	return fourfold{k, d.Successes - k, d.Draws - k, d.Population - d.Successes - d.Draws + k}
}

func (d Hypergeometric) probability(k float64, s side) float64 {
	// A tail is a whole number over C(Population, Draws). While that is small, rounding finds it.
	const largestRounded = 48
	p := d.tail(k).on(s)
	if d.Population > largestRounded || !interior(p) {
		return p
	}
	ways := 1.0
	for i := 1.0; i <= d.Draws; i++ {
		ways = ways * (d.Population + 1 - i) / i
	}
	return math.Round(p*ways) / ways
}

func (d Hypergeometric) tail(k float64) tail {
	first, last := d.ends()
	k = math.Floor(k)
	switch {
	case !d.valid() || math.IsNaN(k):
		return invalidTail
	case k < first:
		return belowSupport
	case k >= last:
		return aboveSupport
	case d.Successes*2 == d.Population && k+k+1 == d.Draws, d.Draws*2 == d.Population && k+k+1 == d.Successes:
		return halfTail
	case k < d.mode():
		return tail{d.tableAt(k).lowerTail(), lower}
	}
	t := d.tableAt(k + 1)
	return tail{fourfold{t.b, t.a, t.d, t.c}.lowerTail(), upper}
}

// mode returns the likeliest count, or the larger of two.
func (d Hypergeometric) mode() float64 {
	guess := math.Floor((d.Successes + 1) * (d.Draws + 1) / (d.Population + 2))
	t := d.tableAt(guess)
	return guess + math.Floor(fourfold{t.a, t.b + 1, t.c + 1, t.d}.cross().Hi/(d.Population+2))
}

func (d Hypergeometric) mass(k float64) scaled {
	first, last := d.ends()
	switch {
	case !d.valid() || math.IsNaN(k):
		return scaledNaN
	case !isCount(k) || k < first || k > last:
		return scaledZero
	case first == last:
		return scaledOne
	}
	return d.tableAt(k).mass()
}

// count returns the quantile for the probability p on side s.
func (d Hypergeometric) count(p float64, s side) float64 {
	if !d.valid() {
		return math.NaN()
	}
	first, last := d.ends()
	marked, drawn := d.Successes/d.Population, d.Draws/d.Population
	mean := float64(marked * d.Draws)
	guess := cumulants{mean, math.Sqrt(mean * (1 - marked) * (1 - drawn)), (1 - marked - marked) * (1 - drawn - drawn)}.guess
	return max(first, discreteQuantile(p, s, last, guess, d.probability))
}

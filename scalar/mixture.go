package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A ladder is one point in the central distributions of shapes a + j, for j ≥ 0.
type ladder interface {
	// tail returns a tail at the shape a + j.
	tail(j float64) tail
	// drop returns how far the lower tail falls from the shape a + j to a + j + 1.
	drop(j float64) scaled
	// kernel returns the density of the point's logarithm, or of its log odds, at the shape a + j.
	kernel(j float64) scaled
	recurrence() recurrence
}

// A mixture is the sum of a ladder's tails at j = first, first + 1, …, with
// Poisson's weights meanʲ·exp(−mean)/j!.
type mixture[L ladder] struct {
	ladder L
	mean   wide
	first  float64
}

// tail returns a tail of the mixture.
func (m mixture[L]) tail() tail { return tailFrom(m.outward(), m.sum) }

// tailFrom returns the probability on the likely side, unless that is too close to 1.
func tailFrom(likely side, probability func(side) scaled) tail {
	if p := probability(likely); p.magnitude() < -1 || p.value() < 2./3 {
		return tail{p, likely}
	}
	return tail{probability(!likely), !likely}
}

// outward returns the side of the point that faces away from the mean, roughly.
func (m mixture[L]) outward() side {
	r, mean := m.ladder.recurrence(), m.mean.narrow().Hi
	return r.growth(mean) > r.a+mean
}

const (
	// A recurrence takes some 20·√peak steps. At longestRun they cost as much as sampling does.
	longestRun = 8192
	// From a peak at smoothFrom, the terms near j = 0 are negligible and the rest follow a smooth bell.
	smoothFrom = 100
)

// sum returns the mixture of the tails on side s.
func (m mixture[L]) sum(s side) scaled {
	const smallShape = 1. / 16

	if s == lower && m.ladder.recurrence().a+m.first < smallShape {
		// The first term may be a second peak.
		term := m.term(m.first, s)
		m.first++
		return term.plus(m.sum(s))
	}
	peak := m.peak(s)
	if peak < longestRun {
		start := rung{j: m.nearIndex(peak)}
		start.weight, start.drop = m.weight(start.j).value(), m.ladder.drop(start.j).value()
		if moderate(start.weight * start.drop) {
			if sum := m.recur(start, s); moderate(sum.Hi) {
				return scaled{factor: sum}
			}
		}
	}
	return m.sample(peak, func(j float64) scaled { return m.term(j, s) })
}

func (m mixture[L]) weight(j float64) scaled { return poissonTerm(dd.From(j), m.mean) }

func (m mixture[L]) term(j float64, s side) scaled {
	return m.weight(j).timesScaled(m.ladder.tail(j).scaledOn(s))
}

// nearIndex returns an index of the sum that is close to j.
func (m mixture[L]) nearIndex(j float64) float64 { return m.first + math.Floor(max(j-m.first, 0)) }

// peak returns about where the terms on side s are largest. A small tail changes
// with j as the drops do, which moves the peak from the mean to the crest.
func (m mixture[L]) peak(s side) float64 {
	if s == lower {
		return min(m.crest(), m.mean.narrow().Hi)
	}
	return max(m.crest(), m.mean.narrow().Hi)
}

// crest returns about where weight times drop is largest, which is the root of
//
//	j·(a + j) = mean·(u + v·(a + j)).
func (m mixture[L]) crest() float64 {
	r, mean := m.ladder.recurrence(), m.mean.narrow().Hi
	return positiveRoot(r.a-float64(mean*r.v.Hi), math.Sqrt(mean)*math.Sqrt(r.growth(0)))
}

// positiveRoot returns the x ≥ 0 at which x² + b·x = c², without overflow or cancellation.
func positiveRoot(b, c float64) float64 {
	if c == 0 {
		return max(-b, 0)
	}
	half := float64(b / 2)
	scale := max(math.Abs(half), c)
	p, q := math.Abs(half)/scale, c/scale
	sum := p + math.Sqrt(float64(p*p)+float64(q*q))
	if b > 0 {
		return float64(c * (q / sum))
	}
	return float64(scale * sum)
}

// kernel returns the mixture of the ladder's kernels.
func (m mixture[L]) kernel() scaled {
	term := func(j float64) scaled { return m.weight(j).timesScaled(m.ladder.kernel(j)) }
	if m.ladder.recurrence().a+m.first < 1 {
		// The first ratio may overflow.
		rest := mixture[L]{m.ladder, m.mean, m.first + 1}
		return term(m.first).plus(rest.kernel())
	}
	crest := m.crest()
	if crest >= longestRun {
		return m.sample(crest, term)
	}
	start := m.nearIndex(crest)
	return term(start).times(m.kernelShares(start))
}

// kernelShares returns the sum of the kernel's terms as shares of the largest, which is at
// start, so that none that matters underflows. Each kernel is its drop times its shape, so
//
//	term(j + 1)/term(j) = mean/(j + 1) · growth(j)/(a + j).
//
// Either factor alone may be out of range. Moving c = mean/(start + 1) from the first to the
// second brings both near 1.
func (m mixture[L]) kernelShares(start float64) dd.Float {
	r, next := m.ladder.recurrence(), dd.From(start+1)
	c := m.mean.narrow().Div(next)
	r.u, r.v = r.u.Mul(c), r.v.Mul(c)
	weightUp, weightDown := ratios(line{origin: next}, nextIndex, start)
	kernelUp, kernelDown := ratios(r.growthLine(), line{dd.From(r.a), one}, start)

	sum := one
	for j, share := start, 1.0; share > negligible*sum.Hi; j++ {
		share = kernelUp.times(weightUp.times(share, j), j)
		sum = sum.Accumulate(share)
	}
	for j, share := start-1, 1.0; j >= m.first && share > negligible*sum.Hi; j-- {
		share = kernelDown.times(weightDown.times(share, j), j)
		sum = sum.Accumulate(share)
	}
	return sum.Settle()
}

// A rung is an index of a mixture, with its weight and drop.
type rung struct{ j, weight, drop float64 }

// recur returns the sum by walking both ways from its peak, so that the largest
// terms have the fewest rounding errors. Each tail is a sum of drops, so the
// whole is a double sum of weights times drops, in which nothing cancels.
func (m mixture[L]) recur(peak rung, s side) dd.Float {
	r := m.ladder.recurrence()
	weightUp, weightDown := ratios(line{origin: m.mean.narrow()}, nextIndex, peak.j)
	dropUp, dropDown := ratios(r.growthLine(), line{dd.Sum(r.a, 1), one}, peak.j)
	sum, weights := dd.From(0), dd.From(peak.weight)

	// Where the tails grow, each weight meets the drops passed so far.
	for at, drops := peak, 0.0; s == upper || at.j > m.first; {
		if s == upper {
			drops += at.drop
			at = rung{at.j + 1, weightUp.times(at.weight, at.j), dropUp.times(at.drop, at.j)}
		} else {
			at = rung{at.j - 1, weightDown.times(at.weight, at.j-1), dropDown.times(at.drop, at.j-1)}
			drops += at.drop
		}
		term := float64(at.weight * drops)
		sum, weights = sum.Accumulate(term), weights.Accumulate(at.weight)
		if !(term > negligible*sum.Hi || at.weight > negligible*weights.Hi) {
			break
		}
	}

	// Where they shrink, each drop meets the weights passed so far. If the drops
	// die out soon enough, no central tail is needed.
	grown, at := sum, peak
	faint := negligible * negligible
	if peak.j >= smoothFrom {
		faint = negligible / 16 // further steps would cost more than that tail
	}
	drops, shrunk := 0.0, dd.From(0)
	for (s == lower || at.j > m.first) && at.weight > faint*weights.Hi {
		drop := at.drop
		if s == lower {
			at = rung{at.j + 1, weightUp.times(at.weight, at.j), dropUp.times(at.drop, at.j)}
		} else {
			at = rung{at.j - 1, weightDown.times(at.weight, at.j-1), dropDown.times(at.drop, at.j-1)}
			drop = at.drop
		}
		term := float64(drop * rounded(weights))
		sum, weights = sum.Accumulate(term), weights.Accumulate(at.weight)
		if term <= negligible*sum.Hi {
			return sum.Settle()
		}
		drops += drop
		shrunk = shrunk.Accumulate(float64(at.weight * drops))
	}

	// Otherwise the sum is a central tail and the changes from it. Distant drops
	// have gathered errors, so it is the peak's tail unless that would cancel.
	if shrunk.Hi < sum.Hi {
		at, sum = peak, grown.Sub(shrunk)
	}
	central, n := m.ladder.tail(at.j).scaledOn(s).split()
	return central.Ldexp(n).MulAdd(weights.Settle(), sum)
}

// sample returns a sum from terms that are each computed afresh. Far from 0 they follow
// a smooth bell, so that terms spaced by 2/3 of its standard deviation stand for those
// between them, to exp(−2π²·(3/2)²) < 2⁻⁶⁴.
func (m mixture[L]) sample(peak float64, term func(j float64) scaled) scaled {
	start, stride := m.nearIndex(peak), 1.0
	if peak >= smoothFrom {
		// The multiples of a stride of four bits are exact.
		fraction, n := math.Frexp(2. / 3 * m.deviation(peak))
		stride = math.Ldexp(math.Floor(16*fraction), n-4)
		start = float64(math.Round(peak/stride) * stride)
	}
	return sumOfBell(func(k float64) scaled {
		if j := math.FMA(k, stride, start); j >= m.first {
			return term(j)
		}
		return scaledZero
	}).times(dd.From(stride))
}

// deviation returns the least standard deviation of a bell that peaks at j. The logarithm of
// the weights curves by 1/j, and that of the tails by no more than that of the drops:
// u/((a + j)·growth(j)), which is at most 1/j too.
func (m mixture[L]) deviation(j float64) float64 {
	r := m.ladder.recurrence()
	if share := float64(j / (r.a + j) * (r.u.Hi / r.growth(j))); share < 1 {
		return math.Sqrt(j / (1 + share))
	}
	return math.Sqrt(j / 2)
}

// sumOfBell returns the sum of term(k) over all integers k, for terms that fall
// away on both sides of one peak near k = 0.
func sumOfBell(term func(k float64) scaled) scaled {
	const (
		depth = 42 // a term this far below the sum, in logarithms, ends its side
		// This far past underflow, the logarithm of the peak's term rounds as the sum's does.
		hopeless = -0x1p64
		reach    = 2048 // the widest bell needs a quarter of these terms on a side
	)
	sum := term(0)
	if !(sum.magnitude() > hopeless) {
		return sum
	}
	for _, direction := range [...]float64{1, -1} {
		for k := direction; math.Abs(k) < reach; k += direction {
			next := term(k)
			if !(next.lead(sum) > -depth) {
				break
			}
			sum = sum.plus(next)
		}
	}
	return sum
}

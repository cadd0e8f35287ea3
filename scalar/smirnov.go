package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Smirnov returns the exact P(Dₙ⁺ ≥ d), where Dₙ⁺ is the one-sided
// Kolmogorov–Smirnov statistic of n observations.
//
//   - Domain: whole n from 1 to 1e15, any d.
//   - Special values: 1 for d ≤ 0, and 0 for d ≥ 1.
//   - Bound: 32 ULP.
func Smirnov(n, d float64) float64 {
	switch {
	case !isSampleSize(n) || math.IsNaN(d):
		return math.NaN()
	case d <= 0:
		return 1
	case d >= 1 || n*d*d > smirnovVanishes:
		return 0
	}
	logTail, _ := smirnovLogTail(n, d)
	m, exponent := dd.Exp(logTail)
	return m.Round(exponent)
}

// The tail is at most exp(−2nd²), so it has underflowed where nd² is above this.
const smirnovVanishes = 375

func isSampleSize(n float64) bool { return n >= 1 && n <= 1e15 && n == math.Floor(n) }

// Smirnovi returns the d with Smirnov(n, d) = p.
//
//   - Domain: whole n from 1 to 1e15, 0 ≤ p ≤ 1.
//   - Special values: Smirnovi(n, 0) = 1, Smirnovi(n, 1) = 0.
//   - Bound: 32 ULP, times the condition number against p where that exceeds 1.
func Smirnovi(n, p float64) float64 {
	switch {
	case !isSampleSize(n) || !(p >= 0 && p <= 1):
		return math.NaN()
	case p == 0 || p == 1 || n == 1:
		return 1 - p
	}
	logP := dd.Log(dd.From(p))
	// The tail is at least (1 − d)ⁿ, and from d = 1 − 1/n on it is just that.
	least, most := -dd.Expm1(logP.Div(dd.From(n))).Hi, 1-1/n
	if least >= most {
		return least
	}
	most = min(most, math.Sqrt(smirnovVanishes/n))

	// Newton's method on the tail's logarithm, from the root of 2nd² + 2d/3 = −log p.
	d := -3 * logP.Hi / (1 + math.Sqrt(math.FMA(-18*n, logP.Hi, 1)))
	for range 50 {
		d = max(least, min(d, most))
		logTail, hazard := smirnovLogTail(n, d)
		miss := logTail.Sub(logP).Hi
		step, tolerance := miss/hazard, 0x1p-30*(1-d)
		if math.Abs(math.FMA(n, d, -1)) < 0x1p-20 {
			tolerance = 0x1p-51 // the density jumps at 1/n
		}
		if d += step; math.Abs(step) <= tolerance*d || math.Abs(miss) <= 0x1p-50 {
			return d
		}
	}
	return math.NaN()
}

// smirnovLogTail returns log P(Dₙ⁺ ≥ d) for 0 < d < 1, and how fast that falls with d.
func smirnovLogTail(n, d float64) (logTail dd.Float, hazard float64) {
	switch t := n * d; {
	case t < 19 && t*d < 1.5:
		return smirnovByComplement(n, d)
	case t >= 19 && n >= 200 && d <= 0.5:
		return smirnovByIntegral(n, d)
	}
	return smirnovBySum(n, d)
}

// smirnovBySum adds Birnbaum and Tingey's terms d·C(n, j)·xʲ⁻¹·(1 − x)ⁿ⁻ʲ, for x = d + j/n < 1.
func smirnovBySum(n, d float64) (logTail dd.Float, hazard float64) {
	t := dd.Product(n, d)
	var total, fall dd.Float // times 2^−scale
	scale := math.MinInt32
	lead := dd.Log(t).Sub(dd.Log(dd.From(n)).MulFloat64(n))
	for j := 0.0; t.AddFloat64(j-n).Hi < 0; j++ {
		below, above := t.AddFloat64(j), t.Neg().AddFloat64(n-j)
		term, exponent := dd.Exp(lead.Add(dd.Log(below).MulFloat64(j - 1)).Add(dd.Log(above).MulFloat64(n - j)))
		if exponent > scale {
			if j > 0 {
				total, fall = total.Ldexp(scale-exponent), fall.Ldexp(scale-exponent)
			}
			scale = exponent
		}
		term = term.Ldexp(exponent - scale)
		total, fall = total.Add(term), fall.Add(term.MulFloat64((n-j)/above.Hi-(j-1)/below.Hi))
		lead = lead.Add(dd.Log(dd.From(n - j).Div(dd.From(j + 1))))
	}
	return dd.Log(total).Add(dd.Ln2.MulFloat64(float64(scale))), math.FMA(n, fall.Hi/total.Hi, -1/d)
}

// smirnovByComplement adds the same terms for x > 1, which by Abel's identity complete the
// others to 1. They are few, but alternate, and cancel by up to 2³⁶.
func smirnovByComplement(n, d float64) (logTail dd.Float, hazard float64) {
	t, size := dd.Product(n, d), dd.From(n)
	var total, slope dd.Float
	binomial := one // C(n, m)/(−n)ᵐ, for m = n − j
	for m := 0.0; t.AddFloat64(-m).Hi > 0; m++ {
		gap := t.AddFloat64(-m)
		x := gap.Div(size).AddFloat64(1)
		term := binomial.Mul(powerBySquaring(gap, uint64(m))).Mul(powerBySquaring(x, uint64(n-m-1)))
		growth := dd.From(n - m - 1).Div(x).Add(dd.Product(m, n).Div(gap))
		total, slope = total.Add(term), term.MulAdd(growth, slope)
		binomial = binomial.MulFloat64(m - n).Div(dd.Product(n, m+1))
	}
	lower := total.MulFloat64(d)
	return dd.Log1p(lower.Neg()), math.FMA(d, slope.Hi, total.Hi) / (1 - lower.Hi)
}

func powerBySquaring(x dd.Float, k uint64) dd.Float {
	product := one
	for ; k > 0; k, x = k/2, x.Mul(x) {
		if k%2 == 1 {
			product = product.Mul(x)
		}
	}
	return product
}

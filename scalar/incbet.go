package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Incbet returns Iₓ(a, b), the regularised incomplete beta function: the
// integral of tᵃ⁻¹·(1 − t)ᵇ⁻¹/B(a, b) from 0 to x.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ x ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: Incbet(a, b, 0) = 0, Incbet(a, b, 1) = 1.
//   - Bound: 32 ULP.
func Incbet(a, b, x float64) float64 { return incompleteBeta(a, b, x, lower) }

// Incbetc returns 1 − Iₓ(a, b), the complement of the regularised incomplete beta function.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ x ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: Incbetc(a, b, 0) = 1, Incbetc(a, b, 1) = 0.
//   - Bound: 32 ULP.
func Incbetc(a, b, x float64) float64 { return incompleteBeta(a, b, x, upper) }

func incompleteBeta(a, b, x float64, s side) float64 {
	if mass, isLimit := betaLimit(a, b); isLimit {
		return mass.probability(x, s)
	}
	if !isProbability(x) {
		return math.NaN()
	}
	return Beta{a, b}.probability(x, s)
}

// From betaUniformSize on, the uniform expansion takes betaUniformTerms terms for
// |λ|/size < betaUniformRadius, which spans four standard deviations or more.
const (
	betaUniformSize   = 200
	betaUniformRadius = 0.285
	betaUniformTerms  = 16
)

// tail returns Iₓ(a, b) or its complement. No regime takes more than about 100
// terms, whatever the size of the shapes.
func (p *betaPoint) tail() tail {
	a, b, x, y := p.a.Hi, p.b.Hi, p.x.narrow().Hi, p.y.narrow().Hi
	switch {
	case p.liftedA && p.liftedB:
		return p.asLifted().tail()
	case p.liftedA || p.liftedB:
		t := p.asLifted().tail() // it is the tail away from the lifted shape
		return tail{t.over(dd.From(betaLift)), t.side}
	case p.lambda.Hi == 0 && p.a == p.b:
		return halfTail
	case nearOrigin(a, b, x, p.lambda.Hi):
		return betaNearOrigin(a, p.b, p.x)
	case nearOrigin(b, a, y, -p.lambda.Hi):
		return betaNearOrigin(b, p.a, p.y).flip()
	case p.sizeReaches(betaUniformSize) && math.Abs(p.lambda.Hi) < betaUniformRadius*p.roughSize():
		size := p.roughSize()
		series := betaUniformSeries(size/b, size/a)
		return uniformTail(series[:], size, p.deviance(), -p.lambda.Hi)
	case p.lambda.Hi >= 0:
		return tail{p.kernel().over(betaFraction(p.a, b, x, y, p.lambda)), lower}
	default:
		return tail{p.kernel().over(betaFraction(p.b, a, y, x, p.lambda.Neg())), upper}
	}
}

// nearOrigin reports whether x is so near 0 that the fraction for the upper tail
// is slow, while the lower tail may be too close to 1 to subtract.
func nearOrigin(a, b, x, lambda float64) bool {
	return a < 1 && x <= 0.5 && b*x < 1 && (a < 0.5 || lambda < 0)
}

// betaNearOrigin returns a tail for a < 1, x ≤ 1/2 and b·x < 1, from
//
//	I = xᵃ/(a·B(a, b)) · (1 + a·Σ (1 − b)·…·(n − b)·xⁿ/(n!·(a + n))),  n ≥ 1.
func betaNearOrigin(a float64, b dd.Float, x wide) tail {
	point := x.narrow()
	first := point.Sub(x.times(widen(b)).narrow())
	sum := first.Div(dd.Sum(a, 1))
	for n, term := 2.0, first.Hi; math.Abs(term) > negligible; n++ {
		term *= (n - b.Hi) * point.Hi / n
		sum = sum.Accumulate(term / (a + n))
	}
	return originTail(logLeadingTerm(a, b, x), sum.Settle().MulFloat64(a))
}

// logLeadingTerm returns the logarithm of xᵃ/(a·B(a, b)). Its error shrinks in
// proportion to a, as the upper tail does.
func logLeadingTerm(a float64, b dd.Float, x wide) dd.Float {
	if shape := dd.From(a); a >= 0.5 && b.Hi >= 0.5 && b.Hi < logGammaFarLimit && x.n == 0 {
		below := directLogGamma(b).Collect(directLogGamma(onePlus(shape)))
		return settled(logPower(x.m, shape).Collect(directLogGamma(b.AddFloat64(a))).Collect(below.Neg()))
	}
	return x.log().MulFloat64(a).Add(logRising(b, a)).Sub(logFactorial(a))
}

// betaFraction returns xᵃ·yᵇ/(B(a, b)·Iₓ(a, b)) for a ≥ 1/2 and λ ≥ 0, by the even
// part of the continued fraction of DLMF §8.17(v). Written in λ, as by DiDonato
// and Morris, its terms do not cancel when a shape is huge:
//
//	d₀ + c₁/(d₁ + c₂/(d₂ + …)),
//	cₙ = n·(b − n)·x²·(a + n − 1)·(a + b + n − 1)/(a + 2n − 1)²,
//	dₙ = n + n·(b − n)·x/(a + 2n − 1) + (λ + 1 + n·(1 + y))·(a + n)/(a + 2n + 1).
//
// It sums the differences of successive convergents, so that rounding errors
// touch only small terms. Their signs alternate while n < b, so it takes them
// in pairs, whose sum is a product.
func betaFraction(shape dd.Float, b, x, y float64, lambda dd.Float) dd.Float {
	lead := lambda.AddFloat64(1)
	sum := lead.Sub(lead.Div(shape.AddFloat64(1)))
	if lead.Hi > 0x1p600 {
		return sum // the rest is about b·x/λ
	}
	a := shape.Hi
	bx, inverse := float64(b*x), 1/(a+1)
	share := float64(a * inverse)

	// After a turn, ratio is Bₙ₋₁/Bₙ, where Bₙ is the nth convergent's denominator.
	ratio, difference := 1.0, -1.0
	for n, paired := 1.0, false; ; n, paired = n+1, !paired {
		remaining := float64((b - n) * x)
		c := n * share * (float64(share*x) + float64(bx*inverse)) * remaining
		d := n + float64(n*(remaining*inverse))
		inverse = 1 / (a + (n + n + 1))
		share = float64((a + n) * inverse)
		d += float64(share * (lead.Hi + (n + float64(n*y))))

		carried := float64(c * ratio)
		if n == 1 {
			ratio = 1 / d
		} else {
			ratio = 1 / (d + carried)
		}
		if paired {
			sum = sum.AddFloat64(float64(difference * (d * ratio)))
		}
		difference *= -carried * ratio
		if paired && !(math.Abs(difference) > negligible*sum.Hi) {
			return sum
		}
	}
}

// betaUniformSeries returns Taylor's coefficients of η/w, for the mean p = 1 − q.
// Here w = −λ/size, and size·η²/2 is the deviance, so that
//
//	w·w′ = η·(1 + q·w)·(1 − p·w).
func betaUniformSeries(p, q float64) (series [betaUniformTerms]float64) {
	// The coefficients of w/η and of its square.
	var w, square [betaUniformTerms]float64
	w[0], square[0], series[0] = 1, 1, 1
	for n := 1; n < betaUniformTerms; n++ {
		slope := float64((q - p) * w[n-1])
		if n > 1 {
			slope -= float64(p * q * square[n-2])
		}
		square[n] = 2 * slope / float64(n+2)

		var crossTerms, known float64
		for i := 1; i < n; i++ {
			crossTerms += float64(w[i] * w[n-i])
			known += float64(w[i] * series[n-i])
		}
		w[n] = float64((square[n] - crossTerms) / 2)
		series[n] = -(w[n] + known)
	}
	return series
}

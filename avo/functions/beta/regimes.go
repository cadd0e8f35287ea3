package beta

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

var betaRegimes = append(Regimes{"Edge", "SmallShape", "Uniform", "BriefSeries", "ShortSeries", "Series", "Finite"}, Classes("Fraction", 5)...)

// oriented swaps the shapes for an upper tail, whose near has a negative sign.
func oriented(near, a, b Vec) (Vec, Vec) {
	lower := near.Sign().Or(1).Greater(0)
	return lower.Select(a, b), lower.Select(b, a)
}

// tinyShape is where the fraction's factor, about 1/a, needs scaling down.
const tinyShape = 0x1p-40

// regime picks the side whose continued fraction converges well. It returns a
// tail whose factor is still near: x for the lower side and −y for the upper. A
// regime's kernel replaces that, except at an edge, where the tail is complete.
func (p Spot) regime() (regime Vec, t Sloped) {
	a, b, lambda, exponent, is := p.a, p.b, p.lambda, p.Exponent, betaRegimes.Named
	// The sides part a little past the mean of the smaller shape, so that neither
	// tail gets near 1, except beyond a shape below 1/2.
	reach := func(shape Vec) Vec { return shape.SubFrom(1).AtLeast(0.5) }
	lower := reach(a).MulAdd(p.y, lambda).Greater(reach(b).Mul(p.X))
	x, y := lower.Select(p.X, p.y), lower.Select(p.y, p.X)
	first, second := lower.Select(a, b), lower.Select(b, a)
	t = Sloped{Tail: Tail{Exponent: exponent, Factor: lower.Select(p.X, p.y.Neg())}, Slope: a.Const(1)}

	// The quickest methods come first, and often suit the whole vector.
	finite := second.AtMost(finiteTerms).Floor().Equal(second).And(first.Less(0x1p80))
	isBrief := x.Mul(first.Add(second).AtLeast(first.Add(1))).Less(first.MulAdd(briefRatio, briefRatio))
	regime = finite.Select(is("Finite"), is("BriefSeries"))
	finite.Or(isBrief.And(first.Less(0x1p80))).Not().If(Assigned(&regime), func() {
		// The fraction is slowest where a large first shape's tail starts near y = 0.
		regime = betaRegimes.Ranked("Fraction", RoughLog(y.Mul(first.Add(32))).MulSub(2.2, 1.2))
		regime = seriesConverges(longSeries, first, second, x).Select(is("Series"), regime)
		nu := a.Div(a.Add(b)).Mul(b)
		regime = nu.GreaterEq(40).And(lambda.Square().LessEq(nu.Mul(nu.Mul(9./40).AtMost(100)))).Select(is("Uniform"), regime)
		regime = seriesConverges(shortSeries, first, second, x).Select(is("ShortSeries"), regime)
	})

	first.Less(tinyShape).Rarely(Assigned(&t), func() { t.Exponent, t.Slope = t.Exponent.Sub(Log(first)).Retight(), first })
	// On this side, y^b is above e⁻².
	first.Less(0.5).And(exponent.Hi.Sub(RoughLog(first)).Greater(-2.5)).If(Assigned(&regime), func() {
		logY := x.Less(1./64).Select(x.MulAdd(-0.5, -1).Mul(x), QuickLog(y))
		nearOne := second.NegMulAdd(logY, exponent.Hi).Sub(RoughLog(first)).Greater(-0.45)
		regime = nearOne.Select(is("SmallShape"), regime)
	})
	PositiveFinite(lambda.Abs()).Not().If(Assigned(&regime, &t), func() {
		lambda.Equal(0).And(a.Equal(b)).If(Assigned(&regime, &t), func() { regime, t = a.Const(is("Edge")), atSymmetry(exponent) })
		lambda.Abs().Less(Inf).Not().If(Assigned(&regime, &t), func() {
			regime, t = a.Const(is("Edge")), Vanishing(lambda.AtMost(1).AtLeast(-1))
		})
	})
	return regime, t
}

// The lengths of the series.
const briefSeries, shortSeries, longSeries, finiteTerms = 8, 28, 56, 10

// briefRatio is 2^(−53/8). The ratios of the series run from the first toward x.
const briefRatio = 0.01

// seriesConverges holds if the product of that many ratios of the series is
// below 2⁻⁵³, and their denominators' does not overflow. The ratios are
// log-convex, or else below x, so three of them bound that product.
func seriesConverges(terms int, a, b, x Vec) Mask {
	top, bottom := a.Add(b.AtLeast(1)).Mul(x), a.Add(1)
	numerator := x.MulAdd(terms/2, top).Square().Mul(top).Mul(x.MulAdd(terms, top))
	denominator := bottom.Add(terms / 2).Square().Mul(bottom).Mul(bottom.Add(terms))
	limit := map[int]float64{shortSeries: 0.0052, longSeries: 0.072}[terms] // 2^(−4·53/terms)
	return numerator.Less(denominator.Mul(limit)).And(a.Less(0x1p17))
}

// betaSeries sums, from the inside and with one division as for the gamma function,
//
//	I = x^a·y^b/(a·B(a, b)) · (1 + (a + b)x/(a + 1)·(1 + (a + b + 1)x/(a + 2)·(…))).
func betaSeries(terms int) func(near, a, b Vec) Vec {
	return func(near, a, b Vec) Vec {
		x, top := near.Abs(), a.Add(b).Mul(near.Abs())
		a, _ = oriented(near, a, b)
		numerator := a.Add(terms + 1)
		ratio := x.MulAdd(terms, top)
		denominator := numerator.Sub(ratio)
		for n := terms; n > 0; n-- {
			// The multipliers are the busier units, and the inner terms can bear a few more roundings.
			if ratio = ratio.Sub(x); n <= terms/7 || n%4 == 0 {
				ratio = x.MulAdd(n-1, top)
			}
			denominator = denominator.Mul(a.Add(n))
			numerator = numerator.MulAdd(ratio, denominator)
		}
		return numerator.Div(denominator.Mul(a.Less(tinyShape).Select(1, a))).Xor(near.Sign())
	}
}

// betaFinite is for a whole b, where the series in the odds ends after b terms:
//
//	I = x^a·y^(b − 1)/(a·B(a, b)) · (1 + (b − 1)/(a + 1)·x/y·(1 + (b − 2)/(a + 2)·x/y·(…))).
func betaFinite(near, lambda, a, b Vec) Vec {
	a, b = oriented(near, a, b)
	x := near.Abs()
	y := x.Less(0.5).Select(x.SubFrom(1), lambda.Xor(near.Sign()).Add(b).Div(a.Add(b)))
	odds := x.Div(y)
	numerator, denominator := x.Const(1), x.Const(1)
	for n := finiteTerms - 1; n > 0; n-- {
		denominator = denominator.Mul(a.Add(n))
		numerator = numerator.MulAdd(b.Sub(n).Mul(odds), denominator)
	}
	return numerator.Div(denominator.Mul(y).Mul(a.Less(tinyShape).Select(1, a))).Xor(near.Sign())
}

// betaUniform is Temme's expansion, done as for the gamma function. With
// ν = ab/(a + b) and νζ²/2 the deviance, the integrand is ζ/w, where w = −λ/ν.
// Its coefficients are polynomials in δ = (b − a)/(a + b).
func betaUniform(lambda, a, b Vec) Vec {
	share := a.Add(b).Inv()
	inverse, delta := a.Inv().Add(b.Inv()), b.Sub(a).Mul(share)
	root := plainDeviance(a, lambda.Neg()).Add(plainDeviance(b, lambda)).Sqrt()
	side, width := lambda.Sign(), inverse.Sqrt()
	zeta := root.Mul(width).Mul(-math.Sqrt2).Xor(side)

	rows := coeff.Rows("betaUniform")
	series, c := gamma.IntegrateByParts(func(n int) Vec {
		even := Horner(delta.Square(), rows[n]...)
		if n%2 == 0 {
			return even
		}
		return even.Mul(delta)
	}, len(rows)-1, zeta, inverse)
	leading := normal.QuickErfcx(root).Mul(width.Mul(math.SqrtPi / math.Sqrt2))
	return leading.MulSub(c, series.Xor(side).Mul(inverse)).Xor(side)
}

// plainDeviance is the deviance for a gap of at most half of a, to a few ULP.
func plainDeviance(a, gap Vec) Vec {
	s := gap.Div(a.MulAdd(2, gap))
	lead := gap.Mul(s)
	return HornerByTwos(s.Square(), coeff.Rows("devianceSeries")[1]...).Mul(s.MulSub(s, s)).MulAdd(lead, lead)
}

// betaSmallShape is 1 − I where I may be near 1 although x is small:
//
//	1 − I = 1 − x^a/(a·B(a, b))·(1 + a·Σ (1 − b)ₙ·xⁿ/(n!·(a + n))).
func betaSmallShape(near, a, b Vec, logLeast Pair) Sloped {
	a, b = oriented(near, a, b)
	x := near.Abs()
	logPower := Choose(x.Less(leastShare).And(logLeast.Hi.Less(0)), logLeast, Log(x)).Times(a)
	power := Expm1(logPower.Add(logRising(a, b)).Sub(gamma.LogFactorialNearZeros(a)).Retight())

	// The first term is most of the sum, so it is rounded apart from the rest.
	first := Difference(x.Const(1), b).Times(x).Div(OrderedSum(x.Const(1), a))
	n, term, rest := x.Const(1), b.SubFrom(1).Mul(x), x.Const(0)
	simd.Repeat(30, Assigned(&n, &term, &rest), func() Mask {
		group := x.Const(0)
		for range 4 {
			n = n.Add(1)
			share := term.Mul(n.Sub(b).Mul(x)).Div(n.Mul(a.Add(n)))
			group, term = group.Add(share), share.Mul(a.Add(n))
		}
		rest = rest.Add(group)
		return term.Abs().Greater(0x1p-54)
	})
	weight := power.MulAdd(a, a)
	q := weight.NegMulAdd(rest.Add(first.Lo), weight.MulAdd(first.Hi, power).Neg())
	slope := ExpTimes(Log1p(Exactly(x.Neg())).Times(b).Tight(), weight)
	return Sloped{Tail: Tail{Exponent: Exactly(x.Const(0)), Factor: q.Neg().Xor(near.Sign())}, Slope: slope}
}

func betaDensity(x, a, b Vec, exponent Pair) Tail {
	valid := PositiveFinite(a).And(PositiveFinite(b)).And(IsNumber(x))
	t := QuotientTail(exponent, x.Const(1), x.NegMulAdd(x, x))
	valid.And(x.Greater(0)).And(x.Less(1)).Not().If(Assigned(&t), func() {
		atZero := x.Equal(0)
		t = AtEdges(valid, atZero.Or(x.Equal(1)), atZero.Select(a, b), atZero.Select(b, a))
	})
	return t
}

func fDensity(f, a, b Vec, exponent Pair) Tail {
	valid := PositiveFinite(a).And(PositiveFinite(b)).And(IsNumber(f))
	t := QuotientTail(exponent, f.Const(1), f)
	valid.And(PositiveFinite(f)).Not().If(Assigned(&t), func() { t = AtEdges(valid, f.Equal(0), a, f.Const(1)) })
	return t
}

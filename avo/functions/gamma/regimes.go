package gamma

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// A Point stands for the incomplete gamma function at a = shape + offset and
// y = rate·x, where neither is rounded. Slopes are in log y.
type Point struct{ X, Shape, Rate, Offset Vec }

func (g Point) a() Vec  { return g.Shape.Add(g.Offset) }
func (g Point) y() Pair { return Product(g.X, g.Rate) }

func (g Point) logY() Pair {
	y := g.y()
	result := ModestLog(y)
	y.Hi.Less(0x1p-960).Or(y.Hi.Greater(0x1p1000)).Rarely(Assigned(&result), func() { result = Log(g.X).Add(Log(g.Rate)) })
	return result
}

func (g Point) valid() Mask {
	return PositiveFinite(g.a()).And(PositiveFinite(g.Rate)).And(IsNumber(g.X))
}

// inside holds if all is valid and y is positive and finite. A NaN in the shape
// fails the first test, and any other the second.
func (g Point) inside() Mask {
	return g.a().AtMost(g.X.AtMost(g.Rate)).Greater(0).And(g.y().Hi.AtLeast(g.a()).Less(Inf))
}

var gammaRegimes = Regimes{"Whole", "Edge", "SmallShape", "Central", "Uniform", "ShortSeries", "Series", "LongFraction", "Fraction"}

// regime picks a method that gives a tail no larger than about 3/4, so that its
// complement loses little, in a fixed number of steps.
func (g Point) regime() Vec {
	is := gammaRegimes.Named
	a, y := g.a(), g.y().Hi
	lower, upper := y.Less(3).Select(is("ShortSeries"), is("Series")), y.Less(3).Select(is("LongFraction"), is("Fraction"))
	// The sides part at about the median, or later where the fraction is the long one. For a whole
	// shape, the fraction ends by itself.
	r := y.LessEq(a.Add(y.Less(3).Select(0.5, -0.25))).Select(lower, a.Floor().Equal(a).Select(is("Fraction"), upper))
	// These ratios are where |η| = 1.
	r = a.GreaterEq(8).And(y.Greater(a.Mul(0.302))).And(y.Less(a.Mul(2.357))).Select(is("Uniform"), r)
	gap, total := y.Sub(a).Abs(), y.Add(a)
	r = a.GreaterEq(24).And(gap.Less(total.Mul(0.2))).And(gap.Square().Mul(gap).Less(total.Square())).Select(is("Central"), r)
	a.Less(1).If(Assigned(&r), func() {
		logY := y.Less(0x1p-1022).Select(RoughLog(g.X).Add(RoughLog(g.Rate)), RoughLog(y))
		r = y.Less(1).Select(a.Mul(logY).Less(-0.7).Select(lower, is("SmallShape")), upper)
	})
	// Only counts come here with such a shape, since a distribution takes its own closed forms first.
	return g.inside().Select(g.hasWholeTail().Select(is("Whole"), r), is("Edge"))
}

func (g Point) edge() Sloped {
	t := Vanishing(g.valid().Select(g.X.Greater(0).Select(-1, 1), NaN))
	t.Tail = g.pastOverflow(t.Tail)
	return t
}

// pastOverflow mends an edge's tail or density where only y has overflowed. Its
// logarithm, a·(1 + log(y/a)) − y to within rounding, may not have.
func (g Point) pastOverflow(t Tail) Tail {
	PositiveFinite(g.X).Rarely(Assigned(&t.Exponent.Hi), func() {
		logRatio := Log(g.X).Add(Log(g.Rate)).Sub(Log(g.a())).Round()
		t.Exponent.Hi = g.X.Mul(0.5).NegMulAdd(g.Rate, logRatio.Add(1).Mul(g.a().Mul(0.5))).Mul(2)
	})
	return t
}

func (g Point) prefactor(logFactorial Pair) Pair {
	logY, a := g.logY(), Sum(g.Shape, g.Offset)
	e := LogPoisson(a.Hi, g.y(), logY, logFactorial)
	a.Lo.Abs().Greater(0).If(Assigned(&e), func() {
		mended := e.Add(Exactly(a.Lo.Mul(logY.Round().Sub(QuickLog(a.Hi.Add(0.5)))))).Finite().Retight()
		e = Choose(a.Hi.Less(StirlingStart), mended, logPoissonByStirling(a, g.y(), logY))
	})
	return e
}

// The lengths of the series up to y = ½, below y = 3, and from there on.
const briefSeries, shortSeries, longSeries = 12, 22, 32

// series sums P = y^a·e^(−y)/Γ(a + 1) · (1 + y/(a+1)·(1 + y/(a+2)·(…))).
//
// It starts from the inside, which damps rounding errors, with a geometric
// series for the terms left out. A numerator and a denominator are kept apart,
// to divide only once.
func (g Point) series(terms int) Vec {
	a, y := g.a(), g.y().Hi
	// Where the denominator would overflow, the tail has long underflowed, and its
	// logarithm needs no more than the ratio y/a.
	a.Greater(0x1p28).If(Assigned(&a, &y), func() { a, y = a.Const(0x1p28), y.Div(a).Mul(0x1p28) })

	numerator := a.Add(float64(terms) + 1.5)
	denominator := numerator.Sub(y)
	for n := terms; n > 0; n-- {
		denominator = denominator.Mul(a.Add(n))
		numerator = numerator.MulAdd(y, denominator)
	}
	return numerator.Div(denominator)
}

// fraction evaluates Legendre's continued fraction from the inside out:
//
//	Q = y^a·e^(−y)/Γ(a)/T₀,  Tₙ₋₁ = y − a + 2n − 1 − n(n − a)/Tₙ.
//
// Starting from the recurrence's local fixed point saves a third of the steps.
func (g Point) fraction(steps int) Vec {
	a, y := g.a(), g.y().Hi
	// As in the series, only a logarithm can be wanted here, and only y/a matters.
	y.Greater(0x1p32).If(Assigned(&a, &y), func() { a, y = a.Mul(y.Inv().Mul(0x1p32)), y.Const(0x1p32) })

	gap, m := y.Sub(a), float64(steps)+0.5
	numerator := gap.MulAdd(gap, y.Mul(4*m)).Sqrt().Add(gap).MulAdd(0.5, m-0.25)
	denominator := a.Const(1)
	for n := steps; n > 0; n-- {
		partial := a.MulSub(n, n*n).Mul(denominator)
		numerator, denominator = gap.Add(2*n-1).MulAdd(numerator, partial), numerator
	}
	return denominator.Div(numerator).Mul(a).AtLeast(Smallest).Neg()
}

// smallShape is Q where P may be near 1 although y < 1:
//
//	Q = 1 − y^a/Γ(a + 1)·(1 + a·Σ (−y)ⁿ/(n!·(a + n))).
func (g Point) smallShape() Sloped {
	const terms = 18
	a, y := g.a(), g.y()
	power := Expm1(g.logY().Times(a).Sub(LogFactorialNearZeros(a)))

	numerator, denominator := a.Const(inverseFactorial(terms)), a.Add(terms)
	for n := terms - 1; n > 1; n-- {
		numerator = numerator.Mul(y.Hi).NegMulAdd(a.Add(n), denominator.Mul(inverseFactorial(n)))
		denominator = denominator.Mul(a.Add(n))
	}
	// The first term is most of the sum, so it is rounded apart from the rest.
	sum := y.Div(OrderedSum(a.Const(1), a))
	sum.Lo = numerator.Div(denominator).NegMulAdd(y.Hi.Square(), sum.Lo)
	weight := power.MulAdd(a, a)
	q := weight.MulAdd(sum.Lo, weight.MulSub(sum.Hi, power))
	return Sloped{Tail: Tail{Exponent: Exactly(a.Const(0)), Factor: q.Neg()}, Slope: ExpTimes(Exactly(y.Hi.Neg()), weight)}
}

func inverseFactorial(n int) float64 {
	factorial := 1.0
	for k := 2; k <= n; k++ {
		factorial *= float64(k)
	}
	return 1 / factorial
}

// uniform is Temme's expansion, whose cost does not depend on a.
//
// With aη²/2 the deviance, Q is the integral from η on of exp(−aζ²/2)·f(ζ),
// normalised, for one smooth f. We take f as a fitted polynomial, and integrate
// exactly: if f = c + ζB − B′/a, then
//
//	Q = erfc(η√(a/2))/2 + exp(−aη²/2)·B(η)/(c√(2πa)).
func (g Point) uniform() Sloped {
	a, y := Sum(g.Shape, g.Offset), g.y()
	gap := y.Sub(a).Retight()
	return expansion("gammaUniform", a, gap, Deviance(a, gap, ModestLog(y.Div(a))))
}

// central is the same for the bulk of a larger shape. There f needs fewer terms, and the
// deviance is so small that it needs no logarithm.
func (g Point) central() Sloped {
	a, y := Sum(g.Shape, g.Offset), g.y()
	gap := Sum(y.Hi.Sub(a.Hi), y.Lo.Sub(a.Lo)) // the first difference is exact
	return expansion("gammaCentral", a, gap, nearDeviance(a, gap))
}

func expansion(integrand string, a, gap, d Pair) Sloped {
	inverse, root := a.Hi.Inv(), d.Hi.Sqrt()
	side := gap.Hi.Neg().Sign()
	width := inverse.Sqrt()
	eta := root.Mul(width).Mul(-math.Sqrt2).Xor(side)

	f := coeff.Polynomial(integrand)
	b, c := IntegrateByParts(func(n int) Vec { return eta.Const(f[n]) }, len(f)-1, eta, inverse)
	weight := width.Mul(1 / (math.Sqrt2 * math.SqrtPi)).Div(c)
	factor := b.Xor(side).NegMulAdd(weight, normal.QuickErfcx(root).Mul(0.5))
	return Sloped{Tail: Tail{Exponent: d.Neg(), Factor: factor.Xor(side)}, Slope: weight.Mul(a.Hi)}
}

// IntegrateByParts writes the polynomial with coefficients f as c + ζB − B′·inverse,
// and returns B(η) and c.
func IntegrateByParts(f func(n int) Vec, degree int, eta, inverse Vec) (b, c Vec) {
	// B's coefficient of degree n is f(n + 1) plus (n + 2)·inverse times that of n + 2.
	second, first := f(degree), f(degree-1)
	// Its even and its odd terms are summed side by side. The newer sum is that of the latest term.
	older, newer := second, first
	weight := inverse.Mul(degree)
	for n := degree - 3; n >= 0; n-- {
		weight = weight.Sub(inverse) // the multipliers are the busier units
		second, first = first, weight.MulAdd(second, f(n+1))
		older, newer = newer, older.MulAdd(eta.Square(), first)
	}
	return older.MulAdd(eta, newer), second.MulAdd(inverse, f(0))
}

func gammaDensity(x, shape, rate Vec, c centre) Tail {
	g := Point{x, shape, rate, x.Const(0)}
	exponent, numerator := c.exponent(shape, g.y()), shape.Mul(c.factor)
	isCentred(shape, g.y().Hi).Not().And(g.inside()).Rarely(Assigned(&exponent, &numerator), func() {
		exponent, numerator = LogPoisson(shape, g.y(), g.logY(), ModestLogFactorial(shape)), shape
	})
	t := QuotientTail(exponent, numerator, x)
	g.inside().Not().If(Assigned(&t), func() {
		t = g.pastOverflow(AtEdges(g.valid(), x.Equal(0), shape, rate))
	})
	return t
}

package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
)

// A gammaPoint stands for the incomplete gamma function at a = shape + offset and
// y = rate·x, where neither is rounded. Slopes are in log y.
type gammaPoint struct{ x, shape, rate, offset vec }

func (g gammaPoint) a() vec  { return g.shape.Add(g.offset) }
func (g gammaPoint) y() pair { return product(g.x, g.rate) }

func (g gammaPoint) logY() pair {
	y := g.y()
	result := logPair(y)
	y.hi.Less(0x1p-960).If(assigned(&result), func() { result = log(g.x).add(log(g.rate)) })
	return result
}

func (g gammaPoint) valid() mask {
	return positiveFinite(g.a()).And(positiveFinite(g.rate)).And(isNumber(g.x))
}

// inside holds if all is valid and y is positive and finite. A NaN in the shape
// fails the first test, and any other the second.
func (g gammaPoint) inside() mask {
	return g.a().AtMost(g.x.AtMost(g.rate)).Greater(0).And(g.y().hi.AtLeast(g.a()).Less(inf))
}

var gammaRegimes = regimes{"Edge", "SmallShape", "Uniform", "ShortSeries", "Series", "LongFraction", "Fraction"}

// regime picks a method that gives a tail no larger than about 3/4, so that its
// complement loses little, in a fixed number of steps.
func (g gammaPoint) regime() vec {
	is := gammaRegimes.named
	a, y := g.a(), g.y().hi
	lower, upper := y.Less(3).Select(is("ShortSeries"), is("Series")), y.Less(3).Select(is("LongFraction"), is("Fraction"))
	r := y.LessEq(a.Add(0.5)).Select(lower, upper)
	// These ratios are where |η| = 1.
	r = a.GreaterEq(8).And(y.Greater(a.Mul(0.302))).And(y.Less(a.Mul(2.357))).Select(is("Uniform"), r)
	a.Less(1).If(assigned(&r), func() {
		logY := y.Less(0x1p-1022).Select(roughLog(g.x).Add(roughLog(g.rate)), roughLog(y))
		r = y.Less(1).Select(a.Mul(logY).Less(-0.7).Select(lower, is("SmallShape")), upper)
	})
	return g.inside().Select(r, is("Edge"))
}

func (g gammaPoint) edge() sloped {
	t := vanishing(g.valid().Select(g.x.Greater(0).Select(-1, 1), nan))
	t.tail = g.pastOverflow(t.tail)
	return t
}

// pastOverflow mends an edge's tail or density where only y has overflowed. Its
// logarithm, a·(1 + log(y/a)) − y to within rounding, may not have.
func (g gammaPoint) pastOverflow(t tail) tail {
	positiveFinite(g.x).If(assigned(&t.exponent.hi), func() {
		logRatio := log(g.x).add(log(g.rate)).sub(log(g.a())).round()
		t.exponent.hi = g.x.Mul(0.5).NegMulAdd(g.rate, logRatio.Add(1).Mul(g.a().Mul(0.5))).Mul(2)
	})
	return t
}

func (g gammaPoint) prefactor(logFactorial pair) pair {
	logY, a := g.logY(), sum(g.shape, g.offset)
	e := logPoisson(a.hi, g.y(), logY, logFactorial)
	a.lo.Abs().Greater(0).If(assigned(&e), func() {
		e = e.add(exactly(a.lo.Mul(logY.round().Sub(quickLog(a.hi.Add(0.5)))))).finite().retight()
	})
	return e
}

// series sums P = y^a·e^(−y)/Γ(a + 1) · (1 + y/(a+1)·(1 + y/(a+2)·(…))).
//
// It starts from the inside, which damps rounding errors, with a geometric
// series for the terms left out. A numerator and a denominator are kept apart,
// to divide only once.
func (g gammaPoint) series(terms int) vec {
	a, y := g.a(), g.y().hi
	// Where the denominator would overflow, the tail has long underflowed, and its
	// logarithm needs no more than the ratio y/a.
	a.Greater(0x1p28).If(assigned(&a, &y), func() { a, y = a.Const(0x1p28), y.Div(a).Mul(0x1p28) })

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
func (g gammaPoint) fraction(steps int) vec {
	a, y := g.a(), g.y().hi
	// As in the series, only a logarithm can be wanted here, and only y/a matters.
	y.Greater(0x1p32).If(assigned(&a, &y), func() { a, y = a.Mul(y.Inv().Mul(0x1p32)), y.Const(0x1p32) })

	gap, m := y.Sub(a), float64(steps)+0.5
	numerator := gap.MulAdd(gap, y.Mul(4*m)).Sqrt().Add(gap).MulAdd(0.5, m-0.25)
	denominator := a.Const(1)
	for n := steps; n > 0; n-- {
		partial := a.Sub(n).Mul(denominator).Mul(n)
		numerator, denominator = gap.Add(2*n-1).MulAdd(numerator, partial), numerator
	}
	return denominator.Div(numerator).Mul(a).AtLeast(smallest).Neg()
}

// smallShape is Q where P may be near 1 although y < 1:
//
//	Q = 1 − y^a/Γ(a + 1)·(1 + a·Σ (−y)ⁿ/(n!·(a + n))).
func (g gammaPoint) smallShape() sloped {
	const terms = 18
	a, y := g.a(), g.y()
	power := expm1(g.logY().times(a).sub(logFactorialNearZeros(a)))

	numerator, denominator := a.Const(inverseFactorial(terms)), a.Add(terms)
	for n := terms - 1; n > 1; n-- {
		numerator = numerator.Mul(y.hi).NegMulAdd(a.Add(n), denominator.Mul(inverseFactorial(n)))
		denominator = denominator.Mul(a.Add(n))
	}
	// The first term is most of the sum, so it is rounded apart from the rest.
	sum := y.div(orderedSum(a.Const(1), a))
	sum.lo = numerator.Div(denominator).NegMulAdd(y.hi.Square(), sum.lo)
	weight := power.MulAdd(a, a)
	q := weight.MulAdd(sum.lo, weight.MulSub(sum.hi, power))
	return sloped{tail{exactly(a.Const(0)), q.Neg()}, expTimes(exactly(y.hi.Neg()), weight)}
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
func (g gammaPoint) uniform() sloped {
	a := sum(g.shape, g.offset)
	gap := g.y().sub(a).retight()
	d := deviance(a, gap, logQuotient(g.y(), a))
	inverse, root := a.hi.Inv(), d.hi.Sqrt()
	side := gap.hi.Neg().Sign()
	width := inverse.Sqrt()
	eta := root.Mul(width).Mul(-math.Sqrt2).Xor(side)

	f := coeff.Polynomial("gammaUniform")
	b, c := integrateByParts(func(n int) vec { return eta.Const(f[n]) }, len(f)-1, eta, inverse)
	weight := width.Mul(1 / (math.Sqrt2 * math.SqrtPi)).Div(c)
	normal := erfcxPair(root)
	factor := normal.hi.MulAdd(0.5, b.Xor(side).NegMulAdd(weight, normal.lo.Mul(0.5)))
	return sloped{tail{d.neg(), factor.Xor(side)}, weight.Mul(a.hi)}
}

// integrateByParts writes the polynomial with coefficients f as c + ζB − B′·inverse,
// and returns B(η) and c.
func integrateByParts(f func(n int) vec, degree int, eta, inverse vec) (b, c vec) {
	// B's coefficient of degree n is f(n + 1) plus (n + 2)·inverse times that of n + 2.
	second, first := f(degree), f(degree-1)
	b = second.MulAdd(eta, first)
	weight := inverse.Mul(degree)
	for n := degree - 3; n >= 0; n-- {
		weight = weight.Sub(inverse) // the multipliers are the busier units
		second, first = first, weight.MulAdd(second, f(n+1))
		b = b.MulAdd(eta, first)
	}
	return b, second.MulAdd(inverse, f(0))
}

func gammaDensity(x, shape, rate vec) tail {
	g := gammaPoint{x, shape, rate, x.Const(0)}
	t := quotientTail(logPoisson(shape, g.y(), g.logY(), logFactorial(shape)), shape, x)
	g.inside().Not().If(assigned(&t), func() {
		t = g.pastOverflow(atEdges(g.valid(), x.Equal(0), shape, rate))
	})
	return t
}

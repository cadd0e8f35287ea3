package kernels

import "math"

// A pointMass is what the gamma and beta functions turn into as a shape goes to 0
// or +Inf. The ends of the support, 0 and top, keep the values that they have for
// every other shape.
type pointMass struct {
	atZero, atTop mask
	top           float64
}

func gammaLimit(a vec) pointMass { return pointMass{a.Equal(0), a.Equal(inf), inf} }

// betaLimit has no mass where both shapes are 0, or both +Inf.
func betaLimit(a, b vec) pointMass {
	atZero := func(a, b vec) mask { return a.Equal(0).Or(b.Equal(inf)).And(a.GreaterEq(0)).And(a.Less(b)) }
	return pointMass{atZero(a, b), atZero(b, a), 1}
}

// tail completes p, the probability on a side of x. An x outside the support is not valid.
func (m pointMass) tail(p, x, side vec) vec {
	isNumber(p).Not().If(assigned(&p), func() {
		below := flag(m.atZero.And(x.Greater(0)).Or(x.Equal(m.top)))
		p = m.atZero.Or(m.atTop).Select(side.Greater(0).Select(below, below.SubFrom(1)), p)
	})
	return x.GreaterEq(0).And(x.LessEq(m.top)).Select(p, nan)
}

// quantile completes x, the point with the probability p on a side.
func (m pointMass) quantile(x, p, side vec) vec {
	isNumber(x).Not().If(assigned(&x), func() {
		first := side.Greater(0).Select(0, 1)
		end := m.atZero.AndNot(p.Equal(first.SubFrom(1))).Or(p.Equal(first)).Select(0, m.top)
		x = m.atZero.Or(m.atTop).And(isProbability(p)).Select(end, x)
	})
	return x
}

// F with infinite degrees of freedom is computed with a shape that stands in for
// the infinite one. That differs from the limit only where a tail has underflowed
// long ago, and its logarithm is a deviance to within rounding.
const standInShape = 0x1p998

// shapeOfDegrees is half the degrees of freedom of F, which may be +Inf.
func shapeOfDegrees(d vec) vec { return d.Equal(inf).Select(standInShape, half(d)) }

// fLimitExponent mends the exponent that a stand-in gave. With s the other
// shape, the deviance is s·(r − 1 − log r), where r is f, or 1/f if d1 is infinite.
func fLimitExponent(exponent pair, f vec, d fisher) pair {
	d1, d2 := d.d1, d.d2
	d1.AtLeast(d2).Equal(inf).If(assigned(&exponent), func() {
		s, inverted, one := d1.AtMost(d2).Mul(0.5), d1.Equal(inf), f.Const(1)
		gap := choose(inverted, difference(one, f).over(f).tight(), difference(f, one))
		depth := deviance(exactly(one), gap, log(f).flip(inverted.Select(bits(1<<63), 0))).hi.Mul(s)
		depth = inverted.And(f.Less(0x1p-100)).Select(s.Div(f), depth) // 1/f may overflow
		exponent = choose(positiveFinite(f).And(depth.Greater(0x1p100)), exactly(depth.Neg()), exponent)
	})
	return exponent
}

// fLimitDensity also mends the peak, √(s/2π), of a shape that rivals the stand-in.
func fLimitDensity(t tail, f vec, law fisher) tail {
	t.exponent = fLimitExponent(t.exponent, f, law)
	law.d1.AtLeast(law.d2).Equal(inf).And(f.Equal(1)).If(assigned(&t), func() {
		d := law.d1.AtMost(law.d2)
		rivals := d.Greater(0x1p900).And(isNumber(t.factor))
		peak := choose(d.Less(inf), logNormal(d).scale(0.5).tight(), exactly(d))
		t = tail{choose(rivals, peak, t.exponent), rivals.Select(0.5/math.SqrtPi, t.factor)}
	})
	return t
}

package beta

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// F with infinite degrees of freedom is computed with a shape that stands in for
// the infinite one. That differs from the limit only where a tail has underflowed
// long ago, and its logarithm is a deviance to within rounding.
const standInShape = 0x1p998

// shapeOfDegrees is half the degrees of freedom of F, which may be +Inf.
func shapeOfDegrees(d Vec) Vec { return d.Equal(Inf).Select(standInShape, Half(d)) }

// fLimitExponent mends the exponent that a stand-in gave. With s the other
// shape, the deviance is s·(r − 1 − log r), where r is f, or 1/f if d1 is infinite.
func fLimitExponent(exponent Pair, f Vec, d F) Pair {
	d1, d2 := d.D1, d.D2
	d1.AtLeast(d2).Equal(Inf).If(Assigned(&exponent), func() {
		s, inverted, one := d1.AtMost(d2).Mul(0.5), d1.Equal(Inf), f.Const(1)
		gap := Choose(inverted, Difference(one, f).Over(f).Tight(), Difference(f, one))
		depth := gamma.Deviance(Exactly(one), gap, Log(f).Flip(inverted.Select(Bits(1<<63), 0))).Hi.Mul(s)
		depth = inverted.And(f.Less(0x1p-100)).Select(s.Div(f), depth) // 1/f may overflow
		exponent = Choose(PositiveFinite(f).And(depth.Greater(0x1p100)), Exactly(depth.Neg()), exponent)
	})
	return exponent
}

// fLimitDensity also mends the peak, √(s/2π), of a shape that rivals the stand-in.
func fLimitDensity(t Tail, f Vec, law F) Tail {
	t.Exponent = fLimitExponent(t.Exponent, f, law)
	law.D1.AtLeast(law.D2).Equal(Inf).And(f.Equal(1)).Rarely(Assigned(&t), func() {
		d := law.D1.AtMost(law.D2)
		rivals := d.Greater(0x1p900).And(IsNumber(t.Factor))
		peak := Choose(d.Less(Inf), Log(d).Scale(0.5).Tight(), Exactly(d))
		t = Tail{Exponent: Choose(rivals, peak, t.Exponent), Factor: rivals.Select(0.5/math.SqrtPi, t.Factor)}
	})
	return t
}

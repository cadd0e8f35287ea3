package formula

import "github.com/ogive-go/ogive/avo/simd"

// The kernels take shapes from 2⁻¹⁰⁰⁰ to 2¹⁰⁰⁰, or about 1e±301. Nearer to the ends of
// float64, nearly every step would overflow or lose digits. But out there the functions
// follow simple laws, so such a shape is moved inward by a factor of 2¹⁰⁰, and the result is
// moved back:
//
//   - The tail beyond a tiny shape, and the density, are in proportion to that shape.
//   - Beside a huge shape, the other one sees a gamma distribution, whatever the size.
//   - Far in a tail, the logarithm is in proportion to both shapes together.
const (
	TinyShapes, HugeShapes = 0x1p-1000, 0x1p1000
	Inward                 = 0x1p100
)

var extremeShapes = Stage("ExtremeShapes", ShortChain, func(a, b Vec) Vec {
	isExtreme := func(shape Vec) Mask {
		return shape.Greater(0).And(shape.Less(TinyShapes)).Or(shape.GreaterEq(HugeShapes).And(shape.Less(Inf)))
	}
	flags := a.Const(0)
	a.AtMost(b).Less(TinyShapes).Or(a.AtLeast(b).GreaterEq(HugeShapes)).If(Assigned(&flags), func() {
		flags = Flag(isExtreme(a).Or(isExtreme(b)))
	})
	return flags
})

// UnlessExtreme is the usual result, or that of special where one of two shapes is extreme.
func UnlessExtreme(a, b, usual Vec, special func() Vec) Vec {
	return simd.Seldom(extremeShapes(a, b), usual, special)
}

// LogInward is the logarithm of inward to some power, which has few bits.
func LogInward(power Vec) Pair { return Pair{power.Mul(100 * Ln2High), power.Mul(100 * Ln2Low)} }

// MovedBack undoes the moves in an exponent: it is stretched by a factor, and the value
// is then divided by inward to a power.
func MovedBack(exponent Pair, stretch, power Vec) Pair {
	moved := exponent.Scale(stretch).Sub(LogInward(power)).Finite()
	return Choose(moved.Hi.Abs().Less(Inf), moved.Retight(), moved).Finite()
}

// RaisedTarget is the probability that a tail must have, once the tiny shape that it lies
// beyond has been raised. Any that is not tiny has its point at the support's end.
func RaisedTarget(p Vec, isRaised Mask) Vec {
	return isRaised.And(p.Less(0.25)).Select(p.Mul(Inward).AtMost(0.25), p)
}

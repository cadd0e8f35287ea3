package kernels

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
	tinyShapes, hugeShapes = 0x1p-1000, 0x1p1000
	inward                 = 0x1p100
)

var extremeShapes = stage("ExtremeShapes", shortChain, func(a, b vec) vec {
	isExtreme := func(shape vec) mask {
		return shape.Greater(0).And(shape.Less(tinyShapes)).Or(shape.GreaterEq(hugeShapes).And(shape.Less(inf)))
	}
	flags := a.Const(0)
	a.AtMost(b).Less(tinyShapes).Or(a.AtLeast(b).GreaterEq(hugeShapes)).If(assigned(&flags), func() {
		flags = flag(isExtreme(a).Or(isExtreme(b)))
	})
	return flags
})

// unlessExtreme is the usual result, or that of special where one of two shapes is extreme.
func unlessExtreme(a, b, usual vec, special func() vec) vec {
	return simd.Seldom(extremeShapes(a, b), usual, special)
}

// logInward is the logarithm of inward to some power, which has few bits.
func logInward(power vec) pair { return pair{power.Mul(100 * ln2High), power.Mul(100 * ln2Low)} }

// movedBack undoes the moves in an exponent: it is stretched by a factor, and the value
// is then divided by inward to a power.
func movedBack(exponent pair, stretch, power vec) pair {
	moved := exponent.scale(stretch).sub(logInward(power)).finite()
	return choose(moved.hi.Abs().Less(inf), moved.retight(), moved).finite()
}

// raisedTarget is the probability that a tail must have, once the tiny shape that it lies
// beyond has been raised. Any that is not tiny has its point at the support's end.
func raisedTarget(p vec, isRaised mask) vec {
	return isRaised.And(p.Less(0.25)).Select(p.Mul(inward).AtMost(0.25), p)
}

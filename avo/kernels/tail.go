package kernels

import "github.com/ogive-go/ogive/avo/simd"

// These kernels finish the work of every distribution's regimes.
func tailKernels() []simd.Kernel {
	return []simd.Kernel{
		kernel("TailValue(t side) dst", "is the probability on one side of a tail's point.", usual, tail.value),
		kernel("TailMagnified(t side) dst", "is TailValue times 2¹⁰⁰.", usual, tail.magnified),
		kernel("TailLog(t side) dst", "is the logarithm of TailValue.", usual, tail.log),
		kernel("SearchStep(s value p side) next pending", "narrows the search for a discrete quantile.", brief, search.step),
		kernel("UnusualShape(a b) sign", "is negative, if only in its sign bit, where a shape may be extreme.", crowded,
			func(a, b vec) vec { return unusual(a).Or(unusual(b)) }),
		kernel("Half(x) dst", "is x/2, or NaN for a negative x, which might round to zero.", brief, func(x vec) vec { return nonNegative(x).Mul(0.5) }),
	}
}

func nonNegative(x vec) vec { return x.Less(0).Select(nan, x) }

// unusual has its sign bit set unless x is +0 or lies in [2⁻¹⁰⁰⁰, 2¹⁰⁰⁰). Integer
// arithmetic tells that at a third of the cost of comparisons.
func unusual(x vec) vec {
	const low, high = bits((1023 - 1000) << 52), bits((1023 + 1000) << 52)
	return x.IntSub(low).And(x.Const(0).IntSub(x)).Or(x.Const(high - 1).IntSub(x))
}

// A tail is the probability on one side of a point, as exp(exponent)·|factor|.
// The factor is positive for the lower side and negative for the upper. It is
// the side that can be computed directly, and is never much above 1/2.
//
// A density is carried the same way, as a lower tail.
type tail struct {
	exponent pair // its low part is below 2⁻¹⁴ where exp does not underflow
	factor   vec  // below 2⁶⁴ in size, where exp underflows
}

// A sloped tail has its derivative too, which is exp(exponent)·slope in size.
// Each family says in which variable.
type sloped struct {
	tail
	slope vec
}

// A side is +1 for lower and −1 for upper.
func (t tail) isOn(side vec) mask { return t.factor.Sign().Xor(side).Greater(0) }

func (t tail) probability() vec { return expTimes(t.exponent, t.factor.Abs()) }

func (t tail) value(side vec) vec {
	p := t.probability()
	return t.isOn(side).Select(p, p.SubFrom(1))
}

// Probabilities that are still to be added or compared are kept times this, so
// that they have all their digits down to the smallest float64.
const magnification = 0x1p100

func (t tail) magnified(side vec) vec {
	p := expTimes(t.exponent, t.factor.Abs().Mul(magnification))
	return t.isOn(side).Select(p, p.SubFrom(magnification))
}

// unmagnified is the tail with a magnified probability on a side.
func unmagnified(p, side vec) tail {
	return tail{pair{p.Equal(0).Select(-inf, -100*ln2High), p.Const(-100 * ln2Low)}, p.AtMost(magnification).Mul(side)}
}

func (t tail) log(side vec) vec {
	direct := t.isOn(side)
	x := exactly(t.factor.Abs())
	direct.Not().If(assigned(&x), func() { x = orderedSum(side.Const(1), t.probability().Neg()) })
	y := log(x.hi).plusSmall(x.lo.Div(x.hi))
	return y.add(choose(direct, t.exponent, exactly(side.Const(0)))).finite().round().Add(t.factor.Mul(0))
}

// vanishing is a tail of zero on the given side, or NaN if side is.
func vanishing(side vec) sloped {
	return sloped{tail{exactly(side.Const(-inf)), side}, side.Const(0)}
}

// quotientTail is exp(exponent)·numerator/denominator as a lower tail, for any
// positive, finite numerator and denominator.
func quotientTail(exponent pair, numerator, denominator vec) tail {
	t := tail{exponent, numerator.Div(denominator)}
	t.factor.Less(0x1p-60).Or(t.factor.Greater(0x1p60)).If(assigned(&t), func() {
		t = tail{exponent.add(log(numerator).sub(log(denominator))).finite().tight(), numerator.Const(1)}
	})
	return t
}

// atEdges is the density at or beyond the support's ends. Next to the end, it
// goes as a power shape − 1 of the distance, and is limit if that power is 0.
func atEdges(valid, atEnd mask, shape, limit vec) tail {
	exponent := atEnd.And(shape.LessEq(1)).Select(shape.Less(1).Select(inf, 0), -inf)
	return tail{exactly(exponent), valid.Select(exponent.Equal(0).Select(limit, 1), nan)}
}

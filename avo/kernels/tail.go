package kernels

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

// A finish turns a tail into a number, for the probability on a side.
type finish int

const (
	asValue finish = iota
	asLog
	asMagnified
)

var finishers = [...]func(t tail, side vec) vec{
	asValue:     stage("TailValue", usual, tail.value),
	asLog:       stage("TailLog", usual, tail.log),
	asMagnified: stage("TailMagnified", usual, tail.magnified),
}

func (as finish) of(t tail, side vec) vec { return finishers[as](t, side) }

func (as finish) String() string { return [...]string{"Value", "Log", "Magnified"}[as] }

// forEachFinish makes a routine for each.
func forEachFinish[F any](name string, f func(as finish) F) (routines [len(finishers)]F) {
	for as := range finish(len(routines)) {
		routines[as] = routine(name+as.String(), f(as))
	}
	return routines
}

// The sides, as constants of x's function.
func lowerSide(x vec) vec { return x.Const(1) }
func upperSide(x vec) vec { return x.Const(-1) }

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

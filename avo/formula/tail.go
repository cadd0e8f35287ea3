package formula

// A Tail is the probability on one side of a point, as exp(exponent)·|factor|.
// The factor is positive for the lower side and negative for the upper. It is
// the side that can be computed directly, and is never much above 1/2.
//
// A density is carried the same way, as a lower tail.
type Tail struct {
	Exponent Pair // its low part is below 2⁻¹⁴ where exp does not underflow
	Factor   Vec  // below 2⁶⁴ in size, where exp underflows
}

// A sloped tail has its derivative too, which is exp(exponent)·slope in size.
// Each family says in which variable.
type Sloped struct {
	Tail
	Slope Vec
}

// A side is +1 for lower and −1 for upper.
func (t Tail) IsOn(side Vec) Mask { return t.Factor.Sign().Xor(side).Greater(0) }

func (t Tail) Probability() Vec { return ExpTimes(t.Exponent, t.Factor.Abs()) }

// Value is the probability on a side.
func (t Tail) Value(side Vec) Vec {
	p := t.Probability()
	return t.IsOn(side).Select(p, p.SubFrom(1))
}

// Probabilities that are still to be added or compared are kept times this, so
// that they have all their digits down to the smallest float64.
const Magnification = 0x1p100

func (t Tail) magnified(side Vec) Vec {
	p := ExpTimes(t.Exponent, t.Factor.Abs().Mul(Magnification))
	return t.IsOn(side).Select(p, p.SubFrom(Magnification))
}

// signed is the probability that is computed directly, negated if it is not on the side.
func (t Tail) signed(side Vec) Vec { return t.Probability().Xor(t.Factor.Xor(side).Sign()) }

func (t Tail) log(side Vec) Vec {
	direct := t.IsOn(side)
	x := Exactly(t.Factor.Abs())
	direct.Not().If(Assigned(&x), func() { x = OrderedSum(side.Const(1), t.Probability().Neg()) })
	y := LogPair(x)
	return y.Add(Choose(direct, t.Exponent, Exactly(side.Const(0)))).Finite().Round().Add(t.Factor.Mul(0))
}

// A Finish turns a tail into a number, for the probability on a side.
type Finish int

const (
	AsValue Finish = iota
	AsLog
	AsMagnified
	AsSigned // holds both tails; see [BothTails]

	Finishes = iota
)

var finishers = [...]func(t Tail, side Vec) Vec{
	AsValue:     Stage("TailValue", Usual, Tail.Value),
	AsLog:       Stage("TailLog", Usual, Tail.log),
	AsMagnified: Stage("TailMagnified", Usual, Tail.magnified),
	AsSigned:    Stage("TailSigned", Usual, Tail.signed),
}

func (as Finish) Of(t Tail, side Vec) Vec { return finishers[as](t, side) }

// OfExponent is Of for a density whose factor is 1.
func (as Finish) OfExponent(exponent Pair) Vec {
	if as == AsLog {
		return rounded(exponent)
	}
	return exponential(exponent)
}

var rounded, exponential = Stage("Rounded", ShortChain, Pair.Round), Stage("Exponential", Usual, Exp)

// NearSide is for a closed form of the upper tail, near the start of the support. It is the lower
// side if the digits of a small lower tail show there: in its own value, and in either logarithm.
func (as Finish) NearSide(side Vec) Vec {
	if as == AsLog || as == AsSigned {
		return LowerSide(side)
	}
	return side
}

func (as Finish) String() string { return [...]string{"Value", "Log", "Magnified", "Signed"}[as] }

// BothTails is the probability on the side that [AsSigned] was given, and its complement.
var BothTails = Stage("BothTails", ShortChain, func(signed Vec) (onSide, opposite Vec) {
	// A choice would be a branch that no processor can predict.
	isOpposite := signed.Sign().Xor(-0.5).Add(0.5)
	return signed.Add(isOpposite), isOpposite.SubFrom(1).Sub(signed)
})

// ForEachFinish makes a routine for each.
func ForEachFinish[F any](name string, f func(as Finish) F) (routines [Finishes]F) {
	for as := range Finish(len(routines)) {
		routines[as] = Routine(name+as.String(), f(as))
	}
	return routines
}

// The sides, as constants of x's function.
func LowerSide(x Vec) Vec { return x.Const(1) }
func UpperSide(x Vec) Vec { return x.Const(-1) }

var Opposite = Stage("Opposite", ShortChain, Vec.Neg)

// Vanishing is a tail of zero on the given side, or NaN if side is.
func Vanishing(side Vec) Sloped {
	return Sloped{Tail{Exactly(side.Const(-Inf)), side}, side.Const(0)}
}

// QuotientTail is exp(exponent)·numerator/denominator as a lower tail, for any
// positive, finite numerator and denominator.
func QuotientTail(exponent Pair, numerator, denominator Vec) Tail {
	t := Tail{exponent, numerator.Div(denominator)}
	t.Factor.Less(0x1p-60).Or(t.Factor.Greater(0x1p60)).If(Assigned(&t), func() {
		above, up := SplitOctaves(numerator)
		below, down := SplitOctaves(denominator)
		octaves := up.Sub(down)
		t = Tail{exponent.Add(Pair{octaves.Mul(Ln2High), octaves.Mul(Ln2Low)}).Finite().Retight(), above.Div(below)}
	})
	return t
}

// AtEdges is the density at or beyond the support's ends. Next to the end, it
// goes as a power shape − 1 of the distance, and is limit if that power is 0.
func AtEdges(valid, atEnd Mask, shape, limit Vec) Tail {
	exponent := atEnd.And(shape.LessEq(1)).Select(shape.Less(1).Select(Inf, 0), -Inf)
	return Tail{Exactly(exponent), valid.Select(exponent.Equal(0).Select(limit, 1), NaN)}
}

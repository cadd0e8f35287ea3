package gamma

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
)

// The quick way to a density gives an exponent and a factor, which spares a logarithm. It takes a y from
// 2⁻⁹⁰⁰ to 2⁹⁰⁰, and an a below largestCentred.
const largestCentred = 0x1p44

func isCentred(a, y Vec) Mask {
	return y.Greater(0x1p-900).And(y.Less(0x1p900)).And(a.Less(largestCentred))
}

// A centre writes y^a·e^(−y)/Γ(a + 1) as exp(a·log(y·ofY) − y + scale)·factor.
type centre struct {
	ofY    Vec
	scale  Pair
	factor Vec
}

// stirlingCentre has y·ofY = y/a, so that its terms cancel only as far as y is from a. A shape
// below ½ has a + 1 in place of a.
func stirlingCentre(a Vec) centre {
	isSmall := a.Less(0.5)
	raised := a.Add(Flag(isSmall))
	inverse := raised.Inv()
	// The reciprocal is rounded, and this makes up for it.
	lost := raised.NegMulAdd(inverse, 1).Mul(a)
	return centre{inverse, OrderedSum(raised, StirlingTerm(raised).Neg()).PlusSmall(lost), inverse.Mul(0.5 / math.Pi).Sqrt()}
}

// countCentre is for a whole a, which mostly has its factorial in a table.
func countCentre(a Vec) centre {
	c := centre{a.Const(1), WholeLgam(a.Add(1)).Neg(), a.Const(1)}
	a.GreaterEq(devianceStart).If(Assigned(&c), func() { c = stirlingCentre(a) })
	return c
}

func (c centre) exponent(a Vec, y Pair) Pair {
	return LogsTimes([]Pair{y.Times(c.ofY)}, []Pair{Exactly(a)}).Add(c.scale.Sub(y)).Retight()
}

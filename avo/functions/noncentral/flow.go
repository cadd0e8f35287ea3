package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/simd"
)

// A ladder is one point in the central distributions with the shapes a + j.
type ladder interface {
	// central is the magnified tail for the shape a + shift.
	central(shift, side Vec) Vec
}

// A gammaLadder is at x/2.
type gammaLadder struct{ x, a Vec }

func (l gammaLadder) at(shift Vec) gamma.Point {
	return gamma.Point{X: l.x, Shape: l.a, Rate: l.x.Const(0.5), Offset: shift}
}

func (l gammaLadder) central(shift, side Vec) Vec {
	return gamma.FinishedTail[AsMagnified](l.at(shift), side)
}

// A betaLadder is at the odds u·v/b.
type betaLadder struct{ u, v, a, b Vec }

// first is the point for j = 0, given the scale there.
func (l betaLadder) first(scale Pair) beta.Point {
	_, place := placeOnLadder(l.u, l.v, l.a, l.b, l.a.Const(0))
	return beta.Point{Place: place, Shapes: beta.ExactShapes(l.a, l.b), Scale: scale}
}

func (l betaLadder) central(shift, side Vec) Vec {
	a, place := placeOnLadder(l.u, l.v, l.a, l.b, shift)
	return AsMagnified.Of(beta.TailAt(beta.Point{Place: place, Shapes: beta.Shapes{A: a, B: Exactly(l.b)}, Scale: beta.Scale(a.Hi, l.b)}), side)
}

// evaluate is the magnified tail that a plan asks for. It takes the sum term by term from bySums.
func (p mixturePlan) evaluate(l ladder, mu Pair, bySums func(regime Choice) Vec) (total Vec, regime Choice) {
	total, regime = p.total, mixtureRegimes.Choose(p.regime)
	regime.When("ShortLower to Upper", Assigned(&total), func() { total = bySums(regime) })
	regime.When("Sampled", Assigned(&total), func() {
		total = simd.Sum(p.centre, samples, func(number Vec) Vec {
			shift := sampleShift(p.centre, number)
			return weighed(l.central(shift, p.side), shift, p.centre, mu)
		})
	})
	return total, regime
}

// addTo adds the mixture to a total, term by term. An upper sum lacks the central tail at
// j = 0, which upperCentral gives. A lower one may lack that at its last j.
func (m mixture) addTo(total Vec, regime Choice, l ladder, mu Pair, start mixtureStart, upperCentral func() Vec) Vec {
	var sum, central Vec
	regime.When("ShortLower to LongLower", Assigned(&sum, &central), func() {
		lower := sumOfLower(m)
		sum, central = lower.sum, total.Const(0)
		remainderRegimes.Choose(lower.regime).When("Present", Assigned(&central), func() {
			central = l.central(lower.shift, LowerSide(total))
		})
	})
	regime.When("ShortUpper to Upper", Assigned(&sum, &central), func() { sum, central = sumOfUpper(m), upperCentral() })
	start.central = central
	return withMixture(total, sum, start, mu, m.offset)
}

var (
	placeOnLadder = Stage("PlaceShifted", ManyBranches, placeShifted)
	sumOfLower    = Stage("LowerMixture", InChunks(ShortChain, 160), mixture.lower)
	sumOfUpper    = Stage("UpperMixture", InChunks(ManyBranches, 160), mixture.upper)
	withMixture   = Stage("AddMixture", ManyBranches, addMixture)
	sampleShift   = Stage("MixtureNode", ShortChain, mixtureNode)
	weighed       = Stage("WeighSample", ManyValues, weighSample)
	asMixtureTail = Stage("MixtureTail", ShortChain, Unmagnified)
)

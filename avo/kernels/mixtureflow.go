package kernels

import "github.com/ogive-go/ogive/avo/simd"

// A ladder is one point in the central distributions with the shapes a + j.
type ladder interface {
	// central is the magnified tail for the shape a + shift.
	central(shift, side vec) vec
}

// A gammaLadder is at x/2.
type gammaLadder struct{ x, a vec }

func (l gammaLadder) at(shift vec) gammaPoint { return gammaPoint{l.x, l.a, l.x.Const(0.5), shift} }

func (l gammaLadder) central(shift, side vec) vec { return gammaTail[asMagnified](l.at(shift), side) }

// A betaLadder is at the odds u·v/b.
type betaLadder struct{ u, v, a, b vec }

// first is the point for j = 0, given the scale there.
func (l betaLadder) first(scale pair) betaPoint {
	_, place := placeOnLadder(l.u, l.v, l.a, l.b, l.a.Const(0))
	return betaPoint{place, exactShapes(l.a, l.b), scale}
}

func (l betaLadder) central(shift, side vec) vec {
	a, place := placeOnLadder(l.u, l.v, l.a, l.b, shift)
	return asMagnified.of(betaTail(betaPoint{place, shapes{a, exactly(l.b)}, scaleOfBeta(a.hi, l.b)}), side)
}

// evaluate is the magnified tail that a plan asks for. It takes the sum term by term from bySums.
func (p mixturePlan) evaluate(l ladder, mu pair, bySums func(regime choice) vec) (total vec, regime choice) {
	total, regime = p.total, mixtureRegimes.choose(p.regime)
	regime.when("ShortLower to Upper", assigned(&total), func() { total = bySums(regime) })
	regime.when("Sampled", assigned(&total), func() {
		total = simd.Sum(p.centre, samples, func(number vec) vec {
			shift := sampleShift(p.centre, number)
			return weighed(l.central(shift, p.side), shift, p.centre, mu)
		})
	})
	return total, regime
}

// addTo adds the mixture to a total, term by term. An upper sum lacks the central tail at
// j = 0, which upperCentral gives. A lower one may lack that at its last j.
func (m mixture) addTo(total vec, regime choice, l ladder, mu pair, start mixtureStart, upperCentral func() vec) vec {
	var sum, central vec
	regime.when("ShortLower to LongLower", assigned(&sum, &central), func() {
		lower := sumOfLower(m)
		sum, central = lower.sum, total.Const(0)
		remainderRegimes.choose(lower.regime).when("Present", assigned(&central), func() {
			central = l.central(lower.shift, lowerSide(total))
		})
	})
	regime.when("ShortUpper to Upper", assigned(&sum, &central), func() { sum, central = sumOfUpper(m), upperCentral() })
	start.central = central
	return withMixture(total, sum, start, mu, m.offset)
}

var (
	placeOnLadder = stage("PlaceShifted", manyBranches, placeShifted)
	sumOfLower    = stage("LowerMixture", inChunks(shortChain, 160), mixture.lower)
	sumOfUpper    = stage("UpperMixture", inChunks(manyBranches, 160), mixture.upper)
	withMixture   = stage("AddMixture", manyBranches, addMixture)
	sampleShift   = stage("MixtureNode", shortChain, mixtureNode)
	weighed       = stage("WeighSample", manyValues, weighSample)
	asMixtureTail = stage("MixtureTail", shortChain, unmagnified)
)

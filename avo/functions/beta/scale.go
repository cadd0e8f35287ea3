package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// From this size of the smaller shape on, the terms of the exponent cancel by
// more than a pair can bear, and it is computed from deviances.
const devianceStart = 0x1p12

// betaScale is −log B(a, b), or from devianceStart on, the exponent at the mean.
var betaScale = Subroutine("ScaleOfShapes", func(a, b Vec) (y Pair) {
	// Counts and whole degrees of freedom have a table, which is several times as quick.
	tabled := areTabled(a, b)
	y = Exactly(a.Const(0))
	tabled.If(Assigned(&y), func() { y = tabledScale(a, b) })
	tabled.Not().If(Assigned(&y), func() {
		y = logBeta(a, b).Neg()
		a.AtMost(b).GreaterEq(devianceStart).If(Assigned(&y), func() {
			s := Sum(a, b)
			y = Log(a).Add(Log(b)).Sub(LogPair(s)).Scale(0.5).Sub(LogSqrt2Pi.Like(a))
			y = y.PlusSmall(gamma.StirlingError(s.Hi).Sub(gamma.StirlingError(a)).Sub(gamma.StirlingError(b))).Tight()
		})
	})
	return y
})

func areTabled(a, b Vec) Mask {
	isHalves := func(z Vec) Mask { return z.Add(z).Floor().Equal(z.Add(z)) }
	return isHalves(a).And(isHalves(b)).And(a.AtMost(b).Greater(0)).And(a.Add(b).LessEq(gamma.LargestTabled))
}

func tabledScale(a, b Vec) Pair {
	larger, smaller := gamma.HalvesLgam(a.AtLeast(b)), gamma.HalvesLgam(a.AtMost(b))
	return gamma.HalvesLgam(a.Add(b)).Sub(larger).Sub(smaller)
}

package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// As D2 grows, F turns into χ²/D1, and as D1 grows, into D2/χ². With both it is
// always 1, and the CDF there is 1/2, as for any equal degrees.

// standInDegrees is so large that it gives the limit's quantiles, and all of its
// tails that do not underflow.
const standInDegrees = 0x1p1000

func isDegrees(d float64) bool { return d > 0 }

func (d F) isLimit() bool { return math.IsInf(max(d.D1, d.D2), 1) }

// standIn returns d with finite degrees.
func (d F) standIn() F { return F{finiteDegrees(d.D1), finiteDegrees(d.D2)} }

func finiteDegrees(d float64) float64 {
	if math.IsInf(d, 1) {
		return standInDegrees
	}
	return d
}

// needsStandIn reports whether a limit is so narrow around x that double-double
// arithmetic cannot place D2/x in it.
func (d F) needsStandIn(x float64) bool { return d.D2 > 0x1p40 && d.D2 < 0x1p400 && x > 0.5 }

// asGamma returns the χ² variate of a limit, halved, and its value at a finite x > 0.
func (d F) asGamma(x float64) (gammaLaw, wide) {
	if math.IsInf(d.D2, 1) {
		return newGammaLaw(d.D1, 0.5, 1), wideProduct(d.D1, 0.5).times(widen(dd.From(x)))
	}
	return newGammaLaw(d.D2, 0.5, 1), wideProduct(d.D2, 0.5).over(widen(dd.From(x)))
}

// limitTail is tail for a finite x > 0.
func (d F) limitTail(x float64) tail {
	switch {
	case d.D1 == d.D2 && x == 1:
		return halfTail
	case d.D1 == d.D2:
		return tail{scaledZero, x > 1}
	case d.needsStandIn(x):
		return d.standIn().tail(x)
	}
	law, y := d.asGamma(x)
	if math.IsInf(d.D1, 1) {
		return law.tailAt(y).flip()
	}
	return law.tailAt(y)
}

// limitDensity is density for a finite x > 0.
func (d F) limitDensity(x float64) scaled {
	switch {
	case d.D1 == d.D2 && x == 1:
		return scaledInf
	case d.D1 == d.D2:
		return scaledZero
	case d.needsStandIn(x):
		return d.standIn().density(x)
	}
	law, y := d.asGamma(x)
	return law.kernelAt(y).over(dd.From(x))
}

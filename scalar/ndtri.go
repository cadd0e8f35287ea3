package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Ndtri returns the x at which Φ(x) = p: the quantile of the standard normal distribution.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Ndtri(0) = −Inf, Ndtri(1/2) = 0, Ndtri(1) = +Inf.
//   - Bound: 2 ULP.
func Ndtri(p float64) float64 {
	switch {
	case p > 0 && p < 1:
		return rounded(ndtri(p))
	case p == 0:
		return math.Inf(-1)
	case p == 1:
		return math.Inf(1)
	default:
		return math.NaN()
	}
}

// NdtriExp returns the x at which log Φ(x) = logp, also where exp(logp)
// underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: NdtriExp(−Inf) = −Inf, NdtriExp(0) = +Inf.
//   - Bound: 2 ULP.
func NdtriExp(logp float64) float64 {
	switch {
	case math.IsNaN(logp) || logp > 0:
		return math.NaN()
	case logp == 0:
		return math.Inf(1)
	case math.IsInf(logp, -1):
		return logp
	}
	// Near the median the result is proportional to this sum, which cancels.
	log2p := dd.Ln2.AddFloat64(logp).AddFloat64(dd.Ln2Rest)
	if log2p.Hi < -math.Ln2 {
		return -erfcinvExp(log2p).Mul(sqrt2).Hi
	}
	if y := dd.Expm1(log2p); y.Hi <= 0.5 {
		return erfinvNearZero(y).Mul(sqrt2).Hi
	}
	q := dd.Expm1(dd.From(logp)).Neg()
	return erfcinvExp(dd.Log(q.Ldexp(1))).Mul(sqrt2).Hi
}

// ndtri inverts Φ for 0 < p < 1. The result is unsettled.
func ndtri(p float64) dd.Float {
	tail := smaller(p, 1-p) // which is exact
	if tail < erfcinvFarLimit/2 {
		return erfcinvFar(tail + tail).Mul(sqrt2).Scale(math.Copysign(1, p-0.5))
	}
	ratio := ndtriRatio.at(dd.From(tail))
	return unsettledProduct(dd.From(-0.5).Accumulate(p), ratio)
}

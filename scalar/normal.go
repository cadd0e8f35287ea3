package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Normal is the normal distribution with mean Mu and standard deviation Sigma.
// Both must be finite and Sigma positive; otherwise every method returns NaN.
type Normal struct {
	Mu, Sigma float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(−Inf) = 0, CDF(+Inf) = 1.
//   - Bound: 4 ULP.
func (d Normal) CDF(x float64) float64 {
	if d.isUsual(x) {
		return ndtr(d.usualScore(x))
	}
	z, ok := d.score(x)
	if !ok {
		return math.NaN()
	}
	return ndtr(z)
}

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(−Inf) = 1, Survival(+Inf) = 0.
//   - Bound: 4 ULP.
func (d Normal) Survival(x float64) float64 {
	return d.mirror().CDF(-x)
}

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(−Inf) = −Inf, LogCDF(+Inf) = 0.
//   - Bound: 4 ULP.
func (d Normal) LogCDF(x float64) float64 {
	z, ok := d.score(x)
	if !ok {
		return math.NaN()
	}
	return logNdtr(z)
}

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(−Inf) = 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 4 ULP.
func (d Normal) LogSurvival(x float64) float64 {
	return d.mirror().LogCDF(-x)
}

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: Prob(±Inf) = 0.
//   - Bound: 4 ULP.
func (d Normal) Prob(x float64) float64 {
	// Beyond this score, not even the smallest Sigma lifts the density above underflow.
	const densityUnderflows = 55

	if d.isUsual(x) {
		if z := d.usualScore(x); math.Abs(z.Hi) < erfcIsModerate {
			m, n := dd.QuickExp(z.Compound(z.Scale(-0.5)).Collect(logSqrt2Pi.Neg()))
			return float64(rounded(m) / d.Sigma * dd.Pow2(n))
		}
	}
	z, ok := d.score(x)
	if !ok {
		return math.NaN()
	}
	if math.Abs(z.Hi) > densityUnderflows {
		return 0
	}
	m, n := dd.Exp(z.Mul(z).Ldexp(-1).Neg())
	fraction, exponent := math.Frexp(d.Sigma)
	return m.Mul(invSqrt2Pi.Div(dd.From(fraction))).Round(n - exponent)
}

// LogProb returns the logarithm of the density at x, also where that underflows or overflows.
//
//   - Domain: any x.
//   - Special values: LogProb(±Inf) = −Inf.
//   - Bound: 4 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Normal) LogProb(x float64) float64 {
	if d.isUsual(x) {
		logSigma := dd.QuickLog(d.Sigma)
		z := d.usualScore(x)
		// The two terms that may cancel are added with one rounding.
		lead := math.FMA(z.Hi, z.Hi/2, logSigma.Hi)
		return -(lead + logSqrt2Pi.Hi + dd.Line(logSigma.Lo+logSqrt2Pi.Lo, z.Hi, z.Lo))
	}
	z, ok := d.score(x)
	if !ok {
		return math.NaN()
	}
	if math.Abs(z.Hi) > hugeScore {
		return -halfSquare(z)
	}
	return -dd.Log(dd.From(d.Sigma)).Add(logSqrt2Pi).Add(z.Mul(z).Ldexp(-1)).Hi
}

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(1/2) = Mu, Quantile(1) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) Quantile(p float64) float64 {
	switch {
	case p > 0 && p < 1 && p != 0.5 && d.isUsual(0):
		z := ndtri(p)
		return math.FMA(d.Sigma, z.Hi, dd.Line(d.Mu, d.Sigma, z.Lo))
	case !d.valid():
		return math.NaN()
	case p == 0.5:
		return d.Mu
	case p > 0 && p < 1:
		return d.point(ndtri(p).Settle())
	default:
		return Ndtri(p)
	}
}

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1/2) = Mu, InvSurvival(1) = −Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvSurvival(q float64) float64 {
	return -d.mirror().Quantile(q)
}

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

func (d Normal) valid() bool {
	return math.Abs(d.Mu) <= math.MaxFloat64 && d.Sigma > 0 && d.Sigma <= math.MaxFloat64
}

// isUsual reports whether the inputs are valid, and so far inside float64's range
// that no step needs scaling.
func (d Normal) isUsual(x float64) bool {
	gap := x - d.Mu
	return d.Sigma > 0x1p-200 && d.Sigma < 0x1p200 && gap*gap < 0x1p400
}

// usualScore is score for usual inputs. It is unsettled by a few ULP.
func (d Normal) usualScore(x float64) dd.Float {
	gap, inverse := dd.Sum(x, -d.Mu), 1/d.Sigma
	z := float64(gap.Hi * inverse)
	return dd.Float{Hi: z, Lo: float64((math.FMA(-z, d.Sigma, gap.Hi) + gap.Lo) * inverse)}
}

// mirror returns the distribution of −X.
func (d Normal) mirror() Normal { return Normal{-d.Mu, d.Sigma} }

// score returns (x − Mu)/Sigma, clamped, and whether the inputs are valid.
// It keeps the low part, because a tail multiplies the error of z by z².
func (d Normal) score(x float64) (z dd.Float, ok bool) {
	if !d.valid() || math.IsNaN(x) {
		return dd.Float{}, false
	}
	mu := d.Mu
	fraction, exponent := math.Frexp(d.Sigma)
	if math.Abs(x)+math.Abs(mu) > math.MaxFloat64/2 {
		// The difference might overflow.
		x, mu, exponent = float64(x/2), float64(mu/2), exponent-1
	}
	return clampScore(dd.Sum(x, -mu).Ldexp(-exponent)).Div(dd.From(fraction)), true
}

// point returns Mu + Sigma·z for z ≠ 0. It works at the scale of the larger
// parameter, so that only the result can overflow or be subnormal.
func (d Normal) point(z dd.Float) float64 {
	_, n := math.Frexp(max(math.Abs(d.Mu), d.Sigma))
	return z.MulFloat64(math.Ldexp(d.Sigma, -n)).AddFloat64(math.Ldexp(d.Mu, -n)).Round(n)
}

func (d Normal) logPoint(logp float64, s side) float64 {
	z := NdtriExp(logp)
	if s == upper {
		z = -z
	}
	switch {
	case !d.valid():
		return math.NaN()
	case !positive(math.Abs(z)):
		return z
	}
	return d.point(dd.From(z))
}

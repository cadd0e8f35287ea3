package vec

import "github.com/ogive-go/ogive/asm"

// A method is one of those that a Prepared has.
type method int

const (
	cdf method = iota
	survival
	logCDF
	logSurvival
	quantile
	invSurvival
	methodCount
)

// A family is a type of distribution.
type family int

const (
	normalFamily family = iota
	gammaFamily
	chiSquaredFamily
	poissonFamily
	betaFamily
	fFamily
	studentsTFamily
	binomialFamily
	negativeBinomialFamily
	noncentralChiSquaredFamily
	noncentralFFamily
	noncentralTFamily
)

// familyTraits says how to build each family's tables. The normal distribution has
// none, since its own kernels are as fast.
//
// A tolerance is half of the family's bound. Most of a piece's miss is the rounding noise of the
// values that it is compared with, so a smaller one would leave out cells that are sound.
var familyTraits = [...]struct {
	isDiscrete bool
	endsAtOne  bool
	tolerance  float64 // in ULP, between a piece and the general kernels
}{
	gammaFamily:                {tolerance: 8},
	chiSquaredFamily:           {tolerance: 8},
	poissonFamily:              {isDiscrete: true},
	betaFamily:                 {tolerance: 16, endsAtOne: true},
	fFamily:                    {tolerance: 16},
	studentsTFamily:            {tolerance: 16},
	binomialFamily:             {isDiscrete: true},
	negativeBinomialFamily:     {isDiscrete: true},
	noncentralChiSquaredFamily: {tolerance: 32},
	noncentralFFamily:          {tolerance: 32},
	noncentralTFamily:          {tolerance: 32},
}

// A fixed is a distribution with one value for each parameter.
type fixed struct {
	family     family
	parameters [3]float64
}

// isErf reports whether a method is an error function or its inverse, as for χ² with one degree
// of freedom. Those kernels are so fast that a table would take too many elements to repay.
func (d *fixed) isErf(m method) bool {
	isHalf := d.family == gammaFamily && d.parameters[0] == 0.5 || d.family == chiSquaredFamily && d.parameters[0] == 1
	return isHalf && m != logCDF && m != logSurvival
}

// general runs a method without a table. Every call is direct, since one through a function
// value would make the slices escape.
func (d *fixed) general(m method, dst, x []float64) {
	a, b, c := d.parameters[0:1], d.parameters[1:2], d.parameters[2:3]
	switch d.family {
	case normalFamily:
		switch m {
		case cdf:
			asm.NormalCDF(dst, x, a, b)
		case survival:
			asm.NormalSurvival(dst, x, a, b)
		case logCDF:
			asm.NormalLogCDF(dst, x, a, b)
		case logSurvival:
			asm.NormalLogSurvival(dst, x, a, b)
		case quantile:
			asm.NormalQuantile(dst, x, a, b)
		case invSurvival:
			asm.NormalInvSurvival(dst, x, a, b)
		}
	case gammaFamily:
		switch m {
		case cdf:
			asm.GammaCDF(dst, x, a, b)
		case survival:
			asm.GammaSurvival(dst, x, a, b)
		case logCDF:
			asm.GammaLogCDF(dst, x, a, b)
		case logSurvival:
			asm.GammaLogSurvival(dst, x, a, b)
		case quantile:
			asm.GammaQuantile(dst, x, a, b)
		case invSurvival:
			asm.GammaInvSurvival(dst, x, a, b)
		}
	case chiSquaredFamily:
		switch m {
		case cdf:
			asm.ChiSquaredCDF(dst, x, a)
		case survival:
			asm.ChiSquaredSurvival(dst, x, a)
		case logCDF:
			asm.ChiSquaredLogCDF(dst, x, a)
		case logSurvival:
			asm.ChiSquaredLogSurvival(dst, x, a)
		case quantile:
			asm.ChiSquaredQuantile(dst, x, a)
		case invSurvival:
			asm.ChiSquaredInvSurvival(dst, x, a)
		}
	case poissonFamily:
		switch m {
		case cdf:
			asm.PoissonCDF(dst, x, a)
		case survival:
			asm.PoissonSurvival(dst, x, a)
		case logCDF:
			asm.PoissonLogCDF(dst, x, a)
		case logSurvival:
			asm.PoissonLogSurvival(dst, x, a)
		case quantile:
			asm.PoissonQuantile(dst, x, a)
		case invSurvival:
			asm.PoissonInvSurvival(dst, x, a)
		}
	case betaFamily:
		switch m {
		case cdf:
			asm.BetaCDF(dst, x, a, b)
		case survival:
			asm.BetaSurvival(dst, x, a, b)
		case logCDF:
			asm.BetaLogCDF(dst, x, a, b)
		case logSurvival:
			asm.BetaLogSurvival(dst, x, a, b)
		case quantile:
			asm.BetaQuantile(dst, x, a, b)
		case invSurvival:
			asm.BetaInvSurvival(dst, x, a, b)
		}
	case fFamily:
		switch m {
		case cdf:
			asm.FCDF(dst, x, a, b)
		case survival:
			asm.FSurvival(dst, x, a, b)
		case logCDF:
			asm.FLogCDF(dst, x, a, b)
		case logSurvival:
			asm.FLogSurvival(dst, x, a, b)
		case quantile:
			asm.FQuantile(dst, x, a, b)
		case invSurvival:
			asm.FInvSurvival(dst, x, a, b)
		}
	case studentsTFamily:
		switch m {
		case cdf:
			asm.StudentsTCDF(dst, x, a)
		case survival:
			asm.StudentsTSurvival(dst, x, a)
		case logCDF:
			asm.StudentsTLogCDF(dst, x, a)
		case logSurvival:
			asm.StudentsTLogSurvival(dst, x, a)
		case quantile:
			asm.StudentsTQuantile(dst, x, a)
		case invSurvival:
			asm.StudentsTInvSurvival(dst, x, a)
		}
	case binomialFamily:
		switch m {
		case cdf:
			asm.BinomialCDF(dst, x, a, b)
		case survival:
			asm.BinomialSurvival(dst, x, a, b)
		case logCDF:
			asm.BinomialLogCDF(dst, x, a, b)
		case logSurvival:
			asm.BinomialLogSurvival(dst, x, a, b)
		case quantile:
			asm.BinomialQuantile(dst, x, a, b)
		case invSurvival:
			asm.BinomialInvSurvival(dst, x, a, b)
		}
	case negativeBinomialFamily:
		switch m {
		case cdf:
			asm.NegativeBinomialCDF(dst, x, a, b)
		case survival:
			asm.NegativeBinomialSurvival(dst, x, a, b)
		case logCDF:
			asm.NegativeBinomialLogCDF(dst, x, a, b)
		case logSurvival:
			asm.NegativeBinomialLogSurvival(dst, x, a, b)
		case quantile:
			asm.NegativeBinomialQuantile(dst, x, a, b)
		case invSurvival:
			asm.NegativeBinomialInvSurvival(dst, x, a, b)
		}
	case noncentralChiSquaredFamily:
		switch m {
		case cdf:
			asm.NoncentralChiSquaredCDF(dst, x, a, b)
		case survival:
			asm.NoncentralChiSquaredSurvival(dst, x, a, b)
		case logCDF:
			asm.NoncentralChiSquaredLogCDF(dst, x, a, b)
		case logSurvival:
			asm.NoncentralChiSquaredLogSurvival(dst, x, a, b)
		case quantile:
			asm.NoncentralChiSquaredQuantile(dst, x, a, b)
		case invSurvival:
			asm.NoncentralChiSquaredInvSurvival(dst, x, a, b)
		}
	case noncentralFFamily:
		switch m {
		case cdf:
			asm.NoncentralFCDF(dst, x, a, b, c)
		case survival:
			asm.NoncentralFSurvival(dst, x, a, b, c)
		case logCDF:
			asm.NoncentralFLogCDF(dst, x, a, b, c)
		case logSurvival:
			asm.NoncentralFLogSurvival(dst, x, a, b, c)
		case quantile:
			asm.NoncentralFQuantile(dst, x, a, b, c)
		case invSurvival:
			asm.NoncentralFInvSurvival(dst, x, a, b, c)
		}
	case noncentralTFamily:
		switch m {
		case cdf:
			asm.NoncentralTCDF(dst, x, a, b)
		case survival:
			asm.NoncentralTSurvival(dst, x, a, b)
		case logCDF:
			asm.NoncentralTLogCDF(dst, x, a, b)
		case logSurvival:
			asm.NoncentralTLogSurvival(dst, x, a, b)
		case quantile:
			asm.NoncentralTQuantile(dst, x, a, b)
		case invSurvival:
			asm.NoncentralTInvSurvival(dst, x, a, b)
		}
	}
}

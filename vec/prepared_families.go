package vec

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
var familyTraits = [...]struct {
	isDiscrete bool
	endsAtOne  bool
	tolerance  float64 // in ULP, between a piece and the general kernels
}{
	gammaFamily:                {tolerance: 12},
	chiSquaredFamily:           {tolerance: 12},
	poissonFamily:              {isDiscrete: true},
	betaFamily:                 {tolerance: 24, endsAtOne: true},
	fFamily:                    {tolerance: 24},
	studentsTFamily:            {tolerance: 24},
	binomialFamily:             {isDiscrete: true},
	negativeBinomialFamily:     {isDiscrete: true},
	noncentralChiSquaredFamily: {tolerance: 48},
	noncentralFFamily:          {tolerance: 48},
	noncentralTFamily:          {tolerance: 48},
}

// A fixed is a distribution with one value for each parameter.
type fixed struct {
	family     family
	parameters [3]float64
}

// general runs a method without a table.
func (d *fixed) general(m method, dst, x []float64) {
	a, b, c := d.parameters[0:1], d.parameters[1:2], d.parameters[2:3]
	switch d.family {
	case normalFamily:
		switch n := (Normal{a, b}); m {
		case cdf:
			n.CDF(dst, x)
		case survival:
			n.Survival(dst, x)
		case logCDF:
			n.LogCDF(dst, x)
		case logSurvival:
			n.LogSurvival(dst, x)
		case quantile:
			n.Quantile(dst, x)
		case invSurvival:
			n.InvSurvival(dst, x)
		}
	case gammaFamily:
		gamma.task(m).apply(dst, x, a, b)
	case chiSquaredFamily:
		chiSquared.task(m).apply(dst, x, a)
	case poissonFamily:
		poisson.task(m).apply(dst, x, a)
	case betaFamily:
		beta.task(m).apply(dst, x, a, b)
	case fFamily:
		fisher.task(m).apply(dst, x, a, b)
	case studentsTFamily:
		student.task(m).apply(dst, x, a)
	case binomialFamily:
		binomial.task(m).apply(dst, x, a, b)
	case negativeBinomialFamily:
		negativeBinomial.task(m).apply(dst, x, a, b)
	case noncentralChiSquaredFamily:
		noncentralChiSquared.task(m).apply(dst, x, a, b)
	case noncentralFFamily:
		noncentralF.task(m).apply(dst, x, a, b, c)
	case noncentralTFamily:
		noncentralT.task(m).apply(dst, x, a, b)
	}
}

func (d *distribution) task(m method) task {
	return [...]task{d.cdf, d.survival, d.logCDF, d.logSurvival, d.quantile, d.invSurvival}[m]
}

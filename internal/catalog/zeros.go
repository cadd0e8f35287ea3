package catalog

import (
	"math"
	"slices"
	"strings"
)

// A zeroRule is a Function's TrueZero. It may assume that the inputs are in the
// domain and that the computed result is 0.
type zeroRule = func(in []float64) bool

var inf = math.Inf(1)

// withTrueZeros gives each function its rule.
func withTrueZeros(all []Function) []Function {
	for i, f := range all {
		rule, listed := zeroRules[strings.TrimSuffix(f.Name, "32")]
		if typ, method, isMethod := strings.Cut(f.Name, "."); isMethod && !listed {
			rule = supports[typ].zeroRule(method)
		}
		all[i].TrueZero = rule
	}
	return all
}

// zeroRules has the plain functions, and the methods whose rule does not follow
// from the support.
var zeroRules = map[string]zeroRule{
	"Erf": at(0, 0), "Erfc": at(0, inf), "Erfcx": at(0, inf), "Erfinv": at(0, 0), "Erfcinv": always,
	"Ndtr": at(0, -inf), "Ndtri": always, "LogNdtr": at(0, inf), "NdtriExp": always,
	"Lgam": always, "Igam": ofShapes(1, 0), "Igamc": ofShapes(1, inf), "Igaminv": ofShapes(1, 0), "Igami": ofShapes(1, 1),
	"Lbeta": always, "Incbet": ofShapes(2, 0), "Incbetc": ofShapes(2, 1), "Incbi": ofShapes(2, 0), "Incbci": ofShapes(2, 1),
	"Kolmogorov": at(0, inf), "Kolmogi": at(0, 1), "Smirnov": from(1, 1), "Smirnovi": at(1, 1),

	"Cdfn": at(0, -inf), "Cdfnc": at(0, inf),
	"Normal.Quantile": shiftedDeviate(1), "Normal.InvSurvival": shiftedDeviate(1),
	"Normal.InvLogCDF": shiftedDeviate(1), "Normal.InvLogSurvival": shiftedDeviate(1),
	"Gdtr": upTo(2, 0), "Gdtrc": at(2, inf), "Gdtrix": at(2, 0),
	"Chdtr": upTo(1, 0), "Chdtrc": at(1, inf), "Chdtri": at(1, 1),
	"Btdtr": upTo(2, 0), "Fdtr": orAlwaysOne(upTo(2, 0)), "Fdtrc": orAlwaysOne(at(2, inf)), "Fdtri": at(2, 0),
	"Stdtr": at(1, -inf), "Stdtrit": always,
	"Pdtr": poissonSupport.noneUpTo, "Pdtrc": poissonSupport.noneAbove,
	"Bdtr": binomialSupport.noneUpTo, "Bdtrc": binomialSupport.noneAbove,
	"Nbdtr": negativeBinomialSupport.noneUpTo, "Nbdtrc": negativeBinomialSupport.noneAbove,
	"Chndtr": upTo(0, 0), "Chndtrix": at(0, 0), "Ncfdtr": upTo(3, 0), "Ncfdtri": at(3, 0),
	"Nctdtr": at(2, -inf), "Nctdtrit": always,

	// A count or a noncentrality may be 0; a shape, a scale or a number of degrees may not.
	"Nrdtrimn": shiftedDeviate(2), "Gdtria": at(0, 0), "Pdtri": at(1, 1), "Bdtri": at(2, 1), "Nbdtri": at(2, 0),
	"Pdtrik": always, "Bdtrik": always, "Nbdtrik": always,
	"Chndtrinc": always, "Ncfdtrinc": always, "Nctdtrinc": always,
	"Nrdtrisd": never, "Gdtrib": never, "Btdtria": never, "Btdtrib": never, "Bdtrin": never, "Nbdtrin": never,
	"Chdtriv": never, "Fdtridfn": never, "Fdtridfd": never, "Stdtridf": never,
	"Chndtridf": never, "Ncfdtridfn": never, "Ncfdtridfd": never, "Nctdtridf": never,
}

// always is for whole-numbered results, and for those that reach 0 only by
// crossing it.
func always([]float64) bool { return true }

func never([]float64) bool { return false }

func at(arg int, value float64) zeroRule {
	return func(in []float64) bool { return in[arg] == value }
}

// ofShapes is at for a function whose earlier arguments are shapes. One of 0 or
// +Inf makes a point mass, whose zeros are all true.
func ofShapes(arg int, value float64) zeroRule {
	return func(in []float64) bool {
		return in[arg] == value || slices.Contains(in[:arg], 0) || slices.Contains(in[:arg], inf)
	}
}

// orAlwaysOne adds the F distribution whose degrees, the first two inputs, are both infinite.
func orAlwaysOne(rule zeroRule) zeroRule {
	return func(in []float64) bool { return rule(in) || in[0] == inf && in[1] == inf }
}

func upTo(arg int, value float64) zeroRule {
	return func(in []float64) bool { return in[arg] <= value }
}

func from(arg int, value float64) zeroRule {
	return func(in []float64) bool { return in[arg] >= value }
}

// shiftedDeviate is for in[shift] ± σ Ndtri(in[0]). With a shift, a zero comes of
// cancellation.
func shiftedDeviate(shift int) zeroRule {
	return func(in []float64) bool { return in[shift] != 0 || in[0] == 0.5 }
}

// A support is where a distribution has its mass. Its functions take a method's
// inputs: the point, and then the parameters.
type support struct {
	ends     func(in []float64) (lo, hi float64)
	discrete bool
}

var supports = map[string]support{
	"Normal": between(-inf, inf), "StudentsT": between(-inf, inf), "NoncentralT": between(-inf, inf),
	"Gamma": between(0, inf), "ChiSquared": between(0, inf), "NoncentralChiSquared": between(0, inf),
	"Beta": between(0, 1), "F": fSupport, "NoncentralF": between(0, inf),
	"Poisson": poissonSupport, "Binomial": binomialSupport, "NegativeBinomial": negativeBinomialSupport,
}

var (
	poissonSupport          = counts(at(1, 0))
	negativeBinomialSupport = counts(at(2, 1))

	fSupport = support{ends: func(in []float64) (lo, hi float64) {
		if in[1] == inf && in[2] == inf {
			return 1, 1
		}
		return 0, inf
	}}

	binomialSupport = support{discrete: true, ends: func(in []float64) (lo, hi float64) {
		n, p := in[1], in[2]
		switch p {
		case 0:
			return 0, 0
		case 1:
			return n, n
		}
		return 0, n
	}}
)

func between(lo, hi float64) support {
	return support{ends: func([]float64) (float64, float64) { return lo, hi }}
}

// counts is 0, 1, 2, ..., or 0 alone for degenerate parameters.
func counts(degenerate func(in []float64) bool) support {
	return support{discrete: true, ends: func(in []float64) (lo, hi float64) {
		if degenerate(in) {
			return 0, 0
		}
		return 0, inf
	}}
}

// zeroRule returns a method's rule, or nil if there is none.
func (s support) zeroRule(method string) zeroRule {
	if s.ends == nil {
		return nil
	}
	return map[string]zeroRule{
		"CDF": s.noneUpTo, "LogSurvival": s.noneUpTo,
		"Survival": s.noneAbove, "LogCDF": s.noneAbove,
		"Prob": s.noneAt, "LogProb": s.logProbIsZero,
		"Quantile": s.quantileIsZero(0), "InvSurvival": s.quantileIsZero(1),
		"InvLogCDF": s.quantileIsZero(-inf), "InvLogSurvival": s.quantileIsZero(0),
	}[method]
}

func (s support) noneUpTo(in []float64) bool {
	lo, _ := s.ends(in)
	return in[0] < lo || in[0] == lo && !s.discrete
}

func (s support) noneAbove(in []float64) bool {
	_, hi := s.ends(in)
	return in[0] >= hi
}

func (s support) noneAt(in []float64) bool {
	x := in[0]
	_, hi := s.ends(in)
	if s.discrete {
		return s.noneUpTo(in) || x > hi || x == inf || x != math.Floor(x)
	}
	return s.noneUpTo(in) || x >= hi
}

// A density may cross 1, but a count is certain only if it is the only one.
func (s support) logProbIsZero(in []float64) bool {
	lo, hi := s.ends(in)
	return !s.discrete || lo == hi
}

// quantileIsZero takes the probability, or the logarithm, that stands for the support's lower end.
func (s support) quantileIsZero(lowerEnd float64) zeroRule {
	return func(in []float64) bool {
		lo, _ := s.ends(in)
		return s.discrete || lo < 0 || in[0] == lowerEnd
	}
}

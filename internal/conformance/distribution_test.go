package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

// distributions lists those that the consistency checks run on. Each also gives its methods their profiles.
var distributions = []distribution{
	normal,
	incompleteGamma, gamma, chiSquared, poisson,
	incompleteBeta, beta, fisher, studentsT, binomial, negativeBinomial,
	noncentralChiSquared, noncentralF, noncentralT,
}

// A distribution says what the tests need to know of one. The catalogue says which methods it has.
type distribution struct {
	name     string
	fields   []field
	support  interval
	discrete bool

	// fineSteps says that a discrete tail's steps can be smaller than its error. Two tails
	// within the bound then have different quantiles, each exact for its own.
	fineSteps bool

	// quantileSlack, if not nil, replaces the condition number against the smaller tail.
	quantileSlack func(x float64, args []float64) float64

	// undefined, if not nil, picks the arguments that give NaN although each is allowed.
	undefined func(args []float64) bool

	// functions, if not nil, names the special functions that stand in for methods.
	// They take their variable last, and are NaN outside the support.
	functions map[string]string
}

// A field is a parameter of a distribution.
type field struct {
	draw   source
	allows func(float64) bool
}

func finite(draw source) field      { return field{draw, finiteLine.contains} }
func nonNegative(draw source) field { return field{draw, interval{0, math.MaxFloat64}.contains} }
func orLimit(draw source) field     { return field{draw, halfLine.contains} }
func orInfinite(draw source) field  { return field{draw, func(x float64) bool { return x > 0 }} }

func positive(draw source) field {
	return field{draw, interval{math.SmallestNonzeroFloat64, math.MaxFloat64}.contains}
}

// allowedBy returns a test of one argument for each field.
func allowedBy(fields []field) func(args []float64) bool {
	return func(args []float64) bool {
		return slices.EqualFunc(fields, args, func(f field, arg float64) bool { return f.allows(arg) })
	}
}

// A side is the methods of one tail.
type side struct {
	tail, logTail, quantile, logQuantile string
	slope                                float64 // of each of them
}

var (
	lower = side{"CDF", "LogCDF", "Quantile", "InvLogCDF", 1}
	upper = side{"Survival", "LogSurvival", "InvSurvival", "InvLogSurvival", -1}
	sides = []side{lower, upper}
)

func (s side) opposite() side {
	if s == lower {
		return upper
	}
	return lower
}

// nameOf returns a method's name in the catalogue.
func (d distribution) nameOf(method string) string {
	if d.functions != nil {
		return d.functions[method]
	}
	return d.name + "." + method
}

func (d distribution) has(method string) bool {
	_, ok := catalog.Lookup(d.nameOf(method))
	return ok
}

// variable returns the index of the point or the probability among a method's arguments.
func (d distribution) variable() int {
	if d.functions != nil {
		return len(d.fields)
	}
	return 0
}

// scalarAt evaluates a method in package scalar at x, with the parameters in args.
func (d distribution) scalarAt(method string, x float64, args []float64) float64 {
	f, _ := catalog.Lookup(d.nameOf(method))
	return f.Scalar(replaced(args, d.variable(), x)...)
}

// profiles returns the profile of each method, by its name in the catalogue.
func (d distribution) profiles() map[string]profile {
	all := make(map[string]profile)
	add := func(method string, p profile) {
		if d.has(method) {
			all[d.nameOf(method)] = p
		}
	}
	for _, s := range sides {
		add(s.tail, d.ofPoint(profile{results: unit, slope: s.slope}))
		add(s.logTail, d.ofPoint(profile{results: logOfUnit, slope: s.slope}))
		add(s.quantile, d.quantileProfile(s))
		add(s.logQuantile, d.logQuantileProfile(s))
	}
	if d.discrete {
		add("Prob", d.ofPoint(profile{results: unit}))
		add("LogProb", d.ofPoint(profile{results: logOfUnit}))
	} else {
		add("Prob", d.ofPoint(profile{results: halfLine}))
		add("LogProb", d.ofPoint(profile{results: wholeLine, slack: crossingSlack}))
	}
	return all
}

// withArgs completes the profile of a method whose variable has the given source and domain.
func (d distribution) withArgs(p profile, variable source, domain interval) profile {
	fields := slices.Insert(slices.Clone(d.fields), d.variable(), field{variable, domain.contains})
	for _, f := range fields {
		p.args = append(p.args, f.draw)
	}
	p.variable = d.variable()
	p.defined = func(args []float64) bool {
		return allowedBy(fields)(args) && (d.undefined == nil || !d.undefined(args))
	}
	return p
}

// ofPoint completes the profile of a method that takes a point. Half of the points are quantiles, as
// one drawn without regard to the parameters seldom lands where both tails are above zero.
func (d distribution) ofPoint(p profile) profile {
	domain, anywhere := wholeLine, point
	if d.functions != nil {
		domain = d.support
	}
	if d.discrete {
		anywhere = oneOf(point, floored(point))
	}
	p.place = func(r *rand.Rand, args []float64) float64 {
		if r.IntN(2) == 0 {
			return domain.nearest(args[d.variable()])
		}
		return d.scalarAt(sides[r.IntN(2)].quantile, probability(r), args)
	}
	return d.withArgs(p, anywhere, domain)
}

func (d distribution) quantileProfile(s side) profile {
	p := profile{results: d.support, slope: s.slope, slack: d.quantileSlack}
	if d.discrete {
		var tailErrors float64
		if tail, _ := catalog.Lookup(d.nameOf(s.tail)); d.fineSteps {
			tailErrors = 2 * tail.Bound
		}
		p.miss = d.miss(s.tail, tailErrors)
	} else if p.slack == nil {
		p.slack = func(_ float64, args []float64) float64 { return d.condition(s, args) }
	}
	return d.withArgs(p, probability, unit)
}

// miss is a profile's miss for the inverse of a tail, less the ULP that the tail's own errors explain.
func (d distribution) miss(tail string, tailErrors float64) func(k float64, args []float64) float64 {
	return func(k float64, args []float64) float64 {
		step := between(d.scalarAt(tail, wholeBefore(k), args), d.scalarAt(tail, k, args))
		target := args[d.variable()]
		return max(0, reference.Float64.Distance(step.nearest(target), target)-tailErrors)
	}
}

// condition returns a quantile's relative change for a relative change in the smaller tail.
// It takes a difference, as the special functions have no density. Where the quantile
// moves too far for that to be a derivative, as between two tiny shapes, the step shrinks.
func (d distribution) condition(s side, args []float64) float64 {
	tail := args[d.variable()]
	if tail > 0.5 {
		s, tail = s.opposite(), 1-tail
	}
	x := d.scalarAt(s.quantile, tail, args)
	for step := 0x1p-20; ; step *= 0x1p-10 {
		change := math.Abs(d.scalarAt(s.quantile, tail*(1-step), args)/x - 1)
		if !(change > 0x1p-6) || step == 0x1p-50 {
			return change / step
		}
	}
}

// wholeBefore returns the largest whole float64 below a whole k.
func wholeBefore(k float64) float64 { return min(k-1, math.Nextafter(k, -inf)) }

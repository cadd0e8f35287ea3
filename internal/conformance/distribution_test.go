package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/reference"
	"github.com/ogive-go/ogive/internal/random"
)

// distributions lists those that the consistency checks run on. Each also gives its methods their profiles.
var distributions = func() (all []distribution) {
	for _, d := range catalog.Distributions() {
		all = append(all, distributionOf(d))
	}
	return append(all, incompleteGamma, incompleteBeta)
}()

var (
	incompleteGamma = specialCasesOf("Gamma", nil)
	incompleteBeta  = specialCasesOf("Beta", func(args []float64) bool { return args[0] == args[1] && (args[0] == 0 || args[0] == inf) })
)

// A distribution is a type of the catalogue, or the special functions that stand in for its methods.
type distribution struct {
	*catalog.Distribution
	fields  []catalog.Arg
	support interval

	// undefined, if not nil, picks the arguments that give NaN although each is allowed.
	undefined func(args []float64) bool

	// functions, if not nil, names the special functions that stand in for methods.
	// They take their variable last, and are NaN outside the support.
	functions map[string]string
}

func distributionOf(d *catalog.Distribution) distribution {
	return distribution{Distribution: d, fields: d.Fields, support: interval{d.Support.Lo, d.Support.Hi}}
}

func named(name string) distribution {
	f, _ := catalog.Lookup(name + ".CDF")
	return distributionOf(f.Of)
}

func specialCasesOf(name string, undefined func(args []float64) bool) distribution {
	d := named(name)
	d.undefined, d.functions = undefined, make(map[string]string)
	for _, f := range related(catalog.SpecialCase) {
		if f.Of == d.Distribution {
			d.functions[f.Method], d.fields = f.Name, f.Args[:f.Variable()]
		}
	}
	return d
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
	return d.Name + "." + method
}

func (d distribution) has(method string) bool {
	_, ok := binding.Lookup(d.nameOf(method))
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
	f, _ := binding.Lookup(d.nameOf(method))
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
	if d.Discrete {
		add("Prob", d.ofPoint(profile{results: unit}))
		add("LogProb", d.ofPoint(profile{results: logOfUnit}))
	} else {
		add("Prob", d.ofPoint(profile{results: halfLine}))
		add("LogProb", d.ofPoint(profile{results: wholeLine, slack: crossingSlack}))
	}
	return all
}

func drawnWithin(domain interval, wide random.Source) catalog.Arg {
	return catalog.Arg{Domain: catalog.Domain{Min: domain.lo, Max: domain.hi}, Wide: wide}
}

// quantileSlack returns what replaces the condition number against the smaller tail, or nil.
func (d distribution) quantileSlack() func(x float64, args []float64) float64 {
	f, _ := catalog.Lookup(d.nameOf("Quantile"))
	return slacks[f.Conditioning]
}

// withArgs completes the profile of a method whose variable has the given source and domain.
func (d distribution) withArgs(p profile, variable random.Source, domain interval) profile {
	own := profileOfArgs(slices.Insert(slices.Clone(d.fields), d.variable(), drawnWithin(domain, variable)))
	p.args, p.variable = own.args, d.variable()
	p.defined = func(args []float64) bool {
		return own.defined(args) && (d.undefined == nil || !d.undefined(args))
	}
	return p
}

// ofPoint completes the profile of a method that takes a point. Half of the points are quantiles, as
// one drawn without regard to the parameters seldom lands where both tails are above zero.
func (d distribution) ofPoint(p profile) profile {
	domain, anywhere := wholeLine, random.Point
	if d.functions != nil {
		domain = d.support
	}
	if d.Discrete {
		anywhere = random.OneOf(random.Point, random.Floored(random.Point))
	}
	p.place = func(r *rand.Rand, args []float64) float64 {
		if r.IntN(2) == 0 {
			return domain.nearest(args[d.variable()])
		}
		return d.scalarAt(sides[r.IntN(2)].quantile, random.Probability(r), args)
	}
	return d.withArgs(p, anywhere, domain)
}

func (d distribution) quantileProfile(s side) profile {
	p := profile{results: d.support, slope: s.slope, slack: d.quantileSlack()}
	if d.Discrete {
		var tailErrors float64
		if tail, _ := binding.Lookup(d.nameOf(s.tail)); d.FineSteps {
			tailErrors = 2 * tail.Bound
		}
		p.miss = d.miss(s.tail, tailErrors)
	} else if p.slack == nil {
		p.slack = func(_ float64, args []float64) float64 { return d.condition(s, args) }
	}
	return d.withArgs(p, random.Probability, unit)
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

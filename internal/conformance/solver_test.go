package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/random"
	"github.com/ogive-go/ogive/scalar"
)

// A solver finds one of a distribution's values, which are its point and then its fields.
type solver struct {
	name    string
	d       distribution
	unknown int // the index among the values
	link    catalog.Link
}

var solvers = func() (all []solver) {
	for _, f := range related(catalog.Solver) {
		all = append(all, solver{f.Name, distributionOf(f.Of), f.Unknown, f.Link})
	}
	return all
}()

// searchLimits are where a search for a shape or a noncentrality ends.
var searchLimits = []float64{1e-300, 1e300, catalog.LargestLambda, catalog.LargestDelta}

// continuedTails gives the discrete distributions' CDF and survival function for real counts.
var continuedTails = map[string]func(v []float64) (p, q float64){
	"Poisson": func(v []float64) (p, q float64) {
		return scalar.Igamc(v[0]+1, v[1]), scalar.Igam(v[0]+1, v[1])
	},
	"Binomial": func(v []float64) (p, q float64) {
		if v[0] >= v[1] {
			return 1, 0
		}
		return scalar.Incbetc(v[0]+1, v[1]-v[0], v[2]), scalar.Incbet(v[0]+1, v[1]-v[0], v[2])
	},
	"NegativeBinomial": func(v []float64) (p, q float64) {
		return scalar.Incbet(v[1], v[0]+1, v[2]), scalar.Incbetc(v[1], v[0]+1, v[2])
	},
}

// fields describes the values. Counts are real.
func (s solver) fields() []catalog.Arg {
	fields := slices.Concat([]catalog.Arg{s.d.Point}, s.d.fields)
	if s.d.Discrete {
		fields[0] = drawnWithin(halfLine, random.OneOf(random.Shape, random.Trials))
	}
	for i := range fields {
		fields[i].Whole = false
	}
	return fields
}

func (s solver) profile() profile {
	p := profileOfArgs(catalog.Arrange(s.link, replaced(s.fields(), s.unknown, drawnWithin(unit, random.Probability))))
	p.results, p.solver = halfLine, &s
	switch unknown := s.fields()[s.unknown]; {
	case unknown.Admits(-1):
		p.results = wholeLine
	case !unknown.Admits(2):
		p.results = unit
	}
	return p
}

func (s solver) bound() float64 {
	f, _ := binding.Lookup(s.name)
	return f.Bound
}

// values returns the values that args gives, and the probability in place of the unknown.
func (s solver) values(args []float64) []float64 {
	values := make([]float64, len(args))
	for j, arg := range args {
		values[s.link.Order[j]] = arg
	}
	return values
}

func (s solver) tail(of side, values []float64) float64 {
	if !s.d.Discrete {
		return s.d.scalarAt(of.tail, values[0], values)
	}
	p, q := continuedTails[s.d.Name](values)
	if of == upper {
		return q
	}
	return p
}

// smallerTail returns the smaller tail that args asks for, and that tail as a function of the unknown.
func (s solver) smallerTail(args []float64) (target float64, at func(unknown float64) float64) {
	values, of := s.values(args), lower
	if target = values[s.unknown]; target > 0.5 {
		target, of = 1-target, upper
	}
	return target, func(unknown float64) float64 { return s.tail(of, replaced(values, s.unknown, unknown)) }
}

// problem draws arguments, and a value of the unknown that fits them but for the rounding of the probability.
func (s solver) problem(r *rand.Rand) (args []float64, answer float64) {
	for {
		var values []float64
		for _, f := range s.fields() {
			values = append(values, f.Wide(r))
		}
		values[0] = s.d.scalarAt("Quantile", random.Probability(r), values)
		if s.d.Discrete {
			values[0] += float64(r.IntN(8)) / 8
			if slices.Max(values) > 0x1p40 { // continuedTails would round k + 1 or n − k
				continue
			}
		}
		if p := s.tail(lower, values); 0 < p && p < 1 {
			return catalog.Arrange(s.link, replaced(values, s.unknown, p)), values[s.unknown]
		}
	}
}

// scale is the size in whose ULP a root is known: its own, unless it is part of a sum.
func (s solver) scale(root float64, args []float64) float64 {
	switch values := s.values(args); {
	case s.name == "Nrdtrimn":
		return math.Abs(root) + math.Abs(values[0])
	case s.name == "Bdtrik":
		return root + 1 + values[1]*values[2]
	case s.unknown == 0:
		return root + 1
	}
	return root
}

// condition returns the ULP by which a root moves for each ULP of the smaller
// tail. It is +Inf where the tail's own error hides its slope.
func (s solver) condition(root float64, args []float64) float64 {
	const step = 0x1p-20
	_, tail := s.smallerTail(args)
	change := distance(tail(root*(1-step)), tail(root))
	return max(1, step*0x1p53/max(0, change-2*s.bound()))
}

// isClear reports whether a search cannot miss a root for the error of the tail, or by ending just before it.
func (s solver) isClear(root float64, args []float64) bool {
	size := math.Abs(root)
	isLimit := func(limit float64) bool { return math.Abs(size/limit-1) < 0x1p-16 }
	return 1e-300 < size && size < 1e300 && !slices.ContainsFunc(searchLimits, isLimit) && s.condition(root, args) < inf
}

// disagreement measures two different results against each other, in the units of the bound.
func (s solver) disagreement(got, want float64, args []float64) float64 {
	if math.IsNaN(want) || math.Abs(got) > math.Abs(want) {
		got, want = want, got
	}
	if !math.IsNaN(got) {
		return math.Abs(got-want) / ulp(finiteLine.nearest(s.scale(want, args))) / s.condition(want, args)
	}
	if target, _ := s.smallerTail(args); target == 0 || s.isClear(want, args) {
		return inf
	}
	return 0
}

// miss returns the ULP by which the smaller tail fails to pass through its target within the bound of root.
func (s solver) miss(root float64, args []float64) float64 {
	target, tail := s.smallerTail(args)
	reach, here := 2*s.bound()*ulp(s.scale(root, args)), tail(root)
	passed := interval{here, here}
	for _, end := range []float64{root - reach, root + reach} {
		if there := tail(s.profile().results.nearest(end)); !math.IsNaN(there) {
			passed = interval{min(passed.lo, there), max(passed.hi, there)}
		}
	}
	return distance(passed.nearest(target), target)
}

// A solver must find a root where there is one, and none smaller than that from which the probability came.
// The bound on the root is worth two on the tail, whose ULP may be the finer, and the tail has its own.
func TestSolversLeadBack(t *testing.T) {
	for _, s := range solvers {
		f, r := lookup(t, s.name), rand.New(rand.NewPCG(11, 12))
		in, answers := draw(f, s.profile().args...), make([]float64, sampleSize(f))
		for i := 0; i < len(answers); {
			args, answer := s.problem(r)
			// Near 1, rounding may take the probability beyond all that the CDF reaches.
			if target, tail := s.smallerTail(args); math.Abs(tail(answer)/target-1) < 0x1p-40 && s.isClear(answer, args) {
				setRow(in, i, args)
				answers[i] = answer
				i++
			}
		}
		eachSubject(t, f, func(t *testing.T, subject subject) {
			for i, root := range subject.eval(in...) {
				args, answer := rowOf(in, i), answers[i]
				require.False(t, math.IsNaN(root), "%v has no root, but came from %v", args, answer)
				require.LessOrEqual(t, s.miss(root, args), 3*f.Bound, "%v gives %v, but came from %v", args, root, answer)
				require.GreaterOrEqual(t, root, answer-0x1p-12*math.Abs(s.scale(answer, args)), "%v has a larger root", args)
			}
		})
	}
}

func TestSolversKnownValues(t *testing.T) {
	eachSubject(t, lookup(t, "Nbdtrik"), func(t *testing.T, s subject) {
		assert.LessOrEqual(t, distance(s.at(0.9375, 2, 0.5), 5), s.Bound)
		assert.InDelta(t, 4.8004284719, s.at(0.6, 5, 0.5), 5e-11)
	})
}

func TestTheCentralCDFGivesNoNoncentrality(t *testing.T) {
	eachSubject(t, lookup(t, "Chndtrinc"), func(t *testing.T, s subject) {
		for _, x := range []float64{0.01, 1, 2.5, 6} {
			assert.Zero(t, s.at(x, 3, s.sibling(t, "Chdtr").at(3, x)), "Chndtrinc at %v", x)
			assert.Zero(t, s.sibling(t, "Ncfdtrinc").at(3, 7, s.sibling(t, "Fdtr").at(3, 7, x), x), "Ncfdtrinc at %v", x)
		}
	})
}

// The tail of F with an infinite denominator is a χ² tail, and with an infinite numerator its mirror image.
func TestSolversTakeInfiniteDegrees(t *testing.T) {
	const df, f, nc = 6, 2.25, 3
	scalarOf := func(name string, args ...float64) float64 { return lookup(t, name).Scalar(args...) }
	for _, c := range []struct {
		name string
		args []float64
		want float64
	}{
		{"Fdtridfn", []float64{scalarOf("Chdtr", df, df*f), inf, f}, df},
		{"Fdtridfd", []float64{inf, scalarOf("Chdtrc", df, df/f), f}, df},
		{"Ncfdtridfn", []float64{scalarOf("Chndtr", df*f, df, nc), inf, nc, f}, df},
		{"Ncfdtrinc", []float64{df, inf, scalarOf("Chndtr", df*f, df, nc), f}, nc},
	} {
		eachSubject(t, lookup(t, c.name), func(t *testing.T, s subject) { assert.InEpsilon(t, c.want, s.at(c.args...), 1e-13) })
	}
}

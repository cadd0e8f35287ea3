package conformance_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/random"
)

// A profile says what the property tests need to know of a function.
// A float32 function has the profile of its float64 namesake.
type profile struct {
	args     []random.Source
	results  interval
	variable int     // the index of the argument that is no parameter
	slope    float64 // the sign of the derivative in the variable, or 0 if that varies

	// defined reports whether the result is a number.
	defined func(args []float64) bool

	// The rest may be nil.

	// place draws the variable again, to suit the other arguments.
	place func(r *rand.Rand, args []float64) float64
	// slack is the condition number that multiplies the bound.
	slack func(result float64, args []float64) float64
	// miss is for a discrete quantile, whose error is that of the tail behind it: how many
	// ULP the probability must move for k to be its quantile in package scalar.
	miss func(k float64, args []float64) float64
	// solver is for a parameter solver, which draws whole rows and compares roots in its own way.
	solver *solver
}

var profiles = func() map[string]profile {
	all := make(map[string]profile)
	for _, f := range binding.All() {
		p := profileOfArgs(f.Args)
		p.results, p.variable, p.slope, p.slack = interval{f.Results.Lo, f.Results.Hi}, f.Variable(), f.Slope, slacks[f.Conditioning]
		p.place = placers[strings.TrimPrefix(f.Name, "Log")]
		all[f.Name] = p
	}
	// Distributions and solvers know more of their functions.
	for _, d := range distributions {
		maps.Copy(all, d.profiles())
	}
	for _, s := range solvers {
		all[s.name] = s.profile()
	}
	for _, f := range binding.All() {
		p := all[f.Name]
		isEachAllowed := p.defined
		p.defined = func(args []float64) bool { return isEachAllowed(args) && f.Joint.Admits(args) }
		all[f.Name] = p
	}
	return all
}()

var placers = map[string]func(r *rand.Rand, args []float64) float64{
	"Smirnov": placeSmirnov, "FisherExact": placeInTable, "BinomialTest": placeInTrials,
}

// profileOfArgs returns as much of a profile as the arguments' own entries give.
func profileOfArgs(args []catalog.Arg) profile {
	p := profile{defined: func(values []float64) bool { return slices.EqualFunc(args, values, catalog.Arg.Admits) }}
	for _, arg := range args {
		p.args = append(p.args, arg.Wide)
	}
	return p
}

// slacks has the factors that need no distribution.
var slacks = map[catalog.Conditioning]func(result float64, args []float64) float64{
	catalog.Crossing:       crossingSlack,
	catalog.ByConditionInP: smirnoviSlack,
	catalog.ByShift:        func(x float64, args []float64) float64 { return math.Abs(1 - args[1]/x) },
	catalog.CrossingBelowZero: func(result float64, args []float64) float64 {
		if args[0] < 0 {
			return crossingSlack(result, args)
		}
		return 1
	},
}

func float64Name(f binding.Function) string { return strings.TrimSuffix(f.Name, "32") }

func profileOf(t *testing.T, f binding.Function) profile {
	t.Helper()
	p, ok := profiles[float64Name(f)]
	require.True(t, ok, "%s has no profile", f.Name)
	return p
}

// drawn keeps each function's arguments, as placing them takes longer than most tests.
var drawn = map[string][][]float64{}

// draw returns seeded columns of arguments for f. The caller must not change them.
func (p profile) draw(f binding.Function) [][]float64 {
	if columns, ok := drawn[f.Name]; ok {
		return columns
	}
	columns, r := draw(f, p.args...), rand.New(rand.NewPCG(5, 6))
	for i := range columns[0] {
		for !f.Joint.Admits(rowOf(columns, i)) {
			for j, next := range p.args {
				columns[j][i] = next(r)
			}
		}
		switch {
		case p.place != nil:
			columns[p.variable][i] = p.place(r, rowOf(columns, i))
		case p.solver != nil && i%4 != 0: // arguments drawn apart seldom have a root
			args, _ := p.solver.problem(r)
			setRow(columns, i, args)
		}
	}
	drawn[f.Name] = columns
	return columns
}

func (p profile) isWhole() bool { return p.miss != nil }

func (p profile) slackAt(result float64, args []float64) float64 {
	if p.slack != nil {
		if slack := p.slack(result, args); slack > 1 {
			return slack
		}
	}
	return 1
}

// disagreement measures two results of f against each other, in the units of its bound.
func (p profile) disagreement(f binding.Function, got, want float64, args []float64) float64 {
	if math.IsInf(got, 0) != math.IsInf(want, 0) {
		// Near overflow, two results within the bound may fall on either side of it.
		got, want = finiteLine.nearest(got), finiteLine.nearest(want)
	}
	distance := formatOf(f).Distance(got, want)
	switch {
	case distance != 0 && p.solver != nil:
		return p.solver.disagreement(got, want, args)
	case distance == 0 || math.IsNaN(got) || math.IsNaN(want):
		return distance
	case p.isWhole():
		return p.miss(got, args)
	default:
		return distance / p.slackAt(want, args)
	}
}

// An interval includes its ends.
type interval struct{ lo, hi float64 }

var (
	inf        = math.Inf(1)
	wholeLine  = interval{-inf, inf}
	finiteLine = interval{-math.MaxFloat64, math.MaxFloat64}
	halfLine   = interval{0, inf}
	unit       = interval{0, 1}
	logOfUnit  = interval{-inf, 0}
)

func (v interval) contains(x float64) bool   { return v.lo <= x && x <= v.hi }
func (v interval) nearest(x float64) float64 { return max(v.lo, min(x, v.hi)) }

func between(a, b float64) interval { return interval{min(a, b), max(a, b)} }

// crossingSlack measures in absolute terms a result that passes through zero.
func crossingSlack(result float64, _ []float64) float64 { return 1 / math.Abs(result) }

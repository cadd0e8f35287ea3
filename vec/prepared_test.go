package vec_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
	"github.com/ogive-go/ogive/vec"
)

// A fixedDistribution has one value for each parameter.
type fixedDistribution struct {
	name       string
	parameters []float64
	lo, hi     float64 // its bulk, and a little more
}

func (d fixedDistribution) String() string { return fmt.Sprint(d.name, d.parameters) }

func (d fixedDistribution) prepare() *vec.Prepared {
	return conformance.Prepare(d.name, d.parameters...)
}

// tableKinds has a distribution for each way in which a table is laid out.
var tableKinds = []fixedDistribution{
	{"StudentsT", []float64{7.5}, -9, 9},  // on both sides of 0
	{"Beta", []float64{2.5, 0.7}, 0, 1},   // folded at 1/2
	{"Poisson", []float64{30}, -1, 70},    // counts and steps
	{"Gamma", []float64{0.002, 1}, 0, 12}, // with much left out
	{"Normal", []float64{1, 2}, -9, 9},    // no table
}

var everyFamily = slices.Concat(tableKinds, []fixedDistribution{
	{"Gamma", []float64{2.5, 3}, 0, 8},
	{"ChiSquared", []float64{1}, 0, 30},
	{"F", []float64{5, 33}, 0, 15},
	{"Binomial", []float64{1000, 0.3}, 220, 380},
	{"NegativeBinomial", []float64{4.5, 0.1}, 0, 200},
	{"NegativeBinomialMean", []float64{4.5, 40}, 0, 200},
	{"Hypergeometric", []float64{20000, 300, 1500}, 0, 60},
	{"NoncentralChiSquared", []float64{4, 10}, 0, 70},
	{"NoncentralF", []float64{5, 33, 3}, 0, 20},
	{"NoncentralT", []float64{12, 1.5}, -4, 14},
})

// affordableFamilies leaves out most with -short, as an emulator is slow to build tables.
func affordableFamilies() []fixedDistribution {
	if testing.Short() {
		return tableKinds
	}
	return everyFamily
}

var preparedMethods = slices.Sorted(maps.Keys(conformance.PreparedMethods))

// subject prepares d anew, so that the active path builds the method's table.
func (d fixedDistribution) subject(method string) subject[float64] {
	arg, cost := catalog.Arg{Name: "x", Usual: catalog.Interval{Lo: d.lo, Hi: d.hi}}, catalog.Series
	if name, ok := map[string]string{"Quantile": "prob", "InvSurvival": "q"}[method]; ok {
		arg, cost = catalog.Arg{Name: name, Usual: catalog.Interval{Lo: 0, Hi: 1}}, catalog.Inverse
	}
	p, evaluate := d.prepare(), conformance.PreparedMethods[method]
	return subject64(binding.Function{
		Function: catalog.Function{Name: "Prepared." + method, Args: []catalog.Arg{arg}, Cost: cost},
		Vec:      func(dst []float64, in ...[]float64) []float64 { return evaluate(p, dst, in[0]) },
	})
}

func eachPrepared(t *testing.T, among []fixedDistribution, methods []string, test func(*testing.T, subject[float64])) {
	for _, d := range among {
		for _, method := range methods {
			t.Run(d.String()+"."+method, func(t *testing.T) { test(t, d.subject(method)) })
		}
	}
}

// eachPathAndTable runs the tests in turn on each kind of table. A tail's table is like its logarithm's.
func eachPathAndTable(t *testing.T, tests ...func(*testing.T, subject[float64])) {
	eachPrepared(t, tableKinds, []string{"CDF", "InvSurvival"}, func(t *testing.T, s subject[float64]) {
		s.call(nil, vec.Const(0.5)) // the fastest path builds the table
		pathtest.Each(t, func(t *testing.T) {
			for _, test := range tests {
				test(t, s)
			}
		})
	})
}

func TestPreparedSliceRules(t *testing.T) {
	eachPathAndTable(t, returnsDst, inPlace)
	eachPrepared(t, tableKinds[:1], preparedMethods, wrongLengths)
	eachPrepared(t, tableKinds[:1], preparedMethods, partialOverlap)
}

// AllocsPerRun leaves out the first call, which builds the table.
func TestPreparedAllocatesOnlyOnce(t *testing.T) {
	skipIfPoolsDropItems(t)
	eachPathAndTable(t, noAllocations)
	for _, d := range affordableFamilies() {
		p, dst, src := d.prepare(), make([]float64, 100), rand.NewPCG(1, 2)
		assert.Zero(t, testing.AllocsPerRun(3, func() { p.Rand(dst, src) }), "Rand of %v", d)
	}
}

func TestPrepareNeedsOneValueForEachField(t *testing.T) {
	for _, d := range everyFamily {
		f, _ := binding.Lookup(d.name + ".CDF")
		for i, field := range f.Args[1:] {
			for complaint, wrong := range map[string][]float64{"is missing": nil, "has length 0": {}, "has length 2": {1, 1}} {
				fields := conformance.Consts(d.parameters...)
				fields[i] = wrong
				s := subject64(binding.Function{Function: catalog.Function{Name: d.name + ".Prepare"}, Vec: func([]float64, ...[]float64) []float64 {
					binding.Prepare(d.name, fields...)
					return nil
				}})
				requirePanic(t, s, nil, nil, "%s %s", field.Name, complaint)
			}
		}
	}
}

func TestEveryDistributionIsTestedPrepared(t *testing.T) {
	for _, want := range catalog.Distributions() {
		assert.True(t, slices.ContainsFunc(everyFamily, func(d fixedDistribution) bool { return d.name == want.Name }), want.Name)
	}
}

func TestPrepareKeepsNoReferenceToItsFields(t *testing.T) {
	nu, x := []float64{3}, []float64{-1e9, 1.5}
	p := vec.StudentsT{Nu: nu}.Prepare()
	nu[0] = 50
	assert.Equal(t, vec.StudentsT{Nu: vec.Const(3)}.Prepare().CDF(nil, x), p.CDF(nil, x))
}

func TestPreparedWithBadParametersGivesNaN(t *testing.T) {
	bad := map[string]*vec.Prepared{"the zero value": new(vec.Prepared)}
	for _, d := range everyFamily {
		for i := range d.parameters {
			for _, value := range []float64{math.NaN(), math.Inf(-1)} {
				broken := fixedDistribution{name: d.name, parameters: slices.Clone(d.parameters)}
				broken.parameters[i] = value
				bad[broken.String()] = broken.prepare()
			}
		}
	}
	nans := slices.Repeat([]float64{math.NaN()}, len(specialValues))
	for name, p := range bad {
		for method, evaluate := range conformance.PreparedMethods {
			requireSameBits(t, nans, evaluate(p, nil, specialValues), [][]float64{specialValues}, "%s of %s", method, name)
		}
		requireSameBits(t, nans, p.Rand(canaries[float64](len(nans)), rand.NewPCG(1, 2)), nil, "Rand of %s", name)
	}
}

func TestPreparedConcurrentFirstCalls(t *testing.T) {
	const goroutinesEach = 3
	for _, d := range tableKinds {
		shared, start := d.prepare(), make(chan struct{})
		var calling sync.WaitGroup
		for _, method := range preparedMethods {
			alone := d.subject(method)
			in := alone.draw(200, usual)
			want := alone.call(nil, in...)
			for range goroutinesEach {
				calling.Add(1)
				go func() {
					defer calling.Done()
					<-start
					assert.Equal(t, want, conformance.PreparedMethods[method](shared, nil, in[0]), "%s of %v", method, d)
				}()
			}
		}
		close(start)
		calling.Wait()
	}
}

// The tests of package table go through many more parameters. This one counts all that stays on the heap.
func TestPreparedMethodKeepsAtMost512KB(t *testing.T) {
	liveBytes := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // the second frees the room that calls borrow from a pool
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	for _, d := range []fixedDistribution{
		{name: "Poisson", parameters: []float64{7.9e6}},
		{name: "Poisson", parameters: []float64{1e15}},
		{name: "StudentsT", parameters: []float64{0.1}},
	} {
		for _, method := range []string{"LogCDF", "Quantile"} {
			before := liveBytes()
			p := d.prepare()
			conformance.PreparedMethods[method](p, nil, vec.Const(0.3))
			require.LessOrEqual(t, liveBytes()-before, 512_000, "%s of %v", method, d)
			runtime.KeepAlive(p)
		}
	}
}

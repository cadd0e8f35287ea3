package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/random"
)

// maxArity is the most arguments that a function takes.
const maxArity = 4

// FuzzBitPatterns gives the same raw arguments to every function, in package scalar and on every path:
//
//	go test ./internal/conformance -run '^$' -fuzz BitPatterns
//
// It needs no clock to check termination, as the fuzzer reports an input that hangs.
func FuzzBitPatterns(f *testing.F) {
	// A costly function takes only some of the seeds, but every other input.
	seedNumbers := make(map[[maxArity]uint64]int)
	for i, seed := range fuzzSeeds() {
		seedNumbers[seed] = i
		f.Add(seed[0], seed[1], seed[2], seed[3])
	}
	functions, strides := distinctFunctions(), make(map[string]int)
	for _, f := range binding.All() {
		strides[f.Name] = max(1, thinning(f)/4)
	}
	f.Fuzz(func(t *testing.T, a, b, c, d uint64) {
		start := ogive.Active()
		defer func() { require.NoError(t, ogive.Use(start)) }()

		var in [][]float64
		for _, bits := range [maxArity]uint64{a, b, c, d} {
			in = append(in, []float64{math.Float64frombits(bits)})
		}
		seedNumber := seedNumbers[[maxArity]uint64{a, b, c, d}]
		for _, f := range functions {
			if seedNumber%strides[f.Name] == 0 {
				checkAgainstScalar(t, f, in[:len(f.Args)])
			}
		}
		for _, c := range classics {
			if seedNumber%strides[c.Name] == 0 {
				checkAgainstMethod(t, c, in[:len(c.Order)])
			}
		}
	})
}

var classics = related(catalog.Classic)

// fuzzSeeds mixes awkward values, everyday ones and raw bits. An argument is often a neighbour of the
// last one, since that is where a distribution with a huge parameter has all of its mass.
func fuzzSeeds() [][maxArity]uint64 {
	n := 2000
	if testing.Short() {
		n = 100
	}
	r := rand.New(rand.NewPCG(9, 10))
	anyAwkward := random.Among(awkward...)
	value := random.OneOf(anyAwkward, anyAwkward, random.AnyPositive, random.Point, random.Probability, random.Shape, random.RoundShape)
	seeds := make([][maxArity]uint64, n+n/10)
	for i := range seeds {
		for j := range seeds[i] {
			switch kind := r.IntN(8); {
			case kind == 0:
				seeds[i][j] = r.Uint64()
			case kind == 1 && j > 0:
				seeds[i][j] = seeds[i][j-1] + r.Uint64N(5) - 2
			default:
				seeds[i][j] = math.Float64bits(value(r))
			}
		}
		if i >= n { // few of the others start with the logarithm of a probability
			seeds[i][0] = math.Float64bits(random.LogProbability(r))
		}
	}
	return seeds
}

// checkAgainstScalar takes columns of one element.
func checkAgainstScalar(t *testing.T, f binding.Function, in [][]float64) {
	if f.Vec32 != nil {
		in = [][]float64{convert[float64](convert[float32](in[0]))}
	}
	p, args := profileOf(t, f), rowOf(in, 0)
	want := lookup(t, float64Name(f)).Scalar(args...)
	if !p.admits(want, args) {
		t.Errorf("scalar: %s%v = %v is out of range", f.Name, args, want)
	}
	for _, path := range ogive.Available() {
		require.NoError(t, ogive.Use(path))
		got := subject{f, false}.eval(in...)[0]
		if !p.admits(got, args) {
			t.Errorf("%v: %s%v = %v is out of range", path, f.Name, args, got)
		} else if !(p.disagreement(f, got, want, args) <= allowedFromScalar(f)) {
			t.Errorf("%v: %s%v = %v, but scalar gives %v", path, f.Name, args, got, want)
		}
	}
}

func checkAgainstMethod(t *testing.T, f binding.Function, in [][]float64) {
	for _, s := range []subject{{f, true}, {f, false}} {
		if got, want := s.eval(catalog.Arrange(f.Link, in)...)[0], s.sibling(t, f.MethodName()).eval(in...)[0]; !sameBits(got, want) {
			t.Errorf("%s gives %v, but %s%v = %v", f.Name, got, f.MethodName(), rowOf(in, 0), want)
		}
	}
}

// admits reports whether a result is in the function's range, and NaN where it should be.
func (p profile) admits(result float64, args []float64) bool {
	switch {
	case slices.ContainsFunc(args, math.IsNaN) || !p.defined(args):
		return math.IsNaN(result)
	case math.IsNaN(result):
		return p.solver != nil
	default:
		return p.results.contains(result) && (!p.isWhole() || result == math.Floor(result))
	}
}

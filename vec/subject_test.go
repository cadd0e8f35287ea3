package vec_test

import (
	"hash/fnv"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
)

type float interface{ float32 | float64 }

// A subject is a function of the catalogue, with one signature for both
// precisions and a source of inputs that is seeded by its name.
type subject[T float] struct {
	binding.Function
	call func(dst []T, in ...[]T) []T
	rng  *rand.Rand
}

func subject64(f binding.Function) subject[float64] {
	return subject[float64]{f, f.Vec, seededBy(f.Name)}
}

func subject32(f binding.Function) subject[float32] {
	call := func(dst []float32, in ...[]float32) []float32 { return f.Vec32(dst, in[0]) }
	return subject[float32]{f, call, seededBy(f.Name)}
}

func seededBy(name string) *rand.Rand {
	seed := fnv.New64a()
	seed.Write([]byte(name))
	return rand.New(rand.NewPCG(seed.Sum64(), 0))
}

// eachFunction runs a subtest for each function of the catalogue. Go cannot
// pass a generic function as such, so callers name the same one twice.
func eachFunction(t *testing.T, test64 func(*testing.T, subject[float64]), test32 func(*testing.T, subject[float32])) {
	for _, f := range binding.All() {
		t.Run(f.Name, func(t *testing.T) {
			if f.Vec32 == nil {
				test64(t, subject64(f))
			} else {
				test32(t, subject32(f))
			}
		})
	}
}

// eachPathAndFunction runs the functions in parallel, on one path after another.
func eachPathAndFunction(t *testing.T, test64 func(*testing.T, subject[float64]), test32 func(*testing.T, subject[float32])) {
	pathtest.Each(t, func(t *testing.T) { eachFunction(t, inParallel(test64), inParallel(test32)) })
}

func inParallel[T float](test func(*testing.T, subject[T])) func(*testing.T, subject[T]) {
	return func(t *testing.T, s subject[T]) {
		t.Parallel()
		test(t, s)
	}
}

// skipIfClassic is for tests of the work behind the checks of the arguments. A classic
// name shares that with its method, to which internal/conformance holds it bit for bit.
func (s subject[T]) skipIfClassic(t *testing.T) {
	if s.Relation == catalog.Classic {
		t.Skip("covered by", s.MethodName())
	}
}

// A distribution draws one value of an argument. It must draw the same on every
// architecture: hence no math.Exp, and float64() around a product that is added.
type distribution[T float] func(rng *rand.Rand, arg catalog.Arg) T

func usual[T float](rng *rand.Rand, arg catalog.Arg) T {
	return fitting[T](arg, arg.Usual.Lo+float64(rng.Float64()*(arg.Usual.Hi-arg.Usual.Lo)))
}

// fitting rounds v down if the argument must be whole.
func fitting[T float](arg catalog.Arg, v float64) T {
	if arg.Whole {
		v = math.Floor(v)
	}
	return T(v)
}

func randomBits[T float](rng *rand.Rand, _ catalog.Arg) T {
	if _, single := any(T(0)).(float32); single {
		return T(math.Float32frombits(rng.Uint32()))
	}
	return T(math.Float64frombits(rng.Uint64()))
}

// nearAnEnd reaches the tails of the functions of a probability.
func nearAnEnd[T float](rng *rand.Rand, arg catalog.Arg) T {
	gap := math.Ldexp(rng.Float64(), -int(rng.Uint64()%64))
	if rng.Uint64()%2 == 0 {
		return fitting[T](arg, arg.Usual.Lo+gap)
	}
	return fitting[T](arg, arg.Usual.Hi-gap)
}

var specialValues = []float64{
	math.NaN(), math.Inf(1), math.Inf(-1), 0, math.Copysign(0, -1), 0.5, 1, -1, 2,
	math.MaxFloat32, -math.MaxFloat32, math.SmallestNonzeroFloat32,
	math.MaxFloat64, -math.MaxFloat64, math.SmallestNonzeroFloat64, -math.SmallestNonzeroFloat64,
}

func special[T float](rng *rand.Rand, _ catalog.Arg) T {
	return T(specialValues[rng.Uint64()%uint64(len(specialValues))])
}

// mixed puts values of all kinds side by side.
func mixed[T float](rng *rand.Rand, arg catalog.Arg) T {
	switch rng.Uint64() % 8 {
	case 0:
		return special[T](rng, arg)
	case 1:
		return randomBits[T](rng, arg)
	case 2:
		return nearAnEnd[T](rng, arg)
	}
	return usual[T](rng, arg)
}

// draw returns n values for each argument.
func (s subject[T]) draw(n int, from distribution[T]) [][]T {
	in := make([][]T, len(s.Args))
	for a, arg := range s.Args {
		in[a] = make([]T, n)
		for i := range n {
			in[a][i] = from(s.rng, arg)
		}
	}
	return in
}

// window returns elements [lo, hi) of each input but those that are broadcast.
func window[T float](in [][]T, lo, hi int) [][]T {
	out := slices.Clone(in)
	for a := range in {
		if len(in[a]) != 1 {
			out[a] = in[a][lo:hi]
		}
	}
	return out
}

// broadcast cuts each input whose bit is set in mask down to its first element.
func broadcast[T float](in [][]T, mask int) [][]T {
	out := slices.Clone(in)
	for a := range in {
		if mask>>a&1 == 1 {
			out[a] = in[a][:1]
		}
	}
	return out
}

// expand returns a copy of the inputs in which all have length n.
func expand[T float](in [][]T, n int) [][]T {
	out := make([][]T, len(in))
	for a := range in {
		out[a] = slices.Repeat(in[a], n/len(in[a]))
	}
	return out
}

// canary is a value that shows where nothing was written.
const canary = -12345.5

func canaries[T float](n int) []T { return slices.Repeat([]T{canary}, n) }

// bits identifies a value exactly, except that all NaNs are one.
func bits[T float](v T) uint64 {
	if math.IsNaN(float64(v)) {
		return math.MaxUint64
	}
	return math.Float64bits(float64(v))
}

// requireSameBits reports the first element at which got differs from want,
// with its inputs.
func requireSameBits[T float](t *testing.T, want, got []T, in [][]T, context ...any) {
	if slices.EqualFunc(want, got, func(a, b T) bool { return bits(a) == bits(b) }) {
		return
	}
	t.Helper()
	require.Equal(t, len(want), len(got), context...)
	i := 0
	for bits(want[i]) == bits(got[i]) {
		i++
	}
	t.Logf("element %d of %d, inputs %v: got %v, want %v", i, len(want), window(in, i, i+1), got[i], want[i])
	require.Fail(t, "different bits", context...)
}

// thinning is the number by which a sample shrinks for the function's cost, and
// for -short, which is for emulators and the race detector.
func (s subject[T]) thinning() int {
	cost := int(s.Cost)
	if testing.Short() {
		return 20 * cost
	}
	return cost
}

// samples returns n for a cheap function, and fewer for a costly one.
func (s subject[T]) samples(n int) int { return max(2, n/s.thinning()) }

// some returns the numbers from lo to hi, or for a costly function a seeded choice of them.
func (s subject[T]) some(lo, hi int) []int {
	count := hi - lo + 1
	chosen := s.rng.Perm(count)[:min(count, s.samples(4*count))]
	for i := range chosen {
		chosen[i] += lo
	}
	return chosen
}

// span returns a length n that is meant to fill a kernel's main loop. With -short a
// search takes little more than a vector, as one element of it runs many kernels.
func (s subject[T]) span(n int) int {
	if testing.Short() && s.Cost >= catalog.Search {
		return min(n, 9)
	}
	return n
}

// masks returns some of the non-empty sets of arguments, as bits.
func (s subject[T]) masks() []int { return s.some(1, 1<<len(s.Args)-1) }

// long returns a length like n that thinning leaves above one block, unless with -short.
func (s subject[T]) long(n int) int {
	if testing.Short() {
		return s.samples(n)
	}
	return max(s.samples(n), longestBlock+50)
}

// longestBlock is as many elements as a function of several kernels takes at a time, but in a very long call.
const longestBlock = 960

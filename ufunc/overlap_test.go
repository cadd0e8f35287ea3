package ufunc

import (
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAnyOverlapIsAsIfTheInputsWereReadFirst(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 1))
	for i := range trials(600) {
		shape := randomShape(r, 20000)
		out, longest := randomLayout(r, shape)
		arrays := []Array{out, out, out, out} // those that stay are in place or shifted
		for k := range arrays {
			if k > 0 && r.IntN(2) == 0 {
				var length int
				arrays[k], length = randomLayout(r, narrowed(r, shape))
				longest = max(longest, length)
			}
			arrays[k].Offset += r.IntN(4)
		}
		buffer := Of(uniform(r, longest+3, 0.5, 2))
		if i%3 == 0 {
			buffer = Of(converted[float32](buffer.Float64))
		}
		for k := range arrays {
			arrays[k].Float64, arrays[k].Float32 = buffer.Float64, buffer.Float32
		}
		requireAsVec(t, lookup(t, "Cdfn"), arrays[0], arrays[1:]...)
	}
}

func TestOverlapBetweenSlicesAndBetweenTypes(t *testing.T) {
	const n = 3 * formulaBatch
	r := rand.New(rand.NewPCG(2, 2))
	f, data := lookup(t, "Erf"), uniform(r, n, 0.5, 2)
	requireAsVec(t, f, Of(data[1:]), Of(data[:n-1]))
	requireAsVec(t, f, Of(data[:n-1]), Of(data[1:]))

	halves := unsafe.Slice((*float32)(unsafe.Pointer(&data[0])), 2*n)
	requireAsVec(t, f, Of(halves[n:]), Of(data))
	copy(halves, converted[float32](uniform(r, n, 0.5, 2)))
	requireAsVec(t, f, Of(data), Of(halves[:n]))
}

func TestOnlyWhatMustBeIsCopied(t *testing.T) {
	const n = 100
	type ints = []int
	buffer := make([]float64, n*n)
	view := func(offset int, shape, strides []int) Array {
		return Array{Float64: buffer, Offset: offset, Shape: shape, Strides: strides}
	}
	whole, half := view(0, ints{n, n}, nil), ints{n, n / 2}
	for name, c := range map[string]struct {
		out, in Array
		copied  int
		ordered bool
	}{
		"in place":       {whole, view(0, ints{n, n}, ints{n, 1}), 0, false},
		"two columns":    {view(0, ints{n}, ints{n}), view(1, ints{n}, ints{n}), 0, false},
		"left and right": {view(0, half, ints{n, 1}), view(n-1, half, ints{n, -1}), 0, false},
		"odd and even":   {view(0, ints{1000}, ints{4}), view(1, ints{1000}, ints{6}), 0, false},
		"shifted up":     {view(1, half, ints{n, 1}), view(0, half, ints{n, 1}), 0, true},
		"shifted down":   {view(0, half, ints{n, 1}), view(1, half, ints{n, 1}), 0, true},
		"one element":    {whole, view(5, nil, nil), 1, false},
		"one row":        {whole, view(n, ints{n}, nil), n, false},
		"transposed":     {whole, view(0, ints{n, n}, ints{1, n}), n * n, false},
	} {
		var p plan
		p.lay(lookup(t, "Erf").entry.Args, &c.out, []Array{c.in}, false)
		copied := 0
		if &p.in[0].wide[0] != &buffer[0] {
			copied = len(p.in[0].wide)
		}
		assert.Equal(t, c.copied, copied, name)
		assert.Equal(t, c.ordered, p.ordered, name)
	}
}

// tangled returns an array of either type, with arbitrary small strides.
func tangled(r *rand.Rand, buffer []float64) Array {
	a := Array{Float64: buffer, Offset: len(buffer)/2 + r.IntN(20)}
	if r.IntN(3) == 0 {
		a = Array{Float32: unsafe.Slice((*float32)(unsafe.Pointer(&buffer[0])), 2*len(buffer)), Offset: len(buffer) + r.IntN(40)}
	}
	for range 1 + r.IntN(3) {
		a.Shape, a.Strides = append(a.Shape, 1+r.IntN(4)), append(a.Strides, r.IntN(25)-12)
	}
	return a
}

func TestOverlapIsFoundExactly(t *testing.T) {
	r, buffer := rand.New(rand.NewPCG(2, 3)), make([]float64, 400)
	// describe returns a's view, and the 4-byte words that it covers.
	describe := func(a Array) (*view, []int) {
		v := &view{wide: a.Float64, narrow: a.Float32, origin: a.Offset}
		for k, length := range a.Shape {
			v.extend(axis{length, a.Strides[k]})
		}
		var words []int
		for _, p := range positions(a, a.Shape) {
			for half := range v.width() / 4 {
				words = append(words, p*v.width()/4+half)
			}
		}
		return v, words
	}
	for range trials(10000) {
		a, b := tangled(r, buffer), tangled(r, buffer)
		aView, aWords := describe(a)
		bView, bWords := describe(b)
		meet := slices.ContainsFunc(aWords, func(word int) bool { return slices.Contains(bWords, word) })
		repeats := len(slices.Compact(slices.Sorted(slices.Values(aWords)))) < len(aWords)
		require.Equal(t, meet, mayOverlap(aView, bView, 0), layouts(a, []Array{b}))
		require.Equal(t, repeats, mayOverlapItself(&a), layouts(a, nil))
	}
}

func TestAnOutputMayInterleaveItsAxes(t *testing.T) {
	data := uniform(rand.New(rand.NewPCG(2, 4)), 11000, 0.5, 2)
	out := Array{Float64: data, Shape: []int{70, 70}, Strides: []int{71, 73}}
	shifted := out
	shifted.Offset = 2
	requireAsVec(t, lookup(t, "Erf"), out, shifted)
}

func TestASearchThatRunsOutAssumesOverlap(t *testing.T) {
	terms, ample, scant := []term{{101, 50}, {100, 50}}, int64(1000), int64(3)
	assert.False(t, mayReach(terms, 5075, &ample))
	assert.True(t, mayReach(terms, 5075, &scant))
}

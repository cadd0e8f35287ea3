package ufunc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/vec"
)

func TestEveryFunctionHasVecsBits(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	shape := []int{3, 7}
	if testing.Short() {
		shape = []int{2, 2}
	}
	for _, entry := range binding.All() {
		var in []Array
		for _, arg := range entry.Args {
			a := randomArray(r, narrowed(r, shape), arg.Usual.Lo, arg.Usual.Hi)
			if arg.Whole {
				a = Scalar(math.Floor(arg.Usual.Hi))
			}
			in = append(in, a)
		}
		requireAsVec(t, lookup(t, entry.Name), randomArray(r, shape, 0, 1), in...)
	}
}

func TestAnyLayoutsAndTypes(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range trials(600) {
		f, shape := lookup(t, []string{"Cdfn", "Cdfn", "Erf32"}[i%3]), randomShape(r, 20000)
		var in []Array
		for range f.Args {
			in = append(in, randomArray(r, narrowed(r, shape), 0.5, 2))
		}
		requireAsVec(t, f, randomArray(r, shape, 0, 1), in...)
	}
}

func TestInputsMayRepeatTheirElements(t *testing.T) {
	data := uniform(rand.New(rand.NewPCG(1, 3)), 50, 0.5, 2)
	windows := Array{Float64: data, Shape: []int{30, 20}, Strides: []int{1, 1}}
	rows := Array{Float64: data, Shape: []int{30, 20}, Strides: []int{0, 2}}
	requireAsVec(t, lookup(t, "Igam"), Of(make([]float64, 600), 30, 20), windows, rows)
}

func TestTypeOfTheResult(t *testing.T) {
	wide, narrow, narrowScalar := Of([]float64{1}), Of([]float32{1}), Array{Float32: []float32{1}}
	for i, c := range []struct {
		name    string
		in      []Array
		float32 bool
	}{
		{"Igam", []Array{narrow, narrow}, true},
		{"Igam", []Array{narrow, wide}, false},
		{"Igam", []Array{Scalar(0.1), narrow}, true},
		{"Igam", []Array{narrowScalar, wide}, false},
		{"Igam", []Array{narrowScalar, narrowScalar}, true},
		{"Igam", []Array{narrowScalar, Scalar(1)}, false},
		{"Erf", []Array{Of([]float32(nil))}, true},
		{"Erf32", []Array{wide}, true},
	} {
		got, err := lookup(t, c.name).Call(t.Context(), c.in...)
		require.NoError(t, err)
		assert.Equal(t, []bool{c.float32, !c.float32}, []bool{got.Float32 != nil, got.Float64 != nil}, "case %d", i)
	}
}

func TestTheNameChoosesTheKernel(t *testing.T) {
	x := converted[float32](uniform(rand.New(rand.NewPCG(1, 4)), 1000, -5, 5))
	rounded, own := converted[float32](vec.Ndtr(nil, converted[float64](x))), vec.Ndtr32(nil, x)
	require.NotEqual(t, rounded, own)
	for name, want := range map[string][]float32{"Ndtr": rounded, "Ndtr32": own} {
		got, err := lookup(t, name).Call(t.Context(), Of(x))
		require.NoError(t, err)
		assert.Equal(t, want, got.Float32, name)
	}
}

func TestArraysWithNoAxesOrNoElements(t *testing.T) {
	f := lookup(t, "Ndtr")
	got, err := f.Call(t.Context(), Array{Float64: []float64{7, 0}, Offset: 1})
	require.NoError(t, err)
	assert.Empty(t, got.Shape)
	assert.Equal(t, []float64{0.5}, got.Float64)

	// With no element, nothing can leave the buffer.
	empty := Array{Offset: -5, Shape: []int{3, 0}, Strides: []int{0, math.MinInt}}
	got, err = f.Call(t.Context(), empty)
	require.NoError(t, err)
	assert.Equal(t, Array{Float64: []float64{}, Shape: []int{3, 0}}, got)
	assert.NoError(t, f.CallInto(t.Context(), empty, Scalar(1)))

	// An axis of length 1 never takes its step.
	single := Array{Float64: []float64{0, 0}, Shape: []int{1, 2, 1}, Strides: []int{math.MinInt, 1, 0}}
	require.NoError(t, f.CallInto(t.Context(), single, single))
	assert.Equal(t, []float64{0.5, 0.5}, single.Float64)
}

func TestRefusalsNameTheCauseAndWriteNothing(t *testing.T) {
	buffer := slices.Repeat([]float64{7}, 12)
	view := func(offset int, shape, strides []int) Array {
		return Array{Float64: buffer, Offset: offset, Shape: shape, Strides: strides}
	}
	type ints = []int
	good, one := Of(buffer, 3, 4), Scalar(1)
	for _, c := range []struct {
		out   Array
		in    []Array
		kind  error
		words string
	}{
		{good, nil, ErrArgs, "got 0 for (x, mu=0, sigma=1)"},
		{good, []Array{one, one, one, one}, ErrArgs, "got 4"},
		{good, []Array{one, Of(buffer, 3)}, ErrShape, "mu has shape (3), which does not broadcast to the output's shape (3, 4)"},
		{Of(buffer, 1, 4), []Array{good}, ErrShape, "x has shape (3, 4)"},
		{good, []Array{Of(buffer, 1, 3, 4)}, ErrShape, "x has shape (1, 3, 4)"},
		{good, []Array{Of(buffer, 0, -4)}, ErrShape, "negative length"},
		{good, []Array{{}}, ErrLayout, "buffer of length 0"},
		{good, []Array{{Float64: buffer, Float32: []float32{1}}}, ErrLayout, "x has both"},
		{good, []Array{view(0, ints{3, 4}, ints{4})}, ErrLayout, "shape (3, 4) but strides (4)"},
		{good, []Array{view(1, ints{3, 4}, nil)}, ErrLayout, "x, with shape (3, 4), C order and offset 1, leaves its buffer of length 12"},
		{good, []Array{view(0, ints{3, 4}, ints{3, 2})}, ErrLayout, "strides (3, 2)"},
		{good, []Array{view(10, ints{3, 4}, ints{-4, -1})}, ErrLayout, "offset 10"},
		{good, []Array{view(-1, nil, nil)}, ErrLayout, "offset -1"},
		{good, []Array{view(12, nil, nil)}, ErrLayout, "offset 12"},
		{good, []Array{view(0, ints{3, 1}, ints{math.MinInt, 0})}, ErrLayout, "leaves"},
		{good, []Array{view(0, ints{5}, ints{math.MaxInt/2 + 1})}, ErrLayout, "leaves"},
		{good, []Array{view(0, ints{2, 2}, ints{math.MaxInt, math.MaxInt})}, ErrLayout, "leaves"},
		{good, []Array{view(0, ints{math.MaxInt/2 + 1, 4}, ints{0, 0})}, ErrSize, "x has shape"},
		{view(0, ints{0, math.MaxInt, 2}, nil), []Array{one}, ErrSize, "the output has shape"},
		{Of(buffer, 13), []Array{one}, ErrLayout, "the output, with shape (13)"},
		{view(0, ints{3, 4}, ints{0, 1}), []Array{one}, ErrLayout, "two elements at one position"},
		{view(0, ints{3, 4}, ints{3, 1}), []Array{one}, ErrLayout, "two elements at one position"},
		{view(0, ints{math.MaxInt}, ints{0}), []Array{one}, ErrLayout, "two elements at one position"},
	} {
		err := lookup(t, "Cdfn").CallInto(t.Context(), c.out, c.in...)
		assert.ErrorIs(t, err, c.kind, c.words)
		assert.ErrorContains(t, err, "ufunc: Cdfn: ")
		assert.ErrorContains(t, err, c.words)
		require.Equal(t, slices.Repeat([]float64{7}, 12), buffer, c.words)
	}
}

func TestAResultTooLargeToMakeIsRefused(t *testing.T) {
	for _, n := range []int{1 << 20, math.MaxInt / 2} {
		column := Array{Float64: []float64{1}, Shape: []int{n, 1}, Strides: []int{0, 0}}
		row := Array{Float64: []float64{1}, Shape: []int{n}, Strides: []int{0}}
		_, err := lookup(t, "Igam").Call(t.Context(), column, row)
		assert.ErrorIs(t, err, ErrSize)
		assert.ErrorContains(t, err, "the result has shape "+tuple([]int{n, n}))
	}
}

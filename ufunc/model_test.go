package ufunc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
)

// This file is a slow and plain account of what a call does, and the means to
// draw arrays for it.

func lookup(t testing.TB, name string) Func {
	f, err := Lookup(name)
	require.NoError(t, err)
	return f
}

// positions returns where a's elements lie, in C order, when broadcast to shape.
func positions(a Array, shape []int) []int {
	strides := a.Strides
	if strides == nil {
		strides = make([]int, len(a.Shape))
		for k := range strides {
			strides[k] = product(a.Shape[k+1:])
		}
	}
	all := make([]int, product(shape))
	for i := range all {
		all[i] = a.Offset
		for k, rest := 1, i; k <= len(a.Shape); k++ {
			length := shape[len(shape)-k]
			all[i] += rest % length % a.Shape[len(a.Shape)-k] * strides[len(a.Shape)-k]
			rest /= length
		}
	}
	return all
}

func elements(a Array, shape []int) []float64 {
	values := []float64{}
	for _, p := range positions(a, shape) {
		if a.Float32 != nil {
			values = append(values, float64(a.Float32[p]))
		} else {
			values = append(values, a.Float64[p])
		}
	}
	return values
}

func converted[D, S float](values []S) []D {
	result := make([]D, len(values))
	for i, v := range values {
		result[i] = D(v)
	}
	return result
}

// expected returns a copy of out's buffer as a call should leave it.
func expected(f Func, out Array, in ...Array) Array {
	entry, _ := binding.Lookup(f.Name)
	var flat [][]float64
	for _, a := range in {
		flat = append(flat, elements(a, out.Shape))
	}
	var results []float64
	if f.Float32 {
		results = converted[float64](entry.Vec32(nil, converted[float32](flat[0])))
	} else {
		results = entry.Vec(nil, flat...)
	}
	out.Float64, out.Float32 = slices.Clone(out.Float64), slices.Clone(out.Float32)
	for i, p := range positions(out, out.Shape) {
		if out.Float32 != nil {
			out.Float32[p] = float32(results[i])
		} else {
			out.Float64[p] = results[i]
		}
	}
	return out
}

// requireAsVec makes a call and checks every bit of the output's buffer.
func requireAsVec(t *testing.T, f Func, out Array, in ...Array) {
	t.Helper()
	want := expected(f, out, in...)
	require.NoError(t, f.CallInto(t.Context(), out, in...))
	got := append(converted[float64](out.Float32), out.Float64...)
	for p, w := range append(converted[float64](want.Float32), want.Float64...) {
		if math.Float64bits(got[p]) != math.Float64bits(w) && !(math.IsNaN(w) && math.IsNaN(got[p])) {
			require.Failf(t, "wrong element", "%s at position %d: got %v, want %v\n%v", f.Name, p, got[p], w, layouts(out, in))
		}
	}
}

func layouts(out Array, in []Array) []Array {
	all := append([]Array{out}, in...)
	for i := range all {
		all[i].Float64, all[i].Float32 = nil, nil
	}
	return all
}

// randomLayout returns a transposed, sliced and reversed array with no buffer, and
// the length of the buffer that it needs.
func randomLayout(r *rand.Rand, shape []int) (a Array, length int) {
	a, length = Array{Shape: shape, Strides: make([]int, len(shape))}, 1
	plain := r.IntN(3) == 0
	for i, k := range r.Perm(len(shape)) {
		step, gap := []int{1, 1, 1, -1, 2, -2}[r.IntN(6)], r.IntN(3)/2
		if plain {
			k, step = len(shape)-1-i, 1
		}
		a.Strides[k] = step * length
		a.Offset -= min(0, a.Strides[k]*(shape[k]-1))
		length = length*abs(step)*shape[k] + gap
	}
	return a, length
}

// randomArray returns an array of either type with values from lo to hi.
func randomArray(r *rand.Rand, shape []int, lo, hi float64) Array {
	a, length := randomLayout(r, shape)
	a.Float64 = uniform(r, length, lo, hi)
	if r.IntN(3) == 0 {
		a.Float64, a.Float32 = nil, converted[float32](a.Float64)
	}
	return a
}

func uniform(r *rand.Rand, n int, lo, hi float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = lo + (hi-lo)*r.Float64()
	}
	return values
}

// randomShape has lengths on both sides of the thresholds for runs, rows and scratch.
func randomShape(r *rand.Rand, most int) []int {
	lengths := []int{1, 2, 2, 3, 3, 5, longRun + 1, 40, longRow + 1, scratchLength + 7}
	shape := make([]int, r.IntN(5))
	for k := range shape {
		shape[k] = lengths[r.IntN(len(lengths))]
	}
	if product(shape[:len(shape)/2]) > most/product(shape[len(shape)/2:]) {
		return randomShape(r, most)
	}
	return shape
}

// narrowed returns a shape that broadcasts to the given one.
func narrowed(r *rand.Rand, shape []int) []int {
	if r.IntN(2) == 0 {
		return shape
	}
	shape = slices.Clone(shape[r.IntN(len(shape)+1):])
	for k := range shape {
		if r.IntN(3) == 0 {
			shape[k] = 1
		}
	}
	return shape
}

func trials(n int) int {
	if testing.Short() {
		return n / 10
	}
	return n
}

// spied returns f with a hook that sees each call of its float64 kernel.
func spied(f Func, hook func(dst []float64, in [][]float64)) Func {
	entry, kernel := *f.entry, f.entry.Vec
	entry.Vec = func(dst []float64, in ...[]float64) []float64 {
		hook(dst, in)
		return kernel(dst, in...)
	}
	f.entry = &entry
	return f
}

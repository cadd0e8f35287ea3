package main

import (
	"fmt"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/ufunc"
)

// maxExpansion is the most elements that a range or broadcasting may ask for beyond
// what the files hold. Arrays lie in memory, and a slip should not exhaust it.
const maxExpansion = 1 << 27

// A loadedArray is an operand in memory.
type loadedArray struct {
	ufunc.Array
	name string            // its file or its argument, for a message
	tiny []formula.Outlier // of a list on the command line
}

// newResults returns an array of the shape to which the inputs broadcast. Its type is
// the one that ufunc would choose, unless float32 is asked for.
func newResults(in []loadedArray, float32Wanted bool) (ufunc.Array, error) {
	var shape []int
	allowed := maxExpansion
	for _, a := range in {
		allowed = max(allowed, length(a.Array))
		shape = append(slices.Repeat([]int{1}, max(0, len(a.Shape)-len(shape))), shape...)
		aligned := shape[len(shape)-len(a.Shape):]
		for axis, n := range a.Shape {
			if aligned[axis] == 1 {
				aligned[axis] = n
			} else if n != 1 && n != aligned[axis] {
				return ufunc.Array{}, fmt.Errorf("%w: %s has the shape %v, which does not broadcast with the %v of the inputs before it", ufunc.ErrShape, a.name, a.Shape, shape)
			}
		}
	}
	count := 1.0
	for _, n := range shape {
		count *= float64(n)
	}
	if slices.Contains(shape, 0) {
		count = 0
	}
	if count > float64(allowed) {
		return ufunc.Array{}, fmt.Errorf("the arrays broadcast to the shape %v, which is over the limit of %d elements", shape, allowed)
	}
	// Beside an input with axes, those with none do not count.
	needsFloat64 := func(a loadedArray) bool { return a.Float32 == nil && (len(a.Shape) > 0 || len(shape) == 0) }
	if float32Wanted || len(in) > 0 && !slices.ContainsFunc(in, needsFloat64) {
		return ufunc.Array{Float32: make([]float32, int(count)), Shape: shape}, nil
	}
	return ufunc.Array{Float64: make([]float64, int(count)), Shape: shape}, nil
}

// indexOf returns the index of the element with the given rank in C order.
func indexOf(rank int, shape []int) []int {
	index := make([]int, len(shape))
	for axis, n := range slices.Backward(shape) {
		index[axis], rank = rank%n, rank/n
	}
	return index
}

// stridesIn returns a's step along each axis of the shape to which it is broadcast.
func (a *loadedArray) stridesIn(shape []int) []int {
	strides := make([]int, len(shape))
	stride := 1
	for axis, n := range slices.Backward(a.Shape) {
		if a.Strides != nil {
			stride = a.Strides[axis]
		}
		if n > 1 {
			strides[len(shape)-len(a.Shape)+axis] = stride
		}
		stride *= n
	}
	return strides
}

// gather fills v with count elements of a as it is broadcast to shape, from the given
// rank in C order. If a has only one element, so has v.
func (a *loadedArray) gather(v *formula.Vector, shape []int, rank, count int) {
	v.Values, v.Outliers = slices.Grow(v.Values[:0], count)[:count], v.Outliers[:0]
	if length(a.Array) == 1 {
		v.Values = v.Values[:1]
		a.copyRun(v, 0, 1, a.Offset, 1)
		return
	}
	index, strides, last := indexOf(rank, shape), a.stridesIn(shape), len(shape)-1
	for done := 0; done < count; {
		at := a.Offset
		for axis, i := range index {
			at += i * strides[axis]
		}
		run := min(count-done, shape[last]-index[last])
		a.copyRun(v, done, run, at, strides[last])
		done += run
		index[last] += run
		for axis := last; axis > 0 && index[axis] == shape[axis]; axis-- {
			index[axis] = 0
			index[axis-1]++
		}
	}
}

// copyRun fills count elements of v, from start on, with those of a from at on.
func (a *loadedArray) copyRun(v *formula.Vector, start, count, at, stride int) {
	dst := v.Values[start : start+count]
	switch {
	case a.Float32 != nil:
		for i := range dst {
			dst[i] = float64(a.Float32[at+i*stride])
		}
	case stride == 1:
		copy(dst, a.Float64[at:])
	default:
		for i := range dst {
			dst[i] = a.Float64[at+i*stride]
		}
	}
	// A list has one axis, so its elements follow each other.
	for _, o := range a.tiny {
		if i := o.Element - at; i >= 0 && i < count {
			v.Outliers = append(v.Outliers, formula.Outlier{Element: start + i, Number: o.Number})
		}
	}
}

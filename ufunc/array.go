package ufunc

import (
	"math"
	"slices"
)

// An Array is an N-dimensional view of a buffer of float64 or of float32. The
// element with index (i, j, ...) is at
//
//	Offset + i*Strides[0] + j*Strides[1] + ...
//
// A call checks that every element lies in the buffer.
type Array struct {
	// The buffer. At most one of the two may be other than nil.
	Float64 []float64
	Float32 []float32

	// Offset is the position of the element whose indices are all 0.
	Offset int

	// Shape holds the length of each axis. With no axes there is one element.
	Shape []int

	// Strides holds each axis' step, in elements and not in bytes. It may be
	// negative, and in an input 0. Nil stands for C order, with no gaps.
	Strides []int
}

type float interface{ float32 | float64 }

// Of views data in C order with the given shape, or as one axis if none is given.
func Of[T float32 | float64](data []T, shape ...int) Array {
	if len(shape) == 0 {
		shape = []int{len(data)}
	}
	if data == nil {
		data = []T{} // so that the array keeps its type
	}
	a := Array{Shape: shape}
	a.Float64, _ = any(data).([]float64)
	a.Float32, _ = any(data).([]float32)
	return a
}

// Scalar returns a float64 array with no axes, which broadcasts to any shape.
func Scalar(v float64) Array { return Array{Float64: []float64{v}} }

func (a *Array) isFloat32() bool { return a.Float32 != nil }

// check makes sure that a is well formed and stays in its buffer. After that, no
// arithmetic on its positions can overflow.
func (a *Array) check(name string) error {
	switch {
	case a.Float64 != nil && a.Float32 != nil:
		return errorf(ErrLayout, "%s has both a float64 and a float32 buffer", name)
	case a.Strides != nil && len(a.Strides) != len(a.Shape):
		return errorf(ErrLayout, "%s has shape %s but strides %s", name, tuple(a.Shape), tuple(a.Strides))
	}
	size, err := sizeOf(name, a.Shape)
	if err != nil || size == 0 {
		return err
	}
	if length := len(a.Float64) + len(a.Float32); !a.fits(size, length) {
		strides := "C order"
		if a.Strides != nil {
			strides = "strides " + tuple(a.Strides)
		}
		return errorf(ErrLayout, "%s, with shape %s, %s and offset %d, leaves its buffer of length %d",
			name, tuple(a.Shape), strides, a.Offset, length)
	}
	return nil
}

func (a *Array) fits(size, length int) bool {
	if a.Offset < 0 || a.Offset >= length {
		return false
	}
	below, above := a.Offset, length-1-a.Offset // the room on either side
	if a.Strides == nil {
		return size-1 <= above
	}
	for k, stride := range a.Strides {
		steps := a.Shape[k] - 1
		switch {
		case steps == 0:
		case stride > above/steps || stride < -(below/steps):
			return false
		case stride > 0:
			above -= stride * steps
		default:
			below += stride * steps
		}
	}
	return true
}

// sizeOf counts a shape's elements. As in NumPy, an axis of length 0 does not
// excuse an overflow among the others.
func sizeOf(name string, shape []int) (int, error) {
	size := 1
	for _, length := range shape {
		switch {
		case length < 0:
			return 0, errorf(ErrShape, "%s has shape %s, with a negative length", name, tuple(shape))
		case length > math.MaxInt/size:
			return 0, errorf(ErrSize, "%s has shape %s, whose size overflows an int", name, tuple(shape))
		}
		size *= max(length, 1)
	}
	if slices.Contains(shape, 0) {
		return 0, nil
	}
	return size, nil
}

// stride returns the step along axis k, which is 0 if the axis has length 1 or,
// with k < 0, is missing. The array must have been checked.
func (a *Array) stride(k int) int {
	switch {
	case k < 0 || a.Shape[k] == 1:
		return 0
	case a.Strides != nil:
		return a.Strides[k]
	}
	return product(a.Shape[k+1:])
}

func product(lengths []int) int {
	p := 1
	for _, length := range lengths {
		p *= length
	}
	return p
}

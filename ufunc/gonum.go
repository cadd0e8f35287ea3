package ufunc

import (
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/mat"
)

// FromDense views m, which may be a slice of a larger matrix, as an array with
// two axes. They share their elements.
func FromDense(m *mat.Dense) Array {
	raw := m.RawMatrix()
	return Array{Float64: raw.Data, Shape: []int{raw.Rows, raw.Cols}, Strides: []int{raw.Stride, 1}}
}

// FromVecDense views v, which may be a row or column of a matrix, as an array
// with one axis. They share their elements.
func FromVecDense(v *mat.VecDense) Array {
	raw := v.RawVector()
	return Array{Float64: raw.Data, Shape: []int{raw.N}, Strides: []int{raw.Inc}}
}

// Dense views a as a matrix that shares its elements. It must be float64 with
// two axes, and have contiguous rows in ascending order, as a result of
// [Func.Call] does. An array with no elements gives an empty matrix.
func (a Array) Dense() (*mat.Dense, error) {
	if err := a.checkForGonum(2); err != nil {
		return nil, within("Dense", err)
	}
	m, rows, cols := new(mat.Dense), a.Shape[0], a.Shape[1]
	if rows == 0 || cols == 0 {
		return m, nil
	}
	stride := a.stride(0)
	if rows == 1 {
		stride = cols
	}
	if stride < cols || cols > 1 && a.stride(1) != 1 {
		return nil, within("Dense", errorf(ErrLayout, "shape %s with strides %s does not have contiguous rows in ascending order",
			tuple(a.Shape), tuple(a.Strides)))
	}
	m.SetRawMatrix(blas64.General{Rows: rows, Cols: cols, Stride: stride, Data: a.span((rows-1)*stride + cols)})
	return m, nil
}

// VecDense views a as a vector that shares its elements. It must be float64 with
// one axis and a positive stride. An array with no elements gives an empty vector.
func (a Array) VecDense() (*mat.VecDense, error) {
	if err := a.checkForGonum(1); err != nil {
		return nil, within("VecDense", err)
	}
	v, n, stride := new(mat.VecDense), a.Shape[0], a.stride(0)
	switch {
	case n == 0:
		return v, nil
	case n == 1:
		stride = 1
	case stride <= 0:
		return nil, within("VecDense", errorf(ErrLayout, "the stride %d is not positive", stride))
	}
	v.SetRawVector(blas64.Vector{N: n, Inc: stride, Data: a.span((n-1)*stride + 1)})
	return v, nil
}

func (a *Array) checkForGonum(rank int) error {
	switch {
	case len(a.Shape) != rank:
		return errorf(ErrShape, "the array has shape %s, and needs rank %d", tuple(a.Shape), rank)
	case a.isFloat32():
		return errorf(ErrLayout, "the array is float32, and needs to be float64")
	}
	return a.check("the array")
}

// span returns n elements from the offset on, with no capacity for gonum to grow into.
func (a *Array) span(n int) []float64 { return a.Float64[a.Offset:][:n:n] }

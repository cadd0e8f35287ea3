package ufunc

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/mat"

	"github.com/ogive-go/ogive/vec"
)

func TestGonumViewsGoInAndOutWithNoCopy(t *testing.T) {
	m := mat.NewDense(5, 6, uniform(rand.New(rand.NewPCG(5, 1)), 30, 1, 2))
	want := mat.DenseCopyOf(m)
	for i := 1; i < 5; i++ {
		row := want.RawRowView(i)[2:5]
		vec.Igam(row, vec.Const(m.At(i, 0)), row)
	}
	block := m.Slice(1, 5, 2, 5).(*mat.Dense)
	column := m.Slice(1, 5, 0, 1).(*mat.Dense)
	require.NoError(t, lookup(t, "Igam").CallInto(t.Context(), FromDense(block), FromDense(column), FromDense(block)))
	assert.Equal(t, want, m)

	dense, err := FromDense(block).Dense()
	require.NoError(t, err)
	assert.True(t, mat.Equal(block, dense))
	dense.Set(3, 2, -1)
	assert.Equal(t, -1.0, m.At(4, 4))

	vector, err := FromVecDense(m.ColView(5).(*mat.VecDense)).VecDense()
	require.NoError(t, err)
	assert.True(t, mat.Equal(m.ColView(5), vector))
	vector.SetVec(4, -2)
	assert.Equal(t, -2.0, m.At(4, 5))
}

func TestResultsBecomeGonumValues(t *testing.T) {
	for _, dims := range [][2]int{{2, 3}, {1, 3}, {3, 1}, {1, 1}} {
		result, err := lookup(t, "Ndtr").Call(t.Context(), FromDense(mat.NewDense(dims[0], dims[1], nil)))
		require.NoError(t, err)
		dense, err := result.Dense()
		require.NoError(t, err)
		assert.Equal(t, mat.NewDense(dims[0], dims[1], result.Float64), dense)
	}
	vector, err := Array{Float64: []float64{1, 2}, Offset: 1, Shape: []int{1}}.VecDense()
	require.NoError(t, err)
	assert.Equal(t, mat.NewVecDense(1, []float64{2}), vector)

	dense, err := FromDense(new(mat.Dense)).Dense()
	require.NoError(t, err)
	vector, err = FromVecDense(new(mat.VecDense)).VecDense()
	require.NoError(t, err)
	assert.True(t, dense.IsEmpty() && vector.IsEmpty())
}

func TestWhatGonumCannotViewIsRefused(t *testing.T) {
	data := make([]float64, 6)
	for i, c := range []struct {
		array Array
		kind  error
	}{
		{Of(data), ErrShape},
		{Of(make([]float32, 6), 2, 3), ErrLayout},
		{Of(data, 3, 3), ErrLayout},
		{Array{Float64: data, Shape: []int{2, 3}, Strides: []int{1, 2}}, ErrLayout},
		{Array{Float64: data, Shape: []int{2, 3}, Strides: []int{-3, 1}, Offset: 3}, ErrLayout},
		{Array{Float64: data, Shape: []int{1, 3}, Strides: []int{6, 2}}, ErrLayout},
	} {
		_, err := c.array.Dense()
		assert.ErrorIs(t, err, c.kind, "case %d", i)
	}
	_, err := Scalar(1).VecDense()
	assert.ErrorIs(t, err, ErrShape)
	_, err = Array{Float64: data, Shape: []int{2}, Strides: []int{-1}, Offset: 1}.VecDense()
	assert.ErrorIs(t, err, ErrLayout)
}

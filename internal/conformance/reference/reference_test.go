package reference

import (
	"io/fs"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestError(t *testing.T) {
	inf, nan := math.Inf(1), math.NaN()
	for _, c := range []struct {
		name, row string
		format    Format
		got, want float64
	}{
		{"nearest", "0,1.5,0.25,1", Float64, 1.5, 0.25},
		{"one above", "0,1.5,0.25,1", Float64, 1.5 + 0x1p-52, 0.75},
		{"negative", "0,-1.5,0.25,1", Float64, -1.5 + 0x1p-52, 1.25},
		{"wrong sign", "0,1.5,0,1", Float64, -1.5, 3 * 0x1p52},
		{"just below a binade", "0,1,-0.000,1", Float64, 1 + 0x1p-52, 2},
		{"just above a binade", "0,1,0.000,1", Float64, 1 + 0x1p-52, 1},
		{"underflow", "0,-0.0,0.25,1", Float64, -5e-324, 0.75},
		{"slack", "0,1.5,0,4", Float64, 1.5 + 0x1p-49, 2},
		{"float32", "0,1.5,0.25,1", Float32, 1.5 - 0x1p-23, 1.25},
		{"subnormal float32", "0,1.40129846e-45,0,1", Float32, 0x3p-149, 2},
		{"NaN for a number", "0,1.5,0,1", Float64, nan, inf},
		{"exact and right", "0,nan,0,0", Float64, nan, 0},
		{"exact and wrong", "0,1,0,0", Float64, 1 + 0x1p-52, inf},
		{"the other infinity", "0,-inf,0,0", Float64, inf, inf},
	} {
		rows, err := parse(strings.NewReader(c.row), c.format)
		require.NoError(t, err, c.name)
		assert.Equal(t, c.want, rows[0].Error(c.got), c.name)
	}
}

func TestDistance(t *testing.T) {
	assert.Equal(t, 0.5, Float32.Distance(3, 3+0x1p-23))
	assert.Equal(t, 2.0, Float64.Distance(1e-323, 0))
	assert.Equal(t, 0.0, Float64.Distance(math.NaN(), math.NaN()))
	assert.Equal(t, math.Inf(1), Float64.Distance(1, math.NaN()))
}

func TestLoadAddsTheWorstRowsOfThatFunctionAlone(t *testing.T) {
	rows, err := parse(rowsOf("Erf", "Erf,1,2,0,1\nErf32,3,4,0,1\nErf,5,6,0,1\n"), Float64)
	require.NoError(t, err)
	assert.Equal(t, [][]float64{{1, 5}}, Columns(rows))

	rows, err = Load("Erf32", Float32)
	require.NoError(t, err)
	assert.Contains(t, Columns(rows)[0], float64(float32(0.26674226)))
}

func TestSummary(t *testing.T) {
	var s Summary
	s.Add(7, []float64{10})
	s.Add(1, []float64{20})
	assert.Equal(t, 7.0, s.Worst)
	assert.Equal(t, []float64{10}, s.At)
	assert.Equal(t, 5.0, s.RMS())
}

func TestRelativeErrors(t *testing.T) {
	rows, err := parse(strings.NewReader("0,-4,0,1"), Float64)
	require.NoError(t, err)
	assert.Equal(t, 0x1p-52, RelativeErrors(rows, []float64{-4 - 0x1p-50}).Worst)
}

func TestBadTablesAreRefused(t *testing.T) {
	for _, text := range []string{"1,0,1", "x,1,0,1", "0,1,0,1\n0,0,1,0,1"} {
		_, err := parse(strings.NewReader(text), Float64)
		assert.Error(t, err, text)
	}
	_, err := Load("NoSuchFunction", Float64)
	assert.ErrorIs(t, err, fs.ErrNotExist)
}

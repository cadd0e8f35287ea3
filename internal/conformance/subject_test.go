package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

// A subject is one function of the catalogue, in package scalar or in package vec.
type subject struct {
	binding.Function
	scalar bool
}

// eachSubject runs body on f in package scalar, and in package vec on every path.
func eachSubject(t *testing.T, f binding.Function, body func(t *testing.T, s subject)) {
	t.Run(f.Name, func(t *testing.T) {
		if f.Scalar != nil {
			t.Run("scalar", func(t *testing.T) { body(t, subject{f, true}) })
		}
		pathtest.Each(t, func(t *testing.T) { body(t, subject{f, false}) })
	})
}

func lookup(t *testing.T, name string) binding.Function {
	t.Helper()
	f, ok := binding.Lookup(name)
	require.True(t, ok, "%s is not in the catalogue", name)
	return f
}

// sibling returns another function of the same package.
func (s subject) sibling(t *testing.T, name string) subject {
	return subject{lookup(t, name), s.scalar}
}

// eval takes one column for each argument, all of one length.
func (s subject) eval(columns ...[]float64) []float64 {
	switch {
	case s.scalar:
		results := make([]float64, len(columns[0]))
		for i := range results {
			results[i] = s.Scalar(rowOf(columns, i)...)
		}
		return results
	case s.Vec32 != nil:
		return convert[float64](s.Vec32(nil, convert[float32](columns[0])))
	default:
		return s.Vec(nil, columns...)
	}
}

// at evaluates one row of arguments.
func (s subject) at(args ...float64) float64 {
	columns := make([][]float64, len(args))
	for j := range args {
		columns[j] = args[j : j+1]
	}
	return s.eval(columns...)[0]
}

func formatOf(f binding.Function) reference.Format {
	if f.Vec32 != nil {
		return reference.Float32
	}
	return reference.Float64
}

func rowOf(columns [][]float64, i int) []float64 {
	row := make([]float64, len(columns))
	for j, column := range columns {
		row[j] = column[i]
	}
	return row
}

func setRow(columns [][]float64, i int, row []float64) {
	for j, column := range columns {
		column[i] = row[j]
	}
}

func convert[To, From float32 | float64](values []From) []To {
	converted := make([]To, len(values))
	for i, v := range values {
		converted[i] = To(v)
	}
	return converted
}

// worstOf returns the largest of n errors and its index. NaN counts as +Inf.
func worstOf(n int, errorAt func(i int) float64) (worst float64, at int) {
	for i := range n {
		e := errorAt(i)
		if math.IsNaN(e) {
			return math.Inf(1), i
		}
		if e > worst {
			worst, at = e, i
		}
	}
	return worst, at
}

// sameBits takes all NaNs as alike.
func sameBits(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
}

func assertSameBits(t *testing.T, want, got []float64, in [][]float64) {
	t.Helper()
	for i := range want {
		if !sameBits(want[i], got[i]) {
			t.Errorf("at %v: got %v, want %v", rowOf(in, i), got[i], want[i])
			return
		}
	}
}

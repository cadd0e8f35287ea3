package ufunc

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// fixture reads a file that testdata/generate.py wrote.
func fixture[Record any](t *testing.T, name string) []Record {
	file, err := os.Open(filepath.Join("testdata", name))
	require.NoError(t, err)
	defer file.Close()
	var records []Record
	for decoder := json.NewDecoder(file); decoder.More(); {
		var record Record
		require.NoError(t, decoder.Decode(&record))
		records = append(records, record)
	}
	require.NotEmpty(t, records)
	return records
}

func TestShapesStridesAndOverlapAreAsInNumPy(t *testing.T) {
	type call struct {
		In      []Array
		Out     *Array
		Refused bool
		Shape   []int
		Values  []float64
	}
	original := make([]float64, 400)
	for i := range original {
		original[i] = float64(i*173%len(original)+56) / 512
	}
	f := lookup(t, "betainc")
	for i, c := range fixture[call](t, "numpy.jsonl") {
		line, buffer := i+1, slices.Clone(original)
		for k := range c.In {
			c.In[k].Float64 = buffer
		}
		var got Array
		var err error
		if c.Out == nil {
			got, err = f.Call(t.Context(), c.In...)
		} else {
			got, got.Float64 = *c.Out, buffer
			err = f.CallInto(t.Context(), got, c.In...)
		}
		if c.Refused {
			require.ErrorIs(t, err, ErrShape, "line %d", line)
			require.Equal(t, original, buffer, "line %d", line)
			continue
		}
		require.NoError(t, err, "line %d", line)
		require.Equal(t, tuple(c.Shape), tuple(got.Shape), "line %d", line)
		require.InDeltaSlice(t, c.Values, elements(got, got.Shape), 1e-8, "line %d", line)
	}
}

func TestSciPysNamesMeanWhatTheyDoInSciPy(t *testing.T) {
	type value struct {
		Name  string
		In    []float64
		Value float64
	}
	// The first two came to SciPy after 1.10; the others are C's and Cephes'.
	checked := []string{"betaincc", "betainccinv", "lgamma", "stdtri"}
	for _, v := range fixture[value](t, "scipy.jsonl") {
		got, err := lookup(t, v.Name).Call(t.Context(), scalars(v.In)...)
		require.NoError(t, err)
		assert.InDelta(t, v.Value, got.Float64[0], 1e-5*math.Abs(v.Value), v.Name)
		checked = append(checked, v.Name)
	}
	for _, f := range All() {
		for _, alias := range f.Aliases {
			assert.True(t, slices.Contains(checked, strings.ToLower(alias)), "%s is not in testdata/generate.py", alias)
		}
	}
}

func scalars(values []float64) []Array {
	var arrays []Array
	for _, v := range values {
		arrays = append(arrays, Scalar(v))
	}
	return arrays
}

package ogivearrow_test

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/bitutil"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/apache/arrow-go/v18/arrow/scalar"
	"github.com/stretchr/testify/require"

	ogivearrow "github.com/ogive-go/ogive/arrow"
)

// withOgive returns a context whose registry adds Ogive to the built-ins.
func withOgive(mem memory.Allocator) context.Context {
	settings := compute.DefaultExecCtx()
	settings.Registry = compute.NewChildRegistry(compute.GetFunctionRegistry())
	ogivearrow.Register(settings.Registry)
	return compute.SetExecCtx(compute.WithAllocator(context.Background(), mem), settings)
}

// checked returns a context whose allocator fails the test if anything leaks.
func checked(t *testing.T) context.Context {
	mem := memory.NewCheckedAllocator(memory.NewGoAllocator())
	t.Cleanup(func() { mem.AssertSize(t, 0) })
	return withOgive(mem)
}

// arrayOf keeps the given values under the nulls. A nil valid means no bitmap.
func arrayOf[T arrow.NumericType](values []T, valid []bool) arrow.Array {
	buffers := []*memory.Buffer{nil, memory.NewBufferBytes(arrow.GetBytes(values))}
	nulls := 0
	if valid != nil {
		bitmap := make([]byte, (len(valid)+7)/8)
		for i, v := range valid {
			bitutil.SetBitTo(bitmap, i, v)
		}
		buffers[0] = memory.NewBufferBytes(bitmap)
		nulls = len(valid) - bitutil.CountSetBits(bitmap, 0, len(valid))
	}
	return array.MakeFromData(array.NewData(arrow.GetDataType[T](), len(values), buffers, nil, nulls, 0))
}

func datumOf[T arrow.NumericType](values ...T) compute.Datum {
	return compute.NewDatum(arrayOf(values, nil))
}

func uniform(random *rand.Rand, n int, lo, hi float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = lo + (hi-lo)*random.Float64()
	}
	return values
}

func validity(random *rand.Rand, n int, nullShare float64) []bool {
	valid := make([]bool, n)
	for i := range valid {
		valid[i] = random.Float64() >= nullShare
	}
	return valid
}

// hideUnderNulls overwrites the null rows with values that are slow to compute on.
func hideUnderNulls(values []float64, valid []bool) {
	hostile := []float64{1e308, 5e-324, math.NaN(), 1e-305, math.Inf(1), 1e15, -1}
	for i := range valid {
		if !valid[i] {
			values[i] = hostile[i%len(hostile)]
		}
	}
}

func convert[To, From arrow.NumericType](values []From) []To {
	converted := make([]To, len(values))
	for i, v := range values {
		converted[i] = To(v)
	}
	return converted
}

// call returns a result that is released when the test ends.
func call(ctx context.Context, t *testing.T, name string, args ...compute.Datum) compute.Datum {
	t.Helper()
	result, err := compute.CallFunction(ctx, name, nil, args...)
	require.NoError(t, err, name)
	t.Cleanup(result.Release)
	return result
}

// requireRows checks a result's type, nulls and bits. A nil valid means no nulls.
func requireRows[T float32 | float64](t *testing.T, want []T, valid []bool, got compute.Datum) {
	t.Helper()
	require.Equal(t, arrow.GetDataType[T](), got.(compute.ArrayLikeDatum).Type())
	require.EqualValues(t, len(want), got.Len())

	var chunks []arrow.Array
	switch got := got.(type) {
	case *compute.ChunkedDatum:
		chunks = got.Value.Chunks()
	case *compute.ArrayDatum:
		chunks = append(chunks, got.MakeArray())
		defer chunks[0].Release()
	case *compute.ScalarDatum:
		one, err := scalar.MakeArrayFromScalar(got.Value, 1, memory.DefaultAllocator)
		require.NoError(t, err)
		chunks = append(chunks, one)
	}

	row, nulls := 0, 0
	for _, chunk := range chunks {
		for i, v := range arrow.GetValues[T](chunk.Data(), 1) {
			switch isValid := valid == nil || valid[row]; {
			case chunk.IsValid(i) != isValid:
				t.Fatalf("row %d: want validity %v", row, isValid)
			case !isValid:
				nulls++
			case !sameBits(float64(v), float64(want[row])):
				t.Fatalf("row %d: got %v, want %v", row, v, want[row])
			}
			row++
		}
	}
	require.Equal(t, len(want), row)
	require.EqualValues(t, nulls, got.(compute.ArrayLikeDatum).NullN())
}

func sameBits(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
}

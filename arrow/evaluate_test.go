package ogivearrow

import (
	"math/rand/v2"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/bitutil"
	"github.com/apache/arrow-go/v18/arrow/compute/exec"
	"github.com/stretchr/testify/require"
)

// rowNumbers returns a float64 column whose values are their own rows.
func rowNumbers(rows int) ([]float64, *exec.ExecValue) {
	values := make([]float64, rows)
	for i := range values {
		values[i] = float64(i)
	}
	arg := &exec.ExecValue{Array: exec.ArraySpan{Type: arrow.PrimitiveTypes.Float64, Len: int64(rows)}}
	arg.Array.Buffers[1].Buf = arrow.GetBytes(values)
	return values, arg
}

func TestFloat64IsReadWhereItLies(t *testing.T) {
	values, arg := rowNumbers(100)
	arg.Array.SetSlice(3, 90)
	var w workspace
	w.packing.plan(nil, 0, 80)
	require.Same(t, &values[13], &w.input(0, arg, 10).Float64[0])
}

func TestFunctionsSeeTheValidRowsAlone(t *testing.T) {
	const rows, offset = 300, 5
	random := rand.New(rand.NewPCG(6, 7))
	values, arg := rowNumbers(rows)
	for _, nullShare := range []float64{0.01, 0.5, 0.95} {
		bitmap := make([]byte, (offset+rows+7)/8)
		var want []float64
		for i, v := range values {
			if random.Float64() >= nullShare {
				bitutil.SetBit(bitmap, offset+i)
				want = append(want, v)
			}
		}
		var w workspace
		w.packing.plan(bitmap, offset, rows)
		require.ElementsMatch(t, want, w.input(0, arg, 0).Float64)
	}
}

package ogivearrow_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/scalar"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/vec"
)

// cutAtRandom returns whole as chunks, some of them empty.
func cutAtRandom(random *rand.Rand, whole arrow.Array) compute.Datum {
	var chunks []arrow.Array
	for lo := 0; lo < whole.Len(); {
		hi := min(whole.Len(), lo+random.IntN(1<<random.IntN(15)))
		chunks, lo = append(chunks, array.NewSlice(whole, int64(lo), int64(hi))), hi
	}
	return compute.NewDatum(arrow.NewChunked(whole.DataType(), chunks))
}

func TestSlicesChunksAndNulls(t *testing.T) {
	base := checked(t)
	for seed := range uint64(300) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 3))
			rows := []int{0, 1, 7, 64, 113, 1000, 16384, 16385, 40000}[random.IntN(9)]
			valid := validity(random, rows, 0)
			var columns [][]float64
			var args []compute.Datum
			for _, hi := range []float64{30, 30, 1} {
				offset := random.IntN(70)
				values := uniform(random, offset+rows, 0, hi)
				var own []bool
				if random.IntN(3) > 0 {
					own = validity(random, offset+rows, []float64{0, 0.0001, 0.01, 0.1, 0.5, 0.99, 1}[random.IntN(7)])
					hideUnderNulls(values, own)
					for i := range valid {
						valid[i] = valid[i] && own[offset+i]
					}
				}
				slice := array.NewSlice(arrayOf(values, own), int64(offset), int64(offset+rows))
				arg := compute.NewDatum(slice)
				if random.IntN(2) == 0 {
					arg = cutAtRandom(random, slice)
				}
				columns, args = append(columns, values[offset:]), append(args, arg)
			}
			settings := compute.GetExecCtx(base)
			settings.PreallocContiguous = seed%3 > 0
			if seed%4 == 0 {
				settings.ChunkSize = 1001
			}
			got := call(compute.SetExecCtx(base, settings), t, "betainc", args...)
			requireRows(t, vec.Incbet(nil, columns[0], columns[1], columns[2]), valid, got)
		})
	}
}

func testType[T arrow.NumericType](t *testing.T, values ...T) {
	ctx, x := checked(t), vec.Const(2.5)
	want := vec.Normal{Mu: convert[float64](values), Sigma: vec.Const(1)}.LogCDF(nil, x)
	for _, valid := range [][]bool{nil, {false, true, true}} {
		requireRows(t, want, valid, call(ctx, t, "norm.logcdf", compute.NewDatum(x[0]), compute.NewDatum(arrayOf(values, valid))))
	}
	for i, v := range values {
		requireRows(t, want[i:i+1], nil, call(ctx, t, "norm.logcdf", datumOf(x...), compute.NewDatum(v)))
		got := call(ctx, t, "norm.logcdf", compute.NewDatum(x[0]), compute.NewDatum(v))
		require.Equal(t, compute.KindScalar, got.Kind())
		requireRows(t, want[i:i+1], nil, got)
	}
}

func TestEveryType(t *testing.T) {
	testType[int8](t, 1, -3, math.MaxInt8)
	testType[int16](t, 1, -3, math.MaxInt16)
	testType[int32](t, 1, -3, math.MaxInt32)
	testType[int64](t, 1, -3, math.MaxInt64)
	testType[uint8](t, 1, 3, math.MaxUint8)
	testType[uint16](t, 1, 3, math.MaxUint16)
	testType[uint32](t, 1, 3, math.MaxUint32)
	testType[uint64](t, 1, 3, math.MaxUint64)
	testType[float32](t, 1, -0.3, math.MaxFloat32)
	testType[float64](t, 1, -0.3, 1e100)
}

func TestFloat32Results(t *testing.T) {
	ctx, random := checked(t), rand.New(rand.NewPCG(4, 5))
	x := convert[float32](uniform(random, 17000, -3, 3))
	for _, valid := range [][]bool{nil, validity(random, len(x), 0.2)} {
		arg := compute.NewDatum(arrayOf(x, valid))
		requireRows(t, convert[float32](vec.Erf(nil, convert[float64](x))), valid, call(ctx, t, "erf", arg))
		requireRows(t, vec.Erf32(nil, x), valid, call(ctx, t, "Erf32", arg))
	}
}

func TestNullScalarsAndTheNullType(t *testing.T) {
	ctx := checked(t)
	nullFloat, null := compute.NewDatum(scalar.MakeNullScalar(arrow.PrimitiveTypes.Float64)), compute.NewDatum(scalar.ScalarNull)
	for _, df := range []compute.Datum{nullFloat, null, compute.NewDatum(array.NewNull(3))} {
		requireRows(t, make([]float64, 3), make([]bool, 3), call(ctx, t, "t.sf", datumOf(1.0, 2, 3), df))
	}
	for _, x := range []compute.Datum{nullFloat, null} {
		got := call(ctx, t, "erf", x).(*compute.ScalarDatum).Value
		require.False(t, got.IsValid())
		require.Equal(t, arrow.PrimitiveTypes.Float64, got.DataType())
	}
}

func TestOutsideTheDomainIsNaNAndNotNull(t *testing.T) {
	requireRows(t, []float64{math.NaN(), 0}, nil, call(checked(t), t, "ndtri", datumOf(2, 0.5)))
}

func TestBadCalls(t *testing.T) {
	ctx, x := checked(t), datumOf(0.5)
	for _, c := range []struct {
		name string
		args []compute.Datum
		want error
	}{
		{"erf", nil, arrow.ErrInvalid},
		{"erf", []compute.Datum{x, x}, arrow.ErrInvalid},
		{"norm.cdf", nil, arrow.ErrInvalid},
		{"norm.cdf", []compute.Datum{x, x, x, x}, arrow.ErrInvalid},
		{"t.sf", []compute.Datum{x, datumOf(1.0, 2)}, arrow.ErrInvalid},
		{"erf", []compute.Datum{compute.NewDatum(true)}, arrow.ErrNotImplemented},
	} {
		_, err := compute.CallFunction(ctx, c.name, nil, c.args...)
		require.ErrorIs(t, err, c.want, "%s of %d arguments", c.name, len(c.args))
	}
}

func TestCancelledCall(t *testing.T) {
	ctx, cancel := context.WithCancel(checked(t))
	cancel()
	_, err := compute.CallFunction(ctx, "erf", nil, datumOf(0.5))
	require.ErrorIs(t, err, context.Canceled)
}

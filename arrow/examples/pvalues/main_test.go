package main

import (
	"context"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/apache/arrow-go/v18/parquet/pqarrow"
	"github.com/stretchr/testify/require"
)

func isNull(row int) bool { return row%11 == 0 }

// writeInput makes a file of one row group, the hardest kind to stream. Its t has
// one degree of freedom, for which the p-value is known: 2/π·atan(1/|t|).
func writeInput(t *testing.T, rows int, statistic string) string {
	builder := array.NewRecordBuilder(memory.DefaultAllocator, arrow.NewSchema([]arrow.Field{
		{Name: statistic, Type: arrow.PrimitiveTypes.Float64, Nullable: true},
		{Name: "df", Type: arrow.PrimitiveTypes.Int32},
	}, nil))
	random := rand.New(rand.NewPCG(1, 2))
	for row := range rows {
		if isNull(row) {
			builder.Field(0).AppendNull()
		} else {
			builder.Field(0).(*array.Float64Builder).Append(3 * random.NormFloat64())
		}
		builder.Field(1).(*array.Int32Builder).Append(1)
	}
	out, err := os.Create(filepath.Join(t.TempDir(), "in.parquet"))
	require.NoError(t, err)
	table := array.NewTableFromRecords(builder.Schema(), []arrow.RecordBatch{builder.NewRecordBatch()})
	require.NoError(t, pqarrow.WriteTable(table, out, int64(rows), nil, pqarrow.DefaultWriterProps()))
	return out.Name()
}

func TestPValues(t *testing.T) {
	const rows = batchRows + 100
	in := writeInput(t, rows, "t")
	require.NoError(t, run(context.Background(), in, in+".out"))

	out, err := os.Open(in + ".out")
	require.NoError(t, err)
	defer out.Close()
	table, err := pqarrow.ReadTable(context.Background(), out, nil, pqarrow.ArrowReadProperties{}, memory.DefaultAllocator)
	require.NoError(t, err)
	require.EqualValues(t, rows, table.NumRows())
	require.Equal(t, "p", table.Column(2).Name())

	column := func(i int) *array.Float64 {
		whole, err := array.Concatenate(table.Column(i).Data().Chunks(), memory.DefaultAllocator)
		require.NoError(t, err)
		return whole.(*array.Float64)
	}
	statistic, p := column(0), column(2)
	for row := range rows {
		require.Equal(t, isNull(row), p.IsNull(row))
		if !isNull(row) {
			require.InEpsilon(t, 2/math.Pi*math.Atan(1/math.Abs(statistic.Value(row))), p.Value(row), 1e-14)
		}
	}
}

// A peakAllocator records the most memory that was held at once.
type peakAllocator struct {
	*memory.CheckedAllocator
	mutex sync.Mutex
	peak  int
}

func (a *peakAllocator) Allocate(size int) []byte {
	return a.record(a.CheckedAllocator.Allocate(size))
}

func (a *peakAllocator) Reallocate(size int, b []byte) []byte {
	return a.record(a.CheckedAllocator.Reallocate(size, b))
}

func (a *peakAllocator) record(b []byte) []byte {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.peak = max(a.peak, a.CurrentAlloc())
	return b
}

func TestMemoryDoesNotGrowWithTheFile(t *testing.T) {
	peak := func(rows int) int {
		mem := &peakAllocator{CheckedAllocator: memory.NewCheckedAllocator(memory.NewGoAllocator())}
		in := writeInput(t, rows, "t")
		require.NoError(t, run(compute.WithAllocator(context.Background(), mem), in, in+".out"))
		mem.AssertSize(t, 0)
		t.Logf("%d rows: %d bytes", rows, mem.peak)
		return mem.peak
	}
	require.Less(t, peak(24*batchRows), peak(6*batchRows)*5/4)
}

func TestFailureHarmsNoFile(t *testing.T) {
	in := writeInput(t, 10, "z")
	require.ErrorContains(t, run(context.Background(), in, in+".out"), "want one column t")
	require.NoFileExists(t, in+".out")
	require.ErrorIs(t, run(context.Background(), in, in), os.ErrExist)
	require.FileExists(t, in)
}

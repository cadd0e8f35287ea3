package ogivearrow_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/apache/arrow-go/v18/arrow/compute"
	"github.com/apache/arrow-go/v18/arrow/memory"

	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/vec"
)

// BenchmarkIncbet times CallFunction and vec in turn, and compares their best
// times, which other work on the machine disturbs least. vec computes every row,
// into a slice that is already there.
func BenchmarkIncbet(b *testing.B) {
	const rows = 65536
	all := workload.All()
	in := all[slices.IndexFunc(all, func(w workload.Workload) bool {
		return w.Function.Name == "Incbet" && w.Case == "mixed"
	})].Inputs()
	for i, column := range in {
		in[i] = slices.Repeat(column, rows/len(column)+1)[:rows]
	}
	ctx, dst := withOgive(memory.DefaultAllocator), make([]float64, rows)

	for _, percent := range []float64{0, 0.1, 1, 10, 50} {
		var valid []bool
		if percent > 0 {
			valid = validity(rand.New(rand.NewPCG(8, 9)), rows, percent/100)
		}
		var args []compute.Datum
		for _, column := range in {
			column = slices.Clone(column)
			hideUnderNulls(column, valid)
			args = append(args, compute.NewDatum(arrayOf(column, valid)))
		}
		b.Run(fmt.Sprintf("nulls=%g%%", percent), func(b *testing.B) {
			bestVec, bestArrow := time.Duration(math.MaxInt64), time.Duration(math.MaxInt64)
			for b.Loop() {
				start := time.Now()
				vec.Incbet(dst, in[0], in[1], in[2])
				bestVec = min(bestVec, time.Since(start))

				start = time.Now()
				result, err := compute.CallFunction(ctx, "Incbet", nil, args...)
				if err != nil {
					b.Fatal(err)
				}
				result.Release()
				bestArrow = min(bestArrow, time.Since(start))
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(bestVec)/rows, "vec-ns/row")
			b.ReportMetric(float64(bestArrow)/float64(bestVec), "arrow/vec")
		})
	}
}

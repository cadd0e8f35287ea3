package main

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

// BenchmarkTable sets the two-sided p-value beside plain calls on the same table.
func BenchmarkTable(b *testing.B) {
	const rows = 500_000
	r := rand.New(rand.NewPCG(1, 2))
	table := []byte("id\tbeta\tse\tt\tn\n")
	for i := range rows {
		t, se := r.NormFloat64(), 0.01+0.1*r.Float64()
		table = fmt.Appendf(table, "rs%d\t%.6f\t%.6f\t%.6f\t%d\n", i, t*se, se, t, 100+r.IntN(4900))
	}
	for _, c := range [][2]string{
		{"one column", "t.sf @t 10"}, {"two columns", "t.sf @t @n"}, {"formula", "2*t.sf(abs(@beta/@se),@n-2)"},
	} {
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				if run(strings.Fields("eval --as p "+c[1]), console{bytes.NewReader(table), io.Discard, io.Discard, isTerminal}) != 0 {
					b.Fatal("the command failed")
				}
			}
			b.ReportMetric(float64(b.N)*rows/b.Elapsed().Seconds(), "rows/s")
		})
	}
}

package page

import (
	"gonum.org/v1/gonum/mathext"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/scalar"
)

func scalarTable(s workload.Schedule) table {
	t := table{{"Function", "`scalar`", "gonum", "Lead"}}
	for _, c := range []struct {
		workload     string
		ours, theirs call
	}{
		{"Igam (mixed)", loop2(scalar.Igam), loop2(mathext.GammaIncReg)},
		{"Igaminv (mixed)", loop2(scalar.Igaminv), loop2(mathext.GammaIncRegInv)},
		{"Incbet (mixed)", loop3(scalar.Incbet), loop3(mathext.RegIncBeta)},
		{"Incbi (mixed)", loop3(scalar.Incbi), loop3(mathext.InvRegIncBeta)},
	} {
		data := newArrays(c.workload, workload.Size)
		ns := stopwatch.Best(s.Rounds, s.Turn, data.job(c.ours, workload.Size), data.job(c.theirs, workload.Size))
		t.add(c.workload, figure(ns[0]), figure(ns[1]), leadCell(ns[1]/ns[0]))
	}
	return t
}

package page

import (
	"fmt"
	"io"
	"slices"

	"github.com/ogive-go/ogive/bench/internal/neon"
	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/internal/workload"
)

// mainRows names a workload or two of each kind, whose operations and instructions are counted.
var mainRows = []string{
	"Erf", "Erfc", "Erfinv", "Ndtr", "Ndtri", "Ndtr32", "Lgam",
	"Igam (mixed)", "Igaminv (mixed)", "Poisson.Quantile (mixed)",
	"Incbet (mixed)", "Incbi (mixed)", "StudentsT.Survival (mixed)", "Binomial.CDF (mixed)",
	"NoncentralChiSquared.CDF (mixed)", "NoncentralT.CDF (mixed)", "Gdtrib (mixed)",
}

const (
	floatColumn = "Floating-point operations"
	neonColumn  = "NEON instructions, counted under emulation"
	peakColumn  = "Peak, in float64 operations per ns"
)

// operationTable leaves NEON's column blank if that cannot be counted here, and tells log why.
func operationTable(log io.Writer, root string) (table, error) {
	counts, err := operations.Count(root, mainRows)
	if err != nil {
		return nil, err
	}
	instructions, err := neon.Count(root, mainRows)
	if err != nil {
		fmt.Fprintln(log, "leaving out NEON's instructions:", err)
		instructions = make([]float64, len(mainRows))
	}
	t := table{{"Function", floatColumn, "Other operations", neonColumn}}
	for i, name := range mainRows {
		t.add(name, fmt.Sprintf("%.0f", counts[name].Float), fmt.Sprintf("%.0f", counts[name].Other), figure(instructions[i]))
	}
	return t, nil
}

func peakTable(s workload.Schedule) table {
	t := table{{"Path", peakColumn}}
	for _, peak := range processor.Peaks(s.Rounds, s.Turn) {
		t.add(peak.Path.String(), figure(peak.OperationsPerNs))
	}
	return t
}

func (d data) CountedNEON() bool { return len(spreadOf(d.Operations.records(), neonColumn)) > 0 }

// Limit shows the work in each main row, and how near each path comes to its peak.
func (d data) Limit() table {
	peaks, times := d.Peaks.records(), d.Workloads.records()
	t := table{slices.Clone(d.Operations[0])}
	for _, peak := range peaks {
		t[0] = append(t[0], "Time on "+peak["Path"], "Share of its peak")
	}
	for i, count := range d.Operations.records() {
		row := slices.Clone(d.Operations[i+1])
		for _, peak := range peaks {
			timed, most := where(where(times, "Function", count["Function"]), "Path", peak["Path"])[0], peak.number(peakColumn)
			if workload.Named(count["Function"]).Function.Vec32 != nil {
				most *= 2 // a vector has twice the lanes
			}
			row = append(row, timed["Ogive"], fmt.Sprintf("%.0f%%", 100*count.number(floatColumn)/timed.number("Ogive")/most))
		}
		t.add(row...)
	}
	return t
}

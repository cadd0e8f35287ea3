package page

import (
	"fmt"

	"github.com/ogive-go/ogive/bench/internal/operations"
	"github.com/ogive-go/ogive/bench/internal/processor"
)

func peakTable(peaks []processor.Peak) table {
	t := table{{"Path", "Peak, in float64 operations per ns"}}
	for _, peak := range peaks {
		t.add(peak.Path.String(), figure(peak.OperationsPerNs))
	}
	return t
}

// limitTable shows the work in each main row, and how near each path comes to its peak.
func limitTable(comparisons []comparison, counts map[string]operations.PerElement, peaks []processor.Peak) table {
	t := table{{"Function", "Floating-point operations", "Other operations"}}
	for _, peak := range peaks {
		t[0] = append(t[0], "Time on "+peak.Path.String(), "Share of its peak")
	}
	for _, c := range onlyMainRows(comparisons) {
		count := counts[c.name]
		row := []string{c.name, fmt.Sprintf("%.0f", count.Float), fmt.Sprintf("%.0f", count.Other)}
		for _, peak := range peaks {
			ns, most := c.Ogive[peak.Path], peak.OperationsPerNs
			if workloadNamed(c.name).Function.Vec32 != nil {
				most *= 2 // a vector has twice the lanes
			}
			row = append(row, figure(ns), fmt.Sprintf("%.0f%%", 100*count.Float/ns/most))
		}
		t.add(row...)
	}
	return t
}

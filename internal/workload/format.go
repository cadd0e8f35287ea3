package workload

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/klauspost/cpuid/v2"
)

// Heading describes the figures of a table and the machine that they are from.
func Heading(s Schedule) string {
	return fmt.Sprintf("ns per element: %d elements, one thread, best of up to %d interleaved rounds\n%s %s/%s, %s",
		Size, s.Rounds, runtime.Version(), runtime.GOOS, runtime.GOARCH, Processor())
}

// Processor names the CPU.
func Processor() string {
	if name := strings.TrimSpace(cpuid.CPU.BrandName); name != "" {
		return name
	}
	return "unknown CPU"
}

// NameWidth returns the width of a column that holds the workloads' names.
func NameWidth(workloads []Workload) int {
	width := len("function")
	for _, w := range workloads {
		width = max(width, len(w.Name()))
	}
	return width
}

// Cell formats a time for a table. The zero time of an absent peer is a dash.
func Cell(ns float64) string {
	if ns == 0 {
		return "-"
	}
	return fmt.Sprintf("%.2f", ns)
}

// LeadCell formats a lead, as in "2.5x over gonum".
func LeadCell(lead float64, over string) string {
	if over == "" {
		return fmt.Sprintf("%7s", "-")
	}
	return fmt.Sprintf("%6.2fx over %s", lead, over)
}

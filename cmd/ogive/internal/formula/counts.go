package formula

import (
	"math"

	"github.com/ogive-go/ogive/internal/binding"
)

// countArguments returns the indices of the arguments that f needs whole, or rounds down.
func countArguments(f binding.Function) (counts []int) {
	for k, arg := range f.Args {
		if arg.Whole {
			counts = append(counts, k)
		}
	}
	if _, method, args := asMethod(f); method != "" && f.Of.Discrete && f.Args[args[0]].Name == f.Of.Point.Name {
		counts = append(counts, args[0])
	}
	return counts
}

// isAlmostWhole allows for the rounding of a few steps, one of which may be like 1-0.9999.
func isAlmostWhole(v float64) bool {
	gap := math.Abs(v - math.RoundToEven(v))
	return gap > 0 && gap < min(1e-12*max(1, math.Abs(v)), 0.01)
}

// reportCounts finds the results for which a count was all but whole.
func (e *Evaluator) reportCounts(size int, position func(i int) int64) {
	var reported []bool
	for _, s := range e.steps {
		if s.call == nil {
			continue
		}
		for _, k := range s.call.counts {
			count := s.args[k]
			if len(count.Values) == 1 && !isAlmostWhole(count.Values[0]) {
				continue
			}
			for i := range size {
				if !isAlmostWhole(count.at(i)) || reported != nil && reported[i] {
					continue
				}
				if reported == nil {
					reported = make([]bool, size)
				}
				if reported[i] = true; e.findings.Counts.add(position(i), count.Expr) {
					e.findings.Count = count.at(i)
				}
			}
		}
	}
}

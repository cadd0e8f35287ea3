package reference

import "math"

// A Summary gathers errors.
type Summary struct {
	Count int
	Worst float64
	At    []float64 // the arguments with the worst error

	squares float64
}

// Add counts the error at the given arguments.
func (s *Summary) Add(err float64, args []float64) {
	if s.Count == 0 || err > s.Worst {
		s.Worst, s.At = err, args
	}
	s.Count++
	s.squares += err * err
}

// RMS returns the root mean square of the errors.
func (s Summary) RMS() float64 { return math.Sqrt(s.squares / float64(s.Count)) }

// RelativeErrors measures one result for each row as a fraction of its true value.
func RelativeErrors(rows []Row, results []float64) Summary {
	var s Summary
	for i, row := range rows {
		s.Add(row.Error(results[i])*(row.format.ULP(row.Want)/math.Abs(row.Want)), row.Args)
	}
	return s
}

package formula

import "math"

// Findings count the results that the user should be warned of.
type Findings struct {
	Results int64
	NaNs    Tally // results that are NaN though no input was
	Losses  Tally // results that are hurt by a value that lost its digits
	Counts  Tally // results of a function that was given a count that is all but whole

	NaNArguments []float64 // those of NaNs.Cause
	Loss         Loss      // what befell Losses.Cause
	Count        float64   // the value of Counts.Cause
}

// A Tally is a count of results, with the place and the cause of the first.
type Tally struct {
	Count    int64
	Position int64
	Cause    *Expr
}

// add counts a result, and reports whether it is the first so far.
func (t *Tally) add(position int64, cause *Expr) bool {
	first := t.Count == 0 || position < t.Position
	if t.Count++; first {
		t.Position, t.Cause = position, cause
	}
	return first
}

// A Loss is a way in which a value loses its digits.
type Loss int

const (
	TooSmall           Loss = iota // its logarithm was known, but it was used as a float64
	TooLarge                       // it became infinite
	NoLogarithm                    // a function underflowed, and has no logarithmic form
	TooSmallForFloat32             // a float32 function or result underflowed
	NearOne                        // its distance from 1 was needed, and was not to be had
	Cancelled                      // it is the difference of two probabilities that are all but equal
)

func (e *Evaluator) reportNaNs(results []float64, last *step, position func(i int) int64) {
	f := e.findings
	for i, v := range results {
		if !math.IsNaN(v) {
			continue
		}
		if origin := last.originOfNaN(i); origin != nil && f.NaNs.add(position(i), origin.Expr) {
			f.NaNArguments = f.NaNArguments[:0]
			for _, arg := range origin.args {
				f.NaNArguments = append(f.NaNArguments, arg.at(i))
			}
		}
	}
}

// originOfNaN returns the step that made element i NaN, or nil if an input was NaN.
func (s *step) originOfNaN(i int) *step {
	if len(s.args) == 0 {
		return nil
	}
	origin, args := s, s.args
	if s.operation == choice {
		args = []*step{s.chosen(i)}
	}
	for _, arg := range args {
		if math.IsNaN(arg.at(i)) {
			if origin = arg.originOfNaN(i); origin == nil {
				return nil
			}
		}
	}
	return origin
}

package formula

import "math"

// Findings count the results that the user should be warned of.
type Findings struct {
	Results int64
	NaNs    Tally // results that are NaN though no input was
	Losses  Tally // results that rest on a value beyond the range of their type

	NaNArguments []float64 // those of NaNs.Cause
	Loss         Loss      // what befell Losses.Cause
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
)

type loss struct {
	cause *Expr
	kind  Loss
}

// lose records that element i of s has lost its digits.
func (e *Evaluator) lose(s *step, i int, kind Loss) {
	if e.allLost {
		return
	}
	if len(e.losses) == 0 {
		e.losses = resized(e.losses, e.size)
		clear(e.losses)
	}
	touched := e.losses[i : i+1]
	if len(s.Values) == 1 {
		touched, e.allLost = e.losses, true
	}
	for j := range touched {
		if touched[j].cause == nil {
			touched[j] = loss{s.Expr, kind}
		}
	}
}

// loseOutlier records that element i of s is used as a float64.
func (e *Evaluator) loseOutlier(s *step, i int) {
	if exact, ok := s.outlier(i); ok && exact.Log() < 0 {
		e.lose(s, i, TooSmall)
	} else if ok {
		e.lose(s, i, TooLarge)
	}
}

func (e *Evaluator) loseOutliers(s *step) {
	for _, o := range s.Outliers {
		e.loseOutlier(s, o.Element)
	}
}

// report adds a batch to the findings.
func (e *Evaluator) report(results []float64, last *step, position func(i int) int64) {
	f := e.findings
	f.Results += int64(len(results))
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
	for i, l := range e.losses {
		if l.cause != nil && f.Losses.add(position(i), l.cause) {
			f.Loss = l.kind
		}
	}
}

// originOfNaN returns the step that made element i NaN, or nil if an input was NaN.
func (s *step) originOfNaN(i int) *step {
	if len(s.args) == 0 {
		return nil
	}
	origin := s
	for _, arg := range s.args {
		if math.IsNaN(arg.at(i)) {
			if origin = arg.originOfNaN(i); origin == nil {
				return nil
			}
		}
	}
	return origin
}

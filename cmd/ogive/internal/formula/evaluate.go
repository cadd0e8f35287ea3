package formula

import (
	"math"
	"slices"
)

const smallestNormal32 = 0x1p-126

// An Evaluator computes one formula, batch after batch, in memory that it keeps.
type Evaluator struct {
	// Float32 is set if the results are going to be rounded to float32.
	Float32 bool

	steps    []*step // each after its arguments
	findings *Findings
	doubts   []doubt   // of the batch, in the order of the steps
	losses   []loss    // for each element of the batch; empty if nothing is in doubt
	second   []float64 // the results with the doubted values nudged
}

// A step is a part of the formula, with its values for the present batch.
type step struct {
	*Expr
	Vector
	args []*step
	call *call

	refined []Outlier       // elements that were computed again, until settle stores them
	nudges  map[int]float64 // values that stand in for doubted elements
}

// NewEvaluator returns an Evaluator of x that counts into findings.
func NewEvaluator(x *Expr, findings *Findings) *Evaluator {
	e := &Evaluator{findings: findings}
	e.addStep(x)
	return e
}

func (e *Evaluator) addStep(x *Expr) *step {
	s := &step{Expr: x}
	for _, operand := range x.operands {
		s.args = append(s.args, e.addStep(operand))
	}
	if x.Function != nil {
		s.call = newCall(x.Function)
	}
	e.steps = append(e.steps, s)
	return s
}

// Run fills results from the inputs, each of which has that many values or one. The
// findings record where an element lies by what position says of its index.
func (e *Evaluator) Run(results []float64, in []Vector, position func(i int) int64) error {
	if len(results) == 0 {
		return nil
	}
	if err := e.computeResults(results, in); err != nil {
		return err
	}
	e.findings.Results += int64(len(results))
	e.reportNaNs(results, e.last(), position)
	e.reportCounts(len(results), position)
	return e.reportLosses(results, in, position)
}

func (e *Evaluator) last() *step { return e.steps[len(e.steps)-1] }

func (e *Evaluator) computeSteps(in []Vector) error {
	e.doubts = e.doubts[:0]
	for _, s := range e.steps {
		if err := e.compute(s, in); err != nil {
			return err
		}
		s.nudge()
	}
	return nil
}

func (e *Evaluator) computeResults(results []float64, in []Vector) error {
	if err := e.computeSteps(in); err != nil {
		return err
	}
	last := e.last()
	e.doubtOutliers(last)
	if e.Float32 {
		for i, v := range last.Values {
			if v != 0 && math.Abs(float64(float32(v))) < smallestNormal32 {
				e.doubt(last, i, TooSmallForFloat32)
			}
		}
	}
	copy(results, spread(results, last.Values))
	return nil
}

func (e *Evaluator) compute(s *step, in []Vector) error {
	switch {
	case s.constant != nil:
		s.Vector = *s.constant
		return nil
	case len(s.args) == 0:
		s.Vector = in[s.input]
		return nil
	}
	size := 1
	for _, arg := range s.args {
		size = max(size, len(arg.Values))
	}
	s.Values, s.Outliers = resized(s.Values, size), s.Outliers[:0]
	switch {
	case s.call != nil:
		return e.callFunction(s)
	case s.operation == choice:
		s.choose()
	default:
		e.operate(s)
	}
	return nil
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

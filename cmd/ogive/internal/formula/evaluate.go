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
	losses   []loss // the first of each element of the batch; empty if there is none
	allLost  bool   // every element has its loss
	size     int    // of the batch
}

// A step is a part of the formula, with its values for the present batch.
type step struct {
	*Expr
	Vector
	args []*step
	call *call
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
	e.size, e.losses, e.allLost = len(results), e.losses[:0], false
	for _, s := range e.steps {
		if err := e.compute(s, in); err != nil {
			return err
		}
	}
	last := e.steps[len(e.steps)-1]
	e.loseOutliers(last)
	if e.Float32 {
		for i, v := range last.Values {
			if v != 0 && math.Abs(float64(float32(v))) < smallestNormal32 {
				e.lose(last, i, TooSmallForFloat32)
			}
		}
	}
	copy(results, spread(results, last.Values))
	e.report(results, last, position)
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
	if s.call != nil {
		return e.callFunction(s)
	}
	e.operate(s)
	return nil
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

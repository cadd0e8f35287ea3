package formula

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

const (
	epsilon = 0x1p-52

	// tolerance is the relative error at which a result counts as hurt: half its digits.
	tolerance = 0x1p-26
)

// A doubt is an element of a step that has lost digits. Whether that hurts the result is
// found by computing the formula again, with another value that the element might have had.
type doubt struct {
	step    *step
	element int
	kind    Loss
	other   float64
}

// A loss is the chief doubt about one result.
type loss struct {
	cause *Expr
	kind  Loss
	hurts bool
}

func (e *Evaluator) doubtBy(s *step, i int, kind Loss, other float64) {
	e.doubts = append(e.doubts, doubt{s, min(i, len(s.Values)-1), kind, other})
}

// doubt records that element i of s has overflowed or underflowed.
func (e *Evaluator) doubt(s *step, i int, kind Loss) {
	switch v := s.at(i); kind {
	case TooLarge:
		e.doubtBy(s, i, kind, math.Copysign(math.MaxFloat64, v))
	case TooSmallForFloat32:
		e.doubtBy(s, i, kind, v+math.Copysign(0x1p-149, v))
	default:
		// The least step would vanish in the next function, and look harmless.
		e.doubtBy(s, i, kind, v+math.Copysign(0x1p-1060, v))
	}
}

// doubtOutlier records that element i of s is used as a float64.
func (e *Evaluator) doubtOutlier(s *step, i int) {
	if exact, ok := s.outlier(i); ok && exact.Log() < 0 {
		e.doubt(s, i, TooSmall)
	} else if ok {
		e.doubt(s, i, TooLarge)
	}
}

func (e *Evaluator) doubtOutliers(s *step) {
	for _, o := range s.Outliers {
		e.doubtOutlier(s, o.Element)
	}
}

// doubtNearOne records that the elements of s that are near 1 are used as float64s.
func (e *Evaluator) doubtNearOne(s *step) {
	if !s.mayHideDigits() {
		return
	}
	for i, v := range s.Values {
		if !(math.Abs(v-1) < tolerance) {
			continue
		}
		if p := e.split(s, i); p.IsOff(1) {
			e.doubtBy(s, i, NearOne, v+p.Offset.Sign()*epsilon)
		}
	}
}

// doubtDifference records element i of the sum or difference s, if little more is left of
// its terms a and b than the rounding of a probability.
func (e *Evaluator) doubtDifference(s *step, i int, result, a, b wide.Number) {
	if !a.IsRegular() || !b.IsRegular() || !(math.Abs(result.Div(a).Float()) < tolerance) {
		return
	}
	if left, right := s.args[0], s.args[1]; (e.isRounded(left, i) || e.isRounded(right, i)) && !sameWork(left, right, i) {
		e.doubtBy(s, i, Cancelled, result.Float()+max(math.Abs(a.Float())*epsilon, 0x1p-1060))
	}
}

// isRounded reports whether element i of s is arithmetic on a probability that is not exact.
func (e *Evaluator) isRounded(s *step, i int) bool {
	v, o := s.at(i), s.operation
	switch {
	case s.call != nil:
		// A value such as 1/2 is exact, unless an argument was too small to move it.
		const lowBits = 1<<26 - 1
		isSmall := func(arg *step) bool { return arg.exact(i).Sign() != 0 && math.Abs(arg.at(i)) < tolerance }
		return s.call.isProbability &&
			(math.Float64bits(v)&lowBits != 0 || e.split(s, i).Offset.Sign() != 0 || v != 0 && slices.ContainsFunc(s.args, isSmall))
	case o == choice:
		return e.isRounded(s.chosen(i), i)
	case o == nil || o.split == nil:
		return false
	}
	return slices.ContainsFunc(s.args, func(arg *step) bool { return (!o.selects || arg.at(i) == v) && e.isRounded(arg, i) })
}

// sameWork reports whether a and b reach element i by the same calls on the same numbers.
func sameWork(a, b *step, i int) bool {
	if a.call != nil && b.call != nil {
		return a.Function.Name == b.Function.Name && slices.EqualFunc(a.args, b.args, func(x, y *step) bool { return x.at(i) == y.at(i) })
	}
	return a.operation == b.operation && a.at(i) == b.at(i) && slices.EqualFunc(a.args, b.args, func(x, y *step) bool { return sameWork(x, y, i) })
}

// nudge gives the doubted elements of s their other values.
func (s *step) nudge() {
	if len(s.nudges) == 0 {
		return
	}
	if len(s.args) == 0 { // its slices are the caller's
		s.Vector = Vector{slices.Clone(s.Values), slices.Clone(s.Outliers)}
	}
	s.Outliers = slices.DeleteFunc(s.Outliers, func(o Outlier) bool {
		_, nudged := s.nudges[o.Element]
		return nudged
	})
	for i, v := range s.nudges {
		s.Values[i] = v
	}
}

// reportLosses counts the results that the doubts hurt. It spoils the values of the steps.
func (e *Evaluator) reportLosses(results []float64, in []Vector, position func(i int) int64) error {
	if e.losses = e.losses[:0]; len(e.doubts) == 0 {
		return nil
	}
	e.losses = resized(e.losses, len(results))
	clear(e.losses)
	if e.markLosses() {
		if err := e.tryOtherValues(results, in); err != nil {
			return err
		}
	}
	for i, l := range e.losses {
		if l.hurts && e.findings.Losses.add(position(i), l.cause) {
			e.findings.Loss = l.kind
		}
	}
	return nil
}

// markLosses hands the doubts to the results that they touch. One about the result itself
// hurts it; markLosses reports whether there are others.
func (e *Evaluator) markLosses() (others bool) {
	var shared *step // whose one value has been handed to all results
	for _, d := range e.doubts {
		touched := e.losses[d.element : d.element+1]
		if len(d.step.Values) == 1 && d.step != shared {
			shared = d.step
			touched = e.losses
		}
		for j := range touched {
			l := &touched[j]
			// Where terms cancel, an argument near 1 is the lesser cause.
			if l.cause == nil || d.kind == Cancelled && l.kind == NearOne && l.cause.Function == nil {
				l.cause, l.kind = d.step.Expr, d.kind
			}
			l.hurts = l.hurts || d.step == e.last()
		}
		others = others || d.step != e.last()
	}
	return others
}

// tryOtherValues marks the results that move when the doubted elements do.
func (e *Evaluator) tryOtherValues(results []float64, in []Vector) error {
	for _, d := range e.doubts {
		if d.step.nudges == nil {
			d.step.nudges = make(map[int]float64)
		}
		d.step.nudges[d.element] = d.other
	}
	e.second = resized(e.second, len(results))
	err := e.computeResults(e.second, in)
	for _, s := range e.steps {
		clear(s.nudges)
	}
	e.markLosses()
	for i, v := range results {
		w := e.second[i]
		stays := v == w || math.Abs(v-w) <= tolerance*min(math.Abs(v), math.Abs(w)) || math.IsNaN(v) && math.IsNaN(w)
		e.losses[i].hurts = e.losses[i].hurts || !stays && e.losses[i].cause != nil
	}
	return err
}

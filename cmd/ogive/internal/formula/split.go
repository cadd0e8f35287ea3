package formula

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// mayHideDigits reports whether split can know more of some element than its float64 tells.
func (s *step) mayHideDigits() bool {
	return len(s.Outliers) > 0 || s.call != nil || s.operation != nil && (s.operation.split != nil || s.operation == choice)
}

// split returns element i of s with the digits that its float64 has dropped. It works back
// through the operands, so only the few elements that need those digits pay for them.
func (e *Evaluator) split(s *step, i int) wide.Split {
	i = min(i, len(s.Values)-1)
	v := s.Values[i]
	if exact, ok := s.outlier(i); ok {
		return wide.Split{Offset: exact}
	}
	if _, nudged := s.nudges[i]; nudged || !wide.InRange(v) {
		return wide.Exactly(v)
	}
	switch {
	case s.call != nil:
		return e.splitResult(s, i)
	case s.operation == choice:
		return e.split(s.chosen(i), i)
	case s.operation == nil:
		if offset, ok := s.find(i); ok {
			return wide.Split{Anchor: math.Round(v), Offset: offset}
		}
	case s.operation.split != nil:
		if result := s.operation.split(e.splitOperands(s, i)); result.IsClose() {
			return result
		}
	}
	return wide.Exactly(v)
}

func (e *Evaluator) splitOperands(s *step, i int) (a, b wide.Split) {
	if a = e.split(s.args[0], i); len(s.args) == 1 {
		return a, a
	}
	return a, e.split(s.args[1], i)
}

// refine computes again the elements of s that hang on digits that a or b has dropped.
func (e *Evaluator) refine(s, a, b *step) {
	o := s.operation
	tinyTerms := o.absorbs && len(a.Outliers) > 0 && len(b.Outliers) > 0
	for i := range s.Values {
		x, y := a.at(i), b.at(i)
		if bothTiny := tinyTerms && x == 0 && y == 0; !bothTiny && !o.delicate(x, y) {
			continue
		}
		left, right := e.splitOperands(s, i)
		result, better := o.refine(left, right)
		if better {
			s.refined = append(s.refined, Outlier{i, result})
		}
		switch {
		case o.absorbs && better && (left.Offset.IsRegular() || right.Offset.IsRegular()):
			e.doubtDifference(s, i, result, left.Offset, right.Offset)
		case o.absorbs:
			e.doubtDifference(s, i, wide.Of(s.Values[i]), wide.Of(x), wide.Of(y))
		case o.logarithm != nil && !better && math.Abs(x-1) < tolerance && e.isRounded(a, i):
			e.doubtBy(a, i, NearOne, x-epsilon)
		}
	}
	s.settle()
}

// settle puts the refined elements in the place of the first attempts.
func (s *step) settle() {
	if len(s.refined) == 0 {
		return
	}
	refined := Vector{Values: s.Values, Outliers: s.refined}
	s.Outliers = slices.DeleteFunc(s.Outliers, func(o Outlier) bool {
		_, replaced := refined.find(o.Element)
		return replaced
	})
	for _, r := range s.refined {
		if s.Values[r.Element] = r.Float(); !wide.InRange(s.Values[r.Element]) && r.IsRegular() {
			s.Outliers = append(s.Outliers, r)
		}
	}
	slices.SortFunc(s.Outliers, func(a, b Outlier) int { return a.Element - b.Element })
	s.refined = s.refined[:0]
}

package formula

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// spread returns values at the length of dst, which it fills if there is only one.
func spread(dst, values []float64) []float64 {
	if len(values) == len(dst) {
		return values
	}
	for i := range dst {
		dst[i] = values[0]
	}
	return dst
}

func (e *Evaluator) operate(s *step) {
	o, a, b := s.operation, s.args[0], s.args[len(s.args)-1]
	if o.unary != nil {
		o.unary(s.Values, a.Values)
	} else {
		o.binary(s.Values, spread(s.Values, a.Values), spread(s.Values, b.Values))
	}
	if o.exponential {
		for _, outlier := range b.Outliers {
			// A tiny exponent is kept by split, unless the base is 0.
			if !outlier.IsTiny() || a != b && slices.Contains(a.Values, 0) {
				e.doubtOutlier(b, outlier.Element)
			}
		}
	}
	hasOutliers := len(a.Outliers)+len(b.Outliers) > 0
	if o.exact != nil && (hasOutliers || o.leavesRange) {
		for i, v := range s.Values {
			if hasOutliers || !wide.InRange(v) {
				s.widen(a, b, i)
			}
		}
	}
	if o.logarithm != nil && s.refineLogarithm(a) {
		return
	}
	if o.refine != nil && (a.mayHideDigits() || b.mayHideDigits()) {
		e.refine(s, a, b)
	}
}

// widen computes element i again, if it or an operand is beyond the range of float64.
func (s *step) widen(a, b *step, i int) {
	o, plain := s.operation, s.Values[i]
	_, aIsOutlier := a.outlier(i)
	_, bIsOutlier := b.outlier(i)
	fromOutlier := aIsOutlier || bIsOutlier
	if !fromOutlier && (!o.leavesRange || wide.InRange(plain)) || math.IsNaN(a.at(i)) || math.IsNaN(b.at(i)) {
		return
	}
	exact := o.exact(a.exact(i), b.exact(i))
	// A sum, or a min or max, that is ordinary keeps its bits.
	if fromOutlier && !((o.absorbs || o.selects) && wide.InRange(plain)) {
		s.Values[i] = exact.Float()
	}
	if !wide.InRange(s.Values[i]) && exact.IsRegular() {
		s.Outliers = append(s.Outliers, Outlier{i, exact})
	}
}

// refineLogarithm replaces the logarithms that a's rounding has spoilt. It reports
// whether all of them have come from a logarithmic form.
func (s *step) refineLogarithm(a *step) bool {
	logarithm := s.operation.logarithm
	for _, o := range a.Outliers {
		if wide.InRange(a.Values[o.Element]) {
			continue
		}
		s.Values[o.Element] = logarithm(o.Number)
		if o.Negative {
			s.Values[o.Element] = math.NaN()
		}
	}
	if a.call == nil || a.call.logarithm == nil {
		return false
	}
	// A tail near 1 has lost the digits of its logarithm too.
	for i, log := range a.call.logarithms(a) {
		if !math.IsNaN(log) && !math.IsNaN(a.Values[i]) {
			s.Values[i] = logarithm(wide.Number{Nats: log})
		}
	}
	return true
}

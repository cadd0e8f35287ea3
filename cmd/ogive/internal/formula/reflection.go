package formula

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// A reflection is an identity that trades a probability near 1 for one near 0, such as
// CDF = 1 - Survival. It is a formula itself, so its tiny values are kept like any others.
type reflection struct {
	anchor float64
	text   string // @k is the function's argument k

	evaluator *Evaluator    // made when first needed
	elements  []int         // of the batch, that it is computed for
	offsets   []wide.Number // of their probabilities
	in        []Vector
	results   []float64
}

// gather makes r's inputs the arguments that s has at r.elements.
func (e *Evaluator) gather(r *reflection, s *step) {
	if r.evaluator == nil {
		x, err := Parse(r.text, numbered{})
		if err != nil {
			panic(err) // a test runs every identity
		}
		r.evaluator, r.in = NewEvaluator(x, new(Findings)), make([]Vector, len(s.args))
	}
	for k, arg := range s.args {
		in := &r.in[k]
		in.Values, in.Outliers = in.Values[:0], in.Outliers[:0]
		for j, i := range r.elements {
			in.Values = append(in.Values, arg.at(i))
			if exact, ok := arg.outlier(i); ok {
				in.Outliers = append(in.Outliers, Outlier{j, exact})
			} else if nearUnit(arg.at(i)) {
				if p := e.split(arg, i); p.IsOff(1) {
					in.Outliers = append(in.Outliers, Outlier{j, p.Offset})
				}
			}
		}
	}
}

func (r *reflection) covers(v float64) bool { return math.Abs(v-r.anchor) < wide.Near }

// splitResult is split for a call.
func (e *Evaluator) splitResult(s *step, i int) wide.Split {
	c, v := s.call, s.Values[i]
	for _, r := range c.results {
		if !r.covers(v) {
			continue
		}
		if len(c.offsets) == 0 {
			e.reflectResults(s)
		}
		if result := (wide.Split{Anchor: r.anchor, Offset: c.offsets[i]}); result.IsClose() {
			return result
		}
	}
	atEnd := slices.ContainsFunc(s.args, func(arg *step) bool { return arg.at(i) <= 0 })
	if unreflected[s.Function.Name] && 1-v < tolerance && !atEnd {
		e.doubtBy(s, i, NearOne, v-epsilon)
	}
	return wide.Exactly(v)
}

// reflectResults finds the offsets of all the results of s that are near an anchor.
func (e *Evaluator) reflectResults(s *step) {
	c := s.call
	c.offsets = resized(c.offsets, len(s.Values))
	for _, r := range c.results {
		r.elements = r.elements[:0]
		for i, v := range s.Values {
			if r.covers(v) {
				r.elements = append(r.elements, i)
			}
		}
		if len(r.elements) == 0 {
			continue
		}
		e.gather(r, s)
		_ = r.evaluator.computeSteps(r.in) // only unequal lengths are an error
		for j, i := range r.elements {
			c.offsets[i] = r.evaluator.last().exact(j)
		}
	}
}

// reflectArguments computes again the quantiles of the probabilities that are near 1.
func (e *Evaluator) reflectArguments(s *step) error {
	c := s.call
	for _, r := range c.arguments {
		p := s.args[c.probability]
		if !p.mayHideDigits() {
			break
		}
		r.elements, r.offsets = r.elements[:0], r.offsets[:0]
		for i := range s.Values {
			if !r.covers(p.at(i)) {
				continue
			}
			if split := e.split(p, i); split.IsOff(r.anchor) {
				r.elements, r.offsets = append(r.elements, i), append(r.offsets, split.Offset)
			}
		}
		if len(r.elements) == 0 {
			continue
		}
		if err := e.invertOffsets(r, s); err != nil {
			return err
		}
	}
	return nil
}

// invertOffsets sets r.elements of s, from r.offsets of their probabilities.
func (e *Evaluator) invertOffsets(r *reflection, s *step) error {
	e.gather(r, s)
	p := &r.in[s.call.probability]
	p.Outliers = p.Outliers[:0]
	for j, offset := range r.offsets {
		if p.Values[j] = offset.Float(); !wide.InRange(p.Values[j]) {
			p.Outliers = append(p.Outliers, Outlier{j, offset})
		}
	}
	r.results = resized(r.results, len(r.elements))
	if err := r.evaluator.Run(r.results, r.in, func(int) int64 { return 0 }); err != nil {
		return err
	}
	for j, i := range r.elements {
		s.Values[i] = r.results[j]
		switch losses := r.evaluator.losses; {
		case len(losses) == 0 || !losses[j].hurts:
		case math.IsInf(s.Values[i], 0):
			e.doubt(s, i, TooLarge)
		case !wide.InRange(s.Values[i]):
			e.doubt(s, i, NoLogarithm)
		}
	}
	return nil
}

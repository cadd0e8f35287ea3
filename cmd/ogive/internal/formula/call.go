package formula

import (
	"context"
	"math"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/ufunc"
)

// A call is what a step needs to evaluate a function of the catalogue.
type call struct {
	trueZero    func(in []float64) bool
	logarithm   binding.LogForm // of a tail or a density
	logInverse  binding.LogForm // of a quantile
	probability int             // the index of a quantile's argument
	counts      []int           // the indices of the arguments that are meant to be whole

	results, arguments []*reflection // of a result near 1, and of a probability near 1
	isProbability      bool
	offsets            []wide.Number // of this batch's results from their anchors; empty until asked for

	// These are kept from batch to batch, to save allocations.
	arrays []ufunc.Array
	chosen []int       // the elements that need a logarithmic form
	packed [][]float64 // their arguments
	logs   []float64
	point  []float64 // one element's arguments
}

func newCall(f *ufunc.Func) *call {
	entry, _ := binding.Lookup(f.Name)
	n := len(f.Args)
	c := &call{
		trueZero: entry.TrueZero, logarithm: entry.Logarithm(),
		arrays: make([]ufunc.Array, n), packed: make([][]float64, n), point: make([]float64, n),
	}
	c.logInverse, c.probability = entry.LogInverse()
	if f.Name == "Erfinv" {
		c.probability = 0
	}
	c.counts = countArguments(entry)
	c.results, c.arguments = reflections(entry)
	c.isProbability = c.logarithm != nil || f.Name == "Erf" || unreflected[f.Name]
	return c
}

func (e *Evaluator) callFunction(s *step) error {
	c := s.call
	for k, arg := range s.args {
		c.arrays[k] = ufunc.Of(arg.Values)
	}
	if err := s.Function.CallInto(context.Background(), ufunc.Of(s.Values), c.arrays...); err != nil {
		return err
	}
	c.offsets = c.offsets[:0]
	for k, arg := range s.args {
		if c.arguments == nil || k != c.probability {
			e.doubtNearOne(arg)
		}
		if c.logInverse == nil || k != c.probability {
			e.doubtOutliers(arg)
		} else if len(arg.Outliers) > 0 {
			e.invertLogarithms(s, arg)
		}
	}
	e.recoverUnderflow(s)
	return e.reflectArguments(s)
}

// invertLogarithms computes the quantiles of the probabilities in p that are outliers.
func (e *Evaluator) invertLogarithms(s, p *step) {
	c := s.call
	c.chosen = c.chosen[:0]
	for i := range s.Values {
		if exact, ok := p.outlier(i); ok && exact.Negative {
			s.Values[i] = math.NaN()
		} else if ok {
			c.chosen = append(c.chosen, i)
		}
	}
	c.pack(s)
	for j, i := range c.chosen {
		c.packed[c.probability][j] = p.exact(i).Log()
	}
	for j, x := range c.logInverse(c.logs, c.packed...) {
		switch i := c.chosen[j]; {
		case math.IsNaN(x):
			e.doubtOutlier(p, i)
		case math.IsInf(x, 0):
			s.Values[i] = x
			e.doubt(s, i, TooLarge)
		default:
			s.Values[i] = x
		}
	}
}

// recoverUnderflow makes outliers of the results that have underflowed, if it can.
func (e *Evaluator) recoverUnderflow(s *step) {
	c, least, loss := s.call, wide.SmallestNormal, NoLogarithm
	if s.Function.Float32 {
		least, loss = smallestNormal32, TooSmallForFloat32
	}
	c.chosen = c.chosen[:0]
	for i, v := range s.Values {
		switch {
		case !(math.Abs(v) < least) || v == 0 && c.isTrueZero(s, i):
		case c.logarithm == nil:
			e.doubt(s, i, loss)
		default:
			c.chosen = append(c.chosen, i)
		}
	}
	if len(c.chosen) == 0 {
		return
	}
	c.pack(s)
	for j, log := range c.logarithm(c.logs, c.packed...) {
		if exact := (wide.Number{Nats: log}); exact.IsRegular() {
			s.Outliers = append(s.Outliers, Outlier{c.chosen[j], exact})
		} else {
			e.doubt(s, c.chosen[j], NoLogarithm)
		}
	}
}

func (c *call) isTrueZero(s *step, i int) bool {
	for k, arg := range s.args {
		c.point[k] = arg.at(i)
		if exact, ok := arg.outlier(i); ok && c.point[k] == 0 && !exact.Negative {
			c.point[k] = math.SmallestNonzeroFloat64
		}
	}
	return c.trueZero(c.point)
}

// pack gathers the arguments of the chosen elements, and makes room for their results.
func (c *call) pack(s *step) {
	for k, arg := range s.args {
		c.packed[k] = resized(c.packed[k], len(c.chosen))
		for j, i := range c.chosen {
			c.packed[k][j] = arg.at(i)
		}
	}
	c.logs = resized(c.logs, len(c.chosen))
}

// logarithms returns the logarithmic form for all elements of s.
func (c *call) logarithms(s *step) []float64 {
	for k, arg := range s.args {
		c.packed[k] = append(c.packed[k][:0], arg.Values...)
	}
	c.logs = resized(c.logs, len(s.Values))
	return c.logarithm(c.logs, c.packed...)
}

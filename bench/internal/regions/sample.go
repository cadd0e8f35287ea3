package regions

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// A place is a part of a distribution in which points are drawn.
type place struct {
	name    string
	upper   bool
	logTail func(u float64) float64 // turns a uniform number into the logarithm of a point's tail
}

var (
	centre    = place{"centre", false, math.Log}
	lowerTail = place{"lower tail", false, far}
	upperTail = place{"upper tail", true, far}
	lowerDeep = place{"lower tail past underflow", false, deep}
	upperDeep = place{"upper tail past underflow", true, deep}
)

// far spreads the tails from 1e-20 to 1e-6.
func far(u float64) float64 { return -math.Ln10 * (6 + 14*u) }

// deep spreads them from exp(−8000) to exp(−800).
func deep(u float64) float64 { return -800 * math.Pow(10, u) }

// A sample holds elements of one place in a region, each with parameters of its own.
type sample struct {
	place
	of         *catalog.Distribution
	parameters [][]float64
	x          []float64
	logTail    []float64 // at which x was drawn
}

// draw returns n elements, the same ones on every call. It has none if most points
// of the place round to an end of the support, where there is nothing to compute.
func (r Region) draw(p place, n int) (s sample, ok bool) {
	random := rand.New(rand.NewPCG(1, 2))
	s = sample{place: p, of: r.Of, logTail: make([]float64, n)}
	for _, field := range r.Of.Fields {
		values := make([]float64, n)
		for i := range values {
			values[i] = r.value(field, random.Float64())
		}
		s.parameters = append(s.parameters, values)
	}
	for i := range s.logTail {
		s.logTail[i] = p.logTail(random.Float64())
	}
	inverse := "InvLogCDF"
	if p.upper {
		inverse = "InvLogSurvival"
	}
	s.x = method(r.Of, inverse).Vec(nil, s.with(s.logTail)...)

	columns, kept := append(s.with(s.x), s.logTail), 0
	for i := range n {
		if r.Of.Discrete && p.upper {
			s.x[i]-- // the quantile itself may be the last count, whose tail is 0
		}
		if r.inside(s.x[i]) {
			for _, column := range columns {
				column[kept] = column[i]
			}
			kept++
		}
	}
	if kept < n/4 {
		return sample{}, false
	}
	for _, column := range columns {
		stopwatch.Tile(column[kept:], column[:kept])
	}
	return s, true
}

// value spreads a field evenly over its range: in the logarithm, if the range is positive.
func (r Region) value(field catalog.Arg, u float64) float64 {
	lo, hi := field.Usual.Lo, field.Usual.Hi
	if span, ok := r.spans[field.Name]; ok {
		lo, hi = span[0], span[1]
	}
	v := lo + (hi-lo)*u
	if lo > 0 {
		v = lo * math.Pow(hi/lo, u)
	}
	if field.Whole {
		return math.Ceil(v)
	}
	return v
}

func (r Region) inside(x float64) bool {
	const tiny = 0x1p-1022 // subnormal numbers would set the time
	support := r.Of.Support
	return x < support.Hi && (x-support.Lo >= tiny || r.Of.Discrete && x == support.Lo)
}

func method(d *catalog.Distribution, name string) binding.Function {
	f, _ := binding.Lookup(d.Name + "." + name)
	return f
}

// with returns a method's arguments, given the first.
func (s sample) with(first []float64) [][]float64 {
	return slices.Concat([][]float64{first}, s.parameters)
}

// inputs returns the arguments of a method or a solver. It has none if the place's
// probabilities underflow or round to 1 in the form that f takes or gives.
func (s sample) inputs(f binding.Function) [][]float64 {
	isDeep := math.Exp(s.logTail[0]) == 0
	switch m := f.Method; {
	case testedDistribution(f) == "Binomial":
		return s.with(s.x)
	case testedDistribution(f) == "Hypergeometric":
		return s.tables()
	case f.Relation == catalog.Solver && !s.upper && !isDeep:
		in := s.with(s.x)
		in[f.Unknown] = method(s.of, "CDF").Vec(nil, in...)
		return catalog.Arrange(f.Link, in)
	case f.Relation == catalog.Solver:
	case m == "LogCDF", m == "LogSurvival", m == "LogProb", !isDeep && (m == "CDF" || m == "Survival" || m == "Prob"):
		return s.with(s.x)
	case m == "InvLogCDF" && !s.upper, m == "InvLogSurvival" && (s.upper || s.name == centre.name):
		return s.with(s.logTail)
	case isDeep:
	case m == "Quantile" && !s.upper, m == "InvSurvival" && (s.upper || s.name == centre.name):
		tails := make([]float64, len(s.x))
		for i, logTail := range s.logTail {
			tails[i] = math.Exp(logTail)
		}
		return s.with(tails)
	}
	return nil
}

// cut returns elements lo to hi of each input.
func cut(in [][]float64, lo, hi int) [][]float64 {
	parts := make([][]float64, len(in))
	for i, values := range in {
		parts[i] = values[lo:hi]
	}
	return parts
}

// testedDistribution names the distribution that an exact test assumes. It is empty for other functions.
func testedDistribution(f binding.Function) string {
	return map[string]string{"FisherExact": "Hypergeometric", "BinomialTest": "Binomial"}[strings.TrimPrefix(f.Name, "Log")]
}

// tables returns the four cells that a hypergeometric sample stands for.
func (s sample) tables() [][]float64 {
	cells := [][]float64{s.x, nil, nil, nil}
	for i, k := range s.x {
		population, successes, draws := s.parameters[0][i], s.parameters[1][i], s.parameters[2][i]
		for j, cell := range []float64{successes - k, draws - k, population - successes - draws + k} {
			cells[j+1] = append(cells[j+1], cell)
		}
	}
	return cells
}

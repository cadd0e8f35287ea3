package main

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// A regime is a kind of input.
type regime string

const (
	usual     regime = "usual"
	farTails  regime = "far tails"
	subnormal regime = "subnormal" // the tail's probability, be it result or argument
	huge      regime = "huge"
	oneSlow   regime = "one slow"
)

// lanes is the number of elements in the widest float64 vector.
const lanes = 8

// A draw is a distribution's parameters, the probability of a tail, and its point.
type draw struct {
	parameters []float64
	p, x       float64
}

// inputs returns n elements for f, one slice for each argument, and the same on
// every call. A point is a quantile, so it is whole if the distribution is
// discrete, and a solver that is given it has a root to find.
func inputs(f binding.Function, r regime, n int) [][]float64 {
	s, rng := signatureOf(f), rand.New(rand.NewPCG(1, 2))
	in, inverses := make([][]float64, len(s.letters)), s.inverses()
	for len(in[0]) < n {
		// Only a function of the point alone can be taken far into its other tail.
		upper := strings.Contains(f.Method, "Survival") || strings.Contains(f.Method, "Prob")
		if r == farTails && !strings.ContainsAny(s.letters, "pwl") && rng.IntN(2) == 0 {
			upper = !upper
		}
		d := draw{p: tailProbability(rng, r, f.Float32)}
		if s.distribution == nil {
			d.parameters = drawEach(rng, r, f.Args)
		} else {
			d.parameters = drawEach(rng, r, s.distribution.Fields)
			if d.x = d.point(inverses[upper]); !s.isInside(d) {
				continue
			}
		}
		for i, letter := range s.letters {
			in[i] = append(in[i], d.argument(letter, r))
		}
	}
	return in
}

// withOneSlow puts an element of slow in each vector of in.
func withOneSlow(in, slow [][]float64) [][]float64 {
	for j := range in {
		for i := range len(in[j]) / lanes {
			in[j][i*lanes+i%lanes] = slow[j][i]
		}
	}
	return in
}

func drawEach(rng *rand.Rand, r regime, args []catalog.Arg) (values []float64) {
	for _, arg := range args {
		v := arg.Usual.Lo + rng.Float64()*(arg.Usual.Hi-arg.Usual.Lo)
		if special := map[regime]catalog.Interval{huge: arg.Huge, farTails: arg.Far, subnormal: arg.Far}[r]; special.Hi > 0 {
			v = logUniform(rng, special.Lo, special.Hi)
		}
		if arg.Whole {
			v = math.Ceil(v)
		}
		values = append(values, v)
	}
	return values
}

// inverses returns those of the distribution's tails, by whether the tail is the upper one.
// The Kolmogorov–Smirnov statistics have no methods, and an inverse for the upper tail alone.
func (s signature) inverses() map[bool]binding.Function {
	if s.distribution == nil {
		return nil
	}
	if lower, ok := binding.Lookup(s.distribution.Name + ".Quantile"); ok {
		return map[bool]binding.Function{false: lower, true: lookup(s.distribution.Name + ".InvSurvival")}
	}
	all := binding.All()
	f := all[slices.IndexFunc(all, func(f binding.Function) bool { return f.Of == s.distribution && f.Method == "InvSurvival" })]
	return map[bool]binding.Function{false: f, true: f}
}

func (d draw) point(inverse binding.Function) float64 {
	in := [][]float64{{d.p}}
	for _, v := range d.parameters {
		in = append(in, []float64{v})
	}
	return inverse.Vec(nil, catalog.Arrange(inverse.Link, in)...)[0]
}

// isInside reports whether d's point has not been rounded to 0 or to an end of the support.
func (s signature) isInside(d draw) bool {
	var parameters catalog.Parameters
	copy(parameters[:], d.parameters)
	ends := s.distribution.Ends(parameters)
	return d.x != 0 && ends.Lo < d.x && d.x < ends.Hi
}

func tailProbability(rng *rand.Rand, r regime, single bool) float64 {
	switch {
	case r == farTails && single:
		return logUniform(rng, 1e-36, 1e-10)
	case r == farTails:
		return logUniform(rng, 1e-300, 1e-20)
	case r == subnormal && single:
		return logUniform(rng, 1e-44, 1e-39)
	case r == subnormal:
		return logUniform(rng, 1e-320, 1e-309)
	}
	return rng.Float64()
}

func logUniform(rng *rand.Rand, lo, hi float64) float64 { return lo * math.Pow(hi/lo, rng.Float64()) }

// argument returns the value of a signature's letter.
func (d draw) argument(letter rune, r regime) float64 {
	switch letter {
	case 'a', 'b', 'c', 'd':
		return d.parameters[letter-'a']
	case 'p':
		return d.p
	case 'x':
		return d.x
	case 'g':
		return d.x * d.parameters[1]
	case 'z':
		return (d.x - d.parameters[0]) / d.parameters[1]
	case 'r':
		return -d.argument('z', r) / math.Sqrt2
	case 'w':
		return 2 * d.p
	case 'l':
		return math.Log2(d.p) * math.Ln2 // math.Log mistakes subnormals on amd64
	}
	// Erf and Erfinv are subnormal near 0, and their tails end within an ULP of 1.
	switch {
	case r == subnormal:
		return d.p
	case letter == 'e':
		return d.argument('r', r)
	case r == farTails:
		return 1 - math.Pow(d.p, 1.0/20)
	}
	return 2*d.p - 1
}

package main

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strings"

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

type ranges map[string][]catalog.Interval

var (
	hugeShape = catalog.Interval{Lo: 1e6, Hi: 1e15}
	hugeShift = catalog.Interval{Lo: 1e4, Hi: 1e10}
	chance    = catalog.Interval{Lo: 0.3, Hi: 0.7}
	thousands = catalog.Interval{Lo: 3000, Hi: 6000}

	// hugeParameters replace the first of a distribution's usual ones.
	hugeParameters = ranges{
		"Normal": {{Lo: 1e299, Hi: 1e300}, {Lo: 1e299, Hi: 1e300}},
		"Gamma":  {hugeShape}, "ChiSquared": {hugeShape}, "Poisson": {hugeShape},
		"Beta": {hugeShape, hugeShape}, "F": {hugeShape, hugeShape}, "StudentsT": {hugeShape},
		"Binomial": {hugeShape}, "NegativeBinomial": {hugeShape}, "Smirnov": {hugeShape},
		"NoncentralChiSquared": {{Lo: 1, Hi: 1e6}, hugeShift},
		"NoncentralF":          {{Lo: 1, Hi: 1e6}, {Lo: 1, Hi: 1e6}, hugeShift},
		"NoncentralT":          {{Lo: 1, Hi: 1e6}, {Lo: 1e2, Hi: 1e5}},
	}
	// With its usual parameters, a discrete distribution ends before its tails are far.
	discreteTailParameters = ranges{
		"Poisson": {thousands}, "Binomial": {thousands, chance}, "NegativeBinomial": {thousands, chance},
	}

	takesUpperTail = regexp.MustCompile(`Survival|Prob|dtrc$|^(Cdfnc|Igamc|Igami|Incbetc|Incbci|Chdtri)$`)
)

// A draw is a distribution's parameters, the probability of a tail, and its point.
type draw struct {
	parameters []float64
	p, x       float64
}

// inputs returns n elements for f, one slice for each argument, and the same on
// every call. A point is a quantile, so it is whole if the distribution is
// discrete, and a solver that is given it has a root to find.
func inputs(f catalog.Function, r regime, n int) [][]float64 {
	s, rng := signatureOf(f), rand.New(rand.NewPCG(1, 2))
	in := make([][]float64, len(s.letters))
	for len(in[0]) < n {
		// Only a function of the point alone can be taken far into its other tail.
		upper := takesUpperTail.MatchString(f.Name)
		if r == farTails && !strings.ContainsAny(s.letters, "pwl") && rng.IntN(2) == 0 {
			upper = !upper
		}
		d := s.draw(rng, r, upper, f.Vec32 != nil)
		if !s.isInside(d) {
			continue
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

func (s signature) draw(rng *rand.Rand, r regime, upper, single bool) draw {
	quantile := s.quantile(upper)
	d := draw{p: tailProbability(rng, r, single)}
	special := map[regime]ranges{huge: hugeParameters, farTails: discreteTailParameters, subnormal: discreteTailParameters}[r][s.distribution]
	for i, arg := range quantile.Args[1:] {
		v := arg.Usual.Lo + rng.Float64()*(arg.Usual.Hi-arg.Usual.Lo)
		if i < len(special) {
			v = logUniform(rng, special[i].Lo, special[i].Hi)
		}
		if arg.Whole {
			v = math.Ceil(v)
		}
		d.parameters = append(d.parameters, v)
	}
	in := [][]float64{{d.p}}
	for _, v := range d.parameters {
		in = append(in, []float64{v})
	}
	d.x = quantile.Vec(nil, in...)[0]
	return d
}

// quantile takes a probability and then the parameters. The Kolmogorov–Smirnov
// statistics have an inverse for the upper tail alone.
func (s signature) quantile(upper bool) catalog.Function {
	switch {
	case s.distribution == "Kolmogorov":
		return lookup("Kolmogi")
	case s.distribution == "Smirnov":
		f := lookup("Smirnovi")
		return catalog.Function{
			Args: []catalog.Arg{f.Args[1], f.Args[0]},
			Vec:  func(dst []float64, in ...[]float64) []float64 { return f.Vec(dst, in[1], in[0]) },
		}
	case upper:
		return lookup(s.distribution + ".InvSurvival")
	}
	return lookup(s.distribution + ".Quantile")
}

// isInside reports whether d's point has not been rounded to an end of the support.
func (s signature) isInside(d draw) bool {
	endsAtOne := s.distribution == "Beta" || s.distribution == "Smirnov"
	atEnd := d.x == 0 || endsAtOne && d.x == 1 || s.distribution == "Binomial" && d.x == d.parameters[0]
	return math.Abs(d.x) <= math.MaxFloat64 && !atEnd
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
	case 'a', 'b', 'c':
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

package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

var (
	tDegrees = oneOf(shape, shape, shape, floored(uniform(1, 100)), among(1, 2, 4, 20), oneOf(shape, constant(inf)))
	fDegrees = oneOf(shape, shape, shape, oneOf(shape, shape, shape, constant(inf)))
	trials   = floored(oneOf(uniform(0, 100), bitPatterns(1, 0x1p60), shape, oneOf(uniform(100, 4090), uniform(4090, 4100))))
	chance   = oneOf(uniform(0, 1), probability)
)

var (
	beta      = distribution{name: "Beta", fields: []field{positive(shape), positive(shape)}, support: unit}
	fisher    = distribution{name: "F", fields: []field{orInfinite(fDegrees), orInfinite(fDegrees)}, support: halfLine}
	studentsT = distribution{name: "StudentsT", fields: []field{orInfinite(tDegrees)}, support: wholeLine}
	binomial  = distribution{
		name: "Binomial", support: halfLine, discrete: true,
		fields: []field{{trials, isCount}, {chance, unit.contains}},
	}
	negativeBinomial = distribution{
		name: "NegativeBinomial", support: halfLine, discrete: true, fineSteps: true,
		fields: []field{positive(shape), {chance, func(p float64) bool { return 0 < p && p <= 1 }}},
	}

	incompleteBeta = distribution{
		fields: []field{orLimit(shape), orLimit(shape)}, support: unit,
		undefined: func(args []float64) bool { return args[0] == args[1] && (args[0] == 0 || args[0] == inf) },
		functions: map[string]string{"CDF": "Incbet", "Survival": "Incbetc", "Quantile": "Incbi", "InvSurvival": "Incbci"},
	}
)

var betaProfiles = map[string]profile{
	"Lbeta": {
		args: []source{shape, shape}, results: wholeLine, slack: crossingSlack,
		defined: func(args []float64) bool { return beta.fields[0].allows(args[0]) && beta.fields[1].allows(args[1]) },
	},
}

func isCount(n float64) bool { return 0 <= n && n < inf && n == math.Floor(n) }

func TestIncbetMirrorsIncbetc(t *testing.T) {
	f := lookup(t, "Incbet")
	in := profileOf(t, f).draw(f)
	a, b := in[0], in[1]
	complement := func(x float64) float64 { return 1 - x }
	y := mapped(in[2], complement)
	x := mapped(y, complement) // rounded so that x + y is exactly 1
	eachSubject(t, f, func(t *testing.T, s subject) {
		got, mirrored := s.eval(a, b, x), s.sibling(t, "Incbetc").eval(b, a, y)
		worst, i := worstOf(len(got), func(i int) float64 { return distance(got[i], mirrored[i]) })
		assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, %v, %v, but its mirror image is %v", got[i], a[i], b[i], x[i], mirrored[i])
	})
}

func TestBetaFamilyKnownValues(t *testing.T) {
	for _, c := range []struct {
		name string
		args []float64
		want float64
	}{
		{"Incbet", []float64{1, 3, 0.3}, 0.657},
		{"Nbdtr", []float64{5, 2, 0.5}, 0.9375},
		{"NegativeBinomial.Quantile", []float64{0.6, 5, 0.5}, 5},
	} {
		eachSubject(t, lookup(t, c.name), func(t *testing.T, s subject) {
			got := s.at(c.args...)
			assert.LessOrEqual(t, distance(got, c.want), min(s.Bound, 4), "%v gives %v, want %v", c.args, got, c.want)
		})
	}
}

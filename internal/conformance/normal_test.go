package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

var (
	erfValue  = eitherSign(probability)
	erfcValue = oneOf(probability, subtracted(2, probability))
	logOfTail = subtracted(0, oneOf(uniform(0, 5), bitPatterns(0x1p-60, 0x1p12), anyPositive))
	mean      = oneOf(uniform(-3, 3), uniform(-3, 3), eitherSign(anyPositive))
	deviation = oneOf(uniform(0.5, 2), bitPatterns(0x1p-10, 0x1p10), anyPositive)
)

var normal = distribution{
	name: "Normal", fields: []field{finite(mean), positive(deviation)}, support: wholeLine,
	quantileSlack: func(x float64, args []float64) float64 { return math.Abs(1 - args[1]/x) },
}

var normalProfiles = map[string]profile{
	"Erf":      {args: []source{point}, slope: 1, results: interval{-1, 1}},
	"Erfc":     {args: []source{point}, slope: -1, results: interval{0, 2}},
	"Erfcx":    {args: []source{point}, slope: -1, results: halfLine},
	"Erfinv":   {args: []source{erfValue}, slope: 1, results: wholeLine},
	"Erfcinv":  {args: []source{erfcValue}, slope: -1, results: wholeLine},
	"Ndtr":     {args: []source{point}, slope: 1, results: unit},
	"Ndtri":    {args: []source{probability}, slope: 1, results: wholeLine},
	"LogNdtr":  {args: []source{point}, slope: 1, results: logOfUnit},
	"NdtriExp": {args: []source{logOfTail}, slope: 1, results: wholeLine},
	"Cdfn":     {args: []source{point, mean, deviation}, slope: 1, results: interval{0, 1 - 0x1p-53}},
	"Cdfnc":    {args: []source{point, mean, deviation}, slope: -1, results: interval{0, 1 - 0x1p-53}},
}

func negative(x float64) float64 { return -x }

func TestOddFunctionsAreExactlyOdd(t *testing.T) {
	for _, name := range []string{"Erf", "Erfinv", "Erf32", "Erfinv32"} {
		f := lookup(t, name)
		x := append(profileOf(t, f).draw(f)[0], 0)
		eachSubject(t, f, func(t *testing.T, s subject) {
			plus, minus := s.eval(x), s.eval(mapped(x, negative))
			for i := range x {
				if math.Float64bits(-plus[i]) != math.Float64bits(minus[i]) || math.Signbit(plus[i]) != math.Signbit(x[i]) {
					assert.Failf(t, "not odd", "%v at %v, and %v at its negative", plus[i], x[i], minus[i])
					return
				}
			}
		})
	}
}

// f(x) + f(c − x) is constant, where c − x is exact.
func TestReflections(t *testing.T) {
	upperHalf := oneOf(uniform(0.5, 1), subtracted(1, bitPatterns(0x1p-23, 0.5)))
	for _, c := range []struct {
		name        string
		x           source
		center, sum float64
	}{
		{"Erfc", point, 0, 2},
		{"Erfc32", point, 0, 2},
		{"Ndtr", point, 0, 1},
		{"Ndtr32", point, 0, 1},
		{"Erfcinv", subtracted(2, oneOf(uniform(0, 1), bitPatterns(0x1p-52, 1))), 2, 0},
		{"Ndtri", upperHalf, 1, 0},
		{"Ndtri32", upperHalf, 1, 0},
	} {
		f := lookup(t, c.name)
		x, format := draw(f, c.x)[0], formatOf(f)
		eachSubject(t, f, func(t *testing.T, s subject) {
			a, b := s.eval(x), s.eval(mapped(x, func(x float64) float64 { return c.center - x }))
			worst, i := worstOf(len(x), func(i int) float64 {
				smaller, larger := min(a[i], b[i]), max(a[i], b[i])
				return format.Distance(larger, c.sum-smaller)
			})
			assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, and %v at its reflection", a[i], x[i], b[i])
		})
	}
}

// Negating a normal variable exchanges its tails.
func TestNormalMirror(t *testing.T) {
	for _, c := range []struct {
		name, mirrored string
		inverse        bool
	}{
		{"Normal.CDF", "Normal.Survival", false},
		{"Normal.LogCDF", "Normal.LogSurvival", false},
		{"Normal.Prob", "Normal.Prob", false},
		{"Normal.LogProb", "Normal.LogProb", false},
		{"Cdfn", "Cdfnc", false},
		{"Normal.Quantile", "Normal.InvSurvival", true},
	} {
		f := lookup(t, c.name)
		p := profileOf(t, f)
		in := p.draw(f)
		eachSubject(t, f, func(t *testing.T, s subject) {
			other, mu := s.sibling(t, c.mirrored), mapped(in[1], negative)
			want, got := s.eval(in...), []float64(nil)
			if c.inverse {
				got = mapped(other.eval(in[0], mu, in[2]), negative)
			} else {
				got = other.eval(mapped(in[0], negative), mu, in[2])
			}
			worst, i := worstOf(len(got), func(i int) float64 {
				return formatOf(f).Distance(got[i], want[i]) / p.slackAt(want[i], rowOf(in, i))
			})
			assert.LessOrEqual(t, worst, 2*f.Bound, "%v at %v, but %v in the mirror", want[i], rowOf(in, i), got[i])
		})
	}
}

// The true inverse of y lies within the inverse's bound of x, so the forward
// function must bracket y over that interval, within its own bound. Unlike a
// tolerance on forward(x) − y, this needs no condition number.
func TestRoundTrips(t *testing.T) {
	// With this mean, μ + σ·z cancels nowhere.
	centered := []source{probability, uniform(0, 0), bitPatterns(0x1p-900, 0x1p900)}
	for _, c := range []struct {
		inverse, forward string
		args             []source
	}{
		{"Erfinv", "Erf", []source{erfValue}},
		{"Erfinv32", "Erf32", []source{erfValue}},
		{"Erfcinv", "Erfc", []source{erfcValue}},
		{"Ndtri", "Ndtr", []source{probability}},
		{"Ndtri32", "Ndtr32", []source{probability}},
		{"NdtriExp", "LogNdtr", []source{logOfTail}},
		{"Normal.Quantile", "Normal.CDF", centered},
		{"Normal.InvSurvival", "Normal.Survival", centered},
	} {
		f := lookup(t, c.inverse)
		in, format := draw(f, c.args...), formatOf(f)
		eachSubject(t, f, func(t *testing.T, s subject) {
			y, x, forward := in[0], s.eval(in...), s.sibling(t, c.forward)
			forwardAt := func(side float64) []float64 {
				return forward.eval(replaced(in, 0, mapped(x, func(x float64) float64 {
					if math.IsInf(x, 0) {
						return x
					}
					// Twice the bound, as the true value's ULP may be twice that of x.
					return x + side*2*f.Bound*format.ULP(x)
				}))...)
			}
			left, right := forwardAt(-1), forwardAt(1)
			worst, i := worstOf(len(y), func(i int) float64 {
				nearest := max(min(left[i], right[i]), min(y[i], max(left[i], right[i])))
				return format.Distance(nearest, y[i])
			})
			assert.LessOrEqual(t, worst, forward.Bound, "%v gives %v, which leads back to %v … %v", rowOf(in, i), x[i], left[i], right[i])
		})
	}
}

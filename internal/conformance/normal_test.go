package conformance_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/ogive-go/ogive/internal/random"
)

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
	upperHalf := random.OneOf(random.Uniform(0.5, 1), random.Subtracted(1, random.BitPatterns(0x1p-23, 0.5)))
	for _, c := range []struct {
		name        string
		x           random.Source
		center, sum float64
	}{
		{"Erfc", random.Point, 0, 2},
		{"Erfc32", random.Point, 0, 2},
		{"Ndtr", random.Point, 0, 1},
		{"Ndtr32", random.Point, 0, 1},
		{"Erfcinv", random.Subtracted(2, random.OneOf(random.Uniform(0, 1), random.BitPatterns(0x1p-52, 1))), 2, 0},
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
	centered := []random.Source{random.Probability, random.Uniform(0, 0), random.BitPatterns(0x1p-900, 0x1p900)}
	wide := func(name string) []random.Source { return profiles[name].args }
	for _, c := range []struct {
		inverse, forward string
		args             []random.Source
	}{
		{"Erfinv", "Erf", wide("Erfinv")},
		{"Erfinv32", "Erf32", wide("Erfinv")},
		{"Erfcinv", "Erfc", wide("Erfcinv")},
		{"Ndtri", "Ndtr", []random.Source{random.Probability}},
		{"Ndtri32", "Ndtr32", []random.Source{random.Probability}},
		{"NdtriExp", "LogNdtr", wide("NdtriExp")},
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

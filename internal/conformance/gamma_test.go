package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/random"
)

// With such shapes, all of these quantiles round to the mean.
func TestFarQuantilesOfADistributionNarrowerThanAnULP(t *testing.T) {
	const n = 200
	r := rand.New(rand.NewPCG(15, 1))
	logp, shape, rate := make([]float64, n), make([]float64, n), make([]float64, n)
	for i := range n {
		logp[i], shape[i], rate[i] = -random.BitPatterns(700, 1e12)(r), random.OneOf(random.BitPatterns(1e50, 1e280), random.BitPatterns(1e280, 1e300))(r), random.Uniform(0.5, 2)(r)
	}
	for _, name := range []string{"Gamma.InvLogCDF", "Gamma.InvLogSurvival"} {
		eachSubject(t, lookup(t, name), func(t *testing.T, s subject) {
			got := s.eval(logp, shape, rate)
			worst, i := worstOf(n, func(i int) float64 { return distance(got[i], shape[i]/rate[i]) })
			assert.LessOrEqual(t, worst, 3.0, "%s(%v, %v, %v) = %v", name, logp[i], shape[i], rate[i], got[i])
		})
	}
}

// A Poisson quantile mostly trusts an expansion. Its error would show just beside a step.
func TestPoissonQuantilesBesideEveryStep(t *testing.T) {
	r := rand.New(rand.NewPCG(18, 1))
	var k, mean []float64
	for range sampleSize(lookup(t, "Poisson.CDF")) {
		lambda := random.BitPatterns(0.2, 1e4)(r)
		k, mean = append(k, math.Floor(max(0, lambda+random.Uniform(-5, 5)(r)*math.Sqrt(lambda)))), append(mean, lambda)
	}
	eachSubject(t, lookup(t, "Poisson.Quantile"), func(t *testing.T, s subject) {
		atStep := s.sibling(t, "Poisson.CDF").eval(k, mean)
		assert.Equal(t, k, s.eval(atStep, mean))
		justAbove := mapped(atStep, func(p float64) float64 { return math.Nextafter(p, 2) })
		assert.Equal(t, mapped(k, func(k float64) float64 { return k + 1 }), s.eval(justAbove, mean))
	})
}

// A closed form sums the upper tail itself, and its rounding errors must not show beside 1.
func TestUpperTailsNearOneKeepTheirLastDigit(t *testing.T) {
	var x, degrees []float64
	for k := 1.0; k <= 17; k++ {
		for size := 1e-30; size < 1; size *= 1.1 {
			x, degrees = append(x, size), append(degrees, k)
		}
	}
	for name, in := range map[string][][]float64{"ChiSquared": {x, degrees}, "F": {x, degrees, slices.Repeat([]float64{31}, len(x))}} {
		eachSubject(t, lookup(t, name+".Survival"), func(t *testing.T, s subject) {
			lower := s.sibling(t, name+".CDF").eval(in...)
			for i, upper := range s.eval(in...) {
				if lower[i] < 0x1p-60 {
					require.Equal(t, 1.0, upper, "at %v", rowOf(in, i))
				}
				require.LessOrEqual(t, upper, 1.0, "at %v", rowOf(in, i))
			}
		})
	}
}

package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	// roundShape draws those that have a method or a table of their own, and those where such a method ends.
	roundShape = oneOf(halves(1, 18), halves(1, 18), among(0.5, 1, 2, 4), oneOf(halves(38, 50), halves(2044, 2052), halves(4088, 4104)))

	shape       = oneOf(uniform(0.01, 20), bitPatterns(0x1p-10, 0x1p10), bitPatterns(0x1p-70, 0x1p120), anyPositive, roundShape)
	rate        = oneOf(uniform(0.5, 2), bitPatterns(0x1p-10, 0x1p10), anyPositive)
	poissonMean = oneOf(shape, shape, floored(shape))
)

var (
	gamma      = distribution{name: "Gamma", fields: []field{positive(shape), positive(rate)}, support: halfLine}
	chiSquared = distribution{name: "ChiSquared", fields: []field{positive(oneOf(shape, shape, shape, floored(uniform(1, 18))))}, support: halfLine}
	poisson    = distribution{name: "Poisson", fields: []field{nonNegative(poissonMean)}, support: halfLine, discrete: true}

	incompleteGamma = distribution{
		fields: []field{orLimit(shape)}, support: halfLine,
		functions: map[string]string{"CDF": "Igam", "Survival": "Igamc", "Quantile": "Igaminv", "InvSurvival": "Igami"},
	}
)

var gammaProfiles = map[string]profile{
	"Lgam": {
		args: []source{oneOf(point, shape)}, results: wholeLine, slack: lgamSlack,
		defined: func(args []float64) bool { return !math.IsNaN(args[0]) },
	},
}

func lgamSlack(result float64, args []float64) float64 {
	if args[0] < 0 {
		return crossingSlack(result, args)
	}
	return 1
}

// With such shapes, all of these quantiles round to the mean.
func TestFarQuantilesOfADistributionNarrowerThanAnULP(t *testing.T) {
	const n = 200
	r := rand.New(rand.NewPCG(15, 1))
	logp, shape, rate := make([]float64, n), make([]float64, n), make([]float64, n)
	for i := range n {
		logp[i], shape[i], rate[i] = -bitPatterns(700, 1e12)(r), oneOf(bitPatterns(1e50, 1e280), bitPatterns(1e280, 1e300))(r), uniform(0.5, 2)(r)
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
		lambda := bitPatterns(0.2, 1e4)(r)
		k, mean = append(k, math.Floor(max(0, lambda+uniform(-5, 5)(r)*math.Sqrt(lambda)))), append(mean, lambda)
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

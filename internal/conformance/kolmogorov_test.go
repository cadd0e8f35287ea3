package conformance_test

import (
	"math"
	"math/rand/v2"

	"github.com/ogive-go/ogive/scalar"
)

var observations = floored(oneOf(bitPatterns(1, 32), uniform(1, 300), bitPatterns(100, 2e6), bitPatterns(1, 2e15)))

var kolmogorovProfiles = map[string]profile{
	"Kolmogorov": {
		args: []source{oneOf(uniform(0, 2), uniform(0, 20), point)}, results: unit, slope: -1,
		defined: func(args []float64) bool { return !math.IsNaN(args[0]) },
	},
	"Kolmogi": {
		args: []source{probability}, results: halfLine, slope: -1,
		defined: func(args []float64) bool { return unit.contains(args[0]) },
	},
	"Smirnov": {
		args: []source{observations, probability}, results: unit, variable: 1, slope: -1, place: placeSmirnov,
		defined: func(args []float64) bool { return isSampleSize(args[0]) && !math.IsNaN(args[1]) },
	},
	"Smirnovi": {
		args: []source{observations, probability}, results: unit, variable: 1, slope: -1, slack: smirnoviSlack,
		defined: func(args []float64) bool { return isSampleSize(args[0]) && unit.contains(args[1]) },
	},
}

func isSampleSize(n float64) bool { return n >= 1 && n <= 1e15 && n == math.Floor(n) }

// placeSmirnov draws d on the scale of one observation, of the bulk, or of underflow.
func placeSmirnov(r *rand.Rand, args []float64) float64 {
	n := args[0]
	return oneOf(probability, uniform(0, min(1, 30/n)), uniform(0, min(1, 3/math.Sqrt(n))), uniform(0, min(1, 20/math.Sqrt(n))))(r)
}

// smirnoviSlack is the condition number against p, from a difference in p.
func smirnoviSlack(d float64, args []float64) float64 {
	n, p := args[0], args[1]
	if p < 0x1p-20 {
		return 1
	}
	step := max(0x1p-52, min(p, 1-p)*0x1p-10)
	return (scalar.Smirnovi(n, p-step) - d) / step * p / d
}

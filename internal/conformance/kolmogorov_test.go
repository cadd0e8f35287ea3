package conformance_test

import (
	"math"
	"math/rand/v2"

	"github.com/ogive-go/ogive/internal/random"
	"github.com/ogive-go/ogive/scalar"
)

// placeSmirnov draws d on the scale of one observation, of the bulk, or of underflow.
func placeSmirnov(r *rand.Rand, args []float64) float64 {
	n := args[0]
	return random.OneOf(random.Probability, random.Uniform(0, min(1, 30/n)), random.Uniform(0, min(1, 3/math.Sqrt(n))), random.Uniform(0, min(1, 20/math.Sqrt(n))))(r)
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

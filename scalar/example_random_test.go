package scalar_test

import (
	"fmt"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/sampleuv"

	"github.com/ogive-go/ogive/scalar"
)

// Importance sampling with gonum. The target's mean is K + Lambda, which is 7.
func ExampleRandom() {
	sampler := sampleuv.Importance{
		Target:   scalar.NoncentralChiSquared{K: 3, Lambda: 4},
		Proposal: scalar.Random{Dist: scalar.Gamma{Shape: 1.5, Rate: 0.2}, Src: rand.NewPCG(1, 2)},
	}
	x, weights := make([]float64, 20_000), make([]float64, 20_000)
	sampler.SampleWeighted(x, weights)
	fmt.Printf("%.1f\n", stat.Mean(x, weights))
	// Output: 7.0
}

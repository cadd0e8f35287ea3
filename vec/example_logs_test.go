package vec_test

import (
	"fmt"
	"math"
	"slices"

	"github.com/ogive-go/ogive/vec"
)

// The χ² statistics behind the p-values of a genome scan. The last is far below the smallest float64.
func ExampleChiSquared_InvLogSurvival() {
	logp := []float64{math.Log(0.05), math.Log(5e-8), math.Log(3) - 1255*math.Ln10}
	fmt.Printf("%.3f\n", vec.ChiSquared{K: vec.Const(1)}.InvLogSurvival(nil, logp))
	// Output: [3.841 29.717 5768.179]
}

// The likeliest noncentrality of three χ² statistics, on a grid. At λ = 0 their densities underflow.
func ExampleNoncentralChiSquared_LogProb() {
	lambda := make([]float64, 3000)
	for i := range lambda {
		lambda[i] = float64(i)
	}
	model := vec.NoncentralChiSquared{K: vec.Const(1), Lambda: lambda}
	logLikelihood, term := make([]float64, len(lambda)), make([]float64, len(lambda))
	for _, x := range []float64{43 * 43, 44 * 44, 48 * 48} {
		for i, logProb := range model.LogProb(term, vec.Const(x)) {
			logLikelihood[i] += logProb
		}
	}
	fmt.Println(lambda[slices.Index(logLikelihood, slices.Max(logLikelihood))])
	// Output: 2025
}

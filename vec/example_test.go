package vec_test

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/vec"
)

func Example() {
	// Two-sided p-values of z-scores, computed in place.
	p := []float64{0.5, 1.96, 5, 30}
	floats.Scale(-1, p)
	vec.Ndtr(p, p)
	floats.Scale(2, p)
	fmt.Printf("%.4g\n", p)
	// Output: [0.6171 0.05 5.733e-07 9.813e-198]
}

func ExampleErf() {
	x := floats.Span(make([]float64, 5), -1, 1)
	fmt.Printf("%.6f\n", vec.Erf(nil, x))
	// Output: [-0.842701 -0.520500 0.000000 0.520500 0.842701]
}

func ExampleErf32() {
	fmt.Printf("%.4f\n", vec.Erf32(nil, []float32{0.5, 1, 2}))
	// Output: [0.5205 0.8427 0.9953]
}

func ExampleNdtri() {
	fmt.Printf("%.6f\n", vec.Ndtri(nil, []float64{0, 0.025, 0.975, 1.5}))
	// Output: [-Inf -1.959964 1.959964 NaN]
}

func ExampleLogNdtr() {
	// The probability underflows, but its logarithm is fine and can be inverted.
	x := []float64{-100}
	logp := vec.LogNdtr(nil, x)
	fmt.Printf("%g %.6f %.6f\n", vec.Ndtr(nil, x), logp, vec.NdtriExp(nil, logp))
	// Output: [0] [-5005.524209] [-100.000000]
}

func ExampleNormal() {
	// The chance of exceeding 12 under three forecasts with a common spread.
	forecasts := vec.Normal{Mu: []float64{8, 10, 12}, Sigma: vec.Const(2)}
	fmt.Printf("%.4f\n", forecasts.Survival(nil, vec.Const(12)))
	// Output: [0.0228 0.1587 0.5000]
}

func ExampleNormal_LogProb() {
	sample := []float64{4.2, 5.1, 6.3}
	model := vec.Normal{Mu: vec.Const(5), Sigma: vec.Const(1)}
	fmt.Printf("log-likelihood %.4f\n", floats.Sum(model.LogProb(nil, sample)))
	// Output: log-likelihood -3.9268
}

func ExampleConst() {
	fmt.Printf("%.8f\n", vec.Cdfn(nil, vec.Const(0.5), []float64{0, 1.1}, []float64{1, 3}))
	// Output: [0.69146246 0.42074029]
}

func ExampleParallel() {
	p := floats.Span(make([]float64, 100_001), 0.025, 0.975)
	z := make([]float64, len(p))
	vec.Parallel(len(p), func(lo, hi int) {
		vec.Ndtri(z[lo:hi], p[lo:hi])
	})
	fmt.Printf("%.6f %.6f\n", floats.Min(z), floats.Max(z))
	// Output: -1.959964 1.959964
}

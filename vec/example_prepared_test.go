package vec_test

import (
	"fmt"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/vec"
)

// The p-values of a million χ² statistics.
func ExamplePrepared_pValues() {
	null := vec.ChiSquared{K: vec.Const(4)}.Prepare()
	statistics := null.Rand(make([]float64, 1_000_000), rand.NewPCG(1, 2))
	statistics[123] = 250 // one real effect

	p := null.Survival(nil, statistics)
	significant := floats.Count(func(p float64) bool { return p < 0.05 }, p)
	fmt.Printf("%.1f%% are below 0.05\n", 100*float64(significant)/float64(len(p)))
	fmt.Printf("the least is p[%d] = %.4g\n", floats.MinIdx(p), floats.Min(p))
	// Output:
	// 5.0% are below 0.05
	// the least is p[123] = 6.51e-53
}

// The mean of the product of two independent variates, from a lattice of points.
// Its true value is 2.5 × 0.25.
func ExamplePrepared_quasiMonteCarlo() {
	const n, stride = 832_040, 514_229 // neighbouring Fibonacci numbers spread the points evenly
	x, y := make([]float64, n), make([]float64, n)
	for i := range int64(n) {
		x[i], y[i] = (float64(i)+0.5)/n, (float64(i*stride%n)+0.5)/n
	}
	vec.Gamma{Shape: vec.Const(2.5), Rate: vec.Const(1)}.Prepare().Quantile(x, x)
	vec.Beta{Alpha: vec.Const(2), Beta: vec.Const(6)}.Prepare().Quantile(y, y)
	fmt.Printf("%.5f\n", floats.Dot(x, y)/n)
	// Output: 0.62500
}

func ExamplePrepared_Rand() {
	arrivals := vec.Poisson{Lambda: vec.Const(30)}.Prepare()
	fmt.Println(arrivals.Rand(make([]float64, 6), rand.NewPCG(1, 2)))
	// Output: [34 31 34 34 26 21]
}

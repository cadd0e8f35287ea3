package vec_test

import (
	"fmt"

	"github.com/ogive-go/ogive/vec"
)

// The chance that the third event has come within 1, 2 and 4 hours, at two an hour.
func ExampleGamma() {
	wait := vec.Gamma{Shape: vec.Const(3), Rate: vec.Const(2)}
	fmt.Printf("%.4f\n", wait.CDF(nil, []float64{1, 2, 4}))
	// Output: [0.3233 0.7619 0.9862]
}

// The p-values of three tests, each with its own degrees of freedom.
func ExampleChiSquared_Survival() {
	tests := vec.ChiSquared{K: []float64{1, 4, 10}}
	fmt.Printf("%.3g\n", tests.Survival(nil, []float64{3.84, 10, 100}))
	// Output: [0.05 0.0404 5.45e-17]
}

// The median and 95% credible limits of a proportion, after 7 successes in 10
// trials and a uniform prior.
func ExampleBeta_Quantile() {
	posterior := vec.Beta{Alpha: vec.Const(1 + 7), Beta: vec.Const(1 + 3)}
	fmt.Printf("%.4f\n", posterior.Quantile(nil, []float64{0.025, 0.5, 0.975}))
	// Output: [0.3903 0.6762 0.8907]
}

// The stock that meets the demand on 99% of days, for three mean demands.
func ExamplePoisson_Quantile() {
	demand := vec.Poisson{Lambda: []float64{0.5, 4, 100}}
	fmt.Println(demand.Quantile(nil, vec.Const(0.99)))
	// Output: [3 9 124]
}

// The power of a χ² test at the 5% level, as the noncentrality grows.
func ExampleNoncentralChiSquared_power() {
	df := vec.Const(3)
	critical := vec.ChiSquared{K: df}.InvSurvival(nil, vec.Const(0.05))
	statistic := vec.NoncentralChiSquared{K: df, Lambda: []float64{1, 5, 10, 20}}
	fmt.Printf("%.4f\n", statistic.Survival(nil, critical))
	// Output: [0.1157 0.4405 0.7611 0.9751]
}

// The noncentrality that gives a χ² test at the 5% level a power of 80%.
func ExampleChndtrinc() {
	df := []float64{1, 2, 5}
	critical := vec.Chdtri(nil, df, vec.Const(0.05))
	fmt.Printf("%.3f\n", vec.Chndtrinc(nil, critical, df, vec.Const(1-0.8)))
	// Output: [7.849 9.635 12.828]
}

package cdflib_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/ogive-go/ogive/cdflib"
)

// The upper 95% confidence limit of a proportion, after 3 successes in 50 trials.
func ExampleBinomial_Solve() {
	d := cdflib.Binomial{P: 0.025, Q: 0.975, S: 3, XN: 50}
	if err := d.Solve(cdflib.BinomialPr); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.6f %.6f\n", d.Pr, d.Ompr)
	// Output: 0.165482 0.834518
}

// The smaller of P and Q is the one used, so either tail can be followed to its end.
func ExampleChiSquared_Solve() {
	d := cdflib.ChiSquared{P: 1, Q: 1e-200, DF: 10}
	if err := d.Solve(cdflib.ChiSquaredX); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.6f\n", d.X)
	// Output: 964.119101
}

// The noncentrality at which a χ² test with 4 degrees of freedom has 80% power at
// the 5% level, and the sample size that gives it for the effect size w = 0.3.
func ExampleNoncentralChiSquared_Solve() {
	null := cdflib.ChiSquared{P: 0.95, Q: 0.05, DF: 4}
	if err := null.Solve(cdflib.ChiSquaredX); err != nil {
		log.Fatal(err)
	}
	d := cdflib.NoncentralChiSquared{P: 0.2, Q: 0.8, X: null.X, DF: 4}
	if err := d.Solve(cdflib.NoncentralChiSquaredPNonc); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("λ = %.4f, n = %.1f\n", d.PNonc, d.PNonc/(0.3*0.3))
	// Output: λ = 11.9353, n = 132.6
}

// No t distribution has as much as 99% of its mass below 1.
func ExampleError() {
	d := cdflib.StudentsT{P: 0.99, Q: 0.01, T: 1}
	err := d.Solve(cdflib.StudentsTDF)
	fmt.Println(err)

	var failure *cdflib.Error
	if errors.As(err, &failure) {
		fmt.Println(failure.Status, failure.Bound, errors.Is(err, cdflib.ErrAbove))
	}
	// Output:
	// cdft: df has no solution: it would lie above 1e+100
	// 2 1e+100 true
}

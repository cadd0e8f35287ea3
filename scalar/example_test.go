package scalar_test

import (
	"fmt"

	"github.com/ogive-go/ogive/scalar"
)

func ExampleNdtri() {
	fmt.Printf("%.6f\n", scalar.Ndtri(0.975))
	// Output: 1.959964
}

// The logarithm stays accurate, and invertible, after the probability has underflowed.
func ExampleLogNdtr() {
	logp := scalar.LogNdtr(-40)
	fmt.Printf("%g %.4f %.4f\n", scalar.Ndtr(-40), logp, scalar.NdtriExp(logp))
	// Output: 0 -804.6084 -40.0000
}

// Survival computes an upper tail directly, where 1 − CDF would lose it.
func ExampleNormal_Survival() {
	d := scalar.Normal{Mu: 100, Sigma: 15}
	fmt.Printf("%.4g %g\n", d.Survival(235), 1-d.CDF(235))
	// Output: 1.129e-19 0
}

// The two-sided p-value of a t statistic, and the critical value at 5%.
func ExampleStudentsT() {
	d := scalar.StudentsT{Nu: 10}
	fmt.Printf("%.4f %.4f\n", 2*d.Survival(2.5), d.InvSurvival(0.025))
	// Output: 0.0314 2.2281
}

func ExampleCdfn() {
	fmt.Printf("%.8f\n", scalar.Cdfn(0.5, 0, 1))
	fmt.Printf("%.8f\n", scalar.Cdfnc(0.5, 0, 1))
	fmt.Printf("%.8f\n", scalar.Cdfn(0.5, 1.1, 3))
	// Output:
	// 0.69146246
	// 0.30853754
	// 0.42074029
}

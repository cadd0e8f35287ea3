package scalar_test

import (
	"fmt"
	"math"

	"github.com/ogive-go/ogive/scalar"
)

// The power of a two-sided, two-sample t test at the 5% level, when the means
// differ by half a standard deviation, and the sample size for 80% power.
func ExampleNoncentralT_power() {
	const effect, level = 0.5, 0.05
	power := func(perGroup float64) float64 {
		df := 2*perGroup - 2
		critical := scalar.StudentsT{Nu: df}.InvSurvival(level / 2)
		statistic := scalar.NoncentralT{Nu: df, Delta: effect * math.Sqrt(perGroup/2)}
		return statistic.Survival(critical) + statistic.CDF(-critical)
	}
	fmt.Printf("20 a group: power %.4f\n", power(20))

	n := 2.0
	for power(n) < 0.8 {
		n++
	}
	fmt.Printf("%g a group: power %.4f\n", n, power(n))
	// Output:
	// 20 a group: power 0.3379
	// 64 a group: power 0.8015
}

// A 95% confidence interval for the noncentrality, and so for Cohen's d, after
// two groups of 20 gave t = 2.8.
func ExampleNctdtrinc() {
	const t, perGroup = 2.8, 20
	const df = 2*perGroup - 2
	lo, hi := scalar.Nctdtrinc(df, 0.975, t), scalar.Nctdtrinc(df, 0.025, t)
	scale := math.Sqrt(2.0 / perGroup)
	fmt.Printf("δ from %.4f to %.4f\n", lo, hi)
	fmt.Printf("d from %.4f to %.4f\n", lo*scale, hi*scale)
	// Output:
	// δ from 0.7254 to 4.8412
	// d from 0.2294 to 1.5309
}

// A solver for a count continues the CDF between the whole numbers.
func ExampleNbdtrik() {
	fmt.Printf("%.8f\n", scalar.Nbdtrik(0.9375, 2, 0.5))
	fmt.Printf("%.8f\n", scalar.Nbdtrik(0.6, 5, 0.5))
	// Output:
	// 5.00000000
	// 4.80042847
}

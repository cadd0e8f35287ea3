package scalar_test

import (
	"fmt"

	"github.com/ogive-go/ogive/scalar"
)

// The wait for the third event, at two an hour.
func ExampleGamma() {
	wait := scalar.Gamma{Shape: 3, Rate: 2}
	fmt.Printf("within 2 hours: %.4f\n", wait.CDF(2))
	fmt.Printf("95%% within %.4f hours\n", wait.Quantile(0.95))
	// Output:
	// within 2 hours: 0.7619
	// 95% within 3.1479 hours
}

// What is known of a proportion after 7 successes in 10 trials and a uniform prior.
func ExampleBeta() {
	posterior := scalar.Beta{Alpha: 1 + 7, Beta: 1 + 3}
	fmt.Printf("above a half: %.4f\n", posterior.Survival(0.5))
	fmt.Printf("95%% from %.4f to %.4f\n", posterior.Quantile(0.025), posterior.InvSurvival(0.025))
	// Output:
	// above a half: 0.8867
	// 95% from 0.3903 to 0.8907
}

// Ten tosses of a fair coin. Survival leaves out k itself.
func ExampleBinomial() {
	heads := scalar.Binomial{N: 10, P: 0.5}
	fmt.Printf("exactly 8: %.4f\n", heads.Prob(8))
	fmt.Printf("8 or more: %.4f\n", heads.Survival(7))
	fmt.Println("95th percentile:", heads.Quantile(0.95))
	// Output:
	// exactly 8: 0.0439
	// 8 or more: 0.0547
	// 95th percentile: 8
}

// The power of an analysis of variance of four groups of ten, at the 5% level.
func ExampleNoncentralF_power() {
	critical := scalar.F{D1: 3, D2: 36}.InvSurvival(0.05)
	fmt.Printf("%.4f\n", scalar.NoncentralF{D1: 3, D2: 36, Lambda: 10}.Survival(critical))
	// Output: 0.7097
}

// The upper 95% limit on a Poisson mean, after no events and after three.
func ExamplePdtri() {
	fmt.Printf("%.4f %.4f\n", scalar.Pdtri(0, 0.05), scalar.Pdtri(3, 0.05))
	// Output: 2.9957 7.7537
}

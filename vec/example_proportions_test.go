package vec_test

import (
	"fmt"

	"github.com/ogive-go/ogive/vec"
)

// Clopper and Pearson's exact 95% limits, for many proportions at once.
func ExampleIncbi_clopperPearson() {
	successes := []float64{0, 3, 81, 12}
	failures := []float64{20, 47, 182, 0}

	plusOne := func(counts []float64) []float64 {
		sums := make([]float64, len(counts))
		for i, count := range counts {
			sums[i] = count + 1
		}
		return sums
	}
	tail := vec.Const(0.025)
	lower := vec.Incbi(nil, successes, plusOne(failures), tail)
	upper := vec.Incbci(nil, plusOne(successes), failures, tail)

	for i, k := range successes {
		// A shape of 0 gives NaN. There the limit is the end of the range.
		if k == 0 {
			lower[i] = 0
		}
		if failures[i] == 0 {
			upper[i] = 1
		}
		fmt.Printf("%g of %g: %.4f to %.4f\n", k, k+failures[i], lower[i], upper[i])
	}
	// Output:
	// 0 of 20: 0.0000 to 0.1684
	// 3 of 50: 0.0125 to 0.1655
	// 81 of 263: 0.2527 to 0.3676
	// 12 of 12: 0.7354 to 1.0000
}

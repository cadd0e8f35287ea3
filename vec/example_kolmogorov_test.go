package vec_test

import (
	"fmt"

	"github.com/ogive-go/ogive/vec"
)

// The critical values of √n·Dₙ in a large sample, at the levels 10%, 5% and 1%.
func ExampleKolmogi() {
	fmt.Printf("%.4f\n", vec.Kolmogi(nil, []float64{0.1, 0.05, 0.01}))
	// Output: [1.2238 1.3581 1.6276]
}

// The p-values of three one-sided tests, each on ten observations.
func ExampleSmirnov() {
	fmt.Printf("%.3g\n", vec.Smirnov(nil, vec.Const(10), []float64{0.1, 0.36866, 0.9}))
	// Output: [0.764 0.05 1e-10]
}

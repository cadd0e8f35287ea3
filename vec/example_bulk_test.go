package vec_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/ogive-go/ogive/vec"
)

// A parameter with one value for each element is cut like the points, so the
// distribution is built inside the body. A broadcast parameter is passed whole.
func ExampleParallel_parameters() {
	const n = 100_000
	shape, x := make([]float64, n), make([]float64, n)
	for i := range n {
		shape[i], x[i] = float64(1+i%3), 0.5
	}
	rate := vec.Const(2)

	q := make([]float64, n)
	vec.Parallel(n, func(lo, hi int) {
		vec.Gamma{Shape: shape[lo:hi], Rate: rate}.Survival(q[lo:hi], x[lo:hi])
	})

	fmt.Printf("%.4f\n", q[:3]) // 1/e, 2/e and 2.5/e
	fmt.Println("as from one call:", slices.Equal(q, vec.Gamma{Shape: shape, Rate: rate}.Survival(nil, x)))
	// Output:
	// [0.3679 0.7358 0.9197]
	// as from one call: true
}

// The Benjamini–Hochberg procedure over a million t statistics, of which the first
// 10,000 have a real effect. It keeps the expected share of false discoveries below 5%.
func Example_benjaminiHochberg() {
	const tests, effects, level = 1_000_000, 10_000, 0.05
	df, src := vec.Const(30), rand.NewPCG(1, 2)
	null := vec.StudentsT{Nu: df}.Prepare()
	t := make([]float64, tests)
	vec.NoncentralT{Nu: df, Delta: vec.Const(5)}.Prepare().Rand(t[:effects], src)
	null.Rand(t[effects:], src)

	// Two-sided p-values. Survival keeps the small ones, which 1 − CDF would lose.
	p := make([]float64, tests)
	for i := range p {
		p[i] = math.Abs(t[i])
	}
	null.Survival(p, p)
	for i := range p {
		p[i] *= 2
	}

	// The cutoff is the largest p-value that is at most level × rank / tests.
	// None above the level can qualify, so only the rest need sorting.
	var candidates []float64
	for _, value := range p {
		if value <= level {
			candidates = append(candidates, value)
		}
	}
	slices.Sort(candidates)
	cutoff := 0.0
	for i, value := range candidates {
		if value <= level*float64(i+1)/tests {
			cutoff = value
		}
	}

	var discoveries, mistaken float64
	for i, value := range p {
		if value <= cutoff {
			discoveries++
			if i >= effects {
				mistaken++
			}
		}
	}
	fmt.Printf("%.0f discoveries, at p ≤ %.2g\n", discoveries, cutoff)
	fmt.Printf("%.1f%% of them are false\n", 100*mistaken/discoveries)
	// Output:
	// 8738 discoveries, at p ≤ 0.00044
	// 4.9% of them are false
}

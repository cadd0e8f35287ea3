package vec_test

import (
	"fmt"

	"github.com/ogive-go/ogive/vec"
)

// Are three gene sets enriched in a list of 150 genes, out of 20,000? The p-value is the
// chance of as many hits or more, which is Survival at one less.
func ExampleHypergeometric_enrichment() {
	sizes, hits := []float64{200, 45, 1200}, []float64{12, 1, 9}
	for i := range hits {
		hits[i]--
	}
	d := vec.Hypergeometric{Population: vec.Const(20000), Successes: sizes, Draws: vec.Const(150)}
	fmt.Printf("%.3g\n", d.Survival(nil, hits))
	// Output: [3.71e-08 0.288 0.549]
}

// Fisher's test of the table with the rows (8, 2) and (1, 5). A one-sided p is a hypergeometric
// tail of the first cell, given the total, the first row and the first column.
func ExampleFisherExact() {
	a, b, c, d := 8.0, 2.0, 1.0, 5.0
	margins := vec.Hypergeometric{Population: vec.Const(a + b + c + d), Successes: vec.Const(a + b), Draws: vec.Const(a + c)}
	fmt.Printf("two-sided %.4f\n", vec.FisherExact(nil, vec.Const(a), vec.Const(b), vec.Const(c), vec.Const(d)))
	fmt.Printf("greater   %.4f\n", margins.Survival(nil, vec.Const(a-1)))
	fmt.Printf("less      %.4f\n", margins.CDF(nil, vec.Const(a)))
	// Output:
	// two-sided [0.0350]
	// greater   [0.0245]
	// less      [0.9991]
}

// Do the reads at three sites favour one allele?
func ExampleBinomialTest() {
	fmt.Printf("%.3g\n", vec.BinomialTest(nil, []float64{9, 14, 70}, []float64{10, 30, 100}, vec.Const(0.5)))
	// Output: [0.0215 0.856 7.85e-05]
}

// The log-likelihood of one gene's read counts in four samples, each with its own expected
// count. N is the reciprocal of the dispersion.
func ExampleNegativeBinomialMean_likelihood() {
	reads, expected := []float64{112, 87, 240, 0}, []float64{100, 95, 180, 2.5}
	total := 0.0
	for _, term := range (vec.NegativeBinomialMean{N: vec.Const(1 / 0.05), Mu: expected}).LogProb(nil, reads) {
		total += term
	}
	fmt.Printf("%.3f\n", total)
	// Output: -16.525
}

// Package counts describes the hypergeometric distribution, and the exact tests on counts.
package counts

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// largestTotal is the documented limit of a population, a table's total and a test's trials.
// Up to there, a count times a logarithm is as exact as a probability needs.
const largestTotal = 1e13

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	tuning := BlocksFrom(6)
	fisher := func(as Finish) func(a, b, c, d Vec) Vec {
		return func(a, b, c, d Vec) Vec { return fisherTest.result(a, marginsOfTable(a, b, c, d), as) }
	}
	binomial := func(as Finish) func(k Vec, d trials) Vec {
		return func(k Vec, d trials) Vec { return binomialTest.result(k, d, as) }
	}
	return append(Methods[Hypergeometric]("Hypergeometric", tuning),
		Function("FisherExact(a b c d) dst", "is the two-sided p of a table.", tuning, fisher(AsValue)),
		Function("LogFisherExact(a b c d) dst", "is its logarithm.", tuning, fisher(AsLog)),
		Function("BinomialTest(k d) dst", "is the two-sided p of a count of successes.", tuning, binomial(AsValue)),
		Function("LogBinomialTest(k d) dst", "is its logarithm.", tuning, binomial(AsLog)))
}

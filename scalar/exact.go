package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// FisherExact returns the two-sided p of Fisher's exact test, for the table with the rows
// (a, b) and (c, d). That is the total of all tables with the same margins that are at most
// 1 + 1e-7 times as likely.
//
//   - Domain: whole counts ≥ 0, whose sum is at most 1e13.
//   - Special values: 1 if a row or a column is empty.
//   - Bound: 64 ULP.
func FisherExact(a, b, c, d float64) float64 { return min(fisherTest(a, b, c, d).value(), 1) }

// LogFisherExact returns the logarithm of FisherExact(a, b, c, d), also where that underflows.
//
//   - Domain: whole counts ≥ 0, whose sum is at most 1e13.
//   - Special values: 0 if a row or a column is empty.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func LogFisherExact(a, b, c, d float64) float64 { return min(fisherTest(a, b, c, d).log().Hi, 0) }

// BinomialTest returns the two-sided p of k successes in n trials with the chance p. That is the
// total of all counts that are at most 1 + 1e-7 times as likely.
//
//   - Domain: whole k and n with 0 ≤ k ≤ n ≤ 1e13, 0 ≤ p ≤ 1.
//   - Special values: 1 at a mode, and 0 for a count that cannot occur.
//   - Bound: 64 ULP.
func BinomialTest(k, n, p float64) float64 { return min(binomialTest(k, n, p).value(), 1) }

// LogBinomialTest returns the logarithm of BinomialTest(k, n, p), also where that underflows.
//
//   - Domain: whole k and n with 0 ≤ k ≤ n ≤ 1e13, 0 ≤ p ≤ 1.
//   - Special values: 0 at a mode, and −Inf for a count that cannot occur.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func LogBinomialTest(k, n, p float64) float64 { return min(binomialTest(k, n, p).log().Hi, 0) }

func fisherTest(a, b, c, d float64) scaled {
	law := Hypergeometric{a + b + c + d, a + b, a + c}
	if !isCount(a) || !isCount(b) || !isCount(c) || !isCount(d) || !law.valid() {
		return scaledNaN
	}
	first, last := law.ends()
	return twoSided(law, a, first, law.mode(), last)
}

func binomialTest(k, n, p float64) scaled {
	law := Binomial{n, p}
	switch {
	case !law.valid() || !isCount(k) || k > n || n > largestTotal:
		return scaledNaN
	case p == 0 || p == 1:
		return law.mass(k)
	}
	guess := math.Floor((n + 1) * p)
	return twoSided(law, k, 0, guess+math.Floor(math.FMA(n+1, p, -guess)), n)
}

// countLaw is what a test needs of a distribution.
type countLaw interface {
	mass(k float64) scaled
	tail(k float64) tail
}

// twoSided returns the total of the outcomes that are no likelier than k, within a tolerance.
// They are two tails, whose ends it finds by searches outward from the mode.
func twoSided[L countLaw](law L, k, first, mode, last float64) scaled {
	const logTolerance = 1e-7 - 1e-14/2 // log(1 + 1e-7)

	seen := law.mass(k)
	counts := func(outcome float64) bool {
		mass := law.mass(outcome)
		return mass.exponent.Sub(seen.exponent).Add(dd.Log(mass.factor.Div(seen.factor))).Hi <= logTolerance
	}
	if counts(mode) {
		return scaledOne
	}
	guess := math.Abs(k - mode)
	below := firstCount(guess, mode-first+1, func(distance float64) bool { return counts(mode - distance) })
	above := firstCount(guess, last-mode+1, func(distance float64) bool { return counts(mode + distance) })
	return law.tail(mode - below).scaledOn(lower).plus(law.tail(mode + above - 1).scaledOn(upper))
}

package conformance_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/random"
)

// A tie is a binomial tail that is a small whole number over a power of two.
type tie struct{ k, n, p, cdf, survival float64 }

// tiesOf lists, by whole-number arithmetic, the ties of n trials with the chance top/2^bits.
func tiesOf(n, top int64, bits uint) (ties []tie) {
	power := func(base, exponent int64) *big.Int {
		return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
	}
	all, below, ways := power(1<<bits, n), new(big.Int), big.NewInt(1)
	share := func(count *big.Int) float64 {
		rounded, _ := new(big.Rat).SetFrac(count, all).Float64()
		return rounded
	}
	for k := range n {
		term := new(big.Int).Mul(power(top, k), power(1<<bits-top, n-k))
		below.Add(below, term.Mul(term, ways))
		ways.Div(ways.Mul(ways, big.NewInt(n-k)), big.NewInt(k+1))
		if above := new(big.Int).Sub(all, below); min(below.BitLen(), above.BitLen()) <= 44 {
			ties = append(ties, tie{float64(k), float64(n), float64(top) / float64(int64(1)<<bits), share(below), share(above)})
		}
	}
	return ties
}

func allTies() (ties []tie) {
	trials := []int64{100, 255, 360, 537, 538, 1022, 1074, 1075, 1076, 1090, 1110}
	for n := range int64(64) {
		trials = append(trials, n+1)
	}
	for _, n := range trials {
		for _, chance := range [][2]int64{{1, 1}, {1, 2}, {3, 2}, {1, 3}, {3, 3}, {7, 3}, {5, 4}, {1, 10}, {1023, 10}, {77, 20}} {
			if n*chance[1] < 1200 {
				ties = append(ties, tiesOf(n, chance[0], uint(chance[1]))...)
			}
		}
	}
	return ties
}

// assertExact checks a function on rows of arguments that end with the result.
func assertExact(t *testing.T, name string, rows [][]float64) {
	require.NotEmpty(t, rows)
	eachSubject(t, lookup(t, name), func(t *testing.T, s subject) {
		columns := make([][]float64, len(rows[0]))
		for j := range columns {
			columns[j] = rowOf(rows, j)
		}
		in, want := columns[:len(columns)-1], columns[len(columns)-1]
		assertSameBits(t, want, s.eval(in...), in)
	})
}

func TestTiesAreCorrectlyRounded(t *testing.T) {
	rows := map[string][][]float64{}
	add := func(name string, row ...float64) { rows[name] = append(rows[name], row) }
	for _, c := range allTies() {
		// More than k successes in n trials is fewer than n − k failures before success k + 1.
		successes, failures := c.k+1, c.n-c.k-1
		add("Binomial.CDF", c.k, c.n, c.p, c.cdf)
		add("Binomial.Survival", c.k, c.n, c.p, c.survival)
		add("NegativeBinomial.CDF", failures, successes, c.p, c.survival)
		add("NegativeBinomial.Survival", failures, successes, c.p, c.cdf)
		add("Incbet", successes, failures+1, c.p, c.survival)
		add("Incbetc", successes, failures+1, c.p, c.cdf)
		// Nearer to 0 or 1, neighbouring counts may round to one probability.
		if c.cdf > 0x1p-1000 && c.survival > 0x1p-40 {
			add("Binomial.Quantile", c.cdf, c.n, c.p, c.k)
			add("NegativeBinomial.InvSurvival", c.cdf, successes, c.p, failures)
		}
		if c.survival > 0x1p-1000 && c.cdf > 0x1p-40 {
			add("Binomial.InvSurvival", c.survival, c.n, c.p, c.k)
			add("NegativeBinomial.Quantile", c.survival, successes, c.p, failures)
		}
	}
	for name, rows := range rows {
		assertExact(t, name, rows)
	}
}

func TestSymmetricCasesHaveExactMedians(t *testing.T) {
	rows := map[string][][]float64{}
	add := func(names []string, row ...float64) {
		for _, name := range names {
			rows[name] = append(rows[name], row)
		}
	}
	tails := func(d string) []string { return []string{d + ".CDF", d + ".Survival"} }
	quantiles := func(d string) []string { return []string{d + ".Quantile", d + ".InvSurvival"} }
	for _, a := range draw(lookup(t, "Incbet"), random.Shape)[0] {
		add([]string{"Incbet", "Incbetc", "Incbi", "Incbci"}, a, a, 0.5, 0.5)
		add(tails("F"), 1, a, a, 0.5)
		add(quantiles("F"), 0.5, a, a, 1)
		add(tails("StudentsT"), 0, a, 0.5)
		if k := math.Floor(a); k < 0x1p50 {
			add(tails("Binomial"), k, 2*k+1, 0.5, 0.5)
			add(quantiles("Binomial"), 0.5, 2*k+1, 0.5, k)
			add(tails("NegativeBinomial"), k, k+1, 0.5, 0.5)
			add(quantiles("NegativeBinomial"), 0.5, k+1, 0.5, k)
		}
	}
	for name, rows := range rows {
		assertExact(t, name, rows)
	}
}

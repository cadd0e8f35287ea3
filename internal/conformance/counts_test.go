package conformance_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/random"
	"github.com/ogive-go/ogive/scalar"
)

// placeInTable draws the first cell of a table, mostly within some deviations of independence.
func placeInTable(r *rand.Rand, cells []float64) float64 {
	b, c, d := cells[1]+1, cells[2]+1, cells[3]+1
	if r.IntN(4) == 0 {
		return cells[0]
	}
	a := b * c / d
	return math.Floor(a * math.Exp(r.NormFloat64()*random.Among(1, 2, 15)(r)*min(1, math.Sqrt(1/a+1/b+1/c+1/d))))
}

func placeInTrials(r *rand.Rand, args []float64) float64 {
	if r.IntN(4) == 0 {
		return args[0]
	}
	return scalar.Binomial{N: args[1], P: args[2]}.Quantile(random.Probability(r))
}

func choose(n, k int64) *big.Int { return new(big.Int).Binomial(n, k) }

func ratio(numerator, denominator *big.Int) float64 {
	x, _ := new(big.Rat).SetFrac(numerator, denominator).Float64()
	return x
}

func TestSmallHypergeometricTailsAreCorrectlyRounded(t *testing.T) {
	var rows [][]float64
	var want []float64
	for _, population := range []int64{1, 4, 9, 16, 31, 48} {
		for successes := range population + 1 {
			for draws := int64(0); draws <= population; draws += 1 + population/12 {
				ways := new(big.Int)
				for k := max(0, successes+draws-population); k <= min(successes, draws); k++ {
					ways.Add(ways, new(big.Int).Mul(choose(successes, k), choose(population-successes, draws-k)))
					rows = append(rows, convertInts(k, population, successes, draws))
					want = append(want, ratio(ways, choose(population, draws)))
				}
			}
		}
	}
	in := transposed(rows)
	eachSubject(t, lookup(t, "Hypergeometric.CDF"), func(t *testing.T, s subject) { assertSameBits(t, want, s.eval(in...), in) })
}

// Whole numbers decide which tables count, so a tie that rounding had broken would show.
func TestFisherExactOnEverySmallTable(t *testing.T) {
	const size = 7
	var rows [][]float64
	var want []float64
	for i := range int64(size * size * size * size) {
		a, b, c, d := i%size, i/size%size, i/size/size%size, i/size/size/size
		ways := func(k int64) *big.Int { return new(big.Int).Mul(choose(a+b, k), choose(c+d, a+c-k)) }
		total := new(big.Int)
		for k := max(0, a-d); k <= a+min(b, c); k++ {
			if ways(k).Cmp(ways(a)) <= 0 {
				total.Add(total, ways(k))
			}
		}
		rows, want = append(rows, convertInts(a, b, c, d)), append(want, ratio(total, choose(a+b+c+d, a+c)))
	}
	eachSubject(t, lookup(t, "FisherExact"), func(t *testing.T, s subject) {
		assert.InEpsilonSlice(t, want, s.eval(transposed(rows)...), 2e-15)
	})
}

func TestMirrorImagesCountInSymmetricTests(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	var trials, tables [][]float64
	for range 300 {
		n := math.Floor(random.BitPatterns(100, 5e12)(r))
		k := max(0, math.Floor(n/2-2-math.Sqrt(n)*random.OneOf(random.Uniform(0.2, 3), random.BitPatterns(1, math.Sqrt(n)/2))(r)))
		trials, tables = append(trials, []float64{k, n, 0.5}), append(tables, []float64{k, n - k, n - k, k})
	}
	requireTwice := func(t *testing.T, row []float64, got, logTail float64) {
		require.InDelta(t, math.Ln2+logTail, got, 1e-13*(1-logTail), "at %v", row)
	}
	eachSubject(t, lookup(t, "LogBinomialTest"), func(t *testing.T, s subject) {
		for i, got := range s.eval(transposed(trials)...) {
			requireTwice(t, trials[i], got, scalar.Binomial{N: trials[i][1], P: 0.5}.LogCDF(trials[i][0]))
		}
	})
	eachSubject(t, lookup(t, "LogFisherExact"), func(t *testing.T, s subject) {
		for i, got := range s.eval(transposed(tables)...) {
			k, n := trials[i][0], trials[i][1]
			requireTwice(t, tables[i], got, scalar.Hypergeometric{Population: 2 * n, Successes: n, Draws: n}.LogCDF(k))
		}
	})
}

func convertInts(values ...int64) (converted []float64) {
	for _, v := range values {
		converted = append(converted, float64(v))
	}
	return converted
}

func transposed(rows [][]float64) (columns [][]float64) {
	for j := range rows[0] {
		columns = append(columns, rowOf(rows, j))
	}
	return columns
}

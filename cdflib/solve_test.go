package cdflib

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The values are mpmath's, from the incomplete gamma and beta functions, their
// Poisson mixtures, and a quadrature for the noncentral t.
func TestKnownProbabilities(t *testing.T) {
	want := map[string]float64{
		"cdfbet": 0.3149603739595749,
		"cdfbin": 0.742629617615519,
		"cdfchi": 0.33970319361823553,
		"cdfchn": 0.4242400024877867,
		"cdff":   0.921123717309237,
		"cdffnc": 0.823384590819622,
		"cdfgam": 0.46025064960444256,
		"cdfnbn": 0.29789076148478955,
		"cdfnor": 0.7733726476231318,
		"cdfpoi": 0.35048521232336133,
		"cdft":   0.896,
		"cdftnc": 0.9013213756832934,
	}
	for _, r := range routines {
		got, err := r.tails(r.typical)
		require.NoError(t, err)
		assert.InEpsilon(t, want[r.name], got[0], 1e-14, r.name)
		assert.InEpsilon(t, 1-want[r.name], got[1], 1e-14, r.name)
	}
}

// farTails holds arguments deep in the lower tail and then in the upper, where p
// rounds to 1. Rows after those have a complement that rounds to 1.
var farTails = map[string][][]float64{
	"cdfbet": {{1e-5, 1 - 1e-5, 40, 3}, {0.75, 0.25, 2.5, 340}, {1, 1e-100, 3, 2}, {1e-100, 1, 2, 3}},
	"cdfbin": {{2.5, 700, 0.5, 0.5}, {690.5, 700, 0.5, 0.5}, {8, 10, 1, 1e-100}, {1, 10, 1e-100, 1}},
	"cdfchi": {{0.5, 200}, {960, 10}},
	"cdfchn": {{2, 30, 800}, {1400, 10, 50}},
	"cdff":   {{1e-4, 100, 50}, {1e5, 20, 100}},
	"cdffnc": {{0.01, 100, 50, 400}, {1e5, 20, 100, 30}},
	"cdfgam": {{0.1, 100, 3}, {160, 5, 3}},
	"cdfnbn": {{2.5, 700, 0.5, 0.5}, {700, 2.5, 0.5, 0.5}, {1, 10, 1, 1e-100}, {3, 2, 1e-100, 1}},
	"cdfnor": {{-59, 1, 2}, {61, 1, 2}},
	"cdfpoi": {{3.5, 480}, {150, 2.5}},
	"cdft":   {{-1e5, 40}, {1e5, 40}},
	"cdftnc": {{-1e5, 40, 5}, {1e6, 40, 5}},
}

func TestEveryUnknownComesBack(t *testing.T) {
	for _, r := range routines {
		for row, args := range append([][]float64{r.typical}, farTails[r.name]...) {
			want, err := r.tails(args)
			require.NoError(t, err)
			if row == 1 || row == 2 {
				require.Less(t, want[row-1], 1e-150, "%s %v", r.name, args)
				require.Equal(t, 1.0, want[2-row])
			}
			for which := 2; which <= r.lastWhich(); which++ {
				t.Run(fmt.Sprintf("%s/row%d/which%d", r.name, row, which), func(t *testing.T) {
					given := slices.Clone(want)
					for i := range given {
						if r.which[i] == which {
							given[i] = math.NaN()
						}
					}
					got, err := r.solve(which, given)
					require.NoError(t, err)
					assert.InEpsilonSlice(t, want, got, 1e-13)
				})
			}
		}
	}
}

func TestAnswersAtTheEdges(t *testing.T) {
	for _, c := range []struct {
		routine     routine
		which       int
		given, want []float64
	}{
		{cdfbet, 2, []float64{0, 1, 9, 9, 2, 3}, []float64{0, 1, 0, 1, 2, 3}},
		{cdfbet, 2, []float64{1, 0, 9, 9, 2, 3}, []float64{1, 0, 1, 0, 2, 3}},
		{cdfbin, 1, []float64{9, 9, 5, 5, 1, 0}, []float64{1, 0, 5, 5, 1, 0}},
		{cdfbin, 1, []float64{9, 9, 4, 5, 1, 0}, []float64{0, 1, 4, 5, 1, 0}},
		{cdfbin, 1, []float64{9, 9, 2, 10, 0.5, 0.5}, []float64{56. / 1024, 968. / 1024, 2, 10, 0.5, 0.5}},
		{cdfbin, 2, []float64{1, 0, 9, 5, 0.5, 0.5}, []float64{1, 0, 5, 5, 0.5, 0.5}},
		{cdfbin, 2, []float64{0.125, 0.875, 9, 3, 0.5, 0.5}, []float64{0.125, 0.875, 0, 3, 0.5, 0.5}},
		{cdfbin, 3, []float64{1, 0, 4, 9, 0.5, 0.5}, []float64{1, 0, 4, 4, 0.5, 0.5}},
		{cdfbin, 4, []float64{0, 1, 2, 5, 9, 9}, []float64{0, 1, 2, 5, 1, 0}},
		{cdfchi, 2, []float64{0, 1, 9, 3}, []float64{0, 1, 0, 3}},
		{cdfchn, 2, []float64{0, 1, 9, 3, 2}, []float64{0, 1, 0, 3, 2}},
		{cdfnbn, 1, []float64{9, 9, 3, 0, 0.25, 0.75}, []float64{1, 0, 3, 0, 0.25, 0.75}},
		{cdfnbn, 1, []float64{9, 9, 0, 0, 0, 1}, []float64{1, 0, 0, 0, 0, 1}},
		{cdfpoi, 1, []float64{9, 9, 2, 0}, []float64{1, 0, 2, 0}},
		{cdft, 1, []float64{9, 9, 0, math.Inf(1)}, []float64{0.5, 0.5, 0, math.Inf(1)}},
		{cdftnc, 4, []float64{0.5, 0.5, 0, 3, 9}, []float64{0.5, 0.5, 0, 3, 0}},
	} {
		got, err := c.routine.solve(c.which, c.given)
		require.NoError(t, err)
		assert.Equal(t, c.want, got, c.routine.name)
	}
}

// DCDFLIB reports no solution for these.
func TestAnswersThatDCDFLIBMisses(t *testing.T) {
	for _, c := range []struct {
		routine routine
		which   int
		given   []float64
	}{
		{cdfbin, 2, []float64{0.999, 0.001, 9, 1.5, 0.25, 0.75}},
		{cdff, 3, []float64{0.999, 0.001, 12, 9, 9}},
		{cdffnc, 4, []float64{0.3, 0.7, 3, 4, 9, 12}},
	} {
		solved, err := c.routine.solve(c.which, c.given)
		require.NoError(t, err)
		back, err := c.routine.tails(solved[2:])
		require.NoError(t, err)
		assert.InEpsilonSlice(t, c.given[:2], back[:2], 1e-13, c.routine.name)
	}
}

// Beside a shape below 1, a mixture sums whichever tail it is asked for.
func TestASmallUpperTailOfAMixtureKeepsItsDigits(t *testing.T) {
	central, mixture := ChiSquared{X: 1e-30, DF: 1e-20}, NoncentralChiSquared{X: 1e-30, DF: 1e-20}
	require.NoError(t, central.Solve(ChiSquaredPQ))
	require.NoError(t, mixture.Solve(NoncentralChiSquaredPQ))
	assert.InEpsilon(t, central.Q, mixture.Q, 1e-14)
}

func TestNoncentralRoutinesIgnoreAStrayQ(t *testing.T) {
	for _, r := range []routine{cdfchn, cdffnc, cdftnc} {
		want, err := r.tails(r.typical)
		require.NoError(t, err)
		for _, q := range []float64{0, 0.9, -3, 7, math.NaN()} {
			for which := 2; which <= r.lastWhich(); which++ {
				got, err := r.solve(which, replaced(want, 1, q))
				require.NoError(t, err)
				assert.InEpsilonSlice(t, want[2:], got[2:], 1e-13)
				assert.Equal(t, math.Float64bits(q), math.Float64bits(got[1]))
			}
		}
	}
}

func TestNoncentralitiesGoFarBeyondTenThousand(t *testing.T) {
	// The median of a noncentral χ² tends to λ + df − 1.
	d := NoncentralChiSquared{P: 0.5, Q: 0.5, X: 1e10, DF: 5}
	require.NoError(t, d.Solve(NoncentralChiSquaredPNonc))
	assert.InDelta(t, 1e10-4, d.PNonc, 1e-4)
}

func replaced(values []float64, i int, v float64) []float64 {
	values = slices.Clone(values)
	values[i] = v
	return values
}

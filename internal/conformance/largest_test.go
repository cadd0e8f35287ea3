package conformance_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Each of these CDFs turns twice within a factor of 1.4 in the degrees of freedom, so a
// probability between its turning values has three close roots. A fine grid finds the largest.
func TestLargestOfThreeCloseRoots(t *testing.T) {
	for _, c := range []struct {
		solver, cdf   string
		args          []float64 // the CDF's, with 0 for the unknown
		unknown       int       // its place, where the solver takes the probability
		first, second float64   // about where it turns
	}{
		{"Ncfdtridfn", "Ncfdtr", []float64{0, 98.10965694327133, 3.478923571061201, 0.7231737900880162}, 0, 1.083, 1.492},
		{"Ncfdtridfn", "Ncfdtr", []float64{0, 14.939651241679835, 18.323977181233595, 0.3619999710344281}, 0, 10.59, 12.43},
		{"Ncfdtridfd", "Ncfdtr", []float64{0.5969093245233864, 0, 7.58718741581826, 0.4856442749430587}, 1, 0.2369, 0.2671},
		{"Nctdtridf", "Nctdtr", []float64{0, 2.4481025568585526, 0.24897673944167795}, 0, 0.0478, 0.0608},
	} {
		eachSubject(t, lookup(t, c.solver), func(t *testing.T, s subject) {
			at := func(f subject, place int, values ...float64) []float64 {
				in := make([][]float64, len(c.args))
				for j, arg := range c.args {
					in[j] = slices.Repeat([]float64{arg}, len(values))
				}
				in[place] = values
				return f.eval(in...)
			}
			var grid []float64
			for df := c.second; df < 2*c.second; df *= 1.005 {
				grid = append(grid, df)
			}
			cdf := s.sibling(t, c.cdf)
			curve, turns := at(cdf, c.unknown, grid...), at(cdf, c.unknown, c.first, c.second)
			for _, share := range []float64{0.05, 0.5, 0.95} {
				p := turns[0] + share*(turns[1]-turns[0])
				beyond := slices.IndexFunc(curve, func(y float64) bool { return math.Signbit(y-p) != math.Signbit(curve[0]-p) })
				require.Positive(t, beyond)
				assert.InEpsilon(t, grid[beyond], at(s, c.unknown, p)[0], 0.005, "%s at p = %v", c.solver, p)
			}
		})
	}
}

package scalar_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/scalar"
)

// The CDF at a drawn number of degrees has that root, so the largest is no smaller.
func TestSolversForDegreesFindTheLargestRoot(t *testing.T) {
	type curve = func(v, a, b, x float64) float64
	solvers := map[string]struct{ cdf, solve curve }{
		"Fdtridfn": {
			func(v, a, _, x float64) float64 { return scalar.Fdtr(v, a, x) },
			func(p, a, _, x float64) float64 { return scalar.Fdtridfn(p, a, x) },
		},
		"Fdtridfd": {
			func(v, a, _, x float64) float64 { return scalar.Fdtr(a, v, x) },
			func(p, a, _, x float64) float64 { return scalar.Fdtridfd(a, p, x) },
		},
		"Ncfdtridfn": {scalar.Ncfdtr, scalar.Ncfdtridfn},
		"Ncfdtridfd": {
			func(v, a, b, x float64) float64 { return scalar.Ncfdtr(a, v, b, x) },
			func(p, a, b, x float64) float64 { return scalar.Ncfdtridfd(a, p, b, x) },
		},
		"Nctdtridf": {
			func(v, a, b, x float64) float64 { return scalar.Nctdtr(v, math.Log(a*b)/2, x) },
			func(p, a, b, x float64) float64 { return scalar.Nctdtridf(p, math.Log(a*b)/2, x) },
		},
	}
	draws := 300
	if testing.Short() {
		draws = 20
	}
	for name, s := range solvers {
		r := rand.New(rand.NewPCG(1, 2))
		draw := func(decades float64) float64 { return math.Pow(10, decades*(2*r.Float64()-1)) }
		for range draws {
			v, a, b, x := draw(3), draw(2), draw(2), draw(0.7)
			p := s.cdf(v, a, b, x)
			if p > 0.999 {
				continue // rounding has moved the root
			}
			got := s.solve(p, a, b, x)
			require.GreaterOrEqual(t, got, v*(1-1e-6), "%s at %v", name, []float64{v, a, b, x})
			require.InEpsilon(t, p, s.cdf(got, a, b, x), 1e-12, "%s at %v", name, []float64{v, a, b, x})
		}
	}
}

func TestTheCDFAtZeroGivesZero(t *testing.T) {
	for _, x := range []float64{0.01, 0.7, 2, 4} {
		assert.Zero(t, scalar.Chndtrinc(x, 3, scalar.Chdtr(3, x)))
		assert.Zero(t, scalar.Ncfdtrinc(3, 7, scalar.Fdtr(3, 7, x), x))
		assert.Zero(t, scalar.Nctdtrinc(5, scalar.Stdtr(5, -x), -x))
		assert.Zero(t, scalar.Nbdtrik(scalar.Nbdtr(0, x, 0.3), x, 0.3))
	}
	for _, m := range []float64{0.7, 2, 4} {
		assert.Zero(t, scalar.Pdtrik(scalar.Pdtr(0, m), m))
	}
	// Here the CDF's rounding moves the upper tail by more than the bound, so 0 is not the root.
	assert.InEpsilon(t, 1.065e-15, scalar.Pdtrik(scalar.Pdtr(0, 0.01), 0.01), 0.1)
}

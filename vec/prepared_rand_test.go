package vec_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/conformance/pathtest"
	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

// Pearson's test, on bins of about equal probability under package scalar's CDF.
func TestRandFollowsItsDistribution(t *testing.T) {
	const bins = 40
	n := 100_000
	if testing.Short() {
		n = 2000
	}
	for _, d := range affordableFamilies() {
		at := func(method string, x float64) float64 {
			f, _ := binding.Lookup(d.name + "." + method)
			return f.Scalar(append([]float64{x}, d.parameters...)...)
		}
		var edges []float64
		for i := 1.0; i < bins; i++ {
			// Variates that underflow all belong in the first bin.
			edges = append(edges, max(at("Quantile", i/bins), d.lo+1e-300))
		}
		edges = append(slices.Compact(edges), math.Inf(1))

		counts := make([]float64, len(edges))
		for _, x := range d.prepare().Rand(make([]float64, n), seededBy(d.String())) {
			require.False(t, math.IsNaN(x), d)
			bin, _ := slices.BinarySearch(edges, x)
			counts[bin]++
		}
		var statistic, below float64
		for i, edge := range edges {
			cumulative := float64(n) * at("CDF", edge)
			statistic += math.Pow(counts[i]-(cumulative-below), 2) / (cumulative - below)
			below = cumulative
		}
		assert.Greater(t, scalar.Chdtrc(float64(len(edges)-1), statistic), 1e-4, d)
	}
}

type constantSource uint64

func (s constantSource) Uint64() uint64 { return uint64(s) }

func TestRandNeverInvertsZeroOrOne(t *testing.T) {
	cauchy := vec.StudentsT{Nu: vec.Const(1)}.Prepare()
	for src, uniform := range map[constantSource]float64{0: 0x1p-53, 1 << 63: 0.5 + 0x1p-53, math.MaxUint64: 1 - 0x1p-53} {
		got := cauchy.Rand(make([]float64, 1), src)
		assert.Equal(t, cauchy.Quantile(nil, vec.Const(uniform)), got)
		assert.False(t, math.IsInf(got[0], 0))
	}
}

func TestRandDependsOnNeitherPathNorCuts(t *testing.T) {
	n := 10_000
	if testing.Short() {
		n = 1200
	}
	src, uniforms := rand.NewPCG(1, 2), make([]float64, n)
	for i := range uniforms {
		uniforms[i] = (float64(src.Uint64()>>12) + 0.5) / (1 << 52)
	}
	next := src.Uint64()

	for _, d := range tableKinds {
		p := d.prepare()
		want := p.Quantile(nil, uniforms)
		t.Run(d.String(), func(t *testing.T) {
			pathtest.Each(t, func(t *testing.T) {
				for _, cut := range []int{1, 7, 1000, n} {
					// A bare PCG has a loop of its own.
					for _, src := range []rand.Source{rand.NewPCG(1, 2), rand.New(rand.NewPCG(1, 2))} {
						got := canaries[float64](n)
						assert.Empty(t, p.Rand(nil, src))
						for part := range slices.Chunk(got, cut) {
							require.True(t, &part[0] == &p.Rand(part, src)[0], "dst is returned")
						}
						requireSameBits(t, want, got, [][]float64{uniforms}, "%T in calls of %d", src, cut)
						assert.Equal(t, next, src.Uint64(), "each variate takes one number")
					}
				}
			})
		})
	}
}

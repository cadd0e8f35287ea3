package regions

import (
	"math"
	"regexp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/cpeers"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/workload"
)

func TestSpansNameFieldsOfTheCatalogue(t *testing.T) {
	for name, list := range unusual {
		cdf, ok := catalog.Lookup(name + ".CDF")
		require.True(t, ok, name)
		for _, s := range list {
			for field := range s {
				assert.True(t, slices.ContainsFunc(cdf.Of.Fields, func(a catalog.Arg) bool { return a.Name == field }), "%s has no %s", name, field)
			}
		}
	}
}

func TestEveryCellHasSomethingToCompute(t *testing.T) {
	for _, r := range All() {
		for _, c := range r.Cells() {
			s, ok := c.draw(c.place, 32)
			require.True(t, ok, "%s, %s", c.Function.Name, r.Name())
			for _, y := range c.Function.Vec(nil, s.inputs(c.Function)...) {
				require.True(t, !math.IsNaN(y) && !math.IsInf(y, 0) && (y > 0 || c.Task == "quantile"), "%s, %s: %v", c.Function.Name, r.Name(), y)
			}
		}
	}
}

// A peer that is wrong in a cell is left out in silence, so a slip in its arguments must show here.
func TestPeersAreRightOnEasyInputs(t *testing.T) {
	for _, d := range catalog.Distributions() {
		easy := Region{d, spans{}}
		for _, field := range d.Fields {
			lo, width := field.Usual.Lo, field.Usual.Hi-field.Usual.Lo
			easy.spans[field.Name] = [2]float64{lo + 0.6*width, lo + 0.8*width}
		}
		s, _ := easy.draw(centre, 32)
		for _, c := range easy.Cells() {
			in, got := s.inputs(c.Function), make([]float64, 32)
			for _, peer := range append(workload.GoPeers(), cpeers.All()...) {
				if kernel, ok := peer.Kernels[c.Function.Name]; ok {
					kernel.Float64(got, in)
					assert.True(t, isRight(got, c.Function.Vec(nil, in...)), "%s: %s", peer.Name, c.Function.Name)
				}
			}
		}
	}
}

func TestAWrongPeerDoesNotCount(t *testing.T) {
	c := All()[0].Cells()[0]
	peer := func(name string, factor float64) workload.Peer {
		return workload.Peer{Name: name, Kernels: map[string]workload.Kernel{c.Function.Name: {Float64: func(dst []float64, in [][]float64) {
			for i := range c.Function.Vec(dst, in...) {
				dst[i] *= factor
			}
		}}}}
	}
	paths, right, wrong := []ogive.Path{ogive.Generic}, peer("five digits", 1.00001), peer("three digits", 1.001)
	assert.Equal(t, "five digits", c.Measure(paths, []workload.Peer{wrong, right}, 1).Peer)
	assert.Empty(t, c.Measure(paths, []workload.Peer{wrong}, 1).Peer)
}

func TestASolverFindsTheParameterThatWasDrawn(t *testing.T) {
	f, _ := binding.Lookup("Btdtrib")
	s, _ := Region{Of: f.Of}.draw(lowerTail, 32)
	assert.InEpsilonSlice(t, s.parameters[1], f.Vec(nil, s.inputs(f)...), 1e-6)
}

func TestCliffsCoverEachPlaceAndComeHighestFirst(t *testing.T) {
	cliffs := Cliffs(regexp.MustCompile(`^Normal\.LogCDF$`), 0, 1)
	require.Len(t, cliffs, 5*(1+len(unusual["Normal"])))
	assert.GreaterOrEqual(t, cliffs[0].Height(), cliffs[len(cliffs)-1].Height())
}

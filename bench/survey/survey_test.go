package main

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

func TestEveryFunctionHasInputsInItsDomain(t *testing.T) {
	for _, f := range binding.All() {
		in := inputs(f, usual, lanes)
		require.Len(t, in, len(f.Args), f.Name)
		assert.False(t, floats.HasNaN(doubleOf(f).Vec(nil, in...)), f.Name)
	}
}

func TestDiscretePointsHaveMass(t *testing.T) {
	for _, d := range catalog.Distributions() {
		if !d.Discrete {
			continue
		}
		f := lookup(d.Name + ".LogProb")
		for _, r := range []regime{usual, farTails, subnormal, huge} {
			assert.Greater(t, floats.Min(f.Vec(nil, inputs(f, r, 50)...)), math.Inf(-1), "%s, %s", f.Name, r)
		}
	}
}

func TestSubnormalInputsGiveSubnormalResults(t *testing.T) {
	for _, name := range []string{"Erf", "Erfc", "Ndtr", "Igam", "Igamc", "Incbet", "Pdtr", "Bdtrc", "Nctdtr"} {
		f := lookup(name)
		results := f.Vec(nil, inputs(f, subnormal, lanes)...)
		assert.Positive(t, floats.Min(results), name)
		assert.Less(t, floats.Max(results), 0x1p-1022, name)
	}
}

func TestFindingsStartAtOneVector(t *testing.T) {
	r := row{scalar: 10, vec: []timing{{1, 50}, {8, 9}, {100, 2}, {1000, 2.2}}}
	assert.Empty(t, r.losses())
	assert.Empty(t, r.growth())

	r.vec[1].ns, r.vec[3].ns = 11, 3
	assert.Equal(t, "scalar 10.0, vec 11.0 at n=8", r.losses())
	assert.Equal(t, "2.00 at n=100, 3.00 at n=1000", r.growth())
}

func TestCostlyFunctionsGetShorterCalls(t *testing.T) {
	assert.Equal(t, []int{1, 8, 100, 16384, 1e6, 1e7}, lengthsWithin(2e7))
	assert.Equal(t, []int{1, 8, 100, 16384, 1e5, 1e6}, lengthsWithin(2e6))
	assert.Equal(t, []int{1, 8, 100}, lengthsWithin(50))
}

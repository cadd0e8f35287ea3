package scalar_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

// A constantSource gives the same bits every time.
type constantSource uint64

func (s constantSource) Uint64() uint64 { return uint64(s) }

func TestRandomUniformsAreSymmetricAndInsideTheUnitInterval(t *testing.T) {
	uniform := func(bits uint64) float64 {
		return scalar.Random{Dist: distuv.UnitUniform, Src: constantSource(bits)}.Rand()
	}
	assert.Equal(t, 0x1p-53, uniform(0))
	assert.Equal(t, 1-0x1p-53, uniform(math.MaxUint64))

	src := rand.NewPCG(1, 2)
	for range 1000 {
		bits := src.Uint64() >> (src.Uint64() % 64)
		assert.Equal(t, uniform(bits), 1-uniform(^bits), "bits %#x", bits)
	}
}

func TestRandomReachesEquallyFarIntoBothTails(t *testing.T) {
	// With one degree of freedom, the upper q-quantile of t is cot(πq).
	cauchy, farthest := scalar.StudentsT{Nu: 1}, 0x1p53/math.Pi
	assert.InEpsilon(t, -farthest, scalar.Random{Dist: cauchy, Src: constantSource(0)}.Rand(), 1e-14)
	assert.InEpsilon(t, farthest, scalar.Random{Dist: cauchy, Src: constantSource(math.MaxUint64)}.Rand(), 1e-14)

	for _, c := range textbookMoments {
		for _, src := range []constantSource{0, math.MaxUint64} {
			x := scalar.Random{Dist: c.dist, Src: src}.Rand()
			assert.Less(t, math.Abs(c.dist.LogProb(x)), math.Inf(1), "%#v at %g", c.dist, x)
		}
	}
}

func TestRandomFollowsTheStreamOfPreparedRand(t *testing.T) {
	gamma := scalar.Random{Dist: scalar.Gamma{Shape: 2.5, Rate: 3}, Src: rand.NewPCG(3, 4)}
	prepared := vec.Gamma{Shape: vec.Const(2.5), Rate: vec.Const(3)}.Prepare()
	for _, want := range prepared.Rand(make([]float64, 200), rand.NewPCG(3, 4)) {
		assert.InEpsilon(t, want, gamma.Rand(), 1e-14)
	}
}

func TestRandomWithoutASourceUsesTheGlobalOne(t *testing.T) {
	uniform := scalar.Random{Dist: distuv.UnitUniform}
	first, second := uniform.Rand(), uniform.Rand()
	assert.True(t, 0 < first && first < 1, first)
	assert.NotEqual(t, first, second) // equal once in 2⁵² runs
}

func TestRandomGivesNaNWithoutAValidDistribution(t *testing.T) {
	for _, r := range []scalar.Random{{}, {Dist: scalar.Gamma{Shape: 2}}} {
		assert.True(t, math.IsNaN(r.Rand()), "%#v", r)
		assert.True(t, math.IsNaN(r.LogProb(1)), "%#v", r)
	}
}

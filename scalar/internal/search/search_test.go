package search

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

var half = Lower(0.5)

// counted returns the curve whose log odds are f, and a counter of its probes.
func counted(f func(v float64) float64) (Curve, *int) {
	probes := new(int)
	return func(v float64) dd.Float {
		*probes++
		return dd.From(f(v))
	}, probes
}

func TestSmoothCurvesTakeFewProbes(t *testing.T) {
	for _, want := range []float64{1e-250, 1e-7, 0.3, 1, 42, 1e9, 1e250} {
		for _, slope := range []float64{-3, 0.5} {
			curve, probes := counted(func(v float64) float64 { return slope * max(min(math.Log(v/want), 1400), -1400) })
			root := shape(half, 1, 0, slope < 0).Solve(curve)
			assert.InEpsilon(t, want, root.OrNaN(), 0x1p-51)
			assert.LessOrEqual(t, *probes, 25, "root %g", want)
		}
	}
}

func TestAJumpIsFoundAtBoundedCost(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		want := math.Pow(10, 598*r.Float64()-299)
		for _, height := range []float64{1, math.Inf(1)} {
			curve, probes := counted(func(v float64) float64 { return math.Copysign(height, v-want) })
			require.Equal(t, Root{Value: want}, shape(half, 1, 1e30, false).Solve(curve))
			require.LessOrEqual(t, *probes, 146)
		}
	}
}

func TestRootsOutsideTheRange(t *testing.T) {
	line := func(root float64) Curve { return func(v float64) dd.Float { return dd.From(v - root) } }
	positive := shape(half, 1, 0, false).Within(0.5, 100)
	assert.Equal(t, Root{0.5, Below}, positive.Solve(line(0.4)))
	assert.Equal(t, Root{100, Above}, positive.Solve(line(101)))
	assert.Equal(t, Root{100, Found}, positive.Solve(line(100)))

	either := signed(half, 1, 1, 100)
	assert.Equal(t, Root{-100, Below}, either.Solve(line(-101)))
	assert.Equal(t, Root{100, Above}, either.Solve(line(101)))
	assert.InEpsilon(t, -7, either.Solve(line(-7)).OrNaN(), 0x1p-52)

	assert.Equal(t, Root{0, Below}, count(half, 1, 1, 10).Solve(line(-1e-9)))
	assert.Equal(t, Root{0, Found}, count(half, 1, 1, 10).Solve(line(-1e-16)))
}

func TestNaNEndsASearch(t *testing.T) {
	for _, problem := range []Problem{shape(half, 1, 0, false), count(half, 1, 1, 10), degrees(half)} {
		curve, probes := counted(func(float64) float64 { return math.NaN() })
		assert.True(t, math.IsNaN(problem.Solve(curve).Value))
		assert.LessOrEqual(t, *probes, 2)
	}
}

func TestTheLargerOfTwoCloseRootsIsFound(t *testing.T) {
	for _, center := range []float64{1e-40, 0.01, 1, 7, 1e5, 1e40} {
		for _, width := range []float64{1, 1e-3, 1e-6} {
			dip := func(floor float64) Curve {
				return func(v float64) dd.Float {
					u := math.Log(v) - math.Log(center)
					return dd.From(u*u + floor)
				}
			}
			assert.InEpsilon(t, center*math.Exp(width), degrees(half).Solve(dip(-width*width)).OrNaN(), 1e-9)
			assert.NotEqual(t, Found, degrees(half).Solve(dip(width*width)).Outcome)
		}
	}
}

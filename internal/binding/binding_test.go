package binding

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestVecAndScalarAreTheSameFunction(t *testing.T) {
	for _, f := range All() {
		assert.Equal(t, f.Float32, f.Vec32 != nil, f.Name)
		assert.Equal(t, f.Float32, f.Vec == nil, f.Name)
		assert.Equal(t, f.Float32, f.Scalar == nil, f.Name)
		if f.Float32 {
			continue
		}
		var point []float64
		var inputs [][]float64
		for _, arg := range f.Args {
			v := 0.55*arg.Usual.Lo + 0.45*arg.Usual.Hi
			if arg.Whole {
				v = math.Floor(v)
			}
			point, inputs = append(point, v), append(inputs, []float64{v})
		}
		want := f.Scalar(point...)
		require.False(t, math.IsNaN(want), "%s%v", f.Name, point)
		assert.InDelta(t, want, f.Vec(nil, inputs...)[0], 1e-12*math.Abs(want), "%s%v", f.Name, point)
	}
}

package catalog

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Two functions that shared a name or an alias would fail here too.
func TestLookupFindsEveryNameInAnyCase(t *testing.T) {
	for _, f := range All() {
		for _, name := range f.names() {
			for _, spelling := range []string{name, strings.ToLower(name), strings.ToUpper(name)} {
				found, ok := Lookup(spelling)
				assert.True(t, ok, spelling)
				assert.Equal(t, f.Name, found.Name, spelling)
			}
		}
	}
	for _, name := range []string{"", "Normal", "erf "} {
		_, ok := Lookup(name)
		assert.False(t, ok, "%q", name)
	}
}

func TestNearest(t *testing.T) {
	for slip, want := range map[string]string{
		"ndrti": "Ndtri", "ERFINF": "Erfinv", "normalcdf": "Normal.CDF", "quantile": "Normal.Quantile", "norm_ppf": "norm.ppf",
		"chi2_sf": "chi2.sf", "gammaincinverse": "gammaincinv",
	} {
		assert.Equal(t, want, Nearest(slip), slip)
	}
}

func TestEntriesAreComplete(t *testing.T) {
	for _, f := range All() {
		t.Run(f.Name, func(t *testing.T) {
			assert.NotEmpty(t, f.Summary)
			assert.Equal(t, strings.HasPrefix(f.Summary, "smallest k"), f.Bound == 0, "only a discrete quantile is exact")
			assert.Equal(t, f.Vec32 == nil, f.Vec != nil, "needs one of Vec and Vec32")
			assert.Equal(t, f.Vec != nil, f.Scalar != nil, "Scalar goes with Vec")
			assert.NotNil(t, f.TrueZero, "needs a rule in zeros.go")
			require.NotEmpty(t, f.Args)
			assert.False(t, f.Args[0].Optional)
			for i, arg := range f.Args {
				assert.NotEmpty(t, arg.Domain, arg.Name)
				assert.Less(t, arg.Usual.Lo, arg.Usual.Hi, arg.Name)
				assert.True(t, i == 0 || arg.Optional || !f.Args[i-1].Optional, "%s follows an optional argument", arg.Name)
			}
		})
	}
}

func TestVecAndScalarAreTheSameFunction(t *testing.T) {
	for _, f := range All() {
		if f.Scalar == nil {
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

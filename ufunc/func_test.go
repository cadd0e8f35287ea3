package ufunc

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/vec"
)

// The catalogue's own tests hold it to what vec exports.
func TestAllIsTheCatalogue(t *testing.T) {
	all := All()
	require.Len(t, all, len(binding.All()))
	for i, entry := range binding.All() {
		f := all[i]
		assert.Equal(t, []any{entry.Name, entry.Summary, entry.Bound}, []any{f.Name, f.Summary, f.Bound})
		assert.Equal(t, strings.HasSuffix(f.Name, "32"), f.Float32, f.Name)
		assert.Len(t, f.Args, len(entry.Args), f.Name)
		assert.LessOrEqual(t, len(f.Args), maxInputs, f.Name)
		for _, name := range append(f.Aliases, f.Name) {
			assert.Equal(t, f.Name, lookup(t, strings.ToUpper(name)).Name)
		}
	}
}

func TestUnknownNames(t *testing.T) {
	// SciPy's gamma.sf takes a location where Gamma.Survival takes a rate.
	for _, name := range []string{"", "Normal", "gamma.sf", strings.Repeat("x", 1<<20)} {
		f, err := Lookup(name)
		require.ErrorIs(t, err, ErrUnknown)
		assert.Less(t, len(err.Error()), 200)
		_, err = f.Call(t.Context(), Scalar(1))
		assert.ErrorIs(t, err, ErrUnknown)
	}
}

func TestOptionalArguments(t *testing.T) {
	cdfn, x := lookup(t, "cdfn"), []float64{-1, 0.5}
	assert.Equal(t, Arg{Name: "sigma", Domain: "(0, +Inf)", Optional: true, Default: 1}, cdfn.Args[2])
	cdfn.Args[2].Default = 7 // only a description

	got, err := cdfn.Call(t.Context(), Of(x))
	require.NoError(t, err)
	assert.Equal(t, vec.Cdfn(nil, x, vec.Const(0), vec.Const(1)), got.Float64)
	got, err = cdfn.Call(t.Context(), Of(x), Scalar(2))
	require.NoError(t, err)
	assert.Equal(t, vec.Cdfn(nil, x, vec.Const(2), vec.Const(1)), got.Float64)
}

package neon

import (
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyTheCallsAreCounted(t *testing.T) {
	counts, err := perElement("999\n16384\n777\n40960\n", 2)
	require.NoError(t, err)
	assert.Equal(t, []float64{1, 2.5}, counts)

	_, err = perElement("999\n", 1)
	assert.EqualError(t, err, "the plugin gave 1 counts for 1 workloads")
}

func TestCountSaysThatQEMUIsMissing(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	_, err := Count("../../..", []string{"Erf"})
	assert.ErrorIs(t, err, exec.ErrNotFound)
}

package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	for _, path := range outputs {
		want, err := render(path)
		require.NoError(t, err)
		got, err := os.ReadFile(filepath.Join("..", "..", path))
		require.NoError(t, err)
		assert.True(t, bytes.Equal(want, got), "%s is stale: run go generate in capi/python/internal/generate", path)
	}
}

func TestNamesAreDistinctIdentifiers(t *testing.T) {
	owner := make(map[string]string)
	for _, f := range functions() {
		for _, name := range f.Names() {
			assert.Regexp(t, `^[a-z][a-z0-9_]*$`, name)
			assert.Empty(t, owner[name], "%s takes the name %s", f.Name, name)
			owner[name] = f.Name
		}
	}
}

func TestSummariesUsePythonsNames(t *testing.T) {
	assert.Equal(t, "normal_cdf, but never above 1", inPythonsNames("Normal.CDF, but never above 1"))
	assert.Equal(t, "smallest k with poisson_survival(k) <= q", inPythonsNames("smallest k with Poisson.Survival(k) <= q"))
}

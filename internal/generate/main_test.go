package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	const root, advice = "../..", "run go generate at the root"
	files, err := render()
	require.NoError(t, err)
	assert.Equal(t, len(files), len(written(root)), "a file is missing or left over: %s", advice)
	for path, want := range files {
		got, _ := os.ReadFile(filepath.Join(root, path))
		assert.True(t, string(got) == string(want), "%s is stale: %s", path, advice)
	}
}

package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	for _, output := range outputs {
		want, err := render(output)
		require.NoError(t, err)
		got, err := os.ReadFile(filepath.Join("..", output))
		require.NoError(t, err)
		require.Equal(t, string(want), string(got), "%s is stale: run go run ./generate in capi", output)
	}
}

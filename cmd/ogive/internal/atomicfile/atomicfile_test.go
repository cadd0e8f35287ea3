//go:build unix

package atomicfile

import (
	"io/fs"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func written(t *testing.T, path string) *File {
	t.Helper()
	f, err := Create(path)
	require.NoError(t, err)
	_, err = f.Write([]byte("new"))
	require.NoError(t, err)
	require.NoError(t, f.Close())
	return f
}

func assertFolder(t *testing.T, want map[string]string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	require.NoError(t, err)
	got := map[string]string{}
	for _, entry := range entries {
		text, err := os.ReadFile(entry.Name())
		require.NoError(t, err)
		got[entry.Name()] = string(text)
	}
	assert.Equal(t, want, got)
}

func mode(t *testing.T, path string) fs.FileMode {
	t.Helper()
	info, err := os.Lstat(path)
	require.NoError(t, err)
	return info.Mode()
}

func TestOnlyACommitReplacesTheFile(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("a", []byte("old"), 0o600))
	require.NoError(t, os.Chmod("a", 0o662))
	written(t, "a").Discard()
	written(t, "b").Discard()
	assertFolder(t, map[string]string{"a": "old"})

	f := written(t, "a")
	require.NoError(t, f.Commit())
	f.Discard()
	assertFolder(t, map[string]string{"a": "new"})
	assert.Equal(t, fs.FileMode(0o662), mode(t, "a"))
}

func TestANewFileHasTheUsualPermissions(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("usual", nil, 0o666))
	require.NoError(t, written(t, "a").Commit())
	assert.Equal(t, mode(t, "usual"), mode(t, "a"))
}

func TestALinkStaysALink(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.Symlink("target", "link"))
	for range 2 { // dangling, and then not
		require.NoError(t, written(t, "link").Commit())
		assertFolder(t, map[string]string{"link": "new", "target": "new"})
		assert.Equal(t, fs.ModeSymlink, mode(t, "link").Type())
	}
}

func TestErrorsNameTheDestination(t *testing.T) {
	t.Chdir(t.TempDir())
	_, err := Create("nowhere/a")
	assert.EqualError(t, err, "open nowhere/a: no such file or directory")
	_, err = Create(".")
	assert.EqualError(t, err, "open .: is a directory")
}

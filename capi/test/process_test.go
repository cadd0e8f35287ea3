//go:build linux

package test

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
)

const forkMessage = "ogive: the library was in use before fork()"

func TestLivingInAProcess(t *testing.T) {
	bothWays(t, "process.c", func(t *testing.T, program string) {
		assert.Empty(t, run(t, "", program, "signal"))
		assert.Empty(t, run(t, "", program, "fork-first"))
		assert.Empty(t, run(t, "", "env", "CALL_BEFORE_MAIN=1", program, "plain"))
	})
}

func TestSharedLibraryWorksAfterFork(t *testing.T) {
	assert.Empty(t, run(t, "", compile(t, "process.c", shared), "children-work"))
}

func TestStaticLibraryFailsClearlyAfterFork(t *testing.T) {
	assert.Contains(t, run(t, "", compile(t, "process.c", static), "children-fail"), forkMessage)
}

func TestReplacedLibraryFailsClearlyAfterFork(t *testing.T) {
	program, folder := compile(t, "process.c", shared), t.TempDir()
	library, upgrade := filepath.Join(folder, "libogive.so.0"), filepath.Join(folder, "upgrade")
	for _, file := range []string{library, upgrade} {
		run(t, "", "cp", prefix+"/lib/libogive.so.0", file)
	}
	t.Setenv("LD_LIBRARY_PATH", folder)
	assert.Contains(t, run(t, "", program, "replace", upgrade, library), forkMessage)
}

//go:build linux

package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheHostIsUnharmed(t *testing.T) {
	needsPlainProcess(t)
	bothWays(t, "process.c", func(t *testing.T, program string) {
		for _, scenario := range []string{
			"nothing_appears", "blocked_timer", "wait_for_child", "file_limit", "closed_descriptors", "main_thread_exits",
			"affinity", "address_limit", "fork_first", "fork_among_threads", "generations", "before_main",
		} {
			t.Run(scenario, func(t *testing.T) {
				t.Setenv("SCENARIO", scenario)
				assert.Equal(t, "done\n", run(t, "", program))
			})
		}
	})
}

func TestLoadingAndUnloading(t *testing.T) {
	needsPlainProcess(t)
	assert.Empty(t, run(t, "", compile(t, "unload.c", loaded)))
}

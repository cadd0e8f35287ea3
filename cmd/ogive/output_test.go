//go:build unix

package main

import (
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A signalling input sends this process a signal, and then waits to be released.
type signalling struct {
	signal   syscall.Signal
	released chan struct{}
}

func (s signalling) Read([]byte) (int, error) {
	if err := syscall.Kill(os.Getpid(), s.signal); err != nil {
		return 0, err
	}
	<-s.released
	return 0, io.ErrClosedPipe
}

func TestASignalLeavesTheOutputAsItWas(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "out.csv", "precious")
	for s, want := range map[syscall.Signal]int{syscall.SIGINT: 130, syscall.SIGTERM: 143} {
		if signal.Ignored(s) { // as in a shell's background job
			continue
		}
		end := signalling{s, make(chan struct{})}
		stdin := io.MultiReader(strings.NewReader("t\n"+strings.Repeat("1.00000000\n", 30000)), end)
		var stderr strings.Builder
		status := run(strings.Fields("eval ndtr @t --out out.csv"), console{stdin, io.Discard, &stderr, isTerminal})
		close(end.released)

		assert.Equal(t, want, status)
		assert.Contains(t, stderr.String(), "interrupted")
		assert.Equal(t, "precious", contents(t, "out.csv"))
		entries, err := os.ReadDir(".")
		require.NoError(t, err)
		assert.Len(t, entries, 1)
	}
}

func TestOutputToADescriptorKeepsWhatIsThere(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "log", "earlier\n")
	log, err := os.OpenFile("log", os.O_WRONLY|os.O_APPEND, 0)
	require.NoError(t, err)
	defer log.Close()
	output(t, fmt.Sprint("eval ndtr 0 --out /dev/fd/", log.Fd()))
	assert.Equal(t, "earlier\n0.5\n", contents(t, "log"))
}

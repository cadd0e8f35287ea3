//go:build linux

package test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
)

var onlyPaths = flag.String("paths", "", "the values of OGIVE_PATH to try, between commas; by default, all that this machine has")

func eachPath(t *testing.T, test func(t *testing.T)) {
	var paths []string
	for _, path := range ogive.Available() {
		paths = append(paths, path.String())
	}
	if *onlyPaths != "" {
		paths = strings.Split(*onlyPaths, ",")
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			t.Setenv("OGIVE_PATH", path)
			test(t)
		})
	}
}

// promisedStack returns the bytes of stack that ogive.h says a call needs.
func promisedStack(t *testing.T) int {
	header, err := os.ReadFile(prefix + "/include/ogive.h")
	require.NoError(t, err)
	promise := regexp.MustCompile(`at most (\d+) KiB of stack`).FindSubmatch(header)
	require.NotNil(t, promise)
	kib, err := strconv.Atoi(string(promise[1]))
	require.NoError(t, err)
	return kib << 10
}

// replay runs functions.c on a thread of 32 KiB, and returns how often it refused memory.
func replay(t *testing.T, program, memory string) (refusals int) {
	threadStack := 32 << 10
	if isSanitized() {
		threadStack = 4 << 20
	}
	var calls, peak int
	output := run(t, string(everyCall().data), program, strconv.Itoa(threadStack), memory)
	_, err := fmt.Sscanf(output, "%d calls, %d refusals, %d bytes of stack\n", &calls, &refusals, &peak)
	require.NoError(t, err, output)
	t.Log(strings.TrimSpace(output))
	assert.Equal(t, everyCall().calls, calls)
	if !isSanitized() {
		assert.LessOrEqual(t, peak, promisedStack(t))
	}
	return refusals
}

const wrapMalloc = "-Wl,--wrap=malloc"

func TestFunctionsGiveVecsBitsOnASmallStackInAnyEnvironment(t *testing.T) {
	program := compile(t, "functions.c", shared, wrapMalloc)
	eachPath(t, func(t *testing.T) { replay(t, program, "with-memory") })
}

func TestFunctionsGiveVecsBitsWhenMallocFails(t *testing.T) {
	program := compile(t, "functions.c", static, wrapMalloc)
	eachPath(t, func(t *testing.T) { assert.Positive(t, replay(t, program, "without-memory")) })
}

func TestOverlappingArrays(t *testing.T) {
	program := compile(t, "overlap.c", static, wrapMalloc)
	eachPath(t, func(t *testing.T) { assert.Empty(t, run(t, "", program)) })
}

func TestBadArguments(t *testing.T) {
	bothWays(t, "arguments.c", func(t *testing.T, program string) { assert.Empty(t, run(t, "", program)) })
}

func TestRoutinesInAnyEnvironment(t *testing.T) {
	assert.Empty(t, run(t, "", compile(t, "routine_environment.c", shared)))
}

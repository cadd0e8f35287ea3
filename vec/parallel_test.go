package vec_test

import (
	"errors"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/vec"
)

func setProcs(t *testing.T, procs int) {
	before := runtime.GOMAXPROCS(procs)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

// chunksOf returns the chunks into which Parallel cuts [0, n), in order.
func chunksOf(n int) [][2]int {
	var mu sync.Mutex
	var chunks [][2]int
	vec.Parallel(n, func(lo, hi int) {
		mu.Lock()
		defer mu.Unlock()
		chunks = append(chunks, [2]int{lo, hi})
	})
	slices.SortFunc(chunks, func(a, b [2]int) int { return a[0] - b[0] })
	return chunks
}

func TestParallelCoversEachIndexOnce(t *testing.T) {
	for _, procs := range []int{1, 2, 7} {
		setProcs(t, procs)
		for _, n := range []int{1, 100, 8191, 8192, 8193, 100_003, 1 << 20, math.MaxInt32} {
			covered := 0
			for _, chunk := range chunksOf(n) {
				if chunk[0] != covered || chunk[1] <= chunk[0] {
					require.Failf(t, "bad chunk", "%v after %d, with n = %d and GOMAXPROCS = %d", chunk, covered, n, procs)
				}
				covered = chunk[1]
			}
			assert.Equal(t, n, covered)
		}
		assert.Empty(t, chunksOf(0))
		assert.Empty(t, chunksOf(-1))
	}
}

func TestParallelRunsASmallJobInline(t *testing.T) {
	setProcs(t, 4)
	var stacks []string
	vec.Parallel(1000, func(lo, hi int) {
		stack := make([]byte, 4096)
		stacks = append(stacks, string(stack[:runtime.Stack(stack, false)]))
	})
	require.Len(t, stacks, 1)
	assert.Contains(t, stacks[0], "testing.tRunner")
}

func TestParallelUsesGOMAXPROCSGoroutines(t *testing.T) {
	const procs = 4
	setProcs(t, procs)
	var running, tooMany atomic.Int32
	var once sync.Once
	allRunning := make(chan struct{})
	vec.Parallel(1<<20, func(lo, hi int) {
		switch now := running.Add(1); {
		case now == procs:
			once.Do(func() { close(allRunning) })
		case now > procs:
			tooMany.Add(1)
		}
		<-allRunning // with too few workers, this never returns
		running.Add(-1)
	})
	assert.Zero(t, tooMany.Load())
}

func TestParallelPassesAPanicOn(t *testing.T) {
	const procs = 4
	setProcs(t, procs)
	failure := errors.New("failure")
	for _, n := range []int{10, 1 << 20} {
		var running atomic.Int32
		assert.PanicsWithValue(t, failure, func() {
			vec.Parallel(n, func(lo, hi int) {
				running.Add(1)
				defer running.Add(-1)
				if lo <= n/2 && n/2 < hi {
					panic(failure)
				}
				runtime.Gosched()
			})
		})
		assert.Zero(t, running.Load(), "bodies still running")

		var calls atomic.Int32
		assert.PanicsWithValue(t, failure, func() {
			vec.Parallel(n, func(lo, hi int) {
				calls.Add(1)
				panic(failure)
			})
		})
		assert.LessOrEqual(t, int(calls.Load()), procs)
	}
}

func TestParallelPassesGoexitOn(t *testing.T) {
	setProcs(t, 4)
	returned := make(chan bool, 1)
	go func() {
		defer close(returned)
		vec.Parallel(1<<20, func(lo, hi int) { runtime.Goexit() })
		returned <- true
	}()
	assert.False(t, <-returned)
}

func TestParallelGivesTheSameBitsAsOneCall(t *testing.T) {
	setProcs(t, 4)
	x := floats.Span(make([]float64, 50_001), -10, 10)
	got := make([]float64, len(x))
	vec.Parallel(len(x), func(lo, hi int) { vec.Ndtr(got[lo:hi], x[lo:hi]) })
	requireSameBits(t, vec.Ndtr(nil, x), got, [][]float64{x})
}

package ufunc

import (
	"context"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// kernelCalls returns the lengths of dst and the inputs in each call of Cdfn's kernel.
func kernelCalls(t *testing.T, out Array, in ...Array) (calls [][]int) {
	f := spied(lookup(t, "Cdfn").WithWorkers(1), func(dst []float64, in [][]float64) {
		calls = append(calls, []int{len(dst), len(in[0]), len(in[1]), len(in[2])})
	})
	require.NoError(t, f.CallInto(t.Context(), out, in...))
	return calls
}

func TestContiguousDataGoesStraightToVec(t *testing.T) {
	x, y := make([]float64, 6000), make([]float64, 6000)
	for _, layout := range []Array{
		{Shape: []int{1000, 1, 3, 2}},
		{Shape: []int{1000, 3, 2}, Strides: []int{1, 1000, 3000}},
		{Shape: []int{3000, 2}, Strides: []int{-2, 1}, Offset: 5998},
	} {
		in, out, calls := layout, layout, 0
		in.Float64, out.Float64 = x, y
		f := spied(lookup(t, "Lbeta"), func(dst []float64, in [][]float64) {
			calls++
			assert.Len(t, in[0], 1)
			assert.True(t, &in[1][0] == &x[0] && &dst[0] == &y[0] && len(dst) == len(y))
		})
		require.NoError(t, f.CallInto(t.Context(), out, Scalar(2), in))
		assert.Equal(t, 1, calls)
	}
}

func TestRowsAreJoinedIfShortAndKeptIfLong(t *testing.T) {
	const n = 2 * scratchLength
	x, y, narrowScalar := make([]float64, 2*n), make([]float64, n), Array{Float32: []float32{1}}

	pairs := Array{Float64: x, Shape: []int{n / 2, 2}, Strides: []int{3, 1}}
	assert.Equal(t, slices.Repeat([][]int{{scratchLength, scratchLength, scratchLength, 1}}, 2),
		kernelCalls(t, Of(y, n/2, 2), pairs, Of(x, 2), narrowScalar))

	assert.Equal(t, slices.Repeat([][]int{{n / 4, n / 4, 1, n / 4}}, 4),
		kernelCalls(t, Of(y, 4, n/4), Of(x, 4, n/4), Of(x, 4, 1), Of(x, n/4)))
}

func TestMemoryDoesNotGrowWithTheArray(t *testing.T) {
	const side = 512
	x := Array{Float32: make([]float32, side*side), Shape: []int{side, side}, Strides: []int{1, side}}
	out, f := Of(make([]float64, side*side), side, side), lookup(t, "Erf").WithReport(new(Report)).WithWorkers(2)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	require.NoError(t, f.CallInto(t.Context(), out, x))
	runtime.ReadMemStats(&after)
	assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(side*side))
}

// slowed makes each call of f's kernel long enough to be worth more workers, and
// records the most that ran at once.
func slowed(f Func, most *atomic.Int32) Func {
	var running atomic.Int32
	return spied(f, func([]float64, [][]float64) {
		if n := running.Add(1); n > most.Load() {
			most.Store(n)
		}
		time.Sleep(10 * worthAWorker)
		running.Add(-1)
	})
}

func TestWorkIsSpreadUpToTheLimit(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	r, shape := rand.New(rand.NewPCG(3, 1)), []int{100, 300}
	for limit, want := range map[int]int32{1: 1, 2: 2, 0: 4, 100: 4} {
		var most atomic.Int32
		f := slowed(lookup(t, "Igam").WithWorkers(limit), &most)
		requireAsVec(t, f, randomArray(r, shape, 0, 1), Scalar(2), randomArray(r, shape, 0, 5))
		assert.LessOrEqual(t, most.Load(), want)
	}
}

// The second call of the kernel waits for a third, which only a helper can make.
func TestLongWorkGetsAHelper(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	var calls atomic.Int32
	third := make(chan struct{})
	f := spied(lookup(t, "Igam"), func([]float64, [][]float64) {
		switch calls.Add(1) {
		case 1:
			time.Sleep(worthAWorker)
		case 2:
			<-third
		case 3:
			close(third)
		}
	})
	requireAsVec(t, f, Of(make([]float64, 1000)), Scalar(2), Scalar(3))
}

func TestCallsFromManyGoroutines(t *testing.T) {
	f := lookup(t, "Ndtr")
	var group sync.WaitGroup
	for seed := range uint64(8) {
		group.Add(1)
		go func() {
			defer group.Done()
			r := rand.New(rand.NewPCG(3, seed))
			for range trials(30) {
				shape := randomShape(r, 5000)
				out, x := randomArray(r, shape, 0, 1), randomArray(r, shape, -3, 3)
				want := expected(f, out, x)
				assert.NoError(t, f.CallInto(t.Context(), out, x))
				assert.Equal(t, want, out)
			}
		}()
	}
	group.Wait()
}

func TestAnEndedContextWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	out := []float64{7}
	assert.Equal(t, context.Canceled, lookup(t, "Erf").CallInto(ctx, Of(out), Scalar(1)))
	assert.Equal(t, []float64{7}, out)
}

func TestCancellationStopsAfterTheBatch(t *testing.T) {
	for name, batch := range map[string]int{"Lbeta": formulaBatch, "Chdtriv": shortestBatch} {
		ctx, cancel := context.WithCancel(t.Context())
		report := Report{Domain: Tally{Count: 1}}
		f := spied(lookup(t, name).WithReport(&report), func([]float64, [][]float64) { cancel() })
		out := make([]float64, 3*formulaBatch)
		assert.Equal(t, context.Canceled, f.CallInto(ctx, Of(out), Scalar(0.5), Scalar(3)))
		assert.Equal(t, batch, slices.Index(out, 0), name)
		assert.Zero(t, report)
	}
}

func TestBatchesFollowTheCostOfAnElement(t *testing.T) {
	for cost, want := range map[time.Duration]int{
		20 * time.Nanosecond: longestBatch, batchTime / 320: 320, 100 * time.Millisecond: shortestBatch,
	} {
		p := firstPace(lookup(t, "Nctdtridf").entry)
		for range 4 {
			p.update(p.batch, time.Duration(p.batch)*cost, 1e6)
		}
		assert.Equal(t, want, p.batch, cost)
	}
}

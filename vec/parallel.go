package vec

import (
	"runtime"
	"sync"
	"sync/atomic"
)

const (
	// A smaller chunk of the cheapest kernel is done before a goroutine wakes.
	minChunk = 4096
	// A larger chunk would leave the cache between the steps of a body.
	maxChunk = 32768
	// Several chunks each let the workers even out elements of unequal cost.
	chunksPerWorker = 8
)

// Parallel calls body on disjoint chunks [lo, hi) that together cover [0, n),
// from up to GOMAXPROCS goroutines, and returns when all are done. A small n is
// one chunk, run on the caller's goroutine. If n ≤ 0, body is not called.
//
// If body panics, the workers take no more chunks. Parallel waits for those
// under way, and then panics with the same value on the caller's goroutine. A
// call of [runtime.Goexit] is passed on likewise.
//
// Results do not depend on how a slice is cut, so they have the same bits as
// from one call.
func Parallel(n int, body func(lo, hi int)) {
	if n <= 0 {
		return
	}
	workers := n / minChunk
	if workers > 1 {
		workers = min(workers, runtime.GOMAXPROCS(0))
	}
	if workers <= 1 {
		body(0, n)
		return
	}

	// Whole multiples of minChunk keep two workers off the same cache line.
	chunk := min(max(n/(workers*chunksPerWorker)/minChunk, 1)*minChunk, maxChunk)
	j := &job{n: n, chunk: chunk, body: body}
	j.running.Add(workers)
	for range workers {
		go j.work()
	}
	j.running.Wait()

	switch {
	case j.panicValue != nil:
		panic(j.panicValue)
	case j.aborted.Load():
		runtime.Goexit()
	}
}

// A job is the state that the workers of one call of Parallel share.
type job struct {
	n, chunk int
	body     func(lo, hi int)

	running    sync.WaitGroup
	taken      atomic.Int64 // chunks handed out
	aborted    atomic.Bool  // a body did not return
	panicValue any          // of the first such body; nil if it called Goexit
}

func (j *job) work() {
	defer j.running.Done()
	finished := false
	defer func() {
		if value := recover(); !finished && j.aborted.CompareAndSwap(false, true) {
			j.panicValue = value
		}
	}()

	last := int64((j.n - 1) / j.chunk)
	for !j.aborted.Load() {
		i := j.taken.Add(1) - 1
		if i > last {
			break
		}
		lo := int(i) * j.chunk
		j.body(lo, lo+min(j.chunk, j.n-lo))
	}
	finished = true
}

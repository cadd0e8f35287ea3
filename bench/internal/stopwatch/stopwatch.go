// Package stopwatch times jobs against each other. On Linux it counts the
// thread's own time, so that other processes hardly disturb even a long job.
package stopwatch

import (
	"math"
	"runtime"
	"slices"
	"time"
)

// A Job is a piece of work on a known number of elements.
type Job struct {
	Elements int
	Run      func()
}

// InCalls returns the job of passing over at least total elements, in calls of
// n. Each call has the next elements, so a branch predictor cannot learn them.
func InCalls(n, total int, call func(lo, hi int)) Job {
	elements := (total + n - 1) / n * n
	return Job{elements, func() {
		for lo := 0; lo < elements; lo += n {
			call(lo, lo+n)
		}
	}}
}

// Best gives each job a turn in each round, and returns its best in ns per element.
func Best(rounds int, turn time.Duration, jobs ...Job) []float64 {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	best := slices.Repeat([]float64{math.Inf(1)}, len(jobs))
	for range rounds {
		for i, job := range jobs {
			best[i] = min(best[i], job.takeTurn(turn))
		}
	}
	return best
}

// takeTurn doubles the runs between readings of the clock, which are not free.
func (j Job) takeTurn(least time.Duration) float64 {
	start := now()
	for runs, batch := 0, 1; ; batch = runs {
		for range batch {
			j.Run()
		}
		runs += batch
		if elapsed := now() - start; elapsed > least {
			return float64(elapsed) / float64(runs) / float64(j.Elements)
		}
	}
}

// Tile fills dst with copies of pattern, and returns it.
func Tile[T any](dst, pattern []T) []T {
	for rest := dst; len(rest) > 0; {
		rest = rest[copy(rest, pattern):]
	}
	return dst
}

// Once returns the time of one run.
func Once(run func()) time.Duration {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	start := now()
	run()
	return now() - start
}

package page

import (
	"runtime"
	"runtime/debug"
	"strconv"
	"time"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/vec"
)

const collectionRounds = 5

// collectionTable forces garbage collections during calls on 100 million elements.
func collectionTable() table {
	x, probabilities := make([]float64, 100_000_000), workloadNamed("Ndtri").Inputs()[0]
	t := table{{"Function", "Call, s", "Collections", "Longest wait, ms"}}
	for _, c := range []struct {
		name     string
		interval time.Duration
		call     func()
	}{
		{"Ndtri", time.Millisecond, func() { vec.Ndtri(x, x) }},
		{"Incbi (a=2.5, b=7.5)", 50 * time.Millisecond, func() { vec.Incbi(x, vec.Const(2.5), vec.Const(7.5), x) }},
	} {
		var best collections
		for range collectionRounds {
			stopwatch.Tile(x, probabilities)
			if got := collectDuring(c.call, c.interval); best.count == 0 || got.count > 0 && got.longest < best.longest {
				best = got
			}
		}
		t.add(c.name, figure(best.call.Seconds()), strconv.Itoa(best.count), strconv.FormatFloat(1e3*best.longest.Seconds(), 'f', 3, 64))
	}
	return t
}

type collections struct {
	count         int
	longest, call time.Duration
}

// collectDuring finds the longest time for which one collection stopped the
// world. That includes its waits for the goroutine of call to stop.
func collectDuring(call func(), interval time.Duration) (c collections) {
	runtime.GC()
	done := make(chan time.Duration, 1)
	go func() {
		start := time.Now()
		call()
		done <- time.Since(start)
	}()
	var stats debug.GCStats
	for {
		select {
		case c.call = <-done:
			return c
		case <-time.After(interval):
			runtime.GC()
			debug.ReadGCStats(&stats)
			c.count, c.longest = c.count+1, max(c.longest, stats.Pause[0])
		}
	}
}

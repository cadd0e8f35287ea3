package page

import (
	"math"
	"runtime"
	"runtime/metrics"
	"strconv"
	"time"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/vec"
)

// collectionTable forces garbage collections during calls on 50 million elements.
func collectionTable(rounds int) table {
	x, probabilities := make([]float64, 50_000_000), workload.Named("Ndtri").Inputs()[0]
	t := table{{"Function", "Call, s", "Collections", "Longest wait in the best call, ms", "In the worst"}}
	for _, c := range []struct {
		name     string
		interval time.Duration
		call     func()
	}{
		{"Ndtri", time.Millisecond, func() { vec.Ndtri(x, x) }},
		{"Incbi (a=2.5, b=7.5)", 50 * time.Millisecond, func() { vec.Incbi(x, vec.Const(2.5), vec.Const(7.5), x) }},
		{"A plain Go loop", 50 * time.Millisecond, func() {
			for i := range x {
				x[i] = math.Erf(x[i]) + math.Erf(2*x[i])
			}
		}},
	} {
		var best collections
		var worst time.Duration
		for range rounds {
			stopwatch.Tile(x, probabilities)
			got := collectDuring(c.call, c.interval)
			worst = max(worst, got.longest)
			if best.count == 0 || got.count > 0 && got.longest < best.longest {
				best = got
			}
		}
		t.add(c.name, figure(best.call.Seconds()), strconv.Itoa(best.count), milliseconds(best.longest), milliseconds(worst))
	}
	return t
}

func milliseconds(d time.Duration) string { return strconv.FormatFloat(1e3*d.Seconds(), 'f', 2, 64) }

type collections struct {
	count         int
	longest, call time.Duration
}

// collectDuring finds the longest that a collection waited for all goroutines,
// and so for that of call, to stop.
func collectDuring(call func(), interval time.Duration) (c collections) {
	runtime.GC()
	before := stoppingTimes()
	done := make(chan time.Duration, 1)
	go func() {
		start := time.Now()
		call()
		done <- time.Since(start)
	}()
	for c.call == 0 {
		select {
		case c.call = <-done:
		case <-time.After(interval):
			runtime.GC()
			c.count++
		}
	}
	after := stoppingTimes()
	for i, count := range after.Counts {
		if count > before.Counts[i] {
			c.longest = time.Duration(after.Buckets[i+1] * float64(time.Second))
		}
	}
	return c
}

func stoppingTimes() *metrics.Float64Histogram {
	sample := []metrics.Sample{{Name: "/sched/pauses/stopping/gc:seconds"}}
	metrics.Read(sample)
	return sample[0].Value.Float64Histogram()
}

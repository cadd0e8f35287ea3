package page

import (
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
)

// A call evaluates a function on elements lo to hi. These go round the
// catalogue, whose wrappers would show in the time of a short call.
type call func(s *arrays, lo, hi int)

// arrays holds a result and up to three arguments.
type arrays struct{ dst, a, b, c []float64 }

// newArrays repeats the inputs of a workload. There is room for the last of
// several short calls to run past workload.Size.
func newArrays(name string, n int) *arrays {
	n = max(n, 2*workload.Size)
	var in [3][]float64
	for i, values := range workload.Named(name).Inputs() {
		in[i] = stopwatch.Tile(make([]float64, n), values)
	}
	return &arrays{stopwatch.Tile(make([]float64, n), in[0]), in[0], in[1], in[2]}
}

// job passes over the whole workload at least, in calls of n.
func (s *arrays) job(f call, n int) stopwatch.Job {
	return stopwatch.InCalls(n, workload.Size, func(lo, hi int) { f(s, lo, hi) })
}

func loop1(f func(a float64) float64) call {
	return func(s *arrays, lo, hi int) {
		for i := lo; i < hi; i++ {
			s.dst[i] = f(s.a[i])
		}
	}
}

func loop2(f func(a, b float64) float64) call {
	return func(s *arrays, lo, hi int) {
		for i := lo; i < hi; i++ {
			s.dst[i] = f(s.a[i], s.b[i])
		}
	}
}

func loop3(f func(a, b, c float64) float64) call {
	return func(s *arrays, lo, hi int) {
		for i := lo; i < hi; i++ {
			s.dst[i] = f(s.a[i], s.b[i], s.c[i])
		}
	}
}

func slices1(f func(dst, a []float64) []float64) call {
	return func(s *arrays, lo, hi int) { f(s.dst[lo:hi], s.a[lo:hi]) }
}

func slices2(f func(dst, a, b []float64) []float64) call {
	return func(s *arrays, lo, hi int) { f(s.dst[lo:hi], s.a[lo:hi], s.b[lo:hi]) }
}

func slices3(f func(dst, a, b, c []float64) []float64) call {
	return func(s *arrays, lo, hi int) { f(s.dst[lo:hi], s.a[lo:hi], s.b[lo:hi], s.c[lo:hi]) }
}

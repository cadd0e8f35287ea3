package main

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/ufunc"
)

// cores also times loops that share nothing, to show what the machine allows. Two
// hardware threads of one core double a loop that waits on its own results, but
// not one that fills the arithmetic units.
func cores(w io.Writer, rounds int) {
	const n = 1_000_000
	s, out := newSubject("Incbet (mixed)", n), flat(make([]float64, n))
	in, small := s.arrays(flat), newSubject("Incbet (mixed)", workload.Size)
	vecLoop := func() {
		dst := make([]float64, workload.Size)
		for range 30 {
			small.Function.Vec(dst, small.in...)
		}
	}
	// A system that has been idle may keep all threads on one core for a while.
	for start := time.Now(); time.Since(start) < 3*time.Second; {
		together(manyChains)()
	}
	t := race(rounds,
		call(s.f.WithWorkers(1), out, in...), call(s.f.WithWorkers(2), out, in...),
		twice(vecLoop), together(vecLoop), twice(oneChain), together(oneChain), twice(manyChains), together(manyChains))
	fmt.Fprintln(w, "Two cores\tone, ms\ttwo, ms\tgain")
	for i, name := range []string{
		"ufunc, a million Incbet values", "two separate loops over vec.Incbet",
		"plain loop, one chain of products", "plain loop, twelve chains",
	} {
		fmt.Fprintf(w, "%s\t%.1f\t%.1f\t%.2f\n", name, t[2*i]/1e6, t[2*i+1]/1e6, t[2*i]/t[2*i+1])
	}
}

func twice(run func()) func() { return func() { run(); run() } }

func together(run func()) func() {
	return func() {
		var other sync.WaitGroup
		other.Add(1)
		go func() { defer other.Done(); run() }()
		run()
		other.Wait()
	}
}

// factor is a variable, so that the compiler keeps the loops that use it.
var factor = 1 + 1e-9

func oneChain() {
	x, m := 1.0, factor
	for range 10_000_000 {
		x *= m
	}
	runtime.KeepAlive(x)
}

func manyChains() {
	a, b, c, d, e, f, g, h, i, j, k, l, m := 1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11., 12., factor
	for range 5_000_000 {
		a, b, c, d, e, f, g, h, i, j, k, l = a*m, b*m, c*m, d*m, e*m, f*m, g*m, h*m, i*m, j*m, k*m, l*m
	}
	runtime.KeepAlive(a + b + c + d + e + f + g + h + i + j + k + l)
}

func memory(w io.Writer, _ int) {
	fmt.Fprintln(w, "Heap bytes that a call takes: Ndtri, transposed input, float32 output, with a report")
	fmt.Fprintln(w, "elements\tfirst call\tlater call")
	for _, side := range []int{128, 1024, 4096} {
		s := newSubject("Ndtri", side*side)
		out := ufunc.Of(make([]float32, side*side), side, side)
		in := ufunc.Array{Float64: s.in[0], Shape: out.Shape, Strides: []int{1, side}}
		run := call(s.f.WithReport(new(ufunc.Report)), out, in)
		runtime.GC() // two collections empty the pools
		runtime.GC()
		fmt.Fprintf(w, "%d\t%d\t%d\n", side*side, allocated(run), allocated(run))
	}
}

func allocated(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func cancellation(w io.Writer, rounds int) {
	const n, deadline = 4_000_000, 20 * time.Millisecond
	out := flat(make([]float64, n))
	fmt.Fprintln(w, "Wait after a deadline, ms\tmedian\tlongest")
	for _, c := range []struct {
		name  string
		point []float64
	}{
		{"Incbi", []float64{3, 7, 0.2}},
		{"Nctdtrinc", []float64{5, 0.3, 2}},
		{"Ncfdtridfd", []float64{4e53, 0.01, 2e19, 0.08}},
		{"Nctdtridf", []float64{0.3, 1e4, 1e4}},
	} {
		f, err := ufunc.Lookup(c.name)
		check(err)
		var in []ufunc.Array
		for _, v := range c.point {
			in = append(in, ufunc.Scalar(v))
		}
		var waits []float64
		for range rounds {
			ctx, cancel := context.WithTimeout(context.Background(), deadline)
			end, _ := ctx.Deadline()
			for f.CallInto(ctx, out, in...) == nil {
			}
			waits = append(waits, time.Since(end).Seconds()*1e3)
			cancel()
		}
		slices.Sort(waits)
		fmt.Fprintf(w, "%s%v\t%.1f\t%.1f\n", c.name, c.point, waits[rounds/2], waits[rounds-1])
	}
}

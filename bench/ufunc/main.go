// Ufunc measures what package ufunc adds to the calls of vec: its time on each
// layout, its gain from a second core, its memory and its wait on cancellation.
//
//	go run -C bench ./ufunc [-rounds n]
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"runtime"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/processor"
	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/ufunc"
)

func main() {
	rounds := flag.Int("rounds", 25, "number of rounds; the best one counts")
	flag.Parse()
	if flag.NArg() > 0 || *rounds < 1 {
		flag.Usage()
		os.Exit(2)
	}
	fmt.Printf("%s %s/%s, %s, path %v, GOMAXPROCS %d, best of %d interleaved rounds\n", runtime.Version(),
		runtime.GOOS, runtime.GOARCH, processor.Name(), ogive.Active(), runtime.GOMAXPROCS(0), *rounds)
	for _, section := range []func(io.Writer, int){contiguous, strided, cores, memory, cancellation} {
		table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
		fmt.Fprintln(table)
		section(table, *rounds)
		check(table.Flush())
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// A subject is a workload with its inputs repeated to some length.
type subject struct {
	workload.Workload
	f  ufunc.Func
	in [][]float64
}

func newSubject(name string, n int) subject {
	all := workload.All()
	w := all[slices.IndexFunc(all, func(w workload.Workload) bool { return w.Name() == name })]
	f, err := ufunc.Lookup(w.Function.Name)
	check(err)
	in := w.Inputs()
	for i, values := range in {
		if len(values) > 1 {
			in[i] = slices.Repeat(values, n/len(values)+1)[:n]
		}
	}
	return subject{w, f, in}
}

// arrays lays out each input that is not broadcast.
func (s subject) arrays(lay layout) []ufunc.Array {
	var arrays []ufunc.Array
	for _, values := range s.in {
		if len(values) == 1 {
			arrays = append(arrays, ufunc.Scalar(values[0]))
		} else {
			arrays = append(arrays, lay(values))
		}
	}
	return arrays
}

// call returns a call of f that is ready to time.
func call(f ufunc.Func, out ufunc.Array, in ...ufunc.Array) func() {
	return func() { check(f.CallInto(context.Background(), out, in...)) }
}

// race returns each contender's best time, in ns. They take turns, so that a busy
// spell of the machine slows them all alike.
func race(rounds int, contenders ...func()) []float64 {
	const turn = time.Millisecond
	best := slices.Repeat([]float64{math.Inf(1)}, len(contenders))
	for range rounds {
		for i, run := range contenders {
			start, calls := time.Now(), 0
			for ; calls == 0 || time.Since(start) < turn; calls++ {
				run()
			}
			best[i] = min(best[i], float64(time.Since(start))/float64(calls))
		}
	}
	return best
}

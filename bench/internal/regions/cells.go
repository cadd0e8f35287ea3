package regions

import (
	"math"
	"slices"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/workload"
)

const (
	// Size is the number of elements in a cell.
	Size = 4096
	// Turn is short, so that a busy spell of the machine falls on all contenders alike.
	Turn = time.Millisecond
)

// A Cell is one task in one region.
type Cell struct {
	Region
	Task     string
	Function binding.Function
	place    place
}

// Cells returns the CDF in the centre, a far tail, the density and the quantile.
func (r Region) Cells() []Cell {
	tail := Cell{r, "far tail", method(r.Of, "Survival"), upperTail}
	if !math.IsInf(r.Of.Support.Hi, 1) { // the points would round to that end
		tail.Function, tail.place = method(r.Of, "CDF"), lowerTail
	}
	return []Cell{
		{r, "CDF", method(r.Of, "CDF"), centre},
		tail,
		{r, "density", method(r.Of, "Prob"), centre},
		{r, "quantile", method(r.Of, "Quantile"), centre},
	}
}

// Times are those of a cell, in ns per element.
type Times struct {
	Ogive  []float64 // for each path
	Peer   string    // the fastest that is right, if any is
	PeerNs float64
}

// Measure times the cell on the given paths, in turns with each peer that is right in it.
func (c Cell) Measure(paths []ogive.Path, peers []workload.Peer, rounds int) Times {
	defer ogive.Use(ogive.Active())
	s, _ := c.draw(c.place, Size)
	in, dst := s.inputs(c.Function), make([]float64, Size)
	want := c.Function.Vec(nil, in...)

	var jobs []stopwatch.Job
	for _, path := range paths {
		jobs = append(jobs, stopwatch.Job{Elements: Size, Run: func() {
			if err := ogive.Use(path); err != nil {
				panic(err)
			}
			c.Function.Vec(dst, in...)
		}})
	}
	var rivals []string
	for _, peer := range peers {
		kernel, ok := peer.Kernels[c.Function.Name]
		if !ok {
			continue
		}
		if n := tryOut(kernel, dst, in); isRight(dst[:n], want) {
			part := cut(in, 0, n)
			jobs = append(jobs, stopwatch.Job{Elements: n, Run: func() { kernel.Float64(dst[:n], part) }})
			rivals = append(rivals, peer.Name)
		}
	}

	ns := stopwatch.Best(rounds, Turn, jobs...)
	times := Times{Ogive: ns[:len(paths)]}
	if theirs := ns[len(paths):]; len(theirs) > 0 {
		times.PeerNs = slices.Min(theirs)
		times.Peer = rivals[slices.Index(theirs, times.PeerNs)]
	}
	return times
}

// tryOut runs a peer on as many elements as it gets through in a few turns, since some take
// milliseconds for one, and returns their number. Fewer than 32 would not stand for the region.
func tryOut(kernel workload.Kernel, dst []float64, in [][]float64) (n int) {
	var spent time.Duration
	for next := 32; next <= len(dst) && spent < 2*Turn; n, next = next, 2*next {
		spent += stopwatch.Once(func() { kernel.Float64(dst[n:next], cut(in, n, next)) })
	}
	return n
}

// isRight reports whether 99 results in 100 have four right digits.
func isRight(got, want []float64) bool {
	wrong := 0
	for i := range got {
		if got[i] != want[i] && !(math.Abs(got[i]-want[i]) <= 1e-4*math.Abs(want[i])) {
			wrong++
		}
	}
	return 100*wrong <= len(got)
}

package main

import (
	"slices"
	"time"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/workload"
)

const (
	longest = 10_000_000
	turn    = 300 * time.Microsecond

	// The time that one call may take, which decides how long the longest is.
	usualCall   = 400 * time.Millisecond
	hostileCall = 40 * time.Millisecond
)

// A row is the measurements of a function in a regime.
type row struct {
	function string
	regime   regime
	scalar   float64 // ns per element
	vec      []timing
}

type timing struct {
	n  int
	ns float64 // per element
}

// A surveyor owns the memory of the longest call, so that no call pays for page faults.
type surveyor struct {
	rounds     int
	dst        []float64
	in         [4][]float64
	dst32, x32 []float32
}

func newSurveyor(rounds int) *surveyor {
	column := func() []float64 { return slices.Repeat([]float64{1}, longest) }
	return &surveyor{
		rounds: rounds, dst: column(), in: [4][]float64{column(), column(), column(), column()},
		dst32: slices.Repeat([]float32{1}, longest), x32: slices.Repeat([]float32{1}, longest),
	}
}

// survey measures f in each regime. The slow elements of the last are from the
// hostile regime in which vec was slowest.
func (s *surveyor) survey(f binding.Function) []row {
	regimes := []regime{usual, farTails, subnormal}
	if signatureOf(f).hasParameters() {
		regimes = append(regimes, huge)
	}
	var rows []row
	slowest, worst := farTails, 0.0
	for _, r := range regimes {
		measured := s.measure(f, r, func(n int) [][]float64 { return inputs(f, r, n) })
		if ns := measured.vec[len(measured.vec)-1].ns; r != usual && ns > worst {
			slowest, worst = r, ns
		}
		rows = append(rows, measured)
	}
	return append(rows, s.measure(f, oneSlow+": "+slowest, func(n int) [][]float64 {
		return withOneSlow(inputs(f, usual, n), inputs(f, slowest, n/lanes))
	}))
}

// measure times every length on copies of one pool of elements, so that all do the same work.
func (s *surveyor) measure(f binding.Function, r regime, draw func(n int) [][]float64) row {
	s.load(f, draw(2*lanes), 2*lanes)
	size := poolSize(stopwatch.Best(2, 0, s.scalarJob(f, 2*lanes))[0])
	pool := draw(size)
	s.load(f, pool, max(size, 100))
	limit := hostileCall
	if r == usual {
		limit = usualCall
	}
	lengths := lengthsWithin(int(float64(limit) / stopwatch.Best(2, 0, s.vecJob(f, size, size))[0]))
	s.load(f, pool, max(size, lengths[len(lengths)-1]))

	result := row{function: f.Name, regime: r}
	jobs := []stopwatch.Job{s.scalarJob(f, size)}
	for _, n := range lengths {
		jobs = append(jobs, s.vecJob(f, n, size))
	}
	best := stopwatch.Best(1, turn, jobs...)
	// Only the short jobs, and a row that would be listed, are worth every round.
	short := 1 + min(len(lengths), 3)
	again := func(count int) {
		for i, ns := range stopwatch.Best(s.rounds-1, turn, jobs[:count]...) {
			best[i] = min(best[i], ns)
		}
		result.scalar, result.vec = best[0], nil
		for i, n := range lengths {
			result.vec = append(result.vec, timing{n, best[1+i]})
		}
	}
	if again(short); result.growth() != "" {
		again(len(jobs))
	} else if result.losses() != "" {
		again(short)
	}
	return result
}

// poolSize returns the number of distinct elements, given scalar's time on one.
// Calls of 8 and of 100 divide all but the smallest.
func poolSize(ns float64) int {
	for _, size := range []int{4000, 1000, 200} {
		if float64(size)*ns < float64(time.Millisecond) || size == 200 && ns < 1e5 {
			return size
		}
	}
	return 2 * lanes
}

// lengthsWithin returns the lengths to time if a call can afford so many
// elements. Two shorter ones may stand in for 1 and 10 million.
func lengthsWithin(affordable int) []int {
	lengths := []int{1, 8, 100}
	if affordable >= workload.Size {
		lengths = append(lengths, workload.Size)
	}
	for _, n := range []int{longest, 3_000_000, 1_000_000, 300_000, 100_000, 10_000, 2000} {
		if n > affordable {
			continue
		}
		for _, m := range []int{n / 10, n} {
			if m > lengths[len(lengths)-1] {
				lengths = append(lengths, m)
			}
		}
		break
	}
	return lengths
}

func (s *surveyor) load(f binding.Function, pool [][]float64, n int) {
	if f.Vec32 != nil {
		var single []float32
		for _, x := range pool[0] {
			single = append(single, float32(x))
		}
		stopwatch.Tile(s.x32[:n], single)
		return
	}
	for i, values := range pool {
		stopwatch.Tile(s.in[i][:n], values)
	}
}

func (s *surveyor) vecJob(f binding.Function, n, total int) stopwatch.Job {
	if f.Vec32 != nil {
		return stopwatch.InCalls(n, total, func(lo, hi int) { f.Vec32(s.dst32[lo:hi], s.x32[lo:hi]) })
	}
	in := make([][]float64, len(f.Args))
	return stopwatch.InCalls(n, total, func(lo, hi int) {
		for j := range in {
			in[j] = s.in[j][lo:hi]
		}
		f.Vec(s.dst[lo:hi], in...)
	})
}

func (s *surveyor) scalarJob(f binding.Function, total int) stopwatch.Job {
	scalar, in := doubleOf(f).Scalar, make([]float64, len(f.Args))
	if f.Vec32 != nil {
		return stopwatch.Job{Elements: total, Run: func() {
			for i := range total {
				in[0] = float64(s.x32[i])
				s.dst32[i] = float32(scalar(in...))
			}
		}}
	}
	return stopwatch.Job{Elements: total, Run: func() {
		for i := range total {
			for j := range in {
				in[j] = s.in[j][i]
			}
			s.dst[i] = scalar(in...)
		}
	}}
}

package workload

import (
	"fmt"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/ogive-go/ogive"
)

// A Schedule says how long to time. In each round every contender has one
// turn, so that a busy spell of the machine slows them all alike.
type Schedule struct {
	Rounds int
	Turn   time.Duration // the least; a turn is a whole number of calls

	// Allowance, unless it is 0, is the time after which a slow contender sits
	// out the remaining rounds.
	Allowance time.Duration
}

// Within shortens s so that the given number of contenders, over all
// workloads, take about the given time. Each still has one turn.
func (s Schedule) Within(total time.Duration, contenders int) Schedule {
	s.Allowance = total / time.Duration(contenders)
	// A turn overruns by part of a call.
	s.Turn = min(s.Turn, s.Allowance/time.Duration(s.Rounds+1))
	return s
}

// A Result holds each contender's best round, in ns per element.
type Result struct {
	Ogive map[ogive.Path]float64
	peers []peerTime
}

type peerTime struct {
	Peer
	ns float64
}

// Peers returns, by name, the times of the peers that are compared with path.
func (r Result) Peers(path ogive.Path) map[string]float64 {
	times := make(map[string]float64)
	for _, p := range r.peers {
		if p.Path == ogive.Generic || p.Path == path {
			times[p.Name] = p.ns
		}
	}
	return times
}

// Lead returns how many times faster path is than its fastest peer, and that
// peer's name. The name is empty if no peer has the function.
func (r Result) Lead(path ogive.Path) (lead float64, over string) {
	for name, ns := range r.Peers(path) {
		if ratio := ns / r.Ogive[path]; over == "" || ratio < lead {
			lead, over = ratio, name
		}
	}
	return lead, over
}

// A contender is a path of Ogive or a peer, ready to run.
type contender struct {
	path  ogive.Path
	run   func()
	best  float64 // ns per element
	spent time.Duration
}

// Compare times w on every available path, and on each peer that has the
// function and can run here. It fails if a peer's answers are not Ogive's.
// It switches paths as it goes, and restores the active one.
func Compare(w Workload, peers []Peer, s Schedule) (Result, error) {
	defer ogive.Use(ogive.Active())
	paths := ogive.Available()
	b := newBuffers(w)

	var contenders []contender
	for _, path := range paths {
		contenders = append(contenders, contender{path: path, run: b.runOgive, best: math.Inf(1)})
	}
	result := Result{Ogive: make(map[ogive.Path]float64)}
	want := b.answers(b.runOgive)
	for _, peer := range peers {
		kernel, ok := peer.Kernels[w.Function.Name]
		if !ok || !slices.Contains(paths, peer.Path) {
			continue
		}
		run := func() { b.runPeer(kernel) }
		if err := b.check(b.answers(run), want); err != nil {
			return Result{}, fmt.Errorf("%s on %s: %w", peer.Name, w.Name(), err)
		}
		contenders = append(contenders, contender{path: peer.Path, run: run, best: math.Inf(1)})
		result.peers = append(result.peers, peerTime{Peer: peer})
	}

	for range s.Rounds {
		for i := range contenders {
			c := &contenders[i]
			if s.Allowance > 0 && c.spent >= s.Allowance {
				continue
			}
			if err := ogive.Use(c.path); err != nil {
				return Result{}, err
			}
			c.takeTurn(s.Turn)
		}
	}

	for i, path := range paths {
		result.Ogive[path] = contenders[i].best
	}
	for i := range result.peers {
		result.peers[i].ns = contenders[len(paths)+i].best
	}
	return result, nil
}

func (c *contender) takeTurn(least time.Duration) {
	start := time.Now()
	for calls := 1; ; calls++ {
		c.run()
		if elapsed := time.Since(start); elapsed > least {
			c.best = min(c.best, float64(elapsed.Nanoseconds())/float64(calls)/Size)
			c.spent += elapsed
			return
		}
	}
}

// buffers is the memory that all contenders share, so that none gains from a
// luckier alignment.
type buffers struct {
	Workload
	in, expanded [][]float64 // peers do not broadcast
	dst          []float64
	x32, dst32   []float32
}

func newBuffers(w Workload) *buffers {
	b := &buffers{Workload: w, in: w.Inputs(), dst: make([]float64, Size)}
	for _, values := range b.in {
		if len(values) == 1 {
			values = slices.Repeat(values, Size)
		}
		b.expanded = append(b.expanded, values)
	}
	if b.single() {
		b.x32, b.dst32 = convert[float32](b.expanded[0]), make([]float32, Size)
	}
	return b
}

func (b *buffers) single() bool { return b.Function.Vec32 != nil }

func (b *buffers) runOgive() {
	if b.single() {
		b.Function.Vec32(b.dst32, b.x32)
	} else {
		b.Function.Vec(b.dst, b.in...)
	}
}

func (b *buffers) runPeer(k Kernel) {
	if b.single() {
		k.Float32(b.dst32, b.x32)
	} else {
		k.Float64(b.dst, b.expanded)
	}
}

// answers returns a copy of what run writes.
func (b *buffers) answers(run func()) []float64 {
	clear(b.dst)
	clear(b.dst32)
	run()
	if b.single() {
		return convert[float64](b.dst32)
	}
	return slices.Clone(b.dst)
}

// check is loose: it looks for a peer that computes something else, not for one
// that is less accurate.
func (b *buffers) check(got, want []float64) error {
	absolute, relative := 1e-12, 1e-8
	if b.single() {
		absolute, relative = 1e-6, 1e-4
	}
	for i := range want {
		if scalar.EqualWithinAbsOrRel(got[i], want[i], absolute+b.peerError, relative) {
			continue
		}
		var point []float64
		for _, values := range b.expanded {
			point = append(point, values[i])
		}
		return fmt.Errorf("gives %v at %v, where Ogive gives %v", got[i], point, want[i])
	}
	return nil
}

func convert[To, From float32 | float64](values []From) []To {
	converted := make([]To, len(values))
	for i, v := range values {
		converted[i] = To(v)
	}
	return converted
}

package processor

import (
	"slices"
	"time"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/stopwatch"
)

// chains is how many FMAs are independent of each other. Two units with a latency of up to
// six cycles need twelve to stay busy.
const chains = 12

// An fmaLoop adds x·x to every lane of every chain, rounds times over, and stores the chains in sums.
type fmaLoop struct {
	path  ogive.Path
	lanes int
	run   func(sums *[chains][8]float64, x float64, rounds int)
}

func (l fmaLoop) operations(rounds int) int { return 2 * chains * l.lanes * rounds }

func availableLoops() []fmaLoop {
	return slices.DeleteFunc(slices.Clone(fmaLoops), func(l fmaLoop) bool { return !slices.Contains(ogive.Available(), l.path) })
}

// A Peak is how fast one core runs nothing but FMAs, with the instructions of one path.
type Peak struct {
	Path            ogive.Path
	OperationsPerNs float64 // in float64, with an FMA as two
}

// Peaks measures the AVX-512 and AVX2 paths, if this machine has them. The best round counts.
func Peaks(rounds int, turn time.Duration) []Peak {
	const length = 10_000
	var sums [chains][8]float64
	var peaks []Peak
	for _, l := range availableLoops() {
		job := stopwatch.Job{Elements: l.operations(length), Run: func() { l.run(&sums, 0.1, length) }}
		peaks = append(peaks, Peak{l.path, 1 / stopwatch.Best(rounds, turn, job)[0]})
	}
	return peaks
}

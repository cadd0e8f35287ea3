package ufunc

import (
	"time"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// An element takes anything from a fraction of a nanosecond to milliseconds,
// depending on the function and the values. So a worker sizes each batch by the
// time that the last one took, and looks at the context between batches.
const (
	batchTime = 4 * time.Millisecond

	// With a worker on every core, whatever would end the context cannot run
	// unless they yield.
	yieldEvery = time.Millisecond

	// worthAWorker is the work that pays for waking a thread and growing a stack.
	worthAWorker = 100 * time.Microsecond

	formulaBatch = 16384

	// A function that iterates starts with a vector or two, in case they are slow.
	// The longest batch bounds the wait if slow values follow fast ones.
	shortestBatch = 16
	longestBatch  = 2 * scratchLength
	batchGrowth   = 16
)

// A pace is a worker's estimate of how much to take on.
type pace struct {
	batch, least, most int
	perElement         float64 // nanoseconds
	workers            int
}

func firstPace(f *binding.Function) pace {
	if f.Cost == catalog.Formula {
		return pace{batch: formulaBatch, least: formulaBatch, most: formulaBatch, workers: 1}
	}
	return pace{batch: shortestBatch, least: shortestBatch, most: longestBatch, workers: 1}
}

// update sizes the next batch, after one of n elements.
func (p *pace) update(n int, took time.Duration, left int) {
	p.perElement = float64(max(took, 1)) / float64(n)
	p.batch = int(min(float64(batchTime)/p.perElement, float64(min(batchGrowth*p.batch, p.most))))
	p.trim(left)
}

// share chooses how many workers, up to limit, are to do the elements that are left.
func (p *pace) share(left, limit int) {
	p.workers = max(1, int(min(float64(left)*p.perElement/float64(worthAWorker), float64(limit))))
	p.trim(left)
}

// trim leaves the other workers their part, and keeps to whole vectors.
func (p *pace) trim(left int) {
	if p.workers > 1 {
		p.batch = min(p.batch, left/p.workers)
	}
	p.batch = max(p.batch-p.batch%shortestBatch, p.least)
}

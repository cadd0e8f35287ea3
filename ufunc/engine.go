package ufunc

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ogive-go/ogive/internal/binding"
)

const (
	// scratchLength is two of vec's blocks. An input and a result fit in the L1 cache.
	scratchLength = 1920

	// A row of this length is worth a call of its own, if that saves a copy.
	longRow = 480
)

// An engine runs calls on the kernels of type T. It recycles their memory.
type engine[T float] struct {
	kernel        func(f *binding.Function, dst []T, in [][]T)
	jobs, workers sync.Pool
}

var (
	float64Engine = engine[float64]{kernel: func(f *binding.Function, dst []float64, in [][]float64) { f.Vec(dst, in...) }}
	float32Engine = engine[float32]{kernel: func(f *binding.Function, dst []float32, in [][]float32) { f.Vec32(dst, in[0]) }}
)

func take[T any](p *sync.Pool) *T {
	if item, ok := p.Get().(*T); ok {
		return item
	}
	return new(T)
}

// A job is the state that the workers of one call share.
type job[T float] struct {
	plan
	engine    *engine[T]
	entry     *binding.Function
	inspector *inspector // nil unless a report is wanted
	rowLength int        // no call of the kernel crosses a multiple of this
	copies    bool       // some array goes through scratch memory

	claimed atomic.Int64 // elements handed out, or more when all have been
	helpers sync.WaitGroup
	mutex   sync.Mutex
	found   findings
}

// A worker is what one goroutine needs for its part of a job.
type worker[T float] struct {
	scratch [maxInputs + 1][scratchLength]T
	in      [maxInputs][]T
	point   [maxInputs]float64
	found   findings
}

func (e *engine[T]) run(ctx context.Context, f *Func, out *Array, in []Array) error {
	j := take[job[T]](&e.jobs)
	j.prepare(e, f, out, in)
	workers := f.workers
	if j.ordered {
		workers = 1
	}
	j.work(ctx, firstPace(j.entry), workers)
	j.helpers.Wait()

	var err error
	if j.claimed.Load() < int64(j.size) {
		err = ctx.Err()
	} else if f.report != nil {
		*f.report = Report{j.found.domain.tally(out.Shape), j.found.underflow.tally(out.Shape)}
	}
	j.release()
	e.jobs.Put(j)
	return err
}

func (j *job[T]) prepare(e *engine[T], f *Func, out *Array, in []Array) {
	j.lay(f.entry.Args, out, in, f.report != nil)
	j.engine, j.entry, j.inspector, j.found = e, f.entry, nil, findings{}
	j.claimed.Store(0)
	if f.report != nil {
		j.inspector = newInspector(f, out, &j.plan)
	}

	j.rowLength, j.copies = j.size, false
	j.consider(&j.out)
	for i := range j.in {
		j.consider(&j.in[i])
	}
}

// consider cuts the job at the ends of v's rows if that spares v a copy. Each
// row's length is a product of the fastest legs, so the shortest divides the rest.
func (j *job[T]) consider(v *view) {
	if row := v.row(); row.length >= min(longRow, j.size) && direct[T](v, 0, row.length) != nil {
		j.rowLength = min(j.rowLength, row.length)
	} else {
		j.copies = true
	}
}

// work claims and computes batches until none is left or ctx ends. Once the job
// has proved long, it starts helpers, so that there are up to the given number
// of workers.
func (j *job[T]) work(ctx context.Context, p pace, workers int) {
	w := take[worker[T]](&j.engine.workers)
	if j.size <= p.batch {
		j.claimed.Store(int64(j.size))
		w.compute(j, 0, j.size)
	} else {
		w.computeInBatches(ctx, j, p, workers)
	}

	if j.inspector != nil {
		j.mutex.Lock()
		j.found.domain.add(w.found.domain)
		j.found.underflow.add(w.found.underflow)
		j.mutex.Unlock()
	}
	w.in, w.found = [maxInputs][]T{}, findings{}
	j.engine.workers.Put(w)
}

func (w *worker[T]) computeInBatches(ctx context.Context, j *job[T], p pace, workers int) {
	start, before := time.Now(), time.Duration(0)
	for ctx.Err() == nil {
		end := j.claimed.Add(int64(p.batch))
		lo, hi := end-int64(p.batch), min(end, int64(j.size))
		if lo >= hi {
			return
		}
		w.compute(j, int(lo), int(hi))

		elapsed := time.Since(start)
		p.update(int(hi-lo), elapsed-before, j.size-int(hi))
		if ctx.Done() != nil && elapsed/yieldEvery > before/yieldEvery {
			runtime.Gosched()
		}
		before = elapsed
		if workers != 1 && elapsed >= worthAWorker {
			j.recruit(ctx, &p, workers)
			workers = 1
		}
	}
}

// recruit starts as many helpers as the rest of the job will keep busy.
func (j *job[T]) recruit(ctx context.Context, p *pace, limit int) {
	if cores := runtime.GOMAXPROCS(0); limit <= 0 || limit > cores {
		limit = cores
	}
	p.share(j.size-int(min(j.claimed.Load(), int64(j.size))), limit)
	for range p.workers - 1 {
		j.helpers.Add(1)
		go func(p pace) {
			defer j.helpers.Done()
			j.work(ctx, p, 1)
		}(*p)
	}
}

// compute does the elements [lo, end).
func (w *worker[T]) compute(j *job[T], lo, end int) {
	in := w.in[:len(j.in)]
	for lo < end {
		n := min(end-lo, j.rowLength-lo%j.rowLength)
		if j.copies {
			n = min(n, scratchLength)
		}
		for i := range in {
			in[i] = load(&j.in[i], lo, lo+n, w.scratch[i][:])
		}
		results := direct[T](&j.out, lo, lo+n)
		stored := results != nil
		if !stored {
			results = w.scratch[len(in)][:n]
		}
		j.engine.kernel(j.entry, results, in)
		if j.inspector != nil {
			w.inspect(j, lo, results)
		}
		if !stored {
			scatter(&j.out, lo, results)
		}
		lo += n
	}
}

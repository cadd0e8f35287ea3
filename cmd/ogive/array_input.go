package main

import (
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
)

// chunkSize is how many elements of a held array lie together. Chunks let it grow as the
// data comes, with no copying, so that memory is never taken on a header's word alone.
const chunkSize = 1 << 16

// An arrayInput is an operand as an array: a file, or values on the command line.
type arrayInput struct {
	npy.Layout
	name  string // its file or its argument, for a message
	count int
	next  func(v *formula.Vector, n int) error // reads on, in the order of storage
	close func()

	// These are set if it is held in memory, and not streamed.
	held     bool
	wide     [][]float64
	narrow   [][]float32       // in place of wide
	outliers []formula.Outlier // of a list on the command line
}

func (o operand) openAsArray() (*arrayInput, error) {
	if o.values != nil {
		return o.listAsArray()
	}
	file, err := o.array.open()
	if err != nil {
		return nil, err
	}
	next := func(v *formula.Vector, n int) error {
		v.Values = slices.Grow(v.Values[:0], n)[:n]
		return blame(file.name, file.Read(v.Values))
	}
	return &arrayInput{Layout: file.Layout, name: o.array.path, count: file.Count, next: next, close: file.close}, nil
}

func (o operand) listAsArray() (*arrayInput, error) {
	if o.values.count > maxExpansion {
		return nil, usageErrorf("%d values are too many for an array; the limit is %d", o.values.count, maxExpansion)
	}
	a := &arrayInput{name: o.name, count: int(o.values.count), close: func() {}}
	a.next = func(v *formula.Vector, n int) error {
		*v = o.values.vector(int64(n))
		return nil
	}
	if a.count > 1 {
		a.Shape = []int{a.count}
	}
	return a, nil
}

// heldSize returns the bytes that a takes if it is held.
func (a *arrayInput) heldSize() float64 {
	if a.Float32 {
		return 4 * float64(a.count)
	}
	return 8 * float64(a.count)
}

// hold reads all of a into memory.
func (a *arrayInput) hold() error {
	a.held = true
	var v formula.Vector
	for done := 0; done < a.count; done += chunkSize {
		if err := a.next(&v, min(a.count-done, chunkSize)); err != nil {
			return err
		}
		if a.Float32 {
			a.narrow = append(a.narrow, narrowed(v.Values))
		} else {
			a.wide = append(a.wide, slices.Clone(v.Values))
		}
		for _, o := range v.Outliers {
			o.Element += done
			a.outliers = append(a.outliers, o)
		}
	}
	return nil
}

func narrowed(values []float64) []float32 {
	narrow := make([]float32, len(values))
	for i, v := range values {
		narrow[i] = float32(v)
	}
	return narrow
}

// gather fills v with count elements of a as it is broadcast to the results, from the
// given rank in their order. If a has only one element, so has v.
func (a *arrayInput) gather(v *formula.Vector, results npy.Layout, rank, count int) error {
	if !a.held {
		return a.next(v, count)
	}
	v.Values, v.Outliers = slices.Grow(v.Values[:0], count)[:count], v.Outliers[:0]
	if a.count == 1 {
		v.Values = v.Values[:1]
		a.copyRun(v, 0, 1, 0, 1)
		return nil
	}
	index, strides, axes := indexOf(rank, results), a.stridesIn(results.Shape), fastestFirst(results)
	inner := axes[0]
	for done := 0; done < count; {
		at := 0
		for axis, i := range index {
			at += i * strides[axis]
		}
		run := min(count-done, results.Shape[inner]-index[inner])
		a.copyRun(v, done, run, at, strides[inner])
		done += run
		index[inner] += run
		for k := 0; k+1 < len(axes) && index[axes[k]] == results.Shape[axes[k]]; k++ {
			index[axes[k]] = 0
			index[axes[k+1]]++
		}
	}
	return nil
}

// copyRun fills count elements of v, from start on, with those of a from at on.
func (a *arrayInput) copyRun(v *formula.Vector, start, count, at, stride int) {
	if dst := v.Values[start : start+count]; a.Float32 {
		copyStrided(dst, a.narrow, at, stride)
	} else {
		copyStrided(dst, a.wide, at, stride)
	}
	// A list has one axis, so a run goes along it, or else repeats one element.
	first, _ := slices.BinarySearchFunc(a.outliers, at, func(o formula.Outlier, at int) int { return o.Element - at })
	for i, rest := 0, a.outliers[first:]; i < count && len(rest) > 0; i++ {
		if o := rest[0]; o.Element == at+i*stride {
			o.Element = start + i
			v.Outliers, rest = append(v.Outliers, o), rest[min(stride, 1):]
		}
	}
}

func copyStrided[T float32 | float64](dst []float64, chunks [][]T, at, stride int) {
	for i := range dst {
		k := uint(at + i*stride)
		dst[i] = float64(chunks[k/chunkSize][k%chunkSize])
	}
}

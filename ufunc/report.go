package ufunc

import (
	"math"
	"slices"
)

// A Report counts the elements of a call that met one of Cephes' error
// conditions. It does not depend on the strides or the number of workers.
type Report struct {
	// Domain counts results that are NaN though no input was: an input is
	// outside the domain, or a solver has no root.
	Domain Tally

	// Underflow counts results that are subnormal, or 0 where the true value is
	// not. The range is float32's if the output or the kernel is float32.
	Underflow Tally
}

// A Tally counts the elements that met a condition.
type Tally struct {
	Count int
	First []int // the output's index of the first one in C order; nil if none
}

const (
	smallestNormal64 = 0x1p-1022
	smallestNormal32 = 0x1p-126

	// What is less than this is still subnormal when it is rounded to float32.
	roundsToNormal32 = smallestNormal32 - 0x1p-150
)

// findings is a Report in the making.
type findings struct{ domain, underflow finding }

// A finding is a Tally that gives its first element by rank.
type finding struct{ count, first int }

func (f *finding) add(other finding) {
	if other.count > 0 && (f.count == 0 || other.first < f.first) {
		f.first = other.first
	}
	f.count += other.count
}

func (f finding) tally(shape []int) Tally {
	if f.count == 0 {
		return Tally{}
	}
	index, rank := make([]int, len(shape)), f.first
	for k, length := range slices.Backward(shape) {
		index[k], rank = rank%length, rank/length
	}
	return Tally{f.count, index}
}

// An inspector looks through the results of a call.
type inspector struct {
	tiny     float64 // the least result that has not underflowed
	trueZero func(in []float64) bool
	shape    []int
	inCOrder bool
}

func newInspector(f *Func, out *Array, p *plan) *inspector {
	tiny := smallestNormal64
	if out.isFloat32() || f.entry.Vec32 != nil {
		tiny = roundsToNormal32
	}
	return &inspector{tiny, f.entry.TrueZero, slices.Clone(out.Shape), p.inCOrder()}
}

// inspect records the conditions among results, which the kernel has made of
// w.in, and which start at the walk's element lo.
func (w *worker[T]) inspect(j *job[T], lo int, results []T) {
	tiny, point := j.inspector.tiny, w.point[:len(j.in)]
	for i, result := range results {
		if math.Abs(float64(result)) >= tiny {
			continue
		}
		for k := range point {
			point[k] = float64(w.in[k][min(i, len(w.in[k])-1)])
		}
		switch {
		case math.IsNaN(float64(result)):
			if !slices.ContainsFunc(point, math.IsNaN) {
				j.inspector.note(&w.found.domain, &j.plan, lo+i)
			}
		case result != 0 || !j.inspector.trueZero(point):
			j.inspector.note(&w.found.underflow, &j.plan, lo+i)
		}
	}
}

// note counts the walk's element i.
func (s *inspector) note(f *finding, p *plan, i int) {
	if !s.inCOrder {
		i = p.rank(i, s.shape)
	}
	f.add(finding{1, i})
}

package main

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/npy"
	"github.com/ogive-go/ogive/ufunc"
)

const (
	// maxExpansion is the most elements that a range or broadcasting may ask for beyond
	// what the files hold. A slip should not fill the disk.
	maxExpansion = 1 << 27

	// maxHeld is the most bytes, in all, of the arrays that cannot be streamed.
	maxHeld = bits.UintSize / 32 << 30

	// maxHeap is the size at which garbage is collected at the latest.
	maxHeap = maxHeld + 128<<20
)

// broadcast returns the shape to which the inputs broadcast, with the type that ufunc
// would choose, and the number of its elements.
func broadcast(in []*arrayInput) (results npy.Layout, count int, err error) {
	var shape []int
	allowed := maxExpansion
	for _, a := range in {
		allowed = max(allowed, a.count)
		shape = append(slices.Repeat([]int{1}, max(0, len(a.Shape)-len(shape))), shape...)
		aligned := shape[len(shape)-len(a.Shape):]
		for axis, n := range a.Shape {
			if aligned[axis] == 1 {
				aligned[axis] = n
			} else if n != 1 && n != aligned[axis] {
				return results, 0, fmt.Errorf("%w: %s has the shape %v, which does not broadcast with the %v of the inputs before it", ufunc.ErrShape, a.name, a.Shape, shape)
			}
		}
	}
	if !slices.Contains(shape, 0) {
		count = 1
		for _, n := range shape {
			if count > allowed/n {
				return results, 0, fmt.Errorf("the arrays broadcast to the shape %v, which is over the limit of %d elements", shape, allowed)
			}
			count *= n
		}
	}
	// Beside an input with axes, those with none do not count.
	needsFloat64 := func(a *arrayInput) bool { return !a.Float32 && (len(a.Shape) > 0 || len(shape) == 0) }
	return npy.Layout{Shape: shape, Float32: len(in) > 0 && !slices.ContainsFunc(in, needsFloat64)}, count, nil
}

// streams reports whether count results in the given order use a's elements just as they
// are stored.
func (a *arrayInput) streams(count int, fortran bool) bool {
	isLine := slices.Contains(a.Shape, a.count) || a.count <= 1 // which is the same in both orders
	return a.count == count && (a.Fortran == fortran || isLine)
}

// needsFortran reports whether the results must be in Fortran order, for what is held to
// stay within the limit. It fails if no order will do. Text is always in C order.
func needsFortran(in []*arrayInput, count int, asText bool, limit float64) (bool, error) {
	held := func(fortran bool) (size float64, largest *arrayInput) {
		for _, a := range in {
			if a.streams(count, fortran) || a.count <= 1 {
				continue
			}
			if size += a.heldSize(); largest == nil || a.heldSize() > largest.heldSize() {
				largest = a
			}
		}
		return size, largest
	}
	size, largest := held(false)
	if size <= limit {
		return false, nil
	}
	cause, advice := "is broadcast", "save it in the full shape, or work in parts"
	if largest.count == count {
		cause, advice = "is in Fortran order", "save it in C order, with numpy.ascontiguousarray"
	}
	if inFortran, _ := held(true); inFortran <= limit && !asText {
		return true, nil
	} else if inFortran <= limit {
		advice += ", or write an .npy file with --out"
	}
	const mib = 1 << 20
	return false, fmt.Errorf("%s %s, so it cannot be streamed, and such arrays would take %.0f MiB of memory here, which is over the limit of %.0f MiB; %s",
		largest.name, cause, math.Ceil(size/mib), limit/mib, advice)
}

// fastestFirst returns the axes, from the one whose index runs fastest.
func fastestFirst(l npy.Layout) []int {
	axes := make([]int, len(l.Shape))
	for axis := range axes {
		axes[axis] = axis
	}
	if !l.Fortran {
		slices.Reverse(axes)
	}
	return axes
}

// indexOf returns the index of the element with the given rank in the order of storage.
func indexOf(rank int, l npy.Layout) []int {
	index := make([]int, len(l.Shape))
	for _, axis := range fastestFirst(l) {
		index[axis], rank = rank%l.Shape[axis], rank/l.Shape[axis]
	}
	return index
}

// stridesIn returns a's step along each axis of the shape to which it is broadcast.
func (a *arrayInput) stridesIn(shape []int) []int {
	strides := make([]int, len(shape))
	stride := 1
	for _, axis := range fastestFirst(a.Layout) {
		if a.Shape[axis] > 1 {
			strides[len(shape)-len(a.Shape)+axis] = stride
		}
		stride *= a.Shape[axis]
	}
	return strides
}

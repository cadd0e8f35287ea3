//go:build cgo

package main

import (
	"context"
	"math"
	"sync"
	"unsafe"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/ufunc"
)

// A function has a direct way into vec, and one that takes any layout.
type function struct {
	entry   catalog.Function
	general ufunc.Func
}

// functions is indexed by the numbers in functions.inc.
var functions = func() []function {
	all := make([]function, len(names))
	for i, name := range names {
		general, err := ufunc.Lookup(name)
		if err != nil {
			panic(err) // the generated files are stale
		}
		entry, _ := catalog.Lookup(name)
		all[i] = function{entry, general.WithWorkers(1)}
	}
	return all
}()

// A workspace holds what a call would otherwise allocate.
type workspace struct {
	columns [maxInputs][]float64
	arrays  [maxInputs]ufunc.Array
	shape   [1]int
	strides [1 + maxInputs]int
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// evaluate computes count elements, and returns a code of ogive.h.
func (f *function) evaluate(count uint, out strided, in []strided) int {
	if count == 0 {
		return succeeded
	}
	width := 8
	if f.entry.Vec32 != nil {
		width = 4
	}
	if code := out.check(count, width); code != succeeded {
		return code
	}
	n := int(count)
	direct := n == 1 || out.stride == 1
	for _, s := range in {
		if code := s.check(count, width); code != succeeded {
			return code
		}
		direct = direct && s.suitsVec(out, n, width)
	}

	w := workspaces.Get().(*workspace)
	defer workspaces.Put(w)
	if direct {
		f.callVec(w, n, out, in)
		return succeeded
	}
	return f.callUfunc(w, n, out, in)
}

func (f *function) callVec(w *workspace, n int, out strided, in []strided) {
	if f.entry.Vec32 != nil {
		f.entry.Vec32(span[float32](out, n), span[float32](in[0], n))
		return
	}
	for i, s := range in {
		w.columns[i] = span[float64](s, n)
	}
	f.entry.Vec(span[float64](out, n), w.columns[:len(in)]...)
	clear(w.columns[:]) // Go's heap may later take over the caller's addresses
}

func (f *function) callUfunc(w *workspace, n int, out strided, in []strided) int {
	w.shape[0] = n
	view := func(s strided, slot int) ufunc.Array {
		w.strides[slot] = s.stride
		a := ufunc.Array{Offset: s.offset(n), Shape: w.shape[:], Strides: w.strides[slot : slot+1]}
		if f.entry.Vec32 != nil {
			a.Float32 = span[float32](s, n)
		} else {
			a.Float64 = span[float64](s, n)
		}
		return a
	}
	for i, s := range in {
		w.arrays[i] = view(s, i)
	}
	defer clear(w.arrays[:])
	if f.general.CallInto(context.Background(), view(out, maxInputs), w.arrays[:len(in)]...) != nil {
		return errLayout
	}
	return succeeded
}

// A strided is an array in C's memory. Its stride counts elements.
type strided struct {
	first  unsafe.Pointer
	stride int
}

// maxBytes is more than any array spans, and turns a negative count into an error.
const maxBytes = min(1<<48, math.MaxInt)

// check makes sure that count elements of the given width could lie in memory.
func (s strided) check(count uint, width int) int {
	switch {
	case s.first == nil:
		return errNull
	case count == 1:
		return succeeded
	}
	most, step := uint(maxBytes/width), uint(max(s.stride, -s.stride))
	if count > most || step > most/(count-1) || uintptr(s.offset(int(count))*width) >= uintptr(s.first) {
		return errLayout
	}
	return succeeded
}

// offset returns how many elements lie between the lowest of n and the first.
func (s strided) offset(n int) int { return max(0, -s.stride*(n-1)) }

// length returns how many elements reach from the lowest of n to the highest.
func (s strided) length(n int) int { return 1 + (n-1)*max(s.stride, -s.stride) }

// span returns the memory from the lowest of n elements to the highest.
func span[T float32 | float64](s strided, n int) []T {
	lowest := unsafe.Add(s.first, -s.offset(n)*int(unsafe.Sizeof(T(0))))
	return unsafe.Slice((*T)(lowest), s.length(n))
}

// suitsVec reports whether vec takes s as an input, beside a contiguous output.
func (s strided) suitsVec(out strided, n, width int) bool {
	if n > 1 && s.stride != 0 && s.stride != 1 {
		return false
	}
	start, outStart, length := uintptr(s.first), uintptr(out.first), s.length(n)
	return start == outStart && length == n ||
		start+uintptr(length*width) <= outStart || outStart+uintptr(n*width) <= start
}

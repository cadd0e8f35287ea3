package vec

import (
	"runtime"
	"unsafe"
)

// A task computes a block of results.
type task struct {
	columns int // the most that run takes at once
	run     func(b block, dst column, in row)
}

// Most kernels take this many elements in whole turns.
const wholeTurns = 160

const longestBlock = 6 * wholeTurns

// The sizes of a stretch of memory. Go clears a variable before it is used, so a
// short call takes a short one.
const (
	smallStretch  = 1 << 8
	mediumStretch = 1 << 10
	largeStretch  = 1 << 12
)

// apply runs the task on all of dst, block by block, and returns dst.
func (t task) apply(dst column, inputs ...column) column {
	var in row
	for i, c := range inputs {
		in[i] = confined(c)
	}
	out := confined(dst)
	withBlock(min(len(out), longestBlock), t.columns, func(b block) {
		for lo := 0; lo < len(out); lo += longestBlock {
			hi := min(lo+longestBlock, len(out))
			t.run(b.sized(hi-lo), out[lo:hi], part(in, lo, hi))
		}
	})
	return dst
}

// withBlock calls use on a block of n elements with room for so many columns.
func withBlock(n, columns int, use func(block)) {
	const alignment = 8
	column := (n + 7) &^ 7
	need := columns * column
	if n > 1 {
		need += groupingMemory
	}
	switch {
	case need <= smallStretch-alignment:
		addStretches[[smallStretch]float64](n, nil, 1, use)
	case need <= mediumStretch-alignment:
		addStretches[[mediumStretch]float64](n, nil, 1, use)
	default:
		// The end of each stretch may be too short for the next column.
		addStretches[[largeStretch]float64](n, nil, 1+need/(largeStretch-alignment-max(column, groupingMemory)), use)
	}
}

// addStretches lengthens a chain of memory, by one stretch in each stack frame.
//
//go:noinline
func addStretches[Array any](n int, chain *memory, count int, use func(block)) {
	var array Array
	start := hidden((*float64)(unsafe.Pointer(&array)))
	free := unsafe.Slice(start, unsafe.Sizeof(array)/8)[-uintptr(unsafe.Pointer(start))%64/8:]
	m := memory{free[:len(free)&^7], chain}
	if count > 1 {
		addStretches[Array](n, hidden(&m), count-1, use)
	} else {
		use(block{n, m})
	}
	// The compiler has lost sight of these, and must not reuse their space.
	runtime.KeepAlive(&array)
	runtime.KeepAlive(&m)
}

// hidden keeps the compiler from seeing where p goes. It would otherwise move to
// the heap whatever is passed to a function value. No task keeps a column after it
// has returned, or stores one anywhere but on the stack.
func hidden[T any](p *T) *T {
	address := uintptr(unsafe.Pointer(p))
	return *(**T)(unsafe.Pointer(&address))
}

func confined(c column) column { return unsafe.Slice(hidden(unsafe.SliceData(c)), len(c)) }

package vec

import "unsafe"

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

// apply runs the task on all of dst, and returns dst.
func (t task) apply(dst column, inputs ...column) column {
	c := call{task: t, dst: confined(dst)}
	for i, in := range inputs {
		c.in[i] = confined(in)
	}
	const alignment = 8
	column := (min(len(dst), longestBlock) + 7) &^ 7
	need := t.columns * column
	if len(dst) > 1 {
		need += groupingMemory
	}
	switch {
	case need <= smallStretch-alignment:
		withMemory[[smallStretch]float64](&c, nil, 1)
	case need <= mediumStretch-alignment:
		withMemory[[mediumStretch]float64](&c, nil, 1)
	default:
		// The end of each stretch may be too short for the next column.
		withMemory[[largeStretch]float64](&c, nil, 1+need/(largeStretch-alignment-max(column, groupingMemory)))
	}
	return dst
}

type call struct {
	task
	dst column
	in  row
}

// withMemory adds stretches to a chain, one in each stack frame, and then makes
// the call block by block.
//
//go:noinline
func withMemory[Array any](c *call, chain *memory, stretches int) {
	var array Array
	start := hidden((*float64)(unsafe.Pointer(&array)))
	free := unsafe.Slice(start, unsafe.Sizeof(array)/8)[-uintptr(unsafe.Pointer(start))%64/8:]
	m := memory{free[:len(free)&^7], chain}
	if stretches > 1 {
		withMemory[Array](c, hidden(&m), stretches-1)
		return
	}
	for lo := 0; lo < len(c.dst); lo += longestBlock {
		hi := min(lo+longestBlock, len(c.dst))
		c.run(block{hi - lo, m}, c.dst[lo:hi], part(c.in, lo, hi))
	}
}

// hidden keeps the compiler from seeing where p goes. It would otherwise move to
// the heap whatever is passed to a function value. No task keeps a column after it
// has returned, or stores one anywhere but on the stack.
func hidden[T any](p *T) *T {
	address := uintptr(unsafe.Pointer(p))
	return *(**T)(unsafe.Pointer(&address))
}

func confined(c column) column { return unsafe.Slice(hidden(unsafe.SliceData(c)), len(c)) }

package vec

import "unsafe"

// A function that takes several kernels runs them all on one block of elements
// before it goes on to the next, so that what passes between them stays in the
// cache. That working memory is on the stack, and does not grow with n.

// A column holds one value for each element of a block, or one for them all.
type column = []float64

// A row of columns is a function's inputs, or the state of an iteration.
// The unused ones are nil.
type row [6]column

// part returns the elements from lo to hi.
func (r row) part(lo, hi int) row {
	for i, c := range r {
		if len(c) > 1 {
			r[i] = c[lo:hi]
		}
	}
	return r
}

// Constant columns.
var (
	zero    = column{0}
	one     = column{1}
	oneHalf = column{0.5}
)

// A block is a number of elements, and memory for working on them. It is passed
// by value, so what a function takes from it is free again when it returns.
type block struct {
	n    int
	free []float64
}

func (b *block) take(n int) column {
	c := b.free[:n:n]
	// Whole cache lines keep every column as well aligned as the first.
	b.free = b.free[(n+7)&^7:]
	return c
}

// column returns a new column, with anything in it.
func (b *block) column() column { return b.take(b.n) }

// columnLike returns a new column that is broadcast if all the given ones are.
func (b *block) columnLike(inputs ...column) column {
	for _, c := range inputs {
		if len(c) > 1 {
			return b.column()
		}
	}
	return b.take(1)
}

// indices returns room for the numbers of n elements.
func (b *block) indices(n int) []uint16 {
	return unsafe.Slice((*uint16)(unsafe.Pointer(&b.take(max(1, (n+3)/4))[0])), n)
}

// bitsOf views a column as bit patterns, which Go would otherwise load by way of
// a floating-point register.
func bitsOf(c column) []uint64 {
	return unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(c))), len(c))
}

// A task computes a block of results.
type task struct {
	columns int // the most that run takes at once
	run     func(b block, dst column, in row)
}

// A long block is a multiple of this, which most kernels take in whole turns.
const wholeTurns = 160

const longestBlock = 6 * wholeTurns

// apply runs the task on all of dst, and returns dst.
func (t task) apply(dst column, inputs ...column) column {
	var in row
	for i, c := range inputs {
		in[i] = confined(c)
	}
	// Go clears a variable before it is used, so a short call takes a short one.
	switch need := t.columns*((min(len(dst), longestBlock)+7)&^7) + reserve(len(dst)) + 7; {
	case need <= 1<<8:
		withMemory[[1 << 8]float64](t, dst, in)
	case need <= 1<<10:
		withMemory[[1 << 10]float64](t, dst, in)
	case need <= 1<<12:
		withMemory[[1 << 12]float64](t, dst, in)
	default:
		withMemory[[1 << 14]float64](t, dst, in)
	}
	return dst
}

// reserve is the memory that a task may need besides its columns.
func reserve(n int) int {
	if n == 1 {
		return 0
	}
	return groupingMemory
}

//go:noinline
func withMemory[Array any](t task, dst column, in row) {
	var array Array
	memory := unsafe.Slice((*float64)(unsafe.Pointer(&array)), unsafe.Sizeof(array)/8)
	memory = memory[-uintptr(unsafe.Pointer(&array))%64/8:]

	size := min(longestBlock, (len(memory)-reserve(len(dst)))/t.columns&^7)
	if size < len(dst) {
		size -= size % wholeTurns
	}
	for lo := 0; lo < len(dst); lo += size {
		hi := min(lo+size, len(dst))
		t.run(block{hi - lo, confined(memory)}, confined(dst[lo:hi]), in.part(lo, hi))
	}
}

// confined hides from the compiler where c goes. It would otherwise move to the
// heap whatever is passed to a function value. No task keeps a column after it
// has returned, or stores one anywhere but on the stack.
func confined(c column) column {
	address := uintptr(unsafe.Pointer(unsafe.SliceData(c)))
	return unsafe.Slice(*(**float64)(unsafe.Pointer(&address)), len(c))
}

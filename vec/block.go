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
	n int
	memory
}

// A memory is a chain of stretches, since Go keeps no large variable on the stack.
type memory struct {
	free []float64
	next *memory
}

// sized returns a block of n elements with the same free memory.
func (b block) sized(n int) block { return block{n, b.memory} }

func (b *block) take(n int) column {
	if len(b.free) < n {
		b.memory = *b.next
	}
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


package vec

import (
	"math"
	"unsafe"

	"github.com/ogive-go/ogive/asm"
)

// A function that takes several kernels runs them all on one block of elements
// before it goes on to the next, so that what passes between them stays in the
// cache. That working memory is on the stack, and does not grow with n.

// A column holds one value for each element of a block, or one for them all.
type column = []float64

// A row is a function's inputs. The unused ones are nil.
type row [4]column

// A pair holds double-double numbers.
type pair = asm.Pair

func exactly(c column) pair { return pair{Hi: c, Lo: zero} }

// Constant columns.
var (
	zero     = column{0}
	one      = column{1}
	oneHalf  = column{0.5}
	infinity = column{math.Inf(1)}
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

// indices returns room for the numbers of n elements.
func (b *block) indices(n int) []uint16 {
	return unsafe.Slice((*uint16)(unsafe.Pointer(&b.take(max(1, (n+3)/4))[0])), n)
}

// The kernels take bundles: structs or arrays that hold nothing but columns.
// Each T below is one, or a single column.

func columnsOf[T any](bundle *T) []column {
	return unsafe.Slice((*column)(unsafe.Pointer(bundle)), unsafe.Sizeof(*bundle)/unsafe.Sizeof(column{}))
}

// fresh returns a bundle of new columns.
func fresh[T any](b *block) T { return freshOf[T](b, b.n) }

// freshLike returns new columns that are broadcast if both the given ones are.
// What depends on broadcast parameters alone is so computed only once.
func freshLike[T any](b *block, first, second column) T {
	return freshOf[T](b, max(len(first), len(second)))
}

func freshOf[T any](b *block, n int) (bundle T) {
	columns := columnsOf(&bundle)
	for i := range columns {
		columns[i] = b.take(n)
	}
	return bundle
}

// part returns a bundle's elements from lo to hi.
func part[T any](bundle T, lo, hi int) T {
	columns := columnsOf(&bundle)
	for i, c := range columns {
		if len(c) > 1 {
			columns[i] = c[lo:hi]
		}
	}
	return bundle
}

// bitsOf views a column as bit patterns, which Go would otherwise load by way of
// a floating-point register.
func bitsOf(c column) []uint64 {
	return unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(c))), len(c))
}

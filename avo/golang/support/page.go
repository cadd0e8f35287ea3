//lint:file-ignore U1000 the generated code uses all of this

package support

import "unsafe"

// The columns of a call lie on the stack. Go keeps no large variable there, and clears every
// variable before it is used. So a function calls itself, with one page in each frame, until
// it has as many as this call needs.

// lineWords is the length of a cache line, to which the columns are aligned.
const lineWords = 8

type (
	usualPage [usualBlock + lineWords]float64
	longPage  [longBlock + lineWords]float64
)

// A page is the latest of a chain.
type page struct {
	words   []float64
	columns int // that the whole chain holds
	before  *page
}

// strideFor is the length of the columns of a call on n elements.
func strideFor(n int) int { return (min(n, usualBlock) + lineWords - 1) &^ (lineWords - 1) }

// extend returns a chain that is one page longer.
func extend(chain *page, words []float64, stride int) page {
	p := page{words, (len(words) - lineWords) / stride, chain}
	if chain != nil {
		p.columns += chain.columns
	}
	return p
}

// A carver cuts a chain of pages into columns.
type carver struct {
	rest []float64
	next *page
}

//go:noinline
func (c carver) cut(stride int) (column, carver) {
	if len(c.rest) < stride {
		toLine := -uintptr(unsafe.Pointer(unsafe.SliceData(c.next.words))) / 8 % lineWords
		c = carver{c.next.words[toLine:][:len(c.next.words)-lineWords], c.next.before}
	}
	return home(c.rest), carver{c.rest[stride:], c.next}
}

package ogivearrow

import (
	"encoding/binary"
	"math/bits"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/bitutil"
)

type float interface{ float32 | float64 }

// A packing brings a block's valid rows to its front, so that no function sees
// what lies under a null. A result does not depend on its position, so the order
// need not be kept: each null in the front takes a valid row from behind it, and
// all other rows stay. That moves no more rows than there are nulls.
type packing struct {
	valid   int      // the number of valid rows, and so the length of the front
	holes   []uint16 // the null rows in the front
	fillers []uint16 // the valid rows behind it, one for each hole
}

// plan sets p for the rows whose validity begins at bit offset of bitmap.
// Without a bitmap, all are valid.
func (p *packing) plan(bitmap []byte, offset, rows int) {
	p.valid, p.holes, p.fillers = rows, p.holes[:0], p.fillers[:0]
	if len(bitmap) == 0 {
		return
	}
	p.valid = bitutil.CountSetBits(bitmap, offset, rows)
	p.holes = appendRows(p.holes, bitmap, offset, 0, p.valid, false)
	p.fillers = appendRows(p.fillers, bitmap, offset, p.valid, rows, true)
}

// appendRows appends the rows of [lo, hi) whose validity is the given one.
func appendRows(rows []uint16, bitmap []byte, offset, lo, hi int, valid bool) []uint16 {
	// Eight bytes hold this many bits, wherever in the first byte they begin.
	const step = 56
	for ; lo < hi; lo += step {
		var window [8]byte
		copy(window[:], bitmap[(offset+lo)/8:])
		word := binary.LittleEndian.Uint64(window[:]) >> ((offset + lo) % 8)
		if !valid {
			word = ^word
		}
		for word &= 1<<min(step, hi-lo) - 1; word != 0; word &= word - 1 {
			rows = append(rows, uint16(lo+bits.TrailingZeros64(word)))
		}
	}
	return rows
}

// pack stores the valid rows of block in dst, which has p.valid elements.
func pack[T arrow.IntType | arrow.UintType | float](p *packing, dst []float64, block []T) {
	if same, ok := any(block).([]float64); ok {
		copy(dst, same)
	} else {
		for i, v := range block[:len(dst)] {
			dst[i] = float64(v)
		}
	}
	for i, hole := range p.holes {
		dst[hole] = float64(block[p.fillers[i]])
	}
}

// unpack moves the results in the front of block to their rows, and leaves 0 under each null.
func unpack[T float](p *packing, block []T) {
	clear(block[p.valid:])
	for i, hole := range p.holes {
		block[p.fillers[i]], block[hole] = block[hole], 0
	}
}

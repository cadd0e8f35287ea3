package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A piecewise is a function of v > 0, given by polynomials on equal pieces of
// every binade. The exponent and the leading bits of v number the pieces, so
// finding one takes no branch.
//
// A piece is so short that its constant term is all but a few percent of the value.
// Only that term needs a double-double for the value to have 55 bits or more.
type piecewise struct {
	first     float64 // where the first piece starts
	placeMask uint64  // the bits of v that give its place within a piece
	placeBits uint8   // how many they are
	pieces    []piece
}

// A piece is a polynomial in the offset of v from the piece's center.
type piece struct {
	constant dd.Float
	rest     [pieceDegree]float64
}

// locate returns the index of v's piece, and the exact offset from its center.
func (f *piecewise) locate(v float64) (index uint64, offset float64) {
	pattern := math.Float64bits(v)
	center := math.Float64frombits(pattern&^f.placeMask | (f.placeMask+1)/2)
	return (pattern - math.Float64bits(f.first)) >> (f.placeBits % 64), v - center
}

// at returns the value at v, unsettled: Hi is the constant term, and Lo the rest.
func (f *piecewise) at(v dd.Float) dd.Float {
	index, t := f.locate(v.Hi)
	p := &f.pieces[index]
	t += v.Lo

	// Estrin's scheme, whose parts do not wait for each other.
	c, t2 := &p.rest, t*t
	low := dd.Line(dd.Line(c[1], c[2], t), dd.Line(c[3], c[4], t), t2)
	high := dd.Line(dd.Line(c[5], c[6], t), c[7], t2)
	small := dd.Line(p.constant.Lo, dd.Line(low, high, t2*t2), t2)
	return dd.Float{Hi: p.constant.Hi, Lo: dd.Line(small, c[0], t)}
}

package scalar

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
)

// A piecewise is a function of v > 0, given by one polynomial on each of
// piecesPerBinade equal pieces of every binade. The exponent and the leading bits
// of v number the pieces, so finding one takes no branch.
//
// A piece is so short that its constant term is all but about 1/50 of the value.
// Only that term needs a double-double for the value to have 56 bits or more.
type piecewise struct {
	first  float64 // where the first piece starts
	pieces []piece
}

// A piece is a polynomial in the offset of v from the piece's center.
type piece struct {
	constant dd.Float
	rest     [pieceDegree]float64
}

// locate returns the index of v's piece, and the exact offset from its center.
func (f *piecewise) locate(v float64) (index uint64, offset float64) {
	const patternsPerPiece = 1 << 52 / piecesPerBinade
	pattern := math.Float64bits(v)
	center := math.Float64frombits(pattern&^(patternsPerPiece-1) | patternsPerPiece/2)
	return (pattern - math.Float64bits(f.first)) / patternsPerPiece, v - center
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

// onePlus returns 1 + x for −2 ≤ x < 2⁵², in fewer steps than AddFloat64.
func onePlus(x dd.Float) dd.Float {
	hi := 1 + x.Hi
	return dd.Float{Hi: hi, Lo: x.Hi - (hi - 1) + x.Lo}
}

// rounded returns the float64 nearest to an unsettled x.
func rounded(x dd.Float) float64 { return x.Hi + x.Lo }

// unsettledProduct returns x·y, where all three are unsettled. Unlike Compound,
// it keeps the product of the low parts.
func unsettledProduct(x, y dd.Float) dd.Float {
	hi := float64(x.Hi * y.Hi)
	return dd.Float{Hi: hi, Lo: math.FMA(x.Hi, y.Hi, -hi) + float64(x.Lo*(y.Hi+y.Lo)) + float64(x.Hi*y.Lo)}
}

// roundedProduct returns x·y for an unsettled y and |x| < 2⁵⁰⁰. x may be subnormal.
func roundedProduct(x float64, y dd.Float) float64 {
	if math.Abs(x) > 0x1p-900 {
		return math.FMA(x, y.Hi, x*y.Lo)
	}
	return math.Copysign(y.Settle().MulFloat64(x*dd.Pow2(headroom)).Round(-headroom), x)
}

// Package prepared describes the look-ups of a prepared distribution.
package prepared

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// These kernels read the tables of a prepared distribution, which package
// vec/internal/table builds. A row of NaN stands for what a table does not serve.
// There a kernel passes its input on and sets a flag, so that the general code can
// take over even when the call is in place.

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	waiting := Interleaving(6, 4, 4) // these mostly wait for their rows
	kernels := []simd.Kernel{
		Function("LookUpQuantile(p cells) dst missed", "evaluates a quantile's polynomials.", waiting, lookUpQuantile),
		Function("LookUpTail(x axis) dst missed", "evaluates a tail's polynomials.", waiting, lookUpTail),
		Function("LookUpStep(p axis side) dst missed", "reads a discrete quantile from a guide table.", Usual, lookUpStep),
		Function("LookUpCount(k first last) dst missed", "reads a table with a value for each count.", Usual, lookUpCount),
		Function("Between(x from to) flags", "flags the x in a range.", ShortChain, func(x, from, to Vec) Vec { return Flag(isBetween(x, from, to)) }),
	}
	for i := range kernels {
		kernels[i].Reports = true
	}
	return kernels
}

var (
	spanRows  = simd.GivenTable("spans", 2)
	pieceRows = simd.GivenTable("pieces", 8)
	stepRows  = simd.GivenTable("steps", 2)
	countRows = simd.GivenTable("counts", 2)
)

// An axis cuts the range from one point to another into cells. A point is taken as its signed distance from 0,
// or from 1 if it lies above fold. Each octave of that distance is a span, with
// cells of one width, a power of two. So cells crowd toward the ends of a support
// as they must, and finding one rounds nothing.
type axis struct {
	from, to, fold Vec
	least          Vec // the smallest distance in the first octave, which also takes all below it
}

// locate returns the row of x's cell, and how far x is from the cell's outer edge,
// from 0 to 1. A span's row holds −1/width, and the row that a cell at distance 0
// would have, in the low bits of a large number. Row 0 is for all that is not served.
func (a axis) locate(x Vec) (row, within Vec) {
	distance := x.Sub(Flag(x.Greater(a.fold)))
	octave := distance.Abs().AtLeast(a.least).IntSub(a.least).ShiftRight(52)
	span := spanRows.Row(octave.IntAdd(octave).Or(distance.ShiftRight(63)))
	cells := distance.Abs().Mul(span.Column(0))
	return isBetween(x, a.from, a.to).Select(span.Column(1).Sub(cells.Floor()), 0), cells.Sub(cells.Floor())
}

func isBetween(x, lo, hi Vec) Mask { return x.GreaterEq(lo).And(x.LessEq(hi)) }

func orMissed(result, input Vec) (dst, missed Vec) {
	dst, missed = result, input.Const(0)
	IsNumber(result).Not().If(Assigned(&dst, &missed), func() { dst, missed = input, input.Const(1) })
	return dst, missed
}

func lookUpTail(x Vec, a axis) (dst, missed Vec) {
	row, within := a.locate(x)
	return orMissed(RowPolynomial(pieceRows.Row(row), 0, within), x)
}

// evenCells cut each octave of the smaller tail into as many cells, so that the bits of
// the tail give its row at once. They count down from 1/2, the two sides by turns.
type evenCells struct {
	low     Vec // the bits that tell the points of one cell apart
	inverse Vec // of 1 more than those bits, as a number
}

// lookUpQuantile sends whatever is no probability far past the last row.
func lookUpQuantile(p Vec, cells evenCells) (dst, missed Vec) {
	asNumber := func(whole Vec) Vec { return whole.Or(0x1p52).Sub(0x1p52) }
	depth := p.Const(0.5).IntSub(p.AtMost(p.SubFrom(1)))
	rest := depth.And(cells.low)
	row := asNumber(depth.Xor(rest).ShiftRight(32)).Mul(0x1p33).MulAdd(cells.inverse, 0x1p52).Or(p.SubFrom(0.5).ShiftRight(63))
	return orMissed(RowPolynomial(pieceRows.Row(row), 0, asNumber(rest).Mul(cells.inverse)), p)
}

// lookUpStep needs cells so narrow that the quantile steps at most once in each. A row
// holds the count before that step, and the last probability, times side, that gives it.
func lookUpStep(p Vec, a axis, side Vec) (dst, missed Vec) {
	row, _ := a.locate(p)
	step := stepRows.Row(row)
	return orMissed(step.Column(0).Add(Flag(p.Mul(side).Greater(step.Column(1)))), p)
}

func lookUpCount(k, first, last Vec) (dst, missed Vec) {
	row := isBetween(k.Floor(), first, last).Select(k.Floor().Sub(first).Add(0x1p52+1), 0)
	return orMissed(countRows.Row(row).Column(0), k)
}

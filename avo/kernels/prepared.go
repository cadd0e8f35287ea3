package kernels

import "github.com/ogive-go/ogive/avo/simd"

// These kernels read the tables of a prepared distribution, which package
// vec/internal/table builds. Row 0 of each holds NaN, for what it does not serve.
// There a kernel passes its input on and sets a flag, so that the general code can
// take over even when the call is in place.

func preparedKernels() []simd.Kernel {
	return []simd.Kernel{
		kernel("LookUpPiece(x axis most) dst missed", "evaluates a table of polynomials.", longRows, lookUpPiece),
		kernel("LookUpStep(p axis side) dst missed", "reads a discrete quantile from a guide table.", usual, lookUpStep),
		kernel("LookUpCount(k first last) dst missed", "reads a table with a value for each count.", usual, lookUpCount),
	}
}

var (
	spanRows  = simd.GivenTable("spans", 2)
	pieceRows = simd.GivenTable("pieces", 8)
	stepRows  = simd.GivenTable("steps", 2)
	countRows = simd.GivenTable("counts", 2)
)

// An axis cuts [lo, hi] into cells. A point is taken as its signed distance from 0,
// or from 1 if it lies above fold. Each octave of that distance is a span, with
// cells of one width, a power of two. So cells crowd toward the ends of a support
// as they must, and finding one rounds nothing.
type axis struct {
	lo, hi, fold vec
	least        vec // the smallest distance in the first octave, which also takes all below it
}

// locate returns the row of x's cell, and how far x is from the cell's outer edge,
// from 0 to 1. A span's row holds −1/width, and the row that a cell at distance 0
// would have, in the low bits of a large number.
func (a axis) locate(x vec) (row, within vec) {
	distance := x.Sub(flag(x.Greater(a.fold)))
	octave := distance.Abs().AtLeast(a.least).IntSub(a.least).ShiftRight(52)
	span := spanRows.Row(octave.IntAdd(octave).Or(distance.ShiftRight(63)))
	cells := distance.Abs().Mul(span.Column(0))
	return isBetween(x, a.lo, a.hi).Select(span.Column(1).Sub(cells.Floor()), 0), cells.Sub(cells.Floor())
}

func isBetween(x, lo, hi vec) mask { return x.GreaterEq(lo).And(x.LessEq(hi)) }

func orMissed(result, input vec) (dst, missed vec) {
	return isNumber(result).Select(result, input), isNumber(result).Select(0, 1)
}

// lookUpPiece keeps rounding from taking a result past the most that it can be.
func lookUpPiece(x vec, a axis, most vec) (dst, missed vec) {
	row, within := a.locate(x)
	return orMissed(rowPolynomial(pieceRows.Row(row), 0, within).AtMost(most), x)
}

// lookUpStep needs cells so narrow that the quantile steps at most once in each. A row
// holds the count before that step, and the last probability, times side, that gives it.
func lookUpStep(p vec, a axis, side vec) (dst, missed vec) {
	row, _ := a.locate(p)
	step := stepRows.Row(row)
	return orMissed(step.Column(0).Add(flag(p.Mul(side).Greater(step.Column(1)))), p)
}

func lookUpCount(k, first, last vec) (dst, missed vec) {
	row := isBetween(k.Floor(), first, last).Select(k.Floor().Sub(first).Add(0x1p52+1), 0)
	return orMissed(countRows.Row(row).Column(0), k)
}

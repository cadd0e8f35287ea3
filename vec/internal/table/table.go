// Package table builds and reads the tables of a prepared distribution. A table
// stands for one method, over as much of its domain as it can serve at full
// accuracy. It is made of that method's own values.
//
// The same distribution must give the same table on every machine. So nothing here
// calls an approximate function of package math, and each product that is added
// is wrapped in a conversion or written as an FMA.
package table

import (
	"math"

	"github.com/ogive-go/ogive/asm"
)

// A Function evaluates a method of the distribution, without a table.
type Function func(dst, x []float64)

func (f Function) at(x ...float64) []float64 {
	dst := make([]float64, len(x))
	f(dst, x)
	return dst
}

// depth is the smallest tail that a table serves.
const depth = 0x1p-24

// A Table has rows of one of three kinds. The zero Table serves nothing.
type Table struct {
	// The kernels take each of these as a broadcast input.
	lo, hi, fold, least, low, inverse, side [1]float64

	spans  [][2]float64 // nil for a continuous quantile, whose octaves are all cut alike
	pieces [][8]float64 // the polynomials of a continuous method
	steps  [][2]float64 // the guide table of a discrete quantile
	counts [][2]float64 // the values of a discrete tail
}

// IsEmpty reports whether the table serves nothing.
func (t *Table) IsEmpty() bool { return t.pieces == nil && t.steps == nil && t.counts == nil }

// end is the top of the range outside which the table serves nothing.
func (t *Table) end() float64 {
	if t.counts != nil {
		return t.hi[0] + 1 // a count is floored
	}
	return t.hi[0]
}

// MayServe reports whether x is in the table's range.
func (t *Table) MayServe(x float64) bool { return t.lo[0] <= x && x <= t.end() }

// FlagInRange sets a flag to 1 where MayServe holds, and to 0 elsewhere. It reports whether there is any such x.
func (t *Table) FlagInRange(flags, x []float64) bool {
	return asm.Between(flags, x, t.lo[:], []float64{t.end()}) != 0
}

// LookUp sets dst to the method at x, and missed to 0. Where the table does not serve
// x, it sets dst to x, and missed to 1. It reports whether there is any such x.
func (t *Table) LookUp(dst, missed, x []float64) bool {
	lo, hi, fold, least := t.lo[:], t.hi[:], t.fold[:], t.least[:]
	switch {
	case t.counts != nil:
		return asm.LookUpCount(dst, missed, x, lo, hi, t.counts) != 0
	case t.steps != nil:
		return asm.LookUpStep(dst, missed, x, lo, hi, fold, least, t.side[:], t.spans, t.steps) != 0
	case t.spans != nil:
		return asm.LookUpTail(dst, missed, x, lo, hi, fold, least, t.spans, t.pieces) != 0
	}
	return asm.LookUpQuantile(dst, missed, x, t.low[:], t.inverse[:], t.pieces) != 0
}

// The rows for what a table does not serve.
func missingPair() [2]float64  { return [2]float64{math.NaN(), math.NaN()} }
func missingPiece() [8]float64 { return [8]float64{math.NaN()} }

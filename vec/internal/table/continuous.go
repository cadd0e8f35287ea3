package table

import "math"

// mostPieces bounds the cost of building a table, and its size: 192 KiB.
const mostPieces = 3072

// mostTailPieces is smaller, because fitting a piece costs about as much again as a tail's values.
const mostTailPieces = 2048

// A Continuous is what the tables need to know of a continuous distribution.
type Continuous struct {
	Quantile  Function
	EndsAtOne bool    // the support is [0, 1]
	Tolerance float64 // how many ULP a piece may be from the method's own values
}

// OfTail returns the table of a tail, or of its logarithm.
func (c Continuous) OfTail(tail Function) *Table {
	x := c.Quantile.at(depth, 0.5, 1-depth)
	axis, f := axis{x[0], x[1], x[2], c.EndsAtOne}, newFitter(tail, false)
	spans := axis.spans()
	f.chooseWidths(spans)
	spans, count := affordable(spans, mostTailPieces)
	if count == 0 {
		return new(Table)
	}

	t := axis.index(spans)
	t.pieces = append(make([][8]float64, 0, 1+count), missingPiece())
	filler := c.filling(t)
	f.take = filler.take
	for i := range spans {
		for cell, last := spans[i].cells(); cell <= last; cell++ {
			f.fit(&spans[i], cell)
		}
	}
	f.flush()
	return filler.narrowed()
}

// OfQuantile returns the table of the quantile, or of the inverse of the upper tail.
func (c Continuous) OfQuantile(inverse Function) *Table {
	const (
		// Uniform variates are the usual input, and only two in a million lie further out.
		mostOctaves = 19
		mostCells   = 256 // in an octave
	)
	f, spans := newFitter(inverse, true), probabilities(math.Ldexp(0.5, -mostOctaves)).spans()
	f.chooseWidths(spans)
	cells := 0.0
	for _, s := range spans {
		if wanted := math.Ldexp(1, s.octave) / s.width; wanted <= mostCells {
			cells = max(cells, wanted)
		}
	}
	if cells == 0 {
		return new(Table)
	}

	octaves := min(mostOctaves, mostPieces/2/int(cells))
	t := &Table{pieces: make([][8]float64, 0, 2*octaves*int(cells)+1)}
	t.lo[0] = math.Ldexp(0.5, -octaves)
	t.hi[0], t.low[0], t.inverse[0] = 1-t.lo[0], math.Float64frombits(uint64(0x1p52/cells)-1), cells/0x1p52
	filler := c.filling(t)
	f.take = filler.take
	for octave := range octaves {
		width := math.Ldexp(0.25, -octave) / cells
		lower, upper := &span{width: width}, &span{width: width, backward: true, origin: 1}
		for cell := 2 * cells; cell > cells; cell-- {
			f.fit(lower, cell)
			f.fit(upper, cell)
		}
	}
	f.flush()
	t.pieces = append(t.pieces, missingPiece())
	return filler.narrowed()
}

// A filler adds pieces to a table, but only those that are close enough.
type filler struct {
	Continuous
	table  *Table
	lo, hi float64 // of the cells that are served
}

func (c Continuous) filling(t *Table) *filler { return &filler{c, t, math.Inf(1), math.Inf(-1)} }

func (f *filler) take(c cell, piece [nodes]float64, miss float64) {
	// Near the end of a support, rounding must not take a result past it.
	if !(miss <= f.Tolerance) || f.EndsAtOne && piece[0] > 1-0x1p-44 {
		piece = missingPiece()
	} else {
		lo, hi := c.edges()
		f.lo, f.hi = min(f.lo, lo), max(f.hi, hi)
	}
	f.table.pieces = append(f.table.pieces, piece)
}

// narrowed returns the table with no more range than it serves, which spares
// its callers look-ups that must miss.
func (f *filler) narrowed() *Table {
	if f.lo > f.hi {
		return new(Table)
	}
	t := f.table
	t.lo[0], t.hi[0] = max(t.lo[0], f.lo), min(t.hi[0], f.hi)
	return t
}

package table

import (
	"bytes"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// A tally counts the numbers that speak for each decimal mark. One like 1,234
// could have either, and only hints at the mark that it shows.
type tally struct{ point, comma, pointHints, commaHints int }

func (t *tally) add(cell []byte) {
	if !bytes.ContainsAny(cell, ".,") {
		return
	}
	switch point, comma := numeral.Marks(cell); {
	case point && comma && bytes.IndexByte(cell, '.') >= 0:
		t.pointHints++
	case point && comma:
		t.commaHints++
	case point:
		t.point++
	case comma:
		t.comma++
	}
}

// decimalMark infers the mark from the wanted columns, or else from the others, or
// else from the delimiter. A cell that contradicts it is refused when it is read.
func (l *layout) decimalMark(missing markers) byte {
	const mostOthers = 64 // keeps a very wide table quick
	var own, others tally
	for _, r := range l.rows {
		if !l.fits(&r.record) {
			continue
		}
		for _, i := range l.columns {
			if !missing.has(r.cell(i)) {
				own.add(r.cell(i))
			}
		}
		for i := range min(l.width(), mostOthers) {
			if !slices.Contains(l.columns, i) {
				others.add(r.cell(i))
			}
		}
	}

	var comma bool
	switch {
	case own.point != own.comma:
		comma = own.comma > own.point
	case l.delimiter == ';':
		comma = others.comma >= others.point
	case l.delimiter != ',' || own.commaHints > 0:
		comma = others.comma > 0 && others.point == 0
	}
	if comma {
		return ','
	}
	return '.'
}

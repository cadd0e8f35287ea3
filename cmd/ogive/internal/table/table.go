// Package table adds a computed column to delimited text, as it streams by.
//
// The text is never taken apart and put together again. It is copied, and the new
// cells are inserted, so all else stays as it was. Errors name the flags of the
// command that set Options.
package table

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// Options settle what would otherwise be inferred or refused.
type Options struct {
	Delimiter  byte     // 0 to infer it
	PreferTabs bool     // for a table of one column, which shows no delimiter
	Decimal    byte     // '.' or ',', or 0 to infer it
	HeaderLine int64    // from 1, or 0 to find it
	NoHeader   bool     // there is none
	NoQuotes   bool     // a quote is ordinary text
	RowNames   bool     // each row starts with a field that the header does not name
	Pad        bool     // a short row ends in empty cells
	Missing    []string // what marks a missing value, beside the usual markers
}

// A Column is what Append adds.
type Column struct {
	Name    string
	BitSize int // 32 or 64: the type as which the results are to read back

	// Compute fills results from one slice for each wanted column, and is told the
	// line of each element. Rows with a missing value are left out.
	Compute func(results []float64, in [][]float64, lines []int64) error
}

// A Table is a stream whose layout is known.
type Table struct {
	*layout
	window
	numbers numberReader
	pad     bool
	sample  sample
	lineEnd string // for a last line that has none

	line      int64 // the one that the window starts with
	rowCount  int64
	totalLine int64 // of the last row, if that is labelled as a total
}

// Open reads the start of r, and finds the wanted columns there. Each is given by
// its name or its number.
func Open(r io.Reader, wanted []string, o Options) (*Table, error) {
	t := &Table{window: window{source: r}, pad: o.Pad, line: 1, lineEnd: "\n"}
	var err error
	if t.sample, err = readSample(&t.window, o.HeaderLine); err != nil {
		return nil, err
	}
	if t.layout, err = (survey{o, t.sample, wanted}).layout(); err != nil {
		return nil, err
	}
	t.numbers = numberReader{style: numeral.Style{Mark: o.Decimal, Grouped: true}, missing: newMarkers(o.Missing)}
	if o.Decimal == 0 {
		t.numbers.inferStyle(t.layout)
	}
	if first := (record{syntax: wholeLines}); first.scan(t.sample, true) == nil && first.size > len(first.text) {
		t.lineEnd = string(t.sample[len(first.text):first.size])
	}
	t.rows = nil // they lie in the window, which is about to move
	return t, nil
}

// Rows returns how many rows have been read.
func (t *Table) Rows() int64 { return t.rowCount }

// Notes returns what the user should know of how the table was read and written.
func (t *Table) Notes() (notes []string) {
	if note := t.numbers.note(); note != "" {
		notes = append(notes, note)
	}
	if t.totalLine > 0 {
		notes = append(notes, fmt.Sprintf("line %d looks like a row of totals, and was treated like any other row", t.totalLine))
	}
	return notes
}

// Append copies the table to w with c as its last column.
func (t *Table) Append(w io.Writer, c Column) error {
	text, err := t.headerWith(c.Name)
	if err != nil {
		return err
	}
	b := &batch{in: make([][]float64, len(t.columns)), row: record{syntax: t.syntax}}
	for {
		if err := t.readBatch(b); err != nil {
			return err
		}
		b.results = slices.Grow(b.results[:0], len(b.lines))[:len(b.lines)]
		if err := c.Compute(b.results, b.in, b.lines); err != nil {
			return err
		}
		text = t.appendBatch(text, b, c.BitSize)
		if _, err := w.Write(text); err != nil {
			return err
		}
		text = text[:0]
		if t.last && len(t.data) == 0 {
			return nil
		}
	}
}

// headerWith takes the header and all above it from the window, and returns them
// with the new name added.
func (t *Table) headerWith(name string) ([]byte, error) {
	h := t.header
	if h == nil {
		return nil, nil
	}
	if i := slices.Index(t.names, strings.TrimSpace(name)); i >= 0 {
		return nil, fmt.Errorf("column %d is already called %q; name the new one with --as", i+1, name)
	}
	field, err := charset.Like(t.sample, t.quote(name))
	if err != nil {
		return nil, fmt.Errorf("the text is not UTF-8, and Windows-1252 cannot spell %q; pass --encoding, or another name with --as", name)
	}
	at, end := h.offset+int(h.ends[h.width()-1]), h.offset+h.size
	text := slices.Concat(t.data[:at], []byte{t.delimiter}, []byte(field), t.data[at:end])
	if h.size == len(h.text) {
		text = append(text, t.lineEnd...)
	}
	t.data, t.line = t.data[end:], h.line+h.lines
	return text, nil
}

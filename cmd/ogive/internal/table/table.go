// Package table adds computed columns to delimited text, as it streams by.
//
// The text is never taken apart and put together again. It is copied, and the new
// cells are inserted, so all else stays as it was. Errors name the flags of the
// command that set Options.
package table

import (
	"fmt"
	"io"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// Options settle what would otherwise be inferred or refused.
type Options struct {
	Delimiter       byte     // 0 to infer it
	PreferTabs      bool     // for a table of one column, which shows no delimiter
	Decimal         byte     // '.' or ',', or 0 to infer it
	HeaderLine      int64    // from 1, or 0 to find it
	NoHeader        bool     // there is none
	NoQuotes        bool     // a quote is ordinary text
	Quotes          bool     // a quoted field is meant, even if it seems to hold rows
	RowNames        bool     // each row starts with a field that the header does not name
	Pad             bool     // a short row ends in empty cells
	ExtraDelimiters bool     // empty fields beyond the header's have shifted no cell
	Missing         []string // what marks a missing value, beside the usual markers

	// Preamble takes the comments above the header, if they are more than MaxLine bytes.
	// It must be the writer that Append gets.
	Preamble io.Writer
}

// A Column is what Append adds.
type Column struct {
	Name    string
	BitSize int // 32 or 64: the type as which the results are to read back

	// Uses lists the wanted columns that this one is computed from. Nil stands for all.
	Uses []int

	// Compute fills results from one slice for each column that is used, and is told the
	// line of each element. Rows with a missing value in one of those are left out.
	Compute func(results []float64, in [][]float64, lines []int64) error

	// Tiny, unless it is nil, is told what numeral.ParseDropped finds in each cell that is tiny
	// or near 1, before Compute gets it rounded as in[k][element].
	Tiny func(k, element int, exact wide.Number)
}

// A Table is a stream whose layout is known.
type Table struct {
	*layout
	window
	numbers      numberReader
	options      Options
	sample       sample
	lineEnd      string // for a last line that has none
	surplus      int    // empty fields that each row has beyond the header's
	writerQuotes bool   // the first rows show that quotes are meant as quotes

	line        int64 // the one that the window starts with
	rowCount    int64
	numbered    bool  // the last row, or else the first, starts with a number such as #1001
	totalLine   int64 // of the last row, if that is labelled as a total
	notes       []string
	quotesNoted bool
	conditions  []Column
}

// Open reads the start of r, and finds the wanted columns there. Each is given by
// its name or its number.
func Open(r io.Reader, wanted []string, o Options) (*Table, error) {
	t := &Table{window: window{source: r}, options: o, line: 1, lineEnd: "\n"}
	if err := t.findLayout(wanted); err != nil {
		return nil, err
	}
	t.numbers = numberReader{style: numeral.Style{Mark: o.Decimal, Grouped: true}, missing: newMarkers(o.Missing)}
	if o.Decimal == 0 {
		t.numbers.inferStyle(t.layout)
	}
	if err := t.checkSample(); err != nil {
		return nil, err
	}
	if first := (record{syntax: wholeLines}); first.scan(t.sample, true) == nil && first.size > len(first.text) {
		t.lineEnd = string(t.sample[len(first.text):first.size])
	}
	if i := slices.IndexFunc(t.rows, func(r sampled) bool { return t.readsAsRow(&r.record, t.numbers.missing) }); i >= 0 {
		t.numbered = isNumbered(t.rows[i].text)
	}
	t.rows = nil // they lie in the window, which is about to move
	return t, nil
}

// checkSample looks for signs that the layout, though it fits, is not what was meant.
func (t *Table) checkSample() (err error) {
	t.writerQuotes = t.needsQuotes()
	if h := t.header; h != nil && h.lines > 1 {
		if err := t.checkQuotes(&h.record, h.line); err != nil {
			return err
		}
	}
	if t.options.Delimiter == 0 && t.hasNumberedCells() {
		t.notes = append(t.notes, "each line was read as one number, but they start with 1, 2, 3 and so on; if those are row names, pass --row-names and --delimiter")
	}
	if i, ok := t.pointsLikeThousands(); ok && t.numbers.style == (numeral.Style{Mark: '.'}) {
		t.notes = append(t.notes, fmt.Sprintf("column %d mixes whole numbers with ones like 1.200, which were read with a decimal point; pass --decimal point to confirm that, or --decimal comma if the point separates thousands", i+1))
	}
	if t.options.ExtraDelimiters {
		return nil
	}
	if t.surplus, err = t.findSurplus(t.numbers.missing); err != nil {
		return err
	}
	return t.checkSpaces()
}

// Rows returns how many rows have been read.
func (t *Table) Rows() int64 { return t.rowCount }

// Notes returns what the user should know of how the table was read and written.
func (t *Table) Notes() []string {
	notes := slices.Clone(t.notes)
	if note := t.numbers.note(); note != "" {
		notes = append(notes, note)
	}
	if t.totalLine > 0 {
		notes = append(notes, fmt.Sprintf("line %d looks like a row of totals, and was treated like any other row", t.totalLine))
	}
	return notes
}

// Append copies the table to w with the given columns after its own.
func (t *Table) Append(w io.Writer, columns ...Column) error {
	text, err := t.headerWith(columns)
	if err != nil {
		return err
	}
	b := t.newBatch(columns)
	for {
		if err := t.readBatch(b); err != nil {
			return err
		}
		if err := t.filter(b); err != nil {
			return err
		}
		for _, c := range b.added {
			if err := c.compute(); err != nil {
				return err
			}
		}
		text = t.appendBatch(text, b)
		if _, err := w.Write(text); err != nil {
			return err
		}
		text = text[:0]
		if t.last && len(t.data) == 0 {
			return nil
		}
	}
}

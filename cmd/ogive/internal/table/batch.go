package table

import (
	"bytes"
	"errors"
	"fmt"
	"math"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// batchRows keeps a batch's numbers in the cache.
const batchRows = 8192

// A batch is a stretch of whole records, and the numbers in them.
type batch struct {
	text    []byte
	inserts []insert // one for each row
	added   []*addedColumn
	row     record       // the one being read
	cells   []wantedCell // of that row
}

// An insert is the place of a row's new cells.
type insert struct {
	at      int // in the batch's text
	padding int // fields that the row lacks
}

// A wantedCell is what has been read from a field.
type wantedCell struct {
	value         float64
	missing, tiny bool
	exact         wide.Number // if it is tiny
}

// An addedColumn is a Column's share of a batch.
type addedColumn struct {
	Column
	in      [][]float64 // these three have an element for each row with no missing value
	lines   []int64
	results []float64
	gaps    []gap // the other rows

	resultsWritten, gapsWritten int
}

// A gap is a row in which a new cell is missing.
type gap struct {
	row    int
	marker []byte // the field that was missing, as it is written
}

func (t *Table) newBatch(columns []Column) *batch {
	b := &batch{row: record{syntax: t.syntax}, cells: make([]wantedCell, len(t.columns))}
	for _, c := range columns {
		if c.Uses == nil {
			for k := range t.columns {
				c.Uses = append(c.Uses, k)
			}
		}
		b.added = append(b.added, &addedColumn{Column: c, in: make([][]float64, len(c.Uses))})
	}
	return b
}

func (c *addedColumn) reset() {
	for k := range c.in {
		c.in[k] = c.in[k][:0]
	}
	c.lines, c.gaps, c.resultsWritten, c.gapsWritten = c.lines[:0], c.gaps[:0], 0, 0
}

// readBatch takes the next records from the window.
func (t *Table) readBatch(b *batch) error {
	b.inserts = b.inserts[:0]
	for _, c := range b.added {
		c.reset()
	}
	r, size := &b.row, 0
	for len(b.inserts) < batchRows && !(t.last && size == len(t.data)) {
		err := t.scanRow(r, t.data[size:])
		if err == errIncomplete && size > 0 {
			break
		}
		switch {
		case err == errIncomplete && !t.full():
			if err := t.extend(); err != nil {
				return err
			}
			continue
		case err == errIncomplete && countLineEnds(t.data[:MaxLine]) > 0:
			return fmt.Errorf("%w: %w", errTooLong(t.line), errOpenQuote)
		case err == errIncomplete || err == nil && len(r.text) > MaxLine:
			return errTooLong(t.line)
		case err != nil:
			return fmt.Errorf("line %d, column %d: %w", t.line, r.width()+1, err)
		}
		if r.lines > 1 {
			if err := t.checkQuotes(r, t.line); err != nil {
				return err
			}
		}
		if err := t.readRow(b, size); err != nil && !isComment(r, t.fits(r)) {
			return err
		}
		size += r.size
		t.line += r.lines
	}
	b.text, t.data = t.data[:size], t.data[size:]
	return nil
}

// scanRow makes r the record at the start of data. A comment need not balance its quotes.
func (t *Table) scanRow(r *record, data []byte) error {
	r.quotes = t.quotes
	err := r.scan(data, t.last)
	if (err != nil || r.lines > 1) && (bytes.HasPrefix(data, []byte("# ")) || bytes.HasPrefix(data, []byte("##"))) {
		r.quotes = false
		err = r.scan(data, t.last)
	}
	return err
}

// isComment reports whether a record that is no good as a row can pass as a
// comment. One that fits must start with "# ", since #DIV/0! is a bad cell.
func isComment(r *record, fits bool) bool {
	text := bytes.TrimSpace(r.text)
	return isRemark(text) && (!fits || len(text) == 1 || text[1] == ' ' || text[1] == '`')
}

// readRow adds b.row, which starts at the given offset, unless it is blank or bad.
func (t *Table) readRow(b *batch, offset int) error {
	r := &b.row
	if (r.width() != t.width() || r.width() == 1) && len(r.field(0)) == 0 && r.emptyFrom(0) {
		return nil
	}
	if r.width() != t.width() || t.surplus > 0 {
		if err := t.checkWidth(r); err != nil {
			return err
		}
	}
	for k, i := range t.columns {
		if err := t.readCell(&b.cells[k], r.cell(i)); err != nil {
			return t.cellError(r, i, err)
		}
	}
	for _, c := range b.added {
		t.addRow(c, b)
	}
	width := min(r.width(), t.width())
	b.inserts = append(b.inserts, insert{at: offset + int(r.ends[width-1]), padding: t.width() - width})
	t.rowCount++
	if !r.emptyFrom(0) {
		t.totalLine = 0
		if label := r.cell(0); len(label) == len("total") && bytes.EqualFold(label, []byte("total")) {
			t.totalLine = t.line
		}
	}
	return nil
}

func (t *Table) readCell(cell *wantedCell, text []byte) (err error) {
	cell.value, cell.missing, err = t.numbers.read(text, t.line)
	cell.tiny = false
	if err == nil && math.Abs(cell.value) < wide.SmallestNormal && !t.numbers.missing.hasText(text) {
		cell.exact, cell.tiny = numeral.ParseTiny(text)
		cell.missing = cell.missing && !cell.tiny // --na 0 does not mean 1e-400
	}
	return err
}

// addRow gives c the cells that it uses of the row just read, or else a gap.
func (t *Table) addRow(c *addedColumn, b *batch) {
	for _, wanted := range c.Uses {
		if b.cells[wanted].missing {
			c.gaps = append(c.gaps, gap{len(b.inserts), b.row.field(t.columns[wanted])})
			return
		}
	}
	for k, wanted := range c.Uses {
		cell := &b.cells[wanted]
		c.in[k] = append(c.in[k], cell.value)
		if cell.tiny && c.Tiny != nil {
			c.Tiny(k, len(c.lines), cell.exact)
		}
	}
	c.lines = append(c.lines, t.line)
}

func (t *Table) cellError(r *record, i int, err error) error {
	place := fmt.Sprintf("line %d, column %d", t.line, i+1)
	if t.names[i] != "" {
		place += fmt.Sprintf(" (%.40s)", t.names[i])
	}
	mark, other := markNames(t.numbers.style.Mark)
	var advice string
	switch {
	case errors.Is(err, numeral.ErrAmbiguous):
		shown, unshown := markNames('.')
		if bytes.IndexByte(r.cell(i), ',') >= 0 {
			shown, unshown = unshown, shown
		}
		advice = fmt.Sprintf("; pass --decimal %s if the %[1]s is the decimal mark, or --decimal %s if it separates thousands", shown, unshown)
	case errors.Is(err, numeral.ErrOtherMark):
		err = fmt.Errorf("has a decimal %s, but the table is read with a decimal %s", other, mark)
		advice = fmt.Sprintf("; if all its numbers are like this one, pass --decimal %s", other)
	case errors.Is(err, numeral.ErrSyntax):
		advice = "; correct it, or name it with --na if it marks a missing value"
	}
	return fmt.Errorf("%s: %.60q %w%s", place, charset.Readable(r.cell(i)), err, advice)
}

// appendBatch appends b's text to dst, with the new cells in it.
func (t *Table) appendBatch(dst []byte, b *batch) []byte {
	done := 0
	for row, place := range b.inserts {
		dst = append(dst, b.text[done:place.at]...)
		done = place.at
		for range place.padding {
			dst = t.appendMissing(append(dst, t.delimiter), nil)
		}
		for _, c := range b.added {
			dst = t.appendCell(append(dst, t.delimiter), c, row)
		}
	}
	dst = append(dst, b.text[done:]...)
	if len(b.text) > 0 && !isLineEnd(b.text[len(b.text)-1]) {
		dst = append(dst, t.lineEnd...)
	}
	return dst
}

// appendCell appends c's next cell, which is in the given row.
func (t *Table) appendCell(dst []byte, c *addedColumn, row int) []byte {
	if gaps := c.gaps[c.gapsWritten:]; len(gaps) > 0 && gaps[0].row == row {
		c.gapsWritten++
		return t.appendMissing(dst, gaps[0].marker)
	}
	style, result := t.numbers.style, c.results[c.resultsWritten]
	c.resultsWritten++
	if style.Mark == t.delimiter {
		return append(style.Append(append(dst, '"'), result, c.BitSize), '"')
	}
	return style.Append(dst, result, c.BitSize)
}

func (t *Table) appendMissing(dst, marker []byte) []byte {
	if len(marker) == 0 && t.delimiter == Space { // where an empty field cannot be seen
		return append(dst, "NA"...)
	}
	return append(dst, marker...)
}

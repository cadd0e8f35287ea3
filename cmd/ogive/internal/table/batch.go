package table

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// batchRows keeps a batch's numbers in the cache.
const batchRows = 8192

// A batch is a stretch of whole records, and the numbers in them.
type batch struct {
	text    []byte
	inserts []insert    // one for each row
	in      [][]float64 // these three have an element for each row with no missing value
	lines   []int64
	results []float64
	row     record // the one being read
}

// An insert is the place of a new cell.
type insert struct {
	at      int // in the batch's text
	padding int // fields that the row lacks
	missing bool
	marker  []byte // the field that was missing, as it is written
}

// readBatch takes the next records from the window.
func (t *Table) readBatch(b *batch) error {
	b.inserts, b.lines = b.inserts[:0], b.lines[:0]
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
	for k := range b.in {
		b.in[k] = b.in[k][:len(b.lines)] // a row that is left out may have added some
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
	width := min(r.width(), t.width())
	cell := insert{at: offset + int(r.ends[width-1]), padding: t.width() - width}

	n := len(b.lines)
	for k, i := range t.columns {
		v, missing, err := t.numbers.read(r.cell(i), t.line)
		if err != nil {
			return t.cellError(r, i, err)
		}
		if missing && !cell.missing {
			cell.missing, cell.marker = true, r.field(i)
		}
		b.in[k] = append(b.in[k][:n], v)
	}
	if !cell.missing {
		b.lines = append(b.lines, t.line)
	}
	b.inserts = append(b.inserts, cell)
	t.rowCount++
	if !r.emptyFrom(0) {
		t.totalLine = 0
		if label := r.cell(0); len(label) == len("total") && bytes.EqualFold(label, []byte("total")) {
			t.totalLine = t.line
		}
	}
	return nil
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
func (t *Table) appendBatch(dst []byte, b *batch, bitSize int) []byte {
	done, results, style := 0, b.results, t.numbers.style
	for _, cell := range b.inserts {
		dst = append(append(dst, b.text[done:cell.at]...), t.delimiter)
		done = cell.at
		for range cell.padding {
			dst = append(t.appendMissing(dst, nil), t.delimiter)
		}
		switch {
		case cell.missing:
			dst = t.appendMissing(dst, cell.marker)
			continue
		case style.Mark == t.delimiter:
			dst = append(style.Append(append(dst, '"'), results[0], bitSize), '"')
		default:
			dst = style.Append(dst, results[0], bitSize)
		}
		results = results[1:]
	}
	dst = append(dst, b.text[done:]...)
	if len(b.text) > 0 && !isLineEnd(b.text[len(b.text)-1]) {
		dst = append(dst, t.lineEnd...)
	}
	return dst
}

func (t *Table) appendMissing(dst, marker []byte) []byte {
	if len(marker) == 0 && t.delimiter == Space { // where an empty field cannot be seen
		return append(dst, "NA"...)
	}
	return append(dst, marker...)
}

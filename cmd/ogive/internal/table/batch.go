package table

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

const (
	batchRows  = 8192    // keeps a batch's numbers in the cache
	batchBytes = 1 << 20 // ends a batch of comments
)

// A batch is a stretch of whole records, and the numbers in them.
type batch struct {
	text    []byte
	inserts []insert // one for each row
	added   []*addedColumn
	tests   []*addedColumn // the conditions, if any
	spans   []span         // one for each row, if there are conditions
	row     record         // the one being read
	cells   []wantedCell   // of that row

	// These are the wanted columns that are read in each row, and in those that are kept.
	first, later []int
}

// An insert is the place of a row's new cells.
type insert struct {
	at      int // in the batch's text
	padding int // fields that the row lacks
	dropped bool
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
	b.added, b.tests = t.shares(columns), t.shares(t.conditions)
	b.first = t.usedBy(b.added)
	if len(b.tests) > 0 {
		b.first, b.later = t.usedBy(b.tests), b.first
	}
	return b
}

// usedBy returns the wanted columns that any of the given ones uses.
func (t *Table) usedBy(columns []*addedColumn) (used []int) {
	for _, c := range columns {
		used = append(used, c.Uses...)
	}
	slices.Sort(used)
	return slices.Compact(used)
}

func (t *Table) shares(columns []Column) (shares []*addedColumn) {
	for _, c := range columns {
		if c.Uses == nil {
			for k := range t.columns {
				c.Uses = append(c.Uses, k)
			}
		}
		shares = append(shares, &addedColumn{Column: c, in: make([][]float64, len(c.Uses))})
	}
	return shares
}

func (c *addedColumn) compute() error {
	c.results = slices.Grow(c.results[:0], len(c.lines))[:len(c.lines)]
	return c.Compute(c.results, c.in, c.lines)
}

// next returns c's next result, which is in the given row, or else the gap there.
func (c *addedColumn) next(row int) (float64, *gap) {
	if gaps := c.gaps[c.gapsWritten:]; len(gaps) > 0 && gaps[0].row == row {
		c.gapsWritten++
		return 0, &gaps[0]
	}
	c.resultsWritten++
	return c.results[c.resultsWritten-1], nil
}

func (c *addedColumn) reset() {
	for k := range c.in {
		c.in[k] = c.in[k][:0]
	}
	c.lines, c.gaps, c.resultsWritten, c.gapsWritten = c.lines[:0], c.gaps[:0], 0, 0
}

// readBatch takes the next records from the window.
func (t *Table) readBatch(b *batch) error {
	b.inserts, b.spans = b.inserts[:0], b.spans[:0]
	for _, c := range b.added {
		c.reset()
	}
	for _, c := range b.tests {
		c.reset()
	}
	r, size := &b.row, 0
	for len(b.inserts) < batchRows && size < batchBytes && !(t.last && size == len(t.data)) {
		err := t.scanRow(r, t.data[size:], t.last)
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
		if err := t.readRow(b, size); err != nil {
			return err
		}
		size += r.size
		t.line += r.lines
	}
	b.text, t.data = t.data[:size], t.data[size:]
	return nil
}

// scanRow makes r the record at the start of data. A comment need not balance its quotes.
func (t *Table) scanRow(r *record, data []byte, last bool) error {
	r.quotes = t.quotes
	if len(data) > 1 && data[0] == '#' && (data[1] == ' ' || data[1] == '#') {
		return r.scanLine(data, last)
	}
	return r.scan(data, last)
}

// isComment reports whether a record that is no good as a row can pass as a
// comment. One that fits must start with "# ", since #DIV/0! is a bad cell.
func isComment(r *record, fits bool) bool {
	text := bytes.TrimSpace(r.text)
	return isRemark(text) && (!fits || len(text) == 1 || text[1] == ' ' || text[1] == '`')
}

// readRow adds b.row, which starts at the given offset, unless it is blank, a comment or bad.
func (t *Table) readRow(b *batch, offset int) error {
	r := &b.row
	if (r.width() != t.width() || r.width() == 1) && len(r.field(0)) == 0 && r.emptyFrom(0) {
		return nil
	}
	if r.width() != t.width() || t.surplus > 0 {
		// Among rows such as #1001, one of another width is a fault, and no comment.
		if fits := t.fits(r); !fits && isComment(r, fits) && !(t.numbered && isNumbered(r.text) && r.width() > 1) {
			return nil
		}
		if err := t.checkWidth(r); err != nil {
			if isComment(r, true) {
				return nil
			}
			return err
		}
	}
	if len(b.tests) > 0 && t.isCommentToKeep(r) {
		return nil
	}
	for _, k := range b.first {
		if err := t.readCell(&b.cells[k], r.cell(t.columns[k]), t.line); err != nil {
			if isComment(r, true) {
				return nil
			}
			return t.cellError(r, t.line, t.columns[k], err)
		}
	}
	if len(b.tests) > 0 {
		t.addRow(b.tests, b, len(b.inserts), t.line)
		b.spans = append(b.spans, span{offset, offset + r.size, t.line})
	} else {
		t.addRow(b.added, b, len(b.inserts), t.line)
		t.noteTotal(r, t.line)
	}
	width := min(r.width(), t.width())
	b.inserts = append(b.inserts, insert{at: offset + int(r.ends[width-1]), padding: t.width() - width})
	t.rowCount, t.numbered = t.rowCount+1, isNumbered(r.text)
	return nil
}

// noteTotal remembers whether the last row that holds anything is labelled as a total.
func (t *Table) noteTotal(r *record, line int64) {
	if !r.emptyFrom(0) {
		t.totalLine = 0
		if label := r.cell(0); len(label) == len("total") && bytes.EqualFold(label, []byte("total")) {
			t.totalLine = line
		}
	}
}

func (t *Table) readCell(cell *wantedCell, text []byte, line int64) (err error) {
	cell.value, cell.missing, err = t.numbers.read(text, line)
	cell.tiny = false
	if err == nil && numeral.MayDrop(cell.value) && !t.numbers.missing.hasText(text) {
		cell.exact, cell.tiny = numeral.ParseDropped(numeral.WithoutPercent(text), cell.value)
		cell.missing = cell.missing && !cell.tiny // --na 0 does not mean 1e-400
	}
	return err
}

// addRow gives each column the cells that it uses of the row just read, or else a gap.
func (t *Table) addRow(columns []*addedColumn, b *batch, row int, line int64) {
	for _, c := range columns {
		t.addCells(c, b, row, line)
	}
}

func (t *Table) addCells(c *addedColumn, b *batch, row int, line int64) {
	for _, wanted := range c.Uses {
		if b.cells[wanted].missing {
			c.gaps = append(c.gaps, gap{row, b.row.field(t.columns[wanted])})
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
	c.lines = append(c.lines, line)
}

package table

import (
	"math"
	"slices"
)

// A span is the place of a row in a batch's text.
type span struct {
	start, end int
	line       int64
}

// Where makes Append keep only the rows in which the condition is true: neither 0, NaN
// nor missing. Of the other rows, only the cells that conditions use are read.
func (t *Table) Where(condition Column) { t.conditions = append(t.conditions, condition) }

// filter drops the rows that fail a condition, and reads the others for the new columns.
func (t *Table) filter(b *batch) error {
	for _, c := range b.tests {
		if err := c.compute(); err != nil {
			return err
		}
		for row := range b.inserts {
			if v, missing := c.next(row); missing != nil || v == 0 || math.IsNaN(v) {
				b.inserts[row].dropped = true
			}
		}
	}
	r := &b.row
	for row, place := range b.spans {
		if b.inserts[row].dropped || len(b.added) == 0 {
			continue
		}
		if err := t.scanRow(r, b.text[place.start:place.end], true); err != nil {
			return err
		}
		for _, k := range b.later {
			if err := t.readCell(&b.cells[k], r.cell(t.columns[k]), place.line); err != nil {
				return t.cellError(r, place.line, t.columns[k], err)
			}
		}
		t.addRow(b.added, b, row, place.line)
		t.noteTotal(r, place.line)
	}
	return nil
}

// isCommentToKeep reports whether a line that is as wide as a row is a comment all the
// same. Its empty fields would otherwise be missing values, and drop it.
func (t *Table) isCommentToKeep(r *record) bool {
	return isComment(r, true) && slices.ContainsFunc(t.columns, func(i int) bool { return !isValue(r.cell(i)) })
}

package table

import (
	"bytes"
	"fmt"
	"slices"
)

// Many programs write quotes as ordinary text. Two stray ones, as in "5 inch and
// 6 inch", then make one valid field of all the rows between them.

// needsQuotes reports whether the sample shows a writer that quotes its fields.
func (l *layout) needsQuotes() bool {
	if l.header != nil && l.header.lines == 1 && bytes.HasPrefix(l.header.field(0), []byte(`"`)) {
		return true
	}
	return slices.ContainsFunc(l.rows, func(r sampled) bool {
		return r.lines == 1 && r.width() == l.width() && bytes.IndexByte(r.text, '"') >= 0 && l.unquoted(r.text).width() > r.width()
	})
}

// unquoted returns the first line of text, with quotes as ordinary text.
func (s syntax) unquoted(text []byte) *record {
	r := &record{syntax: syntax{delimiter: s.delimiter}}
	_ = r.scan(text, true) // without quotes it cannot fail
	return r
}

// checkQuotes looks for rows inside a record of several lines. It refuses the record if
// all speaks for stray quotes. If only something does, it leaves a note, once.
func (t *Table) checkQuotes(r *record, line int64) error {
	if t.options.Quotes || t.writerQuotes && t.quotesNoted {
		return nil
	}
	first := t.unquoted(r.text)
	allRows, someRow := t.fits(first), false
	for rest := r.text[first.size:]; len(rest) > 0; {
		next := t.unquoted(rest)
		rest = rest[next.size:]
		if next.emptyFrom(0) || isRemark(next.text) {
			continue
		}
		isRow := t.readsAsRow(next, t.numbers.missing)
		allRows = allRows && isRow
		// The last line also has the record's own later cells, so it proves less.
		someRow = someRow || isRow && (len(rest) > 0 || t.fits(first))
	}
	if !someRow {
		return nil
	}
	finding := fmt.Sprintf("a quoted field on lines %d to %d holds what look like whole rows", line, line+r.lines-1)
	const advice = "if quotes are ordinary text here, pass --no-quotes; if the field is meant, pass --quotes"
	if allRows && !t.writerQuotes {
		return fmt.Errorf("%s; %s", finding, advice)
	}
	if !t.quotesNoted {
		t.notes, t.quotesNoted = append(t.notes, finding+", and was read as one cell; "+advice), true
	}
	return nil
}

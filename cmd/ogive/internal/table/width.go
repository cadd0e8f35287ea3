package table

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
)

// A row that is longer than the header only by empty fields may just end in a delimiter.
// But if its last cell is empty, one more field further left looks the same, be it R's
// row name or half of an unquoted 1,200, and then the cells are under the wrong names.

const extraAdvice = "if the extra delimiters mean nothing, pass --extra-delimiters"

// findSurplus returns how many empty fields every row has beyond the header's, or an
// error if these may have shifted a wanted cell.
func (l *layout) findSurplus(missing markers) (int, error) {
	rows := withoutRemarks(l.rows)
	if l.header == nil || len(rows) == 0 {
		return 0, nil
	}
	surplus := maxFields
	for _, r := range rows {
		if r.width() >= l.width() {
			surplus = min(surplus, r.width()-l.width())
		}
	}
	first := rows[0]
	switch {
	case surplus == maxFields || surplus > 0 && !l.fits(&first.record):
		return 0, nil // reading the row will tell what is wrong
	case surplus == 0 && l.hidesRowNames(rows):
		return 0, fmt.Errorf("line %d: the rows seem to start with a number that has no name in the header, and spaces cannot show an empty cell; save the table with tabs or commas, or, %s", first.line, extraAdvice)
	case surplus > 0 && l.mayBeShifted(rows, surplus, missing):
		return 0, fmt.Errorf("line %d: the header has %d fields, but this row has %d (split at %q), so its cells may be shifted; if each row starts with its name, as R writes it, pass --row-names; if a field holds the delimiter, quote it; %s",
			first.line, l.width(), first.width(), l.delimiter, extraAdvice)
	}
	return surplus, nil
}

// mayBeShifted reports whether the wanted numbers could as well lie further right.
func (l *layout) mayBeShifted(rows []sampled, surplus int, missing markers) bool {
	// Shifted, the last column is empty throughout, and few would ask for such a one.
	if slices.Contains(l.columns, l.width()-1) {
		return surplus == 1 && areNumbered(rows)
	}
	for _, i := range l.columns {
		for j := i + 1; j <= min(i+surplus, l.width()-1); j++ {
			if slices.ContainsFunc(rows, func(r sampled) bool { return isNumber(r.cell(j)) }) ||
				!slices.ContainsFunc(rows, func(r sampled) bool { return !missing.has(r.cell(j)) }) && areNumbered(rows) {
				return true
			}
		}
	}
	return false
}

// hidesRowNames reports whether rows that are split at spaces are as wide as the header
// only because they have gained a row name and lost an empty cell.
func (l *layout) hidesRowNames(rows []sampled) bool {
	h := &l.header.record
	if l.delimiter != Space || h.width() != l.width() || !areNumbered(rows) {
		return false
	}
	if h.start(0) >= int(rows[0].ends[0]) { // nothing stands above the first column
		return true
	}
	space, last := []byte(" "), l.width()-1
	return bytes.Count(h.text, space) == last && !slices.ContainsFunc(rows, func(r sampled) bool {
		if r.width() != l.width() || bytes.Count(r.text, space) != l.width() || r.start(0) > 0 {
			return true
		}
		return !bytes.HasSuffix(r.text, space) && (r.start(last) == h.start(last) || r.ends[last] == h.ends[last]) // merely aligned
	})
}

// hasNumberedCells reports whether a lone column's 1,25 or 1 250 may be a row name and
// a whole number.
func (l *layout) hasNumberedCells() bool {
	const fewest = 3 // that are unlikely to count up by chance
	if l.width() > 1 || len(l.rows) < fewest {
		return false
	}
	for i, r := range l.rows {
		rest, numbered := bytes.CutPrefix(r.text, []byte(strconv.Itoa(i+1)))
		if !numbered || len(rest) < 2 || rest[0] != ',' && rest[0] != ' ' {
			return false
		}
	}
	return true
}

// areNumbered reports whether the first cells count the rows, as R and pandas do.
func areNumbered(rows []sampled) bool {
	start := 1
	if string(rows[0].cell(0)) == "0" {
		start = 0
	}
	for i, r := range rows {
		if string(r.cell(0)) != strconv.Itoa(start+i) {
			return false
		}
	}
	return true
}

// checkWidth refuses a row that is not as wide as the others.
func (t *Table) checkWidth(r *record) error {
	switch {
	case t.fits(r) && (r.width() == t.width()+t.surplus || t.options.ExtraDelimiters):
		return nil
	case t.options.Pad && r.width() < t.width() && !isRemark(r.text):
		return nil
	}

	model, expected := "the header has", t.width()
	if t.header == nil {
		model = "the first row has"
	}
	advice := "quote any field that holds the delimiter, or pass --delimiter if that is wrong"
	switch {
	case t.fits(r) && t.surplus > 0:
		model, expected = "the first rows have", t.width()+t.surplus
		fallthrough
	case t.fits(r):
		advice = "the longer rows end in empty fields, but their cells may be shifted: quote any field that holds the delimiter, or, " + extraAdvice
	case r.width() < t.width() && t.fits(t.unquoted(r.text)):
		advice = "a pair of quotes joins some of them; if quotes are ordinary text here, pass --no-quotes"
	case r.width() < t.width():
		advice = "if the rest are meant to be empty, pass --pad"
	}
	if r.width() == t.width()+1 && (t.rowCount == 0 && !t.fits(r) || t.surplus == 1) && t.header != nil && !t.options.RowNames {
		advice = "if each row starts with its name, as R writes it, pass --row-names; otherwise " + advice
	}
	return fmt.Errorf("line %d, column %d: %s %d fields, but this row has %d (split at %q); %s",
		t.line, min(r.width(), expected)+1, model, expected, r.width(), t.delimiter, advice)
}

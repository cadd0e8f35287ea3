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
	rows := rowsAmong(l.rows)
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

// checkSpaces looks for rows that are as wide as the header only because they have gained
// a row name and lost an empty cell, which spaces cannot show. Other programs leave spare
// spaces too, so the table is refused only if its rows are numbered.
func (t *Table) checkSpaces() error {
	rows := rowsAmong(t.rows)
	if t.delimiter != Space || t.header == nil || t.header.width() != t.width() || len(rows) == 0 {
		return nil
	}
	const advice = "save the table with tabs or commas, or, " + extraAdvice
	headsFirstColumn := t.header.start(0) < int(rows[0].ends[0])
	switch spare := t.haveASpareSpace(rows); {
	case areNumbered(rows) && (spare || !headsFirstColumn):
		return fmt.Errorf("line %d: the rows seem to start with a number that has no name in the header, so their cells may be shifted; %s", rows[0].line, advice)
	case spare:
		t.notes = append(t.notes, "each row has one space more than the header; if that stands for an empty cell, the cells were read under the wrong names: "+advice)
	}
	return nil
}

// haveASpareSpace reports whether the header has single spaces, and each row has one more
// that does not just align it.
func (l *layout) haveASpareSpace(rows []sampled) bool {
	h, space, last := l.header, []byte(" "), l.width()-1
	aligned := true
	for _, r := range rows {
		if r.width() != l.width() || bytes.Count(r.text, space) != l.width() || r.start(0) > 0 {
			return false
		}
		aligned = aligned && !bytes.HasSuffix(r.text, space) && (r.start(last) == h.start(last) || r.ends[last] == h.ends[last])
	}
	return bytes.Count(h.text, space) == last && !aligned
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

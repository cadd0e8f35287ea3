package table

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// A layout is one way of reading a sample as a table.
type layout struct {
	syntax
	header  *sampled  // nil if there is none
	names   []string  // one for each field of a row; empty without a header
	columns []int     // the field of each wanted column
	rows    []sampled // the sample's records below the header
	clash   error     // set if a wanted name fits several columns
}

// A survey finds the layout of a sample. It is guided by the wanted columns: the
// header is the line that has their names, and the delimiter is the one that puts
// numbers beneath them.
type survey struct {
	Options
	sample    sample
	firstLine int64 // that of the sample
	wanted    []string
}

func (s survey) layout() (*layout, error) {
	var found []*layout
	for _, delimiter := range s.delimiters() {
		if l := s.layoutWith(s.syntax(delimiter)); l != nil {
			found = append(found, l)
		}
	}
	if len(found) == 0 {
		return nil, s.explainFailure()
	}
	// Splitting at spaces would close up the empty cells between tabs.
	if slices.ContainsFunc(found, (*layout).isTabbed) {
		found = slices.DeleteFunc(found, func(l *layout) bool { return l.delimiter == Space })
	}
	slices.SortStableFunc(found, func(a, b *layout) int { return slices.Compare(b.merit(), a.merit()) })
	best := found[0]
	if len(found) > 1 && best.rivals(found[1]) {
		return nil, fmt.Errorf("both %q and %q could be the delimiter; choose with --delimiter", best.delimiter, found[1].delimiter)
	}
	return best, best.clash
}

// delimiters returns those worth trying. A table of one column gets the first
// that its cells do not hold.
func (s survey) delimiters() []byte {
	if s.Delimiter != 0 {
		return []byte{s.Delimiter}
	}
	if declared, ok := s.sample.declaredDelimiter(); ok {
		return []byte{declared}
	}
	if s.PreferTabs {
		return []byte{'\t', ',', ';', '|', Space}
	}
	return []byte{',', ';', '\t', '|', Space}
}

func (s survey) syntax(delimiter byte) syntax { return syntax{delimiter, !s.NoQuotes} }

// byNumber reports whether no column is wanted by name.
func (s survey) byNumber() bool {
	return !slices.ContainsFunc(s.wanted, func(w string) bool { _, ok := position(w); return !ok })
}

// layoutWith returns the layout under one syntax, or nil if there is none.
func (s survey) layoutWith(syn syntax) *layout {
	records := s.records(syn)
	switch {
	case len(records) == 0:
		return nil
	case s.NoHeader:
		return s.withoutHeader(records)
	case s.HeaderLine > 0 && records[0].line != s.HeaderLine:
		return nil
	case s.HeaderLine > 0:
		return s.withHeader(records)
	}

	var best *layout
	byNumber, plain := s.byNumber(), 0
	for i := 0; i < len(records) && plain < headerReach; i++ {
		r := &records[i].record
		remark := isRemark(r.text)
		if best != nil && best.holdsNumbers(r) {
			break
		}
		if !remark {
			plain++
		} else if byNumber || best != nil && !isRemark(best.header.text) {
			continue
		}
		l := s.withHeader(records[i:])
		switch {
		case l == nil:
		case !byNumber:
			first := best == nil || isRemark(best.header.text)
			if l.hasNumbers() || first && (i == 0 || !l.resemblesRow(&records[i-1].record)) {
				best = l // what matched before was part of a title
			}
		case (l.holdsNumbers(r) || l.readsAsRow(r, newMarkers(s.Missing)) && holdsData(r)) && !l.namesPercentiles():
			return best
		case l.width() == 1 && !l.hasNumbers() && bytes.ContainsAny(r.text, ",;\t| "): // split wrongly
		case best == nil || best.width() != l.width():
			best = l
		}
	}
	return best
}

// withHeader returns the layout whose header is the first record, or nil if that
// lacks a wanted column.
func (s survey) withHeader(records []sampled) *layout {
	header := &records[0]
	l := &layout{syntax: header.syntax, header: header, names: header.names(), rows: records[1:]}
	l.quotes = !s.NoQuotes
	if l.delimiter == Space && l.names[0] == "#" && (len(l.rows) == 0 || l.rows[0].width() != len(l.names)) {
		l.names = l.names[1:] // as numpy.savetxt writes it
	}
	if s.RowNames {
		l.names = slices.Insert(l.names, 0, "")
	}
	for _, wanted := range s.wanted {
		found := matches(l.names, wanted)
		if i, ok := position(wanted); ok && found == nil && i >= 0 && i < len(l.names) {
			found = []int{i}
		}
		if found == nil {
			return nil
		}
		if len(found) > 1 {
			l.clash = fmt.Errorf("line %d: both column %d (%q) and column %d (%q) fit @%s; choose by number, as in @%[2]d",
				header.line, found[0]+1, l.names[found[0]], found[1]+1, l.names[found[1]], wanted)
		}
		l.columns = append(l.columns, found[0])
	}
	return l
}

func (s survey) withoutHeader(records []sampled) *layout {
	rows := rowsAmong(records)
	if len(rows) == 0 {
		return nil
	}
	l := &layout{syntax: s.syntax(rows[0].delimiter), names: make([]string, rows[0].width()), rows: rows}
	for _, wanted := range s.wanted {
		i, ok := position(wanted)
		if !ok || i < 0 || i >= l.width() {
			return nil
		}
		l.columns = append(l.columns, i)
	}
	return l
}

func (l *layout) width() int { return len(l.names) }

// fits reports whether r has a field for each column, and nothing beyond.
func (l *layout) fits(r *record) bool {
	return r.width() == l.width() || r.width() > l.width() && r.emptyFrom(l.width())
}

// holdsNumbers reports whether r is a row with a number in a wanted column.
func (l *layout) holdsNumbers(r *record) bool {
	return !isRemark(r.text) && l.fits(r) && slices.ContainsFunc(l.columns, func(i int) bool { return isValue(r.cell(i)) })
}

// readsAsRow reports whether r fits, with a number or a missing value in each wanted column.
func (l *layout) readsAsRow(r *record, missing markers) bool {
	return l.fits(r) && !slices.ContainsFunc(l.columns, func(i int) bool { return !missing.hasText(r.cell(i)) && !isValue(r.cell(i)) })
}

// holdsData reports whether any cell is a number or a written mark of a missing value.
func holdsData(r *record) bool {
	for i := range r.width() {
		if cell := r.cell(i); len(cell) > 0 && (isUsualMarker(cell) || isNumber(cell)) {
			return true
		}
	}
	return false
}

// isTabbed reports whether tabs split all rows alike, into the header's columns and
// perhaps a row name. Tabs that only align the text do not.
func (l *layout) isTabbed() bool {
	rows := rowsAmong(l.rows)
	if l.delimiter != '\t' || l.width() < 2 || len(rows) == 0 {
		return false
	}
	width := rows[0].width()
	return (width == l.width() || width == l.width()+1) && !slices.ContainsFunc(rows, func(r sampled) bool { return r.width() != width })
}

// isValue reports whether a wanted column could hold the cell.
func isValue(cell []byte) bool {
	point, comma := numeral.Marks(cell)
	return point || comma
}

// isNumber leaves out percentages, which are also common as names and in titles.
func isNumber(cell []byte) bool { return !numeral.IsPercentage(cell) && isValue(cell) }

// namesPercentiles reports whether the header has names such as 97.5% above plain numbers.
func (l *layout) namesPercentiles() bool {
	first := slices.IndexFunc(l.rows, func(r sampled) bool { return l.holdsNumbers(&r.record) })
	return first >= 0 && !slices.ContainsFunc(l.columns, func(i int) bool {
		return isNumber(l.header.cell(i)) || numeral.IsPercentage(l.rows[first].cell(i))
	}) && slices.ContainsFunc(l.columns, func(i int) bool { return numeral.IsPercentage(l.header.cell(i)) })
}

func (l *layout) hasNumbers() bool {
	return slices.ContainsFunc(l.rows, func(r sampled) bool { return l.holdsNumbers(&r.record) })
}

// resemblesRow reports whether the supposed header may be only a row that happens
// to hold a wanted name: it has a number, and is as wide as the record above.
func (l *layout) resemblesRow(above *record) bool {
	return above.width() == l.header.width() &&
		slices.ContainsFunc(l.names, func(name string) bool { return isNumber([]byte(name)) })
}

// merit ranks layouts: the first entry that differs decides.
func (l *layout) merit() []int {
	var numeric, fitting, marked int
	for _, r := range l.rows[:min(len(l.rows), headerReach)] {
		if l.holdsNumbers(&r.record) {
			numeric++
		}
		if l.fits(&r.record) {
			fitting++
		}
	}
	// Spaces occur in any text, but another delimiter in a header is meant.
	if l.delimiter != Space && l.width() > 1 {
		marked = 1
	}
	return []int{min(numeric, 1), marked, numeric, fitting, min(l.width(), 2)}
}

// rivals reports whether nothing speaks for l rather than the other layout.
func (l *layout) rivals(other *layout) bool {
	return l.width() > 1 && slices.Equal(l.merit(), other.merit())
}

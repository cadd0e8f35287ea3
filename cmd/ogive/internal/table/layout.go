package table

import (
	"bytes"
	"cmp"
	"errors"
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
	sample sample
	wanted []string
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
	records := s.sample.records(syn, s.HeaderLine)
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
		case l.holdsNumbers(r):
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
	rows := slices.DeleteFunc(records, func(r sampled) bool { return isRemark(r.text) })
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
	return l.fits(r) && !isRemark(r.text) && slices.ContainsFunc(l.columns, func(i int) bool { return isNumber(r.cell(i)) })
}

func isNumber(cell []byte) bool {
	point, comma := numeral.Marks(cell)
	return point || comma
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

// explainFailure tells why no layout has the wanted columns.
func (s survey) explainFailure() error {
	header := s.likelyHeader()
	switch {
	case header == nil:
		return errors.New("found no header and no rows")
	case bytes.IndexByte(header.text, 0) >= 0:
		return errors.New("this is not text, or its encoding is not marked; name it with --encoding")
	}
	names := header.names()
	for _, wanted := range s.wanted {
		i, numbered := position(wanted)
		switch {
		case matches(names, wanted) != nil && !s.NoHeader:
		case numbered && (i < 0 || i >= len(names)):
			return fmt.Errorf("there is no column %s: line %d has columns 1 to %d; if it is split wrongly, pass --delimiter", wanted, header.line, len(names))
		case numbered:
		case s.NoHeader:
			return fmt.Errorf("with --no-header, columns have no names; choose %q by number, as in @1", wanted)
		case !slices.ContainsFunc(names, func(name string) bool { return !isNumber([]byte(name)) }):
			return fmt.Errorf("there is no column %q: line %d holds only numbers; pass --no-header and choose by number, as in @1", wanted, header.line)
		default:
			return fmt.Errorf("there is no column %q: line %d has %s; if that is not the header as you know it, pass --header LINE, --delimiter or --encoding",
				wanted, header.line, listed(names))
		}
	}
	return fmt.Errorf("line %d could be the header or the first row; pass --header %[1]d or --no-header", header.line)
}

// likelyHeader returns the first of the early records with the most cells.
func (s survey) likelyHeader() *sampled {
	var best *sampled
	most := 0
	for _, delimiter := range s.delimiters() {
		if delimiter == Space && most > 1 {
			break
		}
		records := slices.DeleteFunc(s.sample.records(s.syntax(delimiter), s.HeaderLine), func(r sampled) bool { return isRemark(r.text) })
		reach := 10
		if s.HeaderLine > 0 || s.NoHeader {
			reach = 1
		}
		for i, r := range records[:min(len(records), reach)] {
			cells := len(slices.DeleteFunc(r.names(), func(name string) bool { return name == "" }))
			// A header is as wide as the last row, and a title seldom is.
			if r.width() != records[len(records)-1].width() {
				cells = 1
			}
			if best == nil || cmp.Or(cells-most, int(best.line-r.line)) > 0 {
				best, most = &records[i], cells
			}
		}
	}
	return best
}

package table

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// A tally counts the numbers that speak for each decimal mark. One like 1,234
// could have either, and speaks for neither.
type tally struct {
	point, comma int
	undecided    int // those like 1,234, with a comma
}

func (t *tally) add(cell []byte) {
	if !bytes.ContainsAny(cell, ".,") {
		return
	}
	switch point, comma := numeral.Marks(cell); {
	case point && comma:
		t.undecided += bytes.Count(cell, []byte(","))
	case point:
		t.point++
	case comma:
		t.comma++
	}
}

// A numberReader reads the wanted cells, and learns from them how numbers are written.
type numberReader struct {
	style   numeral.Style
	missing markers

	// bySemicolons is set if style is a guess from the delimiter. That is a convention
	// firm enough to read 1,234 by, which another column's 3,5 is not: it may be a list.
	bySemicolons bool
	settledLine  int64 // where that convention first decided a cell, or 0

	commasSeen bool // the other columns have decimal commas
	wrote      bool // a result has been written
	wroteMark  bool // one has had the mark while that was only guessed
}

// inferStyle takes the decimal mark from the wanted columns, or else guesses it from the
// others or from the delimiter. A cell that contradicts it is refused when it is read.
func (n *numberReader) inferStyle(l *layout) {
	const mostOthers = 64 // keeps a very wide table quick
	var own, others tally
	var cells [][]byte
	for _, r := range l.rows {
		if !l.fits(&r.record) {
			continue
		}
		for _, i := range l.columns {
			if cell := r.cell(i); !n.missing.has(cell) {
				own.add(cell)
				cells = append(cells, cell)
			}
		}
		for i := range min(l.width(), mostOthers) {
			if !slices.Contains(l.columns, i) && !numeral.IsPercentage(r.cell(i)) {
				others.add(r.cell(i))
			}
		}
	}

	point, comma := numeral.Style{Mark: '.'}, numeral.Style{Mark: ',', Guessed: true}
	switch semicolons := l.delimiter == ';' && l.width() > 1; {
	case own.point > own.comma:
		n.style = point
	case own.comma > own.point:
		n.style = comma
	case semicolons && others.point > others.comma:
		n.style = numeral.Style{Mark: '.', Guessed: true}
	case semicolons:
		n.style, n.bySemicolons, n.commasSeen = comma, true, others.comma > 0
	case others.comma > 0 && others.point == 0 && (l.delimiter != ',' || own.undecided > 0):
		n.style = comma
	default:
		n.style = point
	}
	for _, cell := range cells {
		n.style = n.style.After(cell)
	}
}

func (n *numberReader) read(cell []byte, line int64) (v float64, missing bool, err error) {
	if n.missing.mayHave(cell) && n.missing.hasText(cell) {
		return 0, true, nil
	}
	if v, ok := n.style.ParseSimple(cell); ok {
		return v, n.missing.hasNumber(v), nil
	}
	v, err = n.style.Parse(cell)
	switch {
	case err == nil && n.missing.hasNumber(v), err == numeral.ErrOtherMark && n.missing.has(cell):
		return 0, true, nil
	case err == nil:
		n.style = n.style.After(cell)
	case err == numeral.ErrAmbiguous && n.bySemicolons && n.style.Guessed:
		n.style.Guessed, n.settledLine = false, line
		return n.read(cell, line)
	}
	return v, false, err
}

// append appends a result in the table's style.
func (n *numberReader) append(dst []byte, v float64, bitSize int) []byte {
	start := len(dst)
	dst, n.wrote = n.style.Append(dst, v, bitSize), true
	if n.style.Guessed && !n.wroteMark {
		n.wroteMark = bytes.IndexByte(dst[start:], n.style.Mark) >= 0
	}
	return dst
}

// note announces a guess that the wanted columns never confirmed, or is empty.
func (n *numberReader) note() string {
	switch mark, other := markNames(n.style.Mark); {
	case n.settledLine > 0:
		return fmt.Sprintf("from line %d on, a number such as 1,234 was read with a decimal comma, as is usual beside semicolons; if the comma separates thousands, pass --decimal point", n.settledLine)
	case n.style.Guessed && n.bySemicolons && !n.commasSeen && n.wroteMark:
		return "the results have a decimal comma, as is usual beside semicolons, though no number in the table shows one; pass --decimal comma to confirm it, or --decimal point"
	case n.style.Guessed && !n.bySemicolons && n.wrote:
		return fmt.Sprintf("the results have a decimal %s, a guess from the table's other columns; pass --decimal %[1]s to confirm it, or --decimal %s", mark, other)
	}
	return ""
}

var (
	likeThousands = regexp.MustCompile(`^-?[1-9]\d{0,2}\.\d{3}$`)
	smallWhole    = regexp.MustCompile(`^-?[1-9]\d{0,2}$`)
)

// pointsLikeThousands finds a wanted column that reads like counts in a German sheet. No
// program writes the decimal 1.200 beside 10, and 1.234 is seldom found beside 950.
func (l *layout) pointsLikeThousands() (column int, found bool) {
	for _, i := range l.columns {
		var dotted, whole, telling, other bool
		for _, r := range rowsAmong(l.rows) {
			switch cell := r.cell(i); {
			case likeThousands.Match(cell):
				dotted, telling = true, telling || cell[len(cell)-1] == '0'
			case smallWhole.Match(cell):
				whole, telling = true, telling || len(bytes.TrimLeft(cell, "-")) == 3
			case isNumber(cell) && string(cell) != "0":
				other = true
			}
		}
		if dotted && whole && telling && !other {
			return i, true
		}
	}
	return 0, false
}

// markNames returns the names of a decimal mark and of the other one.
func markNames(mark byte) (name, other string) {
	if mark == ',' {
		return "comma", "point"
	}
	return "point", "comma"
}

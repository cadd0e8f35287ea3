package table

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math/bits"
)

// Space is the delimiter that stands for any run of spaces and tabs.
const Space = ' '

// maxFields bounds the memory that a record takes. The last field holds any more.
const maxFields = 1 << 20

var (
	errIncomplete = errors.New("the record goes on")
	errOpenQuote  = errors.New("a quoted field is never properly closed; if quotes are ordinary text here, pass --no-quotes")
)

// A syntax tells how text divides into records and fields.
type syntax struct {
	delimiter byte
	quotes    bool
}

// A record is one line, or several if a quoted field holds line ends.
type record struct {
	syntax
	text  []byte  // without the line end
	size  int     // with the line end
	ends  []int32 // where each field ends in text
	lines int64   // how many it spans
}

// scan makes r the record at the start of data. Unless data is the last of the
// text, it may return errIncomplete.
func (r *record) scan(data []byte, last bool) error {
	r.ends, r.lines = r.ends[:0], 1
	delimiter, alternative := r.delimiter, r.delimiter
	if delimiter == Space {
		alternative = '\t'
	}
	i := 0
	for {
		for i < len(data) && r.isPadding(data[i]) {
			i++
		}
		start := i
		if r.quotes && i < len(data) && data[i] == '"' {
			n, err := r.scanQuoted(data[i:], last)
			if err != nil {
				return err
			}
			i += n
		}
		for i = skipOrdinary(data, i, delimiter); i < len(data); i++ {
			if c := data[i]; c == delimiter || c <= '\r' && (c == alternative || isLineEnd(c)) {
				break
			}
		}
		if delimiter != Space || i > start {
			r.ends = append(r.ends[:min(len(r.ends), maxFields-1)], int32(i))
		}
		if i == len(data) || isLineEnd(data[i]) {
			return r.endAt(i, data, last)
		}
		i++
	}
}

// skipOrdinary advances i, eight bytes at a time, but not past a delimiter or a byte up to '\r'.
func skipOrdinary(data []byte, i int, delimiter byte) int {
	const ones = 0x0101010101010101
	for ; i+8 <= len(data); i += 8 {
		word := binary.LittleEndian.Uint64(data[i:])
		unlike := word ^ ones*uint64(delimiter)
		// The first byte that a subtraction borrows from is one that is sought.
		if found := ((unlike-ones)&^unlike | (word-ones*('\r'+1))&^word) & (ones << 7); found != 0 {
			return i + bits.TrailingZeros64(found)/8
		}
	}
	return i
}

// scanLine is scan for a comment. If its quotes do not close within the line, they are
// ordinary text. It never looks beyond the line, which keeps many comments linear.
func (r *record) scanLine(data []byte, last bool) error {
	quotes := r.quotes
	r.quotes = false
	if err := r.scan(data, last); err != nil || !quotes {
		return err
	}
	if r.quotes = true; bytes.IndexByte(r.text, '"') < 0 {
		return nil
	}
	line := data[:r.size]
	if r.scan(line, true) != nil {
		r.quotes = false
		return r.scan(line, true)
	}
	return nil
}

// scanQuoted returns the length of the quoted text that data starts with.
func (r *record) scanQuoted(data []byte, last bool) (int, error) {
	n := 0
	for n < len(data) && data[n] == '"' { // a doubled quote closes and opens again
		closing := bytes.IndexByte(data[n+1:], '"')
		if closing < 0 && last {
			return 0, errOpenQuote
		} else if closing < 0 {
			return 0, errIncomplete
		}
		n += closing + 2
	}
	if inside := countLineEnds(data[:n]); inside > 0 {
		r.lines += inside
		// Text after the closing quote shows that a stray one has swallowed rows.
		rest := bytes.TrimLeft(data[n:], " ")
		if len(rest) > 0 && rest[0] != r.delimiter && !isLineEnd(rest[0]) && !(r.delimiter == Space && r.isPadding(data[n])) {
			return 0, errOpenQuote
		}
	}
	return n, nil
}

// endAt ends the record at data[i], where its line or the data ends.
func (r *record) endAt(i int, data []byte, last bool) error {
	r.text, r.size = data[:i], min(i+1, len(data))
	switch rest := data[i:]; {
	case !last && (len(rest) == 0 || len(rest) == 1 && rest[0] == '\r'):
		return errIncomplete
	case len(rest) > 1 && rest[0] == '\r' && rest[1] == '\n':
		r.size++
	}
	return nil
}

func (s syntax) isPadding(c byte) bool { return c == ' ' || c == '\t' && s.delimiter != '\t' }

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

func countLineEnds(text []byte) (n int64) {
	for i, c := range text {
		if c == '\r' || c == '\n' && (i == 0 || text[i-1] != '\r') {
			n++
		}
	}
	return n
}

func (r *record) width() int { return len(r.ends) }

// field returns field i as it is written, quotes included. A field that the
// record lacks is empty.
func (r *record) field(i int) []byte {
	if i >= len(r.ends) {
		return nil
	}
	start := int32(0)
	if i > 0 {
		start = r.ends[i-1] + 1
	}
	field := r.text[start:r.ends[i]]
	if len(field) > 0 && isVisibleASCII(field[0]) && isVisibleASCII(field[len(field)-1]) {
		return field // as nearly always, which saves a call for each cell
	}
	return bytes.TrimSpace(field)
}

func isVisibleASCII(c byte) bool { return c-'!' <= '~'-'!' }

// start returns where field i starts in a record that is split at spaces.
func (r *record) start(i int) int { return int(r.ends[i]) - len(r.field(i)) }

// cell returns what field i holds.
func (r *record) cell(i int) []byte {
	field := r.field(i)
	if !r.quotes || len(field) < 2 || field[0] != '"' || field[len(field)-1] != '"' {
		return field
	}
	field = bytes.TrimSpace(field[1 : len(field)-1])
	if bytes.IndexByte(field, '"') >= 0 {
		return bytes.ReplaceAll(field, []byte(`""`), []byte(`"`))
	}
	return field
}

// emptyFrom reports whether no cell from i on holds anything.
func (r *record) emptyFrom(i int) bool {
	for ; i < r.width(); i++ {
		if len(r.cell(i)) > 0 {
			return false
		}
	}
	return true
}

// isRemark reports whether a line looks like a comment or a Markdown fence.
func isRemark(line []byte) bool {
	for len(line) > 0 && line[0] == ' ' {
		line = line[1:]
	}
	return bytes.HasPrefix(line, []byte("#")) || bytes.HasPrefix(line, []byte("```"))
}

// isNumbered reports whether a line starts with a number such as #1001.
func isNumbered(line []byte) bool { return len(line) > 1 && line[0] == '#' && line[1]-'0' <= 9 }

func isBlank(line []byte) bool { return len(bytes.TrimSpace(line)) == 0 }

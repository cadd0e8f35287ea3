package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	headerReach = 100  // lines, other than remarks, among which the header is sought
	sampleReach = 1000 // records that the layout is inferred from, at most
	remarkReach = 10   // remarks that are sampled in a likely place, once there are many
)

// A sample is the first whole lines of a table.
type sample []byte

// A sampled record knows its place.
type sampled struct {
	record
	linePlace
}

// A linePlace is where a line starts in the sample.
type linePlace struct {
	line   int64
	offset int
}

// readSample extends w, which starts with the given line, until it holds the header and
// some rows, or is full.
func readSample(w *window, firstLine, headerLine int64) (sample, error) {
	for {
		if err := w.extend(); err != nil {
			return nil, err
		}
		if err := refuseBinary(w.data); err != nil {
			return nil, err
		}
		lines, plain, numbered, size := firstLine-1, 0, 0, 0
		for line := (record{syntax: wholeLines}); size < len(w.data) && line.scan(w.data[size:], w.last) == nil; size += line.size {
			if lines++; len(line.text) > MaxLine {
				return nil, errTooLong(lines)
			}
			switch {
			case lines <= headerLine || isBlank(line.text):
			case !isRemark(line.text):
				plain++
			case isNumbered(line.text) && (plain > 0 || headerLine > 0):
				numbered++
			}
		}
		switch {
		case w.last && len(bytes.TrimSpace(w.data)) == 0:
			return nil, errors.New("the table is empty")
		case w.full() && size == 0:
			return nil, errTooLong(lines + 1)
		case w.last || w.full() || plain > headerReach || numbered > sampleReach:
			return w.data[:size], nil
		}
	}
}

// wholeLines serves where only the lines matter, and not their fields.
var wholeLines = syntax{delimiter: '\v'}

var signatures = []struct{ start, advice string }{
	{"PK\x03\x04", "a zip archive or a workbook; save or extract it as CSV"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook; save it as CSV"},
	{"\x93NUMPY", "an .npy file; give it as the argument @FILE.npy"},
	{"\xfd7zXZ", "compressed with xz; pipe it through xzcat"},
	{"BZh91AY", "compressed with bzip2; pipe it through bzcat"},
	{"PAR1\x15", "a Parquet file; export it as CSV"},
}

func refuseBinary(data []byte) error {
	for _, s := range signatures {
		if bytes.HasPrefix(data, []byte(s.start)) {
			return fmt.Errorf("this is not a text table but %s", s.advice)
		}
	}
	return nil
}

// declaredDelimiter returns the delimiter of a first line such as Excel's "sep=;".
func (s sample) declaredDelimiter() (byte, bool) {
	line := record{syntax: wholeLines}
	_ = line.scan(s, true) // without quotes it cannot fail
	rest, ok := strings.CutPrefix(strings.ToLower(strings.Trim(string(line.text), `"`)), "sep=")
	if !ok || len(rest) != 1 {
		return 0, false
	}
	return rest[0], true
}

// records returns the first records that hold anything, from the header's line on if
// that is given. Of many remarks it keeps those that may be the header or its rows: the
// first ones, the first of each width, and the last above a line that may be the first row.
func (s survey) records(syn syntax) []sampled {
	var records []sampled
	var passed []linePlace // the last remarks that were left out
	var r record
	plain, remarks, ofWidth := 0, 0, map[int]int{}
	keep := func(place linePlace) {
		kept := sampled{record{syntax: syn}, place}
		s.scanAt(&kept.record, place.offset, false)
		records = append(records, kept)
	}
	keepPassed := func() {
		for _, place := range passed {
			keep(place)
		}
		passed = passed[:0]
	}
	for offset, line := 0, s.firstLine; offset < len(s.sample) && plain < sampleReach; offset, line = offset+r.size, line+r.lines {
		r.syntax = syn
		s.scanAt(&r, offset, line < s.HeaderLine)
		switch place := (linePlace{line, offset}); {
		case line < s.HeaderLine || r.emptyFrom(0):
		case !isRemark(r.text):
			keepPassed()
			keep(place)
			plain++
		case remarks < sampleReach || remarks < 2*sampleReach && ofWidth[r.width()] < remarkReach:
			remarks += len(passed) + 1
			keepPassed()
			keep(place)
			ofWidth[r.width()]++
		case plain < headerReach:
			passed = append(slices.Delete(passed, 0, len(passed)/remarkReach), place)
		}
	}
	keepPassed()
	return records
}

// scanAt makes r the record at an offset in the sample. A title or a comment need not
// balance its quotes.
func (s survey) scanAt(r *record, offset int, isTitle bool) {
	data := s.sample[offset:]
	if !isTitle && isRemark(data) {
		_ = r.scanLine(data, true) // it cannot fail on whole lines
	} else if isTitle || r.scan(data, true) != nil {
		r.quotes = false
		_ = r.scan(data, true)
	}
}

func withoutRemarks(records []sampled) []sampled {
	return slices.DeleteFunc(slices.Clone(records), func(r sampled) bool { return isRemark(r.text) })
}

// rowsAmong leaves out the remarks, unless all rows start with a number such as #1001.
func rowsAmong(records []sampled) []sampled {
	if plain := withoutRemarks(records); len(plain) > 0 {
		return plain
	}
	return slices.DeleteFunc(slices.Clone(records), func(r sampled) bool { return !isNumbered(r.text) || r.width() == 1 })
}

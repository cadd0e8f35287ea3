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
)

// A sample is the first whole lines of a table.
type sample []byte

// A sampled record knows its place.
type sampled struct {
	record
	line   int64
	offset int
}

// readSample extends w until it holds the header and some rows.
func readSample(w *window, headerLine int64) (sample, error) {
	for {
		if err := w.extend(); err != nil {
			return nil, err
		}
		if err := refuseBinary(w.data); err != nil {
			return nil, err
		}
		var lines, plain int64
		size := 0
		for line := (record{syntax: wholeLines}); size < len(w.data) && line.scan(w.data[size:], w.last) == nil; size += line.size {
			if lines++; len(line.text) > MaxLine {
				return nil, errTooLong(lines)
			}
			if lines > headerLine && !isRemark(line.text) {
				plain++
			}
		}
		switch {
		case w.last && len(bytes.TrimSpace(w.data)) == 0:
			return nil, errors.New("the table is empty")
		case w.full() && size == 0:
			return nil, errTooLong(lines + 1)
		case w.last || w.full() || plain > headerReach:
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

// records returns the first records that hold anything, from the given line on.
func (s sample) records(syn syntax, from int64) []sampled {
	var records []sampled
	line, plain := int64(1), 0
	for offset := 0; offset < len(s) && plain < sampleReach; {
		r := record{syntax: syn}
		// A title or a comment need not balance its quotes.
		if line < from || r.scan(s[offset:], true) != nil || r.lines > 1 && isRemark(r.text) {
			r.quotes = false
			_ = r.scan(s[offset:], true)
		}
		if line >= from && !r.emptyFrom(0) {
			records = append(records, sampled{r, line, offset})
			if !isRemark(r.text) {
				plain++
			}
		}
		offset, line = offset+r.size, line+r.lines
	}
	return records
}

func withoutRemarks(records []sampled) []sampled {
	return slices.DeleteFunc(slices.Clone(records), func(r sampled) bool { return isRemark(r.text) })
}

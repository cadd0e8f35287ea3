package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
)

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
		case isVCF(names):
			return fmt.Errorf("there is no column %q: line %d has %s; if it is a field of INFO or of a sample, %s", wanted, header.line, listed(names), vcfAdvice)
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
		records := s.candidates(s.records(s.syntax(delimiter)))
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

// candidates leaves out the remarks, but for one that heads the rows, as #CHROM does.
func (s survey) candidates(records []sampled) []sampled {
	plain := rowsAmong(records)
	if len(plain) > 0 && isRemark(plain[0].text) && plain[0].line == records[0].line {
		return plain
	}
	if s.NoHeader || len(records) == 0 || !isRemark(records[0].text) {
		return plain
	}
	if s.HeaderLine > 0 {
		return slices.Insert(plain, 0, records[0])
	}
	if len(plain) == 0 {
		return records[len(records)-1:]
	}
	above := records[slices.IndexFunc(records, func(r sampled) bool { return r.line == plain[0].line })-1]
	if above.delimiter == Space && string(above.field(0)) == "#" && above.width() == plain[0].width()+1 {
		above.record = *above.unquoted(above.text[above.ends[0]:]) // as numpy.savetxt writes it
	}
	if above.width() == plain[0].width() && holdsData(&plain[0].record) {
		return slices.Insert(plain, 0, above)
	}
	return plain
}

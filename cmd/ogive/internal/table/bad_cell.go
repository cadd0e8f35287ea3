package table

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
	"github.com/ogive-go/ogive/cmd/ogive/internal/numeral"
)

// cellError tells why field i of r could not be read, and how to go on.
func (t *Table) cellError(r *record, line int64, i int, err error) error {
	place := fmt.Sprintf("line %d, column %d", line, i+1)
	if t.names[i] != "" {
		place += fmt.Sprintf(" (%.40s)", t.names[i])
	}
	mark, other := markNames(t.numbers.style.Mark)
	var advice string
	switch {
	case errors.Is(err, numeral.ErrAmbiguous):
		shown, unshown := markNames('.')
		if bytes.IndexByte(r.cell(i), ',') >= 0 {
			shown, unshown = unshown, shown
		}
		advice = fmt.Sprintf("; pass --decimal %s if the %[1]s is the decimal mark, or --decimal %s if it separates thousands", shown, unshown)
	case errors.Is(err, numeral.ErrOtherMark):
		err = fmt.Errorf("has a decimal %s, but the table is read with a decimal %s", other, mark)
		advice = fmt.Sprintf("; if all its numbers are like this one, pass --decimal %s", other)
	case errors.Is(err, numeral.ErrSyntax):
		advice = t.adviseOnText(charset.Readable(r.cell(i)))
	}
	return fmt.Errorf("%s: %.60q %w%s", place, charset.Readable(r.cell(i)), err, advice)
}

const (
	digits    = `[-+−]?[.,]?\d[\d.,]*([eE][-+−]?\d+)?\s*%?`
	vcfAdvice = `make columns of such fields first, as in bcftools query -H -f '%ID[\t%ES\t%SE]\n'`
)

var (
	fraction   = regexp.MustCompile(`^` + digits + `\s*/\s*` + digits + `$`)
	bound      = regexp.MustCompile(`^\pL*\s*([<>]=?|[≤≥＜＞])\s*` + digits + `\**$`)
	subfields  = regexp.MustCompile(`^(` + digits + `|\.):\S+$`)
	vcfPacking = regexp.MustCompile(`[:;=]`)
)

// adviseOnText says what a cell is that is not a number.
func (t *Table) adviseOnText(cell string) string {
	switch {
	case isVCF(t.names) && vcfPacking.MatchString(cell):
		return " but several fields of a VCF in one cell; " + vcfAdvice
	case fraction.MatchString(cell):
		return " but two with a slash between them; split it into two columns, which a formula such as '@k/@n' can divide"
	case bound.MatchString(cell):
		return fmt.Sprintf(" but a bound on one; put the true value in its place, or pass --na '%.60s' to leave such rows without a result", cell)
	case subfields.MatchString(cell):
		return " but several values with colons between them; split it into columns, or name it with --na if it marks a missing value"
	}
	return "; correct it, or name it with --na if it marks a missing value"
}

func isVCF(names []string) bool {
	return len(names) > 0 && fold(names[0]) == "chrom" && slices.Contains(names, "INFO")
}

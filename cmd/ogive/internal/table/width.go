package table

import "fmt"

// checkWidth refuses a row that is not as wide as the others.
func (t *Table) checkWidth(r *record) error {
	switch {
	case t.fits(r) && (r.width() == t.width()+t.surplus || t.options.ExtraDelimiters):
		return nil
	case t.options.Pad && r.width() < t.width():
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

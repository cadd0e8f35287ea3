package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
)

// headerWith takes the header and all above it from the window, and returns them
// with the new names added.
func (t *Table) headerWith(columns []Column) ([]byte, error) {
	h := t.header
	if h == nil {
		return nil, nil
	}
	var fields []byte
	for _, c := range columns {
		field, err := t.nameField(c.Name)
		if err != nil {
			return nil, err
		}
		fields = append(append(fields, t.delimiter), field...)
	}
	if i := slices.IndexFunc(t.names, t.isFormula); i >= 0 {
		t.notes = append(t.notes, fmt.Sprintf("the name of column %d, %.40q, was copied as it is, and a spreadsheet may run it as a formula", i+1, t.names[i]))
	}
	at, end := h.offset+int(h.ends[h.width()-1]), h.offset+h.size
	text := slices.Concat(t.data[:at], fields, t.data[at:end])
	if h.size == len(h.text) {
		text = append(text, t.lineEnd...)
	}
	t.data, t.line = t.data[end:], h.line+h.lines
	return text, nil
}

// nameField returns a new column's name as it is written in the header.
func (t *Table) nameField(name string) (string, error) {
	written := name
	if t.isFormula(name) {
		written = "'" + name
		t.notes = append(t.notes, fmt.Sprintf("the new column is called %s, with an apostrophe in front, so that a spreadsheet does not run its name as a formula", written))
	}
	if i := slices.IndexFunc(t.names, func(n string) bool { return n == strings.TrimSpace(name) || n == strings.TrimSpace(written) }); i >= 0 {
		return "", fmt.Errorf("column %d is already called %q; name the new one with --as", i+1, t.names[i])
	}
	field, err := charset.Like(t.sample, t.quote(written))
	if err != nil {
		return "", fmt.Errorf("the text is not UTF-8, and Windows-1252 cannot spell %q; pass --encoding, or another name with --as", name)
	}
	return field, nil
}

// isFormula reports whether a spreadsheet that opens the table would run the name. Quotes
// do not prevent that. Without a bracket or a bar, a name such as -x can call nothing.
func (t *Table) isFormula(name string) bool {
	name = strings.TrimSpace(name)
	if name == "" || t.delimiter != ',' && t.delimiter != ';' {
		return false
	}
	return name[0] == '=' || strings.IndexByte("+-@", name[0]) >= 0 && strings.ContainsAny(name, "()[]{}|")
}

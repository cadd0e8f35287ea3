package table

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/ogive-go/ogive/cmd/ogive/internal/charset"
)

// names returns the cells of a header.
func (r *record) names() []string {
	names := make([]string, r.width())
	for i := range names {
		names[i] = charset.Readable(r.cell(i))
	}
	return names
}

// matches returns the columns with the wanted name or, if there are none, those
// whose names differ from it only in spelling.
func matches(names []string, wanted string) []int {
	var exact, similar []int
	key := fold(wanted)
	for i, name := range names {
		if name == wanted {
			exact = append(exact, i)
		} else if key != "" && fold(name) == key {
			similar = append(similar, i)
		}
	}
	if exact != nil {
		return exact
	}
	return similar
}

// fold drops case, spaces, underscores, invisible characters, a leading #, and quotes
// or apostrophes at the ends.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, norm.NFKC.String(cases.Fold().String(strings.Trim(strings.TrimPrefix(name, "#"), `"'`))))
}

// position returns the index of a column that is wanted by its number.
func position(wanted string) (index int, ok bool) {
	n, err := strconv.ParseUint(wanted, 10, 31)
	return int(n) - 1, err == nil
}

// listed returns the first few names, for a message.
func listed(names []string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	if len(names) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(quoted, ", ")
}

// quote writes text as one field.
func (s syntax) quote(text string) string {
	if !strings.ContainsAny(text, "\"\t\r\n"+string(rune(s.delimiter))) {
		return text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}

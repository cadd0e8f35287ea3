package formula

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/ogive-go/ogive/ufunc"
)

// mistake returns an error that shows the formula, with a caret under the given byte.
func (p *parser) mistake(at int, format string, args ...any) error {
	const reach = 60 // characters shown on either side
	before, after := printable(p.text[:at]), printable(p.text[at:])
	place := len(before) + 1
	if len(before) > reach {
		before = append([]rune("..."), before[len(before)-reach:]...)
	}
	if len(after) > reach {
		after = append(after[:reach], []rune("...")...)
	}
	return fmt.Errorf("character %d of the formula: %s\n  %s%s\n  %s^",
		place, fmt.Sprintf(format, args...), string(before), string(after), strings.Repeat(" ", screenWidth(before)))
}

// printable keeps a formula with tabs or line ends on one line.
func printable(text string) []rune {
	runes := []rune(text)
	for i, r := range runes {
		if !unicode.IsPrint(r) {
			runes[i] = ' '
		}
	}
	return runes
}

func screenWidth(text []rune) (cells int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			cells += 2
		case !unicode.Is(unicode.Mn, r):
			cells++
		}
	}
	return cells
}

// Signature shows how f is called, for example as "Cdfn(x, mu=0, sigma=1)".
func Signature(f ufunc.Func) string {
	args := make([]string, len(f.Args))
	for i, arg := range f.Args {
		args[i] = arg.Name
		if arg.Optional {
			args[i] += fmt.Sprintf("=%g", arg.Default)
		}
	}
	return f.Name + "(" + strings.Join(args, ", ") + ")"
}

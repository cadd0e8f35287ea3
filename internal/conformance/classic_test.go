package conformance_test

import (
	"slices"
	"testing"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

// distinctFunctions returns the catalogue without the classic names, which need no table or profile of their own.
func distinctFunctions() []catalog.Function {
	return slices.DeleteFunc(catalog.All(), func(f catalog.Function) bool {
		_, isClassic := catalog.Classics[f.Name]
		return isClassic
	})
}

func TestClassicNamesEqualTheirMethods(t *testing.T) {
	for name, c := range catalog.Classics {
		method := lookup(t, c.Method)
		rows := tableOf(t, method)
		in := reference.Columns(thinned(method, slices.Concat(rows.measured, rows.special)))
		eachSubject(t, lookup(t, name), func(t *testing.T, s subject) {
			assertSameBits(t, s.sibling(t, c.Method).eval(in...), s.eval(c.Arrange(in)...), in)
		})
	}
}

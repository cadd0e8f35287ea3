package conformance_test

import (
	"slices"
	"testing"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance/reference"
)

// distinctFunctions returns the catalogue without the classic names, which need no table or profile of their own.
func distinctFunctions() []binding.Function {
	return slices.DeleteFunc(binding.All(), func(f binding.Function) bool { return f.Relation == catalog.Classic })
}

// related returns the functions that have the given relation to a method.
func related(r catalog.Relation) []binding.Function {
	return slices.DeleteFunc(binding.All(), func(f binding.Function) bool { return f.Relation != r })
}

func TestClassicNamesEqualTheirMethods(t *testing.T) {
	for _, c := range related(catalog.Classic) {
		method := lookup(t, c.MethodName())
		rows := tableOf(t, method)
		in := reference.Columns(thinned(method, slices.Concat(rows.measured, rows.special)))
		eachSubject(t, c, func(t *testing.T, s subject) {
			assertSameBits(t, s.sibling(t, c.MethodName()).eval(in...), s.eval(catalog.Arrange(c.Link, in)...), in)
		})
	}
}

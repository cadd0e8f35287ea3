package main

import (
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/formula"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/ufunc"
)

// lookup finds a function, with its arguments named as the command shows them.
func lookup(name string) (ufunc.Func, error) {
	if f, err := ufunc.Lookup(name); err == nil {
		return withDistinctArgs(f), nil
	}
	if p, err := findProblem(name); err == nil {
		return ufunc.Func{}, usageErrorf(`%s is a distribution; choose one of its methods, such as %s ("ogive help %[1]s" shows all)`, name, p.methods()[0].Name)
	}
	if formula.IsBuiltin(name) {
		return ufunc.Func{}, usageErrorf(`%s is for formulas, as in ogive eval '%[1]s(...)'; "ogive help eval" describes them`, name)
	}
	if advice := inExcel(name); advice != "" {
		return ufunc.Func{}, usageErrorf("%s is Excel's name; %s", name, advice)
	}
	nearest, likely := catalog.Nearest(name)
	if !likely {
		return ufunc.Func{}, usageErrorf(`unknown function %q; "ogive list" shows all`, name)
	}
	meant, _ := lookup(nearest) // Nearest returns only known names
	return ufunc.Func{}, usageErrorf(`unknown function %q; did you mean %s? It is called as %s; "ogive list" shows all`, name, nearest, formula.Signature(meant))
}

func allFunctions() []ufunc.Func {
	all := ufunc.All()
	for i, f := range all {
		all[i] = withDistinctArgs(f)
	}
	return all
}

func withDistinctArgs(f ufunc.Func) ufunc.Func {
	entry, _ := catalog.Lookup(f.Name)
	for i, arg := range entry.DistinctArgs() {
		f.Args[i].Name = arg.Name
	}
	return f
}

// methods returns those of p's distribution.
func (p problem) methods() []ufunc.Func { return methodsOf(p.names[0]) }

// methodsOf takes the name of a distribution's type.
func methodsOf(distribution string) []ufunc.Func {
	return slices.DeleteFunc(allFunctions(), func(f ufunc.Func) bool {
		receiver, _, isMethod := strings.Cut(f.Name, ".")
		return !isMethod || !sameName(receiver, distribution)
	})
}

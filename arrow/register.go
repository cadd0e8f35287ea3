// Package ogivearrow makes Ogive's functions callable through Apache Arrow's
// compute package, on arrays, chunked arrays and scalars.
//
//	ogivearrow.Register(compute.GetFunctionRegistry())
//	p, err := compute.CallFunction(ctx, "t.sf", nil, t, compute.NewDatum(10))
//
// Arguments may be float64, float32, integers or of the null type, in any mix.
// The result is float32 if all of them are, or if the function is one of the
// float32 ones such as Erf32, and otherwise float64. It is null where any
// argument is. A value outside a function's domain gives NaN, as in package vec.
package ogivearrow

import (
	"slices"
	"strings"
	"sync"

	"github.com/apache/arrow-go/v18/arrow/compute"

	"github.com/ogive-go/ogive/ufunc"
)

// Register adds every function to registry, under its name in package vec
// ("Igam", "StudentsT.Survival") and its names in SciPy ("gammainc", "t.sf").
//
// It replaces nothing, and returns the names that it left to other functions.
// It may be called again, and from many goroutines.
func Register(registry compute.FunctionRegistry) (taken []string) {
	for _, function := range functions() {
		if registry.AddFunction(function, false) {
			continue
		}
		if holder, _ := registry.GetFunction(function.Name()); holder != function {
			taken = append(taken, function.Name())
		}
	}
	return taken
}

// All registries share these, which is how Register knows its own. Each name has
// a function to itself, so that Arrow's errors give the name that was called.
var functions = sync.OnceValue(func() []compute.Function {
	var all []compute.Function
	for _, f := range ufunc.All() {
		for _, name := range names(f) {
			all = append(all, newFunction(name, f))
		}
	}
	return all
})

// names spells out f's names, since Arrow tells cases apart and ufunc does not.
// A method gets no lower-case form beyond its aliases: gamma.cdf would pass for
// SciPy's, whose third argument is a location and not a rate.
func names(f ufunc.Func) []string {
	all := append([]string{f.Name}, f.Aliases...)
	if !strings.Contains(f.Name, ".") {
		all = append(all, strings.ToLower(f.Name))
	}
	slices.Sort(all)
	return slices.Compact(all)
}

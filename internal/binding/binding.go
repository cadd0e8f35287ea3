// Package binding joins each entry of the catalogue to its code in vec and scalar, for
// those who call functions by name: ufunc, the command, the benchmarks and the tests.
package binding

import "github.com/ogive-go/ogive/internal/catalog"

// A Function is an entry that can be called.
type Function struct {
	catalog.Function

	// Vec calls the function of package vec with one slice for each of Args.
	// A float32 function has Vec32 in its place, and no Scalar.
	Vec    func(dst []float64, in ...[]float64) []float64
	Vec32  func(dst, x []float32) []float32
	Scalar func(in ...float64) float64
}

// All returns every function, in the catalogue's order.
func All() (all []Function) {
	for _, entry := range catalog.All() {
		all = append(all, bind(entry))
	}
	return all
}

// Lookup finds a function by its name or one of its aliases, in any case.
func Lookup(name string) (Function, bool) {
	entry, ok := catalog.Lookup(name)
	return bind(entry), ok
}

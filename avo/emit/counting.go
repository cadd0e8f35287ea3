package emit

import (
	"slices"

	"github.com/ogive-go/ogive/avo/golang"
)

// Counting returns the files to lay over those of [Package], so that the generic path
// counts the operations that it runs in asm.Operations.
func Counting(families []Family) (Files, error) {
	w := packageWriter{files: Files{}}
	for _, f := range Plan(families) {
		var one []byte
		for _, p := range f.Parts {
			one = append(one, golang.CountingOne(p)...)
		}
		for _, p := range f.Kernels {
			if !slices.Contains(f.Parts, p) {
				one = append(one, golang.CountingGeneric(p)...)
			}
		}
		for _, p := range f.Plans {
			one = append(one, w.flows.One(p, f.Public[p.Name])...)
		}
		w.source(f.Name+"_one.go", "", one)
	}
	w.source("operations.go", "", []byte(golang.Counters))
	return w.files, w.err
}

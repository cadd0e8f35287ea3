package emit

import (
	"slices"

	"github.com/ogive-go/ogive/avo/flow"
	"github.com/ogive-go/ogive/avo/golang"
	"github.com/ogive-go/ogive/avo/simd"
)

// A Planned family has the kernels and the plans that it is the first to need.
type Planned struct {
	Name    string
	Public  map[string]simd.Kernel // the descriptions of its functions, by their symbols
	Plans   []*flow.Plan
	Parts   []*simd.Program // the kernels of the plans, which need a one-value form
	Kernels []*simd.Program // those that run on slices: most parts, and the functions that are one kernel
}

// OneValueForm returns one of the family's kernels with calls to its subroutines. A function that
// is a single kernel is so quick that a call would show, and has them only in its branches.
func (f Planned) OneValueForm(p *simd.Program) *simd.Program {
	return p.WithCalls(slices.Contains(f.Parts, p))
}

// OneValueForms returns that for each kernel.
func (f Planned) OneValueForms() (forms []*simd.Program) {
	for _, p := range slices.Concat(f.Parts, f.Kernels) {
		forms = append(forms, f.OneValueForm(p))
	}
	return forms
}

// Plan splits every function into kernels and the steps between them.
func Plan(families []Family) []Planned {
	planner := flow.NewPlanner(func(p *simd.Program) string { return string(golang.One(p)) })
	all := make([]Planned, len(families))
	for i, f := range families {
		all[i] = Planned{Name: f.Name, Public: map[string]simd.Kernel{}}
		for _, k := range f.Functions {
			if all[i].Public[k.Symbol("")] = k; planner.Function(k) == nil {
				all[i].Kernels = append(all[i].Kernels, k.Record())
			}
		}
		all[i].Parts, all[i].Plans = planner.Take()
	}
	// A later family may be the first to run a part in blocks.
	for i := range all {
		for _, p := range all[i].Parts {
			if planner.RunsInBlocks(p) {
				all[i].Kernels = append(all[i].Kernels, p)
			}
		}
	}
	return all
}

// Package flow turns the description of a whole function into kernels, and into the code
// that runs between them. That code has two forms with the same bits: [WriteOne] writes
// the one for a single value, and [WriteBlock] the one for a block of elements.
package flow

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// A value is the node that stands for it in the recorded description.
type value = *simd.Node

// A Plan is a function or a routine, as a list of steps.
type Plan struct {
	Name            string
	Inputs, Outputs []string

	// Samples, if not 0, says that the plan gives the terms of a sum with so many. Its
	// last input is the term's number.
	Samples int
	// IsPublic says that the output may be the very same slice as an input.
	IsPublic bool
	// HasBlock says that the block form is needed. The one-value form always is.
	HasBlock bool

	in, results []value // an input that nothing reads is nil
	steps       []*step
	columns     int
}

// A step is a kernel, or one of the constructs of a flow.
type step struct {
	node    *simd.Node    // nil for a kernel
	kernel  *simd.Program // that the step runs
	callee  *Plan         // of a call, a sum or a Seldom
	in, out []value       // for a When or a While, in is what the body reads from outside
	body    []*step
}

func (s *step) is(op simd.Op) bool { return s.node != nil && s.node.Op == op }

func (s *step) variables() []simd.Variable {
	if s.is(simd.OpWhen) || s.is(simd.OpWhile) || s.is(simd.OpSeldom) {
		return s.node.Region.Variables
	}
	return nil
}

// reads lists every value from outside that the step needs.
func (s *step) reads() []value {
	all := slices.Clone(s.in)
	if s.variables() != nil {
		all = append(all, s.node.Args...)
	}
	for _, v := range s.variables() {
		all = append(all, v.Init)
	}
	return all
}

// isColumn tells the values that differ between elements from constants and groupings.
func isColumn(v value) bool {
	return v != nil && v.Op != simd.OpConst && v.Op != simd.OpUndefined && v.Op != simd.OpGroup
}

// A Planner makes the plans of a library's functions. What several of them need, it makes
// once: a routine, a stage, or the same arithmetic between two steps.
type Planner struct {
	identify func(*simd.Program) string

	// What has been made since [Planner.Take], each before its callers.
	kernels []*simd.Program
	plans   []*Plan

	stages   map[*simd.Routine]*simd.Program
	routines map[*simd.Routine]*Plan
	unnamed  map[string]*simd.Program
	inBlocks map[*simd.Program]bool
}

// NewPlanner takes a function whose text is the same for two kernels only if they do the same.
func NewPlanner(identify func(*simd.Program) string) *Planner {
	return &Planner{
		identify: identify, stages: map[*simd.Routine]*simd.Program{}, routines: map[*simd.Routine]*Plan{},
		unnamed: map[string]*simd.Program{}, inBlocks: map[*simd.Program]bool{},
	}
}

// Take returns what has been made since it was last called.
func (pl *Planner) Take() (kernels []*simd.Program, plans []*Plan) {
	kernels, plans, pl.kernels, pl.plans = pl.kernels, pl.plans, nil, nil
	return kernels, plans
}

// Function plans a public function. It returns nil for one that is a single kernel.
func (pl *Planner) Function(k simd.Kernel) *Plan {
	if k.IsOneValue {
		plan := pl.routine(k)
		pl.require(plan.steps, false)
		return plan
	}
	if p, _ := k.RecordFlow(); !slices.ContainsFunc(p.Nodes, func(n *simd.Node) bool { return n.Op.IsFlow() }) {
		return nil
	}
	plan := pl.routine(k)
	plan.IsPublic, plan.HasBlock = true, true
	pl.require(plan.steps, true)
	return plan
}

// RunsInBlocks reports whether any block form so far runs the kernel.
func (pl *Planner) RunsInBlocks(kernel *simd.Program) bool { return pl.inBlocks[kernel] }

// require notes which of the kernels and plans that some steps call must run in blocks.
func (pl *Planner) require(steps []*step, block bool) {
	for _, s := range steps {
		pl.require(s.body, block)
		if s.kernel != nil && block {
			pl.inBlocks[s.kernel] = true
		}
		if p := s.callee; p != nil {
			p.HasBlock = p.HasBlock || s.is(simd.OpSum) || block && !s.is(simd.OpSeldom)
			pl.require(p.steps, p.HasBlock)
		}
	}
}

func (pl *Planner) routine(k simd.Kernel) *Plan {
	p, inputs := k.RecordFlow()
	plan := &Plan{Name: k.Symbol(""), Inputs: k.Inputs, Outputs: k.Outputs, in: inputs, results: p.Results}
	plan.steps = (&splitter{Planner: pl, name: plan.Name}).split(p.Nodes, plan.results)
	pl.plans = append(pl.plans, plan)
	return plan
}

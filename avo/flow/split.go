package flow

import (
	"fmt"
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// A splitter cuts one description into steps.
type splitter struct {
	*Planner
	name  string
	parts int // that have been named after the description
}

func (sp *splitter) newName() string {
	sp.parts++
	return fmt.Sprint(sp.name, "Part", sp.parts)
}

// split goes from the last node to the first, so that it knows what later steps read.
func (sp *splitter) split(nodes []*simd.Node, results []value) (steps []*step) {
	needed := slices.Clone(results)
	for len(nodes) > 0 {
		start := len(nodes) - 1
		var s *step
		if nodes[start].Op.IsFlow() {
			s = sp.construct(nodes[start])
		} else {
			for start > 0 && !nodes[start-1].Op.IsFlow() {
				start--
			}
			s = sp.arithmetic(nodes[start:], needed)
		}
		if len(steps) > 0 && steps[0].is(simd.OpSeldom) {
			if s.kernel == nil || s.out[len(s.out)-1] != steps[0].node.Args[0] {
				panic("flow: in " + sp.name + ", a Seldom's flag does not come from the kernel before it")
			}
			s.kernel.Reports = true
		}
		nodes, steps, needed = nodes[:start], slices.Insert(steps, 0, s), append(needed, s.reads()...)
	}
	return steps
}

// arithmetic makes a kernel of what lies between two constructs.
func (sp *splitter) arithmetic(nodes []*simd.Node, needed []value) *step {
	s := &step{}
	for _, n := range nodes {
		s.out = append(s.out, n.Values()...)
	}
	s.out = slices.DeleteFunc(s.out, func(v value) bool { return !slices.Contains(needed, v) })
	s.kernel, s.in = simd.Extract(nodes, s.out)

	// Interleaving hides the latency of a long chain, and only bloats a short one.
	s.kernel.Interleave = simd.Interleave{AVX512: 3, AVX2: 2, NEON: 3}
	if len(nodes) < 30 {
		s.kernel.Interleave = simd.Interleave{AVX512: 2, AVX2: 2, NEON: 2}
	}
	s.kernel.Name = "unnamed"
	identity := sp.identify(s.kernel)
	if sp.unnamed[identity] == nil {
		s.kernel.Name = sp.newName()
		sp.unnamed[identity], sp.kernels = s.kernel, append(sp.kernels, s.kernel)
	}
	s.kernel = sp.unnamed[identity]
	return s
}

func (sp *splitter) construct(n *simd.Node) *step {
	switch n.Op {
	case simd.OpCall:
		return sp.call(n)
	case simd.OpGroup:
		return &step{node: n, in: n.Args, out: []value{n}}
	}

	s, results, inner := &step{node: n}, []value{n.Region.Again}, []value(nil)
	for _, v := range n.Region.Variables {
		results, inner = append(results, v.Next), append(inner, v.In)
		if v.Out != nil {
			s.out = append(s.out, v.Out)
		}
	}
	s.body = sp.split(n.Region.Body, results)

	var read []value
	for _, inside := range s.body {
		read, inner = append(read, inside.reads()...), append(inner, inside.out...)
	}
	for _, v := range append(read, results...) {
		if isColumn(v) && !slices.Contains(inner, v) && !slices.Contains(s.in, v) {
			s.in = append(s.in, v)
		}
	}
	if n.Op == simd.OpSum || n.Op == simd.OpSeldom {
		sp.outline(s)
	}
	return s
}

// outline makes the body of a sum or of a Seldom a plan of its own. Its last input is the
// variable: the term's number, or the usual value.
func (sp *splitter) outline(s *step) {
	v := s.node.Region.Variables[0]
	s.callee = &Plan{
		Name: sp.newName(), Inputs: simd.Numbered("in", len(s.in)+1), Outputs: []string{"out0"},
		in: append(slices.Clone(s.in), v.In), results: []value{v.Next}, steps: s.body,
	}
	if s.is(simd.OpSum) {
		s.callee.Samples = int(s.node.Imm)
	}
	s.body, sp.plans = nil, append(sp.plans, s.callee)
}

func (sp *splitter) call(n *simd.Node) *step {
	r := n.Routine
	if r.IsStage {
		if sp.stages[r] == nil {
			sp.stages[r] = r.Record()
			sp.kernels = append(sp.kernels, sp.stages[r])
		}
		return &step{kernel: sp.stages[r], in: n.Args, out: n.Results}
	}
	if sp.routines[r] == nil {
		plan := sp.routine(r.Kernel)
		sp.routines[r] = plan
	}
	return &step{node: n, callee: sp.routines[r], in: n.Args, out: n.Results}
}

package simd

import (
	"fmt"
	"slices"
)

// Extract makes a kernel of some consecutive nodes of a flow. It also returns the values
// that they read from outside, which become its inputs.
func Extract(nodes, results []*Node) (p *Program, inputs []*Node) {
	copies := map[*Node]*Node{nil: nil}
	var loads []*Node
	of := func(n *Node) *Node {
		if _, isKnown := copies[n]; !isKnown && n.Op != OpConst {
			if n.Op.MakesMask() || n.Op == OpRow {
				panic("simd: only a Vec can pass from one kernel to another")
			}
			copies[n] = &Node{Op: OpInput, Imm: uint64(len(inputs))}
			inputs, loads = append(inputs, n), append(loads, copies[n])
		}
		if n != nil && n.Op == OpConst {
			return n
		}
		return copies[n]
	}
	define := func(n *Node) *Node {
		if n != nil {
			own := *n
			copies[n] = &own
		}
		return copies[n]
	}
	var clone func(nodes []*Node) []*Node
	clone = func(nodes []*Node) (cloned []*Node) {
		for _, n := range nodes {
			own := define(n)
			own.Args = slices.Clone(n.Args)
			for i, arg := range n.Args {
				own.Args[i] = of(arg)
			}
			if r := n.Region; r != nil {
				own.Region = &Region{}
				for _, v := range r.Variables {
					own.Region.Variables = append(own.Region.Variables, Variable{Init: of(v.Init), In: define(v.In), Out: define(v.Out)})
				}
				own.Region.Body, own.Region.Again = clone(r.Body), of(r.Again)
				for i, v := range r.Variables {
					own.Region.Variables[i].Next = of(v.Next)
				}
			}
			cloned = append(cloned, own)
		}
		return cloned
	}

	p = &Program{Kernel: Kernel{Lane: Float64}}
	body := clone(nodes)
	for _, result := range results {
		p.Results = append(p.Results, of(result))
	}
	p.Nodes, p.Inputs, p.Outputs = sinkInputs(slices.Concat(loads, body)), Numbered("in", len(inputs)), Numbered("out", len(results))
	return p, inputs
}

// Numbered returns the names prefix0, prefix1 and so on.
func Numbered(prefix string, count int) (names []string) {
	for i := range count {
		names = append(names, fmt.Sprint(prefix, i))
	}
	return names
}

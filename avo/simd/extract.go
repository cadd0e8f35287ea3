package simd

import (
	"fmt"
	"slices"
)

// Extract makes a kernel of some consecutive nodes of a flow. It also returns the values
// that they read from outside, which become its inputs.
func Extract(nodes, results []*Node) (p *Program, inputs []*Node) {
	var loads []*Node
	c := &cloner{copies: map[*Node]*Node{}, outside: func(n *Node) *Node {
		if n.Op.MakesMask() || n.Op == OpRow {
			panic("simd: only a Vec can pass from one kernel to another")
		}
		inputs, loads = append(inputs, n), append(loads, &Node{Op: OpInput, Imm: uint64(len(inputs))})
		return loads[len(loads)-1]
	}}
	body := c.nodes(nodes, false)
	p = &Program{Kernel: Kernel{Lane: Float64}, Results: c.all(results)}
	p.Nodes, p.Inputs, p.Outputs = sinkInputs(slices.Concat(loads, body)), Numbered("in", len(inputs)), Numbered("out", len(results))
	c.copyUses()
	return p, inputs
}

// A cloner copies nodes, and makes the copies read each other.
type cloner struct {
	copies  map[*Node]*Node
	outside func(*Node) *Node // stands in for a value that has no copy
	// after, if set, gives nodes to put behind the copy of n.
	after func(n *Node, inBranch bool) []*Node
}

func (c *cloner) of(n *Node) *Node {
	if n == nil || n.Op == OpConst {
		return n
	}
	if c.copies[n] == nil {
		c.copies[n] = c.outside(n)
	}
	return c.copies[n]
}

func (c *cloner) all(nodes []*Node) (copies []*Node) {
	for _, n := range nodes {
		copies = append(copies, c.of(n))
	}
	return copies
}

func (c *cloner) define(n *Node) *Node {
	if n != nil {
		own := *n
		c.copies[n] = &own
	}
	return c.copies[n]
}

func (c *cloner) nodes(nodes []*Node, inBranch bool) (cloned []*Node) {
	for _, n := range nodes {
		own := c.define(n)
		own.Args = c.all(n.Args)
		if r := n.Region; r != nil {
			own.Region = &Region{}
			for _, v := range r.Variables {
				own.Region.Variables = append(own.Region.Variables, Variable{Init: c.of(v.Init), In: c.define(v.In), Out: c.define(v.Out)})
			}
			own.Region.Body, own.Region.Again = c.nodes(r.Body, inBranch || n.Op == OpIf), c.of(r.Again)
			for i, v := range r.Variables {
				own.Region.Variables[i].Next = c.of(v.Next)
			}
		}
		if cloned = append(cloned, own); c.after != nil {
			cloned = append(cloned, c.after(n, inBranch)...)
		}
	}
	return cloned
}

// Numbered returns the names prefix0, prefix1 and so on.
func Numbered(prefix string, count int) (names []string) {
	for i := range count {
		names = append(names, fmt.Sprint(prefix, i))
	}
	return names
}

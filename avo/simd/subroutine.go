package simd

import (
	"fmt"
	"hash/crc32"
	"slices"
)

// Assembly has every formula written out, since that is what lets vectors run in step. A
// one-value form gains nothing by that, and its compiler pays for each copy. So a long formula
// such as the logarithm is recorded in full, with a note on its results of the call that would
// give them. A back end may then take either.

// A Subroutine is a formula that the one-value forms may call.
type Subroutine struct {
	Kernel
	variants map[string]*Routine // by name
}

// A use is one place where a subroutine was recorded.
type use struct {
	routine       *Routine
	args, results []*Node
}

// Call records the formula in place.
func (s *Subroutine) Call(args []Vec) []Vec {
	scope := args[0].r.scopes[len(args[0].r.scopes)-1]
	before := len(scope.body)
	results, u := s.Body(args), &use{routine: s.variant(args)}
	for _, arg := range args {
		if arg.node.Op != OpConst {
			u.args = append(u.args, arg.node)
		}
	}
	for _, result := range results {
		u.results = append(u.results, result.node)
	}
	// A result that was known already keeps the use that it has.
	for _, n := range scope.body[before:] {
		for _, v := range n.Values() {
			if slices.Contains(u.results, v) {
				v.use = u
			}
		}
	}
	return results
}

// variant has the constant arguments built in, since a formula may take a shorter way for those.
func (s *Subroutine) variant(args []Vec) *Routine {
	k, constants := s.Kernel, ""
	k.Inputs = nil
	for i, arg := range args {
		if arg.node.Op == OpConst {
			constants += fmt.Sprintln(i, arg.node.Imm)
		} else {
			k.Inputs = append(k.Inputs, s.Inputs[i])
		}
	}
	if constants != "" {
		k.Name += fmt.Sprintf("With%08X", crc32.ChecksumIEEE([]byte(constants)))
	}
	k.Body = func(in []Vec) []Vec {
		all, like := slices.Clone(args), in[0]
		for i, arg := range args {
			if all[i] = like.Const(Bits(arg.node.Imm)); arg.node.Op != OpConst {
				all[i], in = in[0], in[1:]
			}
		}
		return s.Body(all)
	}
	if s.variants == nil {
		s.variants = map[string]*Routine{}
	}
	if s.variants[k.Name] == nil {
		s.variants[k.Name] = &Routine{Kernel: k}
	}
	return s.variants[k.Name]
}

// Values lists what a node computes: itself, and the variables that its region leaves.
func (n *Node) Values() []*Node {
	values := []*Node{n}
	if n.Region != nil {
		for _, v := range n.Region.Variables {
			if v.Out != nil {
				values = append(values, v.Out)
			}
		}
	}
	return values
}

// copyUses points the uses of the copies at copies too.
func (c *cloner) copyUses() {
	uses := map[*use]*use{}
	for _, own := range c.copies {
		if u := own.use; u != nil {
			if uses[u] == nil {
				uses[u] = &use{u.routine, c.kept(u.args), c.kept(u.results)}
			}
			own.use = uses[u]
		}
	}
}

// kept returns the copies of some values. One that has been pruned counts for nothing, so zero stands in.
func (c *cloner) kept(values []*Node) (copies []*Node) {
	for _, v := range values {
		if c.copies[v] == nil {
			copies = append(copies, &Node{Op: OpConst})
		} else {
			copies = append(copies, c.copies[v])
		}
	}
	return copies
}

// WithCalls returns p with calls in place of its subroutines: all of them, or only those in a branch.
func (p *Program) WithCalls(everywhere bool) *Program {
	c, calls := &cloner{copies: map[*Node]*Node{}}, map[*use]*Node{}
	c.after = func(n *Node, inBranch bool) (added []*Node) {
		for _, v := range n.Values() {
			u := v.use
			if u == nil || len(u.args) == 0 || !everywhere && !inBranch {
				continue
			}
			if calls[u] == nil {
				calls[u] = &Node{Op: OpCall, Routine: u.routine, Args: c.kept(u.args)}
				for range u.results {
					calls[u].Results = append(calls[u].Results, &Node{Op: OpCarried})
				}
				added = append(added, calls[u])
			}
			c.copies[v] = calls[u].Results[slices.Index(u.results, v)]
		}
		return added
	}
	// A call may need an input before the written-out formula did.
	isInput := func(n *Node) bool { return n.Op == OpInput }
	inputs := slices.DeleteFunc(slices.Clone(p.Nodes), func(n *Node) bool { return !isInput(n) })
	nodes := c.nodes(append(inputs, slices.DeleteFunc(slices.Clone(p.Nodes), isInput)...), false)
	results := c.all(p.Results)
	return &Program{Kernel: p.Kernel, Nodes: prune(nodes, results), Results: results}
}

// Subroutines lists those that some programs call, each before its callers.
func Subroutines(programs []*Program) (called []*Program) {
	seen := map[*Routine]bool{}
	var visit func(p *Program)
	visit = func(p *Program) {
		Walk(p.Nodes, func(n *Node) {
			if n.Op == OpCall && !seen[n.Routine] {
				seen[n.Routine] = true
				own := n.Routine.Subroutine()
				visit(own)
				called = append(called, own)
			}
		})
	}
	for _, p := range programs {
		visit(p)
	}
	return called
}

// Subroutine records a routine that [Program.WithCalls] has made a call of.
func (routine *Routine) Subroutine() *Program { return routine.Record().WithCalls(true) }

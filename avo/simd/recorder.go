package simd

import (
	"fmt"
	"math"
)

// A recorder collects the nodes of one kernel.
type recorder struct {
	lane      Lane
	constants map[uint64]*Node
	scopes    []*scope // the kernel, then each open region

	kernelDepth int // is 0 where a flow may be
}

type scope struct {
	body  []*Node
	known map[expression]*Node
}

// An expression identifies a node by what it computes.
type expression struct {
	op    Op
	args  [3]*Node
	imm   uint64
	table *Table
}

func (r *recorder) open() {
	r.scopes = append(r.scopes, &scope{known: map[expression]*Node{}})
}

func (r *recorder) close() []*Node {
	last := r.scopes[len(r.scopes)-1]
	r.scopes = r.scopes[:len(r.scopes)-1]
	return last.body
}

// emit appends n, unless an open scope has computed the same already. Formulas
// may therefore repeat a subexpression at no cost.
func (r *recorder) emit(n *Node) Vec {
	current := r.scopes[len(r.scopes)-1]
	if n.Op.IsFlow() {
		r.endKernel()
	} else if n.Region == nil {
		e := expression{op: n.Op, imm: n.Imm, table: n.Table}
		copy(e.args[:], n.Args)
		for _, s := range r.scopes {
			if same, ok := s.known[e]; ok {
				return Vec{r, same}
			}
		}
		current.known[e] = n
	}
	current.body = append(current.body, n)
	return Vec{r, n}
}

// endKernel forgets what has been computed. Computing it again is cheaper than
// passing it to the next kernel.
func (r *recorder) endKernel() {
	if r.kernelDepth > 0 {
		panic("simd: a kernel can have no flow")
	}
	for _, s := range r.scopes {
		clear(s.known)
	}
}

func (r *recorder) apply(op Op, operands ...Operand) Vec {
	n := &Node{Op: op}
	for _, o := range operands {
		n.Args = append(n.Args, r.node(o))
	}
	if op == OpAdd && r.lane == Float64 && n.Args[0].Op == OpConst && n.Args[1].Op == OpConst {
		// This lets one routine serve for a loop's counter and for an unrolled one.
		return Vec{r, r.node(math.Float64frombits(n.Args[0].Imm) + math.Float64frombits(n.Args[1].Imm))}
	}
	if op == OpXor && n.Args[0].Op == OpConst && n.Args[1].Op == OpConst {
		// The opposite of a constant side needs no kernel.
		return Vec{r, r.node(Bits(n.Args[0].Imm ^ n.Args[1].Imm))}
	}
	return r.emit(n)
}

func (r *recorder) node(o Operand) *Node {
	switch o := o.(type) {
	case Vec:
		return o.node
	case Mask:
		return o.node
	case int:
		return r.node(float64(o))
	case float64:
		return r.node(Bits(r.lane.Pattern(o)))
	case Bits:
		bits := uint64(o) & (math.MaxUint64 >> (64 - r.lane.Bits()))
		if r.constants[bits] == nil {
			r.constants[bits] = &Node{Op: OpConst, Imm: bits}
		}
		return r.constants[bits]
	}
	panic(fmt.Sprintf("simd: a %T is no operand", o))
}

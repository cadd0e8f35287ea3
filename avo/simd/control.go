package simd

// Vars lists the Go variables that a branch or a loop assigns to. Nothing else
// that its body computes may be used after it.
type Vars []*Vec

// If gives vars the values that body assigns to them, in the lanes where m
// holds. Vectors in which it holds nowhere skip the body, which is laid out
// away from the main path: use If for what is costly, and [Mask.Select] for the rest.
func (m Mask) If(vars Vars, body func()) { m.branch(0, vars, body) }

// Rarely is If for what real data hardly ever needs, such as a value near overflow. The main
// loop leaves the body out, and hands such elements to the loop that takes one vector at a time.
func (m Mask) Rarely(vars Vars, body func()) { m.branch(1, vars, body) }

// IsRare reports whether n comes from [Mask.Rarely].
func (n *Node) IsRare() bool { return n.Op == OpIf && n.Imm == 1 }

func (m Mask) branch(isRare uint64, vars Vars, body func()) {
	m.r.region(&Node{Op: OpIf, Args: []*Node{m.node}, Imm: isRare}, vars, func() *Node {
		body()
		return nil
	})
}

// Repeat runs body, which updates vars, until it returns false or has run limit
// times. Each lane keeps the values of its own last turn, however long its
// neighbours go on.
func Repeat(limit int, vars Vars, body func() (again Mask)) {
	vars[0].r.region(&Node{Op: OpRepeat, Imm: uint64(limit)}, vars, func() *Node {
		return body().node
	})
}

func (r *recorder) region(n *Node, vars Vars, body func() (again *Node)) {
	variables := make([]Variable, len(vars))
	for i, v := range vars {
		if v.node == nil {
			*v = Vec{r, &Node{Op: OpUndefined}}
		}
		variables[i] = Variable{Init: v.node, In: &Node{Op: OpCarried}, Out: &Node{Op: OpCarried}}
		v.node = variables[i].In
	}
	depth := r.kernelDepth
	if n.Op.IsFlow() {
		r.endKernel()
	} else {
		r.kernelDepth++
	}
	r.open()
	again := body()
	r.kernelDepth = depth
	for i, v := range vars {
		variables[i].Next = v.node
		v.node = variables[i].Out
	}
	n.Region = &Region{Body: r.close(), Variables: variables, Again: again}
	r.emit(n)
}

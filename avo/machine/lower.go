package machine

import (
	"maps"
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// A lowering translates a program for several vectors at once. They advance in
// step, one operation at a time, so that each hides the latency of the others.
type lowering struct {
	target Target
	copies int
	inputs int
	last   bool // the loop over what the main loop leaves
	depth  int  // of loops

	values map[*simd.Node][]*Value    // one for each copy
	rows   map[*simd.Node][]pickedRow // likewise
	active []*Value                   // the lanes that are in the current region; nil for all

	readOnce map[*simd.Node]bool
	at       int                // counts the operations
	lastRead map[*simd.Node]int // of each input
}

type pickedRow struct {
	address []*Value
	columns map[int]*Value // those loaded so far
}

func lower(t Target, p *simd.Program, copies int, last bool) []*instruction {
	l := &lowering{
		target: t, copies: copies, inputs: len(p.Inputs), last: last,
		values: map[*simd.Node][]*Value{}, rows: map[*simd.Node][]pickedRow{},
		readOnce: p.ReadOnce(), lastRead: map[*simd.Node]int{},
	}
	var b Block
	if last {
		t.StartLast(&b)
	}
	l.nodes(&b, p.Nodes)
	l.reload(&b, p.Results...)
	// Stores come after all loads, because an output may be an input too.
	for i, result := range p.Results {
		if last {
			t.StoreLast(&b, i, l.of(result)[0])
		} else {
			t.Store(&b, i, l.of(result))
		}
	}
	if p.Reports {
		zero := l.each(func(int) *Value { return t.Constant(0) })
		l.test(&b, l.apply(&b, simd.OpLess, 0, zero, l.of(p.Results[len(p.Results)-1])))
		t.Report(&b)
	}
	return b.code
}

func (l *lowering) each(f func(c int) *Value) []*Value {
	values := make([]*Value, l.copies)
	for c := range values {
		values[c] = f(c)
	}
	return values
}

func (l *lowering) of(n *simd.Node) []*Value {
	if n.Op == simd.OpConst {
		return l.each(func(int) *Value { return l.target.Constant(n.Imm) })
	}
	if l.values[n] == nil {
		panic("machine: a value is used outside the branch or loop that computes it")
	}
	return l.values[n]
}

func (l *lowering) apply(b *Block, op simd.Op, imm uint64, args ...[]*Value) []*Value {
	return l.each(func(c int) *Value {
		own := make([]*Value, len(args))
		for i, arg := range args {
			own[i] = arg[c]
		}
		return l.target.Operation(b, op, imm, own...)
	})
}

func (l *lowering) nodes(b *Block, nodes []*simd.Node) {
	if _, accumulates := l.target.(AccumulatingTarget); accumulates {
		nodes = delaySums(nodes)
	}
	for _, n := range nodes {
		l.at++
		l.reload(b, n.Args...)
		if l.fuseComparison(b, n) {
			continue
		}
		switch n.Op {
		case simd.OpInput:
			if l.last {
				l.values[n] = []*Value{l.target.LoadLast(b, int(n.Imm))}
			}
		case simd.OpRow:
			for _, index := range l.of(n.Args[0]) {
				l.rows[n] = append(l.rows[n], pickedRow{l.target.Row(b, n.Table, index), map[int]*Value{}})
			}
		case simd.OpColumn:
			l.values[n] = l.each(func(c int) *Value {
				row, j := l.rows[n.Args[0]][c], int(n.Imm)
				if row.columns[j] == nil {
					maps.Copy(row.columns, l.target.Columns(b, n.Table, row.address, j))
				}
				return row.columns[j]
			})
		case simd.OpIf:
			l.branch(b, n)
		case simd.OpRepeat:
			l.loop(b, n)
		default:
			var args [][]*Value
			for _, arg := range n.Args {
				args = append(args, l.of(arg))
			}
			l.values[n] = l.apply(b, n.Op, n.Imm, args...)
		}
	}
}

// reload loads those of some values that are inputs, unless they were read a short while ago. An input
// that is kept for longer would be spilled, though it is in memory already. A lone one has room.
func (l *lowering) reload(b *Block, values ...*simd.Node) {
	const shortWhile, ampleRegisters = 16, 8
	isCrowded := l.inputs > 1 || l.target.Registers(Vector) < ampleRegisters*l.copies
	for _, n := range values {
		if n.Op != simd.OpInput || l.last {
			continue
		}
		if l.values[n] == nil || isCrowded && l.depth == 0 && l.at-l.lastRead[n] > shortWhile {
			l.values[n] = l.target.Load(b, int(n.Imm), l.copies)
		}
		l.lastRead[n] = l.at
	}
}

// fuseComparison lowers logic on a comparison as one instruction, where the target has such.
func (l *lowering) fuseComparison(b *Block, n *simd.Node) bool {
	target, ok := l.target.(MaskingTarget)
	if !ok || n.Op != simd.OpMaskNot && (n.Op != simd.OpMaskAnd && n.Op != simd.OpMaskAndNot || !target.HasMasking()) {
		return false
	}
	isFusable := func(m *simd.Node) bool { return m.Op.IsComparison() && l.readOnce[m] }
	where, comparison := n.Args[0], n.Args[len(n.Args)-1]
	if n.Op == simd.OpMaskAnd && !isFusable(comparison) {
		where, comparison = comparison, where
	}
	if !isFusable(comparison) {
		return false
	}
	l.values[n] = l.each(func(c int) *Value {
		args := []*Value{l.of(comparison.Args[0])[c], l.of(comparison.Args[1])[c]}
		if n.Op != simd.OpMaskNot {
			args = append(args, l.of(where)[c])
		}
		return target.Compare(b, comparison.Op, n.Op != simd.OpMaskAnd, args...)
	})
	return true
}

// body lowers a region's nodes for the given lanes. The function that it
// returns forgets them again, as they do not exist outside.
func (l *lowering) body(b *Block, r *simd.Region, active []*Value) (leave func()) {
	outer := *l
	l.active, l.values, l.rows = active, maps.Clone(l.values), map[*simd.Node][]pickedRow{}
	for n, rows := range outer.rows {
		for _, row := range rows {
			l.rows[n] = append(l.rows[n], pickedRow{row.address, maps.Clone(row.columns)})
		}
	}
	l.lastRead = maps.Clone(l.lastRead)
	if r.Again == nil && !l.last {
		// A branch loads its own inputs, so that the main path need not keep them.
		maps.DeleteFunc(l.values, func(n *simd.Node, _ []*Value) bool { return n != nil && n.Op == simd.OpInput })
	}
	l.nodes(b, r.Body)
	for _, v := range r.Variables {
		l.reload(b, v.Next)
	}
	return func() { *l = outer }
}

func (l *lowering) test(b *Block, masks []*Value) {
	all := masks[0]
	for _, m := range masks[1:] {
		all = l.target.Operation(b, simd.OpMaskOr, 0, all, m)
	}
	l.target.Test(b, all)
}

func (l *lowering) copiesOf(b *Block, values []*Value) []*Value {
	return l.each(func(c int) *Value { return b.copyOf(values[c]) })
}

// enter gives each variable of a region a location of its own.
func (l *lowering) enter(b *Block, r *simd.Region) {
	for _, v := range r.Variables {
		l.reload(b, v.Init)
		l.values[v.In] = l.copiesOf(b, l.of(v.Init))
	}
}

// carry ends a region's body by updating its variables. Those that are read
// later change in the active lanes only; what the others hold there is unused.
func (l *lowering) carry(b *Block, from *simd.Region, to *region) (outs map[*simd.Node][]*Value) {
	outs = map[*simd.Node][]*Value{}
	for _, v := range from.Variables {
		in, next := l.of(v.In), l.of(v.Next)
		if v.Out != nil {
			next = l.apply(b, simd.OpSelect, 0, l.active, next, in)
		} else {
			next = l.copiesOf(b, next)
		}
		outs[v.Out] = to.carry(in, next)
	}
	return outs
}

func (r *region) carry(in, next []*Value) (out []*Value) {
	for c := range in {
		out = append(out, &Value{Class: in[c].Class})
		r.variables = append(r.variables, variable{in[c], next[c], out[c]})
	}
	return out
}

func (l *lowering) branch(b *Block, n *simd.Node) {
	mask := l.of(n.Args[0])
	if l.active != nil {
		mask = l.apply(b, simd.OpMaskAnd, 0, mask, l.active)
	}
	if n.IsRare() && !l.last {
		// Nothing has been stored yet, so the turn can be dropped.
		l.test(b, mask)
		b.Do(func([]Location) { l.target.JumpIfAny(rareLoop) })
		for _, v := range n.Region.Variables {
			l.reload(b, v.Init)
			l.values[v.Out] = l.of(v.Init)
		}
		return
	}
	l.enter(b, n.Region)
	l.test(b, mask)

	var body Block
	r := &region{branch: func(label, _ string) { l.target.JumpIfAny(label) }}
	leave := l.body(&body, n.Region, mask)
	outs := l.carry(&body, n.Region, r)
	leave()
	maps.Copy(l.values, outs)
	r.body = body.code
	b.code = append(b.code, &instruction{region: r})
}

func (l *lowering) loop(b *Block, n *simd.Node) {
	active := l.active
	if active == nil {
		zero := l.target.Constant(0)
		active = slices.Repeat([]*Value{l.target.Operation(b, simd.OpEqual, 0, zero, zero)}, l.copies)
	}
	active = l.copiesOf(b, active)
	l.enter(b, n.Region)
	for _, inner := range n.Region.Body {
		l.reload(b, inner.Args...)
	}

	var body Block
	depth := l.depth
	r := &region{
		loop:   true,
		start:  func() { l.target.StartCount(depth, int(n.Imm)) },
		branch: func(again, done string) { l.target.Repeat(depth, again, done) },
	}
	l.depth++
	leave := l.body(&body, n.Region, active)
	outs := l.carry(&body, n.Region, r)
	again := l.apply(&body, simd.OpMaskAnd, 0, active, l.of(n.Region.Again))
	r.carry(active, again)
	l.test(&body, again)
	leave()
	l.depth--
	maps.Copy(l.values, outs)
	r.body = body.code
	b.code = append(b.code, &instruction{region: r})
}

package machine

import "github.com/ogive-go/ogive/avo/simd"

// Code is a kernel's instructions, with their registers chosen.
type Code struct {
	Slots      int // that the frame needs
	main, cold []func()
}

const mainLoop, rareLoop = "main", "rare"

// Compile turns a program into two loops. The first takes interleave vectors of
// the given number of lanes in each turn. The second takes what is left, one
// vector or part of one at a time. Only the second has the rare branches. Where
// the first meets one, it drops its turn, and the second takes two turns' worth.
// An interleave of 0 leaves out the first loop.
func Compile(t Target, p *simd.Program, lanes, interleave int) *Code {
	a := &allocator{target: t}
	for c := range classes {
		a.registers[c] = make([]*Value, t.Registers(c))
	}
	if interleave == 0 {
		// The second loop's masks are right only for so many elements at a time.
		a.emit(func() {
			t.Label(rareLoop)
			t.Defer(128)
		})
		a.pass(lower(t, p, 1, true), lanes, 1)
		a.emit(func() { t.Resume(rareLoop) })
		return &Code{Slots: a.frameSlots, main: a.code, cold: a.cold}
	}
	hasRare := false
	simd.Walk(p.Nodes, func(n *simd.Node) { hasRare = hasRare || n.IsRare() })
	ifRare := func(emit func()) {
		if hasRare {
			a.emit(emit)
		}
	}
	ifRare(func() { t.Label(mainLoop) })
	a.pass(lower(t, p, interleave, false), interleave*lanes, interleave*lanes)
	ifRare(func() {
		t.Label(rareLoop)
		t.Defer(2 * interleave * lanes)
	})
	a.pass(lower(t, p, 1, true), lanes, 1)
	ifRare(func() { t.Resume(mainLoop) })
	return &Code{Slots: a.frameSlots, main: a.code, cold: a.cold}
}

// pass runs body on step elements at a time, while at least need remain.
func (a *allocator) pass(body []*instruction, step, need int) {
	skip := a.label("skip")
	code := []*instruction{{region: &region{
		body:   dropUnused(body, map[*Value]bool{}),
		loop:   true,
		start:  func() {},
		branch: func(again, _ string) { a.target.Advance(step, need, again) },
	}}}
	a.branches = nil
	if _, pairs := a.target.(PairingTarget); pairs {
		a.lastHeld = make([]int, len(a.registers[Vector]))
	}
	walk(code, func(in *instruction) {
		for _, v := range in.src {
			v.uses = nil // both passes use the same constants
		}
		if in.region != nil && !in.region.loop {
			a.branches = append(a.branches, in)
		}
	})
	new(numbering).number(code)

	a.emit(func() { a.target.SkipIfFewer(need, skip) })
	a.run(code)
	a.emit(func() { a.target.Label(skip) })
	a.replace(func(*Value) *Value { return nil })
}

// Emit writes the code, calling epilogue where it ends.
func (c *Code) Emit(epilogue func()) {
	for _, emit := range c.main {
		emit()
	}
	epilogue()
	for _, emit := range c.cold {
		emit()
	}
}

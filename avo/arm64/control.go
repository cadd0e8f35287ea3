package arm64

import "strings"

// A place is a label. GNU's are shared by the whole file.
type place struct{ kernel, name string }

func (p place) inGo() string  { return p.name }
func (p place) inGNU() string { return ".L" + p.kernel + "_" + p.name }

func (t *target) place(name string) place { return place{t.program.Name, name} }

func (t *target) Label(name string) {
	t.write(label, "%s:", "%s:", t.place(name))
	t.lookUps = lookUps{}
	if isMain, isBranch := t.isMainBranch[name]; isBranch {
		t.inMainLoop = isMain
	}
}

func (t *target) Jump(label string) { t.write(barrier, "B %s", "b %s", t.place(label)) }

func (t *target) JumpIfAny(label string) {
	t.isMainBranch[label] = t.inMainLoop
	t.jumpOn("cbnz", anyLane, label)
}

func (t *target) jumpOn(op string, r scalar, label string) {
	t.write(barrier, strings.ToUpper(op)+" %s, %s", op+" %s, %s", r, t.place(label))
}

func (t *target) jumpIfUnmarked(column scalar, label string) {
	t.write(barrier, "TBZ $0, %s, %s", "tbz %s, #0, %s", column, t.place(label))
}

// jumpIf compares the position with a limit, which for cmn is negated.
func (t *target) jumpIf(compare, condition string, limit operand, label string) {
	t.write(scalarWork, strings.ToUpper(compare)+" %[2]s, %[1]s", compare+" %s, %s", position, limit)
	t.write(barrier, "B"+strings.ToUpper(condition)+" %s", "b."+condition+" %s", t.place(label))
}

func (t *target) StartCount(depth, limit int) { t.set(t.counters[depth], limit) }

func (t *target) Repeat(depth int, again, done string) {
	counter := t.counters[depth]
	t.jumpOn("cbz", anyLane, done)
	t.calculate("sub", counter, counter, immediate(1))
	t.jumpOn("cbnz", counter, again)
	t.Label(done)
}

func (t *target) bytes(elements int) immediate { return immediate(elements * int(t.program.Lane)) }

func (t *target) SkipIfFewer(n int, label string) { t.jumpIf("cmn", "gt", t.bytes(n), label) }

func (t *target) Advance(n, need int, label string) {
	t.advanceInputs(n / t.lanes)
	t.calculate("add", position, position, t.bytes(n))
	if need == 1 {
		t.jumpIf("cmp", "lt", pause, label)
	} else {
		t.jumpIf("cmn", "le", t.bytes(need), label)
	}
	t.inMainLoop = false
}

func (t *target) Defer(n int) {
	t.inMainLoop = false
	t.calculate("add", pause, position, t.bytes(n))
	t.calculate("and", pause, pause, shifted{pause, -63}) // at most zero
}

func (t *target) Resume(label string) { t.jumpIf("cmp", "lt", immediate(0), label) }

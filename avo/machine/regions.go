package machine

import (
	"fmt"
	"slices"
)

func (a *allocator) label(name string) string {
	a.labels++
	return fmt.Sprint(name, a.labels)
}

// branch lays a body out after the main path. The body puts every value back
// where it found it, so the main path pays nothing for its registers.
func (a *allocator) branch(in *instruction) {
	enter, resume := a.label("branch"), a.label("resume")
	a.emit(func() {
		in.region.branch(enter, "")
		a.target.Label(resume)
	})
	hot := a.code
	a.code = []func(){func() { a.target.Label(enter) }}
	a.body(in)
	a.emit(func() { a.target.Jump(resume) })
	a.code, a.cold = hot, append(a.cold, a.code...)
}

func (a *allocator) loop(in *instruction) {
	again, done := a.label("loop"), a.label("done")
	for c := range classes {
		a.hoist(in, c)
	}
	a.emit(func() {
		in.region.start()
		a.target.Label(again)
	})
	a.body(in)
	a.emit(func() { in.region.branch(again, done) })
}

// hoist fills the registers for a loop: its variables first, and then, as far
// as its body leaves room, the outer values that it reads most often.
func (a *allocator) hoist(in *instruction, c Class) {
	reads := map[*Value]int{}
	var outer, resident []*Value
	for _, inner := range in.region.body {
		for _, v := range inner.src {
			if v.born < in.at && v.Class == c && !inner.stacked {
				if reads[v]++; reads[v] == 1 {
					outer = append(outer, v)
				}
			}
		}
	}
	slices.SortStableFunc(outer, func(v, w *Value) int { return reads[w] - reads[v] })

	const scratch = 2 // for the operands that are not resident
	room := len(a.registers[c]) - scratch
	for _, v := range in.region.variables {
		if v.in.Class == c && len(resident) < room {
			resident = append(resident, v.in)
		}
	}
	resident = append(resident, outer[:max(0, min(len(outer), room-pressure(in, c)))]...)
	for _, v := range a.registers[c] {
		if v != nil && !slices.Contains(resident, v) {
			a.evict(v)
		}
	}
	for _, v := range resident {
		a.load(v, resident)
	}
}

// body allocates a region's body, and ends it in the state in which it began.
func (a *allocator) body(in *instruction) {
	r := in.region
	next, out := map[*Value]*Value{}, map[*Value]*Value{}
	for _, v := range r.variables {
		next[v.in], out[v.next] = v.next, v.out
		if slot := a.slot(v.in); slot >= 0 && a.register(v.in) >= 0 {
			a.slots[slot] = nil // one home is enough to keep up to date
		}
	}
	goal := a.clone()
	goal.replace(func(v *Value) *Value {
		if next[v] != nil || v.lastLive <= r.end {
			return next[v]
		}
		return v
	})

	a.open, a.pinned = append(a.open, in), append(a.pinned, goal)
	a.forget(in.at)
	a.run(r.body)
	a.at = r.end
	a.restore(goal)
	a.open, a.pinned = a.open[:len(a.open)-1], a.pinned[:len(a.pinned)-1]

	a.state = goal
	a.replace(func(v *Value) *Value {
		if out[v] != nil {
			return out[v]
		}
		return v
	})
}

// restore moves every value to where goal has it.
func (a *allocator) restore(goal state) {
	for slot, v := range goal.slots {
		if v != nil && (slot >= len(a.slots) || a.slots[slot] != v) {
			a.load(v, nil)
			a.store(v, slot)
		}
	}
	for c := range classes {
		for r, v := range a.registers[c] {
			if v != nil && goal.register(v) < 0 {
				a.registers[c][r] = nil
			}
		}
		a.permute(a.registers[c], goal.registers[c])
	}
}

// permute makes the registers of one class hold what they should.
func (a *allocator) permute(now, goal []*Value) {
	for !slices.Equal(now, goal) {
		blocked, moved := 0, false
		for r, v := range goal {
			switch {
			case v == nil || now[r] == v:
			case now[r] != nil:
				blocked = r
			default:
				from := a.locate(v)
				a.move(v.Class, Location{Register, r}, from)
				if from.Place == Register {
					now[from.N] = nil
				}
				now[r], moved = v, true
			}
		}
		if !moved { // a cycle: break it through memory
			a.evict(now[blocked])
		}
	}
}

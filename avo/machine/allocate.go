package machine

import (
	"math"
	"slices"
)

// A state says what each register and slot holds. A value may be in both.
type state struct {
	registers [classes][]*Value
	slots     []*Value
}

func (s state) clone() state {
	for c := range s.registers {
		s.registers[c] = slices.Clone(s.registers[c])
	}
	s.slots = slices.Clone(s.slots)
	return s
}

func (s state) register(v *Value) int { return slices.Index(s.registers[v.Class], v) }
func (s state) slot(v *Value) int     { return slices.Index(s.slots, v) }

// locate returns the quickest place to get v from.
func (s state) locate(v *Value) Location {
	if r := s.register(v); r >= 0 {
		return Location{Register, r}
	}
	if v.pooled {
		return Location{Pool, v.offset}
	}
	if s.slot(v) < 0 {
		panic("machine: a live value was lost")
	}
	return Location{Slot, s.slot(v)}
}

// replace maps every value that the state holds; nil frees its place.
func (s state) replace(f func(*Value) *Value) {
	for _, places := range [][]*Value{s.registers[Vector], s.registers[Predicate], s.slots} {
		for i, v := range places {
			if v != nil {
				places[i] = f(v)
			}
		}
	}
}

// An allocator assigns registers in one pass. When they run out, it evicts the
// value whose next use is furthest away.
type allocator struct {
	state
	target   Target
	at       int
	branches []*instruction // all of them
	open     []*instruction // the regions around the current position
	pinned   []state        // for each, the slots that it will need back

	lastHeld []int // for a [PairingTarget], the position up to which each vector register held a value

	code, cold []func()
	frameSlots int
	labels     int
}

func (a *allocator) emit(f func()) { a.code = append(a.code, f) }

func (a *allocator) move(c Class, dst, src Location) {
	a.emit(func() { a.target.Move(c, dst, src) })
}

// nextUse is how far ahead v is read again, on the likely path.
func (a *allocator) nextUse(v *Value) int {
	const far = 1 << 20
	i, _ := slices.BinarySearch(v.uses, a.at+1)
	for _, use := range v.uses[i:] {
		if a.isCold(use) {
			continue
		}
		for _, in := range slices.Backward(a.open) {
			if in.region.loop && use > in.region.end {
				return far + use - a.at
			}
		}
		return use - a.at
	}
	return math.MaxInt
}

// isCold reports whether a later position is in a branch not yet entered.
func (a *allocator) isCold(at int) bool {
	return slices.ContainsFunc(a.branches, func(in *instruction) bool {
		return a.at < in.at && in.at < at && at <= in.region.end
	})
}

// forget frees the places of the values that nothing reads after a position.
func (a *allocator) forget(after int) {
	a.replace(func(v *Value) *Value {
		if v.lastLive <= after {
			return nil
		}
		return v
	})
}

func (a *allocator) inMemory(v *Value) bool { return v.pooled || a.slot(v) >= 0 }

// spill gives v, which is in a register, a slot as well.
func (a *allocator) spill(v *Value) {
	if a.slot(v) >= 0 {
		return
	}
	taken := func(s state, n int) bool { return n < len(s.slots) && s.slots[n] != nil }
	n := 0
	for taken(a.state, n) || slices.ContainsFunc(a.pinned, func(s state) bool { return taken(s, n) }) {
		n++
	}
	a.store(v, n)
}

func (a *allocator) store(v *Value, slot int) {
	for len(a.slots) <= slot {
		a.slots = append(a.slots, nil)
	}
	a.move(v.Class, Location{Slot, slot}, a.locate(v))
	a.slots[slot], a.frameSlots = v, max(a.frameSlots, slot+1)
}

func (a *allocator) evict(v *Value) {
	if !a.inMemory(v) {
		a.spill(v)
	}
	a.registers[v.Class][a.register(v)] = nil
}

// victim is the register that is cheapest to take: a free one if there is any.
func (a *allocator) victim(c Class, keep []*Value) int {
	best, furthest := -1, -1
	for r, v := range a.registers[c] {
		if v == nil {
			return a.longestFree(c, r)
		}
		distance := min(a.nextUse(v), 1<<28)
		if a.inMemory(v) {
			distance *= 2 // evicting it takes no store
		}
		if distance > furthest && !slices.Contains(keep, v) {
			best, furthest = r, distance
		}
	}
	return best
}

func (a *allocator) longestFree(c Class, first int) int {
	best := first
	for r, v := range a.registers[c] {
		if v == nil && a.lastHeld != nil && a.lastHeld[r] < a.lastHeld[best] {
			best = r
		}
	}
	return best
}

func (a *allocator) noteHeld() {
	for r, v := range a.registers[Vector] {
		if v != nil && a.lastHeld != nil {
			a.lastHeld[r] = a.at
		}
	}
}

func (a *allocator) vacate(c Class, keep []*Value) int {
	r := a.victim(c, keep)
	if v := a.registers[c][r]; v != nil {
		a.evict(v)
	}
	return r
}

func (a *allocator) load(v *Value, keep []*Value) {
	if a.register(v) < 0 {
		r := a.vacate(v.Class, keep)
		a.move(v.Class, Location{Register, r}, a.locate(v))
		a.registers[v.Class][r] = v
	}
}

func (a *allocator) run(code []*instruction) {
	for _, in := range code {
		a.at = in.at
		switch {
		case in.region != nil && in.region.loop:
			a.loop(in)
		case in.region != nil:
			a.branch(in)
		case in.stacked:
			a.fromStack(in)
		default:
			a.instruction(in)
		}
		a.noteHeld()
		a.forget(a.at)
	}
}

func (a *allocator) fromStack(in *instruction) {
	v := in.src[0]
	if a.slot(v) < 0 {
		a.load(v, nil)
		a.spill(v)
	}
	if a.register(v) >= 0 {
		a.evict(v)
	}
	src := []Location{{Slot, a.slot(v)}}
	a.emit(func() { in.forms[0].Emit(Location{}, src) })
}

// share loads the operands that could stay in memory but are about to be read
// again, by the other vectors: a CPU has no more load ports than multipliers.
func (a *allocator) share(in *instruction) {
	const soon = 8
	for _, f := range in.forms {
		if f.Memory == None || a.nextUse(in.src[f.Memory]) > soon {
			continue
		}
		v := in.src[f.Memory]
		if other := a.registers[v.Class][a.victim(v.Class, in.src)]; other == nil || a.inMemory(other) && a.nextUse(other) > soon {
			a.load(v, in.src)
		}
	}
}

// overwritable reports whether v's register may take the current result.
func (a *allocator) overwritable(v *Value) bool { return v.lastLive <= a.at && a.register(v) >= 0 }

func (a *allocator) cheapest(in *instruction) Form {
	moves := func(f Form) (n int) {
		for i, v := range in.src {
			if i == f.Tied && !a.overwritable(v) || i != f.Tied && i != f.Memory && a.register(v) < 0 {
				n++
			}
		}
		return n
	}
	return slices.MinFunc(in.forms, func(f, g Form) int { return moves(f) - moves(g) })
}

func (a *allocator) instruction(in *instruction) {
	a.share(in)
	form := a.cheapest(in)
	for i, v := range in.src {
		if i != form.Memory && i != form.Tied {
			a.load(v, in.src)
		}
	}
	src := make([]Location, len(in.src))
	for i, v := range in.src {
		src[i] = a.locate(v)
	}
	var dst Location
	if in.dst != nil {
		c := in.dst.Class
		switch {
		case form.Tied == None:
			dst.N = a.vacateFor(in)
		case a.overwritable(in.src[form.Tied]):
			dst = src[form.Tied]
		default:
			dst.N = a.vacate(c, in.src)
			a.move(c, dst, src[form.Tied])
			src[form.Tied] = dst
		}
		a.registers[c][dst.N] = in.dst
	}
	a.emit(func() { form.Emit(dst, src) })
}

// vacateFor finds a register for a result, which may be that of a source.
func (a *allocator) vacateFor(in *instruction) int {
	for _, v := range in.src {
		if v.Class == in.dst.Class && a.overwritable(v) {
			return a.register(v)
		}
	}
	return a.vacate(in.dst.Class, nil)
}

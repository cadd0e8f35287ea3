package flow

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// The block form works in room, a list of columns that the caller provides. A value is a
// variable that views one of them, an argument or a constant. It has one element if it
// is marked as broadcast, and otherwise as many as the block.

// A home is a column that values may be written to.
type home struct {
	expression string
	index      int // in room, or −1 for a column that the plan was given to fill
	users      int // the values that may view it
}

// memory hands out the columns of room.
type memory struct {
	syntax  Syntax
	inUse   []*home
	columns int // the most that have been needed at once

	// views lists the homes that a value may lie in. If the value may be written over once
	// it is dead, owns has its home.
	views map[value][]*home
	owns  map[value]*home
}

func (m *memory) take() *home {
	i := slices.Index(m.inUse, nil)
	if i < 0 {
		i, m.inUse = len(m.inUse), append(m.inUse, nil)
	}
	m.inUse[i], m.columns = &home{m.syntax.Home(i), i, 1}, max(m.columns, i+1)
	return m.inUse[i]
}

func (m *memory) release(homes ...*home) {
	for _, h := range homes {
		if h.users--; h.users == 0 && h.index >= 0 {
			m.inUse[h.index] = nil
		}
	}
}

func share(homes ...*home) []*home {
	for _, h := range homes {
		h.users++
	}
	return homes
}

// settle gives v a home that has been taken or shared for it.
func (m *memory) settle(v value, h *home) { m.views[v], m.owns[v] = append(m.views[v], h), h }

func (m *memory) forget(v value) {
	m.release(m.views[v]...)
	delete(m.views, v)
	delete(m.owns, v)
}

// lend returns the part of room that a callee may use, which needs so many columns.
func (m *memory) lend(columns int) string {
	first := len(m.inUse)
	for first > 0 && m.inUse[first-1] == nil {
		first--
	}
	m.columns = max(m.columns, first+columns)
	return m.syntax.RoomFrom(first)
}

// A scope is the steps of a plan or of one body, with what is known of their values' lives.
type scope struct {
	steps  []*step
	size   string          // the variable for the number of elements
	last   map[value]int   // the last step to read each
	wished map[value]*home // where a value should be written, to spare a copy
	outer  *step           // whose body this is
}

func newScope(steps []*step, results []value, size string, outer *step) *scope {
	return &scope{steps, size, lastReads(steps, results), map[value]*home{}, outer}
}

// lastRead is −1 for a value that nothing reads.
func (sc *scope) lastRead(v value) int {
	if at, isRead := sc.last[v]; isRead {
		return at
	}
	return -1
}

// wish asks that v be written to h, whose former contents are last read by the given step.
// It reports whether that can be. A When changes a variable where it lies, so the wish
// passes on to the value that the variable starts from.
func (sc *scope) wish(v value, h *home, busyUntil int) bool {
	at := slices.IndexFunc(sc.steps, func(s *step) bool { return slices.Contains(s.out, v) })
	if at < 0 || sc.wished[v] != nil || at < busyUntil || at == busyUntil && !sc.steps[at].worksInPlace() {
		return false
	}
	sc.wished[v] = h
	if s := sc.steps[at]; s.is(simd.OpWhen) {
		for _, variable := range s.variables() {
			if variable.Out == v && sc.lastRead(variable.Init) == at && s.readsOnce(variable.Init) {
				sc.wish(variable.Init, h, busyUntil)
			}
		}
	}
	return true
}

// isWrittenTo reports whether v is sure to lie in h, as the result of a kernel whose wish came true.
func (sc *scope) isWrittenTo(v value, h *home) bool {
	return sc.wished[v] == h && slices.ContainsFunc(sc.steps, func(s *step) bool { return s.kernel != nil && slices.Contains(s.out, v) })
}

// worksInPlace reports whether the step may write over what it reads. One that is cut into
// chunks would lose a broadcast input after the first.
func (s *step) worksInPlace() bool { return s.kernel != nil && s.kernel.Chunk == 0 }

func (s *step) readsOnce(v value) bool {
	return len(slices.DeleteFunc(s.reads(), func(other value) bool { return other != v })) == 1
}

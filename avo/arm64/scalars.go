package arm64

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// A scalar is a general register.
type scalar int

// These have fixed roles.
const (
	scratch, spare scalar = 0, 1
	anyLane               = spare // not zero if the mask tested last holds anywhere
	position       scalar = 2     // in bytes from the end of the range, so it rises to zero
	pause          scalar = 3     // the position at which the second loop stops
	poolBase       scalar = 4
	farPoolBase    scalar = 5
	argumentsOfC   scalar = 6
	stack          scalar = 31
)

// The others are handed out as a kernel needs them. R18 is the platform's, and R27 and R28 are Go's.
var assignable = []scalar{7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, firstSaved, 20, 21, 22, 23, 24, 25, 26}

// firstSaved is the first register that C expects back.
const firstSaved = 19

func (r scalar) inGo() string {
	if r == stack {
		return "RSP"
	}
	return fmt.Sprint("R", int(r))
}

func (r scalar) inGNU() string {
	if r == stack {
		return "sp"
	}
	return fmt.Sprint("x", int(r))
}

// A home is where a number stays from turn to turn: a scalar, or an address once those run out.
type home operand

// scalars says where a kernel keeps its addresses and counts.
type scalars struct {
	taken     int      // of the assignable registers
	counters  []scalar // for each depth of loops
	tableBase scalar
	rowPairs  [][2]scalar // for rows that are loaded in several parts

	cursors []home // for each input, the address of its current element
	strides []home // and the bytes that a turn of the main loop adds, which are 0 if it is broadcast
	ends    []home // for each output, the address after its last element
}

// assignScalars gives registers first to what gains most from them.
func (t *target) assignScalars() {
	p := t.program
	for range loopDepth(p.Nodes) {
		t.counters = append(t.counters, t.take())
	}
	if tables := p.Tables(); p.Lane == simd.Float64 && len(tables) > 0 {
		t.tableBase = t.take()
		if slices.ContainsFunc(tables, isLoadedInParts) {
			for range p.Interleave.NEON {
				t.rowPairs = append(t.rowPairs, [2]scalar{t.take(), t.take()})
			}
		}
	}
	t.cursors = t.homes(len(p.Inputs))
	t.strides = t.homes(len(p.Inputs))
	t.ends = t.homes(len(p.Outputs))
}

func loopDepth(nodes []*simd.Node) (depth int) {
	for _, n := range nodes {
		if n.Op == simd.OpRepeat {
			depth = max(depth, 1+loopDepth(n.Region.Body))
		} else if n.Region != nil {
			depth = max(depth, loopDepth(n.Region.Body))
		}
	}
	return depth
}

func (t *target) take() scalar {
	t.taken++
	return assignable[t.taken-1]
}

func (t *target) homes(n int) (homes []home) {
	for range n {
		if t.taken < len(assignable) {
			homes = append(homes, t.take())
		} else {
			homes = append(homes, address{stack, t.reserve(8, 8)})
		}
	}
	return homes
}

// savedScalars lists whole pairs, which keep the stack aligned.
func (t *target) savedScalars() []scalar {
	first := slices.Index(assignable, firstSaved)
	return assignable[first:][:(max(t.taken-first, 0)+1)&^1]
}

// fetch returns a register with the number that is at home, which is via if it must be loaded.
func (t *target) fetch(h home, via scalar) scalar {
	if r, isRegister := h.(scalar); isRegister {
		return r
	}
	t.loadScalar(via, h)
	return via
}

// assign has compute write a number to the register that it is given, and leaves that at home.
func (t *target) assign(h home, compute func(scalar)) {
	if r, isRegister := h.(scalar); isRegister {
		compute(r)
		return
	}
	compute(spare)
	t.storeScalar(spare, h)
}

func (t *target) loadScalar(r scalar, from operand) {
	t.write(scalarWork, "MOVD %[2]s, %[1]s", "ldr %s, %s", r, from)
}

func (t *target) storeScalar(r scalar, to operand) {
	t.write(scalarWork, "MOVD %s, %s", "str %s, %s", r, to)
}

func (t *target) set(r scalar, value int) {
	t.write(scalarWork, "MOVD $%[2]d, %[1]s", "mov %s, #%d", r, value)
}

type immediate int

func (i immediate) inGo() string  { return fmt.Sprint("$", int(i)) }
func (i immediate) inGNU() string { return fmt.Sprint("#", int(i)) }

// A shifted register is shifted left, or if by is negative, right with its sign.
type shifted struct {
	r  scalar
	by int
}

func (s shifted) inGo() string {
	if s.by < 0 {
		return fmt.Sprintf("%s->%d", s.r.inGo(), -s.by)
	}
	return fmt.Sprintf("%s<<%d", s.r.inGo(), s.by)
}

func (s shifted) inGNU() string {
	if s.by < 0 {
		return fmt.Sprintf("%s, asr #%d", s.r.inGNU(), -s.by)
	}
	return fmt.Sprintf("%s, lsl #%d", s.r.inGNU(), s.by)
}

// calculation is dst = x op y.
func calculation(op string, dst, x scalar, y operand) instruction {
	return spell(scalarWork, strings.ToUpper(op)+" %[3]s, %[2]s, %[1]s", op+" %s, %s, %s", dst, x, y)
}

func (t *target) calculate(op string, dst, x scalar, y operand) {
	t.code = append(t.code, calculation(op, dst, x, y))
}

// pointAt sets r to an address in the frame. An immediate has twelve bits, which may be shifted by twelve.
func (t *target) pointAt(r scalar, offset int) {
	t.calculate("add", r, stack, immediate(offset&0xfff))
	if offset > 0xfff {
		t.calculate("add", r, r, immediate(offset&^0xfff))
	}
}

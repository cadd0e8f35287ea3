package arm64

import (
	"fmt"
	"strings"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// An opcode is a vector instruction with all its register fields zero.
type opcode struct {
	name  string
	bits  uint32
	shape shape
}

// A shape says how an instruction encodes the size of its lanes.
type shape int

const (
	floats   shape = iota // bit 22 is set for 64 bits
	integers              // bit 23 is set, and bit 22 as for floats
	allBytes
	words       // always 32 bits
	narrowing   // as for integers, but of the result's lanes, which are half as wide
	againstZero // as for floats, and the last operand is zero
)

var (
	fneg   = opcode{"fneg", 0x6ea0f800, floats}
	fabs   = opcode{"fabs", 0x4ea0f800, floats}
	fmin   = opcode{"fmin", 0x4ea0f400, floats}
	fmax   = opcode{"fmax", 0x4e20f400, floats}
	fmla   = opcode{"fmla", 0x4e20cc00, floats}
	fmls   = opcode{"fmls", 0x4ea0cc00, floats}
	bsl    = opcode{"bsl", 0x6e601c00, allBytes}
	bit    = opcode{"bit", 0x6ea01c00, allBytes}
	bif    = opcode{"bif", 0x6ee01c00, allBytes}
	and    = opcode{"and", 0x4e201c00, allBytes}
	orr    = opcode{"orr", 0x4ea01c00, allBytes}
	orn    = opcode{"orn", 0x4ee01c00, allBytes}
	addhn  = opcode{"addhn", 0x0e204000, narrowing}
	zip1   = opcode{"zip1", 0x4e003800, integers}
	zip2   = opcode{"zip2", 0x4e007800, integers}
	umin   = opcode{"umin", 0x6ea06c00, words}
	umaxp  = opcode{"umaxp", 0x6ea0a400, words}
	mulInt = opcode{"mul", 0x4ea09c00, words}

	// These take the operation's arguments in order.
	direct = map[simd.Op]opcode{
		simd.OpAdd:        {"fadd", 0x4e20d400, floats},
		simd.OpSub:        {"fsub", 0x4ea0d400, floats},
		simd.OpMul:        {"fmul", 0x6e20dc00, floats},
		simd.OpDiv:        {"fdiv", 0x6e20fc00, floats},
		simd.OpSqrt:       {"fsqrt", 0x6ea1f800, floats},
		simd.OpFloor:      {"frintm", 0x4e219800, floats},
		simd.OpAnd:        and,
		simd.OpOr:         orr,
		simd.OpMaskOr:     orr,
		simd.OpXor:        {"eor", 0x6e201c00, allBytes},
		simd.OpIntAdd:     {"add", 0x4e208400, integers},
		simd.OpIntSub:     {"sub", 0x6e208400, integers},
		simd.OpEqual:      {"fcmeq", 0x4e20e400, floats},
		simd.OpMaskAnd:    and,
		simd.OpMaskAndNot: {"bic", 0x4e601c00, allBytes},
		simd.OpMaskNot:    {"mvn", 0x6e205800, allBytes},
	}
	// These take them swapped.
	swapped = map[simd.Op]opcode{
		simd.OpLess:   {"fcmgt", 0x6ea0e400, floats},
		simd.OpLessEq: {"fcmge", 0x6e20e400, floats},
	}
)

// word writes an instruction on a destination and one or two sources.
func (t *target) word(op opcode, dst machine.Location, src ...machine.Location) {
	bits, arrangement, half := op.bits, "4s", "4h"
	isWide := t.program.Lane == simd.Float64
	if isWide && op.shape != words {
		arrangement, half = "2d", "2s"
	}
	switch {
	case op.shape == allBytes:
		arrangement = "16b"
	case op.shape == narrowing && isWide, op.shape == integers && !isWide:
		bits |= 1 << 23
	case op.shape == integers:
		bits |= 3 << 22
	case op.shape == narrowing, op.shape != words && isWide:
		bits |= 1 << 22
	}
	text := fmt.Sprintf("%s v%d.%s", op.name, dst.N, arrangement)
	if op.shape == narrowing {
		text = fmt.Sprintf("%s v%d.%s", op.name, dst.N, half)
	}
	bits |= uint32(dst.N)
	for i, r := range src {
		bits |= uint32(r.N) << [...]int{5, 16}[i]
		text += fmt.Sprintf(", v%d.%s", r.N, arrangement)
	}
	switch {
	case op.shape == againstZero:
		text += ", #0"
	case op == orr && src[0] == src[1]:
		t.Move(machine.Vector, dst, src[0])
		return
	}
	t.vector(dst, src, "WORD $0x%08[1]x", ".inst 0x%08x // %s", bits, text)
}

// compute appends an instruction that leaves its sources alone.
func (t *target) compute(b *machine.Block, op opcode, src ...*machine.Value) *machine.Value {
	return fresh(b, func(dst machine.Location, at []machine.Location) {
		t.word(op, dst, at...)
	}, src...)
}

func fresh(b *machine.Block, emit func(dst machine.Location, src []machine.Location), src ...*machine.Value) *machine.Value {
	return b.Compute(machine.Vector, src, machine.Form{Tied: machine.None, Memory: machine.None, Emit: emit})
}

// overwriting is the form of op that reads and replaces one source, and names
// two others.
func (t *target) overwriting(op opcode, tied, first, second int) machine.Form {
	return machine.Form{Tied: tied, Memory: machine.None, Emit: func(dst machine.Location, at []machine.Location) {
		t.word(op, dst, at[first], at[second])
	}}
}

func (t *target) Operation(b *machine.Block, op simd.Op, imm uint64, args ...*machine.Value) *machine.Value {
	v := t.shortcut(b, op, args)
	if v == nil {
		v = t.lower(b, op, imm, args)
	}
	t.origins[v] = origin{op, args}
	return v
}

func (t *target) lower(b *machine.Block, op simd.Op, imm uint64, args []*machine.Value) *machine.Value {
	if code, ok := direct[op]; ok {
		return t.compute(b, code, args...)
	}
	if code, ok := swapped[op]; ok {
		return t.compute(b, code, args[1], args[0])
	}
	switch op {
	case simd.OpShiftLeft, simd.OpShiftRight:
		name := map[simd.Op]string{simd.OpShiftLeft: "shl", simd.OpShiftRight: "ushr"}[op]
		return fresh(b, func(dst machine.Location, at []machine.Location) {
			t.vector(dst, at, "V"+strings.ToUpper(name)+" $%[3]d, %[2]s, %[1]s", name+" %s, %s, #%d", t.lanesOf(dst.N), t.lanesOf(at[0].N), imm)
		}, args...)
	case simd.OpMulAdd, simd.OpNegMulAdd:
		code := map[simd.Op]opcode{simd.OpMulAdd: fmla, simd.OpNegMulAdd: fmls}[op]
		return b.Compute(machine.Vector, []*machine.Value{args[0], args[1], t.expendable(b, args[2])}, t.overwriting(code, 2, 0, 1))
	case simd.OpMulSub:
		return t.Operation(b, simd.OpMulAdd, 0, args[0], args[1], t.compute(b, fneg, args[2]))
	case simd.OpSelect:
		return b.Compute(machine.Vector, args, t.overwriting(bsl, 0, 1, 2), t.overwriting(bit, 2, 1, 0), t.overwriting(bif, 1, 2, 0))
	// FMIN and FMAX treat NaN and the zeros in their own way, so compare instead.
	case simd.OpMin:
		return t.Operation(b, simd.OpSelect, 0, t.Operation(b, simd.OpLess, 0, args[0], args[1]), args[0], args[1])
	case simd.OpMax:
		return t.Operation(b, simd.OpSelect, 0, t.Operation(b, simd.OpLess, 0, args[1], args[0]), args[0], args[1])
	}
	panic("arm64: unknown operation")
}

// expendable loads a constant afresh for an instruction that overwrites it. Unlike a copy, that
// takes no vector pipe, and two loads make one pair.
func (t *target) expendable(b *machine.Block, v *machine.Value) *machine.Value {
	bits, isConstant := v.Bits(t.program.Lane)
	if !isConstant {
		return v
	}
	offset := t.constants.Pool.Add(machine.Splat(t.program.Lane, bits, vectorSize))
	return b.Define(machine.Vector, func(dst machine.Location) { t.load(dst.N, address{poolBase, offset}) })
}

// Test narrows the mask to 64 bits. The high halves of a sum of two masks are their union.
func (t *target) Test(b *machine.Block, mask *machine.Value) {
	code, args := umaxp, []*machine.Value{mask, mask}
	if from := t.origins[mask]; from.op == simd.OpMaskOr {
		code, args = addhn, from.args
	}
	b.Do(func(src []machine.Location) {
		t.write(barrier, "FMOVD F%[2]d, %[1]s", "fmov %s, d%d", anyLane, src[0].N)
	}, t.compute(b, code, args...))
}

package arm64

import (
	"fmt"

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
	words // always 32 bits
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
func (t *target) word(op opcode, registers ...machine.Location) {
	bits, arrangement := op.bits, "4s"
	if op.shape == integers {
		bits |= 1 << 23
	}
	switch {
	case op.shape == allBytes:
		arrangement = "16b"
	case op.shape != words && t.program.Lane == simd.Float64:
		bits, arrangement = bits|1<<22, "2d"
	}
	text := op.name
	for i, r := range registers {
		bits |= uint32(r.N) << [...]int{0, 5, 16}[i]
		text += fmt.Sprintf("%s v%d.%s", ","[:min(i, 1)], r.N, arrangement)
	}
	t.line("WORD $0x%08x // %s", bits, text)
}

// compute appends an instruction that leaves its sources alone.
func (t *target) compute(b *machine.Block, op opcode, src ...*machine.Value) *machine.Value {
	return fresh(b, func(dst machine.Location, at []machine.Location) {
		t.word(op, append([]machine.Location{dst}, at...)...)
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

// arrangement is the lanes' suffix in Go's syntax.
func (t *target) arrangement() string {
	if t.program.Lane == simd.Float32 {
		return "S4"
	}
	return "D2"
}

func (t *target) Operation(b *machine.Block, op simd.Op, imm uint64, args ...*machine.Value) *machine.Value {
	if v := t.shortcut(b, op, args); v != nil {
		return v
	}
	if code, ok := direct[op]; ok {
		return t.compute(b, code, args...)
	}
	if code, ok := swapped[op]; ok {
		return t.compute(b, code, args[1], args[0])
	}
	switch op {
	case simd.OpOr, simd.OpMaskOr:
		return fresh(b, func(dst machine.Location, at []machine.Location) {
			t.line("VORR V%d.B16, V%d.B16, V%d.B16", at[1].N, at[0].N, dst.N)
		}, args...)
	case simd.OpShiftLeft, simd.OpShiftRight:
		name := map[simd.Op]string{simd.OpShiftLeft: "VSHL", simd.OpShiftRight: "VUSHR"}[op]
		return fresh(b, func(dst machine.Location, at []machine.Location) {
			t.line("%s $%d, V%d.%s, V%d.%[4]s", name, imm, at[0].N, t.arrangement(), dst.N)
		}, args...)
	case simd.OpMulAdd:
		return b.Compute(machine.Vector, args, t.overwriting(fmla, 2, 0, 1))
	case simd.OpNegMulAdd:
		return b.Compute(machine.Vector, args, t.overwriting(fmls, 2, 0, 1))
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

// shortcut is for the constants that save an instruction or a load. It returns
// nil for the rest.
func (t *target) shortcut(b *machine.Block, op simd.Op, args []*machine.Value) *machine.Value {
	lane := t.program.Lane
	sign := uint64(1) << (lane.Bits() - 1)
	switch op {
	case simd.OpAnd:
		if args[1].Is(lane, sign-1) {
			return t.compute(b, fabs, args[0])
		}
	case simd.OpXor:
		if args[1].Is(lane, sign) {
			return t.compute(b, fneg, args[0])
		}
	case simd.OpMulSub:
		if bits, ok := args[2].Bits(lane); ok {
			return t.Operation(b, simd.OpMulAdd, 0, args[0], args[1], t.Constant(bits^sign))
		}
	case simd.OpMin, simd.OpMax:
		// Against a finite limit other than zero, these agree with the comparison.
		if bits, ok := args[0].Bits(lane); ok && bits&^sign != 0 && lane.IsFinite(bits) {
			return t.compute(b, map[simd.Op]opcode{simd.OpMin: fmin, simd.OpMax: fmax}[op], args...)
		}
	case simd.OpSelect:
		if args[2].Is(lane, 0) {
			return t.compute(b, and, args[1], args[0])
		}
		if args[1].Is(lane, 0) {
			return t.Operation(b, simd.OpMaskAndNot, 0, args[2], args[0])
		}
	}
	return nil
}

func (t *target) Test(b *machine.Block, mask *machine.Value) {
	b.Do(func(src []machine.Location) {
		t.line("VMOV V%d.D[0], %s", src[0].N, anyLane)
	}, t.compute(b, umaxp, mask, mask))
}

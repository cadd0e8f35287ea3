package amd64

import (
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/x86"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// An opcode builds an instruction from its operands, in Go's order.
type opcode func(...operand.Op) (*ir.Instruction, error)

func two(f func(a, b operand.Op) (*ir.Instruction, error)) opcode {
	return func(o ...operand.Op) (*ir.Instruction, error) { return f(o[0], o[1]) }
}

func three(f func(a, b, c operand.Op) (*ir.Instruction, error)) opcode {
	return func(o ...operand.Op) (*ir.Instruction, error) { return f(o[0], o[1], o[2]) }
}

func four(f func(a, b, c, d operand.Op) (*ir.Instruction, error)) opcode {
	return func(o ...operand.Op) (*ir.Instruction, error) { return f(o[0], o[1], o[2], o[3]) }
}

// byLane is an instruction's float64 and float32 opcodes.
type byLane [2]opcode

func (t *target) pick(ops byLane) opcode {
	if t.program.Lane == simd.Float32 {
		return ops[1]
	}
	return ops[0]
}

var (
	broadcastLane = byLane{x86.VBROADCASTSD, x86.VBROADCASTSS}
	moveLanes     = byLane{x86.VMOVUPD, x86.VMOVUPS}

	commutative = map[simd.Op]byLane{
		simd.OpAdd:     {x86.VADDPD, x86.VADDPS},
		simd.OpMul:     {x86.VMULPD, x86.VMULPS},
		simd.OpAnd:     {x86.VANDPD, x86.VANDPS},
		simd.OpOr:      {x86.VORPD, x86.VORPS},
		simd.OpXor:     {x86.VXORPD, x86.VXORPS},
		simd.OpIntAdd:  {x86.VPADDQ, x86.VPADDD},
		simd.OpMaskAnd: {x86.VANDPD, x86.VANDPS},
		simd.OpMaskOr:  {x86.VORPD, x86.VORPS},
	}
	ordered = map[simd.Op]byLane{
		simd.OpSub:    {x86.VSUBPD, x86.VSUBPS},
		simd.OpDiv:    {x86.VDIVPD, x86.VDIVPS},
		simd.OpMin:    {x86.VMINPD, x86.VMINPS},
		simd.OpMax:    {x86.VMAXPD, x86.VMAXPS},
		simd.OpIntSub: {x86.VPSUBQ, x86.VPSUBD},
	}
	shifts = map[simd.Op]byLane{
		simd.OpShiftLeft:  {x86.VPSLLQ, x86.VPSLLD},
		simd.OpShiftRight: {x86.VPSRLQ, x86.VPSRLD},
	}
	// The 132, 213 and 231 forms.
	fused = map[simd.Op][3]byLane{
		simd.OpMulAdd: {
			{x86.VFMADD132PD, x86.VFMADD132PS}, {x86.VFMADD213PD, x86.VFMADD213PS}, {x86.VFMADD231PD, x86.VFMADD231PS},
		},
		simd.OpMulSub: {
			{x86.VFMSUB132PD, x86.VFMSUB132PS}, {x86.VFMSUB213PD, x86.VFMSUB213PS}, {x86.VFMSUB231PD, x86.VFMSUB231PS},
		},
		simd.OpNegMulAdd: {
			{x86.VFNMADD132PD, x86.VFNMADD132PS}, {x86.VFNMADD213PD, x86.VFNMADD213PS}, {x86.VFNMADD231PD, x86.VFNMADD231PS},
		},
	}
	// VCMP's quiet predicates, and their mirror images for swapped operands.
	predicates = map[simd.Op][2]operand.U8{
		simd.OpLess:   {0x11, 0x1e},
		simd.OpLessEq: {0x12, 0x1d},
		simd.OpEqual:  {0x00, 0x00},
	}
	onPredicates = map[simd.Op]byLane{
		simd.OpMaskAnd:    {three(x86.KANDB), three(x86.KANDW)},
		simd.OpMaskOr:     {three(x86.KORB), three(x86.KORW)},
		simd.OpMaskAndNot: {three(x86.KANDNB), three(x86.KANDNW)},
		simd.OpMaskNot:    {two(x86.KNOTB), two(x86.KNOTW)},
	}
)

// An encoding lists an instruction's operands before its destination, in Go's
// order. A number stands for that source.
type encoding struct {
	op           opcode
	operands     []any
	tied, memory int
}

// plain is an encoding that overwrites no source and may have the first that it
// names in memory.
func plain(op opcode, operands ...any) encoding {
	e := encoding{op, operands, machine.None, machine.None}
	for _, o := range operands {
		if i, ok := o.(int); ok {
			e.memory = i
			break
		}
	}
	return e
}

// inRegisters is e with no source in memory.
func (e encoding) inRegisters() encoding {
	e.memory = machine.None
	return e
}

// overwriting is e with its destination in place of a source.
func (e encoding) overwriting(source int) encoding {
	e.tied = source
	return e
}

func (t *target) compute(b *machine.Block, c machine.Class, src []*machine.Value, encodings ...encoding) *machine.Value {
	var forms []machine.Form
	for _, e := range encodings {
		forms = append(forms, machine.Form{Tied: e.tied, Memory: e.memory, Emit: func(dst machine.Location, at []machine.Location) {
			var operands []operand.Op
			for _, o := range e.operands {
				if i, ok := o.(int); ok {
					o = t.operand(src[i].Class, at[i])
				}
				operands = append(operands, o.(operand.Op))
			}
			in, err := e.op(append(operands, t.operand(c, dst))...)
			if err == nil && e.memory != machine.None && t.isBroadcast(at[e.memory]) {
				in.Suffixes = append(in.Suffixes, "BCST")
			}
			t.emit(in, err)
		}})
	}
	return b.Compute(c, src, forms...)
}

func (t *target) maskClass() machine.Class {
	if t.isa == AVX512 {
		return machine.Predicate
	}
	return machine.Vector
}

func (t *target) Operation(b *machine.Block, op simd.Op, imm uint64, args ...*machine.Value) *machine.Value {
	if op.IsComparison() {
		return t.Compare(b, op, false, args...)
	}
	if op == simd.OpMaskNot && t.isa == AVX2 {
		op, args = simd.OpXor, append(args, t.Constant(^uint64(0)))
	}
	if op == simd.OpSelect && t.isa == AVX2 {
		// A blend takes up to three times as long as a logical operation.
		switch mask, yes, no := args[0], args[1], args[2]; {
		case no.Is(t.program.Lane, 0):
			op, args = simd.OpAnd, []*machine.Value{yes, mask}
		case yes.Is(t.program.Lane, 0):
			op, args = simd.OpMaskAndNot, []*machine.Value{no, mask}
		}
	}
	class := machine.Vector
	if op.MakesMask() {
		class = t.maskClass()
	}
	return t.compute(b, class, args, t.encodings(op, imm)...)
}

func (t *target) HasMasking() bool { return t.isa == AVX512 }

func (t *target) Compare(b *machine.Block, op simd.Op, negated bool, args ...*machine.Value) *machine.Value {
	var encodings []encoding
	for swapped, predicate := range predicates[op] {
		if negated {
			predicate ^= 4
		}
		operands := []any{predicate, 1 - swapped, swapped, 2}
		encodings = append(encodings, plain(t.pick(byLane{x86.VCMPPD, x86.VCMPPS}), operands[:1+len(args)]...))
	}
	return t.compute(b, t.maskClass(), args, encodings...)
}

func (t *target) encodings(op simd.Op, imm uint64) []encoding {
	if ops, ok := onPredicates[op]; ok && t.isa == AVX512 {
		if op == simd.OpMaskNot {
			return []encoding{plain(t.pick(ops), 0).inRegisters()}
		}
		return []encoding{plain(t.pick(ops), 0, 1).inRegisters()}
	}
	if ops, ok := commutative[op]; ok {
		return []encoding{plain(t.pick(ops), 1, 0), plain(t.pick(ops), 0, 1)}
	}
	if ops, ok := ordered[op]; ok {
		return []encoding{plain(t.pick(ops), 1, 0)}
	}
	if ops, ok := shifts[op]; ok {
		return []encoding{plain(t.pick(ops), operand.U8(imm), 0).inRegisters()}
	}
	if forms, ok := fused[op]; ok {
		f132, f213, f231 := t.pick(forms[0]), t.pick(forms[1]), t.pick(forms[2])
		return []encoding{
			plain(f213, 2, 1).overwriting(0), plain(f213, 2, 0).overwriting(1),
			plain(f132, 1, 2).overwriting(0), plain(f132, 0, 2).overwriting(1),
			plain(f231, 1, 0).overwriting(2), plain(f231, 0, 1).overwriting(2),
		}
	}
	const roundDownQuietly = operand.U8(9)
	switch {
	case op == simd.OpSqrt:
		return []encoding{plain(t.pick(byLane{x86.VSQRTPD, x86.VSQRTPS}), 0)}
	case op == simd.OpFloor && t.isa == AVX512:
		return []encoding{plain(t.pick(byLane{x86.VRNDSCALEPD, x86.VRNDSCALEPS}), roundDownQuietly, 0)}
	case op == simd.OpFloor:
		return []encoding{plain(t.pick(byLane{three(x86.VROUNDPD), three(x86.VROUNDPS)}), roundDownQuietly, 0)}
	case op == simd.OpMaskAndNot:
		return []encoding{plain(t.pick(byLane{x86.VANDNPD, x86.VANDNPS}), 0, 1)}
	case op == simd.OpSelect && t.isa == AVX512:
		return []encoding{plain(t.pick(byLane{x86.VBLENDMPD, x86.VBLENDMPS}), 1, 2, 0)}
	case op == simd.OpSelect:
		blend := t.pick(byLane{four(x86.VBLENDVPD), four(x86.VBLENDVPS)})
		return []encoding{{op: blend, operands: []any{0, 1, 2}, tied: machine.None, memory: 1}}
	}
	panic("amd64: unknown operation")
}

func (t *target) Test(b *machine.Block, mask *machine.Value) {
	test := byLane{two(x86.VTESTPD), two(x86.VTESTPS)}
	if t.isa == AVX512 {
		test = byLane{two(x86.KORTESTB), two(x86.KORTESTW)}
	}
	b.Do(func(src []machine.Location) {
		m := t.operand(mask.Class, src[0])
		t.emit(t.pick(test)(m, m))
	}, mask)
}

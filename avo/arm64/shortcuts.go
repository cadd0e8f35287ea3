package arm64

import (
	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// An origin is the operation that made a value. If all its readers go back to that
// operation's arguments, it is dropped.
type origin struct {
	op   simd.Op
	args []*machine.Value
}

var (
	// These compare x with zero, and zero with x.
	zeroOnRight = map[simd.Op]opcode{
		simd.OpLess:   {"fcmlt", 0x4ea0e800, againstZero},
		simd.OpLessEq: {"fcmle", 0x6ea0d800, againstZero},
		simd.OpEqual:  {"fcmeq", 0x4ea0d800, againstZero},
	}
	zeroOnLeft = map[simd.Op]opcode{
		simd.OpLess:   {"fcmgt", 0x4ea0c800, againstZero},
		simd.OpLessEq: {"fcmge", 0x6ea0c800, againstZero},
		simd.OpEqual:  zeroOnRight[simd.OpEqual],
	}
	// These compare magnitudes, and take them swapped.
	ofMagnitudes = map[simd.Op]opcode{
		simd.OpLess:   {"facgt", 0x6ea0ec00, floats},
		simd.OpLessEq: {"facge", 0x6e20ec00, floats},
	}
)

// shortcut is for the operands that save an instruction or a load. It returns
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
	case simd.OpLess, simd.OpLessEq, simd.OpEqual:
		return t.shortComparison(b, op, args[0], args[1])
	case simd.OpMaskAnd, simd.OpMaskOr:
		for i, arg := range args {
			if m := t.negated(arg); m != nil {
				return t.compute(b, map[simd.Op]opcode{simd.OpMaskAnd: direct[simd.OpMaskAndNot], simd.OpMaskOr: orn}[op], args[1-i], m)
			}
		}
	case simd.OpSelect:
		if m := t.negated(args[0]); m != nil {
			return t.Operation(b, op, 0, m, args[2], args[1])
		}
		if args[2].Is(lane, 0) {
			return t.compute(b, and, args[1], args[0])
		}
		if args[1].Is(lane, 0) {
			return t.compute(b, direct[simd.OpMaskAndNot], args[2], args[0])
		}
	}
	return nil
}

func (t *target) shortComparison(b *machine.Block, op simd.Op, x, y *machine.Value) *machine.Value {
	switch {
	case y.Is(t.program.Lane, 0):
		return t.compute(b, zeroOnRight[op], x)
	case x.Is(t.program.Lane, 0):
		return t.compute(b, zeroOnLeft[op], y)
	}
	if x, y := t.withMagnitude(x), t.withMagnitude(y); x != nil && y != nil && op != simd.OpEqual {
		return t.compute(b, ofMagnitudes[op], y, x)
	}
	return nil
}

// withMagnitude returns a value whose magnitude is known to be v, or nil.
func (t *target) withMagnitude(v *machine.Value) *machine.Value {
	lane := t.program.Lane
	sign := uint64(1) << (lane.Bits() - 1)
	if bits, isConstant := v.Bits(lane); isConstant && bits&sign == 0 {
		return v
	}
	if from := t.origins[v]; from.op == simd.OpAnd && from.args[1].Is(lane, sign-1) {
		return from.args[0]
	}
	return nil
}

// negated returns the mask that m is the negation of, or nil.
func (t *target) negated(m *machine.Value) *machine.Value {
	if from := t.origins[m]; from.op == simd.OpMaskNot {
		return from.args[0]
	}
	return nil
}

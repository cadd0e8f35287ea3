package amd64

import (
	"fmt"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// The frame holds the allocator's slots, and then for each input: room for a
// turn's worth of copies if it is broadcast, its address, and a mask for the
// position. The mask is zero for a broadcast input, which so stays in place.

func (t *target) inputArea(input int) operand.Mem {
	return t.slot(machine.Location{N: t.slots + input*(t.interleave+1)})
}

func (t *target) inputAddress(input int) operand.Mem {
	return t.inputArea(input).Offset(t.interleave * int(t.isa))
}

func (t *target) inputMask(input int) operand.Mem { return t.inputAddress(input).Offset(8) }

// deferred counts the elements that wait while the rare branches run. It uses a gap after the first mask.
func (t *target) deferred() operand.Mem { return t.inputMask(0).Offset(8) }

// argument returns the parameter for the function's i-th column.
func (t *target) argument(i int) operand.Mem {
	return operand.NewParamAddr(t.program.Slices()[i], simd.SliceOffset(i))
}

func (t *target) prologue() {
	// A frame of 128 bytes or more gets a stack check, which is also where the
	// runtime can stop the goroutine between calls.
	size := int(t.isa)
	frame := t.function.AllocLocal(max(128, t.inputArea(len(t.program.Inputs)).Disp+size))
	t.emit(x86.LEAQ(frame.Offset(size-1), frameBase))
	t.emit(x86.ANDQ(operand.I8(-size), frameBase))

	afterSlices := simd.SliceOffset(len(t.program.Slices()))
	t.emit(x86.MOVQ(operand.NewParamAddr("lo", afterSlices), position))
	t.emit(x86.MOVQ(operand.NewParamAddr("hi", afterSlices+8), remaining))
	t.emit(x86.SUBQ(position, remaining))
	t.readMarks()
	t.emit(x86.IMUL3Q(operand.U8(t.program.Lane), position, position))
	t.emit(x86.LEAQ(operand.NewDataAddr(poolSymbol, 0), poolBase))
	if t.program.Reports {
		t.emit(x86.MOVQ(operand.U32(0), t.report()))
	}
}

// readMarks takes the marks off the columns, and fills in each input's part of the frame.
func (t *target) readMarks() {
	mask, argument, area, left := offsets[0], offsets[1], offsets[2], offsets[3]
	each := func(label string, count int, body func()) {
		t.emit(x86.MOVL(operand.U32(count), left.As32()))
		t.Label(label)
		body()
		t.emit(x86.ADDQ(operand.U8(8), argument))
		t.emit(x86.DECL(left.As32()))
		t.emit(x86.JNE(operand.LabelRef(label)))
	}
	t.emit(x86.LEAQ(t.argument(0), argument))
	t.emit(x86.TESTB(operand.U8(1), operand.Mem{Base: argument}))
	t.emit(x86.JEQ(operand.LabelRef("inputs")))
	t.emit(x86.MOVL(operand.U32(1), remaining.As32()))
	each("output", len(t.program.Outputs), func() { t.emit(x86.DECQ(operand.Mem{Base: argument})) })

	t.Label("inputs")
	t.emit(x86.LEAQ(t.argument(len(t.program.Outputs)), argument))
	t.emit(x86.LEAQ(t.inputArea(0), area))
	each("input", len(t.program.Inputs), func() {
		size, copies := int(t.isa), vector(0, int(t.isa))
		t.emit(x86.MOVQ(operand.Mem{Base: argument}, scratch))
		t.emit(x86.MOVQ(operand.I32(-1), mask))
		t.emit(x86.BTRQ(operand.U8(0), scratch))
		t.emit(x86.JCC(operand.LabelRef("ready")))
		t.emit(t.pick(broadcastLane)(operand.Mem{Base: scratch}, copies))
		t.emit(x86.MOVQ(area, scratch))
		for c := range t.interleave {
			t.emit(x86.VMOVUPS(copies, operand.Mem{Base: area, Disp: c * size}))
		}
		t.emit(x86.XORL(mask.As32(), mask.As32()))
		t.Label("ready")
		t.emit(x86.MOVQ(scratch, operand.Mem{Base: area, Disp: t.interleave * size}))
		t.emit(x86.MOVQ(mask, operand.Mem{Base: area, Disp: t.interleave*size + 8}))
		t.emit(x86.ADDQ(operand.U32((t.interleave+1)*size), area))
	})
}

func (t *target) report() operand.Mem {
	return operand.NewParamAddr("report", t.program.ParameterSize())
}

func (t *target) Report(b *machine.Block) {
	b.Do(func([]machine.Location) {
		t.emit(x86.MOVL(operand.U32(0), scratch.As32())) // which leaves the flags alone
		t.emit(x86.SETNE(scratch.As8()))
		t.emit(x86.ORQ(scratch, t.report()))
	})
}

// here is the current element of the slice that was sought last.
var here = operand.Mem{Base: scratch}

func (t *target) seekInput(b *machine.Block, input int) {
	b.Do(func([]machine.Location) {
		t.emit(x86.MOVQ(t.inputMask(input), scratch))
		t.emit(x86.ANDQ(position, scratch))
		t.emit(x86.ADDQ(t.inputAddress(input), scratch))
	})
}

func (t *target) seekOutput(b *machine.Block, output int) {
	b.Do(func([]machine.Location) {
		t.emit(x86.MOVQ(t.argument(output), scratch))
		t.emit(x86.ADDQ(position, scratch))
	})
}

func (t *target) Load(b *machine.Block, input, vectors int) (values []*machine.Value) {
	t.seekInput(b, input)
	for c := range vectors {
		values = append(values, t.compute(b, machine.Vector, nil, plain(x86.VMOVUPS, here.Offset(c*int(t.isa)))))
	}
	return values
}

func (t *target) Store(b *machine.Block, output int, vectors []*machine.Value) {
	t.seekOutput(b, output)
	for c, v := range vectors {
		b.Do(func(src []machine.Location) { t.emit(x86.VMOVUPS(t.vec(src[0]), here.Offset(c*int(t.isa)))) }, v)
	}
}

// remainingLanes is the AVX-512 mask of the lanes that have an element.
func (t *target) remainingLanes(b *machine.Block) *machine.Value {
	return b.Define(machine.Predicate, func(dst machine.Location) {
		mask := offsets[0]
		t.emit(x86.MOVQ(operand.I32(-1), mask))
		t.emit(x86.BZHIQ(remaining, mask, mask))
		t.emit(x86.KMOVW(mask.As32(), t.operand(machine.Predicate, dst)))
	})
}

// element returns the address of a lane's element, or of the first if the lane
// has none. AVX2 takes the last vector lane by lane like this, because its
// masked moves may fault on a lane that is masked off.
func (t *target) element(lane int) operand.Mem {
	index := offsets[0]
	t.emit(x86.MOVBLZX(t.lastLanes().Offset(lane), index.As32()))
	return here.Idx(index, uint8(t.program.Lane))
}

// lastLanes holds a byte for each lane: its number if it has an element, and otherwise 0.
func (t *target) lastLanes() operand.Mem { return t.deferred().Offset(8) }

func (t *target) StartLast(b *machine.Block) {
	if t.isa == AVX512 {
		return
	}
	b.Do(func([]machine.Location) {
		numbers, kept := offsets[0], offsets[1]
		t.emit(x86.MOVQ(operand.U64(0x0706050403020100), numbers))
		t.emit(x86.CMPQ(remaining, operand.U32(t.lanes)))
		t.emit(x86.JGE(operand.LabelRef("whole")))
		t.emit(x86.MOVQ(remaining, kept))
		t.emit(x86.IMUL3Q(operand.U8(8), remaining, remaining))
		t.emit(x86.MOVQ(operand.I32(-1), scratch))
		t.emit(x86.SHLQ(reg.CL, scratch))
		t.emit(x86.MOVQ(kept, remaining))
		t.emit(x86.NOTQ(scratch))
		t.emit(x86.ANDQ(scratch, numbers))
		t.Label("whole")
		t.emit(x86.MOVQ(numbers, t.lastLanes()))
	})
}

func (t *target) LoadLast(b *machine.Block, input int) *machine.Value {
	t.seekInput(b, input)
	v := t.compute(b, machine.Vector, nil, plain(t.pick(broadcastLane), here))
	if t.isa == AVX512 {
		return t.compute(b, machine.Vector, []*machine.Value{v, t.remainingLanes(b)},
			plain(t.pick(moveLanes), here, 1).inRegisters().overwriting(0))
	}
	blend := t.pick(byLane{four(x86.VBLENDPD), four(x86.VBLENDPS)})
	for lane := 1; lane < t.lanes; lane++ {
		one := b.Define(machine.Vector, func(dst machine.Location) {
			t.emit(t.pick(broadcastLane)(t.element(lane), t.vec(dst)))
		})
		v = t.compute(b, machine.Vector, []*machine.Value{v, one}, plain(blend, operand.U8(1<<lane), 1, 0))
	}
	return v
}

func (t *target) StoreLast(b *machine.Block, output int, v *machine.Value) {
	t.seekOutput(b, output)
	if t.isa == AVX512 {
		b.Do(func(src []machine.Location) {
			t.emit(t.pick(moveLanes)(t.vec(src[0]), t.operand(machine.Predicate, src[1]), here))
		}, v, t.remainingLanes(b))
		return
	}
	b.FromStack(v, func(slot machine.Location) {
		move, value := x86.MOVQ, operand.Op(offsets[0])
		if t.program.Lane == simd.Float32 {
			move, value = x86.MOVL, offsets[0].As32()
		}
		stored := fmt.Sprint("stored", output)
		for lane := range t.lanes {
			if lane > 0 {
				t.SkipIfFewer(lane+1, stored)
			}
			t.emit(move(t.slot(slot).Offset(lane*int(t.program.Lane)), value))
			t.emit(move(value, here.Offset(lane*int(t.program.Lane))))
		}
		t.Label(stored)
	})
}

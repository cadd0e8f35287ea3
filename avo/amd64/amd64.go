// Package amd64 lowers programs to AVX2 and AVX-512 assembly, through avo.
package amd64

import (
	"fmt"

	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// An ISA is an instruction set, as the size of its vectors in bytes.
type ISA int

// The instruction sets.
const (
	AVX2   ISA = 32
	AVX512 ISA = 64
)

func (isa ISA) String() string {
	if isa == AVX512 {
		return "AVX512"
	}
	return "AVX2"
}

// The scalar registers have fixed roles. R14 and R15 are left to the runtime.
var (
	scratch   = reg.RAX
	tableBase = reg.RBX
	remaining = reg.RCX // elements
	frameBase = reg.RDX // aligned to a vector
	poolBase  = reg.RSI
	position  = reg.RDI // in bytes from the start of every slice
	offsets   = [...]reg.GPPhysical{reg.R8, reg.R9, reg.R10, reg.R11}
	counters  = [...]reg.GPPhysical{reg.R12, reg.R13}
)

var poolSymbol = operand.NewStaticSymbol("pool")

func compile(isa ISA, p *simd.Program, pool *machine.ConstantPool) *target {
	t := &target{
		isa: isa, program: p, lanes: int(isa) / int(p.Lane), interleave: p.Interleave.AVX2,
		constants: machine.Constants{Pool: pool}, broadcast: map[int]bool{}, function: ir.NewFunction(p.Symbol(isa.String())),
	}
	if isa == AVX512 {
		t.interleave = p.Interleave.AVX512
	}
	inMainLoop := t.interleave
	t.interleave = max(t.interleave, 1)
	code := machine.Compile(t, p, t.lanes, inMainLoop)
	t.slots = code.Slots
	t.prologue()
	code.Emit(func() {
		t.emit(x86.VZEROUPPER())
		t.emit(x86.RET())
	})
	return t
}

// A target is the [machine.Target] for one kernel.
type target struct {
	isa        ISA
	program    *simd.Program
	lanes      int
	interleave int
	constants  machine.Constants
	broadcast  map[int]bool // the pool's entries that hold one lane only

	function *ir.Function
	slots    int
	table    *simd.Table // that tableBase is known to point at
}

func (t *target) emit(in *ir.Instruction, err error) {
	if err != nil {
		panic(fmt.Sprintf("amd64: %s: %v", t.program.Name, err))
	}
	t.function.AddInstruction(in)
}

func (t *target) Registers(c machine.Class) int {
	switch {
	case t.isa == AVX2 && c == machine.Vector:
		return 16
	case t.isa == AVX2:
		return 0
	case c == machine.Vector:
		return 32
	}
	return 7 // K0 cannot select lanes
}

func (t *target) Constant(bits uint64) *machine.Value {
	if t.isa == AVX2 {
		return t.constants.Value(machine.Splat(t.program.Lane, bits, int(AVX2)))
	}
	entry := machine.Splat(t.program.Lane, bits, int(t.program.Lane))
	t.broadcast[t.constants.Pool.Add(entry)] = true
	return t.constants.Value(entry)
}

// vector returns vector register n at a size in bytes.
func vector(n, size int) reg.Register {
	return vectors[size/32][n]
}

var vectors = func() (all [3][32]reg.Register) {
	for i, spec := range []reg.Spec{reg.S128, reg.S256, reg.S512} {
		for n := range all[i] {
			all[i][n] = reg.Vector.Lookup(reg.Index(n), spec)
		}
	}
	return all
}()

func (t *target) operand(c machine.Class, at machine.Location) operand.Op {
	switch {
	case at.Place == machine.Slot:
		return t.slot(at)
	case at.Place == machine.Pool:
		return operand.Mem{Base: poolBase, Disp: at.N}
	case c == machine.Predicate:
		return reg.Opmask.Lookup(reg.Index(at.N+1), reg.S64)
	}
	return vector(at.N, int(t.isa))
}

func (t *target) vec(at machine.Location) operand.Op { return t.operand(machine.Vector, at) }

func (t *target) slot(at machine.Location) operand.Mem {
	return operand.Mem{Base: frameBase, Disp: at.N * int(t.isa)}
}

func (t *target) isBroadcast(at machine.Location) bool {
	return at.Place == machine.Pool && t.broadcast[at.N]
}

func (t *target) Move(c machine.Class, dst, src machine.Location) {
	from, to := t.operand(c, src), t.operand(c, dst)
	switch {
	case c == machine.Predicate:
		t.emit(x86.KMOVW(from, to))
	case t.isBroadcast(src):
		t.emit(t.pick(broadcastLane)(from, to))
	default:
		t.emit(x86.VMOVUPS(from, to))
	}
}

func (t *target) Label(name string) {
	t.function.AddLabel(ir.Label(name))
	t.table = nil
}

func (t *target) Jump(label string)      { t.emit(x86.JMP(operand.LabelRef(label))) }
func (t *target) JumpIfAny(label string) { t.emit(x86.JNE(operand.LabelRef(label))) }

func (t *target) StartCount(depth, limit int) {
	t.emit(x86.MOVQ(operand.U32(limit), counters[depth]))
}

func (t *target) Repeat(depth int, again, done string) {
	t.emit(x86.JEQ(operand.LabelRef(done)))
	t.emit(x86.DECQ(counters[depth]))
	t.emit(x86.JNE(operand.LabelRef(again)))
	t.Label(done)
}

func (t *target) SkipIfFewer(n int, label string) {
	t.emit(x86.CMPQ(remaining, operand.U32(n)))
	t.emit(x86.JLT(operand.LabelRef(label)))
}

func (t *target) Advance(n, need int, label string) {
	t.emit(x86.ADDQ(operand.U32(n*int(t.program.Lane)), position))
	t.emit(x86.SUBQ(operand.U32(n), remaining))
	t.emit(x86.CMPQ(remaining, operand.U32(need)))
	t.emit(x86.JGE(operand.LabelRef(label)))
}

func (t *target) Defer(n int) {
	t.emit(x86.MOVQ(operand.U32(n), scratch))
	t.emit(x86.CMPQ(remaining, scratch))
	t.emit(x86.CMOVQLT(remaining, scratch))
	t.emit(x86.SUBQ(scratch, remaining))
	t.emit(x86.MOVQ(remaining, t.deferred()))
	t.emit(x86.MOVQ(scratch, remaining))
}

func (t *target) Resume(label string) {
	t.emit(x86.MOVQ(t.deferred(), remaining))
	t.emit(x86.TESTQ(remaining, remaining))
	t.emit(x86.JNE(operand.LabelRef(label)))
}

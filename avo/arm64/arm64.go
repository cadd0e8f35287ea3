// Package arm64 lowers programs to NEON assembly.
//
// Go's assembler knows almost no vector floating-point arithmetic, so those
// instructions are written as words. The C library's kernels.S has their mnemonics.
package arm64

import (
	"bytes"
	"fmt"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

const vectorSize = 16

// The scalar registers have fixed roles. R0 to R3 are scratch.
const (
	tableBase = "R4"
	remaining = "R5" // elements
	frameBase = "R6"
	poolBase  = "R7"
	position  = "R8"  // in bytes from the start of every slice
	anyLane   = "R9"  // not zero if the mask tested last holds anywhere
	deferred  = "R14" // elements that wait while the rare branches run
)

var counters = [...]string{"R10", "R11"}

// Assemble returns the body of a Go assembly file with one function for each program.
func Assemble(programs []*simd.Program) []byte {
	var file bytes.Buffer
	var pool machine.ConstantPool
	file.WriteString("//go:build !purego\n\n#include \"textflag.h\"\n")
	for _, p := range programs {
		body, frame := compile(p, &pool)
		fmt.Fprintf(&file, "\nTEXT ·%s(SB), $%d-%d\n", p.Symbol("Kernel"), frame, p.ArgumentSize())
		for line := range bytes.Lines(body) {
			line, _, _ = bytes.Cut(line[:len(line)-1], []byte(" // "))
			fmt.Fprintf(&file, "%s\n", line)
		}
	}
	pool.WriteGo(&file)
	return file.Bytes()
}

// compile returns a kernel's instructions, and the size of its frame.
func compile(p *simd.Program, pool *machine.ConstantPool) (body []byte, frame int) {
	t := &target{program: p, lanes: vectorSize / int(p.Lane), constants: machine.Constants{Pool: pool}, out: new(bytes.Buffer)}
	code := machine.Compile(t, p, t.lanes, p.Interleave.NEON)
	t.slots = code.Slots
	t.prologue()
	code.Emit(func() { t.line("RET") })
	// A frame of 128 bytes or more gets a stack check, which is also where the runtime can
	// stop the goroutine between calls.
	return t.out.Bytes(), max(128, t.inputArea(len(p.Inputs))+vectorSize)
}

// A target is the [machine.Target] for one kernel.
type target struct {
	program   *simd.Program
	lanes     int
	constants machine.Constants
	slots     int
	out       *bytes.Buffer
	table     *simd.Table // that tableBase is known to point at
}

func (t *target) line(format string, args ...any) {
	fmt.Fprintf(t.out, "\t"+format+"\n", args...)
}

func (t *target) Registers(c machine.Class) int {
	if c == machine.Vector {
		return 32
	}
	return 0
}

func (t *target) Constant(bits uint64) *machine.Value {
	return t.constants.Value(machine.Splat(t.program.Lane, bits, vectorSize))
}

// address is the operand for a byte of a slot or of a constant.
func address(at machine.Location, offset int) string {
	if at.Place == machine.Pool {
		return fmt.Sprintf("%d(%s)", at.N+offset, poolBase)
	}
	return fmt.Sprintf("%d(%s)", at.N*vectorSize+offset, frameBase)
}

func (t *target) Move(_ machine.Class, dst, src machine.Location) {
	switch {
	case dst.Place != machine.Register:
		t.line("FMOVQ F%d, %s", src.N, address(dst, 0))
	case src.Place != machine.Register:
		t.line("FMOVQ %s, F%d", address(src, 0), dst.N)
	default:
		t.line("VMOV V%d.B16, V%d.B16", src.N, dst.N)
	}
}

func (t *target) Label(name string) {
	fmt.Fprintf(t.out, "%s:\n", name)
	t.table = nil
}

func (t *target) Jump(label string)           { t.line("B %s", label) }
func (t *target) JumpIfAny(label string)      { t.line("CBNZ %s, %s", anyLane, label) }
func (t *target) StartCount(depth, limit int) { t.line("MOVD $%d, %s", limit, counters[depth]) }

func (t *target) Repeat(depth int, again, done string) {
	t.line("CBZ %s, %s", anyLane, done)
	t.line("SUB $1, %s", counters[depth])
	t.line("CBNZ %s, %s", counters[depth], again)
	t.Label(done)
}

func (t *target) SkipIfFewer(n int, label string) {
	t.line("CMP $%d, %s", n, remaining)
	t.line("BLT %s", label)
}

func (t *target) Advance(n, need int, label string) {
	t.line("ADD $%d, %s", n*int(t.program.Lane), position)
	t.line("SUB $%d, %s", n, remaining)
	t.line("CMP $%d, %s", need, remaining)
	t.line("BGE %s", label)
}

func (t *target) Defer(n int) {
	t.line("MOVD ZR, %s", deferred)
	t.SkipIfFewer(n, "deferred")
	t.line("ADD %s, %s", remaining, deferred)
	t.line("SUB $%d, %s", n, deferred)
	t.line("MOVD $%d, %s", n, remaining)
	t.Label("deferred")
}

func (t *target) Resume(label string) {
	t.line("MOVD %s, %s", deferred, remaining)
	t.line("CBNZ %s, %s", remaining, label)
}

// Package arm64 lowers programs to NEON assembly.
//
// Go's assembler knows almost no vector floating-point arithmetic, so those
// instructions are written as words. The C library's kernels.S has their mnemonics.
package arm64

import (
	"slices"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

const vectorSize = 16

// A kernel is a program's finished code.
type kernel struct {
	code     []instruction
	pool     [][2]uint64
	poolBase int      // the offset in the pool that the register of that name points at
	frame    int      // in bytes
	saved    []scalar // the registers that it changes and C expects back
}

func compile(p *simd.Program) kernel {
	t := &target{
		program: p, lanes: vectorSize / int(p.Lane), constants: machine.Constants{Pool: new(machine.ConstantPool)},
		origins: map[*machine.Value]origin{}, isMainBranch: map[string]bool{},
	}
	code := machine.Compile(t, p, t.lanes, p.Interleave.NEON)
	t.frame = slotOffset(code.Slots)
	t.assignScalars()
	t.prologue()
	t.inMainLoop = true
	code.Emit(func() { t.code = append(t.code, instruction{kind: exit}) })

	var pool pool
	t.code = pairTransfers(t.code, &pool)
	if pool.resolve(t.code) {
		t.code = slices.Insert(t.code, 0, calculation("add", farPoolBase, poolBase, immediate(farPoolOffset)))
	}
	for i, in := range t.code {
		if in.kind == load || in.kind == store {
			t.code[i] = spellTransfer(in)
		}
	}
	return kernel{
		code: t.code, pool: pool.contents(t.constants.Pool.Words()), poolBase: pool.origin * vectorSize, saved: t.savedScalars(),
		// A frame of 128 bytes or more gets a stack check, which is also where the runtime can
		// stop the goroutine between calls.
		frame: max(128, t.reserve(0, vectorSize)),
	}
}

// A target is the [machine.Target] for one kernel.
type target struct {
	program   *simd.Program
	lanes     int
	constants machine.Constants
	origins   map[*machine.Value]origin
	scalars
	lookUps

	code         []instruction
	frame        int             // the bytes reserved so far
	inMainLoop   bool            // or in one of its branches
	isMainBranch map[string]bool // for each label that JumpIfAny has named
}

func (t *target) Registers(c machine.Class) int {
	if c == machine.Vector {
		return 32
	}
	return 0
}

func (t *target) PairsTransfers()   {}
func (t *target) OverwritesAddend() {}

func (t *target) Constant(bits uint64) *machine.Value {
	return t.constants.Value(machine.Splat(t.program.Lane, bits, vectorSize))
}

// The frame holds Go's link register, the allocator's slots, and then what reserve hands out.
func slotOffset(slot int) int { return (1 + slot) * vectorSize }

func (t *target) reserve(size, alignment int) (offset int) {
	offset = (t.frame + alignment - 1) / alignment * alignment
	t.frame = offset + size
	return offset
}

func addressOf(at machine.Location) address {
	if at.Place == machine.Pool {
		return address{poolBase, at.N}
	}
	return address{stack, slotOffset(at.N)}
}

func (t *target) Move(_ machine.Class, dst, src machine.Location) {
	switch {
	case dst.Place != machine.Register:
		t.store(src.N, addressOf(dst))
	case src.Place != machine.Register:
		t.load(dst.N, addressOf(src))
	default:
		t.vector(dst, []machine.Location{src}, "VMOV V%[2]d.B16, V%[1]d.B16", "mov v%d.16b, v%d.16b", dst.N, src.N)
	}
}

package arm64

import (
	"fmt"
	"math/bits"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// The frame holds the allocator's slots, and then for each input: room for a
// turn's worth of copies if it is broadcast, its address, and a mask for the
// position. The mask is zero for a broadcast input, which so stays in place.

func (t *target) inputArea(input int) int {
	return (t.slots + input*(t.program.Interleave.NEON+1)) * vectorSize
}

func (t *target) inputAddress(input int) int { return t.inputArea(input+1) - vectorSize }

// argument returns the parameter for the function's i-th column.
func (t *target) argument(i int) string {
	return fmt.Sprintf("%s+%d(FP)", t.program.Slices()[i], simd.SliceOffset(i))
}

func (t *target) prologue() {
	// The link register is at the foot of the frame, so the aligned part starts one vector up.
	p := t.program
	afterSlices := simd.SliceOffset(len(p.Slices()))
	t.line("ADD $%d, RSP, %s", vectorSize, frameBase)

	for i, name := range p.Inputs {
		t.line("MOVD %s, R0", t.argument(len(p.Outputs)+i))
		t.line("MOVD $-1, R1")
		t.line("TBZ $0, R0, %sReady", name)
		t.line("SUB $1, R0")
		t.line("VLD1R (R0), [V0.%s]", t.arrangement())
		t.line("ADD $%d, %s, R0", t.inputArea(i), frameBase)
		for c := range p.Interleave.NEON {
			t.line("FMOVQ F0, %d(R0)", c*vectorSize)
		}
		t.line("MOVD ZR, R1")
		t.Label(name + "Ready")
		t.line("MOVD R0, %d(%s)", t.inputAddress(i), frameBase)
		t.line("MOVD R1, %d(%s)", t.inputAddress(i)+8, frameBase)
	}
	t.line("MOVD lo+%d(FP), %s", afterSlices, position)
	t.line("MOVD hi+%d(FP), %s", afterSlices+8, remaining)
	t.line("SUB %s, %s", position, remaining)
	t.line("MOVD %s, R0", t.argument(0))
	t.line("TBZ $0, R0, unmarked")
	t.line("MOVD $1, %s", remaining)
	for i := range p.Outputs {
		t.line("MOVD %s, R0", t.argument(i))
		t.line("SUB $1, R0")
		t.line("MOVD R0, %s", t.argument(i))
	}
	t.Label("unmarked")
	t.line("LSL $%d, %s", bits.TrailingZeros(uint(p.Lane)), position)
	t.line("MOVD $pool<>(SB), %s", poolBase)
	if p.Reports {
		t.line("MOVD ZR, %s", t.report())
	}
}

func (t *target) report() string { return fmt.Sprintf("report+%d(FP)", t.program.ParameterSize()) }

func (t *target) Report(b *machine.Block) {
	b.Do(func([]machine.Location) {
		t.line("MOVD %s, R0", t.report())
		t.line("ORR %s, R0", anyLane)
		t.line("MOVD R0, %s", t.report())
	})
}

// seekInput and seekOutput point R0 at a slice's current element.

func (t *target) seekInput(b *machine.Block, input int) {
	b.Do(func([]machine.Location) {
		t.line("MOVD %d(%s), R0", t.inputAddress(input), frameBase)
		t.line("MOVD %d(%s), R1", t.inputAddress(input)+8, frameBase)
		t.line("AND %s, R1", position)
		t.line("ADD R1, R0")
	})
}

func (t *target) seekOutput(b *machine.Block, output int) {
	b.Do(func([]machine.Location) {
		t.line("MOVD %s, R0", t.argument(output))
		t.line("ADD %s, R0", position)
	})
}

func (t *target) Load(b *machine.Block, input, vectors int) (values []*machine.Value) {
	t.seekInput(b, input)
	for c := range vectors {
		values = append(values, b.Define(machine.Vector, func(dst machine.Location) {
			t.line("FMOVQ %d(R0), F%d", c*vectorSize, dst.N)
		}))
	}
	return values
}

func (t *target) Store(b *machine.Block, output int, vectors []*machine.Value) {
	t.seekOutput(b, output)
	for c, v := range vectors {
		b.Do(func(src []machine.Location) { t.line("FMOVQ F%d, %d(R0)", src[0].N, c*vectorSize) }, v)
	}
}

// eachLater runs access on the lanes after the first that have an element, with
// R0 pointing at it.
func (t *target) eachLater(register int, done string, access func(lane string)) {
	for lane := 1; lane < t.lanes; lane++ {
		t.SkipIfFewer(lane+1, done)
		t.line("ADD $%d, R0", t.program.Lane)
		access(t.lane(register, lane))
	}
	t.Label(done)
}

func (t *target) lane(register, lane int) string {
	return fmt.Sprintf("V%d.%s[%d]", register, t.arrangement()[:1], lane)
}

func (t *target) StartLast(*machine.Block) {}

func (t *target) LoadLast(b *machine.Block, input int) *machine.Value {
	t.seekInput(b, input)
	return b.Define(machine.Vector, func(dst machine.Location) {
		t.line("VLD1R (R0), [V%d.%s]", dst.N, t.arrangement())
		t.eachLater(dst.N, fmt.Sprint("loaded", input), func(lane string) { t.line("VLD1 (R0), %s", lane) })
	})
}

func (t *target) StoreLast(b *machine.Block, output int, v *machine.Value) {
	t.seekOutput(b, output)
	b.Do(func(src []machine.Location) {
		store := func(lane string) { t.line("VST1 %s, (R0)", lane) }
		store(t.lane(src[0].N, 0))
		t.eachLater(src[0].N, fmt.Sprint("stored", output), store)
	}, v)
}

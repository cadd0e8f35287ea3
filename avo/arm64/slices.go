package arm64

import (
	"fmt"
	"math/bits"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// column returns the parameter for the function's i-th column.
func (t *target) column(i int) argument { return argument{t.program.Slices()[i], simd.SliceOffset(i)} }

func (t *target) report() argument { return argument{"report", t.program.ParameterSize()} }

func log2(n int) int { return bits.TrailingZeros(uint(n)) }

func (t *target) prologue() {
	p := t.program
	afterSlices := simd.SliceOffset(len(p.Slices()))
	t.loadScalar(position, argument{"lo", afterSlices})
	t.calculate("lsl", position, position, immediate(log2(int(p.Lane))))
	for i := range p.Inputs {
		t.startInput(i)
	}

	const end, mark = scratch, spare
	t.loadScalar(end, argument{"hi", afterSlices + 8})
	t.calculate("lsl", end, end, immediate(log2(int(p.Lane))))
	t.loadScalar(mark, t.column(0))
	t.jumpIfUnmarked(mark, "unmarked")
	t.calculate("add", end, position, t.bytes(1))
	t.Label("unmarked")
	t.calculate("sub", position, position, end)
	t.calculate("and", mark, mark, immediate(1))
	t.calculate("sub", end, end, mark)
	for i := range p.Outputs {
		t.assign(t.ends[i], func(r scalar) {
			t.loadScalar(r, t.column(i))
			t.calculate("add", r, r, end)
		})
	}
	t.set(pause, 0)
	if p.Reports {
		t.storeScalar(pause, t.report())
	}
}

// startInput sets an input's cursor and stride. If it is broadcast, the cursor stays at a turn's
// worth of copies in the frame.
func (t *target) startInput(i int) {
	p := t.program
	ready, turn := p.Inputs[i]+"Ready", p.Interleave.NEON*vectorSize
	t.loadScalar(scratch, t.column(len(p.Outputs)+i))
	t.assign(t.cursors[i], func(r scalar) { t.calculate("add", r, scratch, position) })
	t.assign(t.strides[i], func(r scalar) { t.set(r, turn) })
	t.jumpIfUnmarked(scratch, ready)

	t.calculate("sub", scratch, scratch, immediate(1))
	t.loadToAllLanes(0, scratch)
	t.assign(t.cursors[i], func(r scalar) {
		t.pointAt(r, t.reserve(turn, vectorSize))
		for offset := 0; offset < turn; offset += vectorSize {
			t.store(0, address{r, offset})
		}
	})
	t.assign(t.strides[i], func(r scalar) { t.set(r, 0) })
	t.Label(ready)
}

// advanceInputs moves the cursors on by a turn of the main loop, or by one vector.
func (t *target) advanceInputs(vectors int) {
	interleave := t.program.Interleave.NEON
	for i, cursor := range t.cursors {
		stride := t.fetch(t.strides[i], scratch)
		var step operand = stride
		if vectors < interleave {
			// The lowest bit of a stride is a power of two times one vector.
			t.calculate("and", scratch, stride, immediate(vectorSize<<log2(interleave)))
			step = shifted{scratch, -log2(interleave)}
		}
		t.assign(cursor, func(r scalar) { t.calculate("add", r, t.fetch(cursor, r), step) })
	}
}

func (t *target) Report(b *machine.Block) {
	b.Do(func([]machine.Location) {
		t.assign(t.report(), func(r scalar) { t.calculate("orr", r, anyLane, t.fetch(t.report(), scratch)) })
	})
}

// seekOutput points scratch at an output's current element.
func (t *target) seekOutput(output int) {
	t.calculate("add", scratch, t.fetch(t.ends[output], scratch), position)
}

func (t *target) Load(b *machine.Block, input, vectors int) (values []*machine.Value) {
	var cursor scalar
	b.Do(func([]machine.Location) { cursor = t.fetch(t.cursors[input], scratch) })
	for c := range vectors {
		values = append(values, b.Define(machine.Vector, func(dst machine.Location) {
			t.load(dst.N, address{cursor, c * vectorSize})
		}))
	}
	return values
}

func (t *target) Store(b *machine.Block, output int, vectors []*machine.Value) {
	b.Do(func([]machine.Location) { t.seekOutput(output) })
	for c, v := range vectors {
		b.Do(func(src []machine.Location) { t.store(src[0].N, address{scratch, c * vectorSize}) }, v)
	}
}

// A lanes is a whole vector register, as lanes of the kernel's size.
type lanes struct {
	vector int
	size   simd.Lane
}

func (l lanes) inGo() string {
	return fmt.Sprintf("V%d.%s", l.vector, map[simd.Lane]string{simd.Float32: "S4", simd.Float64: "D2"}[l.size])
}

func (l lanes) inGNU() string {
	return fmt.Sprintf("v%d.%s", l.vector, map[simd.Lane]string{simd.Float32: "4s", simd.Float64: "2d"}[l.size])
}

// A lane is one of those.
type lane struct {
	lanes
	index int
}

func (l lane) inGo() string {
	return fmt.Sprintf("V%d.%c[%d]", l.vector, "SD"[l.size/simd.Float64], l.index)
}

func (l lane) inGNU() string {
	return fmt.Sprintf("{v%d.%c}[%d]", l.vector, "sd"[l.size/simd.Float64], l.index)
}

func (t *target) lanesOf(vector int) lanes { return lanes{vector, t.program.Lane} }

func (t *target) loadToAllLanes(vector int, from scalar) {
	t.write(barrier, "VLD1R (%[2]s), [%[1]s]", "ld1r {%s}, [%s]", t.lanesOf(vector), from)
}

// eachLater runs access on the lanes after the first that have an element, with
// scratch pointing at it.
func (t *target) eachLater(first scalar, done string, access func(index int)) {
	for index, previous := 1, first; index < t.lanes; index, previous = index+1, scratch {
		t.SkipIfFewer(index+1, done)
		t.calculate("add", scratch, previous, t.bytes(1))
		access(index)
	}
	t.Label(done)
}

func (t *target) StartLast(*machine.Block) {}

func (t *target) LoadLast(b *machine.Block, input int) *machine.Value {
	return b.Define(machine.Vector, func(dst machine.Location) {
		cursor := t.fetch(t.cursors[input], scratch)
		t.loadToAllLanes(dst.N, cursor)
		t.eachLater(cursor, fmt.Sprint("loaded", input), func(index int) {
			t.write(barrier, "VLD1 (%[2]s), %[1]s", "ld1 %s, [%s]", lane{t.lanesOf(dst.N), index}, scratch)
		})
	})
}

func (t *target) StoreLast(b *machine.Block, output int, v *machine.Value) {
	b.Do(func(src []machine.Location) {
		storeLane := func(index int) {
			t.write(barrier, "VST1 %s, (%s)", "st1 %s, [%s]", lane{t.lanesOf(src[0].N), index}, scratch)
		}
		t.seekOutput(output)
		storeLane(0)
		t.eachLater(scratch, fmt.Sprint("stored", output), storeLane)
	}, v)
}

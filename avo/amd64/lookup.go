package amd64

import (
	"bytes"
	"maps"
	"math/bits"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/x86"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// Gather instructions fetch one value at a time. A float64 look-up is several
// times faster if it loads a piece of each lane's row and transposes the pieces.

func (t *target) Row(b *machine.Block, table *simd.Table, index *machine.Value) []*machine.Value {
	if t.program.Lane == simd.Float32 || table.IsSmall() && t.isa == AVX512 {
		return []*machine.Value{index}
	}
	confine := opcode(x86.VPMINUD)
	if table.IsSmall() {
		confine = x86.VANDPD
	}
	row := t.compute(b, machine.Vector, []*machine.Value{index, t.lastRow(b, table)}, plain(confine, 1, 0))
	offset := t.Operation(b, simd.OpShiftLeft, uint64(bits.TrailingZeros(8*uint(table.Columns()))), row)
	b.FromStack(offset, nil)
	return []*machine.Value{offset}
}

func (t *target) lastRow(b *machine.Block, table *simd.Table) *machine.Value {
	if !table.IsGiven() {
		return t.constants.Value(machine.Splat(simd.Float64, uint64(len(table.Rows)-1), int(t.isa)))
	}
	_, last := t.program.TableOffsets(table)
	return t.compute(b, machine.Vector, nil, plain(x86.VPBROADCASTQ, operand.NewParamAddr(table.Name+"Last", last)))
}

// seekTable points tableBase at the first row.
func (t *target) seekTable(table *simd.Table) {
	switch {
	case t.table == table:
	case table.IsGiven():
		rows, _ := t.program.TableOffsets(table)
		t.emit(x86.MOVQ(operand.NewParamAddr(table.Name, rows), tableBase))
	default:
		t.emit(x86.LEAQ(operand.NewDataAddr(operand.Symbol{Name: "·" + table.Name}, 0), tableBase))
	}
	t.table = table
}

func (t *target) Columns(b *machine.Block, table *simd.Table, row []*machine.Value, j int) map[int]*machine.Value {
	if t.program.Lane == simd.Float32 {
		// AVX-512 reads a fourth bit of the index, so it gets the column twice.
		column := t.constants.Value(bytes.Repeat(machine.Column(simd.Float32, table, j), int(t.isa/AVX2)))
		return map[int]*machine.Value{j: t.compute(b, machine.Vector, []*machine.Value{column, row[0]}, plain(x86.VPERMPS, 0, 1))}
	}
	if table.IsSmall() && t.isa == AVX512 {
		column := machine.Column(simd.Float64, table, j)
		src := []*machine.Value{row[0], t.constants.Value(column[:AVX512]), t.constants.Value(column[AVX512:])}
		return map[int]*machine.Value{j: t.compute(b, machine.Vector, src,
			plain(x86.VPERMI2PD, 2, 1).overwriting(0), plain(x86.VPERMT2PD, 2, 0).overwriting(1))}
	}
	b.Do(func([]machine.Location) { t.seekTable(table) })
	switch {
	case table.Columns() == 2:
		return t.twoColumns(b, row[0], 0)
	case t.isa == AVX512:
		return t.fourColumns(b, row[0], j&^3)
	}
	columns := t.twoColumns(b, row[0], j&^1)
	maps.Copy(columns, t.twoColumns(b, nil, j&^1^2))
	return columns
}

// pieces loads size bytes from the rows of every other lane, starting with the
// lanes first and first+1, and lays them side by side in two vectors. A nil
// offset stands for the four that the last call left in scalar registers.
func (t *target) pieces(b *machine.Block, offset *machine.Value, column, size, first int) (even, odd *machine.Value) {
	insert := map[ISA]opcode{AVX2: four(x86.VINSERTF128), AVX512: x86.VINSERTF64X2}[t.isa]
	if size == 32 {
		insert = x86.VINSERTF64X4
	}
	var both [2]*machine.Value
	for i := range 2 * int(t.isa) / size {
		scalar := offsets[i%len(offsets)]
		if offset != nil {
			b.FromStack(offset, func(slot machine.Location) {
				t.emit(x86.MOVL(t.slot(slot).Offset(8*(first+i)), scalar.As32()))
			})
		}
		piece := operand.Mem{Base: tableBase, Index: scalar, Scale: 1, Disp: 8 * column}
		if i < 2 {
			both[i] = b.Define(machine.Vector, func(dst machine.Location) { t.emit(x86.VMOVUPD(piece, vector(dst.N, size))) })
		} else {
			both[i%2] = t.compute(b, machine.Vector, []*machine.Value{both[i%2]}, plain(insert, operand.U8(i/2), piece, 0).inRegisters())
		}
	}
	return both[0], both[1]
}

func (t *target) unpack(b *machine.Block, even, odd *machine.Value) (low, high *machine.Value) {
	src := []*machine.Value{even, odd}
	return t.compute(b, machine.Vector, src, plain(x86.VUNPCKLPD, 1, 0)), t.compute(b, machine.Vector, src, plain(x86.VUNPCKHPD, 1, 0))
}

func (t *target) twoColumns(b *machine.Block, offset *machine.Value, j int) map[int]*machine.Value {
	even, odd := t.pieces(b, offset, j, 16, 0)
	low, high := t.unpack(b, even, odd)
	return map[int]*machine.Value{j: low, j + 1: high}
}

func (t *target) fourColumns(b *machine.Block, offset *machine.Value, j int) map[int]*machine.Value {
	// For each half of the lanes: columns j and j+2, and columns j+1 and j+3.
	var halves [2][]*machine.Value
	for _, first := range []int{0, 4} {
		even, odd := t.pieces(b, offset, j, 32, first)
		low, high := t.unpack(b, even, odd)
		halves[0], halves[1] = append(halves[0], low), append(halves[1], high)
	}
	const evenQuarters, oddQuarters = operand.U8(0x88), operand.U8(0xdd)
	columns := map[int]*machine.Value{}
	for i, src := range halves {
		columns[j+i] = t.compute(b, machine.Vector, src, plain(x86.VSHUFF64X2, evenQuarters, 1, 0))
		columns[j+i+2] = t.compute(b, machine.Vector, src, plain(x86.VSHUFF64X2, oddQuarters, 1, 0))
	}
	return columns
}

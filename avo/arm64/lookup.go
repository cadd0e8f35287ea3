package arm64

import (
	"math/bits"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

func (t *target) Row(b *machine.Block, table *simd.Table, index *machine.Value) []*machine.Value {
	if t.program.Lane == simd.Float32 {
		// A column takes two registers. Row i is bytes 4i to 4i+3 of the first,
		// and with bit 4 flipped, of the second.
		row := t.compute(b, and, index, t.Constant(simd.Float32Rows-1))
		first := t.Operation(b, simd.OpIntAdd, 0, t.compute(b, mulInt, row, t.Constant(0x04040404)), t.Constant(0x03020100))
		return []*machine.Value{first, t.Operation(b, simd.OpXor, 0, first, t.Constant(0x10101010))}
	}
	confine := umin
	if table.IsSmall() {
		confine = and
	}
	row := t.compute(b, confine, index, t.lastRow(b, table))
	offset := t.Operation(b, simd.OpShiftLeft, uint64(bits.TrailingZeros(8*uint(table.Columns()))), row)
	b.FromStack(offset, nil)
	return []*machine.Value{offset}
}

func (t *target) lastRow(b *machine.Block, table *simd.Table) *machine.Value {
	if !table.IsGiven() {
		return t.Constant(uint64(len(table.Rows) - 1))
	}
	_, last := t.program.TableOffsets(table)
	return b.Define(machine.Vector, func(dst machine.Location) {
		t.line("MOVD %sLast+%d(FP), R0", table.Name, last)
		t.line("VDUP R0, V%d.D2", dst.N)
	})
}

// seekTable points tableBase at the first row.
func (t *target) seekTable(table *simd.Table) {
	switch {
	case t.table == table:
	case table.IsGiven():
		rows, _ := t.program.TableOffsets(table)
		t.line("MOVD %s+%d(FP), %s", table.Name, rows, tableBase)
	default:
		t.line("MOVD $·%s(SB), %s", table.Name, tableBase)
	}
	t.table = table
}

func (t *target) Columns(b *machine.Block, table *simd.Table, row []*machine.Value, j int) map[int]*machine.Value {
	if t.program.Lane == simd.Float32 {
		return map[int]*machine.Value{j: t.permute(b, machine.Column(simd.Float32, table, j), row)}
	}
	b.FromStack(row[0], func(slot machine.Location) {
		t.seekTable(table)
		t.line("MOVD %s, R0", address(slot, 0))
		t.line("MOVD %s, R1", address(slot, 8))
		t.line("ADD %s, R0", tableBase)
		t.line("ADD %s, R1", tableBase)
	})
	columns := map[int]*machine.Value{}
	for j, end := j&^3, min(j|3, table.Columns()); j < end; j += 2 {
		first := b.Define(machine.Vector, func(dst machine.Location) { t.line("FMOVQ %d(R0), F%d", 8*j, dst.N) })
		second := b.Define(machine.Vector, func(dst machine.Location) { t.line("FMOVQ %d(R1), F%d", 8*j, dst.N) })
		columns[j], columns[j+1] = t.compute(b, zip1, first, second), t.compute(b, zip2, first, second)
	}
	return columns
}

// permute picks from each half of a column. VTBL gives zero for a byte that is
// out of its range, so the two results can be merged.
func (t *target) permute(b *machine.Block, column []byte, row []*machine.Value) *machine.Value {
	var halves []*machine.Value
	for i, selector := range row {
		halves = append(halves, fresh(b, func(dst machine.Location, at []machine.Location) {
			t.line("VTBL V%d.B16, [V%d.B16], V%d.B16", at[0].N, at[1].N, dst.N)
		}, selector, t.constants.Value(column[i*vectorSize:][:vectorSize])))
	}
	return t.Operation(b, simd.OpOr, 0, halves...)
}

package arm64

import (
	"slices"

	"github.com/ogive-go/ogive/avo/machine"
	"github.com/ogive-go/ogive/avo/simd"
)

// partColumns is how many columns are loaded together: a pair of vectors from each lane's row.
const partColumns = 4

func isLoadedInParts(table *simd.Table) bool { return table.Columns() > partColumns }

// lookUps is what the scalar registers are known to point at. A label ends that knowledge.
type lookUps struct {
	table *simd.Table      // of tableBase
	rows  []*machine.Value // those put in rowPairs, which take turns
}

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
	// A store takes one turn of a vector pipe, and moving each lane to a scalar would take two.
	b.FromStack(row, nil)
	return []*machine.Value{row}
}

func (t *target) lastRow(b *machine.Block, table *simd.Table) *machine.Value {
	if !table.IsGiven() {
		return t.Constant(uint64(len(table.Rows) - 1))
	}
	_, last := t.program.TableOffsets(table)
	return b.Define(machine.Vector, func(dst machine.Location) {
		t.loadScalar(scratch, argument{table.Name + "Last", last})
		t.write(barrier, "VDUP %[2]s, %[1]s", "dup %s, %s", t.lanesOf(dst.N), scratch)
	})
}

// seekTable points tableBase at the first row.
func (t *target) seekTable(table *simd.Table) {
	switch {
	case t.table == table:
	case table.IsGiven():
		rows, _ := t.program.TableOffsets(table)
		t.loadScalar(t.tableBase, argument{table.Name, rows})
	default:
		t.write(scalarWork, "MOVD $·%[2]s(SB), %[1]s", "adrp %s, %s\n\tadd %[1]s, %[1]s, :lo12:%[2]s", t.tableBase, table.Name)
	}
	t.table = table
}

// seekRows returns registers that point at each lane's row, whose numbers are in a slot.
func (t *target) seekRows(table *simd.Table, row *machine.Value, slot address) [2]scalar {
	pair := [2]scalar{scratch, spare}
	if isLoadedInParts(table) {
		if i := slices.Index(t.rows, row); i >= max(0, len(t.rows)-len(t.rowPairs)) {
			return t.rowPairs[i%len(t.rowPairs)]
		}
		pair, t.rows = t.rowPairs[len(t.rows)%len(t.rowPairs)], append(t.rows, row)
	}
	t.seekTable(table)
	if slot.offset < pairReach/2 { // scalars are half as wide
		t.write(scalarWork, "LDP %[3]s, (%[1]s, %[2]s)", "ldp %s, %s, %s", pair[0], pair[1], slot)
	} else {
		t.loadScalar(pair[0], slot)
		t.loadScalar(pair[1], address{stack, slot.offset + 8})
	}
	for _, r := range pair {
		t.calculate("add", r, t.tableBase, shifted{r, log2(8 * table.Columns())})
	}
	return pair
}

func (t *target) Columns(b *machine.Block, table *simd.Table, row []*machine.Value, j int) map[int]*machine.Value {
	if t.program.Lane == simd.Float32 {
		return map[int]*machine.Value{j: t.permute(b, machine.Column(simd.Float32, table, j), row)}
	}
	var addresses [2]scalar
	b.FromStack(row[0], func(slot machine.Location) { addresses = t.seekRows(table, row[0], addressOf(slot)) })
	first := j / partColumns * partColumns
	var pieces [2][]*machine.Value // of each lane's row, two columns each
	for lane := range pieces {
		for j := first; j < min(first+partColumns, table.Columns()); j += 2 {
			pieces[lane] = append(pieces[lane], b.Define(machine.Vector, func(dst machine.Location) {
				t.load(dst.N, address{addresses[lane], 8 * j})
			}))
		}
	}
	columns := map[int]*machine.Value{}
	for i := range pieces[0] {
		columns[first+2*i] = t.compute(b, zip1, pieces[0][i], pieces[1][i])
		columns[first+2*i+1] = t.compute(b, zip2, pieces[0][i], pieces[1][i])
	}
	return columns
}

// permute picks from each half of a column. VTBL gives zero for a byte that is
// out of its range, so the two results can be merged.
func (t *target) permute(b *machine.Block, column []byte, row []*machine.Value) *machine.Value {
	var halves []*machine.Value
	for i, selector := range row {
		halves = append(halves, fresh(b, func(dst machine.Location, at []machine.Location) {
			t.vector(dst, at, "VTBL V%[3]d.B16, [V%[2]d.B16], V%[1]d.B16", "tbl v%d.16b, {v%d.16b}, v%d.16b", dst.N, at[1].N, at[0].N)
		}, selector, t.constants.Value(column[i*vectorSize:][:vectorSize])))
	}
	return t.Operation(b, simd.OpOr, 0, halves...)
}

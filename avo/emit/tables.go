package emit

import (
	"fmt"
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// A FixedTable is a table of constants, with the type of its entries.
type FixedTable struct {
	*simd.Table
	Lane simd.Lane
}

// FixedTables lists those that the programs read.
func FixedTables(programs []*simd.Program) (tables []FixedTable) {
	for _, p := range programs {
		for _, t := range p.Tables() {
			if fixed := (FixedTable{t, p.Lane}); !t.IsGiven() && !slices.Contains(tables, fixed) {
				tables = append(tables, fixed)
			}
		}
	}
	return tables
}

// tables writes each table once, for all paths and builds to share. It writes bit patterns,
// which the compiler reads four times as fast as decimal fractions.
func (w *packageWriter) tables(programs []*simd.Program) {
	var literals []byte
	for _, t := range FixedTables(programs) {
		literals = fmt.Appendf(literals, "\nvar %s = [%d][%d]uint%d{\n", t.Name, len(t.Rows), t.Columns(), t.Lane.Bits())
		for _, row := range t.Rows {
			literals = append(literals, '{')
			for _, value := range row {
				literals = fmt.Appendf(literals, "%#x,", t.Lane.Pattern(value))
			}
			literals = append(literals, "},\n"...)
		}
		literals = append(literals, "}\n"...)
	}
	w.source("tables.go", "", literals)
}

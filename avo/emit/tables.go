package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ogive-go/ogive/avo/machine"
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

// tables writes each table for all paths to share. Where there is an assembler, that holds
// the data, since it reads them ten times as fast as the compiler.
func (w *packageWriter) tables(programs []*simd.Program) {
	var declared, literals []byte
	data := []byte(header + "//go:build " + withAssembly + "\n\n#include \"textflag.h\"\n")
	for _, t := range FixedTables(programs) {
		kind, rowSize := fmt.Sprintf("[%d][%d]%s", len(t.Rows), t.Columns(), t.Lane.GoType()), t.Columns()*int(t.Lane)
		declared, literals = fmt.Appendf(declared, "var %s %s\n", t.Name, kind), fmt.Appendf(literals, "\nvar %s = %s{\n", t.Name, kind)
		for i, row := range t.Rows {
			literals = fmt.Appendf(literals, "{%s},\n", strings.ReplaceAll(strings.Trim(fmt.Sprint(row), "[]"), " ", ", "))
			escaped := strings.ReplaceAll(fmt.Sprintf(" % x", machine.Bytes(t.Lane, row)), " ", `\x`)
			data = fmt.Appendf(data, "DATA ·%s+%d(SB)/%d, $\"%s\"\n", t.Name, i*rowSize, rowSize, escaped)
		}
		literals, data = append(literals, "}\n"...), fmt.Appendf(data, "GLOBL ·%s(SB), RODATA|NOPTR, $%d\n\n", t.Name, len(t.Rows)*rowSize)
	}
	w.files["tables.s"] = data
	w.source("tables.go", withAssembly, declared)
	w.source("tables_plain.go", withoutAssembly, literals)
}

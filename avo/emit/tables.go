package emit

import (
	"encoding/binary"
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

// tables writes each table for all paths to share. The assembler reads one much faster than the
// compiler does, so only a build without assembly has literals. Those are bit patterns, which
// are quicker to read than decimal fractions.
func (w *packageWriter) tables(programs []*simd.Program) {
	var declared, literals []byte
	data := fmt.Appendf(nil, "%s//go:build %s\n\n#include \"textflag.h\"\n", header, withAssembly)
	for _, t := range FixedTables(programs) {
		kind, size := fmt.Sprintf("[%d][%d]uint%d", len(t.Rows), t.Columns(), t.Lane.Bits()), int(t.Lane)
		declared = fmt.Appendf(declared, "\nvar %s %s\n", t.Name, kind)
		literals = fmt.Appendf(literals, "\nvar %s = %s{\n", t.Name, kind)
		var memory []byte
		for _, row := range t.Rows {
			literals = append(literals, '{')
			for _, value := range row {
				literals = fmt.Appendf(literals, "%#x,", t.Lane.Pattern(value))
				memory = binary.LittleEndian.AppendUint64(memory, t.Lane.Pattern(value))[:len(memory)+size]
			}
			literals = append(literals, "},\n"...)
		}
		literals, data = append(literals, "}\n"...), appendData(data, t.Name, memory)
	}
	w.source("tables.go", withAssembly, declared)
	w.source("tables_plain.go", withoutAssembly, literals)
	w.files["tables.s"] = data
}

// appendData defines a variable's bytes in assembly.
func appendData(text []byte, name string, memory []byte) []byte {
	const line = 64
	text = fmt.Appendf(text, "\nGLOBL ·%s(SB), RODATA|NOPTR, $%d\n", name, len(memory))
	for offset := 0; offset < len(memory); offset += line {
		part := memory[offset:min(offset+line, len(memory))]
		text = fmt.Appendf(text, "DATA ·%s+%d(SB)/%d, $\"", name, offset, len(part))
		for _, b := range part {
			text = fmt.Appendf(text, `\x%02x`, b)
		}
		text = append(text, "\"\n"...)
	}
	return text
}

package simd

import (
	"fmt"
	"slices"
	"strings"
)

// Symbol is the name of the kernel's function for one back end.
func (k Kernel) Symbol(backEnd string) string {
	return strings.ToLower(k.Name[:1]) + k.Name[1:] + backEnd
}

// Slices names the arguments of that function: outputs, then inputs.
func (k Kernel) Slices() []string { return slices.Concat(k.Outputs, k.Inputs) }

// Parameters declares those arguments in Go, the range of elements to work on, and
// each given table with the number of its last row.
func (p *Program) Parameters() string {
	text := strings.Join(p.Slices(), ", ") + " []" + p.Lane.GoType() + ", lo, hi int"
	for _, t := range p.GivenTables() {
		text += fmt.Sprintf(", %s [][%d]float64, %[1]sLast int", t.Name, t.Columns())
	}
	return text
}

// Result declares the function's result, which is not 0 if there is something to report.
func (k Kernel) Result() string {
	if k.Reports {
		return " (report uint64)"
	}
	return ""
}

// The sizes in bytes of what Parameters declares.
const sliceSize, wordSize = 24, 8

// SliceOffset is where the i-th of [Kernel.Slices] starts among the parameters. The
// range follows the last.
func SliceOffset(i int) int { return i * sliceSize }

// TableOffsets says where a given table and the number of its last row are among the parameters.
func (p *Program) TableOffsets(t *Table) (rows, last int) {
	rows = p.tablesOffset() + slices.Index(p.GivenTables(), t)*(sliceSize+wordSize)
	return rows, rows + sliceSize
}

// ParameterSize is the size of all parameters. The result follows them.
func (p *Program) ParameterSize() int {
	return p.tablesOffset() + len(p.GivenTables())*(sliceSize+wordSize)
}

func (p *Program) tablesOffset() int { return SliceOffset(len(p.Slices())) + 2*wordSize }

// Tables lists the tables that the program reads.
func (p *Program) Tables() (tables []*Table) {
	Walk(p.Nodes, func(n *Node) {
		if n.Op == OpRow && !slices.Contains(tables, n.Table) {
			tables = append(tables, n.Table)
		}
	})
	return tables
}

// GivenTables lists those that are arguments.
func (p *Program) GivenTables() []*Table {
	return slices.DeleteFunc(p.Tables(), func(t *Table) bool { return !t.IsGiven() })
}

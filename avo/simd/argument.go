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

// Parameters declares, in Go, the parameters of the kernel's assembly: a column for each of
// those, the range of elements to work on, the active path, and each given table with the
// number of its last row. A column is an address, which is 1 too large for a broadcast input.
// If the outputs have that mark, the kernel takes only one element.
func (p *Program) Parameters() string {
	text := strings.Join(p.Slices(), ", ") + " column, lo, hi, path int"
	for _, t := range p.GivenTables() {
		text += fmt.Sprintf(", %s *[%d]float64, %[1]sLast int", t.Name, t.Columns())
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

// wordSize is the size in bytes of each parameter.
const wordSize = 8

// SliceOffset is where the i-th of [Kernel.Slices] starts among the parameters. The
// range follows the last.
func SliceOffset(i int) int { return i * wordSize }

// TableOffsets says where a given table and the number of its last row are among the parameters.
func (p *Program) TableOffsets(t *Table) (rows, last int) {
	rows = p.tablesOffset() + slices.Index(p.GivenTables(), t)*2*wordSize
	return rows, rows + wordSize
}

// ParameterSize is the size of all parameters. The result follows them.
func (p *Program) ParameterSize() int {
	return p.tablesOffset() + len(p.GivenTables())*2*wordSize
}

func (p *Program) tablesOffset() int { return SliceOffset(len(p.Slices())) + 3*wordSize }

// PathOffset is where the path is among the parameters.
func (p *Program) PathOffset() int { return p.tablesOffset() - wordSize }

// ArgumentSize is the size of the parameters and the result.
func (p *Program) ArgumentSize() int {
	if p.Reports {
		return p.ParameterSize() + wordSize
	}
	return p.ParameterSize()
}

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

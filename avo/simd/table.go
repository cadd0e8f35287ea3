package simd

import "fmt"

// Float32Rows is the number of rows in a float32 table. So few fit in a
// register, where a look-up is one permutation.
const Float32Rows = 8

// SmallRows is the number of rows in a small float64 table, whose columns fit in
// two AVX-512 registers.
const SmallRows = 16

// A Table holds rows of constants, from which each lane picks its own.
//
// A float64 table has any number of rows, and 2, 4, 8 or 16 columns. Its
// look-ups load from memory, and cost about two multiplications a column.
type Table struct {
	Name string
	Rows [][]float64

	givenColumns int
}

// GivenTable returns a float64 table that is built at run time. A kernel that reads
// it takes its rows as a further argument.
func GivenTable(name string, columns int) *Table { return &Table{Name: name, givenColumns: columns} }

// IsGiven reports whether t comes from [GivenTable].
func (t *Table) IsGiven() bool { return t.givenColumns > 0 }

// Columns is the length of each row.
func (t *Table) Columns() int {
	if t.IsGiven() {
		return t.givenColumns
	}
	return len(t.Rows[0])
}

// IsSmall reports whether a float64 table has SmallRows rows.
func (t *Table) IsSmall() bool { return len(t.Rows) == SmallRows }

// A Row is the row of a table that each lane has picked.
type Row struct{ v Vec }

// Row picks by the bit pattern of index, and never leaves the table. A float64
// kernel takes the low 32 bits, or the last row if they point past it; in a
// small table it takes the low 4 bits. A float32 kernel takes the low 3.
func (t *Table) Row(index Vec) Row {
	fits := len(t.Rows) == Float32Rows
	if index.Lane() == Float64 {
		c := t.Columns()
		fits = c == 2 || c == 4 || c == 8 || c == 16
	}
	if !fits {
		panic(fmt.Sprintf("simd: table %s is %d by %d", t.Name, len(t.Rows), t.Columns()))
	}
	return Row{index.r.emit(&Node{Op: OpRow, Args: []*Node{index.node}, Table: t})}
}

// Columns is the length of the row.
func (r Row) Columns() int { return r.v.node.Table.Columns() }

// Column is the row's j-th value. Neighbouring columns are loaded together.
func (r Row) Column(j int) Vec {
	return r.v.r.emit(&Node{Op: OpColumn, Args: []*Node{r.v.node}, Imm: uint64(j), Table: r.v.node.Table})
}

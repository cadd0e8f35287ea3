package table

import "unsafe"

// Bytes returns the memory that a table keeps.
func (t *Table) Bytes() int {
	return int(unsafe.Sizeof(*t)) + 16*(cap(t.spans)+cap(t.steps)+cap(t.counts)) + 64*cap(t.pieces)
}

package machine

import (
	"bytes"
	"encoding/binary"
	"fmt"

	"github.com/ogive-go/ogive/avo/simd"
)

// A ConstantPool lays out the constants of one assembly file.
type ConstantPool struct {
	data    []byte
	offsets map[string]int
}

// Add returns the offset of an entry, which is aligned to its size.
func (p *ConstantPool) Add(entry []byte) int {
	if offset, ok := p.offsets[string(entry)]; ok {
		return offset
	}
	if p.offsets == nil {
		p.offsets = map[string]int{}
	}
	for len(p.data)%len(entry) != 0 {
		p.data = append(p.data, 0)
	}
	p.offsets[string(entry)] = len(p.data)
	p.data = append(p.data, entry...)
	return len(p.data) - len(entry)
}

// Words returns the pool's contents.
func (p *ConstantPool) Words() []uint64 {
	padded := append(bytes.Clone(p.data), make([]byte, 7)...)
	words := make([]uint64, len(padded)/8)
	for i := range words {
		words[i] = binary.LittleEndian.Uint64(padded[8*i:])
	}
	return words
}

// WriteGo writes the pool in Go's assembly.
func (p *ConstantPool) WriteGo(out *bytes.Buffer) {
	words := p.Words()
	out.WriteString("\n")
	for i, word := range words {
		fmt.Fprintf(out, "DATA pool<>+%d(SB)/8, $%#x\n", 8*i, word)
	}
	fmt.Fprintf(out, "GLOBL pool<>(SB), RODATA|NOPTR, $%d\n", 8*len(words))
}

// Constants gives one kernel a single Value for each entry of a pool.
type Constants struct {
	Pool   *ConstantPool
	values map[int]*Value
}

// Value returns the constant with the given bytes.
func (c *Constants) Value(entry []byte) *Value {
	offset := c.Pool.Add(entry)
	if c.values == nil {
		c.values = map[int]*Value{}
	}
	if c.values[offset] == nil {
		c.values[offset] = &Value{pooled: true, offset: offset, entry: entry, born: -1}
	}
	return c.values[offset]
}

// Splat returns size bytes with the same bits in each lane.
func Splat(lane simd.Lane, bits uint64, size int) []byte {
	return bytes.Repeat(binary.LittleEndian.AppendUint64(nil, bits)[:lane], size/int(lane))
}

// Column returns the bytes of column j of a table.
func Column(lane simd.Lane, t *simd.Table, j int) []byte {
	var column []float64
	for _, row := range t.Rows {
		column = append(column, row[j])
	}
	return Bytes(lane, column)
}

// Bytes returns values as they lie in memory, rounded to the lane.
func Bytes(lane simd.Lane, values []float64) (data []byte) {
	for _, value := range values {
		data = append(data, Splat(lane, lane.Pattern(value), int(lane))...)
	}
	return data
}

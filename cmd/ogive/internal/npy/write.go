package npy

import (
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
)

// A Writer writes an array as little-endian data.
type Writer struct {
	sink    io.Writer
	float32 bool
	stored  []byte
}

// NewWriter writes the header. The caller must then write all the elements.
func NewWriter(sink io.Writer, l Layout) (*Writer, error) {
	const alignment = 64
	descr, fortran := "<f8", "False"
	if l.Float32 {
		descr = "<f4"
	}
	if l.Fortran {
		fortran = "True"
	}
	header := append([]byte(magic), 1, 0) // version 1.0
	dictionary := fmt.Sprintf("{'descr': '%s', 'fortran_order': %s, 'shape': %s, }", descr, fortran, tuple(l.Shape))
	unpadded := len(header) + 2 + len(dictionary) + 1
	dictionary += strings.Repeat(" ", alignment-unpadded%alignment) + "\n"
	header = binary.LittleEndian.AppendUint16(header, uint16(len(dictionary)))
	_, err := sink.Write(append(header, dictionary...))
	return &Writer{sink: sink, float32: l.Float32}, err
}

// Write writes the next elements, rounded to the array's type.
func (w *Writer) Write(elements []float64) error {
	stored := w.stored[:0]
	for _, v := range elements {
		if w.float32 {
			stored = binary.LittleEndian.AppendUint32(stored, math.Float32bits(float32(v)))
		} else {
			stored = binary.LittleEndian.AppendUint64(stored, math.Float64bits(v))
		}
	}
	w.stored = stored
	_, err := w.sink.Write(stored)
	return err
}

// tuple writes a shape as Python does.
func tuple[Length int | int64](shape []Length) string {
	lengths := make([]string, len(shape))
	for i, n := range shape {
		lengths[i] = strconv.FormatInt(int64(n), 10)
	}
	if len(shape) == 1 {
		return "(" + lengths[0] + ",)"
	}
	return "(" + strings.Join(lengths, ", ") + ")"
}

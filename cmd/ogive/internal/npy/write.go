package npy

import (
	"encoding/binary"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/ogive-go/ogive/ufunc"
)

// Write writes a, which must fill its buffer in C order, as little-endian data.
func Write(w io.Writer, a ufunc.Array) error {
	if a.Float32 != nil {
		return write(w, "<f4", a.Shape, a.Float32)
	}
	return write(w, "<f8", a.Shape, a.Float64)
}

func write[T float32 | float64](w io.Writer, descr string, shape []int, elements []T) error {
	const alignment = 64
	header := append([]byte(magic), 1, 0) // version 1.0
	dictionary := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': %s, }", descr, tuple(shape))
	unpadded := len(header) + 2 + len(dictionary) + 1
	dictionary += strings.Repeat(" ", alignment-unpadded%alignment) + "\n"
	header = binary.LittleEndian.AppendUint16(header, uint16(len(dictionary)))
	if _, err := w.Write(append(header, dictionary...)); err != nil {
		return err
	}
	for block := range slices.Chunk(elements, blockSize) {
		if err := binary.Write(w, binary.LittleEndian, block); err != nil {
			return err
		}
	}
	return nil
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

// Package npy streams NumPy's .npy and .npz files of real numbers, and writes .npy
// files of float32 and float64.
package npy

import (
	"fmt"
	"io"
	"slices"
)

// blockSize is how many elements are converted at a time.
const blockSize = 1 << 14

// A Layout describes an array, but for its elements.
type Layout struct {
	Shape   []int
	Float32 bool // the elements are float32 or float16, and not float64, integers or bool
	Fortran bool // the first index runs fastest
}

// A Reader yields the elements of an array in the order in which they are stored.
type Reader struct {
	Layout
	Count int // of the elements

	source  io.Reader
	element elementType
	done    int
	stored  []byte
}

// NewReader reads the header of an array in either byte order. The size is that of the
// whole file, or negative if it is not known.
func NewReader(source io.Reader, size int64) (*Reader, error) {
	h, err := readHeader(source)
	if err != nil {
		return nil, err
	}
	r := &Reader{Layout: Layout{h.shape, h.element.isNarrowFloat(), h.fortran}, Count: h.count, source: source, element: h.element}
	if size >= 0 && size-h.size != r.claimed() {
		return nil, r.mismatch(size - h.size)
	}
	return r, r.checkEnd()
}

// Read fills elements with the next ones, of which there must be enough. With the last
// of them it checks that the file ends there.
func (r *Reader) Read(elements []float64) error {
	for block := range slices.Chunk(elements, blockSize) {
		size := len(block) * r.element.size
		r.stored = slices.Grow(r.stored[:0], size)[:size]
		if got, err := io.ReadFull(r.source, r.stored); endsEarly(err) {
			return r.mismatch(r.done*r.element.size + got)
		} else if err != nil {
			return err
		}
		decode(block, r.stored, r.element)
		r.done += len(block)
	}
	return r.checkEnd()
}

// checkEnd also makes a compressed source verify its checksum.
func (r *Reader) checkEnd() error {
	if r.done < r.Count {
		return nil
	}
	if _, err := io.CopyN(io.Discard, r.source, 1); err == nil {
		return r.mismatch("more")
	} else if err != io.EOF {
		return err
	}
	return nil
}

func (r *Reader) claimed() int64 { return int64(r.Count * r.element.size) }

func (r *Reader) mismatch(held any) error {
	return fmt.Errorf("the header claims the shape %s, or %d bytes of data, but the file holds %v", tuple(r.Shape), r.claimed(), held)
}

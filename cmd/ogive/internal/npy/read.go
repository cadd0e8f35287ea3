// Package npy reads NumPy's .npy and .npz files of real numbers, and writes .npy
// files of float32 and float64.
package npy

import (
	"fmt"
	"io"
	"slices"

	"github.com/ogive-go/ogive/ufunc"
)

// blockSize is how many elements are converted at a time.
const blockSize = 1 << 14

// Read reads an array in either byte order, and in C or Fortran order. Bool and
// integers become float64, and float16 becomes float32. The size is that of the whole
// file, or negative if it is not known. Memory is never taken on the header's word alone.
func Read(r io.Reader, size int64) (ufunc.Array, error) {
	h, err := readHeader(r)
	if err != nil {
		return ufunc.Array{}, err
	}
	a := ufunc.Array{Shape: h.shape}
	if h.element.isNarrowFloat() {
		a.Float32, err = readElements[float32](r, h, size-h.size)
	} else {
		a.Float64, err = readElements[float64](r, h, size-h.size)
	}
	if h.fortran {
		stride := 1
		for _, n := range a.Shape {
			a.Strides = append(a.Strides, stride)
			stride *= n
		}
	}
	return a, err
}

// readElements reads the rest of r, which holds the given number of bytes unless that
// is negative.
func readElements[T float32 | float64](r io.Reader, h header, held int64) ([]T, error) {
	claimed := int64(h.count * h.element.size)
	mismatch := func(held any) error {
		return fmt.Errorf("the header claims the shape %s, or %d bytes of data, but the file holds %v", tuple(h.shape), claimed, held)
	}

	elements := []T{}
	if held >= 0 {
		if held != claimed {
			return nil, mismatch(held)
		}
		elements = make([]T, 0, h.count)
	}
	stored := make([]byte, blockSize*h.element.size)
	for done := 0; done < h.count; done = len(elements) {
		n := min(h.count-done, blockSize)
		if got, err := io.ReadFull(r, stored[:n*h.element.size]); endsEarly(err) {
			return nil, mismatch(done*h.element.size + got)
		} else if err != nil {
			return nil, err
		}
		elements = slices.Grow(elements, n)[:done+n]
		decode(elements[done:], stored, h.element)
	}
	// Reaching the end also makes a compressed source verify its checksum.
	if _, err := io.CopyN(io.Discard, r, 1); err == nil {
		return nil, mismatch("more")
	} else if err != io.EOF {
		return nil, err
	}
	return elements, nil
}

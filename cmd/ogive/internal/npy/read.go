// Package npy reads and writes NumPy's .npy files of float32 and float64.
package npy

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"

	npyio "github.com/sbinet/npyio/npy"

	"github.com/ogive-go/ogive/ufunc"
)

const (
	maxHeader = 1 << 16 // NumPy needs under 2 KB for an array of floats
	blockSize = 1 << 14 // elements that are converted at a time
)

var errHeader = errors.New("the .npy header is damaged, or describes no plain array")

// Read reads an array in either byte order, and in C or Fortran order. The size is
// that of the whole file, or negative if it is not known. Memory is never taken on
// the header's word alone.
func Read(r io.Reader, size int64) (ufunc.Array, error) {
	header, headerSize, err := readHeader(r)
	if err != nil {
		return ufunc.Array{}, err
	}
	d := &decoder{source: r, held: size - headerSize}
	if err := d.parse(header); err != nil {
		return ufunc.Array{}, err
	}

	descr := d.npy.Header.Descr
	a := ufunc.Array{Shape: descr.Shape}
	switch descr.Type {
	case "<f8", ">f8":
		a.Float64, err = readElements[float64](d, 8)
	case "<f4", ">f4":
		a.Float32, err = readElements[float32](d, 4)
	default:
		err = fmt.Errorf("the elements are of type %.40q, not float32 or float64; convert them with astype(float)", descr.Type)
	}
	if descr.Fortran {
		stride := 1
		for _, n := range a.Shape {
			a.Strides = append(a.Strides, stride)
			stride *= n
		}
	}
	return a, err
}

// readHeader returns the header's dictionary, and how many bytes precede the data.
func readHeader(r io.Reader) (dictionary []byte, size int64, err error) {
	var start [8]byte
	if _, err := io.ReadFull(r, start[:]); err != nil && !endsEarly(err) {
		return nil, 0, err
	}
	if [6]byte(start[:]) != npyio.Magic {
		return nil, 0, errors.New("not an .npy file")
	}
	var field [4]byte
	fieldSize := 4
	if version := start[6]; version == 1 {
		fieldSize = 2
	} else if version != 2 && version != 3 {
		return nil, 0, fmt.Errorf("unknown .npy version %d", version)
	}
	if _, err = io.ReadFull(r, field[:fieldSize]); err == nil {
		length := binary.LittleEndian.Uint32(field[:])
		if length > maxHeader {
			return nil, 0, fmt.Errorf("the .npy header claims to be %d bytes long; the limit is %d", length, maxHeader)
		}
		dictionary = make([]byte, length)
		_, err = io.ReadFull(r, dictionary)
	}
	if endsEarly(err) {
		err = errors.New("the file ends inside its .npy header")
	}
	return dictionary, int64(len(start) + fieldSize + len(dictionary)), err
}

func endsEarly(err error) bool { return err == io.EOF || err == io.ErrUnexpectedEOF }

// A decoder hands npyio only bytes that have arrived, since npyio believes every
// length and overlooks a short read.
type decoder struct {
	source  io.Reader
	held    int64 // bytes of data in source; negative if unknown
	arrived bytes.Buffer
	npy     *npyio.Reader // reads from arrived
}

var dictionaryEnd = regexp.MustCompile(`\)\s*,?\s*}\s*$`)

func (d *decoder) parse(dictionary []byte) (err error) {
	// npyio expects NumPy's own punctuation, and may panic on any other.
	defer func() {
		if recover() != nil {
			err = errHeader
		}
	}()
	if !dictionaryEnd.Match(dictionary) {
		return errHeader
	}
	dictionary = dictionaryEnd.ReplaceAll(dictionary, []byte("), }\n"))
	d.arrived.Write(npyio.Magic[:])
	d.arrived.Write(binary.LittleEndian.AppendUint32([]byte{2, 0}, uint32(len(dictionary))))
	d.arrived.Write(dictionary)
	if d.npy, err = npyio.NewReader(&d.arrived); err != nil {
		return errHeader
	}
	return nil
}

func readElements[T float32 | float64](d *decoder, elementSize int) ([]T, error) {
	shape := d.npy.Header.Descr.Shape
	count := 1
	for _, n := range shape {
		if n < 0 || n > 0 && count > math.MaxInt/elementSize/n {
			return nil, fmt.Errorf("the header claims the impossible shape %s", tuple(shape))
		}
		count *= n
	}
	claimed := int64(count * elementSize)
	mismatch := func(held any) error {
		return fmt.Errorf("the header claims the shape %s, or %d bytes of data, but the file holds %v", tuple(shape), claimed, held)
	}

	elements := []T{}
	if d.held >= 0 {
		if d.held != claimed {
			return nil, mismatch(d.held)
		}
		elements = make([]T, 0, count)
	}
	for done := 0; done < count; done = len(elements) {
		n := min(count-done, blockSize)
		if got, err := io.CopyN(&d.arrived, d.source, int64(n*elementSize)); err == io.EOF {
			return nil, mismatch(int64(done*elementSize) + got)
		} else if err != nil {
			return nil, err
		}
		elements = slices.Grow(elements, n)[:done+n]
		block := elements[done:]
		if err := d.npy.Read(&block); err != nil {
			return nil, err
		}
	}
	// Reaching the end also makes a compressed source verify its checksum.
	if _, err := io.CopyN(io.Discard, d.source, 1); err == nil {
		return nil, mismatch("more")
	} else if err != io.EOF {
		return nil, err
	}
	return elements, nil
}

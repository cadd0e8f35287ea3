package npy

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
)

const (
	magic     = "\x93NUMPY"
	maxHeader = 1 << 16 // NumPy needs under 2 KB for an array of numbers
	maxAxes   = 64      // as in NumPy
)

var errHeader = errors.New("the .npy header is damaged: it is no dictionary of descr, fortran_order and shape")

// A header describes the data that follows it.
type header struct {
	element elementType
	fortran bool
	shape   []int
	count   int   // of the elements
	size    int64 // of all that precedes the data
}

func readHeader(r io.Reader) (header, error) {
	dictionary, size, err := readDictionary(r)
	if err != nil {
		return header{}, err
	}
	value, parsed := parseLiteral(string(dictionary))
	entries, _ := value.(pyDict)
	fortran, hasOrder := entries["fortran_order"].(bool)
	lengths, hasShape := entries["shape"].(pyTuple)
	if !parsed || !hasOrder || !hasShape || entries["descr"] == nil {
		return header{}, errHeader
	}
	descr, isPlain := entries["descr"].(string)
	if !isPlain {
		return header{}, errors.New("the array is structured; save the field that you need, as in numpy.save(file, a['name'])")
	}
	h := header{fortran: fortran, size: size}
	if h.element, err = parseType(descr); err != nil {
		return header{}, err
	}
	err = h.setShape(lengths)
	return h, err
}

func (h *header) setShape(lengths pyTuple) error {
	if len(lengths) > maxAxes {
		return fmt.Errorf("the header claims %d axes; the limit is %d", len(lengths), maxAxes)
	}
	var shape []int64
	for _, length := range lengths {
		n, isWhole := length.(int64)
		if !isWhole {
			return errHeader
		}
		shape = append(shape, n)
	}
	const mostElements = math.MaxInt / 8 // so that their bytes can be counted, as float64 too
	h.count = 1
	for _, n := range shape {
		if n < 0 || n > 0 && int64(max(h.count, 1)) > mostElements/n {
			return fmt.Errorf("the header claims the impossible shape %s", tuple(shape))
		}
		h.shape, h.count = append(h.shape, int(n)), h.count*int(n)
	}
	return nil
}

// readDictionary returns the header's text, and how many bytes precede the data.
func readDictionary(r io.Reader) (dictionary []byte, size int64, err error) {
	var start [len(magic) + 2]byte
	if _, err := io.ReadFull(r, start[:]); err != nil && !endsEarly(err) {
		return nil, 0, err
	}
	if string(start[:len(zipMagic)]) == zipMagic {
		return nil, 0, errors.New("not an .npy file but a zip archive; if NumPy saved it, give it a name that ends in .npz")
	}
	if string(start[:len(magic)]) != magic {
		return nil, 0, errors.New("not an .npy file")
	}
	var field [4]byte
	fieldSize := 4
	if version := start[len(magic)]; version == 1 {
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

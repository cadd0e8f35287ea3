package npy

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/bits"
	"strings"
)

// An elementType tells how an element is stored.
type elementType struct {
	kind      byte // NumPy's letter: b for bool, i and u for integers, f for floats
	size      int  // in bytes
	bigEndian bool
}

// typeNames has, for each type that can be read, the names that numpy.dtype takes. The
// first is its kind and size. Those of C's long are as on 64-bit Unix.
var typeNames = []string{
	"b1 ? bool bool_ bool8",
	"i1 b int8 byte", "i2 h int16 short", "i4 i int32 intc", "i8 l q p n int64 int int_ intp long longlong",
	"u1 B uint8 ubyte", "u2 H uint16 ushort", "u4 I uint32 uintc", "u8 L Q P N uint64 uint uintp ulong ulonglong",
	"f2 e float16 half", "f4 f float32 single", "f8 d float64 float float_ double",
}

var hostIsBigEndian = binary.NativeEndian.Uint16([]byte{0, 1}) == 1

func parseType(descr string) (elementType, error) {
	name, order := descr, byte('=')
	if name != "" && strings.IndexByte("<>=|", name[0]) >= 0 {
		name, order = name[1:], name[0]
	}
	for _, names := range typeNames {
		for known := range strings.FieldsSeq(names) {
			if name == known {
				return elementType{kind: names[0], size: int(names[1] - '0'), bigEndian: order == '>' || order != '<' && hostIsBigEndian}, nil
			}
		}
	}
	return elementType{}, fmt.Errorf("the elements are of type %.40q, not bool, integers or floats of up to 64 bits; convert them with astype(float)", descr)
}

// isNarrowFloat reports whether the elements are read as float32, and not as float64.
func (e elementType) isNarrowFloat() bool { return e.kind == 'f' && e.size < 8 }

// decode fills elements from their stored bytes.
func decode(elements []float64, stored []byte, e elementType) {
	unusedBits := 64 - 8*e.size
	for i := range elements {
		switch word := e.word(stored[i*e.size:]); {
		case e.kind == 'f' && e.size == 8:
			elements[i] = math.Float64frombits(word)
		case e.kind == 'f' && e.size == 4:
			elements[i] = float64(math.Float32frombits(uint32(word)))
		case e.kind == 'f':
			elements[i] = fromFloat16(uint16(word))
		case e.kind == 'i':
			elements[i] = float64(int64(word<<unusedBits) >> unusedBits)
		case e.kind == 'u':
			elements[i] = float64(word)
		default:
			elements[i] = float64(min(word, 1))
		}
	}
}

// word returns the bits of the element that stored starts with.
func (e elementType) word(stored []byte) uint64 {
	var word uint64
	switch e.size {
	case 8:
		word = binary.LittleEndian.Uint64(stored)
	case 4:
		word = uint64(binary.LittleEndian.Uint32(stored))
	case 2:
		word = uint64(binary.LittleEndian.Uint16(stored))
	default:
		word = uint64(stored[0])
	}
	if e.bigEndian {
		return bits.ReverseBytes64(word) >> (64 - 8*e.size)
	}
	return word
}

// fromFloat16 reads a sign, five bits of exponent with a bias of 15, and ten of fraction.
func fromFloat16(word uint16) float64 {
	exponent, fraction := int(word>>10&0x1f), float64(word&0x3ff)
	var v float64
	switch {
	case exponent == 0:
		v = math.Ldexp(fraction, -24)
	case exponent < 0x1f:
		v = math.Ldexp(1024+fraction, exponent-25)
	case fraction == 0:
		v = math.Inf(1)
	default:
		v = math.NaN()
	}
	if word>>15 == 1 {
		return -v
	}
	return v
}

package vec

import (
	"fmt"
	"strings"
	"unsafe"
)

// Const returns an input that has the value v for every element.
// Written in a call, it does not allocate.
func Const(v float64) []float64 { return []float64{v} }

type float interface{ float32 | float64 }

// checked enforces the package's rules for slices, and returns dst, which it
// allocates if nil. The signature names the function and then the inputs, as
// in "Cdfn x mu sigma"; it is taken apart only to word a panic.
func checked[T float](signature string, dst []T, inputs ...[]T) []T {
	n, setBy := len(dst), setByDst
	if dst == nil {
		n = 1
		for i, in := range inputs {
			if len(in) != 1 {
				n, setBy = len(in), i
				break
			}
		}
	}
	for i, in := range inputs {
		if len(in) != n && len(in) != 1 {
			if in == nil {
				panic(missingMessage(signature, i))
			}
			if setBy != setByDst && inputs[setBy] == nil {
				panic(missingMessage(signature, setBy))
			}
			panic(lengthMessage(signature, i, len(in), setBy, n))
		}
		if partlyOverlap(dst, in) {
			panic(overlapMessage(signature, i, len(in), n))
		}
		raceRead(in)
	}
	raceWrite(dst)
	if dst == nil {
		return make([]T, n)
	}
	return dst
}

// setByDst stands for dst where an input's index is expected.
const setByDst = -1

// partlyOverlap reports whether a and b share an element without being the
// same slice.
func partlyOverlap[T float](a, b []T) bool {
	size := unsafe.Sizeof(T(0))
	aStart, bStart := uintptr(unsafe.Pointer(unsafe.SliceData(a))), uintptr(unsafe.Pointer(unsafe.SliceData(b)))
	aEnd, bEnd := aStart+uintptr(len(a))*size, bStart+uintptr(len(b))*size
	return max(aStart, bStart) < min(aEnd, bEnd) && (aStart != bStart || aEnd != bEnd)
}

func missingMessage(signature string, input int) string {
	names := strings.Fields(signature)
	return fmt.Sprintf("vec.%s: %s is missing (it is nil); give it a value for each element, or one for all with vec.Const",
		names[0], names[1+input])
}

func lengthMessage(signature string, input, length, setBy, n int) string {
	names := strings.Fields(signature)
	other := "dst"
	if setBy != setByDst {
		other = names[1+setBy]
	}
	return fmt.Sprintf("vec.%s: %s has length %d, but %s has length %d; an input must have the same length, or length 1",
		names[0], names[1+input], length, other, n)
}

func overlapMessage(signature string, input, length, n int) string {
	names := strings.Fields(signature)
	return fmt.Sprintf("vec.%s: %s (length %d) partly overlaps dst (length %d); they must be the same slice, or disjoint",
		names[0], names[1+input], length, n)
}

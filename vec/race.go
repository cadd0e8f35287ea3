//go:build race

package vec

import (
	"runtime"
	"unsafe"
)

// The race detector cannot see what assembly reads and writes, so each call tells it.

func raceRead[T float](values []T) {
	if len(values) > 0 {
		runtime.RaceReadRange(unescaping(values), len(values)*int(unsafe.Sizeof(values[0])))
	}
}

func raceWrite[T float](values []T) {
	if len(values) > 0 {
		runtime.RaceWriteRange(unescaping(values), len(values)*int(unsafe.Sizeof(values[0])))
	}
}

// unescaping is the address of the values, hidden from the compiler, which does not know that the detector keeps none.
func unescaping[T float](values []T) unsafe.Pointer {
	address := uintptr(unsafe.Pointer(&values[0]))
	return *(*unsafe.Pointer)(unsafe.Pointer(&address))
}

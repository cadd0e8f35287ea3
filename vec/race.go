//go:build race

package vec

import (
	"runtime"
	"unsafe"
)

// The race detector cannot see what assembly reads and writes, so each call tells it.

func raceRead[T float](values []T) {
	if len(values) > 0 {
		runtime.RaceReadRange(unsafe.Pointer(&unescaping(values)[0]), len(values)*int(unsafe.Sizeof(values[0])))
	}
}

func raceWrite[T float](values []T) {
	if len(values) > 0 {
		runtime.RaceWriteRange(unsafe.Pointer(&unescaping(values)[0]), len(values)*int(unsafe.Sizeof(values[0])))
	}
}

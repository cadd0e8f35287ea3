//lint:file-ignore U1000 the generated code uses all of this

package support

import (
	"math/bits"
	"sync"
	"unsafe"
)

// A call borrows the memory for its columns. On the stack, that would stay with the goroutine
// for as long as it lives.

// stride is the bytes from one column to the next. It is an odd number of cache lines, so
// that the columns of a short call do not compete for one set.
const stride, cacheLine = 8*longBlock + cacheLine, 64

// A loan is the room for one call. It holds numbers alone, so no argument escapes by way of it.
type loan struct {
	room   column // the first column
	lender *sync.Pool
}

// lenders has a pool for each power of two that the number of columns is below.
var lenders [10]sync.Pool

//go:noinline
func borrow(columns int) *loan {
	power := bits.Len(uint(columns))
	if l, isFree := lenders[power].Get().(*loan); isFree {
		return l
	}
	memory := unsafe.Pointer(unsafe.SliceData(make([]byte, stride<<power)))
	return &loan{unsafe.Add(memory, -uintptr(memory)%cacheLine), &lenders[power]}
}

func (l *loan) giveBack() { l.lender.Put(l) }

// unescaping hides a column from the compiler, which takes it that a function value keeps
// its arguments, and that a slice keeps what is stored in it.
//
//go:nosplit
func unescaping(c column) column {
	address := uintptr(c)
	return *(*column)(unsafe.Pointer(&address))
}

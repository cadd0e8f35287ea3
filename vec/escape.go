package vec

import "unsafe"

// unescaping returns the same slice, but hides that from the compiler, which takes whatever
// goes to a function value or to the race detector to escape. The callee must not keep it.
//
// The stack must not move while the address is a number, so no check may add a call here.
//
//go:nocheckptr
func unescaping[T float](values []T) []T {
	address := uintptr(unsafe.Pointer(unsafe.SliceData(values)))
	return unsafe.Slice(*(**T)(unsafe.Pointer(&address)), len(values))
}

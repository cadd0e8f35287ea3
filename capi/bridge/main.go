// Command bridge is the Go half of libogive, built as a C archive. The C half, in
// ../src, holds the public functions and calls the two that are exported here.
package main

// #include "bridge.h"
// #include "../include/ogive.h"
import "C"

import (
	"unsafe"

	"github.com/ogive-go/ogive/capi/internal/dcdflib"
	"github.com/ogive-go/ogive/cdflib"
)

const maxInputs = C.MAX_INPUTS

// The results of an array call.
const (
	succeeded   = C.OGIVE_OK
	errNull     = C.OGIVE_ENULL
	errLayout   = C.OGIVE_ELAYOUT
	errInternal = C.OGIVE_EINTERNAL
)

//export go_evaluate
func go_evaluate(e *C.struct_evaluation) (code C.int) {
	defer onPanic(&code, errInternal)
	f := &functions[e.function]
	var in [maxInputs]strided
	for i := range f.entry.Args {
		in[i] = fromC(e.in[i])
	}
	return C.int(f.evaluate(uint(e.count), fromC(e.out), in[:len(f.entry.Args)]))
}

//export go_solve
func go_solve(p *C.struct_problem) (status C.int) {
	defer onPanic(&status, cdflib.StatusFailed)
	r := &dcdflib.Routines[p.routine]
	quantities := unsafe.Slice((**float64)(unsafe.Pointer(&p.quantities)), len(r.Quantities))
	result, bound := solve(r, (*int32)(p.which), quantities)
	p.bound = C.double(bound)
	return C.int(result)
}

func fromC(s C.struct_strided) strided { return strided{s.first, int(s.stride)} }

// onPanic, when deferred, turns a panic into a result.
func onPanic(result *C.int, failure C.int) {
	if recover() != nil {
		*result = failure
	}
}

func main() {}

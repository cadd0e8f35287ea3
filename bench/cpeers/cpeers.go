//go:build libmvec || sleef || boost || rmath

package cpeers

/*
#cgo CFLAGS: -O2
#cgo CXXFLAGS: -O2 -std=c++17
#cgo libmvec LDFLAGS: -lmvec -lm
#cgo sleef LDFLAGS: -lsleef
#cgo rmath LDFLAGS: -lRmath -lm
#include "peer.h"

struct entry *entries;

static void call(const struct entry *e, size_t n, void *dst, void *a, void *b, void *c, void *d) {
	e->run(n, dst, a, b, c, d);
}
*/
import "C"

import (
	"slices"
	"strings"
	"unsafe"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

// All returns the peers that are built in and that this CPU can run, by name.
func All() []workload.Peer {
	var peers []workload.Peer
	for _, path := range ogive.Available() {
		kernels := make(map[string]map[string]workload.Kernel)
		for e := C.entries; e != nil; e = e.next {
			if C.GoString(e.path) != path.String() {
				continue
			}
			name := C.GoString(e.peer)
			if kernels[name] == nil {
				kernels[name] = make(map[string]workload.Kernel)
				peers = append(peers, workload.Peer{Name: name, Path: path, Kernels: kernels[name]})
			}
			kernels[name][C.GoString(e.function)] = kernel(e)
		}
	}
	slices.SortStableFunc(peers, func(a, b workload.Peer) int {
		return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
	})
	return peers
}

func kernel(e *C.struct_entry) workload.Kernel {
	if e.element_size == C.sizeof_float {
		return workload.Kernel{Float32: func(dst, x []float32) { call(e, dst, x) }}
	}
	return workload.Kernel{Float64: func(dst []float64, in [][]float64) { call(e, dst, in...) }}
}

func call[T float32 | float64](e *C.struct_entry, dst []T, in ...[]T) {
	// The C loops load four inputs, so the last stands in for those left over.
	input := func(i int) unsafe.Pointer { return unsafe.Pointer(&in[min(i, len(in)-1)][0]) }
	C.call(e, C.size_t(len(dst)), unsafe.Pointer(&dst[0]), input(0), input(1), input(2), input(3))
}

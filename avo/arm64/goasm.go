package arm64

import (
	"bytes"
	"fmt"

	"github.com/ogive-go/ogive/avo/simd"
)

// Each kernel has a pool of its own, which the linker drops with it.
const goHeader = `//go:build !purego

#include "textflag.h"

#define HALVES(at, low, high) DATA POOL+(at)(SB)/8, $low; DATA POOL+(at+8)(SB)/8, $high
#define TWICE(at, half) HALVES(at, half, half)
`

// Assemble returns the body of a Go assembly file with one function for each program.
func Assemble(programs []*simd.Program) []byte {
	out := bytes.NewBufferString(goHeader)
	for _, p := range programs {
		k := compile(p)
		fmt.Fprintf(out, "\n#define POOL %s<>\nTEXT ·%s(SB), $%d-%d\n", p.Symbol("Pool"), p.Symbol("Kernel"), k.frame, p.ArgumentSize())
		if len(k.pool) > 0 {
			fmt.Fprintf(out, "\tMOVD $POOL+%d(SB), %s\n", k.poolBase, poolBase.inGo())
		}
		for _, in := range k.code {
			switch in.kind {
			case label:
				out.WriteString(in.inGo + "\n")
			case exit:
				out.WriteString("\tRET\n")
			default:
				out.WriteString("\t" + in.inGo + "\n")
			}
		}
		writeGoPool(out, k.pool)
	}
	return out.Bytes()
}

func writeGoPool(out *bytes.Buffer, pool [][2]uint64) {
	for i, halves := range pool {
		if halves[0] == halves[1] {
			fmt.Fprintf(out, "TWICE(%d, %#x)\n", i*vectorSize, halves[0])
		} else {
			fmt.Fprintf(out, "HALVES(%d, %#x, %#x)\n", i*vectorSize, halves[0], halves[1])
		}
	}
	if len(pool) > 0 {
		fmt.Fprintf(out, "GLOBL POOL(SB), RODATA|NOPTR, $%d\n", len(pool)*vectorSize)
	}
	out.WriteString("#undef POOL\n")
}

// Package golang writes the Go of package asm: the kernels in plain Go, the flows between
// kernels, and the functions that choose among the paths.
package golang

import (
	"fmt"

	"github.com/ogive-go/ogive/avo/plain"
	"github.com/ogive-go/ogive/avo/simd"
)

func spelling(lane simd.Lane) plain.Spelling {
	fma, mayTie := "math.FMA", ""
	if lane == simd.Float32 {
		fma, mayTie = "fma32", "mayTie"
	}
	return plain.Spelling{
		Float: lane.GoType(), Wide: "float64", Uint: fmt.Sprint("uint", lane.Bits()), Low: "uint32",
		Bits: fmt.Sprintf("math.Float%dbits", lane.Bits()), Pattern: fmt.Sprintf("math.Float%dfrombits", lane.Bits()),
		FMA: fma, MayTie: mayTie, Sqrt: "math.Sqrt", Floor: "math.Floor", Address: "&",
	}
}

// One returns the function that runs a kernel for one value.
func One(p *simd.Program) []byte { return one(p, spelling(p.Lane)) }

func one(p *simd.Program, s plain.Spelling) []byte {
	var f Flows
	f.braces(fmt.Sprintf("\nfunc %s(%s float64) (%s float64)", p.Symbol("One"), list(p.Inputs), list(p.Outputs)), func() {
		f.line("return %s", list(plain.Write(p, p.Inputs, &f, s)))
	})
	return f.out.Bytes()
}

// Generic returns the function for the generic path of a public function that is one kernel.
func Generic(p *simd.Program) []byte { return generic(p, spelling(p.Lane)) }

func generic(p *simd.Program, s plain.Spelling) []byte {
	var f Flows
	f.line("\nfunc %s(%s)%s {", p.Symbol("Generic"), sliceParameters(p), p.Result())
	f.Each("i", p.Outputs[0], func() {
		inputs := simd.Numbered("in", len(p.Inputs))
		f.Declare(list(inputs), each("at(%s, i)", p.Inputs))
		results := plain.Write(p, inputs, &f, s)
		f.line("%s = %s", each("%s[i]", p.Outputs), list(results))
		if p.Reports {
			f.If(results[len(results)-1]+" > 0", func() { f.Do("report = 1") })
		}
	})
	if p.Reports {
		f.Do("return report")
	}
	f.line("}")
	return f.out.Bytes()
}

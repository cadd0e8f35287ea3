// Package golang writes the Go of package asm: the kernels in plain Go, the flows between
// kernels, and the functions that choose among the paths.
package golang

import (
	"fmt"
	"math"
	"strings"

	"github.com/ogive-go/ogive/avo/plain"
	"github.com/ogive-go/ogive/avo/simd"
)

func spelling(lane simd.Lane) plain.Spelling {
	fma, mayTie := "math.FMA", ""
	names := map[uint64]string{0: "zero", 0x7ff << 52: "infinity", 0xfff << 52: "minusInfinity", math.Float64bits(math.NaN()): "quietNaN"}
	if lane == simd.Float32 {
		fma, mayTie, names = "fma32", "mayTie", nil
	}
	return plain.Spelling{
		Float: lane.GoType(), Wide: "float64", Uint: fmt.Sprint("uint", lane.Bits()), Low: "uint32",
		Bits: fmt.Sprintf("math.Float%dbits", lane.Bits()), Pattern: fmt.Sprintf("math.Float%dfrombits", lane.Bits()),
		FMA: fma, MayTie: mayTie, Sqrt: "math.Sqrt", Floor: "math.Floor",
		Row: "(*[%d]" + lane.GoType() + ")(unsafe.Pointer(&%s))", Names: names,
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

const float32InStep = 4

// Generic returns the function for the generic path of a public function that is one kernel.
func Generic(p *simd.Program) []byte { return generic(p, spelling(p.Lane)) }

func generic(p *simd.Program, s plain.Spelling) []byte {
	var f Flows
	f.line("\nfunc %s(%s)%s {", p.Symbol("Generic"), sliceParameters(p), p.Result())
	// A float32 FMA is emulated by a long chain of steps, so such a kernel takes several elements at a time.
	places := []string{"i"}
	if p.Lane == simd.Float32 && s.Count == nil {
		for ahead := 1; ahead < float32InStep; ahead++ {
			places = append(places, fmt.Sprintf("min(i+%d, len(%s)-1)", ahead, p.Outputs[0]))
		}
	}
	f.braces(fmt.Sprintf("for i := 0; i < len(%s); i += %d", p.Outputs[0], len(places)), func() {
		var inputs [][]string
		for k, place := range places {
			inputs = append(inputs, simd.Numbered("in"+strings.Repeat("Next", k), len(p.Inputs)))
			f.Declare(list(inputs[k]), each("at(%s, "+place+")", p.Inputs))
		}
		for k, results := range plain.WriteInStep(p, inputs, &f, s) {
			f.line("%s = %s", each("%s["+places[k]+"]", p.Outputs), list(results))
			if p.Reports {
				f.If(results[len(results)-1]+" > 0", func() { f.Do("report = 1") })
			}
		}
	})
	if p.Reports {
		f.Do("return report")
	}
	f.line("}")
	return f.out.Bytes()
}

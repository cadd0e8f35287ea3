// Package golang writes the Go of package asm: the kernels in plain Go, the flows between
// kernels, and the functions that choose among the paths.
package golang

import (
	"bytes"
	"fmt"
	"math"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// One returns the function that runs a kernel for one value.
func One(p *simd.Program) []byte {
	w := newWriter(p, "%s")
	w.line("\nfunc %s(%s FLOAT) (%s FLOAT) {", p.Symbol("One"), list(p.Inputs), list(p.Outputs))
	w.line("return %s\n}", list(w.body()))
	return w.out.Bytes()
}

// Generic returns a kernel's function for the generic path. It calls the one from [One], or
// for a kernel that has none, does the work itself.
func Generic(p *simd.Program, hasOne bool) []byte {
	w := newWriter(p, "%sAt")
	w.line("\nfunc %s(%s)%s {", p.Symbol("Generic"), p.Parameters(), p.Result())
	// An output may be written over a broadcast input.
	w.line("%s := %s\nfor i := lo; i < hi; i++ {", each("%sAt", p.Inputs), each("%s[0]", p.Inputs))
	for _, name := range p.Inputs {
		w.line("if len(%s) > 1 {\n%[1]sAt = %[1]s[i]\n}", name)
	}
	if hasOne {
		w.line("%s = %s(%s)", each("%s[i]", p.Outputs), p.Symbol("One"), each("%sAt", p.Inputs))
	} else {
		results := w.body()
		w.line("%s = %s", each("%s[i]", p.Outputs), list(results))
	}
	if p.Reports {
		w.line("if %s[i] > 0 {\nreport = 1\n}\n}\nreturn report\n}", p.Outputs[len(p.Outputs)-1])
	} else {
		w.line("}\n}")
	}
	return w.out.Bytes()
}

// In these, FLOAT, FMA, BITS and PATTERN stand for what suits the lane. The
// conversion of a product keeps the compiler from fusing it with an addition.
var expressions = map[simd.Op]string{
	simd.OpAdd:        "%s + %s",
	simd.OpSub:        "%s - %s",
	simd.OpMul:        "FLOAT(%s * %s)",
	simd.OpDiv:        "FLOAT(%s / %s)",
	simd.OpSqrt:       "FLOAT(math.Sqrt(float64(%s)))",
	simd.OpFloor:      "FLOAT(math.Floor(float64(%s)))",
	simd.OpMulAdd:     "FMA(%s, %s, %s)",
	simd.OpMulSub:     "FMA(%s, %s, -%s)",
	simd.OpNegMulAdd:  "FMA(-%s, %s, %s)",
	simd.OpMin:        "either(%s < %s, %[1]s, %s)",
	simd.OpMax:        "either(%s > %s, %[1]s, %s)",
	simd.OpAnd:        "PATTERN(BITS(%s) & BITS(%s))",
	simd.OpOr:         "PATTERN(BITS(%s) | BITS(%s))",
	simd.OpXor:        "PATTERN(BITS(%s) ^ BITS(%s))",
	simd.OpIntAdd:     "PATTERN(BITS(%s) + BITS(%s))",
	simd.OpIntSub:     "PATTERN(BITS(%s) - BITS(%s))",
	simd.OpShiftLeft:  "PATTERN(BITS(%s) << %d)",
	simd.OpShiftRight: "PATTERN(BITS(%s) >> %d)",
	simd.OpLess:       "%s < %s",
	simd.OpLessEq:     "%s <= %s",
	simd.OpEqual:      "%s == %s",
	simd.OpMaskAnd:    "%s && %s",
	simd.OpMaskOr:     "%s || %s",
	simd.OpMaskAndNot: "%s && !%s",
	simd.OpMaskNot:    "!%s",
	simd.OpSelect:     "either(%s, %s, %s)",
}

var spellings = map[simd.Lane]*strings.Replacer{
	simd.Float64: strings.NewReplacer("FLOAT", "float64", "FMA", "math.FMA", "BITS", "math.Float64bits", "PATTERN", "math.Float64frombits"),
	simd.Float32: strings.NewReplacer("FLOAT", "float32", "FMA", "fma32", "BITS", "math.Float32bits", "PATTERN", "math.Float32frombits"),
}

type writer struct {
	program *simd.Program
	out     *bytes.Buffer
	names   map[*simd.Node]string
	input   string // the format of an input's variable
}

func newWriter(p *simd.Program, input string) *writer {
	return &writer{p, new(bytes.Buffer), map[*simd.Node]string{}, input}
}

// body writes the kernel's operations, and returns its results.
func (w *writer) body() (results []string) {
	w.nodes(w.program.Nodes)
	for _, result := range w.program.Results {
		results = append(results, w.name(result))
	}
	return results
}

func (w *writer) line(format string, args ...any) {
	w.out.WriteString(spellings[w.program.Lane].Replace(fmt.Sprintf(format, args...)) + "\n")
}

func (w *writer) name(n *simd.Node) string {
	if n.Op == simd.OpConst {
		return constant(w.program.Lane, n.Imm)
	}
	if w.names[n] == "" {
		w.names[n] = fmt.Sprint("v", len(w.names))
	}
	return w.names[n]
}

// constant writes an ordinary number as itself. Go's constants have no signed
// zero, infinity or NaN, and those and integers stay bit patterns.
func constant(lane simd.Lane, bits uint64) string {
	v, smallest := math.Float64frombits(bits), 0x1p-1022
	if lane == simd.Float32 {
		v, smallest = float64(math.Float32frombits(uint32(bits))), 0x1p-126
	}
	if math.Abs(v) >= smallest && !math.IsInf(v, 0) {
		return fmt.Sprintf("FLOAT(%v)", v)
	}
	return fmt.Sprintf("PATTERN(%#x)", bits)
}

func (w *writer) nodes(nodes []*simd.Node) {
	for _, n := range nodes {
		var args []any
		for _, arg := range n.Args {
			args = append(args, w.name(arg))
		}
		switch n.Op {
		case simd.OpInput:
			w.names[n] = fmt.Sprintf(w.input, w.program.Inputs[n.Imm])
		case simd.OpRow:
			w.line("%s := &%s[%s]", w.name(n), n.Table.Name, w.rowIndex(n.Table, w.name(n.Args[0])))
		case simd.OpColumn:
			w.line("%s := %s[%d]", w.name(n), args[0], n.Imm)
		case simd.OpIf, simd.OpRepeat:
			w.region(n)
		case simd.OpShiftLeft, simd.OpShiftRight:
			w.line("%s := "+expressions[n.Op], w.name(n), args[0], n.Imm)
		default:
			w.line("%s := %s", w.name(n), fmt.Sprintf(expressions[n.Op], args...))
		}
	}
}

func (w *writer) rowIndex(t *simd.Table, index string) string {
	switch {
	case t.IsGiven():
		return fmt.Sprintf("min(uint32(BITS(%s)), uint32(%sLast))", index, t.Name)
	case w.program.Lane == simd.Float32 || t.IsSmall():
		return fmt.Sprintf("BITS(%s)&%d", index, len(t.Rows)-1)
	}
	return fmt.Sprintf("min(uint32(BITS(%s)), %d)", index, len(t.Rows)-1)
}

func (w *writer) region(n *simd.Node) {
	var variables, updates []string
	for _, v := range n.Region.Variables {
		w.line("%s := %s", w.name(v.In), w.name(v.Init))
		if v.Out != nil {
			w.names[v.Out] = w.name(v.In)
		}
	}
	if n.Op == simd.OpIf {
		w.line("if %s {", w.name(n.Args[0]))
	} else {
		w.line("for range %d {", n.Imm)
	}
	w.nodes(n.Region.Body)
	for _, v := range n.Region.Variables {
		if w.name(v.Next) != w.name(v.In) {
			variables, updates = append(variables, w.name(v.In)), append(updates, w.name(v.Next))
		}
	}
	if len(variables) > 0 {
		w.line("%s = %s", strings.Join(variables, ", "), strings.Join(updates, ", "))
	}
	if n.Op == simd.OpRepeat {
		w.line("if !%s {\nbreak\n}", w.name(n.Region.Again))
	}
	w.line("}")
}

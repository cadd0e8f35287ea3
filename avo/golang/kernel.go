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

// Generic returns the function for the generic path of a public function that is one kernel.
func Generic(p *simd.Program) []byte {
	w := newWriter(p, "%sAt")
	w.line("\nfunc %s(%s)%s {\nfor i := range %s {", p.Symbol("Generic"), sliceParameters(p), p.Result(), p.Outputs[0])
	w.line("%s := %s", each("%sAt", p.Inputs), each("at(%s, i)", p.Inputs))
	results := w.body()
	w.line("%s = %s", each("%s[i]", p.Outputs), list(results))
	if p.Reports {
		w.line("if %s > 0 {\nreport = 1\n}\n}\nreturn report\n}", results[len(results)-1])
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
	simd.OpLess:       "%s < %s",
	simd.OpLessEq:     "%s <= %s",
	simd.OpEqual:      "%s == %s",
	simd.OpMaskAnd:    "%s && %s",
	simd.OpMaskOr:     "%s || %s",
	simd.OpMaskAndNot: "%s && !%s",
	simd.OpMaskNot:    "!%s",
}

// These take and give bit patterns.
var bitOperators = map[simd.Op]string{
	simd.OpAnd: "&", simd.OpOr: "|", simd.OpXor: "^", simd.OpIntAdd: "+", simd.OpIntSub: "-", simd.OpShiftLeft: "<<", simd.OpShiftRight: ">>",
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

	// isBits says which variables hold bit patterns. A chain of integer operations
	// stays in the integer registers.
	isBits map[*simd.Node]bool
	// A value that is read once, where it is computed, gets no variable. That halves the
	// compiler's time.
	isInline map[*simd.Node]bool
}

func newWriter(p *simd.Program, input string) *writer {
	return &writer{p, new(bytes.Buffer), map[*simd.Node]string{}, input, map[*simd.Node]bool{}, p.ReadOnce()}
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

// name is an expression for n as a number or a truth value.
func (w *writer) name(n *simd.Node) string {
	switch {
	case n.Op == simd.OpConst:
		return constant(w.program.Lane, n.Imm)
	case w.isBits[n]:
		return "PATTERN(" + w.names[n] + ")"
	}
	if w.names[n] == "" {
		w.names[n] = fmt.Sprint("v", len(w.names))
	}
	return w.names[n]
}

// bits is an expression for n's bit pattern.
func (w *writer) bits(n *simd.Node) string {
	switch {
	case n.Op == simd.OpConst:
		return fmt.Sprintf("uint%d(%#x)", w.program.Lane.Bits(), n.Imm)
	case w.isBits[n]:
		return w.names[n]
	}
	return "BITS(" + w.name(n) + ")"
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
			w.line("%s := &%s[%s]", w.name(n), n.Table.Name, w.rowIndex(n.Table, w.bits(n.Args[0])))
		case simd.OpColumn:
			w.define(n, fmt.Sprintf("%s[%d]", args[0], n.Imm))
		case simd.OpIf, simd.OpRepeat:
			w.region(n)
		case simd.OpSelect:
			w.line("%s := %[4]s\nif %[2]s {\n%[1]s = %[3]s\n}", w.name(n), args[0], args[1], args[2])
		case simd.OpMin, simd.OpMax:
			order := map[simd.Op]string{simd.OpMin: "<", simd.OpMax: ">"}[n.Op]
			w.line("%s := %[3]s\nif %[2]s %[4]s %[1]s {\n%[1]s = %[2]s\n}", w.name(n), args[0], args[1], order)
		default:
			if bitOperators[n.Op] != "" {
				w.onBits(n)
			} else {
				w.define(n, fmt.Sprintf(expressions[n.Op], args...))
			}
		}
	}
}

func (w *writer) define(n *simd.Node, expression string) {
	switch form := expressions[n.Op]; {
	case !w.isInline[n]:
		w.line("%s := %s", w.name(n), expression)
	case strings.HasSuffix(form, ")") || n.Op == simd.OpColumn:
		w.names[n] = expression
	default:
		w.names[n] = "(" + expression + ")"
	}
}

func (w *writer) onBits(n *simd.Node) {
	x, signBit := n.Args[0], uint64(1)<<(w.program.Lane.Bits()-1)
	if n.Op == simd.OpXor && n.Args[1].Op == simd.OpConst && n.Args[1].Imm == signBit && x.Op != simd.OpConst && !w.isBits[x] {
		w.define(n, "-"+w.name(x))
		return
	}
	operand := fmt.Sprint(n.Imm)
	if len(n.Args) > 1 {
		operand = w.bits(n.Args[1])
	}
	first := w.bits(x)
	if x.Op == simd.OpConst {
		first = "BITS(" + w.name(x) + ")" // no constant expression, which must not wrap around
	}
	w.define(n, first+" "+bitOperators[n.Op]+" "+operand)
	w.isBits[n] = true
}

func (w *writer) rowIndex(t *simd.Table, index string) string {
	switch {
	case t.IsGiven():
		return fmt.Sprintf("min(uint32(%s), uint32(len(%s)-1))", index, t.Name)
	case w.program.Lane == simd.Float32 || t.IsSmall():
		return fmt.Sprintf("%s&%d", index, len(t.Rows)-1)
	}
	return fmt.Sprintf("min(uint32(%s), %d)", index, len(t.Rows)-1)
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

// Package generic lowers programs to plain Go, for every other machine.
package generic

import (
	"bytes"
	"fmt"
	"math"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// Functions returns the source of one Go function for each program. They need
// package math and the declarations in [Support].
func Functions(programs []*simd.Program) []byte {
	var out bytes.Buffer
	for _, p := range programs {
		w := &writer{program: p, out: &out, names: map[*simd.Node]string{}}
		w.line("\nfunc %s(%s)%s {", p.Symbol("Generic"), p.Parameters(), p.Result())
		w.line("for i := lo; i < hi; i++ {")
		w.nodes(p.Nodes)
		for i, result := range p.Results {
			w.line("%s[i] = %s", p.Outputs.Slices()[i], w.name(result))
		}
		if p.Reports {
			w.line("if %s > 0 {\nreport = 1\n}\n}\nreturn report\n}", w.name(p.Results[len(p.Results)-1]))
		} else {
			w.line("}\n}")
		}
	}
	return out.Bytes()
}

// Support is the source of what the functions call.
const Support = `
// choose is yes if c holds, and otherwise no.
func choose[T float32 | float64](c bool, yes, no T) T {
	if c {
		return yes
	}
	return no
}

// fma32 is x·y + z, rounded once. The product is exact in float64, and rounding
// the sum twice is harmless unless the first rounding gives a tie for the second.
func fma32(x, y, z float32) float32 {
	product, addend := float64(float64(x)*float64(y)), float64(z)
	sum := product + addend
	if math.Float64bits(sum)<<36 != 0 {
		return float32(sum)
	}
	// Round to odd, which breaks the tie.
	rounded := sum - product
	lost := (product - (sum - rounded)) + (addend - rounded)
	bits := math.Float64bits(sum)
	if bits&1 == 0 && math.Abs(lost) > 0 {
		if (lost > 0) == (sum > 0) {
			bits++
		} else {
			bits--
		}
	}
	return float32(math.Float64frombits(bits))
}
`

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
	simd.OpMin:        "choose(%s < %s, %[1]s, %s)",
	simd.OpMax:        "choose(%s > %s, %[1]s, %s)",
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
	simd.OpSelect:     "choose(%s, %s, %s)",
}

var spellings = map[simd.Lane]*strings.Replacer{
	simd.Float64: strings.NewReplacer("FLOAT", "float64", "FMA", "math.FMA", "BITS", "math.Float64bits", "PATTERN", "math.Float64frombits"),
	simd.Float32: strings.NewReplacer("FLOAT", "float32", "FMA", "fma32", "BITS", "math.Float32bits", "PATTERN", "math.Float32frombits"),
}

type writer struct {
	program *simd.Program
	out     *bytes.Buffer
	names   map[*simd.Node]string
}

func (w *writer) line(format string, args ...any) {
	w.out.WriteString(spellings[w.program.Lane].Replace(fmt.Sprintf(format, args...)) + "\n")
}

func (w *writer) name(n *simd.Node) string {
	if n.Op == simd.OpConst {
		return w.constant(n.Imm)
	}
	if w.names[n] == "" {
		w.names[n] = fmt.Sprint("v", len(w.names))
	}
	return w.names[n]
}

// constant writes an ordinary number as itself. Go's constants have no signed
// zero, infinity or NaN, and those and integers stay bit patterns.
func (w *writer) constant(bits uint64) string {
	v, smallest := math.Float64frombits(bits), 0x1p-1022
	if w.program.Lane == simd.Float32 {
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
			w.line("%s := %s[min(i, len(%[2]s)-1)]", w.name(n), w.program.Inputs.Slices()[n.Imm])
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

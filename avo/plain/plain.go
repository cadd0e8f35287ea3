// Package plain writes a kernel for one value, in plain Go or C.
package plain

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/ogive-go/ogive/avo/simd"
)

// Statements writes statements in one language.
type Statements interface {
	// Declare makes a variable, of its expression's type.
	Declare(name, expression string)
	// Receive declares variables for the results of a one-value function, and calls it. A
	// result that nothing reads has no name.
	Receive(results []string, function string, args []string)
	// Do writes an assignment, a call or a break.
	Do(statement string)
	// If and Each write a body, with what the function writes inside it. Each counts from 0.
	If(condition string, body func())
	Each(counter, count string, body func())
}

// A Spelling has a language's words for one type of lane. The first go before a
// bracket, as a conversion or a function.
type Spelling struct {
	Float, Wide   string // convert to the lane, and to float64
	Uint, Low     string // convert to a bit pattern of the lane's width, and to its low 32 bits
	Bits, Pattern string // turn a number into its bit pattern, and back
	FMA           string
	Sqrt, Floor   string // of a float64

	// Row is the format of a table's row, given the number of columns and the indexed table.
	Row string
	// Names stand for some bit patterns that are no ordinary number.
	Names map[uint64]string

	// MayTie, if set, says that FMA is slow, and goes before the bracket of a test for when it is needed.
	MayTie string

	// Count, if set, gives a statement to put at the start of each body.
	Count func(body []*simd.Node) string
}

func (s Spelling) of(format string, args ...any) string {
	words := strings.NewReplacer("FLOAT", s.Float, "WIDE", s.Wide, "FMA", s.FMA, "SQRT", s.Sqrt, "FLOOR", s.Floor)
	return fmt.Sprintf(words.Replace(format), args...)
}

// Constant writes an ordinary number as itself. Go's constants have no signed zero,
// infinity or NaN, and those and integers stay bit patterns.
func (s Spelling) Constant(lane simd.Lane, bits uint64) string {
	v, smallest := math.Float64frombits(bits), 0x1p-1022
	if lane == simd.Float32 {
		v, smallest = float64(math.Float32frombits(uint32(bits))), 0x1p-126
	}
	if math.Abs(v) >= smallest && !math.IsInf(v, 0) {
		return fmt.Sprintf("%s(%v)", s.Float, v)
	}
	return cmp.Or(s.Names[bits], fmt.Sprintf("%s(%#x)", s.Pattern, bits))
}

// The conversion of a product keeps Go from fusing it with an addition.
var expressions = map[simd.Op]string{
	simd.OpAdd:        "(%s + %s)",
	simd.OpSub:        "(%s - %s)",
	simd.OpMul:        "FLOAT(%s * %s)",
	simd.OpDiv:        "FLOAT(%s / %s)",
	simd.OpSqrt:       "FLOAT(SQRT(WIDE(%s)))",
	simd.OpFloor:      "FLOAT(FLOOR(WIDE(%s)))",
	simd.OpMulAdd:     "FMA(%s, %s, %s)",
	simd.OpMulSub:     "FMA(%s, %s, -%s)",
	simd.OpNegMulAdd:  "FMA(-%s, %s, %s)",
	simd.OpLess:       "(%s < %s)",
	simd.OpLessEq:     "(%s <= %s)",
	simd.OpEqual:      "(%s == %s)",
	simd.OpMaskAnd:    "(%s && %s)",
	simd.OpMaskOr:     "(%s || %s)",
	simd.OpMaskAndNot: "(%s && !%s)",
	simd.OpMaskNot:    "(!%s)",
}

// These take and give bit patterns.
var bitOperators = map[simd.Op]string{
	simd.OpAnd: "&", simd.OpOr: "|", simd.OpXor: "^", simd.OpIntAdd: "+", simd.OpIntSub: "-", simd.OpShiftLeft: "<<", simd.OpShiftRight: ">>",
}

// Write writes the kernel's operations, given an expression for each input. It returns those for the results.
func Write(p *simd.Program, inputs []string, to Statements, s Spelling) (results []string) {
	return WriteInStep(p, [][]string{inputs}, to, s)[0]
}

// WriteInStep is Write for several elements, which take each operation in turn. That hides its latency.
func WriteInStep(p *simd.Program, inputs [][]string, to Statements, s Spelling) (results [][]string) {
	var writers []*writer
	for i, own := range inputs {
		writers = append(writers, &writer{to, s, p.Lane, string(rune('v' + i)), own, map[*simd.Node]string{}, map[*simd.Node]bool{}, p.ReadOnce()})
		writers[i].count(p.Nodes)
	}
	for _, n := range p.Nodes {
		for _, w := range writers {
			w.node(n)
		}
	}
	for i, w := range writers {
		results = append(results, nil)
		for _, result := range p.Results {
			results[i] = append(results[i], w.name(result))
		}
	}
	return results
}

type writer struct {
	Statements
	Spelling
	lane   simd.Lane
	prefix string // of its variables
	inputs []string
	names  map[*simd.Node]string

	// isBits says which values are held as bit patterns. A chain of integer operations
	// stays in the integer registers.
	isBits map[*simd.Node]bool
	// A value that is read once, where it is computed, gets no variable. That spares the compiler.
	isInline map[*simd.Node]bool
}

// name is an expression for n as a number or a truth value.
func (w *writer) name(n *simd.Node) string {
	switch {
	case n.Op == simd.OpConst:
		return w.Constant(w.lane, n.Imm)
	case w.isBits[n]:
		return w.Pattern + "(" + w.names[n] + ")"
	case w.names[n] == "":
		w.names[n] = fmt.Sprint(w.prefix, len(w.names))
	}
	return w.names[n]
}

// bits is an expression for n's bit pattern.
func (w *writer) bits(n *simd.Node) string {
	if w.isBits[n] {
		return w.names[n]
	}
	return w.Bits + "(" + w.name(n) + ")"
}

func (w *writer) define(n *simd.Node, expression string) {
	if w.isInline[n] {
		w.names[n] = expression
	} else {
		w.Declare(w.name(n), expression)
	}
}

// choose defines n as yes where a condition holds, and as no elsewhere.
func (w *writer) choose(n *simd.Node, condition, yes, no string) {
	w.Declare(w.name(n), no)
	w.If(condition, func() { w.Do(w.name(n) + " = " + yes) })
}

// pick is choose for a condition that cannot be predicted. Compilers move bit patterns without a branch.
func (w *writer) pick(n *simd.Node, condition string, yes, no *simd.Node) {
	if w.lane == simd.Float64 {
		w.choose(n, condition, w.name(yes), w.name(no))
		return
	}
	other := w.name(n) + "Other"
	w.Declare(other, w.bits(yes))
	w.choose(n, condition, other, w.bits(no))
	w.isBits[n] = true
}

func (w *writer) count(body []*simd.Node) {
	if w.Count != nil {
		w.Do(w.Count(body))
	}
}

func (w *writer) node(n *simd.Node) {
	var args []any
	for _, arg := range n.Args {
		args = append(args, w.name(arg))
	}
	switch n.Op {
	case simd.OpInput:
		w.names[n] = w.inputs[n.Imm]
	case simd.OpRow:
		w.Declare(w.name(n), fmt.Sprintf(w.Row, n.Table.Columns(), n.Table.Name+"["+w.rowIndex(n.Table, w.bits(n.Args[0]))+"]"))
	case simd.OpColumn:
		w.define(n, fmt.Sprintf("%s[%d]", args[0], n.Imm))
	case simd.OpIf, simd.OpRepeat:
		w.region(n)
	case simd.OpCall:
		w.call(n)
	case simd.OpSelect:
		w.pick(n, w.name(n.Args[0]), n.Args[1], n.Args[2])
	case simd.OpMin:
		w.pick(n, fmt.Sprintf("%s < %s", args...), n.Args[0], n.Args[1])
	case simd.OpMax:
		w.pick(n, fmt.Sprintf("%s > %s", args...), n.Args[0], n.Args[1])
	case simd.OpMulAdd, simd.OpMulSub, simd.OpNegMulAdd:
		w.fused(n, args)
	default:
		if bitOperators[n.Op] != "" {
			w.onBits(n)
		} else {
			w.define(n, w.of(expressions[n.Op], args...))
		}
	}
}

func (w *writer) call(n *simd.Node) {
	args, results := make([]string, len(n.Args)), make([]string, len(n.Results))
	for i, arg := range n.Args {
		args[i] = w.name(arg)
	}
	for i, result := range n.Results {
		if _, isRead := w.isInline[result]; isRead {
			results[i] = w.name(result)
		}
	}
	w.Receive(results, n.Routine.Symbol("One"), args)
}

// widened has the fused operations in float64, where the product of two float32s is exact.
var widened = map[simd.Op]string{
	simd.OpMulAdd:    "WIDE(%s)*WIDE(%s) + WIDE(%s)",
	simd.OpMulSub:    "WIDE(%s)*WIDE(%s) - WIDE(%s)",
	simd.OpNegMulAdd: "WIDE(%[3]s) - WIDE(%[1]s)*WIDE(%[2]s)",
}

// fused spells out the usual case of a slow FMA, since the compiler would not inline it.
func (w *writer) fused(n *simd.Node, args []any) {
	exact := w.of(expressions[n.Op], args...)
	if w.MayTie == "" {
		w.define(n, exact)
		return
	}
	wide := w.name(n) + "Wide"
	w.Declare(wide, w.of(widened[n.Op], args...))
	w.choose(n, w.MayTie+"("+wide+")", exact, w.Float+"("+wide+")")
}

func (w *writer) onBits(n *simd.Node) {
	x, operand := n.Args[0], fmt.Sprint(n.Imm)
	if len(n.Args) > 1 {
		y := n.Args[1]
		if operand = w.bits(y); y.Op == simd.OpConst {
			operand = fmt.Sprintf("%s(%#x)", w.Uint, y.Imm)
		}
		if n.Op == simd.OpXor && y.Op == simd.OpConst && y.Imm == 1<<(w.lane.Bits()-1) && !w.isBits[x] {
			w.define(n, "(-"+w.name(x)+")")
			return
		}
	}
	w.define(n, "("+w.bits(x)+" "+bitOperators[n.Op]+" "+operand+")")
	w.isBits[n] = true
}

func (w *writer) rowIndex(t *simd.Table, index string) string {
	switch {
	case t.IsGiven():
		return fmt.Sprintf("min(%s(%s), %[1]s(len(%[3]s)-1))", w.Low, index, t.Name)
	case w.lane == simd.Float32 || t.IsSmall():
		return fmt.Sprintf("%s&%d", index, len(t.Rows)-1)
	}
	return fmt.Sprintf("min(%s(%s), %d)", w.Low, index, len(t.Rows)-1)
}

func (w *writer) region(n *simd.Node) {
	r := n.Region
	for _, v := range r.Variables {
		w.Declare(w.name(v.In), w.name(v.Init))
		if v.Out != nil {
			w.names[v.Out] = w.name(v.In)
		}
	}
	body := func() {
		w.count(r.Body)
		for _, inner := range r.Body {
			w.node(inner)
		}
		// A variable may take the former value of another.
		var updates []string
		for _, v := range r.Variables {
			if next := w.name(v.Next); v.Next.Op == simd.OpCarried && v.Next != v.In {
				w.Declare(w.name(v.In)+"Next", next)
				updates = append(updates, w.name(v.In)+" = "+w.name(v.In)+"Next")
			} else if v.Next != v.In {
				updates = append(updates, w.name(v.In)+" = "+next)
			}
		}
		for _, update := range updates {
			w.Do(update)
		}
	}
	if n.Op == simd.OpIf {
		w.If(w.name(n.Args[0]), body)
		return
	}
	w.Each("", fmt.Sprint(n.Imm), func() {
		body()
		w.If("!"+w.name(r.Again), func() { w.Do("break") })
	})
}

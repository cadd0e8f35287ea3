// Package simd is the language that kernels are written in.
//
// A kernel is a Go function over [Vec] and [Mask] values. Running it once
// records a [Program], which each back end translates operation by operation.
// Every operation is defined to the bit and acts on one lane alone, so all
// back ends give the same results.
package simd

import "math"

// A Lane is the element type of a kernel, as its size in bytes.
type Lane int

// The element types.
const (
	Float32 Lane = 4
	Float64 Lane = 8
)

// Bits is the width of the lane.
func (l Lane) Bits() int { return 8 * int(l) }

// IsFinite reports whether a bit pattern is neither infinite nor NaN.
func (l Lane) IsFinite(bits uint64) bool {
	if l == Float32 {
		return bits>>23&0xff != 0xff
	}
	return bits>>52&0x7ff != 0x7ff
}

// Pattern is the bits of v, rounded to the lane.
func (l Lane) Pattern(v float64) uint64 {
	if l == Float32 {
		return uint64(math.Float32bits(float32(v)))
	}
	return math.Float64bits(v)
}

// GoType is the name of the element type in Go.
func (l Lane) GoType() string {
	if l == Float32 {
		return "float32"
	}
	return "float64"
}

// An Op is what a [Node] does. The methods of [Vec] and [Mask] define each.
type Op int

// The operations.
const (
	OpInput Op = iota // input number Imm
	OpConst           // the bit pattern Imm

	OpAdd
	OpSub
	OpMul
	OpDiv
	OpSqrt
	OpMulAdd
	OpMulSub
	OpNegMulAdd
	OpMin
	OpMax
	OpFloor

	OpAnd
	OpOr
	OpXor
	OpIntAdd
	OpIntSub
	OpShiftLeft  // by Imm
	OpShiftRight // by Imm

	OpLess
	OpLessEq
	OpEqual
	OpMaskAnd
	OpMaskOr
	OpMaskAndNot
	OpMaskNot
	OpSelect

	OpRow    // a row of Table
	OpColumn // column Imm of the row Args[0]

	OpIf      // Region, in the lanes of Args[0]; Imm is 1 if those are rare
	OpRepeat  // Region, at most Imm times
	OpCarried // the In or the Out of a Variable, or one of a call's Results

	OpCall   // of Routine
	OpGroup  // by the regime Args[0]
	OpWhen   // Region, for the regimes from First to Last of the group Args[0]
	OpSeldom // Region, where Args[0] is 1
	OpWhile  // Region, while Args[0] and then its Again is 1, at most Imm times
	OpSum    // of Imm terms; the Region's variable goes from a term's number to the term

	OpUndefined // the Init of a Variable that has no value yet
)

// MakesMask reports whether the operation's result is a [Mask].
func (op Op) MakesMask() bool { return OpLess <= op && op <= OpMaskNot }

// IsComparison reports whether the operation makes a [Mask] of two numbers.
func (op Op) IsComparison() bool { return OpLess <= op && op <= OpEqual }

// IsFlow reports whether the operation lies between kernels.
func (op Op) IsFlow() bool { return OpCall <= op && op <= OpSum }

// A Node is one operation and its result.
type Node struct {
	Op     Op
	Args   []*Node
	Imm    uint64
	Table  *Table
	Region *Region

	Routine     *Routine
	Results     []*Node
	First, Last int

	use *use // of the subroutine that this is a result of
}

// A Region is the body of a branch or a loop.
type Region struct {
	Body      []*Node
	Variables []Variable
	Again     *Node // in a loop, the lanes that take another turn
}

// A Variable is a value that a region changes.
type Variable struct {
	Init *Node // before the region
	In   *Node // at the start of the body
	Next *Node // at the end of the body
	Out  *Node // after the region; nil if nothing reads it
}

// A Kernel maps input slices to output slices, element by element.
type Kernel struct {
	Name    string // of the function that package asm exports
	Doc     string // completes the sentence that Name begins
	Lane    Lane
	Inputs  []string
	Outputs []string
	Body    func(in []Vec) (out []Vec) // with a Vec for each slice

	// IsOneValue makes a function that takes and returns numbers, and has no form for slices.
	IsOneValue bool

	// Reports makes the kernel return whether its last output is above 0 anywhere,
	// which spares its caller a search for what is rare.
	Reports bool

	Tuning
}

// Tuning changes a kernel's speed alone, never a result.
type Tuning struct {
	Interleave

	// Chunk, if not 0, is the most elements for one call of the assembly. That cannot be
	// preempted, so a kernel with long loops would hold up the garbage collector.
	Chunk int

	// ShortestBlock is the length from which a function with a flow runs in blocks.
	ShortestBlock int
}

// Interleave says how many vectors the main loop works on at once, on each
// instruction set. More of them hide more latency, until registers run out.
// On x86, 0 leaves out that loop, and so most of the code.
type Interleave struct{ AVX512, AVX2, NEON int }

// A Program is a kernel's recorded operations, in order. Constants are in no
// body: they appear only as arguments.
type Program struct {
	Kernel
	Nodes   []*Node
	Results []*Node // one for each output
}

// Record runs the kernel's body and returns what it did.
func (k Kernel) Record() *Program {
	p := k.record(1)
	p.Nodes = sinkInputs(p.Nodes)
	return p
}

// RecordFlow is Record for a body that may have a flow. It returns the inputs apart.
func (k Kernel) RecordFlow() (p *Program, inputs []*Node) {
	p = k.record(0)
	inputs = make([]*Node, len(k.Inputs))
	for ; len(p.Nodes) > 0 && p.Nodes[0].Op == OpInput; p.Nodes = p.Nodes[1:] {
		inputs[p.Nodes[0].Imm] = p.Nodes[0]
	}
	return p, inputs
}

func (k Kernel) record(kernelDepth int) *Program {
	r := &recorder{lane: k.Lane, constants: map[uint64]*Node{}, kernelDepth: kernelDepth}
	r.open()
	in := make([]Vec, len(k.Inputs))
	for i := range in {
		in[i] = r.emit(&Node{Op: OpInput, Imm: uint64(i)})
	}
	p := &Program{Kernel: k}
	for _, out := range k.Body(in) {
		p.Results = append(p.Results, out.node)
	}
	if len(p.Results) != len(k.Outputs) {
		panic("simd: " + k.Name + " returns a wrong number of outputs")
	}
	p.Nodes = prune(r.close(), p.Results)
	return p
}

// Walk calls visit on each of the nodes and on all that their regions hold.
func Walk(nodes []*Node, visit func(*Node)) {
	for _, n := range nodes {
		visit(n)
		if n.Region != nil {
			Walk(n.Region.Body, visit)
		}
	}
}

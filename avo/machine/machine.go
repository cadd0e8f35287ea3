// Package machine holds what the assembly back ends share: it interleaves
// copies of a program, has a [Target] choose instructions for them, and
// allocates registers, spilling where it must.
package machine

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

// A Class is a kind of register.
type Class int

// The register classes.
const (
	Vector    Class = iota
	Predicate       // AVX-512's mask registers
	classes
)

// A Place is the kind of a [Location].
type Place int

// The places where a value can be.
const (
	Register Place = iota
	Slot           // in the stack frame, one vector wide
	Pool           // among the constants
)

// A Location is a register's or a slot's number, or an offset into the pool.
type Location struct {
	Place Place
	N     int
}

// A Value is a virtual register, which is written once.
type Value struct {
	Class Class

	pooled   bool
	offset   int    // in the pool
	entry    []byte // what the pool holds there
	born     int    // the position of the instruction that writes it
	uses     []int  // the positions of those that read it
	lastLive int
}

// Bits returns the first lane of v, if v is a constant.
func (v *Value) Bits(lane simd.Lane) (bits uint64, isConstant bool) {
	for _, b := range slices.Backward(v.entry[:min(int(lane), len(v.entry))]) {
		bits = bits<<8 | uint64(b)
	}
	return bits, v.pooled
}

// Is reports whether v is the constant with these bits.
func (v *Value) Is(lane simd.Lane, bits uint64) bool {
	own, isConstant := v.Bits(lane)
	return isConstant && own == bits
}

// None stands for no operand in a [Form].
const None = -1

// A Form is one way to encode an instruction. The allocator takes the form
// that needs the fewest moves.
type Form struct {
	Tied   int // the source that the result overwrites, or None
	Memory int // the source that may be in memory, or None
	Emit   func(dst Location, src []Location)
}

type instruction struct {
	dst   *Value
	src   []*Value
	forms []Form

	stacked bool    // src[0] must be in a slot
	region  *region // in place of all the above
	at      int
}

// A region is a branch or a loop.
type region struct {
	body      []*instruction
	variables []variable
	end       int

	loop   bool
	start  func()                // of a loop: runs before its first turn
	branch func(to, done string) // ends a turn of a loop, or enters a branch
}

// A variable is in on entry to a region's body, next at its end, and out after
// the region. In and out share a location.
type variable struct{ in, next, out *Value }

// A Target is an instruction set.
//
// Its methods with a [Block] choose instructions and append them there. They
// stay in that order, and the allocator adds only calls to Move, so they may
// pass state to each other in scalar registers and flags. The other methods
// write assembly.
type Target interface {
	Registers(Class) int

	// Constant returns the same Value whenever it is given the same bits.
	Constant(bits uint64) *Value
	// Operation lowers arithmetic, logic, comparison and selection.
	Operation(b *Block, op simd.Op, imm uint64, args ...*Value) *Value
	// Row turns an index into whatever Columns needs.
	Row(b *Block, t *simd.Table, index *Value) []*Value
	// Columns loads column j, and those that come with it at little cost.
	Columns(b *Block, t *simd.Table, row []*Value, j int) map[int]*Value
	// Load reads consecutive vectors of an input, and Store writes those of an
	// output.
	Load(b *Block, input, vectors int) []*Value
	Store(b *Block, output int, vectors []*Value)
	// LoadLast and StoreLast touch only the elements that remain, if those are
	// fewer than a vector. LoadLast repeats one of them in the other lanes.
	// StartLast begins each turn that uses them.
	StartLast(b *Block)
	LoadLast(b *Block, input int) *Value
	StoreLast(b *Block, output int, v *Value)
	// Test notes for JumpIfAny and Repeat whether the mask holds in any lane.
	Test(b *Block, mask *Value)
	// Report adds what Test has just found to the function's result.
	Report(b *Block)

	// Move copies between two locations, of which one at least is a register.
	Move(c Class, dst, src Location)
	Label(name string)
	Jump(label string)
	JumpIfAny(label string)
	// StartCount sets the counter of a loop that is inside depth others.
	StartCount(depth, limit int)
	// Repeat jumps to again, unless the mask is empty or the count has run out.
	Repeat(depth int, again, done string)
	// SkipIfFewer jumps if fewer than n elements remain.
	SkipIfFewer(n int, label string)
	// Advance moves past n elements, and jumps if at least need remain.
	Advance(n, need int, label string)
	// Defer sets aside all but n of the elements that remain. Resume takes them up again
	// once those are done, and jumps if there are any.
	Defer(n int)
	Resume(label string)
}

// A MaskingTarget can negate a comparison at no cost, and may be able to confine it to a mask.
type MaskingTarget interface {
	HasMasking() bool
	// Compare takes the comparison's two operands, and then any mask.
	Compare(b *Block, op simd.Op, negated bool, args ...*Value) *Value
}

// A PairingTarget joins loads and stores two by two afterwards. They can move further to meet
// if each register rests for as long as possible between two values.
type PairingTarget interface{ PairsTransfers() }

// An AccumulatingTarget has only the fused multiply-add that overwrites its addend.
type AccumulatingTarget interface{ OverwritesAddend() }

// A Block is a sequence of instructions in the making.
type Block struct{ code []*instruction }

// Compute appends an instruction and returns its result.
func (b *Block) Compute(c Class, src []*Value, forms ...Form) *Value {
	dst := &Value{Class: c}
	b.code = append(b.code, &instruction{dst: dst, src: src, forms: forms})
	return dst
}

// Define appends an instruction that reads no Value, and returns its result.
func (b *Block) Define(c Class, emit func(dst Location)) *Value {
	return b.Compute(c, nil, Form{None, None, func(dst Location, _ []Location) { emit(dst) }})
}

// Do appends an instruction that has no result and takes its sources in
// registers.
func (b *Block) Do(emit func(src []Location), src ...*Value) {
	form := Form{None, None, func(_ Location, src []Location) { emit(src) }}
	b.code = append(b.code, &instruction{src: src, forms: []Form{form}})
}

// FromStack appends an instruction that reads v from a slot, as scalar code
// does to get at single lanes. With a nil emit it only puts v there early.
func (b *Block) FromStack(v *Value, emit func(slot Location)) {
	b.Do(func(src []Location) {
		if emit != nil {
			emit(src[0])
		}
	}, v)
	b.code[len(b.code)-1].stacked = true
}

// copyOf appends a move, which costs nothing if it is v's last use.
func (b *Block) copyOf(v *Value) *Value {
	return b.Compute(v.Class, []*Value{v}, Form{Tied: 0, Memory: None, Emit: func(Location, []Location) {}})
}

func walk(code []*instruction, visit func(*instruction)) {
	for _, in := range code {
		visit(in)
		if in.region != nil {
			walk(in.region.body, visit)
		}
	}
}

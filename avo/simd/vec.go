package simd

// A Vec is a floating-point value in every lane. The integer operations act on
// its bit pattern.
type Vec struct {
	r    *recorder
	node *Node
}

// An Operand is a [Vec] or a constant: a float64, an int that stands for the
// same number, or [Bits]. A float32 kernel rounds its constants.
type Operand any

// Bits is a constant given by its bit pattern, cut to the width of a lane.
type Bits uint64

// Lane is the element type of x's kernel.
func (x Vec) Lane() Lane { return x.r.lane }

// Const makes c a Vec of the same kernel as x.
func (x Vec) Const(c Operand) Vec { return Vec{x.r, x.r.node(c)} }

// Add is x + y.
func (x Vec) Add(y Operand) Vec { return x.r.apply(OpAdd, x, y) }

// Sub is x − y.
func (x Vec) Sub(y Operand) Vec { return x.r.apply(OpSub, x, y) }

// SubFrom is y − x.
func (x Vec) SubFrom(y Operand) Vec { return x.r.apply(OpSub, y, x) }

// Mul is x·y. It is never fused with an addition.
func (x Vec) Mul(y Operand) Vec { return x.r.apply(OpMul, x, y) }

// Square is x².
func (x Vec) Square() Vec { return x.Mul(x) }

// Div is x/y.
func (x Vec) Div(y Operand) Vec { return x.r.apply(OpDiv, x, y) }

// Inv is 1/x, correctly rounded.
func (x Vec) Inv() Vec { return x.r.apply(OpDiv, 1, x) }

// Sqrt is √x.
func (x Vec) Sqrt() Vec { return x.r.apply(OpSqrt, x) }

// MulAdd is x·y + z, rounded once.
func (x Vec) MulAdd(y, z Operand) Vec { return x.r.apply(OpMulAdd, x, y, z) }

// MulSub is x·y − z, rounded once.
func (x Vec) MulSub(y, z Operand) Vec { return x.r.apply(OpMulSub, x, y, z) }

// NegMulAdd is z − x·y, rounded once.
func (x Vec) NegMulAdd(y, z Operand) Vec { return x.r.apply(OpNegMulAdd, x, y, z) }

// AtMost is limit if limit < x, and otherwise x. So a NaN in x stays.
func (x Vec) AtMost(limit Operand) Vec { return x.r.apply(OpMin, limit, x) }

// AtLeast is limit if limit > x, and otherwise x. So a NaN in x stays.
func (x Vec) AtLeast(limit Operand) Vec { return x.r.apply(OpMax, limit, x) }

// Floor is the greatest whole number not above x.
func (x Vec) Floor() Vec { return x.r.apply(OpFloor, x) }

func (x Vec) signBit() Bits { return 1 << (x.r.lane.Bits() - 1) }

// Abs is |x|.
func (x Vec) Abs() Vec { return x.And(^x.signBit()) }

// Neg is −x.
func (x Vec) Neg() Vec { return x.Xor(x.signBit()) }

// Sign is zero with the sign of x. Xor with it multiplies by that sign.
func (x Vec) Sign() Vec { return x.And(x.signBit()) }

// And is the bitwise x & y.
func (x Vec) And(y Operand) Vec { return x.r.apply(OpAnd, x, y) }

// Or is the bitwise x | y.
func (x Vec) Or(y Operand) Vec { return x.r.apply(OpOr, x, y) }

// Xor is the bitwise x ^ y.
func (x Vec) Xor(y Operand) Vec { return x.r.apply(OpXor, x, y) }

// IntAdd adds the bit patterns of x and y, wrapping around.
func (x Vec) IntAdd(y Operand) Vec { return x.r.apply(OpIntAdd, x, y) }

// IntSub subtracts the bit pattern of y from that of x, wrapping around.
func (x Vec) IntSub(y Operand) Vec { return x.r.apply(OpIntSub, x, y) }

// ShiftLeft shifts the bit pattern of x by n, which is less than its width.
func (x Vec) ShiftLeft(n int) Vec {
	return x.r.emit(&Node{Op: OpShiftLeft, Args: []*Node{x.node}, Imm: uint64(n)})
}

// ShiftRight shifts zeros into the bit pattern of x; n is from 1 to its width − 1.
func (x Vec) ShiftRight(n int) Vec {
	return x.r.emit(&Node{Op: OpShiftRight, Args: []*Node{x.node}, Imm: uint64(n)})
}

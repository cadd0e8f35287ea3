package simd

// A Mask is a truth value in every lane. Every comparison with NaN is false.
type Mask struct {
	r    *recorder
	node *Node
}

// Less is x < y.
func (x Vec) Less(y Operand) Mask { return Mask(x.r.apply(OpLess, x, y)) }

// LessEq is x ≤ y.
func (x Vec) LessEq(y Operand) Mask { return Mask(x.r.apply(OpLessEq, x, y)) }

// Greater is x > y.
func (x Vec) Greater(y Operand) Mask { return Mask(x.r.apply(OpLess, y, x)) }

// GreaterEq is x ≥ y.
func (x Vec) GreaterEq(y Operand) Mask { return Mask(x.r.apply(OpLessEq, y, x)) }

// Equal is x = y.
func (x Vec) Equal(y Operand) Mask { return Mask(x.r.apply(OpEqual, x, y)) }

// And holds where both m and n do.
func (m Mask) And(n Mask) Mask { return Mask(m.r.apply(OpMaskAnd, m, n)) }

// Or holds where m or n does.
func (m Mask) Or(n Mask) Mask { return Mask(m.r.apply(OpMaskOr, m, n)) }

// AndNot holds where m does and n does not.
func (m Mask) AndNot(n Mask) Mask { return Mask(m.r.apply(OpMaskAndNot, m, n)) }

// Not holds where m does not.
func (m Mask) Not() Mask { return Mask(m.r.apply(OpMaskNot, m)) }

// Select is yes where m holds and no elsewhere.
func (m Mask) Select(yes, no Operand) Vec { return m.r.apply(OpSelect, m, yes, no) }

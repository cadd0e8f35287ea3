// Package dd is double-double arithmetic: a number is the unevaluated sum of
// two float64s, which holds about 106 bits.
//
// Results have the same bits on every architecture, because each product is
// either an explicit math.FMA or wrapped in float64(), which stops the compiler
// from fusing it.
//
// Operands and results must be finite unless a function says otherwise, and
// precision fades below 2⁻⁹⁶⁹, where the low part is subnormal. Callers keep a
// power of two apart and apply it last, with [Float.Round].
package dd

import "math"

// A Float is the number Hi + Lo, where Hi is the float64 nearest to that sum.
type Float struct{ Hi, Lo float64 }

// From returns x as a Float.
func From(x float64) Float { return Float{Hi: x} }

// Sum returns a + b exactly.
func Sum(a, b float64) Float {
	hi := a + b
	bPart := hi - a
	return Float{hi, (a - (hi - bPart)) + (b - bPart)}
}

// orderedSum is Sum for |a| ≥ |b|, or a = 0.
func orderedSum(a, b float64) Float {
	hi := a + b
	return Float{hi, b - (hi - a)}
}

// Product returns a·b exactly.
func Product(a, b float64) Float {
	hi := float64(a * b)
	return Float{hi, math.FMA(a, b, -hi)}
}

// Neg returns −x.
func (x Float) Neg() Float { return Float{-x.Hi, -x.Lo} }

// Add returns x + y, to about 104 bits of the larger operand.
func (x Float) Add(y Float) Float {
	s := Sum(x.Hi, y.Hi)
	return orderedSum(s.Hi, s.Lo+(x.Lo+y.Lo))
}

// Sub returns x − y, to about 104 bits of the larger operand.
func (x Float) Sub(y Float) Float {
	s := Sum(x.Hi, -y.Hi)
	return orderedSum(s.Hi, s.Lo+(x.Lo-y.Lo))
}

// AddFloat64 returns x + y, to about 104 bits even if the two cancel.
func (x Float) AddFloat64(y float64) Float {
	s := Sum(x.Hi, y)
	return orderedSum(s.Hi, s.Lo+x.Lo)
}

// Mul returns x·y.
func (x Float) Mul(y Float) Float {
	hi := float64(x.Hi * y.Hi)
	return orderedSum(hi, math.FMA(x.Hi, y.Hi, -hi)+math.FMA(x.Hi, y.Lo, x.Lo*y.Hi))
}

// MulFloat64 returns x·y.
func (x Float) MulFloat64(y float64) Float {
	p := Product(x.Hi, y)
	return orderedSum(p.Hi, math.FMA(x.Lo, y, p.Lo))
}

// MulAdd returns x·y + z, to about 104 bits of the larger term.
func (x Float) MulAdd(y, z Float) Float {
	p := Product(x.Hi, y.Hi)
	s := Sum(p.Hi, z.Hi)
	return orderedSum(s.Hi, s.Lo+(p.Lo+math.FMA(x.Hi, y.Lo, math.FMA(x.Lo, y.Hi, z.Lo))))
}

// Div returns x/y.
func (x Float) Div(y Float) Float {
	q := x.Hi / y.Hi
	remainder := math.FMA(-q, y.Hi, x.Hi) + math.FMA(-q, y.Lo, x.Lo)
	return orderedSum(q, remainder/y.Hi)
}

// Sqrt returns √x for x > 0.
func (x Float) Sqrt() Float {
	root := math.Sqrt(x.Hi)
	return orderedSum(root, (math.FMA(-root, root, x.Hi)+x.Lo)/(2*root))
}

// Accumulate returns x + term for |term| ≤ |x.Hi|, collecting the rounding error
// in Lo. It is the fast way to sum a series; [Float.Settle] must follow the last term.
func (x Float) Accumulate(term float64) Float {
	s := orderedSum(x.Hi, term)
	return Float{s.Hi, x.Lo + s.Lo}
}

// Compound returns x·y, collecting the rounding error in Lo. It is the fast way
// to form a long product; [Float.Settle] must follow the last factor.
func (x Float) Compound(y Float) Float {
	hi := float64(x.Hi * y.Hi)
	return Float{hi, float64(x.Lo*y.Hi) + (float64(x.Hi*y.Lo) + math.FMA(x.Hi, y.Hi, -hi))}
}

// Collect returns x + y, collecting the rounding error in Lo. It is the fast way
// to add a few terms of any size; [Float.Settle] must follow the last one.
func (x Float) Collect(y Float) Float {
	hi := x.Hi + y.Hi
	yPart := hi - x.Hi
	return Float{hi, (x.Hi - (hi - yPart)) + (y.Hi - yPart) + (x.Lo + y.Lo)}
}

// Settle makes Hi the nearest float64 again. A Float is called unsettled while
// its Lo may be larger than that allows.
func (x Float) Settle() Float { return orderedSum(x.Hi, x.Lo) }

// Total returns the sum of the terms to about 104 bits, however much they
// cancel, provided that no partial sum overflows.
func Total(terms ...Float) Float {
	// The parts add up to the exact sum so far. They grow in size and share no bits.
	parts := make([]float64, 0, 16)
	for _, term := range terms {
		for _, carry := range [...]float64{term.Hi, term.Lo} {
			for i, part := range parts {
				s := Sum(part, carry)
				parts[i], carry = s.Lo, s.Hi
			}
			parts = append(parts, carry)
		}
	}
	var total Float
	for _, part := range parts {
		total = total.AddFloat64(part)
	}
	return total
}

package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/simd"
)

// A Pair is the unevaluated sum hi + lo: a double-double. It is tight if lo is
// no more than a few units in the last place of hi, and loose if lo is only
// small beside it. Tightening costs three operations, so it is left to those
// who need it.
type Pair struct{ Hi, Lo Vec }

// A constant is a number to about 106 bits.
type constant struct{ Hi, Lo float64 }

// Go's constant arithmetic is exact, so each low part is the true value less
// its nearest float64.
const LnSqrt2Pi = 0.918938533204672741780329736405617639861397473637783412817151540

var (
	Ln2        = constant{math.Ln2, math.Ln2 - 0x1.62e42fefa39efp-1}
	Third      = constant{1. / 3, 1./3 - 0x1.5555555555555p-2}
	SqrtHalf   = constant{math.Sqrt2 / 2, math.Sqrt2/2 - 0x1.6a09e667f3bcdp-1}
	InvSqrtPi  = constant{1 / math.SqrtPi, 1/math.SqrtPi - 0x1.20dd750429b6dp-1}
	LogSqrtPi  = constant{LnSqrt2Pi - math.Ln2/2, LnSqrt2Pi - math.Ln2/2 - 0x1.250d048e7a1bdp-1}
	LogSqrt2Pi = constant{LnSqrt2Pi, LnSqrt2Pi - 0x1.d67f1c864beb5p-1}
)

// Like makes c a pair of the same kernel as x.
func (c constant) Like(x Vec) Pair { return Pair{x.Const(c.Hi), x.Const(c.Lo)} }

// Exactly makes x a pair.
func Exactly(x Vec) Pair { return Pair{x, x.Const(0)} }

// IsExact reports whether x came from exactly. It is decided as the kernel is
// generated, so that work on the low part can be left out.
func (x Pair) IsExact() bool { return x.Lo == x.Hi.Const(0) }

// OrderedSum is a + b exactly, if |a| ≥ |b| or a is zero.
func OrderedSum(a, b Vec) Pair {
	s := a.Add(b)
	return Pair{s, a.Sub(s).Add(b)}
}

// Sum is a + b exactly.
func Sum(a, b Vec) Pair {
	s := a.Add(b)
	fromB := s.Sub(a)
	return Pair{s, a.Sub(s.Sub(fromB)).Add(b.Sub(fromB))}
}

// Difference is a − b exactly.
func Difference(a, b Vec) Pair {
	s := a.Sub(b)
	fromB := a.Sub(s)
	return Pair{s, a.Sub(s.Add(fromB)).Add(fromB.Sub(b))}
}

// Product is a·b exactly, barring underflow.
func Product(a Vec, b simd.Operand) Pair {
	p := a.Mul(b)
	return Pair{p, a.MulSub(b, p)}
}

// AddProduct is c + a·b, if the product is at most half of c or c is zero.
func AddProduct(c, a Vec, b simd.Operand) Pair {
	s := a.MulAdd(b, c)
	return Pair{s, a.MulAdd(b, c.Sub(s))}
}

func (x Pair) Round() Vec  { return x.Hi.Add(x.Lo) }
func (x Pair) Tight() Pair { return OrderedSum(x.Hi, x.Lo) }
func (x Pair) Neg() Pair   { return Pair{x.Hi.Neg(), x.Lo.Neg()} }

// Retight is tight for a low part that cancellation may have left the larger.
func (x Pair) Retight() Pair { return Sum(x.Hi, x.Lo) }

// Flip multiplies x by the sign of a signed zero.
func (x Pair) Flip(sign Vec) Pair { return Pair{x.Hi.Xor(sign), x.Lo.Xor(sign)} }

// Scale multiplies x by a power of two.
func (x Pair) Scale(factor simd.Operand) Pair { return Pair{x.Hi.Mul(factor), x.Lo.Mul(factor)} }

// PlusSmall adds a term that belongs in the low part.
func (x Pair) PlusSmall(y simd.Operand) Pair { return Pair{x.Hi, x.Lo.Add(y)} }

func (x Pair) Add(y Pair) Pair {
	if y.IsExact() {
		return Sum(x.Hi, y.Hi).PlusSmall(x.Lo)
	}
	return Sum(x.Hi, y.Hi).PlusSmall(x.Lo.Add(y.Lo))
}

func (x Pair) Sub(y Pair) Pair {
	if y.IsExact() {
		return Difference(x.Hi, y.Hi).PlusSmall(x.Lo)
	}
	return Difference(x.Hi, y.Hi).PlusSmall(x.Lo.Sub(y.Lo))
}

// SubSmaller is Sub for a y that is no larger in size than x.
func (x Pair) SubSmaller(y Pair) Pair {
	d := x.Hi.Sub(y.Hi)
	return Pair{d, x.Hi.Sub(d).Sub(y.Hi).Add(x.Lo.Sub(y.Lo))}
}

// Mul leaves out the product of the low parts, so one factor must be tight.
func (x Pair) Mul(y Pair) Pair {
	if y.IsExact() {
		return x.Times(y.Hi)
	}
	p := Product(x.Hi, y.Hi)
	return Pair{p.Hi, x.Lo.MulAdd(y.Hi, x.Hi.MulAdd(y.Lo, p.Lo))}
}

// Times is x·y.
func (x Pair) Times(y simd.Operand) Pair {
	p := Product(x.Hi, y)
	if x.IsExact() {
		return p
	}
	return Pair{p.Hi, x.Lo.MulAdd(y, p.Lo)}
}

// Div is x/y, for a tight y whose reciprocal is finite.
func (x Pair) Div(y Pair) Pair {
	inverse := y.Hi.Inv()
	q := x.Hi.Mul(inverse)
	return Pair{q, q.NegMulAdd(y.Lo, q.NegMulAdd(y.Hi, x.Hi).Add(x.Lo)).Mul(inverse)}
}

// Over is x/y, for a y whose reciprocal is finite.
func (x Pair) Over(y Vec) Pair {
	inverse := y.Inv()
	q := x.Hi.Mul(inverse)
	return Pair{q, q.NegMulAdd(y, x.Hi).Add(x.Lo).Mul(inverse)}
}

// Within drops the low part where |hi| is not below a limit. There the low part
// may be anything, as what remains of an overflow.
func (x Pair) Within(limit float64) Pair {
	if x.IsExact() {
		return x
	}
	return Pair{x.Hi, x.Hi.Abs().Less(limit).Select(x.Lo, 0)}
}

// Finite drops a low part that an overflow has spoilt.
func (x Pair) Finite() Pair { return Pair{x.Hi, x.Lo.Abs().Less(Inf).Select(x.Lo, 0)} }

func Choose(m Mask, yes, no Pair) Pair {
	return Pair{m.Select(yes.Hi, no.Hi), m.Select(yes.Lo, no.Lo)}
}

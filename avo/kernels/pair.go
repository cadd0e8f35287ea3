package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/simd"
)

// A pair is the unevaluated sum hi + lo: a double-double. It is tight if lo is
// no more than a few units in the last place of hi, and loose if lo is only
// small beside it. Tightening costs three operations, so it is left to those
// who need it.
type pair struct{ hi, lo vec }

// A constant is a number to about 106 bits.
type constant struct{ hi, lo float64 }

// Go's constant arithmetic is exact, so each low part is the true value less
// its nearest float64.
const lnSqrt2Pi = 0.918938533204672741780329736405617639861397473637783412817151540

var (
	ln2        = constant{math.Ln2, math.Ln2 - 0x1.62e42fefa39efp-1}
	sqrtHalf   = constant{math.Sqrt2 / 2, math.Sqrt2/2 - 0x1.6a09e667f3bcdp-1}
	invSqrtPi  = constant{1 / math.SqrtPi, 1/math.SqrtPi - 0x1.20dd750429b6dp-1}
	logSqrtPi  = constant{lnSqrt2Pi - math.Ln2/2, lnSqrt2Pi - math.Ln2/2 - 0x1.250d048e7a1bdp-1}
	logSqrt2Pi = constant{lnSqrt2Pi, lnSqrt2Pi - 0x1.d67f1c864beb5p-1}
)

// like makes c a pair of the same kernel as x.
func (c constant) like(x vec) pair { return pair{x.Const(c.hi), x.Const(c.lo)} }

// exactly makes x a pair.
func exactly(x vec) pair { return pair{x, x.Const(0)} }

// isExact reports whether x came from exactly. It is decided as the kernel is
// generated, so that work on the low part can be left out.
func (x pair) isExact() bool { return x.lo == x.hi.Const(0) }

// orderedSum is a + b exactly, if |a| ≥ |b| or a is zero.
func orderedSum(a, b vec) pair {
	s := a.Add(b)
	return pair{s, a.Sub(s).Add(b)}
}

// sum is a + b exactly.
func sum(a, b vec) pair {
	s := a.Add(b)
	fromB := s.Sub(a)
	return pair{s, a.Sub(s.Sub(fromB)).Add(b.Sub(fromB))}
}

// difference is a − b exactly.
func difference(a, b vec) pair {
	s := a.Sub(b)
	fromB := a.Sub(s)
	return pair{s, a.Sub(s.Add(fromB)).Add(fromB.Sub(b))}
}

// product is a·b exactly, barring underflow.
func product(a vec, b simd.Operand) pair {
	p := a.Mul(b)
	return pair{p, a.MulSub(b, p)}
}

// addProduct is c + a·b, if the product is at most half of c or c is zero.
func addProduct(c, a vec, b simd.Operand) pair {
	s := a.MulAdd(b, c)
	return pair{s, a.MulAdd(b, c.Sub(s))}
}

func (x pair) round() vec  { return x.hi.Add(x.lo) }
func (x pair) tight() pair { return orderedSum(x.hi, x.lo) }
func (x pair) neg() pair   { return pair{x.hi.Neg(), x.lo.Neg()} }

// retight is tight for a low part that cancellation may have left the larger.
func (x pair) retight() pair { return sum(x.hi, x.lo) }

// flip multiplies x by the sign of a signed zero.
func (x pair) flip(sign vec) pair { return pair{x.hi.Xor(sign), x.lo.Xor(sign)} }

// scale multiplies x by a power of two.
func (x pair) scale(factor simd.Operand) pair { return pair{x.hi.Mul(factor), x.lo.Mul(factor)} }

// plusSmall adds a term that belongs in the low part.
func (x pair) plusSmall(y simd.Operand) pair { return pair{x.hi, x.lo.Add(y)} }

func (x pair) add(y pair) pair {
	if y.isExact() {
		return sum(x.hi, y.hi).plusSmall(x.lo)
	}
	return sum(x.hi, y.hi).plusSmall(x.lo.Add(y.lo))
}

func (x pair) sub(y pair) pair {
	if y.isExact() {
		return difference(x.hi, y.hi).plusSmall(x.lo)
	}
	return difference(x.hi, y.hi).plusSmall(x.lo.Sub(y.lo))
}

// mul leaves out the product of the low parts, so one factor must be tight.
func (x pair) mul(y pair) pair {
	p := product(x.hi, y.hi)
	return pair{p.hi, x.lo.MulAdd(y.hi, x.hi.MulAdd(y.lo, p.lo))}
}

// times is x·y.
func (x pair) times(y simd.Operand) pair {
	p := product(x.hi, y)
	return pair{p.hi, x.lo.MulAdd(y, p.lo)}
}

// div is x/y, for a tight y whose reciprocal is finite.
func (x pair) div(y pair) pair {
	inverse := y.hi.Inv()
	q := x.hi.Mul(inverse)
	return pair{q, q.NegMulAdd(y.lo, q.NegMulAdd(y.hi, x.hi).Add(x.lo)).Mul(inverse)}
}

// over is x/y, for a y whose reciprocal is finite.
func (x pair) over(y vec) pair {
	inverse := y.Inv()
	q := x.hi.Mul(inverse)
	return pair{q, q.NegMulAdd(y, x.hi).Add(x.lo).Mul(inverse)}
}

// within drops the low part where |hi| is not below a limit. There the low part
// may be anything, as what remains of an overflow.
func (x pair) within(limit float64) pair {
	if x.isExact() {
		return x
	}
	return pair{x.hi, x.hi.Abs().Less(limit).Select(x.lo, 0)}
}

// finite drops a low part that an overflow has spoilt.
func (x pair) finite() pair { return pair{x.hi, x.lo.Abs().Less(inf).Select(x.lo, 0)} }

func choose(m mask, yes, no pair) pair {
	return pair{m.Select(yes.hi, no.hi), m.Select(yes.lo, no.lo)}
}

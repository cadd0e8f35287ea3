package normal

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions32 lists those in float32.
func Functions32() []simd.Kernel {
	single := func(name string, tuning simd.Tuning, f func(Vec) Vec) simd.Kernel {
		k := Function(name+"32(x) dst", "is "+name+" in float32.", tuning, f)
		k.Lane = simd.Float32
		return k
	}
	forward, inverse := Interleaving(4, 4, 4), Interleaving(6, 5, 4)
	return []simd.Kernel{
		single("Erf", forward, erf32), single("Erfc", forward, erfc32), single("Ndtr", forward, ndtr32),
		single("Erfinv", inverse, erfinv32), single("Ndtri", inverse, ndtri32),
	}
}

// The float32 kernels use tables of eight rows: a centre, the value there, and
// seven coefficients. Each centre is chosen so that the value is almost exact.

var (
	erf32Table    = coeff.Table("erf32")
	erfc32Table   = coeff.Table("erfc32")
	ndtr32Table   = coeff.Table("ndtr32")
	erfinv32Table = coeff.Table("erfinv32")
	ndtri32Table  = coeff.Table("ndtri32")
)

// Adding shifter32 rounds to a whole number, and leaves it in the low bits.
const shifter32 = 0x1.8p23

// log 2, with a high part so short that its product with an exponent is exact.
const (
	ln2High32 = 0x1.62e4p-1
	ln2Low32  = math.Ln2 - ln2High32
)

func erf32(x Vec) Vec {
	const step = 17. / 32
	a := x.Abs().AtMost(3.95)
	row := erf32Table.Row(a.MulAdd(1/step, shifter32))
	d := a.Sub(row.Column(0))
	// Row 0 gives erf a − a, so its base is a. The others' values exceed 1/2.
	base := a.AtMost(0.5).AtLeast(row.Column(1))
	return RowPolynomial(row, 2, d).MulAdd(d, base).Xor(x.Sign())
}

// tail32Scale undoes the factor that keeps gaussianTail32's result normal.
const tail32Scale = 0x1p-64

// gaussianTail32 is exp(−rate·a²) times the table's function of a, over
// tail32Scale. The rate is 1 or 1/2, and the square is never rounded.
func gaussianTail32(table *simd.Table, rate float64, a Vec) Vec {
	row := table.Row(a.MulAdd(2, 2).ShiftRight(22))
	d := a.Sub(row.Column(0))

	// exp(−rate·a²) = 2ⁿ·exp r.
	const shifter = shifter32 + 127 + 64
	scaled := a
	if rate != 1 {
		scaled = a.Mul(rate)
	}
	shifted := a.Square().MulAdd(-rate/math.Ln2, shifter)
	n := shifted.Sub(shifter)
	r := n.NegMulAdd(ln2Low32, scaled.NegMulAdd(a, n.Mul(-ln2High32)))
	expm1 := Horner(r, coeff.Polynomial("expm1Series32")...).MulAdd(r.Square(), r)

	factor := RowPolynomial(row, 1, d)
	return factor.MulAdd(expm1, factor).Mul(shifted.ShiftLeft(23))
}

func erfc32(x Vec) Vec {
	y := gaussianTail32(erfc32Table, 1, x.Abs().AtMost(10.2))
	return y.MulAdd(x.Sign().Xor(tail32Scale), x.Sign().ShiftRight(1))
}

func ndtr32(x Vec) Vec {
	y := gaussianTail32(ndtr32Table, 0.5, x.Abs().AtMost(14.5))
	return y.MulAdd(x.Sign().Xor(-tail32Scale), x.Sign().Xor(0.5).Add(0.5))
}

// inverse32 is y times the table's function of w = −log(1 − y²), given
// v = 2^shift·(1 − y²). That function is smooth from the centre to the far tail.
func inverse32(table *simd.Table, y Pair, v Vec, shift int) Vec {
	// v = 2^k·(1 + r), with |r| ≤ 1/3.
	const one, twoThirds = Bits(0x3f800000), Bits(0x3f2aaaab)
	t := v.IntAdd(one - twoThirds)
	k := t.ShiftRight(23).Or(0x1p23).Sub(1<<23 + 127 + shift)
	r := v.IntSub(t.And(^Bits(1<<23 - 1))).IntAdd(one).Sub(1)
	small := k.MulAdd(ln2Low32, HornerByTwos(r, coeff.Polynomial("log1pSeries32")...).MulAdd(r.Square(), r))

	// The row is the exponent of 2(w + 1), and w's large part cancels exactly.
	w := k.MulSub(-ln2High32, small)
	row := table.Row(w.AtLeast(0).MulAdd(2, 2).ShiftRight(23))
	d := k.MulSub(-ln2High32, row.Column(0)).Sub(small)
	rest := RowPolynomial(row, 2, d).Mul(d).Mul(y.Hi)
	if !y.IsExact() {
		rest = y.Lo.MulAdd(row.Column(1), rest)
	}
	x := y.Hi.MulAdd(row.Column(1), rest)
	return v.Greater(0).Select(x, v.Equal(0).Select(Inf, NaN))
}

func erfinv32(y Vec) Vec {
	return inverse32(erfinv32Table, Exactly(y.Abs()), y.NegMulAdd(y, 1), 0).Xor(y.Sign())
}

func ndtri32(p Vec) Vec {
	// With y = 1 − 2q, 1 − y² is 4q(1 − q). The shift keeps that normal.
	const shift = 32
	q := p.AtMost(p.SubFrom(1))
	scaled := q.Mul(float64(4 << shift))
	y := AddProduct(q.Const(1), q, -2)
	return inverse32(ndtri32Table, y, scaled.NegMulAdd(q, scaled), shift).Xor(p.Sub(0.5).Sign())
}

package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
)

var logTable = coeff.Table("log")

// log 2, with a high part so short that its product with an exponent is exact.
const (
	Ln2High = 0x1.62e42fefa38p-1
	Ln2Low  = math.Ln2 - Ln2High
)

// LogScaled is log(x·2^shift) to about 2⁻⁶⁸, for a positive, normal x and a whole
// shift. The result is loose: its low part is up to 2⁻²².
//
// With x = 2^k·m and c near 1/m from the table, r = m·c − 1 is exact and below
// 2⁻⁷, and log x = k·log 2 − log c + log(1 + r).
func LogScaled(x, shift Vec) Pair {
	const (
		one     = Bits(0x3ff << 52)
		rowStep = Bits(1 << 45)
	)
	// The sum carries into the exponent at m = 3/2, less half a row.
	t := x.IntAdd(64*rowStep + rowStep/2)
	row := logTable.Row(t.ShiftRight(45).And(Bits(127)))
	k := t.ShiftRight(52).Or(0x1p52).Sub(0x1p52 + 1023)
	if shift != x.Const(0) {
		k = k.Add(shift)
	}
	m := x.IntSub(t.And(^Bits(1<<52 - 1))).IntAdd(one)

	r := m.MulSub(row.Column(2), 1)
	series := HornerByTwos(r, 1./3, -1./4, 1./5, -1./6, 1./7, -1./8, 1./9)
	linear := OrderedSum(k.MulAdd(Ln2High, row.Column(0)), r)
	y := AddProduct(linear.Hi, r.Mul(-0.5), r)
	small := k.MulAdd(Ln2Low, row.Column(1)).Add(linear.Lo).Add(y.Lo)
	return Pair{y.Hi, series.MulAdd(r.Square().Mul(r), small)}
}

// LogNormal is log x for a positive, normal x.
func LogNormal(x Vec) Pair { return LogScaled(x, x.Const(0)) }

// Log is log x for a positive, finite x. Other x give a meaningless number.
func Log(x Vec) Pair {
	subnormal := x.Less(0x1p-1022)
	return LogScaled(x.Mul(subnormal.Select(0x1p54, 1)), subnormal.Select(-54, 0))
}

// LogPair is log x for a tight x whose high part is positive and normal.
func LogPair(x Pair) Pair { return LogNormal(x.Hi).PlusSmall(x.Lo.Div(x.Hi)) }

// Log1p is log(1 + x) to about 2⁻⁶⁸ of its size, for a tight x > −1.
func Log1p(x Pair) Pair {
	onePlus := Sum(x.Hi.Const(1), x.Hi).PlusSmall(x.Lo)
	return Choose(x.Hi.Abs().Less(0x1p-20), Log1pTiny(x), LogPair(onePlus.Tight()))
}

// Log1pTiny is log1p for |x| < 2⁻²⁰.
func Log1pTiny(x Pair) Pair {
	return Pair{x.Hi, Horner(x.Hi, -1./2, 1./3, -1./4).MulAdd(x.Hi.Square(), x.Lo)}
}

// RoughLog is log x within 0.03, for a normal x, read off its bits.
func RoughLog(x Vec) Vec {
	return x.ShiftRight(32).Or(0x1p32).Sub(0x1p32 + 1023 - 0.043).Mul(math.Ln2)
}

// QuickLog is log x within 2⁻²⁴, for a normal x, with no table.
func QuickLog(x Vec) Vec {
	const one, sqrtHalf = Bits(0x3ff << 52), Bits(0x3fe6a << 44)
	t := x.IntAdd(one - sqrtHalf)
	m := x.IntSub(t.And(^Bits(1<<52 - 1))).IntAdd(one)
	s := m.Sub(1).Div(m.Add(1))
	k := t.ShiftRight(52).Or(0x1p52).Sub(0x1p52 + 1023)
	return Horner(s.Square(), 2, 2./3, 2./5, 2./7).MulAdd(s, k.Mul(math.Ln2))
}

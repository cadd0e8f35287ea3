package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
)

var logTable = coeff.Table("log")

// log 2, with a high part so short that its product with an exponent is exact.
const (
	ln2High = 0x1.62e42fefa38p-1
	ln2Low  = math.Ln2 - ln2High
)

// logScaled is log(x·2^shift) to about 2⁻⁶⁸, for a positive, normal x and a whole
// shift. The result is loose: its low part is up to 2⁻²².
//
// With x = 2^k·m and c near 1/m from the table, r = m·c − 1 is exact and below
// 2⁻⁷, and log x = k·log 2 − log c + log(1 + r).
func logScaled(x, shift vec) pair {
	const (
		one     = bits(0x3ff << 52)
		rowStep = bits(1 << 45)
	)
	// The sum carries into the exponent at m = 3/2, less half a row.
	t := x.IntAdd(64*rowStep + rowStep/2)
	row := logTable.Row(t.ShiftRight(45).And(bits(127)))
	k := t.ShiftRight(52).Or(0x1p52).Sub(0x1p52 + 1023)
	if shift != x.Const(0) {
		k = k.Add(shift)
	}
	m := x.IntSub(t.And(^bits(1<<52 - 1))).IntAdd(one)

	r := m.MulSub(row.Column(2), 1)
	series := hornerByTwos(r, 1./3, -1./4, 1./5, -1./6, 1./7, -1./8, 1./9)
	linear := orderedSum(k.MulAdd(ln2High, row.Column(0)), r)
	y := addProduct(linear.hi, r.Mul(-0.5), r)
	small := k.MulAdd(ln2Low, row.Column(1)).Add(linear.lo).Add(y.lo)
	return pair{y.hi, series.MulAdd(r.Square().Mul(r), small)}
}

// logNormal is log x for a positive, normal x.
func logNormal(x vec) pair { return logScaled(x, x.Const(0)) }

// log is log x for a positive, finite x. Other x give a meaningless number.
func log(x vec) pair {
	subnormal := x.Less(0x1p-1022)
	return logScaled(x.Mul(subnormal.Select(0x1p54, 1)), subnormal.Select(-54, 0))
}

// logPair is log x for a tight x whose high part is positive and normal.
func logPair(x pair) pair { return logNormal(x.hi).plusSmall(x.lo.Div(x.hi)) }

// log1p is log(1 + x) to about 2⁻⁶⁸ of its size, for a tight x > −1.
func log1p(x pair) pair {
	onePlus := sum(x.hi.Const(1), x.hi).plusSmall(x.lo)
	return choose(x.hi.Abs().Less(0x1p-20), log1pTiny(x), logPair(onePlus.tight()))
}

// log1pTiny is log1p for |x| < 2⁻²⁰.
func log1pTiny(x pair) pair {
	return pair{x.hi, horner(x.hi, -1./2, 1./3, -1./4).MulAdd(x.hi.Square(), x.lo)}
}

// roughLog is log x within 0.03, for a normal x, read off its bits.
func roughLog(x vec) vec {
	return x.ShiftRight(32).Or(0x1p32).Sub(0x1p32 + 1023 - 0.043).Mul(math.Ln2)
}

// quickLog is log x within 2⁻²⁴, for a normal x, with no table.
func quickLog(x vec) vec {
	const one, sqrtHalf = bits(0x3ff << 52), bits(0x3fe6a << 44)
	t := x.IntAdd(one - sqrtHalf)
	m := x.IntSub(t.And(^bits(1<<52 - 1))).IntAdd(one)
	s := m.Sub(1).Div(m.Add(1))
	k := t.ShiftRight(52).Or(0x1p52).Sub(0x1p52 + 1023)
	return horner(s.Square(), 2, 2./3, 2./5, 2./7).MulAdd(s, k.Mul(math.Ln2))
}

package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	"github.com/ogive-go/ogive/avo/simd"
)

var logTable = coeff.Table("log")

// log 2, with a high part so short that its product with an exponent is exact.
const (
	Ln2High = 0x1.62e42fefap-1
	Ln2Low  = math.Ln2 - Ln2High
)

// Log is log x for a positive, finite x, within 2⁻⁷⁰, and within 2⁻⁶⁴ of its size. The result is
// loose: its low part is up to 2⁻¹⁸. An x of 0 or +Inf gives a number just beyond all others.
func Log(x Vec) Pair { return LogPair(Exactly(x)) }

// LogPair is Log for a tight x.
var LogPair = Subroutine("LogPair", func(x Pair) Pair {
	const power = 200
	isSmall := x.Hi.Less(0x1p100)
	factor := isSmall.Select(math.Ldexp(1, power), math.Ldexp(1, -power))
	scaled := Exactly(x.Hi.Mul(factor).AtLeast(0x1p-875).AtMost(0x1p825))
	if !x.IsExact() {
		scaled.Lo = x.Lo.Mul(factor)
	}
	return logFrom(scaled, isSmall.Select(stepsAtOne+16*power, stepsAtOne-16*power), false)
})

// ModestLog is LogPair for an x from 2⁻¹⁰⁰⁰ to 2¹⁰⁰⁰, which needs no scaling.
var ModestLog = Subroutine("ModestLog", func(x Pair) Pair { return logFrom(x, x.Hi.Const(stepsAtOne), false) })

// sharpLog is ModestLog within 2⁻⁸⁰, and tight.
var sharpLog = Subroutine("SharpLog", func(x Pair) Pair { return logFrom(x, x.Hi.Const(stepsAtOne), true) })

// LogsTimes is the sum of some factors times their ModestLogs, within about 2⁻⁵⁴ while that is above −745.
// The error of log x is 2⁻⁵⁵·|x − 1|³ near 1, and at most 2⁻⁷⁰. Where that would show, it takes sharper ones.
func LogsTimes(x, factors []Pair) Pair {
	logs, largest := make([]Pair, len(x)), factors[0].Hi
	var assigned simd.Vars
	for i := range x {
		logs[i], largest = ModestLog(x[i]), largest.AtLeast(factors[i].Hi)
		assigned = append(assigned, Assigned(&logs[i])...)
	}
	largest.Greater(0x1p16).If(assigned, func() {
		for i := range x {
			distance := logs[i].Hi.Abs().AtMost(1. / 32)
			distance.Square().Mul(distance).Mul(factors[i].Hi).Greater(2).If(Assigned(&logs[i]), func() { logs[i] = sharpLog(x[i]) })
		}
	})
	sum := logs[0].Mul(factors[0])
	for i := 1; i < len(x); i++ {
		sum = sum.Add(logs[i].Mul(factors[i]))
	}
	return sum
}

// stepsAtOne is 2⁵² plus the first 16 bits of the number 1.
const stepsAtOne = 0x1p52 + 16*1023

// logFrom rounds x to a centre c with four bits after the leading one. The bits of c count
// sixteenths of an octave, which is nearly log c, and the table holds the rest. Then
//
//	log x = log c + 2·atanh s,  s = (x − c)/(x + c),  |s| ≤ 1/65.
func logFrom(x Pair, origin Vec, isSharp bool) Pair {
	const dropped = 52 - 4
	rounded := x.Hi.IntAdd(Bits(1 << (dropped - 1)))
	centre, index := rounded.And(^Bits(1<<dropped-1)), rounded.ShiftRight(dropped).Or(0x1p52)
	row, steps := logTable.Row(index), index.Sub(origin)

	gap, inverse := x.Hi.Sub(centre), x.Hi.Const(2).Div(x.Hi.Add(centre))
	twice := gap.Mul(inverse)
	s := twice.Mul(0.5)
	remainder := s.NegMulAdd(gap, twice.NegMulAdd(centre, gap))
	if !x.IsExact() {
		remainder = remainder.Add(s.NegMulAdd(x.Lo, x.Lo))
	}
	lost := remainder.Mul(inverse) // from twice s

	y := OrderedSum(steps.MulAdd(Ln2High/16, row.Column(0)), twice)
	y.Lo = steps.MulAdd(Ln2Low/16, row.Column(1)).Add(lost).Add(y.Lo)
	if !isSharp {
		return Pair{y.Hi, Horner(s.Square(), coeff.Polynomial("atanhSeries")...).MulAdd(s, lost).MulAdd(s.Square(), y.Lo)}
	}
	// Nearly all of that error is the rounding of the term 2s³/3.
	cubic := Product(s, s).Times(twice).Mul(Third.Like(s))
	rest := Horner(s.Square(), 2./5, 2./7, 2./9, 2./11, 2./13).Mul(s).MulAdd(s.Square(), lost).MulAdd(s.Square(), cubic.Lo)
	return OrderedSum(y.Hi, cubic.Hi).PlusSmall(y.Lo.Add(rest))
}

// Log1p is log(1 + x) to 2⁻⁶⁴ of its size, for a tight x > −1.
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

package formula

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	"github.com/ogive-go/ogive/avo/simd"
)

// Tables of 2^(j/N). The coarse one is quicker to look up, and the fine one
// leaves less to the polynomial, which makes it more exact.
var (
	coarseExpTable = coeff.Table("coarseExp")
	fineExpTable   = coeff.Table("exp")
)

// A reduced argument of exp is x = (Nk + j)·log(2)/N + r, with |r| ≤ log(2)/2N,
// so that exp x = 2^k · 2^(j/N) · exp r.
type reduced struct {
	r     Pair
	power Pair // 2^(j/N)
	k     Vec  // its low bits are k + 2·1023
}

// reduce takes an x whose low part is below 2⁻¹⁴.
func reduce(x Pair) reduced { return reduceBy(coarseExpTable, x) }

func reduceBy(table *simd.Table, x Pair) reduced {
	const limit = 800 // past both underflow and overflow
	rows := float64(len(table.Rows))
	shifter := 0x1.8p52 + float64(rows*2*1023)
	x = x.Within(limit)
	hi := x.Hi.AtMost(limit).AtLeast(-limit)
	steps := hi.MulAdd(rows/Ln2.Hi, shifter)
	j := steps
	if !table.IsSmall() {
		j = j.And(Bits(rows - 1))
	}
	row, n := table.Row(j), steps.Sub(shifter)
	r := Pair{n.NegMulAdd(Ln2.Hi/rows, hi), n.NegMulAdd(Ln2.Lo/rows, x.Lo)}
	return reduced{r, Pair{row.Column(0), row.Column(1)}, steps.ShiftRight(math.Ilogb(rows))}
}

// scale is y·2^k. Two factors reach further than one could, and only the second
// product rounds.
func (e reduced) scale(y Vec) Vec {
	half := e.k.ShiftRight(1).ShiftLeft(52)
	return y.Mul(half).Mul(e.k.ShiftLeft(52).IntSub(half))
}

// mantissa is 2^(j/16)·exp r to 2⁻⁵⁷, loose.
func (e reduced) mantissa() Pair {
	r := e.r.Round()
	expm1 := HornerByTwos(r, coeff.Polynomial("expm1Series")...).MulAdd(r.Square(), r)
	return Pair{e.power.Hi, e.power.Hi.MulAdd(expm1, e.power.Lo)}
}

// Exp is e^x to 0.6 ULP.
var Exp = Subroutine("Exp", func(x Pair) Vec {
	e := reduce(x)
	return e.scale(e.mantissa().Round())
})

// ExpTimes is e^x·factor, rounded once, for a factor below 2⁶⁴.
var ExpTimes = Subroutine("ExpTimes", func(x Pair, factor Vec) Vec {
	e := reduce(x)
	m := e.mantissa()
	return e.scale(m.Hi.MulAdd(factor, m.Lo.Mul(factor)))
})

// Expm1 is e^x − 1 for a finite result.
func Expm1(x Pair) Vec {
	y := ExpPair(x)
	return y.Hi.Sub(1).Add(y.Lo)
}

// ExpPair is e^x to about 2⁻⁶⁸. For |x| < 2⁻⁸·⁵, its distance from 1 is good to
// 2⁻⁵³ as well. The result is loose.
var ExpPair = Subroutine("ExpPair", func(x Pair) Pair {
	e := reduceBy(fineExpTable, x)
	r := Sum(e.r.Hi, e.r.Lo)
	curve := Horner(r.Hi, 1./2, 1./6, 1./24, 1./120, 1./720).MulAdd(r.Hi.Square(), r.Lo)
	y := AddProduct(e.power.Hi, e.power.Hi, r.Hi)
	y = y.PlusSmall(e.power.Hi.MulAdd(curve, e.power.Lo.MulAdd(r.Hi, e.power.Lo)))
	return Pair{e.scale(y.Hi), e.scale(y.Lo)}
})

// QuickExp is e^x within 2⁻¹⁴ of its size, with no table. It stops at e^±700.
func QuickExp(x Vec) Vec {
	const shifter = 0x1.8p52 + 1023
	x = x.AtMost(700).AtLeast(-700)
	shifted := x.MulAdd(1/math.Ln2, shifter)
	return Horner(shifted.Sub(shifter).NegMulAdd(math.Ln2, x), 1, 1, 1./2, 1./6, 1./24).Mul(shifted.ShiftLeft(52))
}

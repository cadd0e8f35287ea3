package kernels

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
	r     pair
	power pair // 2^(j/N)
	k     vec  // its low bits are k + 2·1023
}

// reduce takes an x whose low part is below 2⁻¹⁴.
func reduce(x pair) reduced { return reduceBy(coarseExpTable, x) }

func reduceBy(table *simd.Table, x pair) reduced {
	const limit = 800 // past both underflow and overflow
	rows := float64(len(table.Rows))
	shifter := 0x1.8p52 + float64(rows*2*1023)
	x = x.within(limit)
	hi := x.hi.AtMost(limit).AtLeast(-limit)
	steps := hi.MulAdd(rows/ln2.hi, shifter)
	j := steps
	if !table.IsSmall() {
		j = j.And(bits(rows - 1))
	}
	row, n := table.Row(j), steps.Sub(shifter)
	r := pair{n.NegMulAdd(ln2.hi/rows, hi), n.NegMulAdd(ln2.lo/rows, x.lo)}
	return reduced{r, pair{row.Column(0), row.Column(1)}, steps.ShiftRight(math.Ilogb(rows))}
}

// scale is y·2^k. Two factors reach further than one could, and only the second
// product rounds.
func (e reduced) scale(y vec) vec {
	half := e.k.ShiftRight(1).ShiftLeft(52)
	return y.Mul(half).Mul(e.k.ShiftLeft(52).IntSub(half))
}

// mantissa is 2^(j/16)·exp r to 2⁻⁵⁷, loose.
func (e reduced) mantissa() pair {
	r := e.r.round()
	expm1 := hornerByTwos(r, coeff.Polynomial("expm1Series")...).MulAdd(r.Square(), r)
	return pair{e.power.hi, e.power.hi.MulAdd(expm1, e.power.lo)}
}

// exp is e^x to 0.6 ULP.
func exp(x pair) vec {
	e := reduce(x)
	return e.scale(e.mantissa().round())
}

// expTimes is e^x·factor, rounded once, for a factor below 2⁶⁴.
func expTimes(x pair, factor vec) vec {
	e := reduce(x)
	m := e.mantissa()
	return e.scale(m.hi.MulAdd(factor, m.lo.Mul(factor)))
}

// expm1 is e^x − 1 for a finite result.
func expm1(x pair) vec {
	y := expPair(x)
	return y.hi.Sub(1).Add(y.lo)
}

// expPair is e^x to about 2⁻⁶⁸. For |x| < 2⁻⁸·⁵, its distance from 1 is good to
// 2⁻⁵³ as well. The result is loose.
func expPair(x pair) pair {
	e := reduceBy(fineExpTable, x)
	r := sum(e.r.hi, e.r.lo)
	curve := horner(r.hi, 1./2, 1./6, 1./24, 1./120, 1./720).MulAdd(r.hi.Square(), r.lo)
	y := addProduct(e.power.hi, e.power.hi, r.hi)
	y = y.plusSmall(e.power.hi.MulAdd(curve, e.power.lo.MulAdd(r.hi, e.power.lo)))
	return pair{e.scale(y.hi), e.scale(y.lo)}
}

// quickExp is e^x within 2⁻¹⁴ of its size, with no table. It stops at e^±700.
func quickExp(x vec) vec {
	const shifter = 0x1.8p52 + 1023
	x = x.AtMost(700).AtLeast(-700)
	shifted := x.MulAdd(1/math.Ln2, shifter)
	return horner(shifted.Sub(shifter).NegMulAdd(math.Ln2, x), 1, 1, 1./2, 1./6, 1./24).Mul(shifted.ShiftLeft(52))
}

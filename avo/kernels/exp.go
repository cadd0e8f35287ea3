package kernels

import "github.com/ogive-go/ogive/avo/coeff"

var expTable = coeff.Table("exp")

// A reduced argument of exp is x = (128k + j)·log(2)/128 + r, with |r| < 2⁻⁸·⁵,
// so that exp x = 2^k · 2^(j/128) · exp r.
type reduced struct {
	r     pair
	power pair // 2^(j/128)
	steps vec  // its low bits are 128(k + 2·1023) + j
}

// reduce takes an x whose low part is below 2⁻²⁰.
func reduce(x pair) reduced {
	const (
		limit   = 800 // past both underflow and overflow
		shifter = 0x1.8p52 + 128*2*1023
	)
	x = x.within(limit)
	hi := x.hi.AtMost(limit).AtLeast(-limit)
	steps := hi.MulAdd(128/ln2.hi, shifter)
	row := expTable.Row(steps.And(bits(127)))
	n := steps.Sub(shifter)
	r := pair{n.NegMulAdd(ln2.hi/128, hi), n.NegMulAdd(ln2.lo/128, x.lo)}
	return reduced{r, pair{row.Column(0), row.Column(1)}, steps}
}

// scale is y·2^k. Two factors reach further than one could, and only the second
// product rounds.
func (e reduced) scale(y vec) vec {
	half := e.steps.ShiftRight(8).ShiftLeft(52)
	return y.Mul(half).Mul(e.steps.ShiftRight(7).ShiftLeft(52).IntSub(half))
}

// exp is e^x to 0.52 ULP.
func exp(x pair) vec {
	e := reduce(x)
	r := e.r.round()
	expm1 := horner(r, 1./2, 1./6, 1./24, 1./120).MulAdd(r.Square(), r)
	return e.scale(e.power.hi.Add(e.power.hi.MulAdd(expm1, e.power.lo)))
}

// expPair is e^x to about 2⁻⁶⁸. For |x| < 2⁻⁸·⁵, its distance from 1 is good to
// 2⁻⁵³ as well. The result is loose.
func expPair(x pair) pair {
	e := reduce(x)
	r := sum(e.r.hi, e.r.lo)
	curve := horner(r.hi, 1./2, 1./6, 1./24, 1./120, 1./720).MulAdd(r.hi.Square(), r.lo)
	y := addProduct(e.power.hi, e.power.hi, r.hi)
	y = y.plusSmall(e.power.hi.MulAdd(curve, e.power.lo.MulAdd(r.hi, e.power.lo)))
	return pair{e.scale(y.hi), e.scale(y.lo)}
}

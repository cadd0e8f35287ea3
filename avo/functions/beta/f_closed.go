package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
)

// F with a small, even first degree has a closed form. For a whole a,
//
//	Q = y^b·Σ b(b + 1)…(b + j − 1)·xʲ/j!, over j < a.

const largestClosedShape = 8

var (
	fRegimes = Regimes{"General", "Closed"}

	fDegreesRegime = Stage("FDegreesRegime", ShortChain, func(d F) Vec {
		a := d.D1.Mul(0.5)
		return closedWhere(a.AtMost(largestClosedShape).Floor().AtLeast(1).Equal(a).And(d.D2.GreaterEq(2)).And(d.D2.Less(0x1p100)))
	})
	// From f = 1 on, the lower tail is at least a third, and so does as a complement. Below that
	// the closed form serves only for the value of the upper one.
	fPointRegime = Stage("FPointRegime", ShortChain, func(f, nearSide Vec) Vec {
		return closedWhere(f.GreaterEq(nearSide.Greater(0).Select(1, 0x1p-200)).And(f.Less(0x1p200)))
	})
	closedFTail = Stage("ClosedFTail", ManyValues, closedF)
)

func closedWhere(m Mask) Vec { return m.Select(fRegimes.Named("Closed"), fRegimes.Named("General")) }

func closedF(f Vec, d F) Tail {
	a, b := d.D1.Mul(0.5), d.D2.Mul(0.5)
	odds := Product(f, d.D1).Over(d.D2)
	onePlus := Sum(f.Const(1), odds.Hi).PlusSmall(odds.Lo)
	depth := ModestLog(onePlus)
	odds.Hi.Less(0x1p-20).If(Assigned(&depth), func() { depth = Log1pTiny(odds) })

	x, rest := odds.Div(onePlus).Round(), f.Const(0)
	terms := func(from, to int) {
		for j := from; j > to; j-- {
			ratio := a.Greater(j).Select(b.Add(j-1).Mul(x), 0)
			if j > 1 {
				ratio = ratio.Div(j)
			}
			rest = rest.MulAdd(ratio, ratio)
		}
	}
	a.Greater(3).If(Assigned(&rest), func() { terms(largestClosedShape-1, 2) })
	terms(2, 0)

	// What the sum loses in rounding goes to the exponent, so that a tail near 1 keeps its last digit.
	sum, exponent := Sum(f.Const(1), rest), depth.Times(b.Neg()).Tight()
	t := Tail{Exponent: exponent.PlusSmall(sum.Lo.Div(sum.Hi)), Factor: sum.Hi.Neg()}
	rest.Greater(0x1p60).Rarely(Assigned(&t), func() { t = Tail{Exponent: exponent.Add(Log(rest)).Tight(), Factor: f.Const(-1)} })
	return t
}

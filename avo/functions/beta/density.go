package beta

import . "github.com/ogive-go/ogive/avo/formula"

// The quick way to a density or a probability is one kernel after the centre. What that does not
// take goes the general way, with all its care for edges and extremes.

// A quickDensity holds where its regime says so.
type quickDensity struct {
	Tail
	regime Vec
}

func (q quickDensity) orGeneral(as Finish, general func() Vec) Vec {
	result := as.Of(q.Tail, LowerSide(q.regime))
	wayRegimes.Choose(q.regime).When("General", Assigned(&result), func() { result = general() })
	return result
}

// orZero completes a density with the points at which it is 0, which are common on a grid.
func orZero(t Tail, fits, isZero Mask) quickDensity {
	return quickDensity{Tail{Exponent: Pair{Hi: isZero.Select(-Inf, t.Exponent.Hi), Lo: isZero.Select(0, t.Exponent.Lo)}, Factor: isZero.Select(1, t.Factor)}, quickWhere(fits.Or(isZero))}
}

// takes holds if the centre is sound and x is well inside the unit interval.
func (c centre) takes(x Vec) Mask { return x.Greater(leastShare).And(x.Less(1)).And(IsNumber(c.ofX)) }

func (c centre) atShare(x, a, b Vec) Pair {
	return c.exponent(Exactly(x), OrderedSum(x.Const(1), x.Neg()), ExactShapes(a, b))
}

var (
	quickBetaDensity = Stage("QuickBetaDensity", SideBySide, func(x Vec, d Beta, c centre) quickDensity {
		isValid := d.Alpha.AtMost(d.Beta).Greater(0).And(IsNumber(c.ofX))
		t := QuotientTail(c.atShare(x, d.Alpha, d.Beta), x.Const(1), x.NegMulAdd(x, x).Abs())
		return orZero(t, isValid.And(c.takes(x)), isValid.And(x.Less(0).Or(x.Greater(1))))
	})
	quickFDensity = Stage("QuickFDensity", SideBySide, func(f, a, b Vec, c centre) quickDensity {
		spot := quickSpotOfProduct(a, f, Exactly(a), b, c)
		return quickDensity{QuotientTail(spot.exponent, f.Const(1), f), spot.regime}
	})

	// A count's shapes are k and n − k, or n and k. Where k is out of the support, they are any that are quick.
	binomialShapes = Stage("BinomialShapes", ShortChain, func(k, n Vec) (a, b Vec) {
		a = k.Floor().AtMost(n).AtLeast(0)
		return a, n.Sub(a)
	})
	quickBinomialMass = Stage("QuickBinomialMass", SideBySide, func(k, a, b Vec, d Binomial, c centre) quickDensity {
		fits := c.takes(d.P).And(IsCount(d.N)).And(d.N.Less(largestCentred)).And(IsNumber(k))
		t := Tail{Exponent: c.atShare(d.P, a, b), Factor: a.AtMost(b).Equal(0).Select(1, d.N.Div(a.Mul(b)))}
		return orZero(t, fits, fits.AndNot(k.Equal(a)))
	})
	wholeCount                = Stage("WholeCount", ShortChain, func(k Vec) Vec { return k.Floor().AtLeast(0) })
	quickNegativeBinomialMass = Stage("QuickNegativeBinomialMass", SideBySide, func(k, whole Vec, d NegativeBinomial, c centre) quickDensity {
		fits := c.takes(d.P).And(d.N.Greater(leastCentred)).And(d.N.Less(largestCentred)).And(IsNumber(k))
		return orZero(Tail{Exponent: c.atShare(d.P, d.N, whole), Factor: whole.AtLeast(1).Inv()}, fits, fits.AndNot(k.Equal(whole)))
	})
)

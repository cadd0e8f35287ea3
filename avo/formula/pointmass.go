package formula

// A pointMass is what the gamma and beta functions turn into as a shape goes to 0
// or +Inf. The ends of the support, 0 and top, keep the values that they have for
// every other shape.
type pointMass struct {
	atZero, atTop Mask
	top           float64
}

func GammaLimit(a Vec) pointMass { return pointMass{a.Equal(0), a.Equal(Inf), Inf} }

// BetaLimit has no mass where both shapes are 0, or both +Inf.
func BetaLimit(a, b Vec) pointMass {
	atZero := func(a, b Vec) Mask { return a.Equal(0).Or(b.Equal(Inf)).And(a.GreaterEq(0)).And(a.Less(b)) }
	return pointMass{atZero(a, b), atZero(b, a), 1}
}

// Tail completes p, the probability on a side of x. An x outside the support is not valid.
func (m pointMass) Tail(p, x, side Vec) Vec {
	IsNumber(p).Not().If(Assigned(&p), func() {
		below := Flag(m.atZero.And(x.Greater(0)).Or(x.Equal(m.top)))
		p = m.atZero.Or(m.atTop).Select(side.Greater(0).Select(below, below.SubFrom(1)), p)
	})
	return x.GreaterEq(0).And(x.LessEq(m.top)).Select(p, NaN)
}

// Quantile completes x, the point with the probability p on a side.
func (m pointMass) Quantile(x, p, side Vec) Vec {
	IsNumber(x).Not().If(Assigned(&x), func() {
		first := side.Greater(0).Select(0, 1)
		end := m.atZero.AndNot(p.Equal(first.SubFrom(1))).Or(p.Equal(first)).Select(0, m.top)
		x = m.atZero.Or(m.atTop).And(IsProbability(p)).Select(end, x)
	})
	return x
}

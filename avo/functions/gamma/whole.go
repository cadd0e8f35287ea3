package gamma

import . "github.com/ogive-go/ogive/avo/formula"

// A small whole shape, as of a Poisson count, needs no logarithm:
//
//	Q = e^(−y)·Σ yʲ/j! over j < a,  P = e^(−y)·y^a/a!·(1 + y/(a + 1) + …).

var wholeTail = Stage("WholeGammaTail", FewChains, Point.whole)

// hasWholeTail is for a point inside the support.
func (g Point) hasWholeTail() Mask {
	y := g.y()
	isWhole := g.a().AtMost(largestClosed).Floor().Equal(g.a()).And(g.Shape.Floor().Equal(g.Shape))
	return isWhole.And(y.Lo.Equal(0)).And(y.Hi.Greater(0x1p-100)).And(y.Hi.Less(0x1p7))
}

// whole takes P only where it is so small that Q would lose its digits, or would pass 1 by rounding.
func (g Point) whole(nearSide Vec) Tail {
	a, y := g.a(), g.y().Hi
	upper := y.Const(0)
	for j := largestClosed - 1; j >= 0; j-- {
		upper = upper.MulAdd(y, a.Greater(j).Select(inverseFactorial(j), 0))
	}
	next := closedNextTerm.Row(a.MulAdd(2, 0x1p52-1))
	t := Tail{Exponent: Exactly(y.Neg()), Factor: upper.Neg()}
	y.Less(nearSide.Greater(0).Select(a.Sub(0.25), next.Column(1))).If(Assigned(&t.Factor), func() {
		sum := g.series(briefSeries)
		y.Greater(0.5).If(Assigned(&sum), func() { sum = g.series(longSeries) })
		t.Factor = wholePower(y, a).Mul(next.Column(0)).Mul(sum)
	})
	return t
}

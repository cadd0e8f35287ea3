package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// countedPoint is the point and the shapes for a count's tail or probability. A
// count outside the support gets shapes of 1, and the end of [0, 1] given by
// belowX if it lies below, and the other end if above.
func countedPoint(p Vec, s Shapes, valid, below, above Mask, belowX float64) (Vec, Shapes) {
	one, outside := Exactly(p.Const(1)), below.Or(above)
	x := valid.Select(below.Select(belowX, above.Select(1-belowX, p)), NaN)
	return x, Shapes{Choose(outside, one, s.A), Choose(outside, one, s.B)}
}

func isBinomial(n, p Vec) Mask { return IsCount(n).And(IsProbability(p)) }

// binomialAsBeta uses P(X > k) = I(k + 1, n − k) at p.
func binomialAsBeta(k, n, p, step Vec) (Vec, Shapes) {
	return realBinomialAsBeta(k.Floor(), n, IsCount(n).Select(p, NaN), step)
}

func realBinomialAsBeta(k, n, p, step Vec) (Vec, Shapes) {
	a := Sum(k, step)
	return countedPoint(p, Shapes{a, Difference(n, k)}, IsMean(n).And(IsProbability(p)).And(IsNumber(k)), a.Hi.LessEq(0), k.GreaterEq(n), 1)
}

// binomialMass is given the exponent for the shapes k and n − k.
func binomialMass(k, n, p Vec, exponent Pair) Tail {
	t := Tail{Exponent: exponent, Factor: k.Inv().Add(n.Sub(k).Inv())}
	whole := isBinomial(n, p).And(IsCount(k)).And(k.LessEq(n))
	whole.And(k.Greater(0)).And(k.Less(n)).And(p.Greater(0)).And(p.Less(1)).Not().If(Assigned(&t), func() {
		// What is left is all successes, all failures, or nothing.
		none := k.Equal(0)
		chance := none.Select(p.SubFrom(1), p)
		all := Choose(none, Log1p(Exactly(p.Neg())), Log(p)).Times(n).Finite().Retight()
		possible := whole.And(none.Or(k.Equal(n))).And(chance.Greater(0).Or(n.Equal(0)))
		all = Choose(n.Equal(0), Exactly(p.Const(0)), all)
		t = Tail{Exponent: Choose(possible, all, Exactly(p.Const(-Inf))), Factor: isBinomial(n, p).And(IsNumber(k)).Select(1, NaN)}
	})
	return t
}

func (d Binomial) start(z, target, side Vec) (roots.Search, Vec) {
	n, p, q := d.N, d.P, d.P.SubFrom(1)
	// The Cornish–Fisher expansion, with its last term tamed for a small spread.
	spread := n.Mul(p).Mul(q).Sqrt()
	third := z.Square().MulAdd(p.Mul(q).MulAdd(-2, -1), p.Mul(q).MulAdd(14, -2)).Mul(z).Div(spread.AtLeast(z.Abs()).Mul(72))
	guess := n.MulAdd(p, z.MulAdd(spread, z.MulSub(z, 1).MulAdd(q.Sub(p).Mul(1./6), third.Add(0.5))))
	return roots.NewSearch(guess, p.Const(1), p.Equal(0).Select(0, n.Abs()), target, side, isBinomial(n, p))
}

func IsNegativeBinomial(n, p Vec) Mask { return PositiveFinite(n).And(p.Greater(0)).And(p.LessEq(1)) }

// negativeBinomialAsBeta uses P(X ≤ k) = I(n, k + 1) at p.
func negativeBinomialAsBeta(k, n, p, step Vec) (Vec, Shapes) {
	return realNegativeBinomialAsBeta(k.Floor(), n, p, step)
}

func realNegativeBinomialAsBeta(k, n, p, step Vec) (Vec, Shapes) {
	b := Sum(k, step)
	return countedPoint(p, Shapes{Exactly(n), b}, IsNegativeBinomial(n, p).And(IsNumber(k)), b.Hi.LessEq(0), k.Equal(Inf), 0)
}

// negativeBinomialMass is given the exponent for the shapes n and k.
func negativeBinomialMass(k, n, p Vec, exponent Pair) Tail {
	t, valid := Tail{Exponent: exponent, Factor: k.Inv()}, IsNegativeBinomial(n, p)
	valid.And(IsCount(k)).And(k.Greater(0)).And(p.Less(1)).Not().If(Assigned(&t), func() {
		t = Tail{Exponent: Choose(k.Equal(0), Log(p).Times(n).Finite().Retight(), Exactly(p.Const(-Inf))), Factor: valid.And(IsNumber(k)).Select(1, NaN)}
	})
	return t
}

func (d NegativeBinomial) start(z, target, side Vec) (roots.Search, Vec) {
	n, p, q := d.N, d.P, d.P.SubFrom(1)
	guess, miss := skewedGuess(z, n.Mul(q).Div(p), n.Mul(q).Sqrt().Div(p), q.Add(1).Div(n.Mul(q).Sqrt().Mul(6)))
	return roots.NewSearch(guess, miss, p.Equal(1).Select(0, Inf), target, side, IsNegativeBinomial(n, p))
}

// skewedGuess guesses a count from its normal score and a sixth of its skewness, and says by how much it may miss.
func skewedGuess(z, mean, deviation, sixth Vec) (guess, miss Vec) {
	sixth = sixth.AtMost(1)
	score, _ := roots.SkewedScore(z, sixth, -1)
	miss = deviation.Mul(sixth.Square()).Mul(z.MulAdd(z, 1)).Mul(0.1).AtMost(Largest)
	return score.MulAdd(deviation, mean.Add(0.5)), IsNumber(miss).Select(miss, 1)
}

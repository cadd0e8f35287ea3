package solvers

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/noncentral"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

func GuessGammaShape(p, y Vec, multiple float64) roots.Guess {
	a := y.Add(1. / 3)
	return roots.PositiveParameter(p, a.Mul(multiple), a.Sqrt().Inv(), -1)
}

// GuessBetaShape is for the shape that belongs with x, where the other belongs with y.
func GuessBetaShape(p, other, x, y Vec, direction float64) roots.Guess {
	shape := other.Mul(x).Div(y).Add(1. / 3)
	return roots.PositiveParameter(p, shape, shape.Inv().Add(other.Inv()).Sqrt(), direction).Needing(x.Greater(0).And(y.Greater(0)))
}

// guessCount is for a real k from 0 to last. Its lean is the third cumulant over the variance.
func guessCount(p, mean, spread, lean, last Vec) roots.Guess {
	sixth := lean.Div(spread.AtLeast(1).Mul(6)).AtMost(1) // of the skewness
	score, s := roots.SkewedScore(normal.QuickNdtri(p).AtMost(40).AtLeast(-40), sixth, -0.6)
	k := score.MulAdd(spread, mean.Sub(0.5)).AtLeast(mean.MulSub(0.125, 0.5))
	width := s.Add(1).Square().Mul(spread.AtLeast(0.5)).Div(k.AtLeast(0).Add(1))
	g := roots.NewGuess(p, IsNumber(k).Select(k, mean), width, 1, 1, 0, last.AtMost(1e300)).Aimed()
	return g.Settled(p.Equal(0), 0).Settled(p.Equal(1), mean.Equal(0).Select(0, last))
}

// GuessEvents is for the count of a Poisson distribution.
func GuessEvents(p, mean Vec) roots.Guess {
	return guessCount(p, mean, mean.Sqrt(), p.Const(1), p.Const(Inf)).Needing(IsMean(mean))
}

// GuessSuccesses is for the count of a binomial distribution, where miss is 1 − chance.
func GuessSuccesses(p, n, chance, miss Vec) roots.Guess {
	return guessCount(p, n.Mul(chance), n.Mul(chance).Mul(miss).Sqrt(), miss.Sub(chance), n)
}

// GuessFailures is for that of a negative binomial distribution.
func GuessFailures(p, n, chance, miss Vec) roots.Guess {
	mean := n.Mul(miss).Div(chance)
	return guessCount(p, mean, n.Mul(miss).Sqrt().Div(chance), miss.Add(1).Div(chance), p.Const(Inf))
}

// GuessChiSquaredDegrees is for a noncentral χ².
func GuessChiSquaredDegrees(p, x, nc Vec) roots.Guess {
	df := x.Sub(nc).AtLeast(x.Sqrt()).Add(2. / 3)
	return roots.PositiveParameter(p, df, df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df), -1).Needing(PositiveFinite(x))
}

func GuessStudentNoncentrality(p, t, df Vec) roots.Guess {
	return roots.SignedValue(p, t, df, p.Const(4), -1, noncentral.LargestDelta).Needing(t.Abs().Less(Inf))
}

// GuessStudentDegrees inverts t ≈ z·(1 + (z² + 1)/4ν).
func GuessStudentDegrees(t, p Vec) roots.Guess {
	z := normal.Ndtri(p)
	nu := z.MulAdd(z, 1).Mul(z).Div(t.Sub(z).Mul(4)).Abs().Add(0.5)
	g := roots.PositiveParameter(p, nu, p.Const(0.25), 1)
	g.Direction = t.Sign().Or(1)
	return g.Needing(PositiveFinite(t.Abs()).And(z.Mul(g.Direction).Greater(0)))
}

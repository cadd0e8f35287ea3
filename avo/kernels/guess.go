package kernels

import "github.com/ogive-go/ogive/avo/simd"

// A rootGuess is what a solver gives the root finder: the value that would put
// its point at the median, the width in u of a standard deviation there, the
// sign of the CDF's slope, and a range.
type rootGuess struct {
	start, width vec
	rootRange
}

// settled makes result the answer where m holds.
func (g rootGuess) settled(m mask, result simd.Operand) rootGuess {
	g.start, g.width = m.Select(result, g.start), m.Select(nan, g.width)
	return g
}

func (g rootGuess) needing(valid mask) rootGuess { return g.settled(valid.Not(), nan) }

// newGuess needs p strictly between 0 and 1. What else is not valid shows in the
// first evaluation.
func newGuess(p, start, width vec, direction float64, knee, least, most simd.Operand) rootGuess {
	g := rootGuess{start, isNumber(width).Select(width, 1), rootRange{p.Const(direction), p.Const(knee), p.Const(least), p.Const(most)}}
	return g.needing(p.Greater(0).And(p.Less(1)))
}

// positive is for a shape or degrees of freedom.
func positive(p, start, width vec, direction float64) rootGuess {
	return newGuess(p, start, width, direction, 0, 1e-300, 1e300)
}

func guessGammaShape(p, y vec, multiple float64) rootGuess {
	a := y.Add(1. / 3)
	return positive(p, a.Mul(multiple), a.Sqrt().Inv(), -1)
}

// guessBetaShape is for the shape that belongs with x, where the other belongs with y.
func guessBetaShape(p, other, x, y vec, direction float64) rootGuess {
	shape := other.Mul(x).Div(y).Add(1. / 3)
	return positive(p, shape, shape.Inv().Add(other.Inv()).Sqrt(), direction).needing(x.Greater(0).And(y.Greater(0)))
}

// guessCount is for a real k from 0 to last.
func guessCount(p, mean, width, last vec) rootGuess {
	return newGuess(p, mean.Sub(0.5), width, 1, 1, 0, last.AtMost(1e300)).settled(p.Equal(0), 0).settled(p.Equal(1), mean.Equal(0).Select(0, last))
}

// guessStudentDegrees inverts t ≈ z·(1 + (z² + 1)/4ν).
func guessStudentDegrees(t, p vec) rootGuess {
	z := ndtri(p)
	nu := z.MulAdd(z, 1).Mul(z).Div(t.Sub(z).Mul(4)).Abs().Add(0.5)
	g := positive(p, nu, p.Const(0.25), 1)
	g.direction = t.Sign().Or(1)
	return g.needing(positiveFinite(t.Abs()).And(z.Mul(g.direction).Greater(0)))
}

// relativeSpread is noncentral χ²'s standard deviation over its mean.
func relativeSpread(df, nc vec) vec { return df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df.Add(nc)) }

func isNoncentral(df, nc vec) mask {
	return positiveFinite(df).And(nc.GreaterEq(0)).And(nc.LessEq(2 * largestMean))
}

func guessQuantile(p, mean, width vec) rootGuess {
	return newGuess(p, mean, width, 1, 0, smallest, largest).settled(p.Equal(0), 0).settled(p.Equal(1), inf)
}

// guessNoncentrality is for a χ² of x, over another of dfd degrees if those are finite.
func guessNoncentrality(p, x, df, dfd vec) rootGuess {
	nc := x.Sub(df).AtLeast(0)
	// The knee is the λ that starts to matter.
	knee := df.AtMost(df.Sqrt().Mul(4)).AtLeast(1e-280)
	spread := df.MulAdd(2, nc.Mul(4)).Add(x.Div(dfd).Mul(x).Mul(2)).Sqrt()
	return newGuess(p, nc, spread.Div(nc.Add(knee)), -1, knee, 0, 2*largestMean)
}

// signed is for t or δ, given the other.
func signed(p, other, df, knee vec, direction, limit float64) rootGuess {
	size := other.Abs().Add(knee)
	share := other.Div(size)
	return newGuess(p, other, size.Inv().Square().Add(share.Square().Div(df.Mul(2))).Sqrt(), direction, knee, -limit, limit)
}

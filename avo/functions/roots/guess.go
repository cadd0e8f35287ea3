package roots

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// A Guess is what a solver gives the root finder: the value that would put
// its point at the median, the width in u of a standard deviation there, the
// sign of the CDF's slope, and a range.
type Guess struct {
	start, width Vec
	rootRange
	isAimed Vec // 1 if the start is for the probability itself, and not for the median
}

// Aimed says that the start already takes the probability into account.
func (g Guess) Aimed() Guess {
	g.isAimed = g.start.Const(1)
	return g
}

// Settled makes result the answer where m holds.
func (g Guess) Settled(m Mask, result simd.Operand) Guess {
	g.start, g.width = m.Select(result, g.start), m.Select(NaN, g.width)
	return g
}

func (g Guess) Needing(valid Mask) Guess { return g.Settled(valid.Not(), NaN) }

// insistent replaces what has been settled, unless the CDF is 0 or 1, by a search from 1.
func (g Guess) insistent(cdf Vec) Guess {
	isOpen := IsNumber(g.start).And(IsNumber(g.width))
	g.start, g.width = isOpen.Select(g.start, 1), isOpen.Select(g.width, 1)
	// Far below the knee, the whole range would pass for 0.
	g.knee = g.knee.AtMost(g.most)
	return g.Settled(cdf.Equal(0).Or(cdf.Equal(1)), cdf.Sub(0.5).Mul(g.Direction).Mul(Inf))
}

// NewGuess needs p strictly between 0 and 1. What else is not valid shows in the
// first evaluation.
func NewGuess(p, start, width Vec, direction float64, knee, least, most simd.Operand) Guess {
	g := Guess{start, IsNumber(width).Select(width, 1), rootRange{p.Const(direction), p.Const(knee), p.Const(least), p.Const(most)}, p.Const(0)}
	return g.Needing(p.Greater(0).And(p.Less(1)))
}

// PositiveParameter is for a shape or degrees of freedom.
func PositiveParameter(p, start, width Vec, direction float64) Guess {
	return NewGuess(p, start, width, direction, 0, 1e-300, 1e300)
}

func PositiveQuantile(p, mean, width Vec) Guess {
	return NewGuess(p, mean, width, 1, 0, Smallest, Largest).Settled(p.Equal(0), 0).Settled(p.Equal(1), Inf)
}

// SignedValue is for t or δ, given the other.
func SignedValue(p, other, df, knee Vec, direction, limit float64) Guess {
	size := other.Abs().Add(knee)
	share := other.Div(size)
	return NewGuess(p, other, size.Inv().Square().Add(share.Square().Div(df.Mul(2))).Sqrt(), direction, knee, -limit, limit)
}

// SkewedScore is how many deviations from its mean a variate lies, given its normal score z and a
// sixth of its skewness. It matches three moments with a shifted gamma variate, and takes the cube
// root of that as normal. That root is 1 + s, and s is kept above least.
func SkewedScore(z, sixth Vec, least float64) (score, s Vec) {
	z = z.Sub(sixth)
	s = z.Mul(sixth).AtLeast(least)
	return Horner(s, 1, 1, 1./3).Mul(z), s
}

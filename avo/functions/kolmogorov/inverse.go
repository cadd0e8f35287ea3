package kolmogorov

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

var (
	smirnovStart = Stage("SmirnovStart", SideBySide, startSmirnovRoot)
	smirnovStep  = Stage("SmirnovStep", ShortChain, sample.stepToward)
)

// smirnovi is Newton's method on the tail's logarithm, which is nearly a parabola in d.
func smirnovi(n, p Vec) Vec {
	d, depth, pending := smirnovStart(n, p)
	simd.While(pending, 50, Assigned(&d), func() Vec {
		d, pending = smirnovStep(sample{n, d}, smirnovTail(sample{n, d}), depth)
		return pending
	})
	return d
}

// startSmirnovRoot also returns the depth −log p.
func startSmirnovRoot(n, p Vec) (d Vec, depth Pair, pending Vec) {
	depth = Log(p).Neg().Tight()
	rate := depth.Over(n)

	// The tail is at least its first term (1 − d)ⁿ, which stands alone from d = 1 − 1/n on.
	least := n.Equal(1).Select(p.SubFrom(1), Expm1(rate.Neg()).Neg())
	isExact := rate.Hi.GreaterEq(Log(n).Round())

	// For a small d, the depth is 2nd² + 2d/3 + 4nd⁴/9 + …
	root := depth.Hi.Div(depth.Hi.Mul(n).MulAdd(2, 1./9).Sqrt().Add(1. / 3))
	guess := rate.Hi.Less(1.5).Select(root.Mul(rate.Hi.MulAdd(-1./18, 1)), least)
	d = isExact.Select(least, guess.AtMost(n.Inv().SubFrom(1)))

	valid := isSize(n).And(IsProbability(p))
	inside := valid.And(p.Greater(0)).And(p.Less(1))
	return inside.Select(d, valid.Select(p.SubFrom(1), NaN)), depth, Flag(inside.AndNot(isExact))
}

func (s sample) stepToward(t logTail, depth Pair) (next, pending Vec) {
	miss := t.log.Add(depth).Round()
	step := miss.Div(t.hazard)
	ceiling := s.n.Inv().SubFrom(1).AtMost(s.n.Inv().Mul(vanishingSquare - 1).Sqrt())

	// The density jumps at d = 1/n, so a step across that point does not square its error.
	atJump := s.n.MulSub(s.d, 1).Abs().Less(0x1p-20)
	tolerance := atJump.Select(0x1p-51, s.d.SubFrom(1).Mul(0x1p-28)).Mul(s.d)
	done := step.Abs().LessEq(tolerance).Or(miss.Abs().Less(0x1p-58))
	return s.d.Add(step).AtLeast(s.d.Mul(0.25)).AtMost(ceiling), Flag(done.Not())
}

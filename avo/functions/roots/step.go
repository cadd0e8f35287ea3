package roots

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// The root finder solves tail(x) = p for any input x. It works on the normal
// quantile of the smaller tail, against a logarithmic coordinate u for x, which
// makes most such curves nearly straight.

func rootGoalOf(p, side Vec) (smaller Vec, z Pair, cdf Vec) {
	complement := p.SubFrom(1)
	cdf = side.Greater(0).Select(p, p.Greater(0).Select(complement.AtMost(normal.BelowOne), p.Equal(0).Select(1, NaN)))
	return p.LessEq(0.5).Select(side, side.Neg()), normal.NdtriPair(p.AtMost(complement)), cdf
}

// residual is how far a magnified tail is from the goal, kept finite.
func residual(value Vec, goal Pair) Vec {
	z := ndtriMagnified(value)
	return z.Hi.AtMost(40).AtLeast(-40).Sub(goal.Hi).Add(z.Lo.Sub(goal.Lo))
}

// A rootRange says where x lies, and gives its coordinate: u = log x if the knee
// is 0, and otherwise ±log(1 + |x|/knee).
type rootRange struct {
	Direction   Vec // the sign of the tail's slope in x
	knee        Vec
	least, most Vec
}

func (g rootRange) at(u Pair) Vec {
	logarithmic := g.knee.Equal(0)
	sign := logarithmic.Select(0, u.Hi.Sign())
	y := ExpPair(u.Flip(sign)).Within(Inf)
	x := y.Hi.Sub(logarithmic.Select(0, 1)).Add(y.Lo).Mul(logarithmic.Select(1, g.knee)).Xor(sign)
	u.Hi.Abs().Greater(700).AndNot(logarithmic).Rarely(Assigned(&x), func() {
		x = Exp(u.Flip(sign).Add(Log(g.knee)).Retight()).Xor(sign)
	})
	return x
}

func (g rootRange) coordinate(x Vec) Pair {
	size := Sum(x.Abs(), g.knee)
	y := LogPair(size).Sub(Log(g.knee.Equal(0).Select(1, g.knee))).Retight()
	return y.Flip(x.Sign())
}

// confine returns the x at u, and u, having moved both into the range.
func (g rootRange) confine(u Pair) (Vec, Pair) {
	x := g.at(u)
	x.Less(g.least).Or(x.Greater(g.most)).If(Assigned(&x, &u), func() {
		x = x.AtMost(g.most).AtLeast(g.least)
		u = g.coordinate(x)
	})
	return x, u
}

// A rootProgress is a search at x. Other points are given by their distance from it in u.
type rootProgress struct {
	x              Vec
	u              Pair
	d1, r1, d2, r2 Vec // the last two points and their residuals; NaN until there are such
	below, above   Vec // the bracket; infinite until found
	stride         Vec // the longest step while there is none
}

// startRoot takes a guess for the median, and the width in u of one standard
// deviation. A width of NaN says that the guess is the result.
func startRoot(guess Guess, goal Pair, smaller Vec) (direction Vec, p rootProgress, pending Vec) {
	start, width, g := guess.start, guess.width, guess.rootRange
	g.Direction = g.Direction.Mul(smaller)
	width = width.AtMost(2).AtLeast(0x1p-50)
	shift := guess.isAimed.Equal(1).Select(0, goal.Hi.Mul(g.Direction).Mul(width).AtMost(2).AtLeast(-2))
	x, u := g.confine(g.coordinate(start.AtMost(g.most).AtLeast(g.least)).Add(Exactly(shift)).Retight())

	none := start.Const(NaN)
	p = rootProgress{IsNumber(width).Select(x, start), u, width, none, none, none, start.Const(-Inf), start.Const(Inf), width.Mul(32).AtMost(2)}
	return g.Direction, p, Flag(IsNumber(width).And(IsNumber(p.x)))
}

func stepRoot(value Vec, goal Pair, g rootRange, p rootProgress, ifBelow, ifAbove Vec) (next rootProgress, pending Vec) {
	// Far out, a tail that is a sum of two parts can turn within 1/z² in u.
	return p.advance(residual(value, goal), goal.Hi, goal.Hi.MulAdd(goal.Hi, 1), g, ifBelow, ifAbove)
}

// advance takes the residual at x, the goal's normal score z, and how sharply the curve may
// turn. It interpolates the inverse function through the last three points. It falls back on
// galloping until it has a bracket, and then on bisection. A root outside the range gives ifBelow or ifAbove.
func (p rootProgress) advance(r, z, sharpness Vec, g rootRange, ifBelow, ifAbove Vec) (next rootProgress, pending Vec) {
	r = r.Mul(g.Direction)
	rising := r.Less(0)
	below, above := rising.Select(0, p.below), rising.Select(p.above, 0)

	secant := IsNumber(p.r1).Select(p.d1.Div(p.r1.Sub(r)), p.d1)
	bend := p.d2.Div(p.r2.Sub(r)).Sub(secant).Div(p.r2.Sub(p.r1)).Mul(p.r1)
	// Two earlier points close together would give a bend that is only noise.
	curved := bend.Abs().Less(secant.Mul(0.75)).And(p.r2.Sub(p.r1).Abs().Greater(p.r1.Abs().Mul(0.125)))
	proposal := secant.Sub(curved.Select(bend, 0)).Mul(r).Neg()
	sound := proposal.Greater(below).And(proposal.Less(above))

	// In a bracket, each step must be under half the one before last.
	open, leap := above.Sub(below).Equal(Inf), rising.Select(p.stride, p.stride.Neg())
	slow := proposal.Abs().Greater(p.d2.Sub(p.d1).Abs().Mul(0.5))
	step := open.Select(
		sound.And(proposal.Abs().Less(p.stride)).Select(proposal, leap),
		sound.AndNot(slow).Select(proposal, below.Add(above).Mul(0.5)))

	// The error after the step is about the product of the three points' errors.
	grain := g.knee.Equal(0).Select(1, p.u.Hi.Abs().AtMost(1).AtLeast(0x1p-20)).Mul(0x1p-53)
	inU := proposal.Mul(p.d1).Mul(curved.Select(p.d2, 1)).Abs()
	inZ := r.Mul(p.r1).Mul(curved.Select(p.r2, 1)).Abs()
	converged := inZ.AtLeast(inU).Mul(sharpness.Square()).Less(0x1p-58).And(proposal.Abs().Less(0x1p-24))
	// A distribution may be narrower than the grain. Then only a closed bracket shows the root.
	converged = converged.Or(proposal.Abs().Less(grain).And(r.Abs().AtLeast(p.r1.Abs()).Less(1)))
	// On a flat curve, two close points may give a slope that is only noise.
	miss := r.Mul(z.Abs().AtLeast(1)).Abs() // about the tail's relative error
	converged = converged.And(sound).And(p.r1.Sub(r).Abs().Greater(r.Abs().Mul(0.5)).Or(miss.Less(0x1p-50)))
	exact := miss.LessEq(sound.Select(0x1p-54, 0x1p-51))
	step = exact.Select(0, converged.Select(proposal, step))

	x, u := g.confine(p.u.Add(Exactly(step)).Retight())
	step = u.Sub(p.u).Round()
	// The distances to the bracket's ends are rounded, and the root may lie right at an end.
	margin := step.Abs().Mul(0x1p-50)
	next = rootProgress{
		x, u, step.Neg(), r, IsNumber(p.r1).Select(p.d1.Sub(step), NaN), p.r1,
		below.Sub(step).Sub(margin), above.Sub(step).Add(margin), p.stride.Mul(3),
	}

	// At 0, a range is closed, and takes a root that only rounding has moved away.
	tooLow, tooHigh := p.x.LessEq(g.least).And(r.GreaterEq(0)), p.x.GreaterEq(g.most).And(rising)
	next.x = tooLow.Select(p.x.Equal(0).And(r.Less(0x1p-46)).Select(0, ifBelow), tooHigh.Select(ifAbove, next.x))
	done := converged.Or(exact).Or(above.Sub(below).LessEq(grain)).Or(tooLow).Or(tooHigh)
	atZero := u.Hi.Mul(z.Abs().AtLeast(1)).Less(secant.Abs().AtMost(1).Mul(0x1p-49))
	next.x = IsNumber(r).Select(done.And(g.least.Equal(0)).And(atZero).And(x.Greater(0)).Select(0, next.x), NaN)
	return next, Flag(IsNumber(r).AndNot(done))
}

// ndtriMagnified is ndtriPair for a magnified p.
func ndtriMagnified(p Vec) Pair {
	z := normal.NdtriPair(p.Mul(1 / Magnification))
	p.Less(0x1p-900).And(p.Greater(0)).Rarely(Assigned(&z), func() {
		z = normal.DepthOctaves.AtPair(Log(p.Const(Magnification)).Sub(Log(p))).Neg()
	})
	return z
}

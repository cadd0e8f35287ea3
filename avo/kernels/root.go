package kernels

// The root finder solves tail(x) = p for any input x. It works on the normal
// quantile of the smaller tail, against a logarithmic coordinate u for x, which
// makes most such curves nearly straight.

func rootGoalOf(p, side vec) (smaller vec, z pair, cdf vec) {
	complement := p.SubFrom(1)
	cdf = side.Greater(0).Select(p, p.Greater(0).Select(complement.AtMost(belowOne), p.Equal(0).Select(1, nan)))
	return p.LessEq(0.5).Select(side, side.Neg()), ndtriPair(p.AtMost(complement)), cdf
}

// residual is how far a magnified tail is from the goal, kept finite.
func residual(value vec, goal pair) vec {
	z := ndtriMagnified(value)
	return z.hi.AtMost(40).AtLeast(-40).Sub(goal.hi).Add(z.lo.Sub(goal.lo))
}

// A rootRange says where x lies, and gives its coordinate: u = log x if the knee
// is 0, and otherwise ±log(1 + |x|/knee).
type rootRange struct {
	direction   vec // the sign of the tail's slope in x
	knee        vec
	least, most vec
}

func (g rootRange) at(u pair) vec {
	logarithmic := g.knee.Equal(0)
	sign := logarithmic.Select(0, u.hi.Sign())
	y := expPair(u.flip(sign)).within(inf)
	x := y.hi.Sub(logarithmic.Select(0, 1)).Add(y.lo).Mul(logarithmic.Select(1, g.knee)).Xor(sign)
	u.hi.Abs().Greater(700).AndNot(logarithmic).If(assigned(&x), func() {
		x = exp(u.flip(sign).add(logNormal(g.knee)).retight()).Xor(sign)
	})
	return x
}

func (g rootRange) coordinate(x vec) pair {
	size := sum(x.Abs(), g.knee)
	y := log(size.hi).plusSmall(size.lo.Div(size.hi)).sub(log(g.knee.Equal(0).Select(1, g.knee))).retight()
	return y.flip(x.Sign())
}

// confine returns the x at u, and u, having moved both into the range.
func (g rootRange) confine(u pair) (vec, pair) {
	x := g.at(u)
	x.Less(g.least).Or(x.Greater(g.most)).If(assigned(&x, &u), func() {
		x = x.AtMost(g.most).AtLeast(g.least)
		u = g.coordinate(x)
	})
	return x, u
}

// A rootProgress is a search at x. Other points are given by their distance from it in u.
type rootProgress struct {
	x              vec
	u              pair
	d1, r1, d2, r2 vec // the last two points and their residuals; NaN until there are such
	below, above   vec // the bracket; infinite until found
	stride         vec // the longest step while there is none
}

// startRoot takes a guess for the median, and the width in u of one standard
// deviation. A width of NaN says that the guess is the result.
func startRoot(guess rootGuess, goal pair, smaller vec) (direction vec, p rootProgress, pending vec) {
	start, width, g := guess.start, guess.width, guess.rootRange
	g.direction = g.direction.Mul(smaller)
	width = width.AtMost(2).AtLeast(0x1p-50)
	shift := goal.hi.Mul(g.direction).Mul(width).AtMost(2).AtLeast(-2)
	x, u := g.confine(g.coordinate(start.AtMost(g.most).AtLeast(g.least)).add(exactly(shift)).retight())

	none := start.Const(nan)
	p = rootProgress{isNumber(width).Select(x, start), u, width, none, none, none, start.Const(-inf), start.Const(inf), width.Mul(32).AtMost(2)}
	return g.direction, p, flag(isNumber(width).And(isNumber(p.x)))
}

// stepRoot interpolates the inverse function through the last three points. It
// falls back on galloping until it has a bracket, and then on bisection. A root
// outside the range gives ifBelow or ifAbove.
func stepRoot(value vec, goal pair, g rootRange, p rootProgress, ifBelow, ifAbove vec) (next rootProgress, pending vec) {
	r := residual(value, goal).Mul(g.direction)
	rising := r.Less(0)
	below, above := rising.Select(0, p.below), rising.Select(p.above, 0)

	secant := isNumber(p.r1).Select(p.d1.Div(p.r1.Sub(r)), p.d1)
	bend := p.d2.Div(p.r2.Sub(r)).Sub(secant).Div(p.r2.Sub(p.r1)).Mul(p.r1)
	// Two earlier points close together would give a bend that is only noise.
	curved := bend.Abs().Less(secant.Mul(0.75)).And(p.r2.Sub(p.r1).Abs().Greater(p.r1.Abs().Mul(0.125)))
	proposal := secant.Sub(curved.Select(bend, 0)).Mul(r).Neg()
	sound := proposal.Greater(below).And(proposal.Less(above))

	// In a bracket, each step must be under half the one before last.
	open, leap := above.Sub(below).Equal(inf), rising.Select(p.stride, p.stride.Neg())
	slow := proposal.Abs().Greater(p.d2.Sub(p.d1).Abs().Mul(0.5))
	step := open.Select(
		sound.And(proposal.Abs().Less(p.stride)).Select(proposal, leap),
		sound.AndNot(slow).Select(proposal, below.Add(above).Mul(0.5)))

	// The error after the step is about the product of the three points' errors.
	// Far out, a tail that is a sum of two parts can turn within 1/z² in u.
	grain := g.knee.Equal(0).Select(1, p.u.hi.Abs().AtMost(1).AtLeast(0x1p-20)).Mul(0x1p-53)
	inU := proposal.Mul(p.d1).Mul(curved.Select(p.d2, 1)).Abs()
	inZ := r.Mul(p.r1).Mul(curved.Select(p.r2, 1)).Abs()
	converged := inZ.AtLeast(inU).Mul(goal.hi.MulAdd(goal.hi, 1).Square()).Less(0x1p-58).And(proposal.Abs().Less(0x1p-24)).Or(proposal.Abs().Less(grain))
	// On a flat curve, two close points may give a slope that is only noise.
	miss := r.Mul(goal.hi.Abs().AtLeast(1)).Abs() // about the tail's relative error
	converged = converged.And(sound).And(p.r1.Sub(r).Abs().Greater(r.Abs().Mul(0.5)).Or(miss.Less(0x1p-50)))
	exact := miss.LessEq(0x1p-54)
	step = exact.Select(0, converged.Select(proposal, step))

	x, u := g.confine(p.u.add(exactly(step)).retight())
	step = u.sub(p.u).round()
	next = rootProgress{x, u, step.Neg(), r, isNumber(p.r1).Select(p.d1.Sub(step), nan), p.r1, below.Sub(step), above.Sub(step), p.stride.Mul(3)}

	// At 0, a range is closed, and takes a root that only rounding has moved away.
	tooLow, tooHigh := p.x.LessEq(g.least).And(r.GreaterEq(0)), p.x.GreaterEq(g.most).And(rising)
	next.x = tooLow.Select(p.x.Equal(0).And(r.Less(0x1p-46)).Select(0, ifBelow), tooHigh.Select(ifAbove, next.x))
	done := converged.Or(exact).Or(above.Sub(below).LessEq(grain)).Or(tooLow).Or(tooHigh)
	atZero := u.hi.Mul(goal.hi.Abs().AtLeast(1)).Less(secant.Abs().AtMost(1).Mul(0x1p-49))
	next.x = isNumber(r).Select(done.And(g.least.Equal(0)).And(atZero).And(x.Greater(0)).Select(0, next.x), nan)
	return next, flag(isNumber(r).AndNot(done))
}

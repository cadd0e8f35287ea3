package kernels

import "math"

// Student's t with ν = 2b has P(|T| < t) = I(1/2, b) at x = t²/(ν + t²). An
// infinite ν is the normal distribution.

// halfSquare is −t²/2.
func halfSquare(t vec) pair { return product(t.Mul(-0.5), t).finite() }

// studentScale is betaScale(1/2, b), at a third of the cost.
func studentScale(b vec) pair {
	// The rational part falls like 1/8b, and would overflow where it no longer counts.
	rest := rational(b.AtMost(0x1p70), "studentRational")
	y := logNormal(b).scale(0.5).sub(orderedSum(b.Const(logSqrtPi.hi), rest)).plusSmall(-logSqrtPi.lo).retight()
	b.Less(0.25).If(assigned(&y), func() { y = logBetaAnywhere(b.Const(0.5), b).neg() })
	return y
}

// studentTail is the tail beyond t, on the side away from 0.
func studentTail(t, b vec, both tail) tail {
	one := tail{both.exponent, both.factor.Mul(-0.5)}
	both.factor.Greater(0).If(assigned(&one), func() { one = tail{exactly(t.Const(0)), both.probability().MulAdd(-0.5, 0.5)} })
	b.Equal(inf).If(assigned(&one), func() {
		one = tail{halfSquare(t), erfcxPair(t.Abs().AtMost(largest).Mul(math.Sqrt2 / 2)).round().Mul(0.5)}
	})
	return tail{one.exponent, one.factor.Xor(t.Neg().Sign())}
}

func studentDensity(t, b vec, exponent pair) tail {
	size := t.Abs().AtLeast(nearlyZero)
	density := quotientTail(exponent, t.Const(1), size)
	positiveFinite(b).And(size.Less(inf)).Not().If(assigned(&density), func() {
		density = tail{halfSquare(t), b.Greater(0).And(isNumber(t)).Select(1/(math.Sqrt2*math.SqrtPi), nan)}
	})
	return density
}

// studentTarget gives the smaller of P(|T| > t) and its complement, both exact,
// and the side of the beta distribution that it is.
func studentTarget(p vec) (smaller, side vec) {
	outer := p.AtMost(p.SubFrom(1)).Mul(2)
	isOuter := outer.LessEq(0.5)
	return isOuter.Select(outer, outer.SubFrom(1)), isOuter.Select(-1, 1)
}

// studentOfLogit uses t² = ν·x/y.
func studentOfLogit(u pair, p, b, side vec) vec {
	t := exp(logNormal(b.Mul(2)).add(u).scale(0.5).finite().retight()).Xor(p.Sub(0.5).Sign())
	b.Equal(inf).If(assigned(&t), func() { t = ndtri(p) })
	return t.MulAdd(side, 0)
}

type student struct{ nu vec }

var (
	scaleOfStudent   = stage("StudentScale", usual, studentScale)
	placeStudent     = stage("PlaceStudent", manyBranches, placeOfStudent)
	oneSided         = stage("StudentTail", usual, studentTail)
	densityOfStudent = stage("StudentDensity", shortChain, studentDensity)
	targetOfStudent  = stage("StudentTarget", shortChain, studentTarget)
	studentAtLogit   = stage("StudentOfLogit", manyValues, studentOfLogit)
)

func (d student) at(t vec) betaPoint {
	b := halved(d.nu)
	scale := scaleOfStudent(b)
	return betaPoint{placeStudent(t, b), exactShapes(t.Const(0.5), b), scale}
}

func (d student) tail(t, side vec, as finish) vec {
	p := d.at(t)
	return unlessExtreme(d.nu, d.nu, as.of(oneSided(t, p.shapes.b.hi, betaTail(p)), side), func() vec {
		moved := movedStudent(t, d.nu)
		return as.of(oneSided(t, moved.point.shapes.b.hi, movedTail(moved)), side)
	})
}

func (d student) density(t vec, as finish) vec {
	finished := func(s shapes, exponent pair) vec { return as.of(densityOfStudent(t, s.b.hi, exponent), lowerSide(t)) }
	p := d.at(t)
	return unlessExtreme(d.nu, d.nu, finished(p.shapes, p.exponent()), func() vec {
		moved := movedStudent(t, d.nu)
		return finished(moved.point.shapes, moved.exponent())
	})
}

// No quantile changes as ν goes on to become extreme.
var shapeForQuantile = stage("StudentShape", shortChain, func(nu vec) vec {
	return half(positiveFinite(nu).Select(nu.AtLeast(tinyShapes).AtMost(hugeShapes), nu))
})

func (d student) quantile(p, side vec) vec {
	b := shapeForQuantile(d.nu)
	smaller, betaSide := targetOfStudent(p)
	return studentAtLogit(betaRoot(betaTarget{smaller, p.Const(0.5), b, betaSide}, scaleOfStudent(b)), p, b, side)
}

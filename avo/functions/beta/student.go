package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/roots"
)

// Student's t with ν = 2b has P(|T| < t) = I(1/2, b) at x = t²/(ν + t²). An
// infinite ν is the normal distribution, and gives its very bits.

// studentScale is betaScale(1/2, b), at a third of the cost.
func studentScale(b Vec) Pair {
	// The rational part falls like 1/8b, and would overflow where it no longer counts.
	rest := Rational(b.AtMost(0x1p70), "studentRational")
	y := Log(b).Scale(0.5).Sub(OrderedSum(b.Const(LogSqrtPi.Hi), rest)).PlusSmall(-LogSqrtPi.Lo).Retight()
	b.Less(0.25).Rarely(Assigned(&y), func() { y = logBetaAnywhere(b.Const(0.5), b).Neg() })
	return y
}

// studentTail is the tail beyond t, on the side away from 0.
func studentTail(t Vec, both Tail) Tail {
	one := Tail{Exponent: both.Exponent, Factor: both.Factor.Mul(-0.5)}
	both.Factor.Greater(0).If(Assigned(&one), func() { one = Tail{Exponent: Exactly(t.Const(0)), Factor: both.Probability().MulAdd(-0.5, 0.5)} })
	return Tail{Exponent: one.Exponent, Factor: one.Factor.Xor(t.Neg().Sign())}
}

func studentDensity(t, b Vec, exponent Pair) Tail {
	size := t.Abs().AtLeast(NearlyZero)
	density := QuotientTail(exponent, t.Const(1), size)
	PositiveFinite(b).And(size.Less(Inf)).Not().If(Assigned(&density), func() {
		density = Tail{Exponent: normal.StandardLogDensity(t), Factor: b.Greater(0).And(IsNumber(t)).Select(1, NaN)}
	})
	return density
}

// studentTarget gives the smaller of P(|T| > t) and its complement, both exact,
// and the side of the beta distribution that it is.
func studentTarget(p Vec) (smaller, side Vec) {
	outer := p.AtMost(p.SubFrom(1)).Mul(2)
	isOuter := outer.LessEq(0.5)
	return isOuter.Select(outer, outer.SubFrom(1)), isOuter.Select(-1, 1)
}

// studentStart is mostly so close that one step finishes. With a = ν − ½, Hill (1970) found
// that w = √(a·log(1 + t²/ν)) is normal but for a series in 1/48a², which this inverts.
func studentStart(g betaTarget, far asymptotes, p Vec) (u Pair, pending Vec) {
	square, inverse := normal.QuickNdtri(p).Square(), g.b.MulSub(2, 0.5).Inv()
	small := inverse.Square().Mul(1. / 48)
	shrink := Horner(square, 94.5, 36, 6.3, 0.4).MulSub(small, square.Add(3)).MulAdd(small, 1)
	xi := square.Mul(inverse).Mul(shrink.Square())
	// This is log(e^ξ − 1).
	u = Exactly(Horner(xi.Square(), 1./24, -1./2880, 1./181440).MulAdd(xi.Square(), xi.MulAdd(0.5, QuickLog(xi))))
	pending = p.Const(1)
	g.b.GreaterEq(1.25).And(xi.Greater(0x1p-900)).And(xi.Less(3)).Not().If(Assigned(&u, &pending), func() { u, pending = g.start(far) })
	return u, pending
}

// studentOfLogit uses t² = ν·x/y.
func studentOfLogit(u Pair, p, b, side Vec) Vec {
	t := Exp(Log(b.Mul(2)).Add(u).Scale(0.5).Finite().Retight()).Xor(p.Sub(0.5).Sign())
	b.Equal(Inf).If(Assigned(&t), func() { t = normal.Ndtri(p) })
	return t.MulAdd(side, 0)
}

type StudentsT struct{ Nu Vec }

var (
	StudentScale = Stage("StudentScale", Usual, studentScale)
	sizeOfT      = Stage("SizeOfT", ShortChain, func(t Vec) (half, size Vec) {
		size = t.Abs().AtLeast(NearlyZero)
		return size.Mul(0.5), size
	})
	quickStudent        = Stage("QuickStudent", SideBySide, quickSpotOfStudent)
	quickStudentDensity = Stage("QuickStudentDensity", FewChains, func(t, nu Vec, peak Pair) (Pair, Vec) {
		exponent, _, fits := studentLogDensity(t, nu, peak)
		return exponent.Retight(), quickWhere(fits)
	})
	// The density at 0 is Γ(b + ½)/Γ(b)/√(2πb). The rational part falls like 1/8b, and would overflow where it no longer counts.
	studentPeak = Stage("StudentPeak", FewChains, func(nu Vec) Pair {
		return OrderedSum(nu.Const(LogSqrt2Pi.Hi), Rational(nu.Mul(0.5).AtMost(0x1p70), "studentRational")).PlusSmall(LogSqrt2Pi.Lo).Neg()
	})
	oneSided         = Stage("StudentTail", Usual, studentTail)
	densityOfStudent = Stage("StudentDensity", ShortChain, studentDensity)
	targetOfStudent  = Stage("StudentTarget", ShortChain, studentTarget)
	startStudentRoot = Stage("StudentStart", FewChains, studentStart)
	studentAtLogit   = Stage("StudentOfLogit", ManyValues, studentOfLogit)
)

// placeStudent is x = t²/(ν + t²), for the shapes ½ and b.
func placeStudent(t, b Vec) Place {
	half, size := sizeOfT(t)
	return PlaceProduct(half, size, Exactly(t.Const(0.5)), b)
}

var generalStudent = Routine("GeneralStudent", func(t, nu Vec) Spot {
	b := Halved(nu)
	return Point{placeStudent(t, b), ExactShapes(t.Const(0.5), b), StudentScale(b)}.Spot()
})

// studentLogDensity is the peak less (ν + 1)/2·log(1 + t²/ν), where it fits. It returns those odds too.
func studentLogDensity(t, nu Vec, peak Pair) (exponent, odds Pair, fits Mask) {
	odds = Product(t, t).Over(nu)
	depth := ModestLog(Sum(t.Const(1), odds.Hi).PlusSmall(odds.Lo))
	fits = nu.GreaterEq(0.5).And(nu.Less(largestCentred)).And(t.Abs().Less(0x1p400))
	return peak.Sub(depth.Mul(Sum(nu.Mul(0.5), t.Const(0.5)))), odds, fits
}

// quickSpotOfStudent uses that the exponent is the logarithm of |t| times the density.
func quickSpotOfStudent(t, nu Vec, peak Pair) quickSpot {
	size := t.Abs().AtLeast(0x1p-400)
	exponent, odds, fits := studentLogDensity(size, nu, peak)
	whole := Sum(t.Const(1), odds.Hi).PlusSmall(odds.Lo)
	x, y := odds.Div(whole).Round(), Exactly(t.Const(1)).Div(whole).Round()
	return quickSpot{x, y, size.Mul(0.5).NegMulAdd(size, 0.5).Mul(y), exponent.Add(ModestLog(Exactly(size))).Retight(), quickWhere(fits)}
}

func (d StudentsT) Tail(t, side Vec, as Finish) (result Vec) {
	regime := studentRegimes.Choose(studentTailRegime(t, d.Nu))
	regime.When("General", Assigned(&result), func() { result = d.generalTail(t, side, as) })
	regime.When("Short", Assigned(&result), func() { result = as.Of(uniformStudentTail(t, d.Nu), side) })
	regime.When("Normal", Assigned(&result), func() { result = normal.StandardTail(t, side, as) })
	return result
}

func (d StudentsT) generalTail(t, side Vec, as Finish) Vec {
	p := quickStudent(t, d.Nu, studentPeak(d.Nu)).orGeneral(ExactShapes(t.Const(0.5), Halved(d.Nu)), func() Spot { return generalStudent(t, d.Nu) })
	return UnlessExtreme(d.Nu, d.Nu, as.Of(oneSided(t, TailAt(p)), side), func() Vec {
		moved := movedStudent(t, d.Nu)
		return as.Of(oneSided(t, movedTail(moved)), side)
	})
}

func (d StudentsT) Density(t Vec, as Finish) Vec {
	exponent, way := quickStudentDensity(t, d.Nu, studentPeak(d.Nu))
	result := as.OfExponent(exponent)
	wayRegimes.Choose(way).When("General", Assigned(&result), func() { result = d.generalDensity(t, as) })
	return result
}

func (d StudentsT) generalDensity(t Vec, as Finish) Vec {
	finished := func(s Shapes, exponent Pair) Vec { return as.Of(densityOfStudent(t, s.B.Hi, exponent), LowerSide(t)) }
	p := generalStudent(t, d.Nu)
	return UnlessExtreme(d.Nu, d.Nu, finished(ExactShapes(p.a, p.b), p.Exponent), func() Vec {
		moved := movedStudent(t, d.Nu)
		return finished(moved.point.Shapes, moved.exponent())
	})
}

// No quantile changes as ν goes on to become extreme.
var shapeForQuantile = Stage("StudentShape", ShortChain, func(nu Vec) Vec {
	return Half(PositiveFinite(nu).Select(nu.AtLeast(TinyShapes).AtMost(HugeShapes), nu))
})

func (d StudentsT) Quantile(p, side Vec) (t Vec) {
	regime := studentRegimes.Choose(studentQuantileRegime(d.Nu))
	regime.When("General", Assigned(&t), func() { t = generalStudentQuantile(d, p, side) })
	regime.When("Short", Assigned(&t), func() { t = closedStudentQuantile(p, d.Nu, side) })
	regime.When("Expanded", Assigned(&t), func() {
		var way Vec
		t, way = expandedStudentQuantile(p, d.Nu, side)
		wayRegimes.Choose(way).When("General", Assigned(&t), func() { t = generalStudentQuantile(d, p, side) })
	})
	return t
}

var generalStudentQuantile = Routine("GeneralStudentQuantile", StudentsT.generalQuantile)

func (d StudentsT) generalQuantile(p, side Vec) Vec {
	b := shapeForQuantile(d.Nu)
	smaller, betaSide := targetOfStudent(p)
	g, scale := betaTarget{smaller, p.Const(0.5), b, betaSide}, StudentScale(b)
	u, pending := startStudentRoot(g, asymptotesOf(g.a, b, scale), p)
	return studentAtLogit(refinedBetaRoot(g, scale, u, pending), p, b, side)
}

func (d StudentsT) LogQuantile(logp, side Vec, own Shared) Vec {
	return orNormalFromLog(roots.Line(logp.Const(1)).LogQuantile(logp, side, own), logp, d.Nu, side)
}

var orNormalFromLog = Stage("StudentNormalFromLog", Compact, func(t, logp, nu, side Vec) Vec {
	nu.Equal(Inf).Rarely(Assigned(&t), func() { t = normal.NdtriExp(logp).MulAdd(side, 0) })
	return t
})

package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// A Place describes a point x of the incomplete beta function, with
// y = 1 − x. Each distribution works out every field from its own variable, so
// that none inherits the rounding of another.
type Place struct {
	X, y Vec

	// lambda is a·y − b·x, which is a + b times the distance below the mean. It is
	// +Inf at or below the support, −Inf at or above it, and NaN if anything is
	// not valid; the other fields then mean nothing.
	lambda     Pair
	LogX, LogY Pair
}

// Shapes are a and b. They have low parts because a sum such as k + 1 may round.
type Shapes struct{ A, B Pair }

// outside marks the lanes that are not strictly inside the support.
func (p Place) outside(valid, below, above Mask) Place {
	p.lambda.Hi = valid.Select(below.Select(Inf, above.Select(-Inf, p.lambda.Hi)), NaN)
	return p
}

// logComplement is log y, where y = 1 − x is a tight pair. For a tiny x, that
// pair has too few of its digits.
func logComplement(x, y Pair) Pair {
	result := ModestLog(y)
	x.Hi.Less(0x1p-20).If(Assigned(&result), func() { result = Log1pTiny(x.Neg()) })
	return result
}

// placeOfBeta leaves out the logarithms.
func placeOfBeta(x Vec, s Shapes) (y Vec, lambda Pair) {
	complement := OrderedSum(x.Const(1), x.Neg())
	total := Sum(s.A.Hi, s.B.Hi)
	lambda = Exactly(total.Lo.NegMulAdd(x, total.Hi.NegMulAdd(x, s.A.Hi))) // a − (a + b)·x
	total.Hi.GreaterEq(2*devianceStart).If(Assigned(&lambda), func() {
		// Where λ is small, both differences are exact.
		high := Product(total.Hi, x)
		lead := Difference(s.A.Hi, high.Hi)
		lambda = Difference(lead.Hi, high.Lo).PlusSmall(lead.Lo).Sub(Product(total.Lo, x).Add(Product(s.B.Lo, x)))
		lambda = lambda.Add(complement.Times(s.A.Lo)).Retight()
	})

	valid := PositiveFinite(s.A.Hi).And(PositiveFinite(s.B.Hi)).And(IsNumber(x))
	return complement.Hi, Place{lambda: lambda}.outside(valid, x.LessEq(0), x.GreaterEq(1)).lambda
}

func placeOfShare(x Vec, s Shapes) Place {
	y, lambda := placeOfBeta(x, s)
	return Place{x, y, lambda, Log(x), logComplement(Exactly(x), OrderedSum(x.Const(1), x.Neg()))}
}

// placeOfOdds is the point whose smaller odds, x/y or y/x, are r. The first holds
// where xSmaller does. It leaves lambda to the caller. The logarithm of r comes
// apart, as r may have underflowed.
func placeOfOdds(r, logR Pair, xSmaller Mask) (p Place, x, y Pair) {
	one := r.Hi.Const(1)
	large := Exactly(one).Div(OrderedSum(one, r.Hi).PlusSmall(r.Lo))
	small := r.Mul(large)
	logLarge := logComplement(small, large)
	logSmall := logR.Add(logLarge)
	x, y = Choose(xSmaller, small, large), Choose(xSmaller, large, small)
	return Place{
		X: x.Round(), y: y.Round(), LogX: Choose(xSmaller, logSmall, logLarge), LogY: Choose(xSmaller, logLarge, logSmall),
	}, x, y
}

// smallerOdds is u/v or v/u, whichever is at most 1, its logarithm, and where it
// is the first. If u or v is too large or too small to divide by, it comes from
// the logarithm of u/v.
func smallerOdds(u, v, logOdds Pair) (r, logR Pair, uSmaller Mask) {
	uSmaller = u.Hi.Less(v.Hi)
	r = Choose(uSmaller, u, v).Div(Choose(uSmaller, v, u))
	logR = logOdds.Flip(uSmaller.Select(0, Bits(1<<63))).Retight()
	tame := u.Hi.AtMost(v.Hi).Greater(0x1p-900).And(u.Hi.AtLeast(v.Hi).Less(0x1p1010))
	tame.Not().Rarely(Assigned(&r), func() { r = ExpPair(logR).Tight() })
	return r, logR, uSmaller
}

// placeOfModestOdds is the point with odds x/y = u/v. It is quicker than placeOfOdds,
// but good only where it says so. That takes a modest first shape, because log x
// cancels as x nears 1. It leaves lambda to the caller.
func placeOfModestOdds(u Pair, v, first, second Vec) (p Place, good Mask) {
	r := u.Over(v)
	onePlus := Sum(v.Const(1), r.Hi).PlusSmall(r.Lo)
	y := onePlus.Hi.Inv()
	x := r.Hi.Mul(y)
	p.X = x.NegMulAdd(onePlus.Lo, x.NegMulAdd(onePlus.Hi, r.Hi).Add(r.Lo)).MulAdd(y, x)
	p.y = y.NegMulAdd(onePlus.Lo, y.NegMulAdd(onePlus.Hi, 1)).MulAdd(y, y)
	logOnePlus := ModestLog(onePlus)
	p.LogX, p.LogY = ModestLog(r).Sub(logOnePlus), logOnePlus.Neg()

	// A NaN anywhere reaches r, and fails both tests.
	least := r.Hi.AtMost(first).AtMost(second)
	most := r.Hi.Mul(0x1p-200).AtLeast(first.Mul(1 / devianceStart)).AtLeast(second.Mul(0x1p-46))
	return p, least.Greater(0x1p-200).And(most.Less(1))
}

// placeOfProduct is the point with odds u·v/b, for a positive u. Then λ = y·(a − u·v).
func placeOfProduct(u, v Vec, a Pair, b Vec) Place {
	w := Product(u, v)
	p, good := placeOfModestOdds(w, b, a.Hi, b)
	p.lambda = Exactly(p.y.Mul(u.NegMulAdd(v, a.Hi).Add(a.Lo)))
	good.Not().If(Assigned(&p), func() {
		var y Pair
		p, _, y = placeOfOdds(smallerOdds(w, Exactly(b), Log(u).Add(Log(v)).Sub(Log(b))))
		gap := Exactly(a.Hi).Sub(w).Retight().Add(Exactly(a.Lo)).Retight()
		p.lambda = y.Mul(gap).Tight()
		y.Hi.Less(0x1p-900).Or(w.Hi.Greater(0x1p1010)).Rarely(Assigned(&p.lambda), func() {
			// y may have underflowed, or w overflowed. If λ still cancels, x is 1.
			p.lambda = Choose(gap.Hi.Abs().Less(a.Hi), gap.Div(w).Times(b).Tight(), Exactly(a.Hi.MulSub(p.y, b.Mul(p.X))))
			p.lambda = Choose(w.Hi.Less(a.Hi.Mul(0.5)), Exactly(b.Div(w.Hi).MulSub(a.Hi, b)), p.lambda)
		})
		p = p.outside(PositiveFinite(a.Hi).And(PositiveFinite(b)).And(IsNumber(v)), v.LessEq(0), v.Equal(Inf))
	})
	return p
}

// NearlyZero is a |t| that no t distribution can tell from 0.
const NearlyZero = 0x1p-600

func oddsOfLogit(u Pair) (r, logR Pair, xSmaller Mask) {
	logR = u.Flip(u.Hi.Neg().Sign())
	return ExpPair(logR).Tight(), logR, u.Hi.Less(0)
}

func placeOfLogit(u Pair, a, b Vec) Place {
	p, x, y := placeOfOdds(oddsOfLogit(u))
	p.lambda = y.Times(a).Sub(x.Times(b)).Retight()
	return p
}

// exponent is log(x^a·y^b/B(a, b)), the derivative of a tail in log(x/y).
func (p Place) exponent(s Shapes, scale Pair) Pair {
	a, b := s.A, s.B
	e := p.LogX.Times(a.Hi).Add(p.LogY.Times(b.Hi))
	a.Lo.Or(b.Lo).Equal(0).Not().If(Assigned(&e), func() {
		// The scale is for the rounded shapes. The slope of −log B in a is about log(1 + b/a).
		slope := func(logX Pair, a, b Vec) Vec {
			ratio := b.Div(a).AtMost(Largest)
			return logX.Round().Add(ratio.Less(0x1p-26).Select(ratio, QuickLog(ratio.Add(1))))
		}
		e.Lo = a.Lo.MulAdd(slope(p.LogX, a.Hi, b.Hi), b.Lo.MulAdd(slope(p.LogY, b.Hi, a.Hi), e.Lo))
	})
	a.Hi.AtMost(b.Hi).GreaterEq(devianceStart).If(Assigned(&e), func() {
		logTotal := LogPair(a.Add(b).Tight())
		e = gamma.Deviance(a, p.lambda.Neg(), p.LogX.Add(logTotal.Sub(LogPair(a))))
		e = e.Add(gamma.Deviance(b, p.lambda, p.LogY.Add(logTotal.Sub(LogPair(b))))).Neg()
	})
	return e.Add(scale).Retight()
}

package noncentral

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// For t ≥ 0 and δ ≥ 0, the tails of noncentral t are
//
//	P(T ≤ t) = Φ(−δ) + ½·Σ wⱼ·I(j + ½, ν/2),  P(T > t) = ½·Σ wⱼ·(1 − I(j + ½, ν/2)),
//
// over j = 0, ½, 1, …, with μ = δ²/2 and odds t²/ν: two mixtures. For δ < 0 the
// second changes its sign, and unless t·δ is small, an integral takes over.

// normalDegrees is a ν that no noncentral t within the limits can tell from +Inf.
const normalDegrees = 0x1p200

// A reflectedT has a positive t, which is twice its half, and a side to match.
type reflectedT struct {
	half, t, delta Vec
	mu             Pair
	want           Vec
}

// So close to 0 as NearlyZero, t is 0. Raising it to half of that keeps t/2 from underflowing.
func reflectT(t, delta, want Vec) reflectedT {
	size := t.Abs().AtLeast(beta.NearlyZero / 2)
	return reflectedT{size.Mul(0.5), size, delta.Xor(t.Sign()), Product(delta.Mul(0.5), delta), want.Xor(t.Sign())}
}

func (r reflectedT) ladder(a float64, b Vec) betaLadder {
	return betaLadder{r.half, r.t, b.Const(a), b}
}

// muX is μ times the beta distribution's x.
func (r reflectedT) muX(b Vec) Vec {
	square := r.t.Square().AtMost(0x1p900)
	return r.mu.Hi.Mul(square).Div(b.MulAdd(2, square))
}

// plan also returns the δ of the term Φ(−δ). A contour gives a tail of T², which is T's own but for
// rounding, so there that is +Inf.
func (r reflectedT) plan(b, nothing Vec) (mixturePlan, Vec) {
	l, zero := r.ladder(0.5, b), r.t.Less(beta.NearlyZero)
	p := site(l).plan(r.mu.Hi, r.want, nothing, l.isValid(), zero, r.t.Equal(Inf), studentContours)
	differ := r.delta.Less(0).And(r.t.Less(Inf)).And(IsNumber(p.total)).AndNot(zero)
	// The series cancel by about exp(2t|δ|), or for a small ν by exp(μx).
	mild := r.delta.SubFrom(1).Mul(r.t).Less(1.25).And(r.muX(b).Less(0.5)).And(r.delta.Greater(-12))
	// The lower tail is above ½, so it cannot cancel.
	mild = mild.Or(r.want.Greater(0).And(r.t.AtLeast(r.delta.Neg()).Less(2.5)))
	is := mixtureRegimes.Named
	// The upper series cancel by about exp(2·|δ|·√(x·(ν + 1))), even for a large t. They are kept from underflow.
	isSlight := r.muX(b).Mul(b.MulAdd(4, 3)).Less(0.4).And(r.delta.Greater(-1.5)).And(r.t.Less(b.Less(8).Select(1e14, 30)))
	p.regime = differ.Select(mild.Select(is("Lower0"), isSlight.Select(is("Upper0"), is("Opposite"))), p.regime)
	p.side = differ.Select(mild.Select(1, -1), p.side)
	peak, _, _ := site(l).peak(r.mu.Hi)
	return p, mixtureRegimes.Is("Long", p.regime).And(site(l).hasContour(peak)).Select(Inf, r.delta)
}

// mixture is the part of a tail that is not Φ(−δ), on the side that it returns.
func (r reflectedT) mixture(b Vec, as Finish) (total, side, delta Vec) {
	zero, oneHalf := b.Const(0), b.Const(0.5)
	l := r.ladder(0.5, b)
	plan, delta := studentPlan(r, b, nothing(b, as))
	total, regime := plan.evaluate(l, r.mu, as, func(regime Choice) Vec {
		p := l.studentPoint()
		terms := l.terms(p.Place.X, r.mu)
		start, power := secondStart(p.Place, b, r.delta)
		spot := p.Spot()
		first := mixture{terms, zero, l, r.mu, mixtureStart{spot.Exponent, oneHalf, oneHalf}}
		total := first.addTo(nothing(b, as), regime, as, upperCentral(spot, regime, as))
		return mixture{terms, oneHalf, r.ladder(1, b), r.mu, start}.addTo(total, regime, as, func() Vec {
			return as.Of(Tail{Exponent: power, Factor: b.Const(1)}, LowerSide(b))
		})
	})
	regime.When("Opposite", Assigned(&total), func() { total = as.Of(oppositeTail(r.t, r.delta, b), LowerSide(b)) })
	return total, plan.side, delta
}

// secondMixture has a = 1, for which the first difference is b·x·y^b and the upper tail y^b.
func secondMixture(at beta.Place, b, delta Vec) (start mixtureStart, power Pair) {
	power = at.LogY.Times(b).Tight()
	return mixtureStart{power.Add(at.LogX), b.Inv(), delta.Sign().Xor(0.5)}, power
}

// studentMixtureTail adds Φ(−δ) to a lower sum, or takes that sum from Φ(δ).
func studentMixtureTail(total, side, want, delta, t Vec) Vec {
	z := delta.Mul(want).Neg()
	factor, offset := normal.Reflection(z)
	phi := normal.TailParts(Exactly(z)).Scaled().MulAdd(factor.Mul(Magnification), offset.Mul(Magnification))
	lower := side.Greater(0)
	return withSide(lower.Select(total.MulAdd(want, phi).AtLeast(0), total), lower.Select(want, side).Xor(t.Sign()))
}

func (r reflectedT) densityPlan(b Vec) densityPlan {
	l := r.ladder(0.5, b)
	inside := l.isValid().And(r.t.Less(Inf))
	p := site(l).densityPlan(r.mu.Hi, inside, AtEdges(l.isValid(), r.t.Less(0), l.a, l.a), studentContours)
	// The series cancel by about exp(2·|δ|·√(x·(ν + 1))).
	cancels := r.delta.Less(0).And(r.muX(b).Mul(b.MulAdd(4, 2)).Greater(1.2))
	p.regime = inside.And(isWithinLimit(r.mu.Hi)).And(cancels).Select(densityRegimes.Named("Opposite"), p.regime)
	return p
}

var (
	shapeOfT           = Stage("ShapeOfT", ShortChain, func(nu Vec) Vec { return nu.AtMost(normalDegrees).Mul(0.5) })
	reflect            = Stage("ReflectT", ShortChain, reflectT)
	studentPlan        = Stage("StudentPlan", ManyBranches, reflectedT.plan)
	studentDensityPlan = Stage("StudentDensityPlan", ManyBranches, reflectedT.densityPlan)
	secondStart        = Stage("SecondMixture", ManyValues, secondMixture)
	reflectedBack      = Stage("StudentMixtureTail", ManyValues, studentMixtureTail)

	studentMixture = Routine("StudentMixture", func(t, b, delta, want Vec) Vec {
		r := reflect(t, delta, want)
		total, side, delta := r.mixture(b, AsMagnified)
		return reflectedBack(total, side, r.want, delta, t)
	})

	// Past underflow, a lower sum is only taken from Φ(δ) where t is 0 and that sum is nothing.
	farStudentTail = Stage("FarStudentTail", Compact, func(total, side, want, delta Vec) Vec {
		return side.Greater(0).Select(logOfSum(total, normal.LogNdtr(delta.Mul(want).Neg())), total)
	})
	farStudentMixture = Routine("FarStudentMixture", func(t, b, delta, want Vec) Vec {
		r := reflect(t, delta, want)
		total, side, delta := r.mixture(b, AsLog)
		return farStudentTail(total, side, r.want, delta)
	})

	// The second mixture starts at δ·√(x/2π)·b·B(½, b) times the first.
	secondWeight = Stage("SecondWeight", Usual, func(b Vec, scale Pair) Vec {
		return ExpTimes(scale.Neg(), b.Mul(1/(math.Sqrt2*math.SqrtPi)))
	})
	bothSlopes = Stage("BothSlopes", ShortChain, func(first, second, weight, x, delta Vec) Vec {
		return x.Sqrt().Mul(weight).Mul(delta).MulAdd(second, first)
	})
	studentDensity = Routine("StudentMixedDensity", func(t, b, delta Vec) Tail {
		r := reflect(t, delta, LowerSide(t))
		l, plan := r.ladder(0.5, b), studentDensityPlan(r, b)
		density, regime := plan.evaluate(l, r.mu, r.half, func() slopeSum {
			p := l.studentPoint()
			terms := l.terms(p.Place.X, r.mu)
			first, second := l.sums().slopes(terms, t.Const(0)), l.sums().slopes(terms, t.Const(0.5))
			return slopeSum{p.Spot().Exponent, bothSlopes(first, second, secondWeight(b, p.Scale), p.Place.X, r.delta), t.Const(1)}
		})
		regime.When("Opposite", Assigned(&density), func() { density = oppositeDensity(r.t, r.delta, b) })
		return density
	})
)

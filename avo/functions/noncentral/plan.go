package noncentral

import (
	"slices"

	. "github.com/ogive-go/ogive/avo/formula"
)

// A noncentral tail is a Poisson mixture of central ones, Σ wⱼ·T(a + j), where
// wⱼ = e^(−μ)·μ^j/j!. T is a beta tail with odds w/b, or for b = +Inf a gamma tail
// at w. Neighbouring tails differ by gⱼ, and gⱼ₊₁/gⱼ = (c₀ + c₁j)/(a + j + 1).

var mixtureRegimes = slices.Concat(Classes("Lower", 7), Classes("Upper", 6), Regimes{"Long", "Opposite", "Edge"})

const (
	// The documented limits of λ and |δ|, and μ there.
	LargestLambda, LargestDelta = 1e24, 1e12
	largestMean                 = LargestLambda / 2
)

// A site is the point of a mixture, whose w is u·v, and the first shapes.
type site struct{ u, v, a, b Vec }

func (s site) isBeta() bool { return s.b != s.b.Const(Inf) }

// samplingStart is the index of the largest term beyond which recurrences would be slow and gather
// errors, and the terms are smooth enough to be sampled. A beta ladder rounds more at each step.
func (s site) samplingStart() float64 {
	if s.isBeta() {
		return 64
	}
	return 100
}

// isLong takes the index of the largest term from which a contour is quicker than the sums.
func (s site) isLong(peak, centre Vec, contourStart float64) Mask {
	return s.hasContour(peak).And(peak.Greater(contourStart)).Or(centre.Greater(s.samplingStart()))
}

// Those indices were found by timing. The lowest is for t, which has two sums.
const chiSquaredContours, fContours, studentContours = 36, 52, 24

// peak is the index of the largest wⱼgⱼ, the root of j² + (a − μc₁)j − μc₀.
func (s site) peak(mu Vec) (index, c0, c1 Vec) {
	c0, c1 = s.u.Mul(s.v), mu.Const(0)
	if s.isBeta() {
		c1 = c0.AtMost(Largest / 2).Div(c0.AtMost(Largest / 2).Add(s.b))
		c0 = c1.Greater(0x1p-900).Select(s.a.Add(s.b).Mul(c1), c0)
	}
	half := mu.NegMulAdd(c1, s.a).Mul(0.5)
	// Unless a is huge, the digits that this loses do not matter.
	index = half.MulAdd(half, mu.Mul(c0)).Sqrt().Sub(half)
	half.AtLeast(index).Less(0x1p30).Not().Rarely(Assigned(&index), func() {
		mean := mu.Sqrt().Mul(c0.Sqrt())
		size := mean.AtLeast(half.Abs())
		root := half.Div(size).Square().Add(mean.Div(size).Square()).Sqrt().Mul(size)
		index = half.Greater(0).Select(mean.Div(root.Add(half)).Mul(mean), root.Sub(half))
	})
	return index, c0, c1
}

func isWithinLimit(mu Vec) Mask { return mu.GreaterEq(0).And(mu.LessEq(largestMean)) }

// A mixturePlan says how to compute a tail, and which one. The total starts as nothing, or
// as NaN if anything is not valid; at an edge it is the tail.
type mixturePlan struct{ regime, side, centre, total Vec }

// nothing is a total of no terms, whether it is held magnified or as a logarithm.
func nothing(like Vec, as Finish) Vec {
	if as == AsLog {
		return like.Const(-Inf)
	}
	return like.Const(0)
}

func (s site) plan(mu, want, nothing Vec, valid, below, above Mask, contourStart float64) mixturePlan {
	// Take the smaller tail. Next to a shape below 1 the mean does not tell which
	// that is, but there either can be summed.
	belowMean := s.u.MulSub(s.v, s.a).Less(mu)
	lower := belowMean.Select(s.a.Add(mu), s.b).Less(1).Select(want, belowMean.Select(1, -1)).Greater(0)
	peak, c0, c1 := s.peak(mu)
	centre := lower.Select(peak.AtMost(mu), peak.AtLeast(mu))

	is := mixtureRegimes.Named
	// These are about the numbers of terms, as fitted to counts of them.
	untilSettled := RoughSqrt(c0).MulAdd(9.4, c1.MulAdd(65, centre.Add(8)))
	length := lower.AndNot(outlastsWeights(s.a, c0, c1, mu, s.isBeta())).Select(untilSettled, weightsLength(lower.Select(mu, centre)))
	rank := RoughSqrt(length).Sub(4)
	regime := lower.Select(mixtureRegimes.Ranked("Lower", rank), mixtureRegimes.Ranked("Upper", rank))
	s.isLong(peak, centre, contourStart).If(Assigned(&regime), func() {
		// This is less than the exponent by which the weight of the largest term is small.
		underflows := centre.Sqrt().Sub(mu.Sqrt()).Square().Add(nothing).Greater(1000)
		regime = underflows.Select(is("Edge"), is("Long"))
	})

	valid = valid.And(isWithinLimit(mu))
	return mixturePlan{
		regime: valid.AndNot(below.Or(above)).Select(regime, is("Edge")),
		side:   below.Or(lower.AndNot(above)).Select(1, -1),
		centre: centre, total: valid.Select(nothing, NaN),
	}
}

func (l gammaLadder) site() site    { return site{l.x, l.x.Const(0.5), l.a, l.x.Const(Inf)} }
func (l gammaLadder) isValid() Mask { return PositiveFinite(l.a).And(IsNumber(l.x)) }
func (l betaLadder) isValid() Mask {
	return PositiveFinite(l.a).And(PositiveFinite(l.b)).And(IsNumber(l.v))
}

var (
	chiSquaredPlan = Stage("ChiSquaredPlan", ManyBranches, func(l gammaLadder, mu, want, nothing Vec) mixturePlan {
		return l.site().plan(mu, want, nothing, l.isValid(), l.x.LessEq(0), l.x.Equal(Inf), chiSquaredContours)
	})
	fPlan = Stage("FPlan", ManyBranches, func(l betaLadder, mu, want, nothing Vec) mixturePlan {
		return site(l).plan(mu, want, nothing, l.isValid(), l.v.LessEq(0), l.v.Equal(Inf), fContours)
	})
)

package noncentral

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// A noncentral tail is a Poisson mixture of central ones, Σ wⱼ·T(a + j), where
// wⱼ = e^(−μ)·μ^j/j!. T is a beta tail with odds w/b, or for b = +Inf a gamma tail
// at w. Neighbouring tails differ by gⱼ, and gⱼ₊₁/gⱼ = (c₀ + c₁j)/(a + j + 1).

// The lower and the upper sums are each one kernel; their classes keep elements
// of like cost together.
var mixtureRegimes = Regimes{"ShortLower", "Lower", "LongLower", "ShortUpper", "Upper", "Sampled", "Opposite", "Edge"}

// remainderRegimes says whether a sum still needs its central tail.
var remainderRegimes = Regimes{"Absent", "Present"}

const (
	// The documented limits of λ and |δ|, and μ there.
	LargestLambda, LargestDelta = 1e24, 1e12
	largestMean                 = LargestLambda / 2
	// Beyond this index of the largest term, recurrences would be slow and gather
	// errors, and the terms are smooth enough to be sampled.
	samplingStart = 100
)

// A mixturePlan says how to compute a tail, and which one. The total is
// magnified, as are the central tails below. It starts as 0, or as NaN if anything
// is not valid; at an edge it is the tail.
type mixturePlan struct{ regime, side, centre, total Vec }

func planMixture(w, a, b, mu, want Vec, valid, below, above Mask) mixturePlan {
	// Take the smaller tail. Next to a shape below 1 the mean does not tell which
	// that is, but there either can be summed.
	belowMean := w.Less(a.Add(mu))
	lower := belowMean.Select(a.Add(mu), b).Less(1).Select(want, belowMean.Select(1, -1)).Greater(0)

	// wⱼgⱼ peaks at the root of j² + (a − μc₁)j − μc₀, found without overflow.
	x := b.Div(w).Add(1).Inv()
	c0 := b.Less(Inf).Select(a.Add(b).Mul(x), w)
	linear, mean := mu.NegMulAdd(x, a), mu.Sqrt().Mul(c0.Sqrt())
	size := mean.AtLeast(linear.Abs()).AtLeast(0x1p-500)
	root := linear.Div(size).Square().Add(mean.Div(size).Square().Mul(4)).Sqrt().Mul(size)
	peak := linear.Greater(0).Select(mean.Div(root.Add(linear)).Mul(mean).Mul(2), root.Sub(linear).Mul(0.5))
	centre := lower.Select(peak.AtMost(mu), peak.AtLeast(mu)).AtMost(0x1p90)

	is := mixtureRegimes.Named
	length := x.Square().MulAdd(lower.Select(60, 0), centre.AtLeast(c0.Sub(a).AtMost(mu)))
	regime := lower.Select(
		length.Less(3).Select(is("ShortLower"), length.Less(14).Select(is("Lower"), is("LongLower"))),
		length.Less(8).Select(is("ShortUpper"), is("Upper")))
	// This is less than the exponent by which the weight of the largest term is small.
	underflows := centre.Sqrt().Sub(mu.Sqrt()).Square().Greater(1000)
	regime = centre.Greater(samplingStart).Select(underflows.Select(is("Edge"), is("Sampled")), regime)

	valid = valid.And(mu.GreaterEq(0)).And(mu.LessEq(largestMean))
	return mixturePlan{
		regime: valid.AndNot(below.Or(above)).Select(regime, is("Edge")),
		side:   below.Or(lower.AndNot(above)).Select(1, -1),
		centre: centre, total: valid.Select(0, NaN),
	}
}

func planChiSquared(x, a, mu, want Vec) mixturePlan {
	return planMixture(x.Mul(0.5), a, x.Const(Inf), mu, want, PositiveFinite(a).And(IsNumber(x)), x.LessEq(0), x.Equal(Inf))
}

func planF(l betaLadder, mu, want Vec) mixturePlan {
	f, valid := l.v, PositiveFinite(l.a).And(PositiveFinite(l.b))
	return planMixture(l.u.Mul(f), l.a, l.b, mu, want, valid.And(IsNumber(f)), f.LessEq(0), f.Equal(Inf))
}

func placeShifted(u, v, a, b, shift Vec) (Pair, beta.Place) {
	shifted := Sum(a, shift)
	return shifted, beta.PlaceOfProduct(u, v, shifted, b, func(p beta.Place) beta.Place { return p })
}

// A mixture is summed from j = 0, where all its terms are positive and every
// recurrence is stable. The weights' index is j + offset. For the gamma family,
// x is w itself.
type mixture struct{ a, b, x, mu, offset Vec }

// A mixtureSum still lacks the central tail at a + shift, if its regime says so.
type mixtureSum struct{ sum, shift, regime Vec }

// coefficients are in terms of the weights' index: the ratio of the g is
// (c₀ + c₁·index)/(a + index + 1).
func (m mixture) coefficients() (a, c0, c1 Vec) {
	a, isBeta := m.a.Sub(m.offset), m.b.Less(Inf)
	return a, isBeta.Select(a.Add(m.b).Mul(m.x), m.x), isBeta.Select(m.x, 0)
}

const (
	negligible      = 0x1p-56
	mixtureTurns    = 200
	termsInEachTurn = 6
)

// lower sums uⱼ = gⱼ·(w₀ + … + wⱼ), with vⱼ = gⱼwⱼ. If the weights run out before the
// terms do, the rest is a central tail.
func (m mixture) lower() mixtureSum {
	a, c0, c1 := m.coefficients()
	j, total, u, v := m.offset, m.x.Const(0), m.x.Const(1), m.x.Const(1)
	remainder := m.x.Const(0)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v, &remainder), func() Mask {
		var q, ratio Vec
		for range termsInEachTurn {
			c := j.MulAdd(c1, c0)
			j = j.Add(1)
			q = c.Div(j.Mul(j.Add(a)))
			ratio = q.Mul(j)
			total, v = total.Add(u), v.Mul(q.Mul(m.mu))
			u = u.MulAdd(ratio, v)
		}
		// With c₁ near 1 the terms fall too slowly for a small one to mean the end.
		slow := c1.GreaterEq(0.9)
		settled := u.LessEq(total.Mul(negligible)).And(q.Mul(m.mu).Less(1)).AndNot(slow)
		spent := v.LessEq(u.Mul(negligible)).And(slow.Or(ratio.Greater(0.6)))
		remainder = settled.Select(remainderRegimes.Named("Absent"), remainderRegimes.Named("Present"))
		return settled.Or(spent).Not()
	})
	return mixtureSum{total, j.Sub(m.offset), remainder}
}

// upper sums uⱼ = wⱼ·(g₀ + … + gⱼ₋₁), which is what the tail has beyond the central one.
func (m mixture) upper() Vec {
	a, c0, c1 := m.coefficients()
	j, total, u, v := m.offset, m.x.Const(0), m.x.Const(0), m.x.Const(1)
	simd.Repeat(mixtureTurns, Assigned(&j, &total, &u, &v), func() Mask {
		var ratio, growth Vec
		for range termsInEachTurn {
			c := j.MulAdd(c1, c0)
			j = j.Add(1)
			q := m.mu.Div(j.Mul(j.Add(a)))
			ratio, growth = q.Mul(j.Add(a)), q.Mul(c)
			u, v = u.Add(v).Mul(ratio), v.Mul(growth)
			total = total.Add(u)
		}
		return u.Greater(total.Mul(negligible)).Or(ratio.AtLeast(growth).GreaterEq(1))
	})
	return total
}

// A mixtureStart holds what turns a sum into a share of a tail.
type mixtureStart struct {
	exponent Pair // g₀ is exp(exponent)/divisor
	divisor  Vec
	central  Vec // the central tail that the sum lacks
	share    Vec
}

func addMixture(total, sum Vec, start mixtureStart, mu Pair, offset Vec) Vec {
	central := start.central
	offset.Greater(0).If(Assigned(&sum, &central), func() {
		// The weights of half-whole index start at e^(−μ)·√μ/Γ(3/2), and sum to erf √μ.
		root := mu.Hi.Sqrt()
		sum, central = sum.Mul(root.Mul(2/math.SqrtPi)), central.Mul(normal.Erf(root))
	})
	exponent, factor := start.exponent.Sub(mu).Finite().Retight(), sum.Div(start.divisor)
	exponent.Hi.Less(-790).Or(factor.Greater(0x1p900)).And(sum.Greater(0)).If(Assigned(&exponent, &factor), func() {
		exponent, factor = exponent.Add(Log(sum).Sub(LogNormal(start.divisor))).Finite().Retight(), sum.Const(1)
	})
	return ExpTimes(exponent, factor.Mul(Magnification)).Add(central).MulAdd(start.share, total)
}

// sampleSpacing is √centre/2, cut to so few bits that the nodes are exact. The
// terms are a smooth bump at least √(centre/2) wide, so the trapezoidal rule at
// this spacing gives their sum to 1e-17.
func sampleSpacing(centre Vec) Vec { return centre.Sqrt().Mul(0.5).And(^Bits(1<<44 - 1)) }

// The samples run from 8.5 standard deviations below the largest term to 11 above, since the
// terms are skewed. The last is the term j = 0, which towers over its neighbours when both
// shapes are tiny.
const samples, samplesBelow = 41, 17

// mixtureNode is the j of a sample.
func mixtureNode(centre, number Vec) Vec {
	node := number.Equal(samples-1).Select(-Inf, number.Sub(samplesBelow))
	return node.MulAdd(sampleSpacing(centre), centre.And(^Bits(1<<8-1))).AtLeast(0)
}

func weighSample(central, j, centre Vec, mu Pair) Vec {
	weight := ExpTimes(gamma.LogPoisson(j, mu, Log(mu.Hi).PlusSmall(mu.Lo.Div(mu.Hi.AtLeast(Smallest))), gamma.LogFactorial(j)), j.Equal(0).Select(1, sampleSpacing(centre)).Mul(Magnification))
	return weight.Mul(central).Mul(1 / Magnification)
}

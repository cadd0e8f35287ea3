package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/simd"
)

// A noncentral tail is a Poisson mixture of central ones, Σ wⱼ·T(a + j), where
// wⱼ = e^(−μ)·μ^j/j!. T is a beta tail with odds w/b, or for b = +Inf a gamma tail
// at w. Neighbouring tails differ by gⱼ, and gⱼ₊₁/gⱼ = (c₀ + c₁j)/(a + j + 1).

// The lower and the upper sums are each one kernel; their classes keep elements
// of like cost together.
var mixtureRegimes = regimes{"ShortLower", "Lower", "LongLower", "ShortUpper", "Upper", "Sampled", "Opposite", "Edge"}

// remainderRegimes says whether a sum still needs its central tail.
var remainderRegimes = regimes{"Absent", "Present"}

const (
	// largestMean is μ at the documented limits, λ = 1e24 and |δ| = 1e12.
	largestMean = 5e23
	// Beyond this index of the largest term, recurrences would be slow and gather
	// errors, and the terms are smooth enough to be sampled.
	samplingStart = 100
)

// A mixturePlan says how to compute a tail, and which one. The total is
// magnified, as are the central tails below. It starts as 0, or as NaN if anything
// is not valid; at an edge it is the tail.
type mixturePlan struct{ regime, side, centre, total vec }

func planMixture(w, a, b, mu, want vec, valid, below, above mask) mixturePlan {
	// Take the smaller tail. Next to a shape below 1 the mean does not tell which
	// that is, but there either can be summed.
	belowMean := w.Less(a.Add(mu))
	lower := belowMean.Select(a.Add(mu), b).Less(1).Select(want, belowMean.Select(1, -1)).Greater(0)

	// wⱼgⱼ peaks at the root of j² + (a − μc₁)j − μc₀, found without overflow.
	x := b.Div(w).Add(1).Inv()
	c0 := b.Less(inf).Select(a.Add(b).Mul(x), w)
	linear, mean := mu.NegMulAdd(x, a), mu.Sqrt().Mul(c0.Sqrt())
	size := mean.AtLeast(linear.Abs()).AtLeast(0x1p-500)
	root := linear.Div(size).Square().Add(mean.Div(size).Square().Mul(4)).Sqrt().Mul(size)
	peak := linear.Greater(0).Select(mean.Div(root.Add(linear)).Mul(mean).Mul(2), root.Sub(linear).Mul(0.5))
	centre := lower.Select(peak.AtMost(mu), peak.AtLeast(mu)).AtMost(0x1p90)

	is := mixtureRegimes.named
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
		centre: centre, total: valid.Select(0, nan),
	}
}

func planChiSquared(x, a, mu, want vec) mixturePlan {
	return planMixture(x.Mul(0.5), a, x.Const(inf), mu, want, positiveFinite(a).And(isNumber(x)), x.LessEq(0), x.Equal(inf))
}

func planF(l betaLadder, mu, want vec) mixturePlan {
	f, valid := l.v, positiveFinite(l.a).And(positiveFinite(l.b))
	return planMixture(l.u.Mul(f), l.a, l.b, mu, want, valid.And(isNumber(f)), f.LessEq(0), f.Equal(inf))
}

func placeShifted(u, v, a, b, shift vec) (pair, betaPlace) {
	shifted := sum(a, shift)
	return shifted, placeOfProduct(u, v, shifted, b, func(p betaPlace) betaPlace { return p })
}

// A mixture is summed from j = 0, where all its terms are positive and every
// recurrence is stable. The weights' index is j + offset. For the gamma family,
// x is w itself.
type mixture struct{ a, b, x, mu, offset vec }

// A mixtureSum still lacks the central tail at a + shift, if its regime says so.
type mixtureSum struct{ sum, shift, regime vec }

// coefficients are in terms of the weights' index: the ratio of the g is
// (c₀ + c₁·index)/(a + index + 1).
func (m mixture) coefficients() (a, c0, c1 vec) {
	a, isBeta := m.a.Sub(m.offset), m.b.Less(inf)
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
	simd.Repeat(mixtureTurns, assigned(&j, &total, &u, &v, &remainder), func() mask {
		var q, ratio vec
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
		remainder = settled.Select(remainderRegimes.named("Absent"), remainderRegimes.named("Present"))
		return settled.Or(spent).Not()
	})
	return mixtureSum{total, j.Sub(m.offset), remainder}
}

// upper sums uⱼ = wⱼ·(g₀ + … + gⱼ₋₁), which is what the tail has beyond the central one.
func (m mixture) upper() vec {
	a, c0, c1 := m.coefficients()
	j, total, u, v := m.offset, m.x.Const(0), m.x.Const(0), m.x.Const(1)
	simd.Repeat(mixtureTurns, assigned(&j, &total, &u, &v), func() mask {
		var ratio, growth vec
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
	exponent pair // g₀ is exp(exponent)/divisor
	divisor  vec
	central  vec // the central tail that the sum lacks
	share    vec
}

func addMixture(total, sum vec, start mixtureStart, mu pair, offset vec) vec {
	central := start.central
	offset.Greater(0).If(assigned(&sum, &central), func() {
		// The weights of half-whole index start at e^(−μ)·√μ/Γ(3/2), and sum to erf √μ.
		root := mu.hi.Sqrt()
		sum, central = sum.Mul(root.Mul(2/math.SqrtPi)), central.Mul(erf(root))
	})
	exponent, factor := start.exponent.sub(mu).finite().retight(), sum.Div(start.divisor)
	exponent.hi.Less(-790).Or(factor.Greater(0x1p900)).And(sum.Greater(0)).If(assigned(&exponent, &factor), func() {
		exponent, factor = exponent.add(log(sum).sub(logNormal(start.divisor))).finite().retight(), sum.Const(1)
	})
	return expTimes(exponent, factor.Mul(magnification)).Add(central).MulAdd(start.share, total)
}

// sampleSpacing is √centre/2, cut to so few bits that the nodes are exact. The
// terms are a smooth bump at least √(centre/2) wide, so the trapezoidal rule at
// this spacing gives their sum to 1e-17.
func sampleSpacing(centre vec) vec { return centre.Sqrt().Mul(0.5).And(^bits(1<<44 - 1)) }

// The samples run from 8.5 standard deviations below the largest term to 11 above, since the
// terms are skewed. The last is the term j = 0, which towers over its neighbours when both
// shapes are tiny.
const samples, samplesBelow = 41, 17

// mixtureNode is the j of a sample.
func mixtureNode(centre, number vec) vec {
	node := number.Equal(samples-1).Select(-inf, number.Sub(samplesBelow))
	return node.MulAdd(sampleSpacing(centre), centre.And(^bits(1<<8-1))).AtLeast(0)
}

func weighSample(central, j, centre vec, mu pair) vec {
	weight := expTimes(logPoisson(j, mu, log(mu.hi).plusSmall(mu.lo.Div(mu.hi.AtLeast(smallest))), logFactorial(j)), j.Equal(0).Select(1, sampleSpacing(centre)).Mul(magnification))
	return weight.Mul(central).Mul(1 / magnification)
}

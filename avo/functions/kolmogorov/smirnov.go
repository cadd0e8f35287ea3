package kolmogorov

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// With t = nd, the terms
//
//	C(n, j)·t·(t + j)^(j − 1)·(n − j − t)^(n − j)/nⁿ,  j = 0, …, n,
//
// add up to 1, by Abel's identity. Those with j < n − t are positive and give the upper tail
// (Birnbaum and Tingey). The others alternate, and give the lower tail.

const (
	largestSize = 1e15

	// The tail is at most exp(−2nd²), so it has underflowed where nd² is above this.
	vanishingSquare = 380

	// From this t on, the alternating sum cancels too much, and the asymptotic series is exact.
	seriesStart = 20
)

// A sample is a size n, and a value d of its statistic.
type sample struct{ n, d Vec }

// A logTail is the upper tail's logarithm, and how fast that falls with d.
type logTail struct {
	log    Pair
	hazard Vec
}

var (
	smirnovRegimes = Regimes{"Edge", "Series", "Alternating", "Positive"}

	smirnovRegime      = Stage("SmirnovRegime", ShortChain, sample.regime)
	smirnovEdge        = Stage("SmirnovEdge", ShortChain, sample.edge)
	smirnovSeries      = Stage("SmirnovSeries", ManyValues, sample.series)
	smirnovAlternating = Stage("SmirnovAlternating", InChunks(ShortChain, 160), sample.alternatingSum)
	smirnovPositive    = Stage("SmirnovPositive", InChunks(ShortChain, 64), sample.positiveSum)
	smirnovValue       = Stage("SmirnovValue", Usual, Exp)

	smirnovTail = Routine("SmirnovTail", func(s sample) (t logTail) {
		regime := smirnovRegimes.Choose(smirnovRegime(s))
		regime.When("Edge", Assigned(&t), func() { t = smirnovEdge(s) })
		regime.When("Series", Assigned(&t), func() { t = smirnovSeries(s) })
		regime.When("Alternating", Assigned(&t), func() { t = smirnovAlternating(s) })
		regime.When("Positive", Assigned(&t), func() { t = smirnovPositive(s) })
		return t
	})
)

func smirnov(n, d Vec) Vec { return smirnovValue(smirnovTail(sample{n, d}).log) }

func isSize(n Vec) Mask { return n.GreaterEq(1).And(n.LessEq(largestSize)).And(n.Floor().Equal(n)) }

func (s sample) regime() Vec {
	is, t := smirnovRegimes.Named, s.n.Mul(s.d)
	inside := isSize(s.n).And(s.d.Greater(0)).And(s.d.Less(1)).And(t.Mul(s.d).Less(vanishingSquare))
	regime := s.n.GreaterEq(128).And(s.d.LessEq(0.5)).And(t.GreaterEq(seriesStart)).Select(is("Series"), is("Positive"))
	// The upper tail must be large enough to survive as a complement.
	regime = t.Less(seriesStart).And(t.Mul(s.d).Less(1.6)).Select(is("Alternating"), regime)
	return inside.Select(regime, is("Edge"))
}

func (s sample) edge() logTail {
	log := isSize(s.n).And(IsNumber(s.d)).Select(s.d.Greater(0).Select(-Inf, 0), NaN)
	return logTail{Exactly(log), s.d.Const(0)}
}

// series is −n·rate(d) + d·(b₀(d) + b₁(d)/n + …), from the saddle point of an integral that
// fit/kolmogorov.py gives. The rate's first three terms are too large to round.
func (s sample) series() logTail {
	square, rest := Product(s.d, s.d), coeff.Polynomial("smirnovRate")
	rate := square.Times(Horner(square.Hi, rest...))
	for _, c := range []Pair{fraction(s.d, 32, 135), fraction(s.d, 4, 9), Exactly(s.d.Const(2))} {
		rate = rate.Add(c).Mul(square)
	}
	rateSlope := Horner(square.Hi, slopeOfProduct(slices.Concat([]float64{2, 4. / 9, 32. / 135}, rest))...).Mul(s.d.Mul(2))

	correction, slope := s.d.Const(0), s.d.Const(0)
	for _, row := range slices.Backward(coeff.Rows("smirnovCorrection")) {
		correction = correction.MulAdd(s.n.Inv(), Horner(s.d, row...))
		slope = slope.MulAdd(s.n.Inv(), Horner(s.d, slopeOfProduct(row)...))
	}
	return logTail{Product(correction, s.d).Sub(rate.Times(s.n)), rateSlope.MulSub(s.n, slope)}
}

// fraction is a/b, as a pair of x's kernel.
func fraction(x Vec, a, b float64) Pair {
	return Pair{Hi: x.Const(a / b), Lo: x.Const(math.FMA(-a/b, b, a) / b)}
}

// slopeOfProduct is the derivative of x times the polynomial c.
func slopeOfProduct(c []float64) (slope []float64) {
	for k, v := range c {
		slope = append(slope, float64(k+1)*v)
	}
	return slope
}

// alternatingSum counts m = n − j up to t. Its terms cancel by up to 2³⁷, which is more
// than Log and Exp can spare, so the powers are taken by multiplication.
func (s sample) alternatingSum() logTail {
	n, zero, one := s.n, s.n.Const(0), Exactly(s.n.Const(1))
	m, gap, binomial := zero, Product(n, s.d), one // t − m, and C(n, m)/(−n)^m
	total, slope := Exactly(zero), Exactly(zero)
	simd.Repeat(seriesStart, Assigned(&m, &gap, &binomial, &total, &slope), func() Mask {
		base, exponent := gap.Over(n).Add(one).Tight(), n.Sub(m).Sub(1)
		term := binomial.Mul(wholePower(gap, m)).Mul(wholePower(base, exponent)).Tight()
		// The first gap may be too small to invert.
		growth := Product(m, n).Div(Pair{Hi: gap.Hi.AtLeast(0x1p-200), Lo: gap.Lo}).Add(Exactly(exponent).Div(base))
		total, slope = total.Add(term).Retight(), slope.Add(term.Mul(growth)).Retight()

		binomial = binomial.Times(m.Sub(n)).Over(n).Over(m.Add(1)).Tight()
		m, gap = m.Add(1), Sum(gap.Hi.Sub(1), gap.Lo)
		return gap.Hi.Greater(0)
	})
	lower := total.Times(s.d).Tight()
	upper := one.Sub(lower).Retight()
	log := Choose(lower.Hi.Less(0x1p-20), Log1pTiny(lower.Neg()), LogPair(upper))
	return logTail{log, slope.Hi.MulAdd(s.d, total.Hi).Div(upper.Hi)}
}

// wholePower is x^k for a tight x, by repeated squaring.
func wholePower(x Pair, k Vec) Pair {
	power := Exactly(k.Const(1))
	simd.Repeat(53, Assigned(&power, &x, &k), func() Mask {
		half := k.Mul(0.5).Floor()
		power = Choose(half.Add(half).Less(k), power.Mul(x).Tight(), power)
		x, k = x.Mul(x).Tight(), half
		return k.Greater(0)
	})
	return power
}

// positiveSum has at most 760 terms, as the tail vanishes for d > 1/2 unless n < 1520.
func (s sample) positiveSum() logTail {
	const lift = 400 // keeps the terms of a subnormal sum in range
	n, zero, t := s.n, s.n.Const(0), Product(s.n, s.d)
	// lead is the logarithm of C(n, j)·t/nⁿ, and gap is n − j − t.
	lead := LogPair(t).Sub(Log(n).Times(n)).Add(Exactly(n.Const(lift))).Retight()
	j, gap, total, fall := zero, Exactly(n).Sub(t).Retight(), Exactly(zero), zero
	simd.Repeat(2*vanishingSquare, Assigned(&j, &gap, &lead, &total, &fall), func() Mask {
		m, reach := n.Sub(j), t.Add(Exactly(j))
		term := Exp(lead.Add(LogPair(reach).Times(j.Sub(1))).Add(LogPair(gap).Times(m)).Retight())
		total = total.Add(Exactly(term))
		fall = m.Div(gap.Hi).Sub(j.Sub(1).Div(reach.Hi)).MulAdd(term, fall)

		j = j.Add(1)
		lead, gap = lead.Add(LogPair(Exactly(m).Over(j))).Retight(), Sum(gap.Hi.Sub(1), gap.Lo)
		return gap.Hi.Greater(0)
	})
	total.Hi = total.Hi.AtLeast(0x1p-1000)
	return logTail{LogPair(total).Sub(Exactly(n.Const(lift))), fall.Div(total.Hi).MulSub(n, s.d.Inv())}
}

package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Kolmogorov returns the limit of P(√n·Dₙ > y) for a large n, where Dₙ is the
// two-sided Kolmogorov–Smirnov statistic of n observations.
//
//   - Domain: any y.
//   - Special values: 1 for y ≤ 0; Kolmogorov(+Inf) = 0.
//   - Bound: 4 ULP.
func Kolmogorov(y float64) float64 {
	switch {
	case math.IsNaN(y):
		return math.NaN()
	case y < 0.125:
		return 1
	case y > 20:
		return 0
	case y < 0.75:
		// The lower tail is √(2π)/y·(q + q⁹ + q²⁵ + …), with q = exp(−π²/8y²).
		m, n := dd.Exp(piSquaredOver8.Div(dd.Product(y, -y)))
		first := m.Div(invSqrt2Pi.MulFloat64(y)).Ldexp(n)
		return one.Sub(first).AddFloat64(-float64(first.Hi * lowerThetaRest(m.Ldexp(n).Hi))).Hi
	}
	// The upper tail is 2(q − q⁴ + q⁹ − …), with q = exp(−2y²).
	m, n := dd.Exp(dd.Product(y, -2*y))
	return m.AddFloat64(float64(m.Hi * upperThetaRest(m.Ldexp(n).Hi))).Round(n + 1)
}

var piSquaredOver8 = dd.Float{Hi: math.Pi * math.Pi / 8, Lo: math.Pi*math.Pi/8 - 0x1.3bd3cc9be45dep0}

// upperThetaRest returns −q³ + q⁸ − q¹⁵ + …, for q < 1/3.
func upperThetaRest(q float64) float64 {
	sum, square := 0.0, float64(q*q)
	for term, ratio := float64(-q*square), float64(-q*square); math.Abs(term) > 0x1p-62; term = float64(term * ratio) {
		sum += term
		ratio *= square
	}
	return sum
}

// lowerThetaRest returns q⁸ + q²⁴ + …, for q < 1/3.
func lowerThetaRest(q float64) float64 {
	fourth := (q * q) * (q * q)
	eighth := float64(fourth * fourth)
	return math.FMA(eighth, eighth*eighth, eighth)
}

// Kolmogi returns the y with Kolmogorov(y) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Kolmogi(0) = +Inf, Kolmogi(1) = 0.
//   - Bound: 4 ULP.
func Kolmogi(p float64) float64 {
	switch {
	case p == 0:
		return math.Inf(1)
	case p == 1:
		return 0
	case p > 0 && p <= 0.5:
		return upperThetaExponent(p).Ldexp(-1).Sqrt().Hi
	case p > 0.5 && p < 1:
		return piSquaredOver8.Div(lowerThetaExponent(1 - p)).Sqrt().Hi
	}
	return math.NaN()
}

// upperThetaExponent returns −log q where the upper tail is p.
func upperThetaExponent(p float64) dd.Float {
	// Newton's method on q·(1 + rest) = p/2, with three terms of the slope.
	q, rest := p/2, 0.0
	for range 6 {
		rest = upperThetaRest(q)
		cube := float64(q * q * q)
		step := (q - p/2 + float64(q*rest)) / math.FMA(cube, math.FMA(9*cube, q*q, -4), 1)
		if q -= step; math.Abs(step) <= 0x1p-52*q {
			break
		}
	}
	return dd.Ln2.Sub(dd.Log(dd.From(p))).Add(dd.Log1p(dd.From(rest)))
}

// lowerThetaExponent returns x = −log q where the lower tail, 4√(x/π)·q·(1 + rest), is p.
func lowerThetaExponent(p float64) dd.Float {
	goal := dd.Log(invSqrt2Pi.Ldexp(2).Div(dd.From(p))).Add(dd.Ln2.Ldexp(-1))
	x := dd.From(math.FMA(0.6, dd.Log(goal).Hi, goal.Hi))
	for range 8 {
		m, n := dd.Exp(x.Neg())
		rest := lowerThetaRest(m.Ldexp(n).Hi)
		miss := dd.Log(x).Ldexp(-1).Add(goal).Sub(x).Hi + math.FMA(-rest/2, rest, rest)
		step := miss / math.FMA(8, rest, 1-0.5/x.Hi)
		if x = x.AddFloat64(step); math.Abs(step) < 0x1p-36 {
			break
		}
	}
	return x
}

// Package kolmogorov describes the Kolmogorov–Smirnov statistics: the limiting distribution
// of the two-sided one, and the exact distribution of the one-sided one.
package kolmogorov

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	return []simd.Kernel{
		Function("Kolmogorov(y) dst", "is the upper tail of Kolmogorov's distribution.", Usual, kolmogorov),
		Function("Kolmogi(p) dst", "inverts Kolmogorov.", LongRows, kolmogi),
		Function("Smirnov(n d) dst", "is the upper tail of the one-sided statistic.", BlocksFrom(4), smirnov),
		Function("Smirnovi(n p) dst", "inverts Smirnov.", BlocksFrom(4), smirnovi),
	}
}

// kolmogorov sums the theta series of the smaller tail. With q = exp(−2z²),
//
//	the upper tail is 2q·(1 − q³ + q⁸ − q¹⁵ + q²⁴ − …) for z = y, and
//	the lower tail is √(2π)/y·q·(1 + q⁸ + …) for z = π/4y.
func kolmogorov(y Vec) Vec {
	const (
		quarterPiLow = math.Pi/4 - 0x1.921fb54442d18p-1
		sqrt2Pi      = math.Sqrt2 * math.SqrtPi
		perZ         = sqrt2Pi / (math.Pi / 4)
	)
	y = y.AtLeast(0.1).AtMost(30) // where the result has long been 1 or 0
	lower := y.Less(0.8)
	z := Choose(lower, Pair{Hi: y.Const(math.Pi / 4), Lo: y.Const(quarterPiLow)}.Over(y), Exactly(y))
	first := ExpTimes(z.Scale(-2).Mul(z), lower.Select(z.Hi.MulAdd(perZ, z.Lo.Mul(perZ)), 2))

	// The floor keeps the powers from being subnormal, which is slow.
	q := first.AtLeast(0x1p-30).Mul(lower.Select(y.Mul(1/sqrt2Pi), 0.5))
	q3 := q.Square().Mul(q)
	q5 := q3.Mul(q.Square())
	q7 := q5.Mul(q.Square())
	rest := q7.Mul(q.Square()).SubFrom(1).NegMulAdd(q7, 1).NegMulAdd(q5, 1).Mul(q3)
	return lower.Select(first.MulAdd(q5.Mul(q3), first).SubFrom(1), first.NegMulAdd(rest, first))
}

// The quantile as a function of the depth −log q of the smaller tail q.
var (
	upperOctaves = Octaves{Table: coeff.Table("kolmogorovUpper"), First: 0.5}
	lowerOctaves = Octaves{Table: coeff.Table("kolmogorovLower"), First: 0.5}
)

func kolmogi(p Vec) Vec {
	q := p.AtMost(p.SubFrom(1))
	depth, lower := Log(q).Neg(), p.Greater(0.5)
	y := lower.Select(lowerOctaves.AtPair(depth).Round(), upperOctaves.AtPair(depth).Round())
	depth.Hi.Greater(16).AndNot(lower).If(Assigned(&y), func() {
		// Only the first term of the series is left.
		y = depth.Add(Ln2.Like(p)).Round().Mul(0.5).Sqrt()
	})
	return q.Greater(0).Select(y, q.Equal(0).Select(lower.Select(0, Inf), NaN))
}

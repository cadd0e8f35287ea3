package normal

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
)

// The inverses work on the smaller tail q. Down to 2⁻¹³, which takes in all but
// one uniform variate in 4096, they are polynomials in q itself. Below that they
// are polynomials in the depth −log q.

var (
	ndtriOctaves   = Octaves{Table: coeff.Table("ndtri"), First: 0x1p-13}
	erfcinvOctaves = Octaves{Table: coeff.Table("erfcinv"), First: 0x1p-12}
	DepthOctaves   = Octaves{Table: coeff.Table("ndtriLog"), First: 0x1p-13}
)

// atEdge is z where the tail q is positive, +Inf where it is zero, and NaN where
// it is negative.
func atEdge(q Vec, z Pair) Pair {
	inside := q.Greater(0)
	return Pair{Hi: inside.Select(z.Hi, q.Equal(0).Select(Inf, NaN)), Lo: inside.Select(z.Lo, 0)}
}

// NdtriPair is Φ⁻¹(p), loose.
func NdtriPair(p Vec) Pair { return ndtriMagnitude(p).Flip(p.Sub(0.5).Sign()) }

func Ndtri(p Vec) Vec { return ndtriMagnitude(p).Round().Xor(p.Sub(0.5).Sign()) }

// QuickNdtri is Φ⁻¹(p) to about 2⁻²⁰, for a start. It loads half of a row.
func QuickNdtri(p Vec) Vec {
	q := p.AtMost(p.SubFrom(1))
	row, centre := ndtriOctaves.Piece(q)
	d := q.Sub(centre)
	z := row.Column(3).MulAdd(d, row.Column(2)).MulAdd(d, row.Column(0))
	q.Less(ndtriOctaves.First).If(Assigned(&z), func() { z = ndtriFarOut(q).Round() })
	return z.Xor(p.Sub(0.5).Sign())
}

func ndtriFarOut(q Vec) Pair { return atEdge(q, DepthOctaves.AtPair(Log(q).Neg())) }

func ndtriMagnitude(p Vec) Pair {
	q := p.AtMost(p.SubFrom(1))
	z := ndtriOctaves.At(q)
	q.Less(ndtriOctaves.First).If(Assigned(&z), func() { z = ndtriFarOut(q) })
	return z
}

// withErfcinvTail is erfcinv q for q ≤ 1, given the table's value for it.
func withErfcinvTail(q Vec, central Pair) Vec {
	x := central.Round()
	q.Less(erfcinvOctaves.First).If(Assigned(&x), func() {
		logHalf := Log(q).Sub(Ln2.Like(q))
		x = atEdge(q, DepthOctaves.AtPair(logHalf.Neg()).Mul(SqrtHalf.Like(q))).Round()
	})
	return x
}

func erfcinv(y Vec) Vec {
	q := y.AtMost(y.SubFrom(2))
	return withErfcinvTail(q, erfcinvOctaves.At(q)).Xor(y.SubFrom(1).Sign())
}

func erfinv(y Vec) Vec {
	// For a small y, q is rounded, but the distance from the centre is exact.
	q := y.Abs().SubFrom(1)
	row, centre := erfcinvOctaves.Piece(q)
	return withErfcinvTail(q, EvaluatePiece(row, centre.SubFrom(1).Sub(y.Abs()))).Xor(y.Sign())
}

// ErfinvOnSide is erfinv p where isLower holds and erfcinv p elsewhere, for p from 0 to 1.
func ErfinvOnSide(p Vec, isLower Mask) Vec {
	q := isLower.Select(p.SubFrom(1), p)
	row, centre := erfcinvOctaves.Piece(q)
	return withErfcinvTail(q, EvaluatePiece(row, isLower.Select(centre.SubFrom(1).Sub(p), p.Sub(centre))))
}

func NdtriExp(logP Vec) Vec { return ndtriExpPair(logP).Round() }

// ndtriExpPair is Φ⁻¹(exp logP), loose.
var ndtriExpPair = Subroutine("NdtriExpPair", func(logP Vec) Pair {
	depth := logP.Neg()
	z := DepthOctaves.At(depth)
	depth.Sub(math.Ln2).Abs().Less(0.01).If(Assigned(&z), func() { z = nearMedian(depth) })

	depth.GreaterEq(DepthOctaves.First).And(depth.LessEq(1024)).Not().If(Assigned(&z), func() {
		isDeep := depth.Greater(1)
		isDeep.If(Assigned(&z), func() { z = Exactly(deepQuantile(depth)) })
		isDeep.Not().If(Assigned(&z), func() {
			// The other tail is 1 − exp(−depth), and this is the series of its logarithm.
			logQ := Log(depth).Add(Exactly(Horner(depth, -1./2, 1./24).Mul(depth)))
			z = atEdge(depth, DepthOctaves.AtPair(logQ.Neg())).Neg()
		})
	})
	return z.Neg()
})

// nearMedian is the z with Φ(−z) = exp(−depth), for a depth within 0.01 of log 2. There z passes
// through 0, and a piece of the table has no constant term to outweigh its rounding errors.
//
// With t = depth − log 2 and u = √(π/2)·(1 − e^(−t)), z is u + u³/6 + 7u⁵/120 + ….
func nearMedian(depth Vec) Pair {
	const slope, slopeHigh = math.SqrtPi / math.Sqrt2, 0x1.40d931ff62706p0
	t := Difference(depth.Sub(Ln2.Hi), depth.Const(Ln2.Lo))
	lead := t.Mul(Pair{Hi: depth.Const(slopeHigh), Lo: depth.Const(slope - slopeHigh)})
	rest := Horner(t.Hi, -1./2, 1./6, -1./24, 1./120, -1./720, 1./5040).Mul(t.Hi).Mul(lead.Hi)
	u := lead.Hi.Add(rest)
	return lead.PlusSmall(Horner(u.Square(), 1./6, 7./120, 127./5040, 4369./362880).MulAdd(u.Square().Mul(u), rest))
}

// deepQuantile is the z with Φ(−z) = exp(−depth), for a depth beyond the table.
//
// The asymptotic series of Φ gives z²/2 = depth − h, where
//
//	h = log(4π·depth)/2 + log(1 − h/depth)/2 + z⁻² − 5/2·z⁻⁴ + 37/3·z⁻⁶ − …
//
// Each pass through this equation gains eleven bits.
func deepQuantile(depth Vec) Vec {
	lead := Log(depth).Round().MulAdd(0.5, LnSqrt2Pi+math.Ln2/2)
	h := lead
	for range 4 {
		s := h.Mul(depth.Inv())
		u := Horner(s, 1, 1, 1, 1, 1).Mul(depth.Inv().Mul(0.5))
		h = Horner(s, -1./2, -1./4, -1./6, -1./8, -1./10).MulAdd(s, Horner(u, 1, -5./2, 37./3, -353./4).MulAdd(u, lead))
	}
	// Take the root of z²/4, which cannot overflow.
	return depth.Sub(h).Mul(0.5).Sqrt().Mul(2)
}

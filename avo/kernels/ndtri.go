package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
)

// The inverses work on the smaller tail q. Down to 2⁻¹³, which takes in all but
// one uniform variate in 4096, they are polynomials in q itself. Below that they
// are polynomials in the depth −log q.

var (
	ndtriOctaves   = octaves{coeff.Table("ndtri"), 0x1p-13}
	erfcinvOctaves = octaves{coeff.Table("erfcinv"), 0x1p-12}
	depthOctaves   = octaves{coeff.Table("ndtriLog"), 8}
)

// atEdge is z where the tail q is positive, +Inf where it is zero, and NaN where
// it is negative.
func atEdge(q vec, z pair) pair {
	inside := q.Greater(0)
	return pair{inside.Select(z.hi, q.Equal(0).Select(inf, nan)), inside.Select(z.lo, 0)}
}

// ndtriPair is Φ⁻¹(p), loose.
func ndtriPair(p vec) pair { return ndtriMagnitude(p).flip(p.Sub(0.5).Sign()) }

func ndtri(p vec) vec { return ndtriMagnitude(p).round().Xor(p.Sub(0.5).Sign()) }

func ndtriMagnitude(p vec) pair {
	q := p.AtMost(p.SubFrom(1))
	z := ndtriOctaves.at(q)
	q.Less(ndtriOctaves.first).If(assigned(&z), func() {
		z = atEdge(q, depthOctaves.atPair(log(q).neg()))
	})
	return z
}

// ndtriMagnified is ndtriPair for a magnified p.
func ndtriMagnified(p vec) pair {
	z := ndtriPair(p.Mul(1 / magnification))
	p.Less(0x1p-900).And(p.Greater(0)).If(assigned(&z), func() {
		z = depthOctaves.atPair(unmagnified(p, p).exponent.add(log(p)).neg()).neg()
	})
	return z
}

// withErfcinvTail is erfcinv q for q ≤ 1, given the table's value for it.
func withErfcinvTail(q vec, central pair) vec {
	x := central.round()
	q.Less(erfcinvOctaves.first).If(assigned(&x), func() {
		const shift = 54 // makes every q normal
		logHalf := logScaled(q.Mul(float64(1<<shift)), q.Const(-shift-1))
		x = atEdge(q, depthOctaves.atPair(logHalf.neg()).mul(sqrtHalf.like(q))).round()
	})
	return x
}

func erfcinv(y vec) vec {
	q := y.AtMost(y.SubFrom(2))
	return withErfcinvTail(q, erfcinvOctaves.at(q)).Xor(y.SubFrom(1).Sign())
}

func erfinv(y vec) vec {
	// For a small y, q is rounded, but the distance from the centre is exact.
	q := y.Abs().SubFrom(1)
	row, centre := erfcinvOctaves.piece(q)
	return withErfcinvTail(q, evaluatePiece(row, centre.SubFrom(1).Sub(y.Abs()))).Xor(y.Sign())
}

func ndtriExp(logP vec) vec {
	p := expPair(exactly(logP))
	lower := logP.LessEq(-math.Ln2)
	q := choose(lower, p, orderedSum(p.hi.SubFrom(1), p.lo.Neg()))
	z := ndtriOctaves.atPair(q).round()

	q.hi.Less(ndtriOctaves.first).If(assigned(&z), func() {
		// Near p = 1, the low part of q is below 2⁻⁵³ of it.
		depth := choose(lower, exactly(logP), log(q.hi).plusSmall(q.lo.Div(q.hi))).neg()
		z = atEdge(logP.Neg(), depthOctaves.atPair(depth)).round()
		logP.Less(-1024).If(assigned(&z), func() { z = deepQuantile(logP.Neg()) })
	})
	return lower.Select(z.Neg(), z)
}

// deepQuantile is the z with Φ(−z) = exp(−depth), for a depth beyond the table.
//
// The asymptotic series of Φ gives z²/2 = depth − h, where
//
//	h = log(4π·depth)/2 + log(1 − h/depth)/2 + z⁻² − 5/2·z⁻⁴ + 37/3·z⁻⁶ − …
//
// Each pass through this equation gains eleven bits.
func deepQuantile(depth vec) vec {
	lead := logNormal(depth).round().MulAdd(0.5, lnSqrt2Pi+math.Ln2/2)
	h := lead
	for range 4 {
		s := h.Mul(depth.Inv())
		u := horner(s, 1, 1, 1, 1, 1).Mul(depth.Inv().Mul(0.5))
		h = horner(s, -1./2, -1./4, -1./6, -1./8, -1./10).MulAdd(s, horner(u, 1, -5./2, 37./3, -353./4).MulAdd(u, lead))
	}
	// Take the root of z²/4, which cannot overflow.
	return depth.Sub(h).Mul(0.5).Sqrt().Mul(2)
}

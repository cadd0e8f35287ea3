package vec

import "github.com/ogive-go/ogive/asm"

// Lbeta computes the logarithm of the beta function, log(Γ(a) Γ(b) / Γ(a + b)).
//
//   - Domain: finite a > 0 and b > 0.
//   - Special values: Lbeta(1, 1) = 0.
//   - Bound: 4 ULP, times 1/|result| where the result lies between −1 and 1.
func Lbeta(dst, a, b []float64) []float64 {
	dst = checked("Lbeta a b", dst, a, b)
	asm.Lbeta(dst, a, b)
	return dst
}

// Incbet computes the regularised incomplete beta function, I(a, b, x) = ∫₀ˣ
// tᵃ⁻¹ (1 − t)ᵇ⁻¹ dt / B(a, b).
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ x ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: 0 at x = 0, 1 at x = 1.
//   - Bound: 32 ULP.
func Incbet(dst, a, b, x []float64) []float64 {
	dst = checked("Incbet a b x", dst, a, b, x)
	asm.Incbet(dst, a, b, x)
	return dst
}

// Incbetc computes the complement 1 − Incbet(a, b, x), without cancellation.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ x ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: 1 at x = 0, 0 at x = 1.
//   - Bound: 32 ULP.
func Incbetc(dst, a, b, x []float64) []float64 {
	dst = checked("Incbetc a b x", dst, a, b, x)
	asm.Incbetc(dst, a, b, x)
	return dst
}

// Incbi computes the x with Incbet(a, b, x) = p.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ p ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: 0 at p = 0, 1 at p = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Incbi(dst, a, b, p []float64) []float64 {
	dst = checked("Incbi a b p", dst, a, b, p)
	asm.Incbi(dst, a, b, p)
	return dst
}

// Incbci computes the x with Incbetc(a, b, x) = q.
//
//   - Domain: a ≥ 0, b ≥ 0, 0 ≤ q ≤ 1. A shape of 0 or +Inf gives the limit, a
//     point mass, unless the other is the same.
//   - Special values: 1 at q = 0, 0 at q = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Incbci(dst, a, b, q []float64) []float64 {
	dst = checked("Incbci a b q", dst, a, b, q)
	asm.Incbci(dst, a, b, q)
	return dst
}

package vec

import "github.com/ogive-go/ogive/asm"

// Lgam computes the logarithm of the gamma function's absolute value.
//
//   - Domain: any x.
//   - Special values: Lgam(1) = Lgam(2) = 0; +Inf at 0, the negative integers
//     and ±Inf.
//   - Bound: 2 ULP; for x < 0, times 1/|result| where the result lies between −1 and 1.
func Lgam(dst, x []float64) []float64 {
	dst = checked("Lgam x", dst, x)
	asm.Lgam(dst, x)
	return dst
}

// Igam computes the regularised lower incomplete gamma function, P(a, x) = ∫₀ˣ
// tᵃ⁻¹ exp(−t) dt / Γ(a).
//
//   - Domain: a ≥ 0, x ≥ 0. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igam(a, 0) = 0, Igam(a, +Inf) = 1.
//   - Bound: 16 ULP.
func Igam(dst, a, x []float64) []float64 {
	dst = checked("Igam a x", dst, a, x)
	asm.Igam(dst, a, x)
	return dst
}

// Igamc computes the regularised upper incomplete gamma function, Q(a, x) = 1 −
// P(a, x), without cancellation.
//
//   - Domain: a ≥ 0, x ≥ 0. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igamc(a, 0) = 1, Igamc(a, +Inf) = 0.
//   - Bound: 16 ULP.
func Igamc(dst, a, x []float64) []float64 {
	dst = checked("Igamc a x", dst, a, x)
	asm.Igamc(dst, a, x)
	return dst
}

// Igaminv computes the x with Igam(a, x) = p.
//
//   - Domain: a ≥ 0, 0 ≤ p ≤ 1. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igaminv(a, 0) = 0, Igaminv(a, 1) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Igaminv(dst, a, p []float64) []float64 {
	dst = checked("Igaminv a p", dst, a, p)
	asm.Igaminv(dst, a, p)
	return dst
}

// Igami computes the x with Igamc(a, x) = q. As in Cephes, it inverts the upper
// function.
//
//   - Domain: a ≥ 0, 0 ≤ q ≤ 1. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igami(a, 0) = +Inf, Igami(a, 1) = 0.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Igami(dst, a, q []float64) []float64 {
	dst = checked("Igami a q", dst, a, q)
	asm.Igami(dst, a, q)
	return dst
}

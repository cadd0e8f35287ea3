package vec

import "github.com/ogive-go/ogive/asm"

// Kolmogorov computes the limit of P(√n·Dₙ > y) for a large n, where Dₙ is the
// two-sided Kolmogorov–Smirnov statistic of n observations.
//
//   - Domain: any y.
//   - Special values: 1 for y ≤ 0; Kolmogorov(+Inf) = 0.
//   - Bound: 4 ULP.
func Kolmogorov(dst, y []float64) []float64 {
	dst = checked("Kolmogorov y", dst, y)
	asm.Kolmogorov(dst, y)
	return dst
}

// Kolmogi computes the y with Kolmogorov(y) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Kolmogi(0) = +Inf, Kolmogi(1) = 0.
//   - Bound: 4 ULP.
func Kolmogi(dst, p []float64) []float64 {
	dst = checked("Kolmogi p", dst, p)
	asm.Kolmogi(dst, p)
	return dst
}

// Smirnov computes the exact P(Dₙ⁺ ≥ d), where Dₙ⁺ is the one-sided
// Kolmogorov–Smirnov statistic of n observations.
//
//   - Domain: whole n from 1 to 1e15, any d.
//   - Special values: 1 for d ≤ 0, and 0 for d ≥ 1.
//   - Bound: 32 ULP.
func Smirnov(dst, n, d []float64) []float64 {
	dst = checked("Smirnov n d", dst, n, d)
	asm.Smirnov(dst, n, d)
	return dst
}

// Smirnovi computes the d with Smirnov(n, d) = p.
//
//   - Domain: whole n from 1 to 1e15, 0 ≤ p ≤ 1.
//   - Special values: Smirnovi(n, 0) = 1, Smirnovi(n, 1) = 0.
//   - Bound: 32 ULP, times the condition number against p where that exceeds 1.
func Smirnovi(dst, n, p []float64) []float64 {
	dst = checked("Smirnovi n p", dst, n, p)
	asm.Smirnovi(dst, n, p)
	return dst
}

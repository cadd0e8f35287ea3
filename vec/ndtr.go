package vec

import "github.com/ogive-go/ogive/asm"

// Ndtr computes the standard normal distribution function,
// Φ(x) = erfc(−x/√2)/2.
//
//   - Domain: any x.
//   - Special values: Ndtr(−Inf) = 0, Ndtr(0) = 0.5, Ndtr(+Inf) = 1.
//   - Bound: 1 ULP.
func Ndtr(dst, x []float64) []float64 {
	dst = checked("Ndtr x", dst, x)
	asm.Ndtr(dst, x)
	return dst
}

// Ndtri computes the standard normal quantile, or probit: the x with Φ(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Ndtri(0) = −Inf, Ndtri(0.5) = 0, Ndtri(1) = +Inf.
//   - Bound: 2 ULP.
func Ndtri(dst, p []float64) []float64 {
	dst = checked("Ndtri p", dst, p)
	asm.Ndtri(dst, p)
	return dst
}

// LogNdtr computes log Φ(x), which stays accurate where Φ(x) underflows or
// rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogNdtr(−Inf) = −Inf, LogNdtr(+Inf) = 0.
//   - Bound: 2 ULP.
func LogNdtr(dst, x []float64) []float64 {
	dst = checked("LogNdtr x", dst, x)
	asm.LogNdtr(dst, x)
	return dst
}

// NdtriExp computes the inverse of [LogNdtr]: the x with log Φ(x) = logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: NdtriExp(−Inf) = −Inf, NdtriExp(0) = +Inf.
//   - Bound: 2 ULP.
func NdtriExp(dst, logp []float64) []float64 {
	dst = checked("NdtriExp logp", dst, logp)
	asm.NdtriExp(dst, logp)
	return dst
}

// Ndtr32 computes [Ndtr] in float32, on a kernel of its own.
//
//   - Domain: any x.
//   - Special values: Ndtr32(−Inf) = 0, Ndtr32(0) = 0.5, Ndtr32(+Inf) = 1.
//   - Bound: 3 ULP of float32.
func Ndtr32(dst, x []float32) []float32 {
	dst = checked("Ndtr32 x", dst, x)
	asm.Ndtr32(dst, x)
	return dst
}

// Ndtri32 computes [Ndtri] in float32, on a kernel of its own.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Ndtri32(0) = −Inf, Ndtri32(0.5) = 0, Ndtri32(1) = +Inf.
//   - Bound: 3 ULP of float32.
func Ndtri32(dst, p []float32) []float32 {
	dst = checked("Ndtri32 p", dst, p)
	asm.Ndtri32(dst, p)
	return dst
}

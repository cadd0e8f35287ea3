package vec

import "github.com/ogive-go/ogive/asm"

// Erf computes the error function, erf x = 2/√π ∫₀ˣ exp(−t²) dt.
//
//   - Domain: any x.
//   - Special values: Erf(±0) = ±0, Erf(±Inf) = ±1.
//   - Bound: 1 ULP.
func Erf(dst, x []float64) []float64 {
	dst = checked("Erf x", dst, x)
	asm.Erf(dst, x)
	return dst
}

// Erfc computes the complementary error function, 1 − erf x, without
// cancellation.
//
//   - Domain: any x.
//   - Special values: Erfc(−Inf) = 2, Erfc(0) = 1, Erfc(+Inf) = 0.
//   - Bound: 1 ULP.
func Erfc(dst, x []float64) []float64 {
	dst = checked("Erfc x", dst, x)
	asm.Erfc(dst, x)
	return dst
}

// Erfcx computes the scaled complementary error function, exp(x²) erfc x, which
// stays in range long after erfc x has underflowed.
//
//   - Domain: any x.
//   - Special values: Erfcx(0) = 1, Erfcx(+Inf) = 0; +Inf for x below about
//     −26.63.
//   - Bound: 1 ULP.
func Erfcx(dst, x []float64) []float64 {
	dst = checked("Erfcx x", dst, x)
	asm.Erfcx(dst, x)
	return dst
}

// Erfinv computes the inverse error function: the x with erf x = y.
//
//   - Domain: −1 ≤ y ≤ 1.
//   - Special values: Erfinv(±0) = ±0, Erfinv(±1) = ±Inf.
//   - Bound: 1 ULP.
func Erfinv(dst, y []float64) []float64 {
	dst = checked("Erfinv y", dst, y)
	asm.Erfinv(dst, y)
	return dst
}

// Erfcinv computes the inverse complementary error function: the x with erfc
// x = y.
//
//   - Domain: 0 ≤ y ≤ 2.
//   - Special values: Erfcinv(0) = +Inf, Erfcinv(1) = 0, Erfcinv(2) = −Inf.
//   - Bound: 1 ULP.
func Erfcinv(dst, y []float64) []float64 {
	dst = checked("Erfcinv y", dst, y)
	asm.Erfcinv(dst, y)
	return dst
}

// Erf32 computes [Erf] in float32, on a kernel of its own.
//
//   - Domain: any x.
//   - Special values: Erf32(±0) = ±0, Erf32(±Inf) = ±1.
//   - Bound: 2 ULP of float32.
func Erf32(dst, x []float32) []float32 {
	dst = checked("Erf32 x", dst, x)
	asm.Erf32(dst, x)
	return dst
}

// Erfc32 computes [Erfc] in float32, on a kernel of its own.
//
//   - Domain: any x.
//   - Special values: Erfc32(−Inf) = 2, Erfc32(0) = 1, Erfc32(+Inf) = 0.
//   - Bound: 3 ULP of float32.
func Erfc32(dst, x []float32) []float32 {
	dst = checked("Erfc32 x", dst, x)
	asm.Erfc32(dst, x)
	return dst
}

// Erfinv32 computes [Erfinv] in float32, on a kernel of its own.
//
//   - Domain: −1 ≤ y ≤ 1.
//   - Special values: Erfinv32(±0) = ±0, Erfinv32(±1) = ±Inf.
//   - Bound: 3 ULP of float32.
func Erfinv32(dst, y []float32) []float32 {
	dst = checked("Erfinv32 y", dst, y)
	asm.Erfinv32(dst, y)
	return dst
}

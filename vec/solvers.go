package vec

import "github.com/ogive-go/ogive/asm"

// Nrdtrimn computes the mean with Cdfn(x, mean, sd) = p.
//
//   - Domain: 0 ≤ p ≤ 1, finite sd > 0, finite x.
//   - Special values: +Inf at p = 0, −Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Nrdtrimn(dst, p, sd, x []float64) []float64 {
	dst = checked("Nrdtrimn p sd x", dst, p, sd, x)
	asm.NormalInvSurvival(dst, p, x, sd)
	return dst
}

// Nrdtrisd computes the standard deviation sd with Cdfn(x, mean, sd) = p.
//
//   - Domain: finite mean and x, 0 < p < 1.
//   - Special values: NaN where no value fits.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Nrdtrisd(dst, mean, p, x []float64) []float64 {
	dst = checked("Nrdtrisd mean p x", dst, mean, p, x)
	asm.Nrdtrisd(dst, mean, p, x)
	return dst
}

// Gdtria computes the rate with Gdtr(rate, shape, x) = p.
//
//   - Domain: 0 ≤ p ≤ 1, finite shape > 0 and x > 0.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Gdtria(dst, p, shape, x []float64) []float64 {
	dst = checked("Gdtria p shape x", dst, p, shape, x)
	asm.GammaQuantile(dst, p, shape, x)
	return dst
}

// Gdtrib computes the shape with Gdtr(rate, shape, x) = p.
//
//   - Domain: finite rate > 0 and x > 0, 0 < p < 1.
//   - Special values: NaN where no value fits.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Gdtrib(dst, rate, p, x []float64) []float64 {
	dst = checked("Gdtrib rate p x", dst, rate, p, x)
	asm.Gdtrib(dst, rate, p, x)
	return dst
}

// Chdtriv computes the degrees of freedom k with Chdtr(k, x) = p.
//
//   - Domain: 0 < p < 1, finite x > 0.
//   - Special values: NaN where no value fits.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Chdtriv(dst, p, x []float64) []float64 {
	dst = checked("Chdtriv p x", dst, p, x)
	asm.Chdtriv(dst, p, x)
	return dst
}

// Pdtri computes the mean m with Pdtr(k, m) = y, for a real k.
//
//   - Domain: finite k ≥ 0, 0 ≤ y ≤ 1.
//   - Special values: +Inf at y = 0, 0 at y = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Pdtri(dst, k, y []float64) []float64 {
	dst = checked("Pdtri k y", dst, k, y)
	asm.Pdtri(dst, k, y)
	return dst
}

// Pdtrik computes the real k at which Pdtr(k, m), continued between whole
// numbers, is p.
//
//   - Domain: 0 ≤ p ≤ 1, finite m ≥ 0.
//   - Special values: 0 for any p up to Pdtr(0, m); otherwise +Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Pdtrik(dst, p, m []float64) []float64 {
	dst = checked("Pdtrik p m", dst, p, m)
	asm.Pdtrik(dst, p, m)
	return dst
}

// Btdtria computes the a with Btdtr(a, b, x) = p.
//
//   - Domain: 0 < p < 1, finite b > 0, 0 < x < 1.
//   - Special values: NaN where no value fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Btdtria(dst, p, b, x []float64) []float64 {
	dst = checked("Btdtria p b x", dst, p, b, x)
	asm.Btdtria(dst, p, b, x)
	return dst
}

// Btdtrib computes the b with Btdtr(a, b, x) = p.
//
//   - Domain: finite a > 0, 0 < p < 1, 0 < x < 1.
//   - Special values: NaN where no value fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Btdtrib(dst, a, p, x []float64) []float64 {
	dst = checked("Btdtrib a p x", dst, a, p, x)
	asm.Btdtrib(dst, a, p, x)
	return dst
}

// Fdtridfn computes the dfn with Fdtr(dfn, dfd, x) = p.
//
//   - Domain: 0 < p < 1, dfd > 0, finite x > 0.
//   - Special values: the largest where several values fit, and NaN where none
//     does.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Fdtridfn(dst, p, dfd, x []float64) []float64 {
	dst = checked("Fdtridfn p dfd x", dst, p, dfd, x)
	asm.Fdtridfn(dst, p, dfd, x)
	return dst
}

// Fdtridfd computes the dfd with Fdtr(dfn, dfd, x) = p.
//
//   - Domain: 0 < p < 1, dfn > 0, finite x > 0.
//   - Special values: the largest where several values fit, and NaN where none
//     does.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Fdtridfd(dst, dfn, p, x []float64) []float64 {
	dst = checked("Fdtridfd dfn p x", dst, dfn, p, x)
	asm.Fdtridfd(dst, dfn, p, x)
	return dst
}

// Stdtridf computes the df with Stdtr(df, t) = p.
//
//   - Domain: 0 < p < 1, finite t ≠ 0.
//   - Special values: NaN where no value fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Stdtridf(dst, p, t []float64) []float64 {
	dst = checked("Stdtridf p t", dst, p, t)
	asm.Stdtridf(dst, p, t)
	return dst
}

// Bdtri computes the p with Bdtr(k, n, p) = y, for real k and n.
//
//   - Domain: 0 ≤ k < n, finite n, 0 ≤ y ≤ 1.
//   - Special values: 1 at y = 0, 0 at y = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Bdtri(dst, k, n, y []float64) []float64 {
	dst = checked("Bdtri k n y", dst, k, n, y)
	asm.Bdtri(dst, k, n, y)
	return dst
}

// Bdtrik computes the real k at which Bdtr(k, n, p), continued between whole
// numbers, is y.
//
//   - Domain: 0 ≤ y ≤ 1, finite n ≥ 0, 0 ≤ p ≤ 1.
//   - Special values: 0 for any y up to Bdtr(0, n, p); otherwise n at y = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Bdtrik(dst, y, n, p []float64) []float64 {
	dst = checked("Bdtrik y n p", dst, y, n, p)
	asm.Bdtrik(dst, y, n, p)
	return dst
}

// Bdtrin computes the real n > k at which Bdtr(k, n, p), continued between
// whole numbers, is y.
//
//   - Domain: finite k ≥ 0, 0 < y < 1, 0 < p < 1.
//   - Special values: NaN where no value fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Bdtrin(dst, k, y, p []float64) []float64 {
	dst = checked("Bdtrin k y p", dst, k, y, p)
	asm.Bdtrin(dst, k, y, p)
	return dst
}

// Nbdtri computes the p with Nbdtr(k, n, p) = y, for a real k.
//
//   - Domain: finite k ≥ 0 and n > 0, 0 ≤ y ≤ 1.
//   - Special values: 0 at y = 0, 1 at y = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Nbdtri(dst, k, n, y []float64) []float64 {
	dst = checked("Nbdtri k n y", dst, k, n, y)
	asm.Nbdtri(dst, k, n, y)
	return dst
}

// Nbdtrik computes the real k at which Nbdtr(k, n, p), continued between whole
// numbers, is y.
//
//   - Domain: 0 ≤ y ≤ 1, finite n > 0, 0 < p ≤ 1.
//   - Special values: 0 for any y up to Nbdtr(0, n, p); otherwise +Inf at y = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Nbdtrik(dst, y, n, p []float64) []float64 {
	dst = checked("Nbdtrik y n p", dst, y, n, p)
	asm.Nbdtrik(dst, y, n, p)
	return dst
}

// Nbdtrin computes the n with Nbdtr(k, n, p) = y, for a real k.
//
//   - Domain: finite k ≥ 0, 0 < y < 1, 0 < p < 1.
//   - Special values: NaN where no value fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Nbdtrin(dst, k, y, p []float64) []float64 {
	dst = checked("Nbdtrin k y p", dst, k, y, p)
	asm.Nbdtrin(dst, k, y, p)
	return dst
}

// Chndtridf computes the df with Chndtr(x, df, nc) = p.
//
//   - Domain: finite x > 0, 0 < p < 1, 0 ≤ nc ≤ 1e24.
//   - Special values: NaN where no value fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtridf(dst, x, p, nc []float64) []float64 {
	dst = checked("Chndtridf x p nc", dst, x, p, nc)
	asm.Chndtridf(dst, x, p, nc)
	return dst
}

// Chndtrinc computes the nc with Chndtr(x, df, nc) = p.
//
//   - Domain: finite x > 0 and df > 0, 0 < p < 1.
//   - Special values: NaN where no nc from 0 to 1e24 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtrinc(dst, x, df, p []float64) []float64 {
	dst = checked("Chndtrinc x df p", dst, x, df, p)
	asm.Chndtrinc(dst, x, df, p)
	return dst
}

// Ncfdtridfn computes the dfn with Ncfdtr(dfn, dfd, nc, f) = p.
//
//   - Domain: 0 < p < 1, dfd > 0, finite f > 0, 0 ≤ nc ≤ 1e24.
//   - Special values: the largest where several values fit, and NaN where none
//     does.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtridfn(dst, p, dfd, nc, f []float64) []float64 {
	dst = checked("Ncfdtridfn p dfd nc f", dst, p, dfd, nc, f)
	asm.Ncfdtridfn(dst, p, dfd, nc, f)
	return dst
}

// Ncfdtridfd computes the dfd with Ncfdtr(dfn, dfd, nc, f) = p.
//
//   - Domain: 0 < p < 1, finite dfn > 0 and f > 0, 0 ≤ nc ≤ 1e24.
//   - Special values: the largest where several values fit, and NaN where none
//     does.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtridfd(dst, dfn, p, nc, f []float64) []float64 {
	dst = checked("Ncfdtridfd dfn p nc f", dst, dfn, p, nc, f)
	asm.Ncfdtridfd(dst, dfn, p, nc, f)
	return dst
}

// Ncfdtrinc computes the nc with Ncfdtr(dfn, dfd, nc, f) = p.
//
//   - Domain: 0 < p < 1, dfd > 0, finite dfn > 0 and f > 0.
//   - Special values: NaN where no nc from 0 to 1e24 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtrinc(dst, dfn, dfd, p, f []float64) []float64 {
	dst = checked("Ncfdtrinc dfn dfd p f", dst, dfn, dfd, p, f)
	asm.Ncfdtrinc(dst, dfn, dfd, p, f)
	return dst
}

// Nctdtridf computes the df with Nctdtr(df, nc, t) = p.
//
//   - Domain: 0 < p < 1, |nc| ≤ 1e12, finite t ≠ 0.
//   - Special values: the largest where several values fit, and NaN where none
//     does.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtridf(dst, p, nc, t []float64) []float64 {
	dst = checked("Nctdtridf p nc t", dst, p, nc, t)
	asm.Nctdtridf(dst, p, nc, t)
	return dst
}

// Nctdtrinc computes the nc with Nctdtr(df, nc, t) = p.
//
//   - Domain: df > 0, 0 < p < 1, finite t.
//   - Special values: NaN where no nc from −1e12 to 1e12 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtrinc(dst, df, p, t []float64) []float64 {
	dst = checked("Nctdtrinc df p t", dst, df, p, t)
	asm.Nctdtrinc(dst, df, p, t)
	return dst
}

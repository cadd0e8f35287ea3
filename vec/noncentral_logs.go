package vec

import "github.com/ogive-go/ogive/asm"

// Prob computes the density at x.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, exp(−Lambda/2)/2 or 0 as K is below, at or above 2.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) Prob(dst, x []float64) []float64 {
	dst = checked("NoncentralChiSquared.Prob x K Lambda", dst, x, d.K, d.Lambda)
	asm.NoncentralChiSquaredProb(dst, x, d.K, d.Lambda)
	return dst
}

// LogProb computes the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x < 0 and at +Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralChiSquared) LogProb(dst, x []float64) []float64 {
	dst = checked("NoncentralChiSquared.LogProb x K Lambda", dst, x, d.K, d.Lambda)
	asm.NoncentralChiSquaredLogProb(dst, x, d.K, d.Lambda)
	return dst
}

// LogCDF computes the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) LogCDF(dst, x []float64) []float64 {
	dst = checked("NoncentralChiSquared.LogCDF x K Lambda", dst, x, d.K, d.Lambda)
	asm.NoncentralChiSquaredLogCDF(dst, x, d.K, d.Lambda)
	return dst
}

// LogSurvival computes the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) LogSurvival(dst, x []float64) []float64 {
	dst = checked("NoncentralChiSquared.LogSurvival x K Lambda", dst, x, d.K, d.Lambda)
	asm.NoncentralChiSquaredLogSurvival(dst, x, d.K, d.Lambda)
	return dst
}

// Prob computes the density at x.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, exp(−Lambda/2) or 0 as D1 is below, at or above 2.
//   - Bound: 64 ULP.
func (d NoncentralF) Prob(dst, x []float64) []float64 {
	dst = checked("NoncentralF.Prob x D1 D2 Lambda", dst, x, d.D1, d.D2, d.Lambda)
	asm.NoncentralFProb(dst, x, d.D1, d.D2, d.Lambda)
	return dst
}

// LogProb computes the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x < 0 and at +Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralF) LogProb(dst, x []float64) []float64 {
	dst = checked("NoncentralF.LogProb x D1 D2 Lambda", dst, x, d.D1, d.D2, d.Lambda)
	asm.NoncentralFLogProb(dst, x, d.D1, d.D2, d.Lambda)
	return dst
}

// LogCDF computes the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) LogCDF(dst, x []float64) []float64 {
	dst = checked("NoncentralF.LogCDF x D1 D2 Lambda", dst, x, d.D1, d.D2, d.Lambda)
	asm.NoncentralFLogCDF(dst, x, d.D1, d.D2, d.Lambda)
	return dst
}

// LogSurvival computes the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) LogSurvival(dst, x []float64) []float64 {
	dst = checked("NoncentralF.LogSurvival x D1 D2 Lambda", dst, x, d.D1, d.D2, d.Lambda)
	asm.NoncentralFLogSurvival(dst, x, d.D1, d.D2, d.Lambda)
	return dst
}

// Prob computes the density at x.
//
//   - Domain: any x.
//   - Special values: 0 at ±Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) Prob(dst, x []float64) []float64 {
	dst = checked("NoncentralT.Prob x Nu Delta", dst, x, d.Nu, d.Delta)
	asm.NoncentralTProb(dst, x, d.Nu, d.Delta)
	return dst
}

// LogProb computes the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf at ±Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralT) LogProb(dst, x []float64) []float64 {
	dst = checked("NoncentralT.LogProb x Nu Delta", dst, x, d.Nu, d.Delta)
	asm.NoncentralTLogProb(dst, x, d.Nu, d.Delta)
	return dst
}

// LogCDF computes the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf at −Inf, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) LogCDF(dst, x []float64) []float64 {
	dst = checked("NoncentralT.LogCDF x Nu Delta", dst, x, d.Nu, d.Delta)
	asm.NoncentralTLogCDF(dst, x, d.Nu, d.Delta)
	return dst
}

// LogSurvival computes the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 at −Inf, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) LogSurvival(dst, x []float64) []float64 {
	dst = checked("NoncentralT.LogSurvival x Nu Delta", dst, x, d.Nu, d.Delta)
	asm.NoncentralTLogSurvival(dst, x, d.Nu, d.Delta)
	return dst
}

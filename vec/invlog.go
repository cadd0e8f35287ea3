package vec

import "github.com/ogive-go/ogive/asm"

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("Normal.InvLogCDF logp Mu Sigma", dst, logp, d.Mu, d.Sigma)
	asm.NormalInvLogCDF(dst, logp, d.Mu, d.Sigma)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("Normal.InvLogSurvival logq Mu Sigma", dst, logq, d.Mu, d.Sigma)
	asm.NormalInvLogSurvival(dst, logq, d.Mu, d.Sigma)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("Gamma.InvLogCDF logp Shape Rate", dst, logp, d.Shape, d.Rate)
	asm.GammaInvLogCDF(dst, logp, d.Shape, d.Rate)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("Gamma.InvLogSurvival logq Shape Rate", dst, logq, d.Shape, d.Rate)
	asm.GammaInvLogSurvival(dst, logq, d.Shape, d.Rate)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("ChiSquared.InvLogCDF logp K", dst, logp, d.K)
	asm.ChiSquaredInvLogCDF(dst, logp, d.K)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("ChiSquared.InvLogSurvival logq K", dst, logq, d.K)
	asm.ChiSquaredInvLogSurvival(dst, logq, d.K)
	return dst
}

// InvLogCDF computes the smallest whole k with LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's LogCDF.
func (d Poisson) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("Poisson.InvLogCDF logp Lambda", dst, logp, d.Lambda)
	asm.PoissonInvLogCDF(dst, logp, d.Lambda)
	return dst
}

// InvLogSurvival computes the smallest whole k with LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d Poisson) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("Poisson.InvLogSurvival logq Lambda", dst, logq, d.Lambda)
	asm.PoissonInvLogSurvival(dst, logq, d.Lambda)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("Beta.InvLogCDF logp Alpha Beta", dst, logp, d.Alpha, d.Beta)
	asm.BetaInvLogCDF(dst, logp, d.Alpha, d.Beta)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("Beta.InvLogSurvival logq Alpha Beta", dst, logq, d.Alpha, d.Beta)
	asm.BetaInvLogSurvival(dst, logq, d.Alpha, d.Beta)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("F.InvLogCDF logp D1 D2", dst, logp, d.D1, d.D2)
	asm.FInvLogCDF(dst, logp, d.D1, d.D2)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("F.InvLogSurvival logq D1 D2", dst, logq, d.D1, d.D2)
	asm.FInvLogSurvival(dst, logq, d.D1, d.D2)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("StudentsT.InvLogCDF logp Nu", dst, logp, d.Nu)
	asm.StudentsTInvLogCDF(dst, logp, d.Nu)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("StudentsT.InvLogSurvival logq Nu", dst, logq, d.Nu)
	asm.StudentsTInvLogSurvival(dst, logq, d.Nu)
	return dst
}

// InvLogCDF computes the smallest whole k with LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = N, or 0 if P is 0.
//   - Bound: exact, by this package's LogCDF.
func (d Binomial) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("Binomial.InvLogCDF logp N P", dst, logp, d.N, d.P)
	asm.BinomialInvLogCDF(dst, logp, d.N, d.P)
	return dst
}

// InvLogSurvival computes the smallest whole k with LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = N, or 0 if P is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d Binomial) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("Binomial.InvLogSurvival logq N P", dst, logq, d.N, d.P)
	asm.BinomialInvLogSurvival(dst, logq, d.N, d.P)
	return dst
}

// InvLogCDF computes the smallest whole k with LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's LogCDF.
func (d NegativeBinomial) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("NegativeBinomial.InvLogCDF logp N P", dst, logp, d.N, d.P)
	asm.NegativeBinomialInvLogCDF(dst, logp, d.N, d.P)
	return dst
}

// InvLogSurvival computes the smallest whole k with LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's LogSurvival.
func (d NegativeBinomial) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("NegativeBinomial.InvLogSurvival logq N P", dst, logq, d.N, d.P)
	asm.NegativeBinomialInvLogSurvival(dst, logq, d.N, d.P)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("NoncentralChiSquared.InvLogCDF logp K Lambda", dst, logp, d.K, d.Lambda)
	asm.NoncentralChiSquaredInvLogCDF(dst, logp, d.K, d.Lambda)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("NoncentralChiSquared.InvLogSurvival logq K Lambda", dst, logq, d.K, d.Lambda)
	asm.NoncentralChiSquaredInvLogSurvival(dst, logq, d.K, d.Lambda)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("NoncentralF.InvLogCDF logp D1 D2 Lambda", dst, logp, d.D1, d.D2, d.Lambda)
	asm.NoncentralFInvLogCDF(dst, logp, d.D1, d.D2, d.Lambda)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("NoncentralF.InvLogSurvival logq D1 D2 Lambda", dst, logq, d.D1, d.D2, d.Lambda)
	asm.NoncentralFInvLogSurvival(dst, logq, d.D1, d.D2, d.Lambda)
	return dst
}

// InvLogCDF computes the x with LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvLogCDF(dst, logp []float64) []float64 {
	dst = checked("NoncentralT.InvLogCDF logp Nu Delta", dst, logp, d.Nu, d.Delta)
	asm.NoncentralTInvLogCDF(dst, logp, d.Nu, d.Delta)
	return dst
}

// InvLogSurvival computes the x with LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvLogSurvival(dst, logq []float64) []float64 {
	dst = checked("NoncentralT.InvLogSurvival logq Nu Delta", dst, logq, d.Nu, d.Delta)
	asm.NoncentralTInvLogSurvival(dst, logq, d.Nu, d.Delta)
	return dst
}

package scalar

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 4 ULP, times |x − Mu|/|x| where that exceeds 1.
func (d Normal) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's LogCDF.
func (d Poisson) InvLogCDF(logp float64) float64 { return logCount(logp, lower, d.count, d.tail) }

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d Poisson) InvLogSurvival(logq float64) float64 { return logCount(logq, upper, d.count, d.tail) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = N, or 0 if P is 0.
//   - Bound: exact, by this package's LogCDF.
func (d Binomial) InvLogCDF(logp float64) float64 { return logCount(logp, lower, d.count, d.tail) }

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = N, or 0 if P is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d Binomial) InvLogSurvival(logq float64) float64 { return logCount(logq, upper, d.count, d.tail) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's LogCDF.
func (d NegativeBinomial) InvLogCDF(logp float64) float64 {
	return logCount(logp, lower, d.count, d.tail)
}

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's LogSurvival.
func (d NegativeBinomial) InvLogSurvival(logq float64) float64 {
	return logCount(logq, upper, d.count, d.tail)
}

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

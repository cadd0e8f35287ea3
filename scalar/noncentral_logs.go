package scalar

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, exp(−Lambda/2)/2 or 0 as K is below, at or above 2.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x < 0 and at +Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralChiSquared) LogProb(x float64) float64 { return d.density(x).log().Hi }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, exp(−Lambda/2) or 0 as D1 is below, at or above 2.
//   - Bound: 64 ULP.
func (d NoncentralF) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x < 0 and at +Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralF) LogProb(x float64) float64 { return d.density(x).log().Hi }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: 0 at ±Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf at ±Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralT) LogProb(x float64) float64 { return d.density(x).log().Hi }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf at −Inf, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 at −Inf, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

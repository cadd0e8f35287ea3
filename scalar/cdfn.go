package scalar

// belowOne is the largest float64 below 1.
const belowOne = 1 - 0x1p-53

// Cdfn returns Normal{mu, sigma}.CDF(x), except that it stops at 1 − 2⁻⁵³, as in GAUSS.
//
//   - Domain: any x, finite mu, finite sigma > 0.
//   - Special values: 0 at x = −Inf, 1 − 2⁻⁵³ at x = +Inf.
//   - Bound: 4 ULP.
func Cdfn(x, mu, sigma float64) float64 {
	return min(Normal{mu, sigma}.CDF(x), belowOne)
}

// Cdfnc returns Normal{mu, sigma}.Survival(x), except that it stops at 1 − 2⁻⁵³, as in GAUSS.
//
//   - Domain: any x, finite mu, finite sigma > 0.
//   - Special values: 1 − 2⁻⁵³ at x = −Inf, 0 at x = +Inf.
//   - Bound: 4 ULP.
func Cdfnc(x, mu, sigma float64) float64 {
	return min(Normal{mu, sigma}.Survival(x), belowOne)
}

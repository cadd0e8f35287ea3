package main

import "strings"

// excelAdvice gives, for Excel's names, the calls that take the same arguments. They do
// not run themselves, since most end in a switch between the CDF and the density.
var excelAdvice = map[string]string{
	"NORM.DIST NORMDIST":         "norm.cdf(x, mean, sd) for TRUE, or norm.pdf for FALSE",
	"NORM.S.DIST NORMSDIST":      "norm.cdf(z) for TRUE, or norm.pdf for FALSE",
	"NORM.INV NORMINV":           "norm.ppf(p, mean, sd)",
	"NORM.S.INV NORMSINV":        "norm.ppf(p)",
	"LOGNORM.DIST LOGNORMDIST":   "norm.cdf(log(x), mean, sd) for TRUE, or norm.pdf(log(x), mean, sd)/x for FALSE",
	"LOGNORM.INV LOGINV":         "exp(norm.ppf(p, mean, sd))",
	"T.DIST":                     "t.cdf(x, df) for TRUE, or t.pdf for FALSE",
	"T.DIST.RT":                  "t.sf(x, df)",
	"T.DIST.2T":                  "2*t.sf(x, df)",
	"TDIST":                      "tails*t.sf(x, df)",
	"T.INV":                      "t.ppf(p, df)",
	"T.INV.2T TINV":              "t.isf(p/2, df)",
	"CHISQ.DIST":                 "chi2.cdf(x, df) for TRUE, or chi2.pdf for FALSE",
	"CHISQ.DIST.RT CHIDIST":      "chi2.sf(x, df)",
	"CHISQ.INV":                  "chi2.ppf(p, df)",
	"CHISQ.INV.RT CHIINV":        "chi2.isf(p, df)",
	"F.DIST":                     "f.cdf(x, df1, df2) for TRUE, or f.pdf for FALSE",
	"F.DIST.RT FDIST":            "f.sf(x, df1, df2)",
	"F.INV":                      "f.ppf(p, df1, df2)",
	"F.INV.RT FINV":              "f.isf(p, df1, df2)",
	"BETA.DIST BETADIST":         "beta.cdf(x, alpha, beta) for TRUE, or beta.pdf for FALSE",
	"BETA.INV BETAINV":           "beta.ppf(p, alpha, beta)",
	"GAMMA.DIST GAMMADIST":       "Gamma.CDF(x, alpha, 1/beta) for TRUE, or Gamma.Prob for FALSE",
	"GAMMA.INV GAMMAINV":         "Gamma.Quantile(p, alpha, 1/beta)",
	"EXPON.DIST EXPONDIST":       "Gamma.CDF(x, 1, lambda) for TRUE, or Gamma.Prob for FALSE",
	"BINOM.DIST BINOMDIST":       "binom.cdf(k, n, p) for TRUE, or binom.pmf for FALSE",
	"BINOM.INV CRITBINOM":        "binom.ppf(alpha, n, p), with alpha first",
	"NEGBINOM.DIST NEGBINOMDIST": "nbinom.cdf(failures, successes, p) for TRUE, or nbinom.pmf for FALSE",
	"HYPGEOM.DIST HYPGEOMDIST":   "hypergeom.cdf(k, population, successes, draws) for TRUE, or hypergeom.pmf for FALSE",
	"POISSON.DIST":               "poisson.cdf(k, mean) for TRUE, or poisson.pmf for FALSE",
}

// inExcel returns what to write for a function of Excel's, or "" for any other name.
func inExcel(name string) string {
	for names, advice := range excelAdvice {
		for known := range strings.FieldsSeq(names) {
			if strings.EqualFold(known, name) {
				return "write " + advice
			}
		}
	}
	return ""
}

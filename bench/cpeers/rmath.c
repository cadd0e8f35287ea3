//go:build rmath

#define MATHLIB_STANDALONE
#include <Rmath.h>

#define PEER "Rmath"
#include "peer.h"

enum { UPPER, LOWER };
enum { PLAIN, LOG };

SCALAR("Ndtr", double, pnorm(a, 0, 1, LOWER, PLAIN))
SCALAR("Ndtri", double, qnorm(a, 0, 1, LOWER, PLAIN))
SCALAR("LogNdtr", double, pnorm(a, 0, 1, LOWER, LOG))
SCALAR("NdtriExp", double, qnorm(a, 0, 1, LOWER, LOG))
SCALAR("Normal.CDF", double, pnorm(a, b, c, LOWER, PLAIN))
SCALAR("Normal.Quantile", double, qnorm(a, b, c, LOWER, PLAIN))
SCALAR("Normal.InvLogCDF", double, qnorm(a, b, c, LOWER, LOG))
SCALAR("Normal.Prob", double, dnorm(a, b, c, PLAIN))
SCALAR("Normal.LogProb", double, dnorm(a, b, c, LOG))
SCALAR("Normal.LogCDF", double, pnorm(a, b, c, LOWER, LOG))

SCALAR("Lgam", double, lgammafn(a))
SCALAR("Igam", double, pgamma(b, a, 1, LOWER, PLAIN))
SCALAR("Igaminv", double, qgamma(b, a, 1, LOWER, PLAIN))
SCALAR("Gamma.Quantile", double, qgamma(a, b, 1 / c, LOWER, PLAIN))
SCALAR("Gamma.InvLogCDF", double, qgamma(a, b, 1 / c, LOWER, LOG))
SCALAR("ChiSquared.Survival", double, pchisq(a, b, UPPER, PLAIN))
SCALAR("ChiSquared.LogSurvival", double, pchisq(a, b, UPPER, LOG))
SCALAR("ChiSquared.InvSurvival", double, qchisq(a, b, UPPER, PLAIN))
SCALAR("ChiSquared.InvLogSurvival", double, qchisq(a, b, UPPER, LOG))
SCALAR("Poisson.CDF", double, ppois(a, b, LOWER, PLAIN))
SCALAR("Poisson.Prob", double, dpois(a, b, PLAIN))
SCALAR("Poisson.Quantile", double, qpois(a, b, LOWER, PLAIN))
SCALAR("Poisson.InvLogCDF", double, qpois(a, b, LOWER, LOG))

SCALAR("Lbeta", double, lbeta(a, b))
SCALAR("Incbet", double, pbeta(c, a, b, LOWER, PLAIN))
SCALAR("Incbi", double, qbeta(c, a, b, LOWER, PLAIN))
SCALAR("Beta.Quantile", double, qbeta(a, b, c, LOWER, PLAIN))
SCALAR("Beta.InvLogCDF", double, qbeta(a, b, c, LOWER, LOG))
SCALAR("StudentsT.Survival", double, pt(a, b, UPPER, PLAIN))
SCALAR("StudentsT.Quantile", double, qt(a, b, LOWER, PLAIN))
SCALAR("StudentsT.InvLogCDF", double, qt(a, b, LOWER, LOG))
SCALAR("F.Survival", double, pf(a, b, c, UPPER, PLAIN))
SCALAR("Binomial.CDF", double, pbinom(a, b, c, LOWER, PLAIN))
SCALAR("Binomial.Prob", double, dbinom(a, b, c, PLAIN))
SCALAR("Binomial.Quantile", double, qbinom(a, b, c, LOWER, PLAIN))
SCALAR("Binomial.InvLogCDF", double, qbinom(a, b, c, LOWER, LOG))
SCALAR("NegativeBinomial.CDF", double, pnbinom(a, b, c, LOWER, PLAIN))

// qnchisq is left out: it takes several seconds for one pass over a workload.
SCALAR("NoncentralChiSquared.CDF", double, pnchisq(a, b, c, LOWER, PLAIN))
SCALAR("NoncentralChiSquared.Prob", double, dnchisq(a, b, c, PLAIN))
SCALAR("NoncentralF.CDF", double, pnf(a, b, c, d, LOWER, PLAIN))
SCALAR("NoncentralF.Prob", double, dnf(a, b, c, d, PLAIN))
SCALAR("NoncentralT.CDF", double, pnt(a, b, c, LOWER, PLAIN))
SCALAR("NoncentralT.Prob", double, dnt(a, b, c, PLAIN))

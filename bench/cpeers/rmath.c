//go:build rmath

#define MATHLIB_STANDALONE
#include <Rmath.h>
#include <stdio.h>

#define PEER "Rmath"
#include "peer.h"

enum { UPPER, LOWER };
enum { PLAIN, LOG };

// Rmath prints a warning whenever it doubts a result. Go does not write through this stream.
__attribute__((constructor)) static void silence(void) {
	FILE *nowhere = fopen("/dev/null", "w");
	if (nowhere) stdout = nowhere;
}

// The methods that the map of regions times. The parameters follow R's name.
#define WITHOUT_QUANTILE(name, r, ...)                                       \
	SCALAR(name ".CDF", double, p##r(a, __VA_ARGS__, LOWER, PLAIN))      \
	SCALAR(name ".Survival", double, p##r(a, __VA_ARGS__, UPPER, PLAIN)) \
	SCALAR(name ".Prob", double, d##r(a, __VA_ARGS__, PLAIN))
#define DISTRIBUTION(name, r, ...)             \
	WITHOUT_QUANTILE(name, r, __VA_ARGS__) \
	SCALAR(name ".Quantile", double, q##r(a, __VA_ARGS__, LOWER, PLAIN))

DISTRIBUTION("Normal", norm, b, c)
DISTRIBUTION("Gamma", gamma, b, 1 / c)
DISTRIBUTION("ChiSquared", chisq, b)
DISTRIBUTION("Poisson", pois, b)
DISTRIBUTION("Beta", beta, b, c)
DISTRIBUTION("F", f, b, c)
DISTRIBUTION("StudentsT", t, b)
DISTRIBUTION("Binomial", binom, b, c)
DISTRIBUTION("NegativeBinomial", nbinom, b, c)
DISTRIBUTION("NegativeBinomialMean", nbinom_mu, b, c)
DISTRIBUTION("Hypergeometric", hyper, c, b - c, d)
// qnchisq is left out: it takes several seconds for one pass over a workload.
WITHOUT_QUANTILE("NoncentralChiSquared", nchisq, b, c)
DISTRIBUTION("NoncentralF", nf, b, c, d)
DISTRIBUTION("NoncentralT", nt, b, c)

SCALAR("Ndtr", double, pnorm(a, 0, 1, LOWER, PLAIN))
SCALAR("Ndtri", double, qnorm(a, 0, 1, LOWER, PLAIN))
SCALAR("LogNdtr", double, pnorm(a, 0, 1, LOWER, LOG))
SCALAR("NdtriExp", double, qnorm(a, 0, 1, LOWER, LOG))
SCALAR("Normal.InvLogCDF", double, qnorm(a, b, c, LOWER, LOG))
SCALAR("Normal.LogProb", double, dnorm(a, b, c, LOG))
SCALAR("Normal.LogCDF", double, pnorm(a, b, c, LOWER, LOG))

SCALAR("Lgam", double, lgammafn(a))
SCALAR("Igam", double, pgamma(b, a, 1, LOWER, PLAIN))
SCALAR("Igaminv", double, qgamma(b, a, 1, LOWER, PLAIN))
SCALAR("Gamma.InvLogCDF", double, qgamma(a, b, 1 / c, LOWER, LOG))
SCALAR("ChiSquared.LogSurvival", double, pchisq(a, b, UPPER, LOG))
SCALAR("ChiSquared.InvSurvival", double, qchisq(a, b, UPPER, PLAIN))
SCALAR("ChiSquared.InvLogSurvival", double, qchisq(a, b, UPPER, LOG))
SCALAR("Poisson.InvLogCDF", double, qpois(a, b, LOWER, LOG))

SCALAR("Lbeta", double, lbeta(a, b))
SCALAR("Incbet", double, pbeta(c, a, b, LOWER, PLAIN))
SCALAR("Incbi", double, qbeta(c, a, b, LOWER, PLAIN))
SCALAR("Beta.InvLogCDF", double, qbeta(a, b, c, LOWER, LOG))
SCALAR("StudentsT.InvLogCDF", double, qt(a, b, LOWER, LOG))
SCALAR("Binomial.InvLogCDF", double, qbinom(a, b, c, LOWER, LOG))
SCALAR("NegativeBinomialMean.LogProb", double, dnbinom_mu(a, b, c, LOG))

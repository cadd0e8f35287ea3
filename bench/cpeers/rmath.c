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
SCALAR("Normal.Prob", double, dnorm(a, b, c, PLAIN))
SCALAR("Normal.LogProb", double, dnorm(a, b, c, LOG))
SCALAR("Normal.LogCDF", double, pnorm(a, b, c, LOWER, LOG))

"""The Kolmogorov–Smirnov statistics: the two-sided limit, the exact one-sided tail, and their inverses."""
import functools
import itertools
import math
from collections.abc import Callable
from math import inf, nan

from mpmath import mp

from sampling import BELOW_ONE, HUGE, TINY, Real, Sampler, probabilities
from table import Args, Table

LARGEST_N = 1e15

# True values.


def kolmogorov_tails(y: Real) -> tuple[Real, Real]:
    """The lower tail and the upper."""
    if y > 0.5:
        upper = 2 * mp.fsum((-1) ** (k - 1) * mp.exp(-2 * (k * y) ** 2) for k in range(1, 18))
        return 1 - upper, upper
    lower = mp.sqrt(2 * mp.pi) / y * mp.fsum(mp.exp(-(k * mp.pi / y) ** 2 / 8) for k in (1, 3, 5, 7))
    return lower, 1 - lower


def kolmogorov(y: Real) -> Real:
    return mp.mpf(1) if y < 0.01 else mp.mpf(0) if y > 100 else kolmogorov_tails(y)[1]


def secant(miss: Callable[[Real], Real], start: Real) -> tuple[Real, Real]:
    """A root near start, and the slope there."""
    x, before, missed = start, start * 0.999, miss(start * 0.999)
    for _ in range(60):
        misses = miss(x)
        slope = (misses - missed) / (x - before)
        x, before, missed = x - misses / slope, x, misses
        if abs(x - before) < 1e-22 * x:
            return x, slope
    raise ArithmeticError("no convergence")


def kolmogi(p: Real) -> Real:
    if p < 0.5:
        return secant(lambda y: mp.log(kolmogorov_tails(y)[1] / p), mp.sqrt(mp.log(2 / p) / 2))[0]
    return secant(lambda y: mp.log(kolmogorov_tails(y)[0] / (1 - p)), mp.pi / mp.sqrt(8 * (2 - mp.log(1 - p))))[0]


def abel_sum(n: int, d: Real, from_top: bool) -> Real:
    """Birnbaum and Tingey's terms with j < n − nd. The others, from the top, complete them to 1."""
    t, total, binomial = n * d, mp.mpf(0), 1
    for k in range(int(mp.ceil(t if from_top else n - t))):
        j = n - k if from_top else k
        total += binomial * ((t + j) / n) ** (j - 1) * ((n - j - t) / n) ** (n - j)
        binomial = binomial * (n - k) // (k + 1)
    return d * total


def smooth_sum(n: Real, d: Real) -> Real:
    """The sum as an integral over the logit of j, for terms that are smooth and vanish at both ends."""
    t, common = n * d, mp.loggamma(n + 1) - n * mp.log(n)
    spacing, total = 1 / (7 + 3 * d * mp.sqrt(n)), mp.mpf(0)
    for direction in (1, -1):
        for k in itertools.count():
            odds = mp.exp(direction * (k + 0.5) * spacing)
            j, rest = (n - t) * odds / (1 + odds), (n - t) / (1 + odds)
            log_term = (j - 1) * mp.log(t + j) + (n - j) * mp.log(rest) - mp.loggamma(j + 1) - mp.loggamma(n - j + 1)
            term = mp.exp(common + log_term) * j / (1 + odds)
            total += term
            if term < 1e-36 * total:
                break
    return t * spacing * total


def smirnov(n: Real, d: Real) -> Real:
    if d <= 0:
        return mp.mpf(1)
    if d >= 1 or n * d * d > 400:  # Massart's bound, exp(−2nd²), is far below the smallest float64
        return mp.mpf(0)
    if n * d <= 100 and d < 0.25:
        with mp.extraprec(350):
            return 1 - abel_sum(int(n), d, from_top=True)
    return abel_sum(int(n), d, from_top=False) if n - n * d <= 600 else smooth_sum(n, d)


@functools.cache
def smirnov_root(n: Real, p: Real) -> tuple[Real, Real]:
    """The root, and its condition number against p."""
    depth = -mp.log(p)
    least = -mp.expm1(-depth / n)  # the root of the first term, which stands alone from d = 1 − 1/n on
    if depth >= n * mp.log(n):
        return least, mp.exp(-depth / n) / (n * least)
    start = least if depth > 1.5 * n else 3 * depth / (1 + mp.sqrt(1 + 18 * n * depth)) * (1 - depth / n / 18)
    d, slope = secant(lambda d: mp.log(smirnov(n, d)) + depth, start)
    return d, -1 / (d * slope)


# Inputs.


def kolmogorov_inputs(s: Sampler) -> list[Real]:
    return (s.uniform(900, 0.15, 2) + s.uniform(400, 2, 19.5) + s.uniform(100, 18.7, 19.4) + s.bit_patterns(30, 0, inf)
            + s.around([0.1, 0.8, 1, 30]))


def kolmogi_inputs(s: Sampler) -> list[Real]:
    return probabilities(s, 150) + s.around([0.5, mp.exp(-16), 2 ** -1022]) + [TINY, BELOW_ONE]


def sizes(s: Sampler, count: int) -> list[int]:
    """8·count sample sizes."""
    ranges = [(3, 1, 20), (3, 20, 400), (1, 400, 2e6), (1, 1e3, LARGEST_N)]
    return [math.floor(n) for share, lo, hi in ranges for n in s.bit_patterns(share * count, lo, hi)]


def smirnov_inputs(s: Sampler) -> list[Args]:
    rows = []
    for n in sizes(s, 30):
        reach = min(1, mp.sqrt(mp.mpf(375) / n))  # where the tail underflows
        ds = (s.uniform(2, 0, min(1, 3 / mp.sqrt(n))) + s.uniform(1, 0, reach) + s.uniform(1, 0.97 * reach, reach)
              + s.uniform(1, 0, min(1, 30 / n)) + s.bit_patterns(1, 1e-20, reach))
        rows += [(n, d) for d in ds]
    for n in (1, 2, 3, 10, 127, 128, 199, 200, 249, 250, 1000, 1399, 10 ** 6, LARGEST_N):
        seams = [mp.mpf(t) / n for t in (1, 2, 20, mp.sqrt(1.6 * n), n / 2, n - 1)]
        rows += [(n, d) for d in s.around([d for d in seams if 0 < d < 1], 1) + [TINY, BELOW_ONE]]
    return rows


def smirnovi_inputs(s: Sampler) -> list[Args]:
    rows: list[Args] = list(zip(sizes(s, 60), probabilities(s, 60)))
    for n in (2, 3, 10, 128, 1000, 10 ** 6):
        seams = [smirnov(mp.mpf(n), mp.mpf(t) / n) for t in (1, 2, 20, n - 1)]
        rows += [(n, p) for p in s.around([p for p in seams if p > 1e-300], 1) + [TINY, BELOW_ONE]]
    return rows


BAD_SIZES: list[Args] = [(n, x, nan) for n in (nan, 0, -1, 0.5, 2.5, LARGEST_N + 1, inf) for x in (0, 0.5, 1)]
BAD_PROBABILITIES = (nan, -TINY, 1 + 2 ** -52, inf, -inf)

TABLES = [
    Table("Kolmogorov", kolmogorov, kolmogorov_inputs,
          [(nan, nan), (inf, 0), (HUGE, 0), *((y, 1) for y in (-inf, -1, -0.0, 0.0, TINY))]),
    Table("Kolmogi", kolmogi, kolmogi_inputs, [(0, inf), (1, 0), *((p, nan) for p in BAD_PROBABILITIES)]),
    Table("Smirnov", smirnov, smirnov_inputs,
          [*BAD_SIZES, (5, nan, nan), (1, 0.25, 0.75), (2, 0.5, 0.25),
           *((n, d, float(d <= 0)) for n in (1, 5, 1e6) for d in (-inf, -1, -0.0, 0.0, 1, 2, inf))]),
    Table("Smirnovi", lambda n, p: smirnov_root(n, p)[0], smirnovi_inputs,
          [*BAD_SIZES, *((5, p, nan) for p in BAD_PROBABILITIES),
           *((n, p, 1 - p) for n in (1, 5, 1e6) for p in (0, 1))],
          lambda want, n, p: smirnov_root(n, p)[1]),
]

"""The hypergeometric distribution and the two-sided exact tests, by plain sums in whole numbers."""
import bisect
import functools
import math
from collections.abc import Callable
from fractions import Fraction

from mpmath import mp

from incomplete_gamma import Tails, log_complement
from sampling import Real

UNIT = 1 << 128  # a sum's first term


def log_factorial(n: int) -> Real:
    return mp.loggamma(n + 1)


def support(population: int, successes: int, draws: int) -> range:
    return range(max(0, successes + draws - population), min(successes, draws) + 1)


def mode(population: int, successes: int, draws: int) -> int:
    return (successes + 1) * (draws + 1) // (population + 2)


def log_mass(k: int, population: int, successes: int, draws: int) -> Real:
    if k not in support(population, successes, draws):
        return -mp.inf
    if len(support(population, successes, draws)) == 1:
        return mp.zero
    margins = successes, population - successes, draws, population - draws
    below = population, k, successes - k, draws - k, population - successes - draws + k
    return mp.fsum(map(log_factorial, margins)) - mp.fsum(map(log_factorial, below))


def log_falling_sum(a: int, b: int, c: int, d: int) -> Real:
    """Of the tables from this one on, as a and d fall, over the first."""
    total, term = 0, UNIT
    while term > 1 << 48:
        total += term
        b, c = b + 1, c + 1
        term, a, d = term * (a * d) // (b * c), a - 1, d - 1
    return mp.log(mp.mpf(total) / UNIT)


@functools.cache
def tails(k: int, population: int, successes: int, draws: int) -> Tails:
    counts = support(population, successes, draws)
    if k < counts[0]:
        return Tails(-mp.inf, mp.zero)
    if k >= counts[-1]:
        return Tails(mp.zero, -mp.inf)
    a, b, c, d = k, successes - k, draws - k, population - successes - draws + k
    if k < mode(population, successes, draws):
        lower = log_mass(k, population, successes, draws) + log_falling_sum(a, b, c, d)
        return Tails(lower, log_complement(lower))
    upper = log_mass(k + 1, population, successes, draws) + log_falling_sum(b - 1, a + 1, d + 1, c - 1)
    return Tails(log_complement(upper), upper)


def log_two_sided(k: int, counts: range, peak: int, log_prob: Callable[[int], Real],
                  log_tail: Callable[[bool, int], Real]) -> Real:
    level = log_prob(k) + mp.log1p(mp.mpf(10) ** -7)
    if log_prob(peak) <= level:
        return mp.zero
    below, above = (bisect.bisect_left(side, True, key=lambda j: bool(log_prob(j) <= level))
                    for side in (range(peak, counts[0] - 1, -1), range(peak, counts[-1] + 1)))
    parts = [log_tail(False, peak - below)] if peak - below in counts else []
    parts += [log_tail(True, peak + above - 1)] if peak + above in counts else []
    return max(parts) + mp.log(mp.fsum(mp.exp(max(part - max(parts), -1000)) for part in parts))


@functools.cache
def log_fisher(a: int, b: int, c: int, d: int) -> Real:
    law = a + b + c + d, a + b, a + c
    return log_two_sided(a, support(*law), mode(*law), lambda k: log_mass(k, *law),
                         lambda upper, k: tails(k, *law).log(upper))


def binomial_mode(n: int, p: float) -> int:
    return math.floor((n + 1) * Fraction(p))

"""The tails of the noncentral χ², F and t distributions, as Poisson mixtures of central ones.

Run this file to check its two ways of summing against each other, and all three distributions
against quadratures of their definitions.
"""
import functools
import itertools
from collections.abc import Callable
from typing import NamedTuple

from mpmath import mp

import incomplete_beta
import incomplete_gamma
from families.normal import log_ndtr
from incomplete_gamma import NEGLIGIBLE_LOG, PRECISION, Tails, exp, log_complement
from sampling import Real

HALF = mp.mpf(0.5)
LONGEST_RECURRENCE = 20000  # the index of the largest term, beyond which strides are cheaper
DEEPEST = 1100  # bits below 1 at which a tail is 0 in every format


class Ladder(NamedTuple):
    """Central distributions at one point, whose shape is a + j.

    From shape s to s + 1 the lower tail drops by prefactor(s)/s, and the prefactor grows by (u + v·s)/s.
    """
    a: Real
    u: Real
    v: Real
    tails: Callable[[Real], Tails]
    log_prefactor: Callable[[Real], Real]

    def shape(self, j: Real) -> Real:
        return mp.fadd(self.a, j, exact=True)

    def mean_for(self, j: Real) -> Real:
        """The Poisson mean at which weight times prefactor is largest at index j."""
        return j * (self.a + j) / (self.u + self.v * (self.a + j))

    def crest(self, mean: Real) -> Real:
        """The inverse of mean_for."""
        linear, constant = self.a - mean * self.v, mean * (self.u + self.v * self.a)
        root = mp.sqrt(linear ** 2 + 4 * constant)
        return 2 * constant / (linear + root) if linear > 0 else (root - linear) / 2


def gamma_ladder(a: Real, x: Real) -> Ladder:
    return Ladder(a, x, 0, lambda s: incomplete_gamma.tails(s, x), lambda s: incomplete_gamma.log_prefactor(s, x))


def beta_ladder(a: Real, b: Real, above: Real, below: Real) -> Ladder:
    """At the odds above : below."""
    x = above / (above + below)
    return Ladder(a, x * b, x, lambda s: incomplete_beta.tails(incomplete_beta.point(s, b, above, below)),
                  lambda s: incomplete_beta.log_prefactor(incomplete_beta.point(s, b, above, below)))


def chi_squared_ladder(x: Real, k: Real) -> Ladder:
    return gamma_ladder(k / 2, x / 2)


def f_ladder(x: Real, d1: Real, d2: Real) -> Ladder:
    return beta_ladder(d1 / 2, d2 / 2, mp.fmul(d1, x, exact=True), d2)


def t_ladder(t: Real, nu: Real) -> Ladder:
    return beta_ladder(HALF, nu / 2, t * t, nu)


def log_weight(mean: Real, j: Real) -> Real:
    return j * mp.log(mean) - mean - mp.loggamma(j + 1)


def by_recurrence(ladder: Ladder, mean: Real, upper: bool, peak: int, offset: Real) -> Real:
    """Sums the terms at j + offset around the peak, in the direction in which the tail grows."""
    reach = int(12.5 * mp.sqrt(peak)) + 32
    first, last = max(0, peak - reach), peak + reach
    j = mp.mpf(first if upper else last) + offset
    s, u, v = ladder.shape(j), ladder.u, ladder.v
    weight, tail = mp.exp(log_weight(mean, j)), mp.exp(ladder.tails(s).log(upper))
    prefactor = mp.exp(ladder.log_prefactor(s))
    total = weight * tail
    for _ in range(last - first):
        if upper:
            drop = prefactor / s
            prefactor = drop * (u + v * s)
            j, s = j + 1, s + 1
            weight *= mean / j
        else:
            weight *= j / mean
            j -= 1
            s = ladder.a + j
            drop = prefactor / (u + v * s)
            prefactor = drop * s
        tail += drop
        total += weight * tail
    return total


def by_strides(log_term: Callable[[Real], Real], peak: int) -> Real:
    """The terms lie on a bell at least √(peak/2) wide, so the trapezoidal rule needs only a few of them."""
    stride = int(mp.sqrt(peak) / 2.7)
    total = mp.exp(log_term(peak))
    for step in (stride, -stride):
        for j in itertools.count(peak + step, step):
            term = mp.exp(log_term(j))
            total += term
            if term < mp.ldexp(total, -100):
                break
    return total * stride


def mixed_tail(ladder: Ladder, mean: Real, upper: bool, offsets: tuple[Real, ...] = (0,)) -> Real:
    """Σ weight(j)·tail(a + j) over j = offset, offset + 1, …, averaged over the offsets."""
    def log_term(j: Real) -> Real:
        return log_weight(mean, mp.mpf(j)) + ladder.tails(ladder.shape(j)).log(upper)

    peak = int((max if upper else min)(mean, ladder.crest(mean)))
    if max(log_term(j) for j in ({peak} if peak else {0, 1})) < NEGLIGIBLE_LOG / 4:
        return exp(-mp.inf)
    if peak > LONGEST_RECURRENCE:
        return by_strides(log_term, peak)
    return mp.fsum(by_recurrence(ladder, mean, upper, peak, offset) for offset in offsets) / len(offsets)


def both_tails(tail: Callable[[bool], Real], upper: bool) -> Tails:
    """Tries the given side first, and the other if the complement would lose too much."""
    direct = tail(upper)
    if direct > 0.999:
        upper = not upper
        direct = tail(upper)
    found = Tails(mp.log(direct), log_complement(mp.log(direct)))
    return mirrored(found) if upper else found


def mirrored(found: Tails) -> Tails:
    return Tails(found.log_upper, found.log_lower)


def mixed_tails(ladder: Ladder, mean: Real) -> Tails:
    if mean == 0:
        return ladder.tails(ladder.a)
    return both_tails(lambda upper: mixed_tail(ladder, mean, upper), ladder.crest(mean) > mean)


@functools.cache
def chi_squared_tails(x: Real, k: Real, noncentrality: Real) -> Tails:
    return mixed_tails(chi_squared_ladder(x, k), noncentrality / 2)


@functools.cache
def f_tails(x: Real, d1: Real, d2: Real, noncentrality: Real) -> Tails:
    if d2 == mp.inf:
        return chi_squared_tails(d1 * x, d1, noncentrality)
    return mixed_tails(f_ladder(x, d1, d2), noncentrality / 2)


def normal_tails(z: Real) -> Tails:
    return Tails(log_ndtr(z), log_ndtr(-z))


def alternating_sum(t: Real, nu: Real, delta: Real) -> Real:
    """P(T > t) for t > 0 > δ, to an absolute error of the working precision: the half-integer terms are negative."""
    b, x, y, mean = nu / 2, t * t / (nu + t * t), nu / (nu + t * t), delta * delta / 2
    power = mp.exp(-b * mp.log1p(t * t / nu))
    prefactor = mp.sqrt(x / mp.pi) * power * mp.exp(mp.loggamma(b + HALF) - mp.loggamma(b))
    start = incomplete_beta.Point(HALF, b, x, y, 0)
    central = prefactor * incomplete_beta.series(start if x < y else start.mirrored(), mp.eps)

    def run(j: Real, tail: Real, prefactor: Real) -> Real:
        weight, s, total = mp.exp(log_weight(mean, j)), j + HALF, mp.zero
        while j < mean or weight > mp.eps:
            total += weight * tail
            drop = prefactor / s
            tail, prefactor = tail + drop, drop * x * (b + s)
            j, s = j + 1, s + 1
            weight *= mean / j
        return total

    return (run(mp.zero, 1 - central if x < y else central, prefactor) - run(HALF, power, b * x * power)) / 2


def opposed_tail(t: Real, nu: Real, delta: Real) -> Real:
    """P(T > t) for t > 0 > δ, with as many bits as cancel."""
    # Φ(δ − s) ≤ 2·Φ(δ)·Φ(−s) bounds the result.
    least_depth = -(log_ndtr(delta) + t_ladder(t, nu).tails(HALF).log_upper) / mp.ln2
    depth = int(least_depth) + 16
    while depth < DEEPEST + 128:
        with mp.workprec((depth + PRECISION + max(0, int(mp.mag(nu)))) // 64 * 64):
            tail = alternating_sum(t, nu, delta)
        if tail > mp.ldexp(1, -depth):
            return tail
        depth += 128
    return exp(-mp.inf)


@functools.cache
def t_tails(t: Real, nu: Real, delta: Real) -> Tails:
    if t == 0 or nu == mp.inf:
        return normal_tails(t - delta)
    if t < 0:
        return mirrored(t_tails(-t, nu, -delta))
    ladder, mean = t_ladder(t, nu), delta * delta / 2
    if delta <= 0:
        log_upper = mp.log(opposed_tail(t, nu, delta)) if delta else ladder.tails(HALF).log_upper - mp.ln2
        return Tails(log_complement(log_upper), log_upper)
    negative = exp(log_ndtr(-delta))
    return both_tails(lambda upper: mixed_tail(ladder, mean, upper, (0, HALF)) + (0 if upper else negative), t > delta)


def cross_check() -> None:
    def agree(got: Real, want: Real, *where: Real) -> None:
        if not abs(got - want) <= abs(want) * 2 ** -80:
            raise ArithmeticError(f"{got} is not {want}, at {where}")

    def density(x: Real, k: Real, noncentrality: Real) -> Real:
        central = mp.exp(incomplete_gamma.log_prefactor(k / 2, x / 2)) / x
        return central * mp.exp(-noncentrality / 2) * mp.hyp0f1(k / 2, noncentrality * x / 4)

    def integral(f: Callable[[Real], Real], start: Real = 0) -> Real:
        with mp.workprec(128):
            return mp.quad(f, [start + step for step in (0, 1, 4, 16, 64, 256, 1024)])

    mean, k, d2, nc = map(mp.mpf, (3000, 2.5, 7.25, 11))
    for x, upper in [(mp.mpf(4000), False), (mp.mpf(6000), False), (mp.mpf(6000), True), (mp.mpf(9000), True)]:
        for ladder in (chi_squared_ladder(x, k), f_ladder(x / k, k, d2), f_ladder(x / k, k, mp.mpf(1e9))):
            peak = int((max if upper else min)(mean, ladder.crest(mean)))
            agree(by_strides(lambda j: log_weight(mean, j) + ladder.tails(ladder.shape(j)).log(upper), peak),
                  by_recurrence(ladder, mean, upper, peak, 0), x, upper)
    for x in map(mp.mpf, (0.5, 12, 40)):
        agree(exp(chi_squared_tails(x, k, nc).log_upper), integral(lambda s: density(s, k, nc), x), x)
        rate = d2 / (2 * k * x)
        agree(exp(f_tails(x, k, d2, nc).log_lower),
              integral(lambda s: density(s, k, nc) * exp(incomplete_gamma.tails(d2 / 2, rate * s).log_upper)), x)
    for t, delta in itertools.product(map(mp.mpf, (-6, -0.5, 2)), map(mp.mpf, (-3, 0, 0.25, 4))):
        agree(exp(t_tails(t, d2, delta).log_lower),
              integral(lambda s: density(s, d2, 0) * mp.ncdf(t * mp.sqrt(s / d2) - delta)), t, delta)


if __name__ == "__main__":
    mp.prec = PRECISION
    cross_check()
    print("the methods agree")

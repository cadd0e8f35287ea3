"""The regularised incomplete gamma functions P and Q and their inverses, for every a > 0 and x > 0.

mpmath's own gammainc fails or crawls for large a. The three methods here each give a tail as a
multiple of the prefactor x^a·e^−x/Γ(a). Run this file to check them against each other and against
mpmath, where they overlap.
"""
import functools
import itertools
from typing import NamedTuple

from mpmath import mp

from families.normal import erfcx
from sampling import Real

PRECISION = 192  # bits carried, beyond those that will cancel
TOLERANCE = mp.ldexp(1, -110)
NEGLIGIBLE_LOG = -10000  # no format can tell the exponential of this from 0


class Tails(NamedTuple):
    log_lower: Real
    log_upper: Real

    def log(self, upper: bool) -> Real:
        return self.log_upper if upper else self.log_lower


def exp(log_value: Real) -> Real:
    return mp.exp(max(log_value, NEGLIGIBLE_LOG))


def precision_for(a: Real) -> int:
    """A large a cancels in the prefactor's logarithm, and a small one in 1 − P. Coarse steps suit mpmath's caches."""
    return PRECISION + abs(int(mp.mag(a))) // 64 * 64


@functools.lru_cache(maxsize=16)
def log_gamma(a: Real) -> Real:
    with mp.workprec(precision_for(a)):
        return mp.loggamma(a)


def log_prefactor(a: Real, x: Real) -> Real:
    with mp.workprec(precision_for(a)):
        return a * mp.log(x) - x - log_gamma(a)


def lower_series(a: Real, x: Real, tolerance: Real = TOLERANCE) -> Real:
    """P/prefactor = Σ xⁿ/(a(a + 1)…(a + n))."""
    total = term = 1 / a
    n = 0
    while term > total * tolerance:
        n += 1
        term *= x / (a + n)
        total += term
    return total


def upper_fraction(a: Real, x: Real) -> Real:
    """Q/prefactor by Legendre's continued fraction, summed as the differences of its convergents."""
    gap = x - a + 1
    total = term = ratio = 1 / gap
    n = 0
    while abs(term) > total * TOLERANCE:
        n += 1
        coupling = n * (n - a) * ratio
        ratio = 1 / (gap + 2 * n - coupling)
        term *= coupling * ratio
        total += term
    return total


@functools.cache
def jacobian_series() -> list[Real]:
    """The Taylor coefficients of ζ/μ, where ζ²/2 = μ − log(1 + μ), and so μ·μ′ = ζ·(1 + μ)."""
    with mp.workprec(2 * PRECISION):
        mu, reciprocal = [mp.zero, mp.one], [mp.one]
        for n in range(2, 100):
            mu.append(mu[n - 1] / (n + 1) - mp.fdot(mu[2:n], mu[n - 1:1:-1]) / 2)
            reciprocal.append(-mp.fdot(mu[2:], reciprocal[::-1]))
        return reciprocal


def uniform_expansion(a: Real, x: Real, upper: bool) -> Real:
    """The tail beyond x, away from a, over the prefactor; for large a and x/a in [1/2, 2].

    With t = a·(1 + μ) the tail is the integral of exp(−a·ζ²/2)·ζ/μ from η outward. Term by term
    that is a sum of a Gaussian's partial moments, each of which follows from the last but one.
    """
    with mp.workprec(3 * precision_for(a)):
        mu = (x - a) / a
        eta = mp.sqrt(2 * abs(mu - mp.log(1 + mu)))
    moment, following = mp.sqrt(mp.pi / (2 * a)) * erfcx(eta * mp.sqrt(a / 2)), 1 / a
    total, power = mp.zero, mp.one
    for n, coefficient in enumerate(jacobian_series()):
        total += (coefficient if upper or n % 2 == 0 else -coefficient) * moment
        if mp.ldexp(moment, -n) < total * TOLERANCE:  # the coefficients are below 2⁻ⁿ
            return total
        power *= eta
        moment, following = following, (power + (n + 1) * moment) / a
    raise ArithmeticError(f"no convergence at {a}, {x}")


def tails(a: Real, x: Real) -> Tails:
    """log P(a, x) and log Q(a, x). The arguments may have any number of bits."""
    if a < 1 and x < 8:
        with mp.workprec(precision_for(a)):
            log_lower = log_prefactor(a, x) + mp.log(lower_series(a, x, TOLERANCE * a / 2 ** 16))
            return Tails(log_lower, log_complement(log_lower))
    with mp.workprec(PRECISION):
        upper = x > max(a + 1, 8)
        if a > 200 and a / 2 < x < 2 * a:
            upper = x > a
            ratio = uniform_expansion(a, x, upper)
        else:
            ratio = upper_fraction(a, x) if upper else lower_series(a, x)
        direct = log_prefactor(a, x) + mp.log(ratio)
        return Tails(log_complement(direct), direct) if upper else Tails(direct, log_complement(direct))


def log_complement(log_p: Real) -> Real:
    return mp.log(-mp.expm1(log_p)) if log_p > -1 else mp.log1p(-exp(log_p))


@functools.lru_cache(maxsize=1)
def inverse(a: Real, tail: Real, upper: bool) -> Real:
    """The x at which P(a, x), or Q(a, x) if upper, equals tail.

    The logarithm of each tail is concave in log x, so Newton's method closes in from the outer side.
    """
    if tail > 0.5:
        tail, upper = 1 - tail, not upper
    with mp.workprec(precision_for(a)):
        depth = -mp.log(tail)
        # P < x^a/Γ(a + 1), with a relative gap below x.
        least = exp(((mp.log1p(-tail) if upper else -depth) + log_gamma(a) + mp.log(a)) / a)
        if least < TOLERANCE:
            return least
        reach = mp.sqrt(2 * a * depth)  # from Chernoff's bounds
        x = a + reach + depth if upper else max(a - reach, least)
        for _ in range(60):
            log_tail = tails(a, x).log(upper)
            excess = log_tail + depth
            x *= mp.exp((excess if upper else -excess) * mp.exp(log_tail - log_prefactor(a, x)))
            if excess ** 2 < TOLERANCE:
                return x
    raise ArithmeticError(f"no convergence at {a}, {tail}")


def condition(a: Real, tail: Real, upper: bool) -> Real:
    """The relative change in the inverse for a relative change in the smaller tail."""
    return min(tail, 1 - tail) * mp.exp(-log_prefactor(a, inverse(a, tail, upper)))


def cross_check() -> None:
    def agree(got: Real, want: Real, *where: Real) -> None:
        if not abs(got - want) <= abs(want) * TOLERANCE * 2 ** 20:
            raise ArithmeticError(f"{got} is not {want}, at {where}")

    for a, ratio in itertools.product(map(mp.mpf, (200.5, 3000.25, 1e6)), (0.5, 0.7, 0.99, 1, 1.01, 1.4, 2)):
        x, upper = a * ratio, ratio > 1
        agree(uniform_expansion(a, x, upper), upper_fraction(a, x) if upper else lower_series(a, x), a, x)
    for a in map(mp.mpf, (1e20, 1e100, 1e300)):
        agree(uniform_expansion(a, a * 0.75, False), lower_series(a, a * 0.75), a)
        with mp.workprec(precision_for(a)):
            x = a + 8 * mp.sqrt(a)
        agree(uniform_expansion(a, x, True), upper_fraction(a, x), a)
    shapes, points = (1e-300, 1e-9, 0.3, 1, 7.5, 199.5, 250.25), (1e-200, 0.01, 1, 7.9, 8.1, 190, 260, 900)
    for a, x in itertools.product(map(mp.mpf, shapes), map(mp.mpf, points)):
        found = tails(a, x)
        with mp.workprec(precision_for(a)):
            agree(exp(found.log_lower), max(mp.gammainc(a, 0, x, regularized=True), exp(-mp.inf)), a, x)
            agree(exp(found.log_upper), mp.gammainc(a, x, mp.inf, regularized=True), a, x)
        if min(found) > NEGLIGIBLE_LOG:
            agree(inverse(a, mp.exp(min(found)), found.log_upper < found.log_lower), x, a, x)


if __name__ == "__main__":
    mp.prec = PRECISION
    cross_check()
    print("the methods agree")

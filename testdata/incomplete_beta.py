"""The regularised incomplete beta function, its complement and their inverses, for every a > 0 and b > 0.

mpmath's own betainc fails or crawls for large shapes. The three methods here each give the lower tail
as a multiple of the prefactor x^a·y^b/B(a, b), where y = 1 − x. Run this file to check them against
each other, against mpmath and against the incomplete gamma function, where they overlap.
"""
import functools
import itertools
from typing import NamedTuple

from mpmath import mp

import incomplete_gamma
from incomplete_gamma import NEGLIGIBLE_LOG, PRECISION, TOLERANCE, Tails, exp, log_complement
from sampling import Real

FAR = 6  # standard deviations from the mean, beyond which the continued fraction is quick for any shapes
LARGEST_ODDS = mp.ldexp(1, 4000)  # no change of variable brings this, or its reciprocal, into a format's range


def precision_for(a: Real, b: Real) -> int:
    """A large shape cancels in the prefactor's logarithm, and a small one in the complement."""
    return PRECISION + (max(0, int(mp.mag(max(a, b)))) - min(0, int(mp.mag(min(a, b))))) // 64 * 64


class Point(NamedTuple):
    a: Real
    b: Real
    x: Real
    y: Real
    gap: Real  # λ = a − (a + b)·x, which is positive below the mean

    def mirrored(self) -> "Point":
        return Point(self.b, self.a, self.y, self.x, mp.fneg(self.gap, exact=True))


def point(a: Real, b: Real, u: Real, v: Real) -> Point:
    """The point with x : y = u : v. Unlike x alone, a ratio loses nothing near either end."""
    with mp.workprec(precision_for(a, b)):
        x, y = u / (u + v), v / (u + v)
        return Point(a, b, x, y, a * y - b * x)


def spread(a: Real, b: Real) -> Real:
    """About the standard deviation of λ."""
    return mp.sqrt(a * b / (a + b))


@functools.lru_cache(maxsize=16)
def log_beta(a: Real, b: Real) -> Real:
    with mp.workprec(precision_for(a, b)):
        return mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)


@functools.lru_cache(maxsize=16)
def log_prefactor(p: Point) -> Real:
    with mp.workprec(precision_for(p.a, p.b)):
        return p.a * mp.log(p.x) + p.b * mp.log(p.y) - log_beta(*sorted((p.a, p.b)))


def series(p: Point, tolerance: Real = TOLERANCE) -> Real:
    """Σ xⁿ·(a + b)ₙ/(a)ₙ₊₁, whose terms are positive."""
    total = term = 1 / p.a
    rising, n = (p.a + p.b) * p.x, 0
    while term > total * tolerance:
        n += 1
        term *= rising / (p.a + n)
        rising += p.x
        total += term
    return total


def fraction(p: Point) -> Real:
    """DiDonato and Morris's continued fraction, for λ ≥ 0, summed as the differences of its convergents."""
    a, b, x, y, gap = (+value for value in p)
    total = term = ratio = (a + 1) / (a * (gap + 1))
    n = 0
    while abs(term) > total * TOLERANCE:
        below, n = a + n, n + 1
        shared = n * (b - n) * x / (below + n)
        coupling = -shared * x * below * (below + b) / (below + n) * ratio
        ratio = 1 / (n + shared + (a + n) / (below + (n + 2)) * (gap + 1 + n * (1 + y)) - coupling)
        term *= coupling * ratio
        total += term
    return total


def from_afar(p: Point) -> Real:
    """For large shapes near the mean: the fraction FAR below it, plus the density's integral from there to x.

    At x − h·τ the density is in proportion to (1 − h·τ/x)^(a−1)·(1 + h·τ/y)^(b−1). By its differential
    equation, each Taylor coefficient in τ follows from the last two.
    """
    a, b, x, y, gap = p
    with mp.workprec(precision_for(a, b)):
        h = (FAR * spread(a, b) - gap) / (a + b)
        anchor = point(a, b, x - h, y + h)
    width = h / (x * y)
    slope, curvature = width * (y - x - gap), width * h * (a + b - 1)
    slope_step, curvature_step = width * (y - x), width * h
    integral, previous, coefficient, n = mp.zero, mp.zero, mp.one, 0
    while abs(previous) + abs(coefficient) > TOLERANCE:
        n += 1
        integral += coefficient / n
        previous, coefficient = coefficient, (slope * coefficient - curvature * previous) / n
        slope, curvature = slope + slope_step, curvature - curvature_step
    return width * integral + fraction(anchor) * mp.exp(log_prefactor(anchor) - log_prefactor(p))


def tails(p: Point) -> Tails:
    """The logarithms of I_x(a, b) and of its complement."""
    near_end = (p.a + p.b) * min(p.x, p.y) < 8
    mirror = p.x > p.y if near_end else p.gap < 0
    if mirror:
        p = p.mirrored()
    with mp.workprec(precision_for(min(p.a, 1), 1) if near_end else PRECISION):
        if near_end:
            ratio = series(p, TOLERANCE * min(p.a, 1) / 2 ** 16)  # the complement may be as small as a/2¹⁶
        elif min(p.a, p.b) > 200 and p.gap < FAR * spread(p.a, p.b):
            ratio = from_afar(p)
        else:
            ratio = fraction(p)
        direct = log_prefactor(p) + mp.log(ratio)
        return Tails(log_complement(direct), direct) if mirror else Tails(direct, log_complement(direct))


class Root(NamedTuple):
    odds: Real  # x/y
    condition: Real  # the relative change in the odds for a relative change in the smaller tail


def odds_below(a: Real, b: Real, tail: Real) -> Real:
    """Odds at which the lower tail is below the given one: they are a ratio of gamma variables, each with a bound."""
    depth = -mp.log(tail / 2)
    least = max(a - mp.sqrt(2 * a * depth), exp((incomplete_gamma.log_gamma(a) + mp.log(a) - depth) / a))
    return least / (b + mp.sqrt(2 * b * depth) + depth)


@functools.cache
def inverse(a: Real, b: Real, tail: Real, upper: bool) -> Root:
    """Where the lower tail, or the upper one if asked, has the given value. The odds stop at LARGEST_ODDS.

    The tail's logarithm is concave in that of the odds, so Newton's method closes in from below.
    Halley's takes over when it is near.
    """
    if tail > 0.5:
        return inverse(a, b, 1 - tail, not upper)
    with mp.workprec(precision_for(a, b)):
        if upper:
            mirrored = inverse(b, a, tail, False)
            return Root(1 / mirrored.odds, mirrored.condition)
        odds = max(odds_below(a, b, tail), 1 / LARGEST_ODDS)
        for _ in range(100):
            p = point(a, b, odds, mp.one)
            log_tail = tails(p).log_lower
            shortfall, slope = mp.log(tail) - log_tail, mp.exp(log_prefactor(p) - log_tail)
            if odds == (LARGEST_ODDS if shortfall > 0 else 1 / LARGEST_ODDS):
                return Root(odds, 1 / abs(shortfall))
            step = shortfall / slope
            bend = step * (p.gap - slope) / 2
            step /= 1 + bend if abs(bend) < 0.3 else 1
            odds = min(max(odds * exp(min(step, -NEGLIGIBLE_LOG)), 1 / LARGEST_ODDS), LARGEST_ODDS)
            if max(abs(step), abs(shortfall)) ** 3 < TOLERANCE * 2 ** 20 or abs(shortfall) < TOLERANCE * 2 ** 10:
                return Root(odds, 1 / slope)
    raise ArithmeticError(f"no convergence at {a}, {b}, {tail}")


def cross_check() -> None:
    def agree(got: Real, want: Real, *where: Real) -> None:
        if not abs(got - want) <= abs(want) * TOLERANCE * 2 ** 24:
            raise ArithmeticError(f"{got} is not {want}, at {where}")

    large = [mp.mpf(shape) for shape in (200.5, 3000.25, 1e20, 1e300)]
    for a, b, z in itertools.product(large, large, (0, 1, 3, 5.9)):
        with mp.workprec(precision_for(a, b)):
            p = point(a, b, a - z * spread(a, b), b + z * spread(a, b))
        if z > 0:
            agree(from_afar(p), fraction(p), a, b, z)
        else:
            agree(from_afar(p) + from_afar(p.mirrored()), mp.exp(-log_prefactor(p)), a, b)
        if a < 1e4 and p.x < 0.9:
            agree(from_afar(p), series(p), a, b, z)

    shapes = [mp.mpf(shape) for shape in (1e-300, 1e-9, 0.3, 1, 7.5, 30, 250.25)]
    for a, b, x in itertools.product(shapes, shapes, map(mp.mpf, (1e-30, 0.01, 0.3, 0.5, 0.8, 1 - 2 ** -53))):
        found = tails(point(a, b, x, 1 - x))
        with mp.workprec(precision_for(a, b)):
            agree(exp(found.log_lower), max(mp.betainc(a, b, 0, x, regularized=True), exp(-mp.inf)), a, b, x)
            agree(exp(found.log_upper), mp.betainc(b, a, 0, 1 - x, regularized=True), a, b, x)
        if min(found) > NEGLIGIBLE_LOG:
            root = inverse(a, b, mp.exp(min(found)), found.log_upper < found.log_lower)
            if root.condition < 2 ** 20:
                agree(root.odds, x / (1 - x), a, b, x)

    huge = mp.mpf(1e300)
    for a, x in itertools.product(shapes + large[:3], map(mp.mpf, (1e-9, 1, 7.9, 8.1, 240, 3100, 1e20 + 1e10))):
        for got, want in zip(tails(point(a, huge, x, huge)), incomplete_gamma.tails(a, x)):
            agree(got, want, a, x)


if __name__ == "__main__":
    mp.prec = PRECISION
    cross_check()
    print("the methods agree")

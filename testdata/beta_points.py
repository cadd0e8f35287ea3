"""Where the beta family is tested: the seams of package vec, and points in every regime.

A point is drawn as shapes a and b and the odds x/y, where y = 1 − x. A Form turns it into the
arguments of one distribution.
"""
import dataclasses
import itertools
import math
from collections.abc import Callable, Iterable, Iterator
from math import inf

from mpmath import mp

from incomplete_beta import inverse, log_beta, precision_for, spread
from sampling import FLOAT64, HUGE, TINY, Real, Sampler
from table import Args

Shapes = tuple[Real, Real]
Range = tuple[float, float]

# Seams: where the kernels of package vec change their method. Each also holds with a and b swapped.
# Here s = a + b, λ = a − s·x and ν = a·b/s.

ANY: Range = (0, inf)

SHAPE_SEAMS: list[tuple[Callable[[Real], Real], Range]] = [  # a as a function of b, and a range of b
    (lambda b: 2 ** -40, ANY),
    (lambda b: 1, ANY),
    (lambda b: 16, ANY),
    (lambda b: 2 ** 14, ANY),
    (lambda b: 2 ** 12, (2 ** 12, inf)),  # min(a, b)
    (lambda b: 11, (0, 1)),
    (lambda b: 16 - b, (0.01, 15)),  # s
    (lambda b: 40 * b / (b - 40), (80, inf)),  # ν
]
POINT_SEAMS: list[tuple[Callable[[Real, Real], Real], Range, Range]] = [  # the odds, and ranges of a and b
    (lambda a, b: (a + max(0.5, 1 - a)) / (b + max(0.5, 1 - b)), (0, 16), (0, 1e5)),  # the side switch
    (lambda a, b: (a + max(0.5, 1 - a)) / (b + max(0.5, 1 - b)), (1, 1e30), (0, 1e30)),
    (lambda a, b: (a - 3 * spread(a, b)) / (b + 3 * spread(a, b)), (40, 1e5), (80, 1e30)),  # λ = 3√ν
    (lambda a, b: (a + 3 * spread(a, b)) / (b - 3 * spread(a, b)), (40, 1e30), (80, 1e30)),  # λ = −3√ν
    (lambda a, b: odds_of_power(a, b, -0.45), (0.001, 1), (0.1, 1e30)),
    (lambda a, b: 1 / mp.mpf(2 ** 20 - 1), (0, 200), (0, 2 ** 28)),  # x = 2⁻²⁰
]


def odds_of_power(a: Real, b: Real, log_power: Real) -> Real:
    """The odds at which x^a/(a·B(a, b)) has the given logarithm. They are negative if there are none."""
    return 1 / mp.expm1(-(log_power + mp.log(a) + log_beta(a, b)) / a)


@dataclasses.dataclass(frozen=True)
class Form:
    """How a distribution's arguments stand for a point."""
    fit: Callable[[Real, Real], Shapes]  # the nearest shapes that it can have
    variable: Callable[[Real, Real, Real], Real]  # of a, b and the odds
    args: Callable[[Real, Real, Real], Args]  # of a, b and the variable
    largest: float  # of the variable

    def at(self, a: Real, b: Real, variable: Real) -> Args:
        return self.args(a, b, min(max(variable, TINY), self.largest))

    def at_odds(self, a: Real, b: Real, odds: Real) -> Args:
        return self.at(a, b, self.variable(a, b, odds))


SIZES: list[Range] = [(0, 1e-20), (1e-20, 0.01), (0.01, 1), (0.25, 1), (1, 16), (1, 16), (16, 200), (16, 200),
                      (200, 2 ** 15), (2 ** 15, 2 ** 36), (2 ** 36, 2 ** 64), (2 ** 64, inf)]
TINY_TO_HUGE: list[Range] = [(1e-300, 1e-20), (1e-20, 1), (1, 200), (200, 1e20), (1e20, 1e300)]


def shape(s: Sampler, lo: float = 0, hi: float = inf) -> Real:
    """A shape between lo and hi: mostly an everyday one, but of every size."""
    first, last = s.random.choice([(first, last) for first, last in SIZES if first < hi and last > lo])
    return mp.mpf(s.bit_patterns(1, max(first, lo), min(last, hi))[0])


def shapes(s: Sampler, form: Form, n: int, lo: float = 0, hi: float = inf) -> list[Shapes]:
    return [form.fit(shape(s, lo, hi), shape(s, lo, hi)) for _ in range(n)]


def every_size(s: Sampler, form: Form) -> list[Shapes]:
    return [form.fit(shape(s, *of_a), shape(s, *of_b)) for of_a, of_b in itertools.product(TINY_TO_HUGE, repeat=2)]


def deviate(a: Real, b: Real, z: Real) -> Real:
    """The odds about z standard deviations above the middle. A shape below 1 counts as 1."""
    a, b = max(a, mp.one), max(b, mp.one)
    with mp.workprec(precision_for(a, b)):
        return a / b * mp.exp(z / spread(a, b))


def seam_shapes(s: Sampler, form: Form, repeats: int) -> Iterator[Shapes]:
    """A whole shape has other neighbours than a real one, so both kinds are tried."""
    for (seam_at, of_b), order, _ in itertools.product(SHAPE_SEAMS, (1, -1), range(repeats)):
        b = form.fit(*(mp.one, shape(s, *of_b))[::order])[::order][1]
        seam = mp.mpf(seam_at(b))
        nearby = [form.fit(*(mp.mpf(a), b)[::order]) for a in s.around([seam], 1) if a > 0]
        if 0 < len(set(nearby)) < len(nearby):
            nearby.append(form.fit(*(seam + 1, b)[::order]))
        yield from dict.fromkeys(nearby)


def seam_points(s: Sampler, form: Form, repeats: int) -> Iterator[Args]:
    for a, b in seam_shapes(s, form, repeats):
        yield form.at_odds(a, b, deviate(a, b, s.uniform(1, -4, 4)[0]))
    for (odds_at, of_a, of_b), order, _ in itertools.product(POINT_SEAMS, (1, -1), range(2 * repeats)):
        a, b = form.fit(*(shape(s, *of_a), shape(s, *of_b))[::order])
        first, second = (a, b)[::order]
        if of_a[0] <= first <= of_a[1] and of_b[0] <= second <= of_b[1] and (odds := odds_at(first, second)) > 0:
            yield from (form.at(a, b, v) for v in s.straddle([odds ** order], lambda odds: form.variable(a, b, odds)))


def regime_points(s: Sampler, form: Form) -> Iterator[Args]:
    def deviates(pairs: list[Shapes], reach: float) -> Iterator[Args]:
        return (form.at_odds(a, b, deviate(a, b, s.uniform(1, -reach, reach)[0])) for a, b in pairs)

    def each(variables: Iterable[Real], hi: float = inf) -> Iterator[Args]:
        return (form.at(*shapes(s, form, 1, hi=hi)[0], variable) for variable in variables)

    halves = [form.fit(*(mp.mpf(s.random.randint(1, 60)) / 2 for _ in "ab")) for _ in range(25)]
    yield from deviates(every_size(s, form) + shapes(s, form, 100) + halves, 3)
    yield from deviates(every_size(s, form) + shapes(s, form, 30), 12)
    yield from deviates(shapes(s, form, 25, 40, 2 ** 100), 4)
    yield from deviates(shapes(s, form, 30, 16, 2 ** 100), 38)
    yield from each(s.uniform(50, 0, 1), hi=2 ** 15)
    yield from each(s.bit_patterns(30, 0, form.largest))
    yield from each(s.bit_patterns(8, 0, 2 ** -1022), hi=2)
    yield from each(4 * [TINY, form.largest], hi=200)
    # A tail is subnormal, or nearly.
    for (a, b), tail in zip(shapes(s, form, 20, 1, 1e30), s.bit_patterns(20, 0, 1e-300)):
        yield form.at_odds(a, b, inverse(a, b, mp.mpf(tail), a < b and s.random.random() < 0.5).odds)


def corner_points(form: Form) -> Iterator[Args]:
    """Where both shapes are huge, only a simple ratio puts a float near the mean."""
    for a, b in itertools.product(map(mp.mpf, (TINY, 1e-300, 1, 1e300, HUGE)), repeat=2):
        yield from (form.at(*form.fit(a, b), variable) for variable in (TINY, 0.5, form.largest))
    for size, ratio in itertools.product((2.0 ** 60, 2.0 ** 110, 2.0 ** 1000), (1, 3)):
        a, b = form.fit(mp.mpf(size), mp.mpf(size * ratio))
        center = FLOAT64.round(form.variable(a, b, a / b))
        yield from (form.at(a, b, variable) for variable in (center, math.nextafter(center, inf)))


def points(s: Sampler, form: Form) -> list[Args]:
    return [*seam_points(s, form, 3), *regime_points(s, form), *corner_points(form)]

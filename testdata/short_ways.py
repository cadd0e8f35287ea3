"""Inputs on both sides of the seams of vec's short ways: the methods that serve only some parameters."""
import itertools
import math
from collections.abc import Iterable
from math import inf

from mpmath import mp

from beta_points import Form, deviate
from sampling import Real, Sampler, probabilities
from table import Args

Point = tuple[Real, Real]

CLOSED_SHAPES = [n / 2 for n in range(1, 18)]  # and the first that has no closed form
LARGEST_TABLED = 2048  # a sum of shapes that are multiples of ½
LARGEST_CENTRED = 2.0 ** 44


def beside(s: Sampler, a: Real, seams: Iterable[Real]) -> list[Point]:
    return [(mp.mpf(a), mp.mpf(y)) for y in s.straddle(seams)]


def central_edge(a: Real, side: int) -> Real:
    """The y at which s = (y − a)/(y + a) reaches ±0.2, or |s|³·(y + a) reaches 1."""
    size = min(0.2, mp.findroot(lambda u: 2 * a * u ** 3 + side * u - 1, mp.cbrt(0.5 / a)))
    return a * (1 + side * size) / (1 - side * size)


def gamma_points(s: Sampler, whole: bool) -> list[Point]:
    """Pairs (a, y)."""
    points: list[Point] = []
    for a in CLOSED_SHAPES:
        points += beside(s, a, [a - 0.25, 3, s.random.choice([790, 2 ** -100])]) + [(a, s.uniform(1, 0, 2 * a + 4)[0])]
    points += beside(s, 0.5, [790, 2 ** -100, 2 ** -900]) + beside(s, 8, [790, 2 ** -100, 2 ** 100])
    for a in s.uniform(6, 3.25, 8):
        points += beside(s, a, [a - 0.25])
    for a in s.around([24], 1) + [23, 25, 50, 63, 1000] + s.bit_patterns(4, 24, 1e9):
        points += beside(s, a, [central_edge(mp.mpf(a), side) for side in (-1, 1)])
    for a in s.around([1024], 1) + [1023, 1025]:
        points += [(a, a + z * 32) for z in s.uniform(2, -3, 3) + s.uniform(2, -20, 40)]
    for a in range(1, 10):
        points += beside(s, a, [0.5, 128])
    for a in s.around([LARGEST_CENTRED], 1):
        points += [(a, a + z * 2 ** 22) for z in s.uniform(2, -30, 30)]
    return [(mp.mpf(a), mp.mpf(y)) for a, y in points if not whole or a == math.floor(a)]


def half_shape_probabilities(s: Sampler) -> list[float]:
    """For χ² with one degree. Its seams are the end of a table, and where the quantile nears underflow."""
    return probabilities(s, 4) + s.around([2 ** -12, 1 - 2 ** -12, 0.5, 2 ** -500], 1)


def beta_shapes(s: Sampler) -> list[Point]:
    """Shapes at the end of their table, at the seams of the centred exponent, and of few trials and more."""
    shapes: list[Point] = []
    for total in range(LARGEST_TABLED - 1, LARGEST_TABLED + 2):
        for a in (1, 11.5, s.random.randint(12, 1024), s.uniform(1, 1, 1024)[0]):
            shapes += [(a, total - a), (total - a, a)]
    for a, b in itertools.product(s.around([0.5], 1), [0.5, 7, s.uniform(1, 1, 40)[0], LARGEST_TABLED - 0.5]):
        shapes += [(a, b), (b, a)]
    shapes += [(a, b) for a in s.around([16], 1) for b in (0.3, s.uniform(1, 1, 16)[0])]
    shapes += [(a, total - a) for total in (LARGEST_CENTRED - 1, LARGEST_CENTRED + 1) for a in (3, 1e5, 2.0 ** 42)]
    shapes += [(a, total - a) for total in (63, 64, 65) for a in s.random.sample(range(1, 63), 6)]
    return [(mp.mpf(a), mp.mpf(b)) for a, b in shapes]


def beta_points(s: Sampler, form: Form) -> list[Args]:
    fitted = [form.fit(a, b) for a, b in beta_shapes(s)]
    return [form.at_odds(a, b, deviate(a, b, s.uniform(1, -reach, reach)[0]))
            for (a, b), reach in zip(fitted, itertools.cycle((2, 2, 12)))]


def even_f_points(s: Sampler) -> list[Args]:
    """Triples (f, d1, d2) for the closed form of an even d1, and for the first d1 that has none."""
    points: list[Args] = []
    for d1, d2 in itertools.product(range(2, 20, 2), s.around([2, 2.0 ** 100], 1) + [7.3, 120, 1e9]):
        seams = [1, s.random.choice([2 ** -200, 2.0 ** 200, d2 / d1 / 2 ** 20])]
        points += [(f, d1, d2) for f in s.straddle(seams) + s.uniform(1, 0, 6) + s.bit_patterns(1, 1e-9, 1e4)]
    return s.random.sample(points, 300)


def closed_shape_probabilities() -> list[Point]:
    tails = itertools.cycle([1e-300, 1e-9, 0.03, 0.4, 0.5, 0.9, 1 - 2 ** -40])
    return [(mp.mpf(a), next(tails)) for a in CLOSED_SHAPES for _ in range(4)]


def t_points(s: Sampler) -> list[Args]:
    """Pairs (t, ν) with t > 0."""
    points: list[Args] = []
    for nu in s.around([20], 1) + [21, 100, 800, 4e5, 1e15]:
        points += [(t, nu) for t in s.straddle([mp.sqrt((mp.e - 1) * nu)]) + s.uniform(3, 0, 6)]
    for nu in s.around([2.0 ** 200], 1) + [1e30, 1e300, inf]:
        points += [(t, nu) for t in s.straddle([2 ** 50]) + s.uniform(2, 0, 38)]
    return points


def t_probabilities(s: Sampler) -> list[Args]:
    """Pairs (p, ν) for the closed forms and their neighbours, and at the edges of the expansion in 1/ν."""
    near_median = [0.5 + gap for gap in s.signed(s.bit_patterns(4, 2 ** -53, 0.1))]
    ends = [5e-324, 2 ** -1022, 0.25, 1 - 2 ** -53]
    expanded: list[Args] = [(p, nu) for nu in s.around([20], 1) + [33.3, 400]
                            for p in s.straddle([mp.ncdf(-mp.sqrt(nu - 0.5))]) + s.uniform(3, 0, 1)]
    closed: list[Args] = [(p, nu) for nu in (1, 2, 4) for p in probabilities(s, 2) + near_median + ends]
    return [*closed, *expanded, *zip(probabilities(s, 2), s.around([1, 2, 4], 1))]

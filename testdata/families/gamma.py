"""The gamma family: log Γ, the incomplete gamma functions, and the gamma, χ² and Poisson distributions."""
import functools
import itertools
import math
from collections.abc import Callable, Iterable, Iterator
from math import inf, nan

from mpmath import mp

import discrete
import short_ways
from incomplete_gamma import condition, exp, inverse, log_prefactor, tails
from sampling import BELOW_ONE, FLOAT64, HUGE, TINY, Real, Sampler, probabilities
from special import (ENDS, LIMITS, NOT_POSITIVE, NOT_PROBABILITIES, SOME_POSITIVE, Parameters, continuous_special,
                     outside_support, point_mass)
from table import Args, Table, exact, no_slack

BOUND = 16  # ULP

# Seams: where the kernels of package vec change their method.

LGAM_SEAMS = [1, 2, 16]  # |x|
SHAPE_SEAMS = [1, 8, 16, 2 ** 28]  # a
POINT_SEAMS: list[tuple[float, float, Callable[[Real], Real]]] = [  # a range of a, and x as a function of a
    (0, 1, lambda a: 1),
    (0.001, 1, lambda a: mp.exp(-0.7 / a)),
    (1, 8, lambda a: a + 0.5),
    (0, 16, lambda a: 3),
    (0, inf, lambda a: 2 ** 32),
    (8, inf, lambda a: a * 0.302),
    (8, inf, lambda a: a),
    (8, inf, lambda a: a * 2.357),
    (8, inf, lambda a: a * 127 / 129),  # |x − a|/(x + a) = 2⁻⁷
    (8, inf, lambda a: a * 129 / 127),
]

# Inputs on which other libraries have failed their users.
REGRESSIONS: dict[str, list[Args]] = {
    "Lgam": [(-7.283535870312702e-158,)],
    "Igam": [(1e20, 1e20)],
    "Igaminv": [(1.0159294646390604, 0.979133588311139), (0.0012092790074495242, 0.4082421355705157)],
    "Gamma.Quantile": [(0.9999452512711287, 3698900.3198200003, 0.05989802133984444), (1e-6, 0.1, 1)],
    "ChiSquared.Quantile": [(0.999, 31115), (1e-6, 0.2)],
    "ChiSquared.Survival": [(200, 1)],
    "ChiSquared.LogSurvival": [(1e5, 1)],
    "Poisson.Quantile": [(0.49, 2719.13)],
    "Poisson.LogProb": [(5e15, 5e15)],
}

# True values.


def lgam(x: Real) -> Real:
    return mp.loggamma(x) if x > 0 else mp.log(mp.pi / abs(mp.sinpi(x))) - mp.loggamma(1 - x)


def gamma_log_tail(upper: bool, x: Real, shape: Real, rate: Real) -> Real:
    return tails(shape, rate * x).log(upper)


def gamma_log_prob(x: Real, shape: Real, rate: Real) -> Real:
    if x == 0 and shape == 1:
        return mp.log(rate)
    return log_prefactor(shape, rate * x) - mp.log(x)


def poisson_log_tail(upper: bool, x: Real, mean: Real) -> Real:
    return tails(mp.fadd(math.floor(x), 1, exact=True), mean).log(not upper)


def poisson_log_prob(k: Real, mean: Real) -> Real:
    return log_prefactor(k, mean) - mp.log(k) if k else -mean


def poisson_tail(upper: bool, mean: Real) -> Callable[[float], Real]:
    return lambda k: exp(poisson_log_tail(upper, k, mp.mpf(mean)))


@functools.cache
def poisson_quantile(upper: bool, p: Real, mean: Real) -> Real:
    return discrete.quantile(poisson_tail(upper, mean), upper, p, start=math.floor(mean))


# Slack.


def lgam_slack(want: Real, x: Real) -> Real:
    return 1 / abs(want) if x < 0 else 1


def log_density_slack(want: Real, *args: Real) -> Real:
    return 1 / abs(want) if want else 1


def quantile_slack(want: Real, a: Real, p: Real, upper: bool) -> Real:
    return condition(a, p, upper) if want > mp.mpf(TINY) / 2 else 1


# Inputs.


def lgam_inputs(s: Sampler) -> list[Real]:
    overflow = mp.findroot(lambda u: mp.log(mp.loggamma(mp.exp(u)) / HUGE), 703)
    near_zeros = [zero + gap for zero in (1, 2) for gap in s.signed(s.bit_patterns(150, 2 ** -52, 0.5))]
    positive = (s.uniform(500, 0, 3) + s.uniform(300, 3, 40) + s.bit_patterns(200, 2 ** -60, 2 ** 60) + near_zeros
                + s.bit_patterns(150, 0, inf) + s.bit_patterns(20, 0, 2 ** -1022) + s.bit_patterns(20, 1e305, inf)
                + s.around(LGAM_SEAMS + [0.5, 1.5, 2.5, 2 ** -1022, mp.exp(overflow)]) + [TINY, *range(3, 30)])
    negative_zeros = [mp.findroot(lgam, (pole + side * mp.mpf(2) ** -50, pole + side / 2), solver="bisect", tol=1e-40,
                                  maxsteps=200, verify=False)
                      for pole, side in itertools.product(range(-3, -12, -1), (-1, 1))]
    negative = (s.uniform(300, -20, 0) + s.uniform(60, -200, -20) + s.bit_patterns(60, -1, 0) + [-TINY]
                + s.bit_patterns(100, -2.0 ** 52, -1) + s.around(negative_zeros, 1)
                + s.around([-seam for seam in LGAM_SEAMS + [3, 170, 2 ** 51]], 2))
    return positive + [x for x in negative if x != math.floor(x)]


def shapes(s: Sampler, n: int, whole: bool, lo: float = 0, hi: float = inf) -> list[Real]:
    """n values of a between lo and hi: mostly everyday ones, but of every size."""
    ranges = [(0, 1e-20), (1e-20, 0.01), (0.01, 1), (0.25, 1), (1, 8), (1, 8), (8, 16), (16, 200), (200, 1e5),
              (1e5, 2 ** 32), (2 ** 32, 2 ** 56), (2 ** 52, 1e36), (1e36, inf)]
    clipped = [(max(first, lo), min(last, hi)) for first, last in ranges if first < hi and last > max(lo, whole)]
    drawn = [s.bit_patterns(1, *bounds)[0] for bounds in itertools.islice(itertools.cycle(clipped), n)]
    return [mp.floor(a) if whole else mp.mpf(a) for a in drawn]


def seam_points(s: Sampler, whole: bool) -> Iterator[tuple[Real, Real]]:
    for seam in SHAPE_SEAMS:
        nearby: Iterable[Real] = range(max(1, seam - 1), seam + 3) if whole else s.around([seam], 1)
        for a in nearby:
            for x in s.uniform(2, 0, 3 * a) + [a + z * mp.sqrt(a) for z in s.uniform(4, -1, 2) + s.uniform(1, 2, 30)]:
                yield mp.mpf(a), x
    for lo, hi, seam_at in POINT_SEAMS:
        if hi > whole:
            for a in shapes(s, 9, whole, lo, hi):
                yield from ((a, x) for x in s.around([seam_at(a)], 0) + s.straddle([seam_at(a)]))


def regime_points(s: Sampler, whole: bool) -> Iterator[tuple[Real, Real]]:
    def each(n: int, values: Iterable[Real], hi: float = inf) -> Iterator[tuple[Real, Real]]:
        return zip(shapes(s, n, whole, hi=hi), values)

    yield from ((a, abs(a + z * mp.sqrt(a))) for a, z in each(160, s.uniform(160, -4, 4)))
    yield from ((a, abs(a + z * mp.sqrt(a))) for a, z in each(100, s.uniform(100, -38, 38)))
    yield from ((a, a * ratio) for a, ratio in each(130, s.bit_patterns(130, 1 / 8, 8)))
    yield from each(100, s.uniform(100, 0, 4), hi=16)
    yield from each(50, s.bit_patterns(50, 2 ** -30, 2 ** 10), hi=200)
    yield from each(50, s.bit_patterns(50, 0, inf))
    yield from each(15, s.bit_patterns(15, 0, 2 ** -1022), hi=8)
    yield from ((mp.mpf(n) / (1 if whole else 2), x) for n, x in enumerate(s.bit_patterns(34, 0.5, 32), 1))
    # A tail is subnormal, or nearly.
    for a, tail in each(50, s.bit_patterns(50, 0, 1e-300), hi=1e30):
        yield a, inverse(a, mp.mpf(tail), upper=a < 1 or s.random.random() < 0.5)


def points(s: Sampler, whole: bool = False) -> list[tuple[Real, Real]]:
    """Pairs (a, x), in which a is a whole number if asked."""
    large = [1e300, 0.3 * HUGE, 0.5 * HUGE, 0.9 * HUGE, HUGE]  # a + x may overflow
    corners = itertools.product(([1.0] if whole else [TINY, 1e-300, 1]) + large, [TINY, 1] + large)
    pairs = [*seam_points(s, whole), *regime_points(s, whole), *corners, *short_ways.gamma_points(s, whole)]
    return [(mp.mpf(a), mp.mpf(x)) for a, x in pairs if TINY <= x <= HUGE]


def inverse_points(s: Sampler, upper: bool) -> list[tuple[Real, Real]]:
    """Pairs (a, p). Some lead to the seams, and some to an x that a random p misses: any for a tiny a, or a tiny x."""
    targets = [*seam_points(s, False), *zip(shapes(s, 80, False, hi=0.01), s.bit_patterns(80, 1e-6, 30)),
               *zip(shapes(s, 40, False, hi=1), s.bit_patterns(40, 0, 1e-290))]
    pairs = [(a, FLOAT64.round(exp(tails(a, mp.mpf(x)).log(upper)))) for a, x in targets if x > 0]
    pairs += zip(shapes(s, 520, False), probabilities(s, 65))
    pairs += itertools.product([TINY, 1e-300, 0.5, 1, 100, 1e300], [TINY, 0.5, BELOW_ONE])
    pairs += [(mp.mpf(0.5), p) for p in short_ways.half_shape_probabilities(s)]
    pairs += short_ways.closed_shape_probabilities()
    return [(a, p) for a, p in pairs if 0 < p < 1]


def rate(s: Sampler) -> float:
    """A power of two leaves rate·x on its side of a seam. The others make it round."""
    usual, extreme = s.bit_patterns(1, 2 ** -7, 2 ** 7) + s.bit_patterns(1, 0, inf)
    return s.random.choice((2.0 ** s.random.randint(-4, 4), usual, usual, extreme))


def gamma_inputs(s: Sampler) -> list[Args]:
    inputs: list[Args] = [(x / r, a, r) for a, x in points(s) for r in [rate(s)] if x / r >= TINY]
    underflows = [(0, 1e-155, 8), (1e-165, 1e-150, 8), (0, 1e-160, inf)]  # of x and the rate, and the largest shape
    overflows = [(1e153, 1e156, inf), (1e155, inf, inf)]
    for lo, hi, largest_shape in underflows + overflows:
        inputs += zip(s.bit_patterns(20, lo, hi), shapes(s, 20, False, hi=largest_shape), s.bit_patterns(20, lo, hi))
    return inputs + list(itertools.product([TINY, 0.5, 1, HUGE], [1e-300, 0.5, 1, 1e300, HUGE], [TINY, HUGE]))


def gamma_density_inputs(s: Sampler) -> list[Args]:
    """Adds points where the rate brings the density near 1, even from far below the smallest float."""
    inputs = gamma_inputs(s) + [(0, 1, r) for r in (TINY, 0.3, 2, HUGE)]
    for a, tail, gap in zip(shapes(s, 80, False, 0.01, 1e20), probabilities(s, 10), s.bit_patterns(80, 2 ** -40, 1)):
        y = inverse(a, mp.mpf(tail), upper=s.random.random() < 0.5)
        x = exp(log_prefactor(a, y)) * (1 + gap)
        if x >= TINY and y / x >= TINY:
            inputs.append((x, a, y / x))
    return inputs


def chi_squared_inputs(s: Sampler) -> list[Args]:
    """Halving rounds the smallest arguments."""
    return [*((2 * x, 2 * a) for a, x in points(s)), *itertools.product([TINY, 3 * TINY, 1], [TINY, 3 * TINY, 1, 2])]


def poisson_inputs(s: Sampler) -> list[Args]:
    """Beyond 2⁵³, k + 1 is no float, yet differs from k by far more than the bound allows."""
    beyond = s.around([2 ** 53], 2) + s.bit_patterns(40, 2 ** 53, 2 ** 90)
    return ([(a - 1, mean) for a, mean in points(s, whole=True)]
            + [(0, mean) for mean in s.bit_patterns(20, 1e-20, 800)]
            + [(k, k + z * mp.sqrt(k)) for k, z in zip(beyond, s.uniform(len(beyond), -10, 10))])


def poisson_tail_inputs(s: Sampler) -> list[Args]:
    return poisson_inputs(s) + list(zip(s.uniform(40, 0, 20), s.uniform(40, 0, 20))) + [(BELOW_ONE, 1), (TINY, 1)]


def poisson_quantile_inputs(s: Sampler, upper: bool) -> list[Args]:
    means = shapes(s, 560, False, lo=1e-6) + s.bit_patterns(40, 0, 1e-6)
    inputs: list[Args] = list(zip(probabilities(s, 75), means))
    for a, mean in seam_points(s, whole=True):
        if mean > 0:
            mean = FLOAT64.round(mean)
            inputs += [(p, mean) for p in discrete.beside_step(poisson_tail(upper, mean)(a - 1), BOUND)]
    return [(p, mean) for p, mean in inputs if discrete.is_clear(
        poisson_tail(upper, mean), poisson_quantile(upper, mp.mpf(p), mp.mpf(mean)), p, BOUND)]


# Special values.

SHAPE = Parameters([(a,) for a in SOME_POSITIVE], [(a,) for a in NOT_POSITIVE])
SHAPE_AND_RATE = Parameters(list(itertools.product(SOME_POSITIVE, [TINY, 1, HUGE])),
                            [(a, 2) for a in NOT_POSITIVE] + [(2.5, r) for r in NOT_POSITIVE])
MEAN = Parameters(SHAPE.good, [(mean,) for mean in (nan, inf, -inf, -TINY, -1)])


def poisson_special(method: str) -> list[Args]:
    """With a mean of 0, the variable is always 0."""
    cases = outside_support(method)
    if method in ENDS:
        certain: list[Args] = [*((p, 0) for p in (0, TINY, 0.5, 0.9, 1)), *NOT_PROBABILITIES]
    elif "Prob" in method:
        cases += [(x, LIMITS[method][0]) for x in (TINY, 0.5, 1.5, 2 ** 51 + 0.5)]
        certain = cases + [(0, 1 if method == "Prob" else 0), (1, LIMITS[method][0]), (HUGE, LIMITS[method][0])]
    else:
        certain = cases + [(x, LIMITS[method][1]) for x in (0.0, -0.0, 0.5, 3, HUGE)]
    return MEAN.special(cases) + Parameters([(0.0,), (-0.0,)], []).special(certain)


def shape_first(method: str, cases: list[Args]) -> list[Args]:
    """The special values of the function behind a method of Gamma, which also takes the limits of its shape."""
    rows = Parameters(SHAPE.good, [(nan,), (-inf,), (-1,), (-TINY,)]).special(cases)
    for a in (0.0, -0.0, inf):
        rows += Parameters([(a,)], []).special(point_mass(method, abs(a), inf))
    return [(a, x, want) for x, a, want in rows]


# The tables.


def table(name: str, true_value: Callable[..., Real], inputs: Callable[[Sampler], list[Real]], special: list[Args],
          slack: Callable[..., Real] = no_slack) -> Table:
    return Table(name, true_value, lambda s: REGRESSIONS.get(name, []) + inputs(s), special, slack)


def tables_of_tail(upper: bool) -> list[Table]:
    """Every function that has a twin for the other tail."""
    ratio, ratio_inverse = ("Igamc", "Igami") if upper else ("Igam", "Igaminv")
    tail, quantile = ("Survival", "InvSurvival") if upper else ("CDF", "Quantile")
    ratio_cases: list[Args] = [(0.0, upper), (-0.0, upper), (inf, not upper), (-TINY, nan), (-1, nan), (-inf, nan)]
    return [
        table(ratio, lambda a, x: exp(tails(a, x).log(upper)), points, shape_first(tail, ratio_cases)),
        table(ratio_inverse, lambda a, p: inverse(a, p, upper), lambda s: inverse_points(s, upper),
              shape_first(quantile, outside_support(quantile)),
              lambda want, a, p: quantile_slack(want, a, p, upper)),

        *plain_and_log("Gamma", tail, functools.partial(gamma_log_tail, upper), gamma_inputs),
        *plain_and_log("ChiSquared", tail, lambda x, k: gamma_log_tail(upper, x, k / 2, 0.5), chi_squared_inputs),
        *plain_and_log("Poisson", tail, functools.partial(poisson_log_tail, upper), poisson_tail_inputs),

        table(f"Gamma.{quantile}", lambda p, a, r: inverse(a, p, upper) / r,
              lambda s: [(p, a, rate(s)) for a, p in inverse_points(s, upper)], SPECIAL["Gamma"](quantile),
              lambda want, p, a, r: quantile_slack(want, a, p, upper)),
        table(f"ChiSquared.{quantile}", lambda p, k: 2 * inverse(k / 2, p, upper),
              lambda s: [(p, 2 * a) for a, p in inverse_points(s, upper)], SPECIAL["ChiSquared"](quantile),
              lambda want, p, k: quantile_slack(want, k / 2, p, upper)),
        table(f"Poisson.{quantile}", functools.partial(poisson_quantile, upper),
              lambda s: poisson_quantile_inputs(s, upper), SPECIAL["Poisson"](quantile), exact),
    ]


def plain_and_log(distribution: str, method: str, log_value: Callable[..., Real],
                  inputs: Callable[[Sampler], list[Real]], log_slack: Callable[..., Real] = no_slack) -> list[Table]:
    special = SPECIAL[distribution]
    return [table(f"{distribution}.{method}", lambda *args: exp(log_value(*args)), inputs, special(method)),
            table(f"{distribution}.Log{method}", log_value, inputs, special(f"Log{method}"), log_slack)]


SPECIAL: dict[str, Callable[[str], list[Args]]] = {
    "Gamma": lambda method: continuous_special(method, SHAPE_AND_RATE, exponential=1),
    "ChiSquared": lambda method: continuous_special(method, SHAPE, exponential=2),
    "Poisson": poisson_special,
}

TABLES = [
    table("Lgam", lgam, lgam_inputs,
          [(nan, nan), (1, 0), (2, 0), *((x, inf) for x in (inf, HUGE, 0.0, -0.0, -1, -2, -3, -2.0 ** 52, -HUGE))],
          lgam_slack),
    *tables_of_tail(upper=False),
    *tables_of_tail(upper=True),
    *plain_and_log("Gamma", "Prob", gamma_log_prob, gamma_density_inputs, log_density_slack),
    *plain_and_log("ChiSquared", "Prob", lambda x, k: gamma_log_prob(x, k / 2, 0.5),
                   lambda s: chi_squared_inputs(s) + [(0, 2)], log_density_slack),
    *plain_and_log("Poisson", "Prob", poisson_log_prob, poisson_inputs),
]

"""The beta family: log B, the incomplete beta functions, and the beta, F, t and two binomial distributions.

The seams of package vec are listed in beta_points.py.
"""
import functools
import itertools
import math
from collections.abc import Callable
from math import inf, nan

from mpmath import mp

import discrete
import incomplete_gamma
import short_ways
from beta_points import Form, Shapes, every_size, points, seam_points, seam_shapes, shape, shapes
from incomplete_beta import Point, Root, inverse, log_beta, log_prefactor, point, tails
from incomplete_gamma import exp, log_complement
from sampling import BELOW_ONE, FLOAT64, HUGE, TINY, Real, Sampler, probabilities
from special import (ENDS, LIMITS, NOT_DEGREES, NOT_POSITIVE, NOT_PROBABILITIES, SOME_POSITIVE, Parameters,
                     continuous_special, outside_support, point_mass)
from table import Args, Table, exact, no_slack

BOUND = 32  # ULP
WORST_CONDITION = 2 ** 40  # beyond this, a tail within the bound says nothing of its inverse
HALF = mp.mpf(0.5)

Inputs = Callable[[Sampler], list[Args]]

# Inputs on which other libraries have failed their users.
REGRESSIONS: dict[str, list[Args]] = {
    "Incbi": [(200, 2, 1e-165), (200, 2, 1e-60)],
    "Beta.CDF": [(0.010000000000005001, 3.1622776601699636e16, 3.130654883566682e18)],
    "Beta.Quantile": [(0.9999999999997369, 75, 66334470), (0.995, 1e11, 1e13)],
    "Beta.Prob": [(0, 1, 1)],
    "F.Quantile": [(0.16038, 0.10006, 1.51904), (0.99, 1, 1), (0.999, 2, 1)],
    "F.LogProb": [(1, 1e10, 1e10), (1, 1e16, 1e16)],
    "StudentsT.CDF": [(-1.0003442683968736e-8, 1), (-1e7, 0.1), (-1e8, 0.1)],
    "StudentsT.Quantile": [(0.9999, 1)],
    "Binomial.Quantile": [(0.0005, 5000, 0.998575), (0.01, 5016279, 2e-7), (0.01, 5016279, 4e-7)],
    "Binomial.InvSurvival": [(1e-20, 10000, 4e-5)],
    "Binomial.Prob": [(0, 2.5e22, 1e-21)],
    "NegativeBinomial.Quantile": [(0.7255859374999989, 5, 0.5), (0.04999999999999999, 10, 1)],
    "NegativeBinomial.LogCDF": [(200, 40, 0.5), (5, 200, 0.01)],
}

# True values.


def plus(a: Real, b: Real) -> Real:
    return mp.fadd(a, b, exact=True)


def beta_point(x: Real, a: Real, b: Real) -> Point:
    return point(a, b, x, plus(1, -x))


def f_point(x: Real, d1: Real, d2: Real) -> Point:
    return point(d1 / 2, d2 / 2, d1 * x, d2)


def t_point(t: Real, nu: Real) -> Point:
    """Its lower tail is the probability beyond ±t."""
    return point(nu / 2, HALF, nu, t * t)


def beta_log_tail(upper: bool, x: Real, a: Real, b: Real) -> Real:
    return tails(beta_point(x, a, b)).log(upper)


def f_limit_point(x: Real, d1: Real, d2: Real) -> tuple[Real, Real]:
    """The gamma variate's shape and value, where one of the degrees is infinite."""
    return (d1 / 2, d1 / 2 * x) if d2 == inf else (d2 / 2, d2 / 2 / x)


def f_log_tail(upper: bool, x: Real, d1: Real, d2: Real) -> Real:
    if inf in (d1, d2):
        return incomplete_gamma.tails(*f_limit_point(x, d1, d2)).log(upper != (d1 == inf))
    return tails(f_point(x, d1, d2)).log(upper)


def t_log_tail(upper: bool, t: Real, nu: Real) -> Real:
    if t == 0:
        return -mp.ln2
    both = incomplete_gamma.tails(HALF, t * t / 2).log_upper if nu == inf else tails(t_point(t, nu)).log_lower
    return both - mp.ln2 if upper == (t > 0) else log_complement(both - mp.ln2)


def binomial_log_tail(upper: bool, x: Real, n: Real, p: Real) -> Real:
    k = mp.floor(x)
    if k >= n:
        return -mp.inf if upper else mp.zero
    return beta_log_tail(not upper, p, plus(k, 1), plus(n, -k))


def negative_binomial_log_tail(upper: bool, x: Real, n: Real, p: Real) -> Real:
    if p == 1:
        return -mp.inf if upper else mp.zero
    return beta_log_tail(upper, p, n, plus(mp.floor(x), 1))


def beta_log_prob(x: Real, a: Real, b: Real) -> Real:
    if a == 1:
        return mp.log(b) + ((b - 1) * mp.log1p(-x) if b != 1 else 0)
    if b == 1:
        return mp.log(a) + (a - 1) * mp.log(x)
    return log_prefactor(beta_point(x, a, b)) - mp.log(x) - mp.log1p(-x)


def f_log_prob(x: Real, d1: Real, d2: Real) -> Real:
    if inf in (d1, d2):
        return incomplete_gamma.log_prefactor(*f_limit_point(x, d1, d2)) - mp.log(x)
    return -(d2 / 2 + 1) * mp.log1p(2 * x / d2) if d1 == 2 else log_prefactor(f_point(x, d1, d2)) - mp.log(x)


def t_log_prob(t: Real, nu: Real) -> Real:
    if nu == inf:
        return -(t * t + mp.log(2 * mp.pi)) / 2
    return -(nu + 1) / 2 * mp.log1p(t * t / nu) - mp.log(nu) / 2 - log_beta(nu / 2, HALF)


def binomial_log_prob(k: Real, n: Real, p: Real) -> Real:
    if k in (0, n):
        return n * (mp.log(p) if k else mp.log1p(-p))
    return log_prefactor(beta_point(p, k, plus(n, -k))) + mp.log(n / (k * (n - k)))


def negative_binomial_log_prob(k: Real, n: Real, p: Real) -> Real:
    return log_prefactor(beta_point(p, n, k)) - mp.log(k) if k else n * mp.log(p)


class Quantile:
    """A continuous quantile, as a function of the odds at which the incomplete beta function has some value."""

    def __init__(self, root: Root, value: Real, sensitivity: Real = 1) -> None:
        self.value = value
        self.is_determined = root.condition < WORST_CONDITION
        self.slack = root.condition * sensitivity if abs(value) > mp.mpf(TINY) / 2 else 1


def beta_quantile(upper: bool, p: Real, a: Real, b: Real) -> Quantile:
    root = inverse(a, b, p, upper)
    return Quantile(root, root.odds / (1 + root.odds), 1 / (1 + root.odds))


def f_quantile(upper: bool, p: Real, d1: Real, d2: Real) -> Quantile:
    if inf in (d1, d2):
        a, side = min(d1, d2) / 2, upper != (d1 == inf)
        root = Root(incomplete_gamma.inverse(a, p, side), incomplete_gamma.condition(a, p, side))
        return Quantile(root, root.odds / a if d2 == inf else a / root.odds)
    root = inverse(d1 / 2, d2 / 2, p, upper)
    return Quantile(root, root.odds * d2 / d1)


def t_quantile(upper: bool, p: Real, nu: Real) -> Quantile:
    sign, both = 1 if upper == (p < 0.5) else -1, 2 * min(p, 1 - p)
    sensitivity = both / min(both, 1 - both) / 2
    if nu == inf:
        root = Root(incomplete_gamma.inverse(HALF, both, True), incomplete_gamma.condition(HALF, both, True))
        return Quantile(root, sign * mp.sqrt(2 * root.odds), sensitivity)
    root = inverse(nu / 2, HALF, both, False)
    return Quantile(root, sign * mp.sqrt(nu / root.odds), sensitivity)


class Counts:
    """A discrete distribution with parameters n and p, as its quantiles see it."""

    def __init__(self, log_tail: Callable[..., Real], moments: Callable[[Real, Real], tuple[Real, Real, Real]]) -> None:
        self.log_tail = functools.lru_cache(maxsize=64)(log_tail)
        self.moments = moments  # the mean, the variance, and the third central moment over the variance
        self.quantile = functools.cache(self.search)

    def tail(self, upper: bool, n: Real, p: Real) -> discrete.Tail:
        return lambda k: exp(self.log_tail(upper, mp.mpf(k), mp.mpf(n), mp.mpf(p)))

    def search(self, upper: bool, target: Real, n: Real, p: Real) -> Real:
        """Starts from Cornish and Fisher's expansion."""
        mean, variance, skew = self.moments(n, p)
        z = 0 if target == 0.5 else t_quantile(upper, target, mp.inf).value
        start = mean + z * mp.sqrt(variance) + (skew * (z * z - 1) / 6 if variance > skew ** 2 else 0)
        return discrete.quantile(self.tail(upper, n, p), upper, target, start=float(max(0, mp.floor(start))))

    def is_clear(self, upper: bool, target: float, n: float, p: float) -> bool:
        k = self.quantile(upper, mp.mpf(target), mp.mpf(n), mp.mpf(p))
        return discrete.is_clear(self.tail(upper, n, p), k, target, BOUND)


BINOMIAL_COUNTS = Counts(binomial_log_tail, lambda n, p: (n * p, n * p * (1 - p), 1 - 2 * p))
NEGATIVE_BINOMIAL_COUNTS = Counts(negative_binomial_log_tail,
                                  lambda n, p: (n * (1 - p) / p, n * (1 - p) / p ** 2, (2 - p) / p))


def crossing_slack(want: Real, *args: Real) -> Real:
    """Measures a logarithm near zero in ULP of 1."""
    return 1 / max(abs(want), 2 ** -1022)


# Inputs.


def rounded(*values: Real) -> Args:
    return tuple(map(FLOAT64.round, values))


def count_below(a: Real) -> float:
    """The count k for which k + 1 is the shape nearest below a."""
    return FLOAT64.round(max(0, mp.floor(a) - 1))


def fit_degrees(a: Real) -> Real:
    """Half of a float."""
    return mp.mpf(TINY) / 2 if a == TINY else min(a, mp.mpf(HUGE) / 2)


def fit_binomial(a: Real, b: Real) -> Shapes:
    k = min(count_below(a), HUGE / 2)
    n = max(FLOAT64.round(min(k + max(1, mp.floor(b)), HUGE)), math.nextafter(k, inf))
    return plus(k, 1), plus(n, -k)


def share(a: Real, b: Real, odds: Real) -> Real:
    return odds / (1 + odds)


BETA = Form(lambda a, b: (a, b), share, lambda a, b, x: rounded(x, a, b), BELOW_ONE)
F = Form(lambda a, b: (fit_degrees(a), fit_degrees(b)), lambda a, b, odds: odds * b / a,
         lambda a, b, x: rounded(x, 2 * a, 2 * b), HUGE)
T = Form(lambda a, b: (fit_degrees(a), HALF), lambda a, b, odds: mp.sqrt(2 * a / odds),
         lambda a, b, t: rounded(t, 2 * a), HUGE)
BINOMIAL = Form(fit_binomial, share, lambda a, b, p: rounded(plus(a, -1), plus(plus(a, b), -1), p), BELOW_ONE)
NEGATIVE_BINOMIAL = Form(lambda a, b: (a, plus(count_below(b), 1)), share,
                         lambda a, b, p: rounded(plus(b, -1), a, p), BELOW_ONE)


def lbeta_inputs(s: Sampler) -> list[Args]:
    def partner(a: Real) -> Real:
        """The b at which B(a, b) = 1."""
        return mp.exp(mp.findroot(lambda u: log_beta(a, mp.exp(u)), (-6, 60), solver="anderson", verify=False))

    near_zero = [(a, partner(mp.mpf(a)) * (1 + gap))
                 for a, gap in zip(s.bit_patterns(60, 0.1, 10), s.signed(s.bit_patterns(60, 2 ** -52, 0.5)))]
    pairs = [*seam_shapes(s, BETA, 4), *shapes(s, BETA, 500), *every_size(s, BETA), *every_size(s, BETA), *near_zero,
             *zip(s.uniform(200, 0, 20), s.uniform(200, 0, 20)),
             *itertools.product([TINY, 1e-300, 0.5, 1, 2, 1e300, HUGE / 2, HUGE], repeat=2)]
    return [rounded(*pair) for pair in pairs]


def beta_inputs(s: Sampler) -> list[Args]:
    return points(s, BETA) + short_ways.beta_points(s, BETA)


def beta_density_inputs(s: Sampler) -> list[Args]:
    ends: list[Args] = [args for c in SOME_POSITIVE for args in ((0, 1, c), (1, c, 1))]
    return beta_inputs(s) + ends


def f_inputs(s: Sampler) -> list[Args]:
    """Adds points where d1·x underflows or overflows, and where d1·x + d2 does."""
    inputs = points(s, F)
    for lo, hi in [(0, 1e-155), (1e-165, 1e-150), (1e153, 1e156), (1e155, inf)]:
        inputs += zip(s.bit_patterns(8, lo, hi), s.bit_patterns(8, lo, hi), (shape(s) for _ in range(8)))
    for lo, hi in [(0, 2 ** -1020), (2.0 ** 1020, inf)]:
        inputs += zip(s.uniform(6, 0, 4), s.bit_patterns(6, lo, hi), s.bit_patterns(6, lo, hi))
    return all_finite(inputs) + f_limit_inputs(s) + short_ways.beta_points(s, F) + short_ways.even_f_points(s)


def all_finite(inputs: list[Args]) -> list[Args]:
    """Leaves out what has overflowed, in a table where +∞ has a meaning."""
    return [args for args in inputs if all(map(math.isfinite, rounded(*args)))]


def limit_degrees(s: Sampler, n: int) -> list[float]:
    usual = s.uniform(n, 0.1, 50) + s.bit_patterns(n, 1e-6, 1e9)
    return usual + s.bit_patterns(n // 2, 1e9, 1e36) + s.bit_patterns(n // 2, 0, inf)


def f_limit_inputs(s: Sampler) -> list[Args]:
    """One of the degrees is infinite: in the bulk, in the tails, and as far out as a logarithm goes."""
    inputs: list[Args] = [(3.691, 2, inf), (2, 4, inf)]
    for d in limit_degrees(s, 16) + [TINY, 1e280, 1e300, HUGE]:
        spread = min(3, math.sqrt(2 / d))
        near = [math.exp(z * spread) for z in s.uniform(1, -3, 3) + s.uniform(1, -35, 35)]
        for x in near + s.bit_patterns(2, 0, inf) + [s.random.choice([TINY, 1, BELOW_ONE, HUGE])]:
            inputs += [(x, d, inf), (x, inf, d)]
    return inputs


def f_quantile_inputs(s: Sampler, tail: Callable[..., Real]) -> list[Args]:
    inputs = all_finite(quantile_inputs(s, F, tail)) + [(0.35, inf, 4)]
    for p, d in zip(probabilities(s, 8), limit_degrees(s, 16)):
        inputs += [(p, d, inf), (p, inf, d)]
    return inputs


def t_inputs(s: Sampler) -> list[Args]:
    inputs = points(s, T) + [(t, shape(s)) for t in 5 * [0.0] + s.bit_patterns(30, 1e-20, 1e-3)]
    inputs += [(t, shape(s, hi=4)) for t in 10 * [1e200] + s.bit_patterns(20, 1e150, 1e160)]
    for nu in (1e12, inf):
        inputs += [(t, nu) for t in s.uniform(20, 0, 5) + s.uniform(20, 5, 39) + [0, TINY, 1e-9, 1e6, 1e154, 1e200]]
    return [(s.signed([t])[0], nu) for t, nu in inputs + short_ways.t_points(s)]


def rare_events(s: Sampler) -> list[Args]:
    """Binomials of many trials with few successes. Beyond 2⁵³, n − k and k + 1 are no floats."""
    trials = 20 * [1e10] + s.around([2 ** 53], 2) + s.bit_patterns(15, 2 ** 53, 2 ** 80)
    inputs: list[Args] = []
    for n, mean, z in zip(trials, s.bit_patterns(40, 0.01, 1e4), s.uniform(40, -4, 8)):
        inputs.append(rounded(mp.floor(abs(mean + z * mp.sqrt(mean))), n, mean / n))
    return inputs


def binomial_inputs(s: Sampler) -> list[Args]:
    return points(s, BINOMIAL) + rare_events(s) + short_ways.beta_points(s, BINOMIAL)


def binomial_prob_inputs(s: Sampler) -> list[Args]:
    chances = [1 - q for q in s.bit_patterns(20, 2 ** -53, 1)]
    all_succeed: list[Args] = [(n, n, p) for n, p in zip(range(1, 400, 20), chances)]
    return binomial_inputs(s) + all_succeed


def negative_binomial_inputs(s: Sampler) -> list[Args]:
    return points(s, NEGATIVE_BINOMIAL) + short_ways.beta_points(s, NEGATIVE_BINOMIAL)


def with_fractions(inputs: Inputs) -> Inputs:
    return lambda s: inputs(s) + [(k, 20, p) for k, p in zip(s.uniform(15, 0, 20) + [TINY, BELOW_ONE],
                                                             s.uniform(17, 0, 1))]


def quantile_inputs(s: Sampler, form: Form, tail: Callable[..., Real]) -> list[Args]:
    """Some lead to the seams, and some to a point that a random probability misses, as any does for a tiny shape."""
    targets = [*seam_points(s, form, 2), *(form.at(a, b, x) for (a, b), x in zip(
        shapes(s, form, 60, hi=1), s.uniform(40, 0, 1) + s.bit_patterns(20, 0, form.largest)))]
    inputs = [rounded(tail(*map(mp.mpf, args)), *args[1:]) for args in targets]
    pairs = every_size(s, form) + shapes(s, form, 175) + shapes(s, form, 200, 0.01, 2 ** 64)
    inputs += [(p, *form.args(a, b, 1)[1:]) for p, (a, b) in zip(probabilities(s, 50), pairs)]
    for a, b in itertools.product(map(mp.mpf, (1e-300, 1, 100, 1e300)), repeat=2):
        inputs += [(p, *form.args(*form.fit(a, b), 1)[1:]) for p in (TINY, 0.5, BELOW_ONE)]
    return [args for args in inputs if 0 < args[0] < 1]


def t_quantile_inputs(s: Sampler, upper: bool) -> list[Args]:
    inputs = quantile_inputs(s, T, lambda t, nu: exp(t_log_tail(upper, s.signed([t])[0], nu)))
    inputs += [(0.5 + gap, float(shape(s, 0.01))) for gap in s.signed(s.bit_patterns(50, 2 ** -53, 0.1))]
    inputs += [(p, nu) for nu in (1, 2, 4, 1e12, inf) for p in probabilities(s, 3)] + short_ways.t_probabilities(s)
    return [(p, nu) for p, nu in inputs if p != 0.5]


def count_quantile_inputs(s: Sampler, upper: bool, counts: Counts, form: Form, parameters: list[Args]) -> list[Args]:
    """Random probabilities, and those beside a step at a seam. Only a clear one has an exact answer."""
    inputs: list[Args] = [(target, *fields) for target, fields in zip(probabilities(s, 60), parameters)]
    for k, n, p in seam_points(s, form, 2):
        if 1e-9 < p and k < 1e12 and 1e-9 < n < 1e30:
            inputs += [(target, n, p) for target in discrete.beside_step(counts.tail(upper, n, p)(k), BOUND)]
    return [args for args in inputs if counts.is_clear(upper, *args)]


def binomial_quantile_inputs(s: Sampler, upper: bool) -> list[Args]:
    chances = s.uniform(280, 0, 1) + s.bit_patterns(80, 1e-12, 1) + [1 - q for q in s.bit_patterns(60, 2 ** -53, 0.5)]
    parameters = [rounded(mp.floor(shape(s, 1, 1e300)), p) for p in chances + s.bit_patterns(20, 0, 1e-12)]
    parameters += [args[1:] for args in rare_events(s)]
    return count_quantile_inputs(s, upper, BINOMIAL_COUNTS, BINOMIAL, parameters)


def negative_binomial_quantile_inputs(s: Sampler, upper: bool) -> list[Args]:
    chances = s.uniform(340, 0, 1) + s.bit_patterns(60, 1e-10, 1) + [1 - q for q in s.bit_patterns(80, 2 ** -53, 0.5)]
    parameters = [rounded(shape(s, hi=1e280), p) for p in chances]
    return count_quantile_inputs(s, upper, NEGATIVE_BINOMIAL_COUNTS, NEGATIVE_BINOMIAL, parameters)


# Special values.

NOT_CHANCES = [nan, inf, -inf, -TINY, -1, 1 + 2 ** -52]
TWO_SHAPES = Parameters([(a, b) for a in SOME_POSITIVE for b in (TINY, 1, 2.5, HUGE)],
                        [(a, 2) for a in NOT_POSITIVE] + [(2.5, b) for b in NOT_POSITIVE])
DEGREES = Parameters([(nu,) for nu in SOME_POSITIVE + [inf]], [(nu,) for nu in NOT_DEGREES])
F_DEGREES = Parameters(TWO_SHAPES.good + [(2.5, inf), (1, inf), (inf, 2.5), (inf, inf)],
                       [bad for d in NOT_DEGREES for bad in ((d, 2), (2.5, d), (d, inf), (inf, d))])
SOME_CHANCES = [TINY, 0.3, BELOW_ONE]
BAD_TRIALS: list[Args] = [*((n, 0.3) for n in (nan, inf, -inf, -1, TINY, 2.5)), *((10, p) for p in NOT_CHANCES)]
SUCCESSES = Parameters(list(itertools.product(SOME_POSITIVE, SOME_CHANCES)),
                       [*((n, 0.3) for n in NOT_POSITIVE), *((2.5, p) for p in NOT_CHANCES + [0.0, -0.0])])
FRACTIONS = [TINY, 0.5, 1.5, 2 ** 51 + 0.5]


def up_to(top: float, method: str, beyond: list[float]) -> list[Args]:
    """outside_support for a variable on [0, top], with some points beyond."""
    if method in ENDS:
        return [(p, min(x, top)) for p, x in ENDS[method]] + NOT_PROBABILITIES
    return outside_support(method) + [(x, LIMITS[method][1]) for x in beyond]


def beta_special(method: str) -> list[Args]:
    rows = TWO_SHAPES.special(up_to(1, method, [1 + 2 ** -52, 2, HUGE]))
    for (x, end), (a, b) in itertools.product([(0.0, 0), (-0.0, 0), (1, 1)], TWO_SHAPES.good):
        power = (a, b)[end] - 1
        if method in LIMITS and ("Prob" not in method or power != 0):
            rows.append((x, a, b, inf if "Prob" in method and power < 0 else LIMITS[method][end]))
    return rows


def ratio_special(method: str, cases: list[Args]) -> list[Args]:
    """For the function behind a method of Beta, which also takes the limits of its shapes."""
    bad: list[Args] = [pair for c in (nan, -inf, -1) for other in (0, 2, inf) for pair in ((c, other), (other, c))]
    at_zero: list[Args] = [(0.0, 19), (-0.0, TINY), (0.0, inf), (0.5, inf), (HUGE, inf)]
    return (Parameters(TWO_SHAPES.good, bad + [(0, 0), (inf, inf)]).special(cases)
            + Parameters(at_zero, []).special(point_mass(method, 0, 1))
            + Parameters([(b, a) for a, b in at_zero], []).special(point_mass(method, 1, 1)))


def f_special(method: str) -> list[Args]:
    """With both degrees infinite, F is always 1, and that is its median as for any equal degrees."""
    rows = continuous_special(method, F_DEGREES, exponential=2)
    if method in ENDS:
        return rows + [(p, inf, inf, 1) for p in (TINY, 0.5, BELOW_ONE)]
    below, above = LIMITS[method]
    at_one = inf if "Prob" in method else -math.log(2) if "Log" in method else 0.5
    return rows + [(BELOW_ONE, inf, inf, below), (1, inf, inf, at_one), (1 + 2 ** -52, inf, inf, above)]


def t_special(method: str) -> list[Args]:
    if method in ENDS:
        return DEGREES.special([(p, x or -inf) for p, x in ENDS[method]] + [(0.5, 0)] + NOT_PROBABILITIES)
    middle: list[Args] = [(0.0, 0.5), (-0.0, 0.5)] if method in ("CDF", "Survival") else []
    return DEGREES.special([(-inf, LIMITS[method][0]), (inf, LIMITS[method][1]), *middle])


def count_cases(method: str, top: float) -> list[Args]:
    """For a variable on the whole numbers up to top."""
    if "Prob" in method:
        return up_to(top, method, FRACTIONS + [top + 0.5 * (top + 2), inf])
    return up_to(top, method, [top, top + 0.5, HUGE if top < inf else inf])


def certain_cases(method: str, k: float) -> list[Args]:
    """For a variable that is always k."""
    if method in ENDS:
        ends = [p for p, end in ENDS[method] if end > 0 or k == 0]
        return [*((p, k) for p in ends + [TINY, 0.5, BELOW_ONE]), *NOT_PROBABILITIES]
    below, above = LIMITS[method]
    at = {"Prob": 1, "LogProb": 0}.get(method, above)
    return outside_support(method) + [(k - 1, below), (k - 0.5, below), (k, at), (k + 1, above), (HUGE, above)]


def binomial_special(method: str) -> list[Args]:
    rows = Parameters([], BAD_TRIALS).special(count_cases(method, 10))
    for n in (1, 10, 1e10, 1e300):
        rows += Parameters([(n, p) for p in SOME_CHANCES], []).special(count_cases(method, n))
    never: list[Args] = [(0.0, 0.0), (0.0, 0.3), (-0.0, 0.3), (0.0, 1), (10, 0.0), (10, -0.0), (HUGE, 0.0)]
    rows += Parameters(never, []).special(certain_cases(method, 0))
    return rows + [row for n in (1, 10, 1e10) for row in Parameters([(n, 1)], []).special(certain_cases(method, n))]


def negative_binomial_special(method: str) -> list[Args]:
    never = Parameters([(n, 1) for n in SOME_POSITIVE], [])
    return SUCCESSES.special(count_cases(method, inf)) + never.special(certain_cases(method, 0))


SPECIAL: dict[str, Callable[[str], list[Args]]] = {
    "Beta": beta_special,
    "F": f_special,
    "StudentsT": t_special,
    "Binomial": binomial_special,
    "NegativeBinomial": negative_binomial_special,
}

# The tables.


def method_table(distribution: str, method: str, true_value: Callable[..., Real], inputs: Inputs,
                 slack: Callable[..., Real] = no_slack) -> Table:
    name = f"{distribution}.{method}"
    return Table(name, true_value, lambda s: REGRESSIONS.get(name, []) + inputs(s), SPECIAL[distribution](method),
                 slack, allows_infinity=distribution in ("F", "StudentsT"))


def plain_and_log(distribution: str, method: str, log_value: Callable[..., Real], inputs: Inputs,
                  log_slack: Callable[..., Real] = no_slack) -> list[Table]:
    return [method_table(distribution, method, lambda *args: exp(log_value(*args)), inputs),
            method_table(distribution, f"Log{method}", log_value, inputs, log_slack)]


def quantile_table(distribution: str, method: str, quantile: Callable[..., Quantile], inputs: Inputs) -> Table:
    return method_table(distribution, method, lambda *args: quantile(*args).value,
                        lambda s: [args for args in inputs(s) if quantile(*map(mp.mpf, args)).is_determined],
                        lambda want, *args: quantile(*args).slack)


def shapes_first(name: str, method: Table, special: list[Args]) -> Table:
    """The special function behind a method of Beta."""
    def inputs(s: Sampler) -> list[Args]:
        return REGRESSIONS.get(name, []) + [(a, b, x) for x, a, b in method.inputs(s)]

    return Table(name, lambda a, b, x: method.true_value(x, a, b), inputs,
                 [(a, b, x, want) for x, a, b, want in special], lambda want, a, b, x: method.slack(want, x, a, b))


def tables_of_tail(upper: bool) -> list[Table]:
    """Every function that has a twin for the other tail."""
    def side(function: Callable[..., Real]) -> Callable[..., Real]:
        return functools.partial(function, upper)

    ratio, ratio_inverse = ("Incbetc", "Incbci") if upper else ("Incbet", "Incbi")
    tail, quantile = ("Survival", "InvSurvival") if upper else ("CDF", "Quantile")
    beta_tail, log_beta_tail = plain_and_log("Beta", tail, side(beta_log_tail), beta_inputs)
    f_tail, log_f_tail = plain_and_log("F", tail, side(f_log_tail), f_inputs)
    beta_inverse = quantile_table("Beta", quantile, side(beta_quantile),
                                  lambda s: quantile_inputs(s, BETA, beta_tail.true_value))
    ratio_cases: list[Args] = [(0.0, upper), (-0.0, upper), (1, not upper), *NOT_PROBABILITIES]
    return [
        shapes_first(ratio, beta_tail, ratio_special(tail, ratio_cases)),
        shapes_first(ratio_inverse, beta_inverse, ratio_special(quantile, up_to(1, quantile, []))),

        beta_tail, log_beta_tail, f_tail, log_f_tail,
        *plain_and_log("StudentsT", tail, side(t_log_tail), t_inputs),
        *plain_and_log("Binomial", tail, side(binomial_log_tail), with_fractions(binomial_inputs)),
        *plain_and_log("NegativeBinomial", tail, side(negative_binomial_log_tail),
                       with_fractions(negative_binomial_inputs)),

        beta_inverse,
        quantile_table("F", quantile, side(f_quantile), lambda s: f_quantile_inputs(s, f_tail.true_value)),
        quantile_table("StudentsT", quantile, side(t_quantile), lambda s: t_quantile_inputs(s, upper)),
        method_table("Binomial", quantile, side(BINOMIAL_COUNTS.quantile),
                     lambda s: binomial_quantile_inputs(s, upper), exact),
        method_table("NegativeBinomial", quantile, side(NEGATIVE_BINOMIAL_COUNTS.quantile),
                     lambda s: negative_binomial_quantile_inputs(s, upper), exact),
    ]


TABLES = [
    Table("Lbeta", log_beta, lbeta_inputs, [(*pair, nan) for pair in TWO_SHAPES.bad], crossing_slack),
    *tables_of_tail(upper=False),
    *tables_of_tail(upper=True),
    *plain_and_log("Beta", "Prob", beta_log_prob, beta_density_inputs, crossing_slack),
    *plain_and_log("F", "Prob", f_log_prob, lambda s: f_inputs(s) + [(0, 2, d2) for d2 in SOME_POSITIVE],
                   crossing_slack),
    *plain_and_log("StudentsT", "Prob", t_log_prob, t_inputs, crossing_slack),
    *plain_and_log("Binomial", "Prob", binomial_log_prob, binomial_prob_inputs),
    *plain_and_log("NegativeBinomial", "Prob", negative_binomial_log_prob, negative_binomial_inputs),
]

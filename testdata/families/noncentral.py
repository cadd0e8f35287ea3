"""The noncentral χ², F and t distributions.

The four tables of one distribution share their points, as a tail is costly.
"""
import dataclasses
import functools
import itertools
from collections.abc import Callable
from math import inf, nan, nextafter

from mpmath import mp

import mixture
from deviates import NONCENTRALITIES, any_delta, chi_squared_point, degrees, f_point, short, sized, t_point
from incomplete_gamma import Tails, exp
from roots import Root, Rows, backwards, curve_through, refine, root_table
from sampling import FLOAT64, HUGE, TINY, Real, Sampler
from special import ENDS, LIMITS, NOT_DEGREES, NOT_POSITIVE, NOT_PROBABILITIES, Parameters, outside_support
from table import Args, Table

LARGEST_LAMBDA, LARGEST_DELTA = 1e24, 1e12
# Indices of the mixture's largest term: where a contour takes over from the sums, or else sampling does.
CONTOUR_SEAMS = {"NoncentralChiSquared": [36], "NoncentralF": [52], "NoncentralT": [28, 33]}
VEC_SEAM, BETA_SEAM = 100, 64
FORWARD_ROWS = 700

# Inputs on which other libraries have failed their users. A quantile's come with a rough answer, to start from.
REGRESSIONS: dict[str, list[Args]] = {
    "NoncentralChiSquared": [(1e4, 1, 1e5), (1e4, 1, 1e9)],
    "NoncentralF": [(1e100, 1e-100, 3, 1.5), (1, 1e20, 1e20, 1), (3.5e-154, 3.5e-154, 3.5e-154, 705),
                    (3.691, 2, inf, 5), (1.291998797776354, 1.2968629962111978e285, 21827.651129751903, 0.125)],
    "NoncentralT": [(-1, 1000, 23), (-10, 8, 8.26915191978), (-8, 8, 8.26915191978), (1.5, 980, 38),
                    # Opposite signs with tiny degrees of freedom.
                    (0.03573726688830869, 6.266241417587907e-06, -11.978877814145902),
                    (0.0003419130660075127, 1.2657281484573624e-05, -13.5), (2.02, 3.8e-47, -36.9)],
}
QUANTILE_REGRESSIONS: dict[str, list[tuple[Args, float]]] = {
    "NoncentralChiSquared.Quantile": [((0.999999, 2, 2), 40), ((0.999999, 2, 4), 47), ((0.001, 1, 4), 8.5e-5)],
}

# Inputs.


def seam_mean(s: Sampler, ladder: mixture.Ladder) -> Real:
    """A Poisson mean that puts the largest term of a small tail on one side of the seam or the other."""
    return ladder.mean_for(VEC_SEAM + s.uniform(1, -3, 3)[0])


def seam_points(name: str) -> list[Args]:
    s, points = Sampler(name + " seam", FLOAT64), list[Args]()
    # The denominator's degrees choose between sampling, a parabola and a circle.
    for seam, second in [(BETA_SEAM, 0.6), *itertools.product(CONTOUR_SEAMS[name], s.around([1, 128], 1) + [7, 1e4])]:
        for peak in s.uniform(4, seam - 3, seam + 3) + [s.bit_patterns(1, seam, 5e3)[0]]:
            if name == "NoncentralF":
                x, d1, d2, _ = f_point(s, degrees(s, [(1, 0.1, 1e3)]), second, 2 * peak)
                mean = mixture.f_ladder(*map(mp.mpf, (x, d1, d2))).mean_for(peak)
                points.append((x, d1, d2, short(min(2 * mean, 1e4))))
            elif name == "NoncentralT":
                t, nu, _ = t_point(s, second, (2 * peak) ** 0.5)
                mean = mixture.t_ladder(mp.mpf(t), mp.mpf(nu)).mean_for(peak)
                points.append((t, nu, short(min(mp.sqrt(2 * mean), 100))))
            else:
                x, k, _ = chi_squared_point(s, second, 2 * peak)
                mean = mixture.chi_squared_ladder(mp.mpf(x), mp.mpf(k)).mean_for(peak)
                points.append((x, k, short(min(2 * mean, 1e4))))
    # Where the upper tail becomes a power law.
    if name == "NoncentralF":
        points += [(x, 2, d2, 300) for x in s.around([2.0 ** 200], 1) + [1e100, HUGE] for d2 in (1.5, 200)]
    if name == "NoncentralT":
        points += [(t, nu, 20) for t in s.around([2.0 ** 100.5], 1) + [1e100, HUGE] for nu in (1.5, 200)]
    return points


def some_lambda(s: Sampler) -> float:
    return sized(s, NONCENTRALITIES) if s.random.randrange(40) else 0.0


def draw_chi_squared(s: Sampler) -> Args:
    if s.random.randrange(10):
        return chi_squared_point(s, degrees(s), some_lambda(s))
    x, k, _ = chi_squared_point(s, degrees(s, [(1, 0.1, 1e3)]), 2 * VEC_SEAM)
    return x, k, short(min(2 * seam_mean(s, mixture.chi_squared_ladder(mp.mpf(x), mp.mpf(k))), 1e4))


def draw_f(s: Sampler) -> Args:
    if s.random.randrange(10):
        return f_point(s, degrees(s), degrees(s), some_lambda(s))
    x, d1, d2, _ = f_point(s, degrees(s, [(1, 0.1, 1e3)]), degrees(s, [(1, 0.5, 1e5)]), 2 * VEC_SEAM)
    return x, d1, d2, short(min(2 * seam_mean(s, mixture.f_ladder(*map(mp.mpf, (x, d1, d2)))), 1e4))


def draw_t(s: Sampler) -> Args:
    kind = s.random.randrange(40)
    if kind < 4:
        t, nu, _ = t_point(s, degrees(s, [(1, 0.5, 1e5)]), 14)
        return t, nu, short(min(mp.sqrt(2 * seam_mean(s, mixture.t_ladder(mp.mpf(t), mp.mpf(nu)))), 100))
    if kind < 8:
        sign, = s.signed([1])
        return sign * sized(s, [(4, 0.05, 30), (1, 1e-20, 1e6)]), degrees(s), -sign * short(s.uniform(1, 0, 37)[0])
    return t_point(s, inf if kind == 8 else degrees(s), 0.0 if kind == 9 else any_delta(s))


CORNER_LAMBDAS = [TINY, 3, 1e10, LARGEST_LAMBDA]
CORNERS: dict[str, list[Args]] = {
    "NoncentralChiSquared": [(x, k, nc) for k in (1e-300, 2.5, 1e300) for nc in CORNER_LAMBDAS
                             for x in (TINY, k + nc, HUGE)],
    "NoncentralF": [(x, d1, d2, nc) for d1, d2 in itertools.product((1e-300, 2.5, 1e300), repeat=2)
                    for nc in CORNER_LAMBDAS[1:3] for x in (1e-300, 1, nc / 2.5, 1e300)],
    "NoncentralT": [(t, nu, delta) for nu in (1e-300, 2.5, 1e300) for delta in (TINY, -3, 1e5, LARGEST_DELTA)
                    for t in (-HUGE, 0, 1e-300, delta, HUGE)],
}

# Special values.

SOME_DEGREES = [TINY, 2.5, HUGE]
SOME_LAMBDAS = [0, 3, 1e10]
NOT_LAMBDAS = [nan, inf, -inf, -TINY, -1, nextafter(LARGEST_LAMBDA, inf)]
NOT_DELTAS = [nan, inf, -inf, nextafter(LARGEST_DELTA, inf), -nextafter(LARGEST_DELTA, inf)]


def on_half_line(method: str) -> list[Args]:
    return outside_support(method) + [(zero, LIMITS[method][0]) for zero in (0.0, -0.0) if method in LIMITS]


def on_whole_line(method: str) -> list[Args]:
    if method in ENDS:
        return [(p, x or -inf) for p, x in ENDS[method]] + NOT_PROBABILITIES
    return [(-inf, LIMITS[method][0]), (inf, LIMITS[method][1])]


# The tables.


@dataclasses.dataclass(frozen=True)
class Noncentral:
    name: str
    tails: Callable[..., Tails]
    draw: Callable[[Sampler], Args]
    parameters: Parameters
    cases: Callable[[str], list[Args]]

    @functools.cached_property
    def points(self) -> list[Args]:
        s = Sampler(self.name, FLOAT64)
        return [self.draw(s) for _ in range(3 * FORWARD_ROWS)]

    @functools.cached_property
    def limits(self) -> list[Args]:
        """Points of F with an infinite denominator, which is χ² over its degrees."""
        s = Sampler(self.name + " limit", FLOAT64)
        drawn = [draw_chi_squared(s) for _ in range(80 if self.name == "NoncentralF" else 0)]
        return [(x / k, k, inf, nc) for x, k, nc in drawn if 0 < x / k < inf]

    def tail_table(self, method: str, upper: bool) -> Table:
        return Table(f"{self.name}.{method}", lambda *args: exp(self.tails(*args).log(upper)),
                     lambda s: (REGRESSIONS[self.name] + CORNERS[self.name] + self.points[:FORWARD_ROWS] + self.limits
                                + seam_points(self.name)),
                     self.parameters.special(self.cases(method)), allows_infinity=True)

    def out_of_range(self, upper: bool) -> Rows:
        """Quantiles that underflow or overflow: the tail has not reached p a long way beyond the last float."""
        on_line = self.cases is on_whole_line
        ends = [(-mp.ldexp(1, 1100) if on_line else mp.ldexp(1, -1200), upper), (mp.ldexp(1, 1100), not upper)]
        for args in [args for args in self.points if min(args[1:-1]) < 0.5 and abs(args[-1]) < 100][:10]:
            for end, is_complement in ends:
                beyond = exp(curve_through(self.tails, args, 0)(end).log(is_complement != upper)) / 2
                p = short(1 - beyond if is_complement else beyond)
                if 1e-300 < p < 0.99:
                    yield (p, *args[1:]), Root(end, 1)

    def quantile_table(self, method: str, upper: bool) -> Table:
        name = f"{self.name}.{method}"

        def rows(s: Sampler) -> Rows:
            for args, start in QUANTILE_REGRESSIONS.get(name, []):
                root = refine(curve_through(self.tails, args, 0), start, args[0], upper)
                assert root
                yield args, root
            yield from self.out_of_range(upper)
            for args in self.limits[:30] + self.points:
                if found := backwards(curve_through(self.tails, args, 0), args[0], upper):
                    yield (found[0], *args[1:]), found[1]

        return root_table(name, rows, self.parameters.special(self.cases(method)))

    def tables(self) -> list[Table]:
        return [self.tail_table("CDF", False), self.tail_table("Survival", True),
                self.quantile_table("Quantile", False), self.quantile_table("InvSurvival", True)]


CHI_SQUARED = Noncentral(
    "NoncentralChiSquared", mixture.chi_squared_tails, draw_chi_squared,
    Parameters(list(itertools.product(SOME_DEGREES, SOME_LAMBDAS)),
               [(k, 2) for k in NOT_POSITIVE] + [(3, nc) for nc in NOT_LAMBDAS]), on_half_line)
F = Noncentral(
    "NoncentralF", mixture.f_tails, draw_f,
    Parameters(list(itertools.product(SOME_DEGREES, SOME_DEGREES + [inf], SOME_LAMBDAS)),
               [(d, 7, 2) for d in NOT_POSITIVE] + [(3, d, 2) for d in NOT_DEGREES]
               + [(3, 7, nc) for nc in NOT_LAMBDAS]),
    on_half_line)
T = Noncentral(
    "NoncentralT", mixture.t_tails, draw_t,
    Parameters(list(itertools.product(SOME_DEGREES + [inf], (0, -3, 1e5))),
               [(nu, 1) for nu in NOT_DEGREES] + [(5, delta) for delta in NOT_DELTAS]), on_whole_line)

TABLES = CHI_SQUARED.tables() + F.tables() + T.tables()

"""The parameter solvers. Counts are real here, continued through the incomplete beta and gamma functions."""
import dataclasses
from collections.abc import Callable
from math import inf, nan

from mpmath import mp

import incomplete_beta
import incomplete_gamma
import mixture
from deviates import (NONCENTRALITIES, Sizes, any_delta, chi_squared_point, degrees, depth, f_point, nearby, short,
                      sized, t_point)
from families.beta import NOT_CHANCES, beta_point, plus
from families.noncentral import NOT_DELTAS, NOT_LAMBDAS
from incomplete_gamma import Tails
from mixture import mirrored
from roots import NO_ROOT, Root, Rows, Scan, backwards, curve_through, refine, root_table
from sampling import BELOW_ONE, TINY, Sampler
from special import NOT_DEGREES, NOT_POSITIVE, NOT_PROBABILITIES
from table import Args, Table

SCALES: Sizes = [(6, 0.1, 10), (2, 1e-6, 1e6), (1, 1e-100, 1e100)]
COUNTS: Sizes = [(10, 1, 60), (3, 0.01, 1), (5, 60, 1e4), (3, 1e4, 1e12)]
SCANNED_DEGREES: Sizes = [(6, 1, 60), (1, 0.05, 1), (2, 60, 1e4)]
SCANNED_NONCENTRALITIES: Sizes = [(12, 0.1, 60), (2, 60, 1000), (1, 1e-4, 0.1)]

# Inputs on which other libraries have failed their users, each with a rough answer to start from.
REGRESSIONS: dict[str, list[tuple[Args, float]]] = {
    "Nbdtrik": [((0.9375, 2, 0.5), 5), ((0.6, 5, 0.5), 4.8)],
    "Ncfdtridfn": [((0.447621921353211, 3, 1.5, 1.25), 5)],
    "Ncfdtridfd": [((2, 0.3980729503187718, 1.5, 1.25), 2)],
}

# Inputs, each a point and then parameters.


def draw_normal(s: Sampler) -> Args:
    at, sd = depth(s), sized(s, SCALES)
    mean = short(sd * s.signed([sized(s, SCALES[:2])])[0])
    return nearby(s, mean + mp.sign(at) * mp.sqrt(2 * abs(at)) * sd, (mean / sd) ** 2), mean, sd


def draw_gamma(s: Sampler) -> Args:
    shape, rate = degrees(s), sized(s, SCALES)
    return nearby(s, mp.mpf(chi_squared_point(s, 2 * shape, 0)[0]) / 2 / rate, shape), shape, rate


def draw_poisson(s: Sampler) -> Args:
    k = degrees(s, COUNTS) if s.random.randrange(20) else 0
    return k, chi_squared_point(s, 2 * k + 2, 0)[0] / 2


def beta_variate(s: Sampler, a: float, b: float) -> float:
    odds = mp.mpf(f_point(s, 2 * a, 2 * b, 0)[0]) * a / b
    return min(nearby(s, odds / (1 + odds), min(a, b) * (1 + odds) ** 2), BELOW_ONE)


def draw_beta(s: Sampler) -> Args:
    a, b = degrees(s), degrees(s)
    return beta_variate(s, a, b), a, b


def draw_binomial(s: Sampler) -> Args:
    k, failures = degrees(s, COUNTS) if s.random.randrange(20) else 0, degrees(s, COUNTS)
    return k, short(k + failures, 15), beta_variate(s, k + 1, failures)


def draw_negative_binomial(s: Sampler) -> Args:
    k, n = degrees(s, COUNTS) if s.random.randrange(20) else 0, degrees(s)
    return k, n, beta_variate(s, n, k + 1)


def draw_scanned_f(s: Sampler, noncentrality: float) -> Args:
    """A third lie near the middle, where the CDF turns most often."""
    x, d1, d2, _ = f_point(s, degrees(s, SCANNED_DEGREES), degrees(s, SCANNED_DEGREES), noncentrality)
    return x if s.random.randrange(3) else sized(s, [(1, 0.3, 4)]), d1, d2, noncentrality


def draw_scanned_t(s: Sampler) -> Args:
    t, nu, delta = t_point(s, degrees(s, SCANNED_DEGREES), any_delta(s, SCANNED_NONCENTRALITIES))
    return t if s.random.randrange(2) else short(delta * s.uniform(1, 0.3, 1.5)[0]), nu, delta


# The distributions.

NOT_FINITE = [nan, inf, -inf]
NOT_COUNTS = [nan, -inf, -1, -TINY]


@dataclasses.dataclass(frozen=True)
class Law:
    names: str  # of the point and the parameters
    tails: Callable[..., Tails]
    draw: Callable[[Sampler], Args]
    ordinary: Args
    bad: list[list[float]]  # for each of names, the values that leave no answer
    draw_scanned: Callable[[Sampler], Args] | None = None  # for degrees of freedom, if the CDF is not monotone in them


NORMAL = Law("x mean sd", lambda x, mean, sd: mixture.normal_tails((x - mean) / sd), draw_normal,
             (-1, 0.5, 2), [[nan], NOT_FINITE, NOT_POSITIVE])
GAMMA = Law("x shape rate", lambda x, shape, rate: incomplete_gamma.tails(shape, rate * x), draw_gamma,
            (2, 3, 1.5), [NOT_POSITIVE, NOT_POSITIVE, NOT_POSITIVE])
CHI_SQUARED = Law("x df", lambda x, df: incomplete_gamma.tails(df / 2, x / 2),
                  lambda s: chi_squared_point(s, degrees(s), 0)[:2], (2, 3), [NOT_POSITIVE, NOT_POSITIVE])
POISSON = Law("k m", lambda k, m: mirrored(incomplete_gamma.tails(plus(k, 1), m)), draw_poisson,
              (3, 4.5), [NOT_COUNTS, NOT_COUNTS + [inf]])
BETA = Law("x a b", lambda x, a, b: incomplete_beta.tails(beta_point(x, a, b)), draw_beta,
           (0.25, 2, 3), [NOT_CHANCES + [0, 1], NOT_POSITIVE, NOT_POSITIVE])
F = Law("x dfn dfd", lambda x, dfn, dfd: mixture.f_tails(x, dfn, dfd, 0),
        lambda s: f_point(s, degrees(s), degrees(s), 0)[:3], (0.5, 3, 7),
        [NOT_POSITIVE, NOT_DEGREES, NOT_DEGREES], lambda s: draw_scanned_f(s, 0)[:3])
STUDENTS_T = Law("t df", lambda t, df: mixture.t_tails(t, df, 0), lambda s: t_point(s, degrees(s), 0)[:2],
                 (-1, 5), [NOT_FINITE + [0], NOT_DEGREES])
BINOMIAL = Law("k n chance", lambda k, n, p: mirrored(incomplete_beta.tails(beta_point(p, plus(k, 1), plus(n, -k)))),
               draw_binomial, (3, 10, 0.4), [NOT_COUNTS, NOT_COUNTS + [inf], NOT_CHANCES])
NEGATIVE_BINOMIAL = Law("k n chance", lambda k, n, p: incomplete_beta.tails(beta_point(p, n, plus(k, 1))),
                        draw_negative_binomial, (3, 5, 0.4), [NOT_COUNTS, NOT_POSITIVE, NOT_CHANCES + [0]])
NONCENTRAL_CHI_SQUARED = Law("x df nc", mixture.chi_squared_tails,
                             lambda s: chi_squared_point(s, degrees(s), sized(s, NONCENTRALITIES)),
                             (4, 3, 2), [NOT_POSITIVE, NOT_POSITIVE, NOT_LAMBDAS])
NONCENTRAL_F = Law("x dfn dfd nc", mixture.f_tails,
                   lambda s: f_point(s, degrees(s), degrees(s), sized(s, NONCENTRALITIES)),
                   (1.25, 3, 7, 2), [NOT_POSITIVE, NOT_POSITIVE, NOT_DEGREES, NOT_LAMBDAS],
                   lambda s: draw_scanned_f(s, sized(s, SCANNED_NONCENTRALITIES)))
NONCENTRAL_T = Law("t df nc", mixture.t_tails,
                   lambda s: t_point(s, degrees(s) if s.random.randrange(40) else inf, any_delta(s)),
                   (0.5, 5, 1), [NOT_FINITE, NOT_DEGREES, NOT_DELTAS], draw_scanned_t)

# The solvers.


@dataclasses.dataclass(frozen=True)
class Solver:
    name: str
    law: Law
    signature: str  # the law's names but for the unknown, and p for the probability
    ends: tuple[float, float] = (nan, nan)  # the answers at probabilities 0 and 1
    special: tuple[Args, ...] = ()

    @property
    def unknown(self) -> int:
        return next(i for i, name in enumerate(self.law.names.split()) if name not in self.signature.split())

    def args(self, p: float, values: Args) -> Args:
        named = dict(zip(self.law.names.split(), values), p=p)
        return tuple(named[name] for name in self.signature.split())

    def regressions(self) -> Rows:
        for args, start in REGRESSIONS.get(self.name, []):
            named = dict(zip(self.signature.split(), args))
            values = tuple(named.get(name, start) for name in self.law.names.split())
            curve = curve_through(self.law.tails, values, self.unknown)
            root = refine(curve, start, named["p"])
            assert root and Scan(curve).is_largest(named["p"], root)
            yield args, root

    def monotone_rows(self, s: Sampler) -> Rows:
        while True:
            values = self.law.draw(s)
            if found := backwards(curve_through(self.law.tails, values, self.unknown), values[self.unknown]):
                yield self.args(found[0], values), self.conditioned(found[1], values)

    def conditioned(self, root: Root, values: Args) -> Root:
        """A normal mean is x − sd·z, which may cancel, as in Normal.Quantile."""
        if self.name == "Nrdtrimn":
            return root._replace(condition=max(root.condition, abs(1 - values[0] / root.value)))
        return root

    def scanned_rows(self, s: Sampler, draw: Callable[[Sampler], Args]) -> Rows:
        while True:
            values = draw(s)
            scan = Scan(curve_through(self.law.tails, values, self.unknown))
            for answer in scan.answers(s):
                if (found := backwards(scan.curve, answer)) and scan.is_largest(*found):
                    yield self.args(found[0], values), found[1]
            for p in scan.unreached(s):
                yield self.args(p, values), NO_ROOT

    def rows(self, s: Sampler) -> Rows:
        yield from self.regressions()
        if self.law.draw_scanned and self.law.names.split()[self.unknown].startswith("df"):
            yield from self.scanned_rows(s, self.law.draw_scanned)
        yield from self.monotone_rows(s)

    def special_rows(self) -> list[Args]:
        ordinary = self.law.ordinary
        cases = [(0.0, self.ends[0]), (-0.0, self.ends[0]), (1, self.ends[1]), (nan, nan), *NOT_PROBABILITIES]
        rows: list[Args] = [(*self.args(p, ordinary), want) for p, want in cases]
        rows += [(*self.args(0.3, (*ordinary[:i], value, *ordinary[i + 1:])), nan)
                 for i, values in enumerate(self.law.bad) if i != self.unknown for value in values]
        return rows + list(self.special)

    def table(self) -> Table:
        return root_table(self.name, self.rows, self.special_rows())


SOLVERS = [
    Solver("Nrdtrimn", NORMAL, "p sd x", (inf, -inf), ((0.5, 2, 3, 3),)),
    Solver("Nrdtrisd", NORMAL, "mean p x", special=((0, 0.9, -1, nan), (0, 0.1, 1, nan), (0, 0.5, 1, nan),
                                                    (1, 0.5, 1, nan), (1, 0.9, 1, nan), (0, 0.9, inf, nan))),
    Solver("Gdtria", GAMMA, "p shape x", (0, inf)),
    Solver("Gdtrib", GAMMA, "rate p x"),
    Solver("Chdtriv", CHI_SQUARED, "p x"),
    Solver("Pdtri", POISSON, "k p", (inf, 0)),
    Solver("Pdtrik", POISSON, "p m", (0, inf), ((0.01, 1, 0), (0.36, 1, 0), (0.5, 0, 0), (1e-300, 600, 0))),
    Solver("Btdtria", BETA, "p b x"),
    Solver("Btdtrib", BETA, "a p x"),
    Solver("Fdtridfn", F, "p dfd x"),
    Solver("Fdtridfd", F, "dfn p x"),
    Solver("Stdtridf", STUDENTS_T, "p t", special=((0.999, 1, nan), (0.85, 1, nan), (0.4, 1, nan), (0.6, -1, nan),
                                                   (0.15, -1, nan), (0.5, 0, nan))),
    Solver("Bdtri", BINOMIAL, "k n p", (1, 0), ((10, 10, 0.3, nan), (11, 10, 0.3, nan), (0, 0, 0.3, nan))),
    Solver("Bdtrik", BINOMIAL, "p n chance", (0, 10), ((1e-6, 10, 0.5, 0), (0.3, 10, 0, 0), (0.3, 0, 0.5, 0),
                                                       (0.3, 10, 1, 10), (0, 10, 1, 0))),
    Solver("Bdtrin", BINOMIAL, "k p chance", special=((3, 0.3, 0, nan), (3, 0.3, 1, nan), (inf, 0.3, 0.4, nan))),
    Solver("Nbdtri", NEGATIVE_BINOMIAL, "k n p", (0, 1)),
    Solver("Nbdtrik", NEGATIVE_BINOMIAL, "p n chance", (0, inf),
           ((0.01, 2, 0.5, 0), (0.24, 2, 0.5, 0), (0.3, 2, 1, 0))),
    Solver("Nbdtrin", NEGATIVE_BINOMIAL, "k p chance", special=((3, 0.3, 1, nan), (inf, 0.3, 0.4, nan))),
    Solver("Chndtridf", NONCENTRAL_CHI_SQUARED, "x p nc", special=((1, 0.5, 10, nan),)),
    Solver("Chndtrinc", NONCENTRAL_CHI_SQUARED, "x df p", special=((1, 3, 0.9, nan), (1e30, 3, 0.5, nan))),
    Solver("Ncfdtridfn", NONCENTRAL_F, "p dfd nc x"),
    Solver("Ncfdtridfd", NONCENTRAL_F, "dfn p nc x"),
    Solver("Ncfdtrinc", NONCENTRAL_F, "dfn dfd p x", special=((3, 7, 0.9, 1, nan), (3, 7, 0.5, 1e30, nan))),
    Solver("Nctdtridf", NONCENTRAL_T, "p nc t", special=((0.3, 1, 0, nan),)),
    Solver("Nctdtrinc", NONCENTRAL_T, "df p t", special=((5, 0.5, 1e15, nan), (5, 0.5, -1e15, nan))),
]

TABLES = [solver.table() for solver in SOLVERS]

"""The inverses of the log tails, and the noncentral densities and log tails.

An inverse's rows are made backwards, as in roots.py. The tables of one distribution share their points.
"""
import dataclasses
import functools
import itertools
import math
from collections.abc import Callable, Iterator
from math import inf, nan

from mpmath import mp

import discrete
import incomplete_beta
import incomplete_gamma
import log_mixture
from deviates import Sizes, chi_squared_point, degrees, depth, f_point, nearby, short, sized, t_point
from families import beta, gamma, noncentral, normal
from incomplete_gamma import Tails, exp
from roots import NUDGE, ROWS, WORST_CONDITION, Curve, Root, Rows, curve_through, root_table
from sampling import FLOAT64, HUGE, TINY, Real, Sampler
from special import LIMITS, Parameters, continuous_special
from table import Args, Table, exact

INVERSES = {"InvLogCDF": False, "InvLogSurvival": True}
STRETCHES: Sizes = [(3, 1.1, 100), (3, 100, 1e12), (3, 1e12, 1e300)]  # factors that take a point past underflow
HUGE_DEGREES: Sizes = [(1, 1e4, 1e30), (2, 1e30, 1e298)]


def is_promised(logp: float) -> bool:
    return -1e300 <= logp <= -1e-300


def ends(upper: bool, least: float, most: float) -> list[Args]:
    certain, impossible = (least, most) if upper else (most, least)
    return [(0.0, certain), (-0.0, certain), (-inf, impossible), *((logp, nan) for logp in (TINY, 0.5, inf))]


def refine(curve: Curve, start: Real, logp: float, upper: bool) -> Root | None:
    """As in roots.py, from the logarithm of a probability, against which the condition number is taken."""
    side, target = (not upper, mp.log(-mp.expm1(logp))) if logp > -mp.ln2 else (upper, mp.mpf(logp))
    value = mp.mpf(start)
    for _ in range(8):
        here = curve(value).log(side)
        slope = (curve(value * (1 + NUDGE)).log(side) - here) / NUDGE
        if abs(slope) * WORST_CONDITION < 1 or abs(target - here) > abs(slope) / 8:
            return None
        step = (target - here) / slope
        value *= mp.exp(step)
        if max(abs(step), abs(target - here) / max(1, abs(here))) < 2 ** -36:
            return Root(value, abs(logp / slope * (1 if side == upper else mp.exp(logp - target))))
    return None


@dataclasses.dataclass(frozen=True)
class Continuous:
    name: str
    tails: Callable[..., Tails]
    draw: Callable[[Sampler], Args]  # a point whose tails are above underflow, and its parameters
    parameters: Parameters
    support: tuple[float, float] = (0, inf)
    shapes: tuple[int, ...] = (1,)  # the arguments that may be huge

    def far_point(self, s: Sampler) -> Args:
        x, *fields = self.draw(s)
        stretch = sized(s, STRETCHES)
        if self.support[1] == 1 and s.random.randrange(2):
            x = 1 - (1 - x) / min(stretch, s.bit_patterns(1, 1, 1e15)[0])
        else:
            x = short(x * mp.mpf(stretch) ** s.random.choice((-1, 1, 1) if self.support[0] else (-1, 1)), 6)
        if self.support[0] and s.random.randrange(4) == 0:
            x = -x
        for i in self.shapes:
            if s.random.randrange(4) == 0:
                fields[i - 1] = sized(s, HUGE_DEGREES)
        return x, *fields

    def points(self) -> Iterator[Args]:
        """Without end. A third of them are far out."""
        for i in itertools.count():
            if args := self.point(i):
                yield args

    @functools.cached_property
    def point(self) -> Callable[[int], Args | None]:
        @functools.cache
        def numbered(i: int) -> Args | None:
            s = Sampler(f"{self.name} logs {i}", FLOAT64)
            args = self.draw(s) if i % 3 else self.far_point(s)
            # log_mixture has no way to these.
            cancels = self.name == "NoncentralT" and args[0] * args[2] < 0 and args[1] < 1 and abs(args[2]) > 37
            return args if self.support[0] < args[0] < self.support[1] and args[0] and not cancels else None

        return numbered

    def root(self, upper: bool, args: Args, start: float) -> Root | None:
        return refine(curve_through(self.tails, args, 0), start, args[0], upper)

    def inverse_table(self, method: str, upper: bool) -> Table:
        def rows(s: Sampler) -> Rows:
            for x, *fields in self.points():
                logp = FLOAT64.round(self.tails(*map(mp.mpf, (x, *fields))).log(upper))
                if is_promised(logp) and (root := self.root(upper, (logp, *fields), x)):
                    yield (logp, *fields), root

        # Every tail of these is above exp(−1e300) at the last float, unless it falls exponentially.
        least, most = self.support
        usual = (2.5,) * len(self.parameters.good[0])
        out_of_range = [] if upper and "ChiSquared" in self.name or upper and self.name == "Gamma" else [-1e6, -1e300]
        special = self.parameters.special(ends(upper, least, most))
        special += [(logp, *usual, most if upper else least) for logp in out_of_range]
        return root_table(f"{self.name}.{method}", rows, special)

    def inverse_tables(self) -> list[Table]:
        return [self.inverse_table(method, upper) for method, upper in INVERSES.items()]


def draw_gamma(s: Sampler) -> Args:
    x, k, _ = chi_squared_point(s, degrees(s), 0)
    rate = short(gamma.rate(s))
    return x / 2 / rate, k / 2, rate


def draw_beta(s: Sampler) -> Args:
    x, d1, d2, _ = f_point(s, degrees(s), degrees(s), 0)
    return FLOAT64.round(1 / (1 + mp.mpf(d2) / d1 / x)), d1 / 2, d2 / 2


def with_limits(draw: Callable[[Sampler], Args]) -> Callable[[Sampler], Args]:
    """Makes some denominators of F infinite, and some numerators too if it is central."""
    def drawn(s: Sampler) -> Args:
        args = draw(s)
        if s.random.randrange(12):
            return args
        x, k, nc = chi_squared_point(s, args[1], sum(args[3:]))
        if len(args) > 3:
            return x / k, k, inf, nc
        return s.random.choice([(x / k, k, inf), (k / x, inf, k)])

    return drawn


def both_sides(log_tail: Callable[..., Real]) -> Callable[..., Tails]:
    return functools.cache(lambda *args: Tails(log_tail(False, *args), log_tail(True, *args)))


@functools.cache
def gamma_tails(x: Real, shape: Real, rate: Real) -> Tails:
    return incomplete_gamma.tails(shape, rate * x)


@functools.cache
def beta_tails(x: Real, a: Real, b: Real) -> Tails:
    return incomplete_beta.tails(beta.beta_point(x, a, b))


CENTRAL = [
    Continuous("Gamma", gamma_tails, draw_gamma, gamma.SHAPE_AND_RATE),
    Continuous("ChiSquared", lambda x, k: gamma_tails(x, k / 2, beta.HALF),
               lambda s: chi_squared_point(s, degrees(s), 0)[:2], gamma.SHAPE),
    Continuous("Beta", beta_tails, draw_beta, beta.TWO_SHAPES, (0, 1), (1, 2)),
    Continuous("F", both_sides(beta.f_log_tail), with_limits(lambda s: f_point(s, degrees(s), degrees(s), 0)[:3]),
               beta.F_DEGREES, shapes=(1, 2)),
    Continuous("StudentsT", both_sides(beta.t_log_tail),
               lambda s: t_point(s, degrees(s) if s.random.randrange(20) else inf, 0)[:2], beta.DEGREES, (-inf, inf)),
]
CHI_SQUARED = Continuous("NoncentralChiSquared", log_mixture.chi_squared_tails, noncentral.draw_chi_squared,
                         noncentral.CHI_SQUARED.parameters)
F = Continuous("NoncentralF", log_mixture.f_tails, with_limits(noncentral.draw_f), noncentral.F.parameters,
               shapes=(1, 2))
T = Continuous("NoncentralT", log_mixture.t_tails, noncentral.draw_t, noncentral.T.parameters, (-inf, inf))
CONTINUOUS = [*CENTRAL, CHI_SQUARED, F, T]


def forward_tables(law: Continuous, log_prob: Callable[..., Real], extra: list[Args]) -> list[Table]:
    def table(method: str, true_value: Callable[..., Real]) -> Table:
        if law.support[0]:
            special = law.parameters.special([(-inf, LIMITS[method][0]), (inf, LIMITS[method][1])])
        else:
            special = continuous_special(method, law.parameters, exponential=2)
        return Table(f"{law.name}.{method}", true_value,
                     lambda s: noncentral.REGRESSIONS[law.name] + extra + list(itertools.islice(law.points(), ROWS)),
                     special, allows_infinity=True)

    return [table("Prob", lambda *args: exp(log_prob(*args))),
            dataclasses.replace(table("LogProb", log_prob), slack=beta.crossing_slack),
            table("LogCDF", lambda *args: law.tails(*args).log_lower),
            table("LogSurvival", lambda *args: law.tails(*args).log_upper)]


def normal_table(method: str, upper: bool) -> Table:
    def inputs(s: Sampler) -> list[Args]:
        logs = (s.uniform(150, -3, 0) + s.bit_patterns(150, -1e300, -1e-300) + s.bit_patterns(150, -1e5, -1e-5)
                + [-mp.ln2 + gap for gap in s.signed(s.bit_patterns(60, 2 ** -54, 0.1))])
        fields = [(0.0, 1.0)] * 60 + list(normal.parameters(s, 150))
        s.random.shuffle(logs)
        rows: list[Args] = [(logp, mu, sigma) for logp, (mu, sigma) in zip(logs, fields)]
        return rows + [(logp, 1, 2) for logp in logs[:100]]

    return Table(f"Normal.{method}", lambda logp, mu, sigma: mu + (-sigma if upper else sigma) * normal.ndtri_exp(logp),
                 inputs, normal.of_normal(*ends(upper, -inf, inf)), normal.quantile_slack)


@dataclasses.dataclass(frozen=True)
class Discrete:
    name: str
    log_tail: Callable[..., Real]  # of the side, the count and the parameters
    draw: Callable[[Sampler], tuple[Args, Real, Real]]  # parameters, and the mean and variance
    special: Callable[[bool], list[Args]]
    bound: int  # of the log tails, in ULP
    starts: dict[Args, float] = dataclasses.field(default_factory=dict)  # for the search, by its arguments

    def tail(self, upper: bool, fields: Args) -> discrete.Tail:
        return lambda k: self.log_tail(upper, mp.mpf(k), *map(mp.mpf, fields))

    def count(self, upper: bool, logp: Real, *fields: Real) -> Real:
        return discrete.quantile(self.tail(upper, fields), upper, logp, self.starts.get((upper, logp, *fields), 0))

    def is_clear(self, upper: bool, logp: float, *fields: float) -> bool:
        """Whether every log tail within its bound gives the same count."""
        k, tail = discrete.rank(float(self.count(upper, logp, *fields))), self.tail(upper, fields)
        steps = [tail(discrete.whole(position)) for position in (k - 1, k) if position >= 0]
        return all(mp.isinf(step) or abs(step - logp) > self.bound * FLOAT64.ulp(step) for step in steps)

    def candidates(self, s: Sampler, upper: bool) -> Iterator[Args]:
        """Logarithms just clear of a step, on each side of it."""
        while True:
            fields, mean, variance = self.draw(s)
            at = depth(s) * (1 if s.random.randrange(2) else sized(s, [(1, 1, 1e3), (1, 1e3, 1e10)]))
            k = mean + mp.sign(at) * mp.sqrt(2 * abs(at) * variance) + max(at, 0) * max(1, variance / mean) / 3
            k = math.floor(nearby(s, k if k > 0 else mean * s.uniform(1, 0, 1)[0], mean))
            step = self.tail(upper, fields)(k) if k < 1e13 else 0
            for side in (-1, 1) if is_promised(step) else ():
                logp = FLOAT64.round(step + side * (self.bound + 1) * FLOAT64.ulp(step))
                self.starts[(upper, logp, *fields)] = k
                if self.is_clear(upper, logp, *fields):
                    yield logp, *fields

    def table(self, method: str, upper: bool) -> Table:
        return Table(f"{self.name}.{method}", functools.partial(self.count, upper),
                     lambda s: itertools.islice(self.candidates(s, upper), ROWS), self.special(upper), exact,
                     allows_infinity=True)


COUNTS: Sizes = [(4, 1, 100), (4, 100, 1e5), (1, 1e5, 1e12)]
CHANCES: Sizes = [(6, 0.01, 0.99), (2, 1e-9, 0.01), (1, 1e-300, 1e-9)]


def draw_poisson(s: Sampler) -> tuple[Args, Real, Real]:
    mean = sized(s, COUNTS + [(2, 1e-6, 1), (1, 1e-300, 1e-6)])
    return (mean,), mp.mpf(mean), mp.mpf(mean)


def draw_binomial(s: Sampler) -> tuple[Args, Real, Real]:
    n, p = float(math.ceil(sized(s, COUNTS))), sized(s, CHANCES)
    p = 1 - p if p > 1e-15 and s.random.randrange(2) else p
    return (n, p), n * mp.mpf(p), n * mp.mpf(p) * (1 - p)


def draw_negative_binomial(s: Sampler) -> tuple[Args, Real, Real]:
    n, p = sized(s, COUNTS + [(2, 1e-6, 1)]), sized(s, CHANCES[:2])
    p = 1 - p if s.random.randrange(2) else p
    return (n, p), n * (1 - mp.mpf(p)) / p, n * (1 - mp.mpf(p)) / p / p


def always_zero(upper: bool, *fields: Args) -> list[Args]:
    return Parameters(list(fields), []).special(ends(upper, 0, 0) + [(logp, 0) for logp in (-1e300, -1, -1e-300)])


def binomial_special(upper: bool) -> list[Args]:
    deepest: list[Args] = [(-1e300, 10 if upper else 0), (-1e-300, 0 if upper else 10)]
    return (Parameters([(10, 0.3)], beta.BAD_TRIALS).special(ends(upper, 0, 10) + deepest)
            + always_zero(upper, (10, 0), (0, 0.3)))


DISCRETE = [
    Discrete("Poisson", functools.cache(gamma.poisson_log_tail), draw_poisson,
             lambda upper: gamma.MEAN.special(ends(upper, 0, inf)) + always_zero(upper, (0,)), gamma.BOUND),
    Discrete("Binomial", functools.cache(beta.binomial_log_tail), draw_binomial, binomial_special, beta.BOUND),
    Discrete("NegativeBinomial", functools.cache(beta.negative_binomial_log_tail), draw_negative_binomial,
             lambda upper: beta.SUCCESSES.special(ends(upper, 0, inf)) + always_zero(upper, (2.5, 1)), beta.BOUND),
]

TABLES = [
    *(normal_table(method, upper) for method, upper in INVERSES.items()),
    *(table for law in CONTINUOUS for table in law.inverse_tables()),
    *(law.table(method, upper) for law in DISCRETE for method, upper in INVERSES.items()),
    *forward_tables(CHI_SQUARED, log_mixture.chi_squared_log_prob, noncentral.CORNERS["NoncentralChiSquared"]),
    *forward_tables(F, log_mixture.f_log_prob, [(x, 3, inf, nc) for x in (TINY, 1e300, HUGE) for nc in (3, 1e24)]),
    *forward_tables(T, log_mixture.t_log_prob, [(t, nu, delta) for t in (0, 1e-300, 1e6, 1e30, HUGE)
                                                for nu in (2.5, 1e25, 1e50, 1e300) for delta in (-1e12, -3, 3, 1e12)]),
]

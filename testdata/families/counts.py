"""The hypergeometric distribution, the exact tests, and the negative binomial by its mean."""
import dataclasses
import functools
import itertools
import math
from collections.abc import Callable
from math import inf, nan

from mpmath import mp

import discrete
import exact_counts
from deviates import Sizes, sized
from families import beta, gamma, logs
from incomplete_beta import log_prefactor, point, tails
from incomplete_gamma import exp
from sampling import FLOAT64, HUGE, TINY, Real, Sampler
from special import ENDS, LIMITS, NOT_DEGREES, NOT_PROBABILITIES, Parameters, outside_support
from table import Args, Table, exact

BOUND = 32  # ULP
LARGEST_TOTAL = 1e13
NOT_COUNTS = [nan, inf, -inf, -1, 0.5, -TINY]
TOTALS: Sizes = [(5, 2, 60), (5, 60, 2000), (1, 2040, 2056), (6, 2048, 1e5), (4, 1e5, 1e8), (1, 1e8, LARGEST_TOTAL)]
SHARES: Sizes = [(4, 0.02, 0.5), (2, 1e-4, 0.02), (1, 1e-13, 1e-4)]
DEPTHS: Sizes = [(5, 0.05, 3), (3, 3, 38), (1, 38, 1e4)]  # in standard deviations
WIDEST = 3e7  # a variance, beyond which a plain sum near the centre is slow

# True values.


def hypergeometric_log_tail(upper: bool, *args: Real) -> Real:
    return exact_counts.tails(*(int(mp.floor(arg)) for arg in args)).log(upper)


def hypergeometric_log_prob(*args: Real) -> Real:
    return exact_counts.log_mass(*map(int, args)) if args[0] == mp.floor(args[0]) else -mp.inf


def mean_log_tail(upper: bool, x: Real, n: Real, mu: Real) -> Real:
    if n == inf:
        return gamma.poisson_log_tail(upper, x, mu)
    return tails(point(n, beta.plus(mp.floor(x), 1), n, mu)).log(upper)


def mean_log_prob(k: Real, n: Real, mu: Real) -> Real:
    if n == inf:
        return gamma.poisson_log_prob(k, mu)
    return log_prefactor(point(n, k, n, mu)) - mp.log(k) if k else -n * mp.log1p(mu / n)


def log_fisher(*cells: Real) -> Real:
    return exact_counts.log_fisher(*map(int, cells))


@functools.cache
def log_binomial_test(k: Real, n: Real, p: Real) -> Real:
    return exact_counts.log_two_sided(
        int(k), range(int(n) + 1), exact_counts.binomial_mode(int(n), float(p)),
        lambda j: beta.binomial_log_prob(mp.mpf(j), n, p),
        lambda upper, j: beta.binomial_log_tail(upper, mp.mpf(j), n, p))


# Inputs.


def share(s: Sampler) -> float:
    small = sized(s, SHARES)
    return s.random.choice([small, small, 1 - small, 0.5])


def with_moments(population: int, successes: int, draws: int) -> tuple[Args, Real, Real]:
    mean = mp.mpf(successes) * draws / population
    variance = mean * (population - successes) * (population - draws) / population ** 2
    return (float(population), float(successes), float(draws)), mean, variance


def draw_hypergeometric(s: Sampler) -> tuple[Args, Real, Real]:
    while True:
        population = math.ceil(sized(s, TOTALS))
        drawn = with_moments(population, math.ceil(population * share(s)), math.ceil(population * share(s)))
        if 0 < drawn[2] < WIDEST:
            return drawn


def draw_mean(s: Sampler) -> tuple[Args, Real, Real]:
    n = sized(s, [(5, 0.05, 100), (2, 100, 1e20), (1, 1e-6, 0.05), (1, 1e20, 1e300)]) if s.random.randrange(20) else inf
    mu = sized(s, logs.COUNTS[:2] + [(2, 1e-6, 1), (1, 1e-300, 1e-6)])
    return (n, mu), mp.mpf(mu), mu * (1 + mp.mpf(mu) / n)


def count_near(s: Sampler, mean: Real, variance: Real, least: float = 0, most: float = inf) -> float:
    k = mean + s.signed([sized(s, DEPTHS)])[0] * mp.sqrt(variance) + s.uniform(1, 0, 1)[0]
    return float(mp.floor(k) if least <= k <= most else s.random.randint(int(least), int(min(most, 2 * mean + 9))))


def hypergeometric_points(s: Sampler, rows: int) -> list[Args]:
    laws = [draw_hypergeometric(s) for _ in range(rows)]
    # The integral starts at a variance of 500, and ends where the terms fall by a fifth at each step.
    for variance in s.uniform(rows // 12, 450, 600):
        laws += [with_moments(round(16 * variance), round(8 * variance), round(8 * variance) + 3),
                 with_moments(10 ** 10, round(variance * 1e3), 10 ** 7)]
    points: list[Args] = []
    for fields, mean, variance in laws:
        counts = exact_counts.support(*map(int, fields))
        points.append((count_near(s, mean, variance, counts[0], counts[-1]), *fields))
        if 450 < variance < 1e4:
            points.append((float(mp.floor(mean + variance * s.signed(s.uniform(1, 0.15, 0.3))[0])), *fields))
    widest = [(2.5e9 + gap, 1e10, 5e9, 5e9) for gap in (-3, 40000, -8e5)]
    return points + widest + [(2.5e12 + gap, LARGEST_TOTAL, 5e12, 5e12) for gap in (-2.4e7, 1e7)]


def mean_points(s: Sampler) -> list[Args]:
    drawn = [draw_mean(s) for _ in range(500)]
    points: list[Args] = [(count_near(s, mean, variance), *fields) for fields, mean, variance in drawn]
    sizes = [TINY, 1e-300, 2.5, 1e17, 1e300, HUGE]
    points += itertools.product([0, 1, 7, 1e17, 1e300, HUGE], sizes, sizes)
    return points + [(1, 1e17, 1)]


def tables_of_counts(s: Sampler) -> list[Args]:
    tables: list[Args] = [(49999, 10001, 90001, 49999), (3, 1, 1, 3), (5, 0, 0, 5), (4e12, 1e12, 1e12, 4e12)]
    for k, population, successes, draws in hypergeometric_points(s, 500):
        tables.append((k, successes - k, draws - k, population - successes - draws + k))
    # Near a wide distribution's mode, the neighbours on the outcome's own side count too.
    return tables + [(1e8 + gap, 1e8 - gap, 1e8 - gap, 1e8 + gap) for gap in (1, 2, 3, 4, 79, 81)]


def trials(s: Sampler) -> list[Args]:
    rows: list[Args] = [(k, 20, p) for k in (0, 1, 2, 20) for p in (TINY, 1e-300, 1e-100, 1 - 2 ** -53)]
    for _ in range(600):
        n, p = float(math.ceil(sized(s, TOTALS))), share(s)
        rows.append((count_near(s, n * p, n * p * (1 - p), 0, n), n, p))
    return rows + [(5e11 + gap, 1e12, 0.5) for gap in (1, 200, 224, 1000, -1e6)] + [(1e12, LARGEST_TOTAL, 0.5)]


# Special values.

POPULATIONS = Parameters(
    [(20, 7, 12), (20, 15, 12), (9, 9, 4), (0, 0, 0), (LARGEST_TOTAL, 3, 0)],
    [*(bad for n in NOT_COUNTS for bad in ((n, 0, 0), (20, n, 3), (20, 3, n))), (20, 21, 3), (20, 3, 21), (2e13, 3, 3)])
MEANS = Parameters([(n, mu) for n in (TINY, 2.5, HUGE, inf) for mu in (TINY, 3, HUGE)],
                   [(n, 2) for n in NOT_DEGREES] + [(n, mu) for n in (2, inf) for mu in (nan, inf, -inf, -1, -TINY)])


def on_own_supports(cases: Callable[[int, int], list[Args]]) -> list[Args]:
    rows = Parameters([], POPULATIONS.bad).special([])
    for fields in POPULATIONS.good:
        counts = exact_counts.support(*map(int, fields))
        rows += Parameters([fields], []).special(cases(counts[0], counts[-1]))
    return rows


def hypergeometric_special(method: str) -> list[Args]:
    if method in ENDS:
        medians: list[Args] = [(0.5, 2758, 1379, 1051, 525), (0.5, 1e10, 7, 5e9, 3)]
        return medians + on_own_supports(
            lambda first, last: [(p, last if k else first) for p, k in ENDS[method]] + NOT_PROBABILITIES)
    below, above = LIMITS[method]
    rows = on_own_supports(lambda first, last: outside_support(method) + [(first - 1, below), (last + 1, above)])
    if method in ("CDF", "Survival"):
        rows += [(525, 2758, 1379, 1051, 0.5), (3, 1e10, 7, 5e9, 0.5), (0, 4, 1, 1, 0.75 if method == "CDF" else 0.25)]
    return rows


def mean_special(method: str) -> list[Args]:
    rows = MEANS.special(outside_support(method))
    if method in ENDS:
        return rows + [(0.5, n, 0, 0) for n in (2, inf)] + [(0.75 if method == "Quantile" else 0.25, 1, 1, 1)]
    at_zero = {"Prob": 1, "LogProb": 0}.get(method, LIMITS[method][1])
    return rows + [(k, n, 0, want) for n in (2, inf) for k, want in ((0, at_zero), (3, LIMITS[method][1]))]


def test_special(rows: list[Args], is_log: bool) -> list[Args]:
    return [(*row[:-1], {1.0: 0.0, 0.0: -inf}.get(row[-1], nan) if is_log else row[-1]) for row in rows]


FISHER_SPECIAL: list[Args] = [
    (0, 0, 0, 0, 1), (0, 0, 3, 4, 1), (3, 0, 4, 0, 1), (2, 2, 2, 2, 1), (1, 2, 2, 1, 1), (4e12, 4e12, 4e12, 0, nan),
    *((*(n if i == j else 3 for j in range(4)), nan) for n in NOT_COUNTS for i in range(4))]
BINOMIAL_SPECIAL: list[Args] = [
    (0, 0, 0.3, 1), (0, 9, 0, 1), (1, 9, 0, 0), (9, 9, 1, 1), (8, 9, 1, 0), (4, 9, 0.5, 1), (5, 9, 0.5, 1),
    (10, 9, 0.5, nan), (1, 2e13, 0.5, nan), *((2, 9, p, nan) for p in beta.NOT_CHANCES),
    *(row for n in NOT_COUNTS for row in ((n, 9, 0.5, nan), (0, n, 0.5, nan)))]

# The tables.

HYPERGEOMETRIC = logs.Discrete(
    "Hypergeometric", hypergeometric_log_tail, draw_hypergeometric,
    lambda upper: on_own_supports(lambda first, last: logs.ends(upper, first, last)), BOUND)
MEAN = logs.Discrete("NegativeBinomialMean", mean_log_tail, draw_mean,
                     lambda upper: MEANS.special(logs.ends(upper, 0, inf)), BOUND)
LAWS = [HYPERGEOMETRIC, MEAN]


def plain_tail(law: logs.Discrete, upper: bool, fields: Args) -> discrete.Tail:
    return lambda k: exp(law.tail(upper, fields)(k))


def quantile(law: logs.Discrete, upper: bool, p: Real, *fields: Real) -> Real:
    return discrete.quantile(plain_tail(law, upper, fields), upper, p, law.starts.get((upper, p, *fields), 0))


def is_clear(law: logs.Discrete, upper: bool, p: float, *fields: float) -> bool:
    return discrete.is_clear(plain_tail(law, upper, fields), quantile(law, upper, p, *fields), p, BOUND)


def beside_steps(law: logs.Discrete, upper: bool, s: Sampler) -> list[Args]:
    rows: list[Args] = []
    for fields, mean, variance in (law.draw(s) for _ in range(420)):
        k = count_near(s, mean, variance)
        for p in discrete.beside_step(plain_tail(law, upper, fields)(k), BOUND):
            law.starts[(upper, p, *fields)] = k
            if FLOAT64.ulp(p) > TINY and p < 1 - 1e-12 and is_clear(law, upper, p, *fields):
                rows.append((p, *fields))
    return rows


def plain_and_log(plain: str, log: str, log_value: Callable[..., Real], points: Callable[[Sampler], list[Args]],
                  special: Callable[[bool], list[Args]], seed: str) -> list[Table]:
    """Tables of one seed share their points, as a tail may be costly."""
    def inputs(_: Sampler) -> list[Args]:
        return points(Sampler(seed, FLOAT64))

    return [Table(plain, lambda *args: exp(log_value(*args)), inputs, special(False), allows_infinity=True),
            Table(log, log_value, inputs, special(True), allows_infinity=True)]


def tables_of_law(law: logs.Discrete, log_prob: Callable[..., Real], points: Callable[[Sampler], list[Args]],
                  special: Callable[[str], list[Args]]) -> list[Table]:
    def forward(method: str, log_value: Callable[..., Real]) -> list[Table]:
        return plain_and_log(f"{law.name}.{method}", f"{law.name}.Log{method}", log_value, points,
                             lambda is_log: special("Log" * is_log + method), law.name)

    tables = forward("Prob", log_prob)
    for upper, tail, inverse in ((False, "CDF", "Quantile"), (True, "Survival", "InvSurvival")):
        tables += forward(tail, functools.partial(law.log_tail, upper))
        tables += [law.table(f"InvLog{tail}", upper),
                   Table(f"{law.name}.{inverse}", functools.partial(quantile, law, upper),
                         functools.partial(beside_steps, law, upper), special(inverse), exact, allows_infinity=True)]
    return tables


def tables_of_test(name: str, log_value: Callable[..., Real], points: Callable[[Sampler], list[Args]],
                   special: list[Args]) -> list[Table]:
    plain, log = plain_and_log(name, "Log" + name, log_value, points, functools.partial(test_special, special), name)
    return [plain, dataclasses.replace(log, slack=beta.crossing_slack)]


TABLES = [
    *tables_of_law(HYPERGEOMETRIC, hypergeometric_log_prob, lambda s: hypergeometric_points(s, 600),
                   hypergeometric_special),
    *tables_of_law(MEAN, mean_log_prob, mean_points, mean_special),
    *tables_of_test("FisherExact", log_fisher, tables_of_counts, FISHER_SPECIAL),
    *tables_of_test("BinomialTest", log_binomial_test, trials, BINOMIAL_SPECIAL),
]

"""Draws from the domains on which Cephes states its accuracy. internal/conformance/reference has its figures."""
from collections.abc import Callable

from mpmath import mp

from families.beta import beta_log_tail, beta_quantile, binomial_log_tail, f_log_tail
from families.normal import erf, erfc, ndtr, ndtri
from incomplete_gamma import exp
from sampling import Real, Sampler
from table import Args, Table

ROWS = 250

Draw = Callable[[Sampler], float]

FUNCTIONS: dict[str, Callable[..., Real]] = {
    "Erf": erf,
    "Erfc": erfc,
    "Ndtr": ndtr,
    "Ndtri": ndtri,
    "Incbet": lambda a, b, x: exp(beta_log_tail(False, x, a, b)),
    "Incbi": lambda a, b, p: beta_quantile(False, p, a, b).value,
    "Bdtr": lambda k, n, p: exp(binomial_log_tail(False, k, n, p)),
    "Bdtrc": lambda k, n, p: exp(binomial_log_tail(True, k, n, p)),
    "Bdtri": lambda k, n, y: beta_quantile(True, y, k + 1, n - k).value,
    "Fdtr": lambda d1, d2, x: exp(f_log_tail(False, x, d1, d2)),
}


def real(lo: float, hi: float) -> Draw:
    return lambda s: s.uniform(1, lo, hi)[0]


def whole(hi: int) -> Draw:
    return lambda s: s.random.randint(1, hi)


def halves(hi: int) -> Draw:
    return lambda s: s.random.randint(1, 2 * hi) / 2


def shapes(of_a: Draw, of_b: Draw, variable: Draw = real(0, 1)) -> Callable[[Sampler], Args]:
    return lambda s: (of_a(s), of_b(s), variable(s))


def trials(most: int, probability: Draw) -> Callable[[Sampler], Args]:
    return lambda s: (*sorted(s.random.sample(range(most + 1), 2)), probability(s))


def alone(variable: Draw) -> Callable[[Sampler], Args]:
    return lambda s: (variable(s),)


def table(function: str, domain: str, draw: Callable[[Sampler], Args]) -> Table:
    def inputs(s: Sampler) -> list[Args]:
        """A relative error means nothing once the result underflows."""
        found: dict[Args, None] = {}
        while len(found) < ROWS:
            args = draw(s)
            if abs(FUNCTIONS[function](*map(mp.mpf, args))) >= 2 ** -1022:
                found[args] = None
        return list(found)

    return Table(f"Cephes.{function}.{domain}", FUNCTIONS[function], inputs, [])


TABLES = [
    table("Erf", "to-1", alone(real(0, 1))),
    table("Erfc", "to-underflow", alone(real(0, 26.6417))),
    table("Ndtr", "below-0", alone(real(-13, 0))),
    table("Ndtri", "bulk", alone(real(0.125, 1))),
    table("Ndtri", "tail", alone(lambda s: s.bit_patterns(1, 3e-308, 0.135)[0])),
    *(table("Incbet", f"to-{hi}", shapes(real(0, hi), real(0, hi))) for hi in (5, 85, 1000, 10000, 100000)),
    *(table("Incbi", f"to-{hi}", shapes(real(lo, hi), real(lo, hi))) for lo, hi in ((0, 5), (0.25, 100), (0.5, 10000))),
    *(table("Incbi", f"halves-to-{hi}", shapes(halves(hi), halves(hi))) for hi in (100, 10000)),
    table("Incbi", "half-and-halves", shapes(lambda s: 0.5, halves(10000))),
    table("Bdtr", "to-100", trials(100, real(0, 1))),
    table("Bdtrc", "to-100", trials(100, real(0, 1))),
    table("Bdtrc", "small-p", trials(100, real(0, 0.001))),
    *(table("Bdtri", f"to-{hi}{name}", trials(hi, y))
      for hi in (100, 10000) for name, y in (("", real(0.001, 1)), ("-small-y", real(1e-6, 0.001)))),
    *(table("Fdtr", f"to-{hi}-{side}-1", shapes(whole(hi), whole(hi), x))
      for hi in (100, 10000) for side, x in (("below", real(0, 1)), ("above", real(1, 5)))),
]

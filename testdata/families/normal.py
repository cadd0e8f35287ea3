"""The normal family: the error functions, Φ, their inverses and the normal distribution."""
import itertools
from collections.abc import Callable, Iterator
from math import inf, nan

from mpmath import mp

from sampling import FLOAT32, FLOAT64, Real, Sampler
from table import Args, Table

# Seams: where the code changes its table row or its method.


def even_steps(per_unit: int, end: float) -> list[float]:
    """(k + 1/2)/per_unit, up to end."""
    return [(k + 0.5) / per_unit for k in range(int(end * per_unit + 0.5))]


def binade_steps(per_binade: int, start: float, end: float) -> list[float]:
    """2^e·(1 + (j + 1/2)/per_binade), between start and end."""
    steps = (2.0 ** e * (1 + (j + 0.5) / per_binade) for e in range(-64, 64) for j in range(per_binade))
    return [step for step in steps if start < step < end]


# The kernels of package vec. q is the smaller tail, min(p, 1 − p).
VEC_ERF = even_steps(128, 6)  # |x|
VEC_ERFC = even_steps(128, 27.3)  # |x|, and |x|/√2 for Ndtr and LogNdtr
VEC_ERFCX = [step - 1 for step in binade_steps(64, 1, 32)]  # |x|
VEC_Q = binade_steps(64, 2 ** -13, 0.5)  # q
VEC_LOG_Q = binade_steps(64, 9, 1024)  # −log q
VEC_ERFCX_EDGES = [0, 31]  # |x|
VEC_LOG_NDTR_EDGES = [-37]  # x
VEC_Q_EDGES = [2 ** -13]  # q
VEC_LOG_P_EDGES = [-1024]  # log p

# Package scalar.
SCALAR_X_EDGES = [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 27, 28, 2.0 ** 900]  # |x|, or |x|/√2
SCALAR_SCORE_EDGES = [55, 2.0 ** 60, 2.0 ** 600]  # |x − μ|/σ
SCALAR_Q_EDGES = [0.25, 0.5]  # q
SCALAR_LOG_P_EDGES = [-2.0 ** 34 - 0.6931471805599453, -0.005415212348111709]  # log p

# Inputs on which other libraries have failed their users.
REGRESSIONS: dict[str, list[Args]] = {
    "Erfcx": [(26.6,)],
    "Erfinv": [(1e-20,)],
    "Ndtr": [(-9,), (-30,)],
    "NdtriExp": [(-746,)],
    "Normal.Survival": [(9, 0, 1)],
    "Normal.LogCDF": [(0, 40, 1)],
    "Normal.LogSurvival": [(9, 0, 1)],
    "Normal.LogProb": [(-40, 0, 1)],
}

# True values.


def erfcx(x: Real) -> Real:
    if x < -30:
        return mp.inf
    if x < 30:
        return mp.exp(x * x) * mp.erfc(x)
    # The asymptotic series, whose terms fall to exp(−x²).
    total, term, k = mp.zero, mp.one, 0
    while abs(term) > mp.eps:
        total, term, k = total + term, -term * (2 * k + 1) / (2 * x * x), k + 1
    return total / (x * mp.sqrt(mp.pi))


def erfc(x: Real) -> Real:
    # Beyond 100 the value is under 1e-4000, and no format can tell it from erfc(100).
    return mp.erfc(max(-100, min(x, 100)))


def erf(x: Real) -> Real:
    return mp.erf(max(-100, min(x, 100)))


def log_erfc(x: Real) -> Real:
    """For x ≥ 0."""
    return mp.log1p(-mp.erf(x)) if x < 1 else mp.log(erfcx(x)) - x * x


def log_erfc_inverse(log_y: Real) -> Real:
    """For log_y ≤ 0. log erfc is concave, so Newton's method descends from these upper bounds."""
    x = min(mp.sqrt(-log_y), -log_y * mp.sqrt(mp.pi) / 2)
    for _ in range(50):
        step = (log_erfc(x) - log_y) * erfcx(x) * mp.sqrt(mp.pi) / 2
        x += step
        if abs(step) <= x * mp.sqrt(mp.eps):
            return x
    raise ArithmeticError(f"no convergence at {log_y}")


def erfinv(y: Real) -> Real:
    return mp.sign(y) * log_erfc_inverse(mp.log1p(-abs(y))) if abs(y) <= 1 else mp.nan


def erfcinv(y: Real) -> Real:
    if not 0 <= y <= 2:
        return mp.nan
    return log_erfc_inverse(mp.log(y)) if y <= 1 else -erfcinv(2 - y)


def ndtr(x: Real) -> Real:
    return erfc(-x / mp.sqrt(2)) / 2


def log_ndtr(x: Real) -> Real:
    return log_erfc(-x / mp.sqrt(2)) - mp.ln2 if x < 0 else mp.log1p(-ndtr(-x))


def ndtri(p: Real) -> Real:
    return -mp.sqrt(2) * erfcinv(2 * p)


def ndtri_exp(log_p: Real) -> Real:
    if log_p > 0:
        return mp.nan
    return -mp.sqrt(2) * log_erfc_inverse(log_p + mp.ln2) if log_p < -mp.ln2 else -ndtri(-mp.expm1(log_p))


def log_prob(x: Real, mu: Real, sigma: Real) -> Real:
    return -((x - mu) / sigma) ** 2 / 2 - mp.log(sigma * mp.sqrt(2 * mp.pi))


def prob(x: Real, mu: Real, sigma: Real) -> Real:
    return mp.exp(max(log_prob(x, mu, sigma), -10000))


def cdf(x: Real, mu: Real, sigma: Real) -> Real:
    return ndtr((x - mu) / sigma)


def survival(x: Real, mu: Real, sigma: Real) -> Real:
    return ndtr((mu - x) / sigma)


BELOW_ONE = 1 - 2 ** -53

# Slack, where the result is a sum that cancels.


def quantile_slack(want: Real, p: Real, mu: Real, sigma: Real) -> Real:
    return abs((want - mu) / want) if want else 1


def log_prob_slack(want: Real, *args: Real) -> Real:
    return 1 / abs(want)


# Inputs.


def mirrored(values: list[Real]) -> list[Real]:
    return values + [-value for value in values]


def whole_line(s: Sampler, end: float, scale: Real = 1) -> list[float]:
    """For a function of x/scale that reaches its limits at ±end."""
    f = s.format
    extremes = [f.smallest * 2 ** (f.precision - 1), f.largest]
    edges = [edge * scale for edge in SCALAR_X_EDGES if edge < f.largest]
    return (s.bit_patterns(300) + s.signed(s.bit_patterns(60, 0, 4 * extremes[0]) + s.bit_patterns(300, 2 ** -60, 1))
            + s.uniform(700, -4, 4) + s.uniform(500, -end, end) + s.around(mirrored(edges + extremes), 2))


def vec_seams(s: Sampler, seams: list[float], scale: Real = 1) -> list[float]:
    """The float32 kernels have no need of these: a test tries their every input."""
    return s.straddle(seams, lambda seam: seam * scale) if s.format == FLOAT64 else []


def underflow(s: Sampler) -> list[Real]:
    """Values of x at which erfc(x) is subnormal or nearly so."""
    tiny = s.format.smallest
    values = s.bit_patterns(50, 0, tiny * 2 ** 10) + s.bit_patterns(100, 0, tiny * 2 ** (s.format.precision + 4))
    return [erfcinv(mp.mpf(y)) for y in values + [tiny]] + [erfcinv(mp.mpf(tiny) / k) for k in (1.5, 2, 3, 4)]


def erf_inputs(s: Sampler) -> list[Real]:
    return whole_line(s, 6.5) + vec_seams(s, mirrored(VEC_ERF))


def erfc_inputs(s: Sampler, scale: Real = 1) -> list[Real]:
    tail = [x * scale for x in underflow(s)]
    saturating = [-seam for seam in VEC_ERFC if seam < 6]
    return whole_line(s, 1.05 * abs(tail[0]), scale) + tail + vec_seams(s, VEC_ERFC + saturating, scale)


def erfcx_inputs(s: Sampler) -> list[Real]:
    overflow = mp.findroot(lambda x: mp.log(erfcx(x) / FLOAT64.largest), -26.6)
    return (whole_line(s, 27) + s.uniform(100, -26.7, -26.5) + s.around([overflow]) + s.bit_patterns(300, 20, 2 ** 40)
            + s.bit_patterns(100, 1e305, inf) + vec_seams(s, mirrored(VEC_ERFCX)) + s.around(mirrored(VEC_ERFCX_EDGES)))


def ndtr_inputs(s: Sampler) -> list[Real]:
    return erfc_inputs(s, -mp.sqrt(2))


def log_ndtr_inputs(s: Sampler) -> list[Real]:
    overflow = -mp.sqrt(2 * mp.mpf(FLOAT64.largest))
    return (whole_line(s, 40, mp.sqrt(2)) + [x * mp.sqrt(2) for x in underflow(s)] + s.bit_patterns(300, -1e20, -30)
            + s.uniform(50, -2e154, -1e154) + vec_seams(s, mirrored(VEC_ERFC), mp.sqrt(2))
            + s.around([overflow] + VEC_LOG_NDTR_EDGES + mirrored(SCALAR_SCORE_EDGES)))


def tail_inputs(s: Sampler, lower: Callable[[Real], Real], upper: Callable[[Real], Real]) -> list[Real]:
    """For an inverse, given its input in terms of the lower and of the upper tail."""
    f, inputs = s.format, []
    for side in lower, upper:
        tails = (s.uniform(400, 0, 0.5) + s.bit_patterns(250, 0, 0.5) + s.bit_patterns(250, 2 ** -f.precision, 0.5)
                 + s.bit_patterns(40, 0, f.smallest * 2 ** f.precision) + s.bit_patterns(10, 0, f.smallest * 2 ** 10)
                 + [0.5 - gap for gap in s.bit_patterns(150, 2 ** -f.precision, 0.25)])
        inputs += [side(mp.mpf(q)) for q in tails]
        inputs += s.around(side(mp.mpf(q)) for q in [f.smallest] + SCALAR_Q_EDGES + VEC_Q_EDGES)
        if f == FLOAT64:
            inputs += s.straddle(VEC_Q, side) + s.straddle(VEC_LOG_Q, lambda minus_log: side(mp.exp(-minus_log)))
    return inputs


def erfinv_inputs(s: Sampler) -> list[Real]:
    smallest_normal = s.format.smallest * 2 ** (s.format.precision - 1)
    return (tail_inputs(s, lambda q: 2 * q - 1, lambda q: 1 - 2 * q) + s.bit_patterns(400, -1, 1)
            + s.signed(s.bit_patterns(100, 0, 4 * smallest_normal)))


def erfcinv_inputs(s: Sampler) -> list[Real]:
    return tail_inputs(s, lambda q: 2 * q, lambda q: 2 - 2 * q)


def ndtri_inputs(s: Sampler) -> list[Real]:
    return tail_inputs(s, lambda q: q, lambda q: 1 - q)


def ndtri_exp_inputs(s: Sampler) -> list[Real]:
    edges = [-mp.ln2, -FLOAT64.largest] + VEC_LOG_P_EDGES + SCALAR_LOG_P_EDGES
    return (tail_inputs(s, mp.log, lambda q: mp.log1p(-q)) + s.bit_patterns(400, -inf, 0)
            + s.bit_patterns(300, -2 ** 40, -500) + s.around(edges, 8))


def parameters(s: Sampler, n: int) -> Iterator[tuple[float, float]]:
    """3n pairs (μ, σ): usual ones, then any σ, then σ at both ends of the range."""
    yield from zip(s.uniform(n, -10, 10), s.bit_patterns(n, 2 ** -7, 2 ** 7))
    for sigma in s.bit_patterns(n, 0, inf) + s.bit_patterns(n // 2, 0, 1e-305) + s.bit_patterns(n // 2, 1e305, inf):
        ratio, = s.signed(s.bit_patterns(1, 2 ** -10, 2 ** 20))
        mu = s.random.choice((0, ratio, ratio)) * sigma
        yield max(-FLOAT64.largest, min(mu, FLOAT64.largest)), sigma


def corners() -> list[tuple[float, float]]:
    big, tiny = FLOAT64.largest, FLOAT64.smallest
    return list(itertools.product([0, tiny, -1, big, -big], [tiny, 2.0 ** -1022, 1, big]))


def point_inputs(s: Sampler) -> list[Args]:
    """(x, μ, σ) for the functions of a point."""
    scores = (s.uniform(300, -5, 5) + s.uniform(300, -40, 40) + s.signed(s.uniform(100, 37, 39) + s.uniform(80, 38, 56))
              + s.signed(s.bit_patterns(80, 2 ** -60, 2 ** 70) + s.bit_patterns(20, 1, inf)
                         + s.uniform(20, 1e154, 2e154)))
    s.random.shuffle(scores)
    pairs = parameters(s, len(scores) // 3)
    inputs: list[Args] = [(mu + mp.mpf(sigma) * z, mu, sigma) for z, (mu, sigma) in zip(scores, pairs)]
    inputs += [(z, 0, 1) for z in s.around(mirrored(SCALAR_SCORE_EDGES), 1)]
    inputs += zip(s.bit_patterns(60), s.bit_patterns(60), s.bit_patterns(60, 0, inf))
    # x − μ overflows.
    for x, mu, sigma in zip(*(s.bit_patterns(20, lo, inf) for lo in (9e307, 9e307, 4e306))):
        inputs += [(x, -mu, sigma), (-x, mu, sigma)]
    extremes = mirrored([FLOAT64.smallest, 1, FLOAT64.largest])
    return inputs + [(x, mu, sigma) for mu, sigma in corners() for x in extremes]


def density_inputs(s: Sampler) -> list[Args]:
    """Adds points where a tiny σ lifts the density to near 1, and where its logarithm crosses zero."""
    inputs = point_inputs(s)
    for sigma in s.bit_patterns(100, 0, 0.39) + s.uniform(50, 0, 0.39):
        crossing = sigma * mp.sqrt(2 * log_prob(0, 0, mp.mpf(sigma)))
        gap, = s.signed(s.bit_patterns(1, 2 ** -50, 0.4))
        inputs.append((crossing * (1 + gap), 0, sigma))
    return inputs


def probability_inputs(s: Sampler, sign: int) -> list[Args]:
    """(p, μ, σ) for the function μ + sign·σ·ndtri(p)."""
    def draw(n: int) -> list[float]:
        ps = s.uniform(2 * n, 0, 1) + s.bit_patterns(n, 0, 1) + [1 - q for q in s.bit_patterns(n, 2 ** -53, 0.5)]
        s.random.shuffle(ps)
        return ps

    inputs: list[Args] = [(p, mu, sigma) for p, (mu, sigma) in zip(draw(210), parameters(s, 280))]
    inputs += zip(draw(15), s.bit_patterns(60), s.bit_patterns(60, 0, inf))
    # The sum cancels.
    gaps = s.signed(s.bit_patterns(120, 2 ** -40, 1))
    for p, sigma, gap in zip(draw(30), s.bit_patterns(120, 2 ** -7, 2 ** 7), gaps):
        inputs.append((p, -sign * sigma * ndtri(mp.mpf(p)) * (1 + gap), sigma))
    # σ·z may overflow where the sum does not.
    for z, mu, sigma in zip(s.signed(s.uniform(40, 1, 2)), *(s.uniform(40, 1e308, 1.7e308) for _ in range(2))):
        inputs.append((ndtr(z), -sign * mp.sign(z) * mu, sigma))
    return inputs + [(p, mu, sigma) for mu, sigma in corners() for p in (FLOAT64.smallest, 0.3, 0.5, 0.9, BELOW_ONE)]


# Special values.


def outside(*inputs: float) -> list[Args]:
    return [(x, nan) for x in (nan, *inputs)]


def of_normal(*cases: Args) -> list[Args]:
    """Each (argument, result) under several parameters, and NaN under bad ones."""
    bad = [(mu, 1.0) for mu in (nan, inf, -inf)] + [(0.0, sigma) for sigma in (nan, inf, -inf, 0.0, -0.0, -1)]
    cases += ((nan, nan),)
    rows: list[Args] = [(x, mu, sigma, want) for x, want in cases for mu, sigma in corners()]
    return rows + [(x, mu, sigma, nan) for x in [0.25, 0.5] + [x for x, _ in cases] for mu, sigma in bad]


ERF_SPECIAL = [(0.0, 0.0), (-0.0, -0.0), (inf, 1), (-inf, -1), (1e30, 1), (-1e30, -1), *outside()]
ERFC_SPECIAL = [(0.0, 1), (-0.0, 1), (inf, 0), (-inf, 2), (1e30, 0), (-1e30, 2), *outside()]
ERFINV_SPECIAL = [(0.0, 0.0), (-0.0, -0.0), (1, inf), (-1, -inf), *outside(1.5, -1.5, 1e30, inf, -inf)]
NDTR_SPECIAL = [(0.0, 0.5), (-0.0, 0.5), (inf, 1), (-inf, 0), (1e30, 1), (-1e30, 0), *outside()]
NOT_PROBABILITIES = outside(-0.5, 1.5, 1e30, inf, -inf)
NDTRI_SPECIAL = [(0.0, -inf), (-0.0, -inf), (0.5, 0), (1, inf), *NOT_PROBABILITIES]


def table(name: str, true_value: Callable[..., Real], inputs: Callable[[Sampler], list[Real]], special: list[Args],
          **options: Real) -> Table:
    return Table(name, true_value, lambda s: REGRESSIONS.get(name, []) + inputs(s), special, **options)


TABLES = [
    table("Erf", erf, erf_inputs, ERF_SPECIAL),
    table("Erfc", erfc, erfc_inputs, ERFC_SPECIAL),
    table("Erfcx", erfcx, erfcx_inputs, [(0.0, 1), (-0.0, 1), (inf, 0), (-inf, inf), *outside()]),
    table("Erfinv", erfinv, erfinv_inputs, ERFINV_SPECIAL),
    table("Erfcinv", erfcinv, erfcinv_inputs,
          [(0.0, inf), (-0.0, inf), (1, 0), (2, -inf), *outside(-0.5, 3, 1e308, inf, -inf)]),
    table("Ndtr", ndtr, ndtr_inputs, NDTR_SPECIAL),
    table("Ndtri", ndtri, ndtri_inputs, NDTRI_SPECIAL),
    table("LogNdtr", log_ndtr, log_ndtr_inputs, [(inf, 0), (1e30, 0), (-inf, -inf), *outside()]),
    table("NdtriExp", ndtri_exp, ndtri_exp_inputs, [(0.0, inf), (-0.0, inf), (-inf, -inf), *outside(0.5, 1e308, inf)]),

    table("Erf32", erf, erf_inputs, ERF_SPECIAL, format=FLOAT32),
    table("Erfc32", erfc, erfc_inputs, ERFC_SPECIAL, format=FLOAT32),
    table("Erfinv32", erfinv, erfinv_inputs, ERFINV_SPECIAL, format=FLOAT32),
    table("Ndtr32", ndtr, ndtr_inputs, NDTR_SPECIAL, format=FLOAT32),
    table("Ndtri32", ndtri, ndtri_inputs, NDTRI_SPECIAL, format=FLOAT32),

    table("Normal.CDF", cdf, point_inputs, of_normal((-inf, 0), (inf, 1))),
    table("Normal.Survival", survival, point_inputs, of_normal((-inf, 1), (inf, 0))),
    table("Normal.LogCDF", lambda x, mu, sigma: log_ndtr((x - mu) / sigma), point_inputs,
          of_normal((-inf, -inf), (inf, 0))),
    table("Normal.LogSurvival", lambda x, mu, sigma: log_ndtr((mu - x) / sigma), point_inputs,
          of_normal((-inf, 0), (inf, -inf))),
    table("Normal.Prob", prob, density_inputs, of_normal((-inf, 0), (inf, 0))),
    table("Normal.LogProb", log_prob, density_inputs, of_normal((-inf, -inf), (inf, -inf)), slack=log_prob_slack),
    table("Normal.Quantile", lambda p, mu, sigma: mu + sigma * ndtri(p), lambda s: probability_inputs(s, 1),
          of_normal((0, -inf), (1, inf), *NOT_PROBABILITIES), slack=quantile_slack),
    table("Normal.InvSurvival", lambda q, mu, sigma: mu - sigma * ndtri(q), lambda s: probability_inputs(s, -1),
          of_normal((0, inf), (1, -inf), *NOT_PROBABILITIES), slack=quantile_slack),
    table("Cdfn", lambda *args: min(cdf(*args), mp.mpf(BELOW_ONE)), point_inputs,
          of_normal((-inf, 0), (inf, BELOW_ONE)) + [(9, 0, 1, BELOW_ONE)]),
    table("Cdfnc", lambda *args: min(survival(*args), mp.mpf(BELOW_ONE)), point_inputs,
          of_normal((-inf, BELOW_ONE), (inf, 0)) + [(-9, 0, 1, BELOW_ONE)]),
]

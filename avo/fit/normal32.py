"""The float32 tables of the normal family: eight rows of a centre and a polynomial about it."""
from mpmath import mp, mpf

from fitting import Function, Real, fit_single, nearly_exact_point, single_row, write
from normal import erfcx, upper_quantile

DEGREE = 7
ERF_STEP = mpf(17) / 32


def centred_row(f: Function, lo: Real, hi: Real) -> list[float]:
    return single_row(f, lo, hi, nearly_exact_point(f, (lo + hi) / 2), DEGREE)


def erf_rows() -> list[list[float]]:
    # The first row gives erf(x) − x, as the kernel adds x exactly.
    first = fit_single(lambda x: mp.erf(x) - x, lambda x: 1 / x, 0, ERF_STEP / 2, range(1, DEGREE + 1))
    return [[0.0, 0.0] + first] + [centred_row(mp.erf, (j - 0.5) * ERF_STEP, (j + 0.5) * ERF_STEP) for j in range(1, 8)]


def half_octave_rows(f: Function, end: float) -> list[list[float]]:
    """A row for each half octave of x + 1. The first is centred on 0, to be exact there."""
    edges = [mpf(2) ** (j // 2) * (1 + mpf(j % 2) / 2) - 1 for j in range(9)]
    rows = [single_row(f, 0, edges[1], 0, DEGREE)]
    return rows + [centred_row(f, lo, min(hi, end) if lo < end else hi) for lo, hi in zip(edges[1:], edges[2:])]


def erfinv_ratio(w: Real) -> Real:
    """erfinv(y)/y, where w = −log(1 − y²)."""
    y = mp.sqrt(-mp.expm1(-w))
    return upper_quantile(-w - mp.log(2 + 2 * y)) / mp.sqrt(2) / y


def octave_rows(f: Function) -> list[list[float]]:
    """A row for each octave of w + 1."""
    return [centred_row(f, mpf(2) ** j - 1, mpf(2) ** (j + 1) - 1) for j in range(8)]


def write_all() -> None:
    write("erf32", "erf about multiples of 17/32.", erf_rows())
    write("erfc32", "erfc(x) exp(x^2), by half octaves of x + 1.", half_octave_rows(erfcx, 10.2))
    write("ndtr32", "ndtr(-x) exp(x^2/2), by half octaves of x + 1.",
          half_octave_rows(lambda x: erfcx(x / mp.sqrt(2)) / 2, 14.5))
    write("erfinv32", "erfinv(y)/y, by octaves of w + 1, where w = -log(1 - y^2).", octave_rows(erfinv_ratio))
    write("ndtri32", "The same times sqrt 2.", octave_rows(lambda w: mp.sqrt(2) * erfinv_ratio(w)))

"""The float64 tables of the normal family. The kernels' comments derive what each holds."""
from mpmath import mp, mpf

from fitting import (Real, double, from_bits, interpolate, nodes_on, octave_rows, split, to_bits, vanishing_rational,
                     write)

STEP = mpf(1) / 128
ERF_END, ERFC_END = 6, 27.3125


def slope(x: Real) -> Real:
    return 2 / mp.sqrt(mp.pi) * mp.exp(-x * x)


def erfcx(x: Real) -> Real:
    return mp.erfc(x) * mp.exp(x * x)


def erfc_row(r: Real) -> list[float]:
    value = mp.erfc(r) * 2 ** 128
    # The last four bits of the second column hold the first's relative error, in steps of 2^-56 from -2^-53.
    error = min(15, int(mp.nint((value / double(value) - 1) * 2 ** 56)) + 8)
    bits = to_bits(double(slope(r) / mp.erfc(r) - 2 * r))
    return [double(value), from_bits((bits - error + 8) // 16 * 16 + error)]


def moment(order: int, w2: Real) -> Real:
    """The mean of (t(1 − t))^order / order! over [0, 1], under the weight exp(−wt)."""
    w = mp.sqrt(w2)
    total = mp.quad(lambda t: (t * (1 - t)) ** order * mp.exp(-w * t), [0, 1])
    return total / (-mp.expm1(-w) / w) / mp.factorial(order)


def upper_quantile(log_q: Real) -> Real:
    """The z with log(1 − Φ(z)) = log_q, by Newton's method. The logarithm is concave, so it converges."""
    z = mp.sqrt(max(0, -2 * log_q - mp.log(-4 * mp.pi * log_q)))
    while True:
        tail = mp.ncdf(-z)
        step = (mp.log(tail) - log_q) * tail / mp.npdf(z)
        z += step
        if abs(step) < 1e-25:
            return z


def quantile_at_depth(depth: Real) -> Real:
    return upper_quantile(-depth) if depth > mp.ln2 else -upper_quantile(mp.log(-mp.expm1(-depth)))


def erfcx_rational() -> list[list[Real]]:
    """The R in 1/erfcx x = 1 + x·(√π − R(x)). Both parts are scaled down, to leave room for a large x."""
    def rest(x: Real) -> Real:
        return mp.sqrt(mp.pi) - (mp.exp(-x * x) / mp.erfc(x) - 1) / x
    parts = vanishing_rational(rest, 10, [3 * (1 - t) / t for t in nodes_on(0, 1, 120)])
    return [[c * mpf(2) ** -100 for c in part] for part in parts]


def write_all() -> None:
    write("erfcxRational", "sqrt(pi) - (1/erfcx(x) - 1)/x: a numerator and a denominator.", erfcx_rational())
    write("erf", "At r = j/128: erf r and its slope, each in two parts.",
          [split(mp.erf(j * STEP)) + split(slope(j * STEP)) for j in range(int(ERF_END / STEP) + 1)])
    rows = [erfc_row(j * STEP) for j in range(int(ERFC_END / STEP))]
    write("erfc", "At r = j/128: 2^128 erfc r, and -erfc' r / erfc r - 2r. The last row gives zero.", rows + [[0, 0]])

    reach = ERFC_END * STEP
    write("erfcSeries", "((1 - exp(-w))/w - 1)/w, and the first two moments as polynomials in w^2.", [
        interpolate(lambda w: (-mp.expm1(-w) / w - 1) / w if w else -0.5, -reach, reach, 9),
        interpolate(lambda w2: moment(1, w2), 0, reach ** 2, 3),
        interpolate(lambda w2: moment(2, w2), 0, reach ** 2, 2),
    ])

    write("erfcx", "erfcx(t - 1), by octaves of t from 1 to 32.", octave_rows(lambda t: erfcx(t - 1), 1, 32))
    write("ndtri", "-ndtri(q), by octaves of q from 2^-13 to 1/2.",
          octave_rows(lambda q: upper_quantile(mp.log(q)), 2 ** -13, 0.5))
    write("erfcinv", "erfcinv(q), by octaves of q from 2^-12 to 1.",
          octave_rows(lambda q: upper_quantile(mp.log(q / 2)) / mp.sqrt(2), 2 ** -12, 1))
    write("ndtriLog", "-ndtri(exp(-L)), by octaves of L from 2^-13 to 1024.",
          octave_rows(quantile_at_depth, 2 ** -13, 1024))

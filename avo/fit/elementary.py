"""The tables of exp and log."""
from mpmath import mp, mpf

from fitting import atanh_rest, fit_single, interpolate, split, write

ROWS = 128


def log_row(j: int) -> list[float]:
    """log(1 + j/16) less j/16 of log 2. The high part adds exactly to any multiple of log 2's."""
    excess = mp.log(1 + mpf(j) / 16) - j * mp.log(2) / 16
    high = mp.nint(excess * 2 ** 41) / 2 ** 41
    return [high, excess - high]


def write_all() -> None:
    write("exp", "2^(j/128) in two parts.", [split(2 ** (mpf(j) / ROWS)) for j in range(ROWS)])
    write("coarseExp", "2^(j/16) in two parts.", [split(2 ** (mpf(j) / 16)) for j in range(16)])
    reach = mp.log(2) / 32 * 1.01
    write("expm1Series", "(exp(r) - 1 - r)/r^2 for |r| <= log(2)/32.",
          [interpolate(lambda r: (mp.expm1(r) - r) / r ** 2, -reach, reach, 6)])
    write("log", "log(1 + j/16) - j log(2)/16 in two parts.", [log_row(j) for j in range(16)])
    write("atanhSeries", "2(atanh(s) - s)/s^3 in powers of s^2, for |s| <= 1/65.",
          [interpolate(lambda u: 2 * atanh_rest(u), 0, mpf(1) / 65 ** 2, 4)])

    reach = mp.log(2) / 2 * 1.001
    write("expm1Series32", "(exp(r) - 1 - r)/r^2 for |r| <= log(2)/2.",
          [fit_single(lambda r: mp.expm1(r) - r, lambda r: mp.exp(-r), -reach, reach, range(2, 7))])
    write("log1pSeries32", "(log(1 + r) - r)/r^2 for |r| <= 1/3.",
          [fit_single(lambda r: mp.log1p(r) - r, lambda r: 1, mpf(-1) / 3, mpf(1) / 3, range(2, 10))])
    write("expSeries", "(exp(r) - 1)/r for |r| <= log(2)/2.",
          [interpolate(lambda r: mp.expm1(r) / r if r else 1, -mp.ln2 / 2, mp.ln2 / 2, 11)])
    write("circleSeries", "(1 - cos(t))/t^2 and (t - sin(t))/t^3 in powers of t^2, for |t| <= pi/2.",
          [interpolate(f, 0, (mp.pi / 2) ** 2, 8)
           for f in (lambda s: (1 - mp.cos(mp.sqrt(s))) / s, lambda s: (1 - mp.sinc(mp.sqrt(s))) / s)])

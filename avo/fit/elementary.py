"""The tables of exp and log."""
from mpmath import mp, mpf

from fitting import fit_single, from_bits, interpolate, split, to_bits, write

ROWS = 128


def log_row(j: int) -> list[float]:
    centre = from_bits(to_bits(0.75) + j * 2 ** 52 // ROWS)
    # So few bits that m·inverse − 1 is a float64 for every m of the row.
    grid = 256 if centre >= 1 else 128
    inverse = mp.nint(mpf(grid) / centre) / grid
    # The high part adds exactly to any multiple of log 2's.
    high = mp.nint(-mp.log(inverse) * 2 ** 42) / 2 ** 42
    return [high, -mp.log(inverse) - high, inverse, 0]


def write_all() -> None:
    write("exp", "2^(j/128) in two parts.", [split(2 ** (mpf(j) / ROWS)) for j in range(ROWS)])
    write("coarseExp", "2^(j/16) in two parts.", [split(2 ** (mpf(j) / 16)) for j in range(16)])
    reach = mp.log(2) / 32 * 1.01
    write("expm1Series", "(exp(r) - 1 - r)/r^2 for |r| <= log(2)/32.",
          [interpolate(lambda r: (mp.expm1(r) - r) / r ** 2, -reach, reach, 6)])
    write("log", "For m from 3/4 to 3/2: -log c in two parts, c near 1/m, and padding.",
          [log_row(j) for j in range(ROWS)])

    reach = mp.log(2) / 2 * 1.001
    write("expm1Series32", "(exp(r) - 1 - r)/r^2 for |r| <= log(2)/2.",
          [fit_single(lambda r: mp.expm1(r) - r, lambda r: mp.exp(-r), -reach, reach, range(2, 7))])
    write("log1pSeries32", "(log(1 + r) - r)/r^2 for |r| <= 1/3.",
          [fit_single(lambda r: mp.log1p(r) - r, lambda r: 1, mpf(-1) / 3, mpf(1) / 3, range(2, 10))])

"""The table for the noncentral distributions' parabola."""
from mpmath import mp, mpf

from fitting import write


def write_all() -> None:
    write("parabola", "log(1 + e) - e at 1 + e = (1 + iu)^2, real and imaginary, for u = 0, 1/512, ..., 6.25.",
          [[mp.log1p(u * u) + u * u, 2 * (mp.atan(u) - u)] for u in (mpf(i) / 512 for i in range(3201))])

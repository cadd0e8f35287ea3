"""Parameters of every size, and points at a chosen depth in a tail, for the noncentral tables and the solvers'.

A depth is about −log of the tail, and negative for the lower one. Numbers have few decimal digits,
which keeps the tables small and still fills a float's bits.
"""
from math import inf

from mpmath import mp

from sampling import HUGE, TINY, Real, Sampler
from table import Args

Sizes = list[tuple[int, float, float]]  # a weight, and the ends of a range

DEGREES: Sizes = [(40, 1, 60), (14, 0.02, 1), (18, 60, 1e4), (8, 1e4, 1e9), (4, 1e9, 1e22), (4, 1e-12, 0.02),
                  (1, 1e-290, 1e-12), (1, 1e22, 1e290)]
NONCENTRALITIES: Sizes = [(110, 0.2, 100), (40, 100, 500), (14, 500, 4e4), (12, 1e-6, 0.2), (4, 1e-290, 1e-6),
                          (9, 4e4, 1e10), (2, 5e9, 1e10), (2, 1e10, 1e24)]
DEPTHS: Sizes = [(8, 0.01, 3), (6, 3, 30), (3, 30, 400), (3, 400, 740)]


def short(x: Real, digits: int = 4) -> float:
    return float(mp.nstr(mp.mpf(x), digits))


def sized(s: Sampler, sizes: Sizes) -> float:
    _, lo, hi = s.random.choice([size for size in sizes for _ in range(size[0])])
    return short(s.bit_patterns(1, lo, hi)[0])


def degrees(s: Sampler, sizes: Sizes = DEGREES) -> float:
    value = sized(s, sizes)
    return float(round(value)) if value > 1 and s.random.randrange(3) == 0 else value


def depth(s: Sampler) -> Real:
    """Favours the lower tail, as a CDF rounds to 1 in most of the upper."""
    return s.random.choice((-1, -1, -1, 1, 1)) * mp.mpf(sized(s, DEPTHS))


def chi_squared_at(at: Real, k: Real, noncentrality: Real) -> Real:
    """Where Chernoff's bound has the given depth. Tilting by u moves the mean to k·u + λ·u²."""
    def exponent(log_u: Real) -> Real:
        gap = mp.expm1(log_u)
        return (k * (gap - log_u if abs(log_u) > 1e-6 else gap * gap / 2) + noncentrality * gap * gap) / 2

    with mp.workprec(53):
        lo, hi = mp.ldexp(1, -600), mp.mpf(700)
        for _ in range(16):
            middle = mp.sqrt(lo * hi)
            lo, hi = (middle, hi) if exponent(mp.sign(at) * middle) < abs(at) else (lo, middle)
    u = mp.exp(mp.sign(at) * lo)
    return k * u + noncentrality * u * u


def nearby(s: Sampler, x: Real, size: Real) -> float:
    """A float near x, as finely as a distribution of the given size needs; or any, if x is out of range."""
    if not TINY < abs(x) < HUGE / 2:
        return short(mp.sign(x) * s.bit_patterns(1, 1e-300, 1e300)[0])
    return short(x, min(17, 4 + int(mp.mag(max(size, 1))) // 6))


def chi_squared_point(s: Sampler, k: float, noncentrality: float) -> Args:
    return nearby(s, chi_squared_at(depth(s), k, noncentrality), k + noncentrality), k, noncentrality


def f_point(s: Sampler, d1: float, d2: float, noncentrality: float) -> Args:
    """Either the numerator or the denominator strays, whichever goes further."""
    at, mean = depth(s), mp.mpf(d1) + noncentrality
    x = (max if at > 0 else min)(chi_squared_at(at, d1, noncentrality), mean * d2 / chi_squared_at(-at, d2, 0)) / d1
    return nearby(s, x, min(mean, d2)), d1, d2, noncentrality


def t_point(s: Sampler, nu: float, delta: float) -> Args:
    """Likewise; in a heavy tail, the numerator strays just far enough to have the right sign."""
    at = depth(s)
    side, normal = mp.sign(at), delta + mp.sign(at) * mp.sqrt(2 * abs(at))
    scale = 1 if nu == inf else mp.sqrt(nu / chi_squared_at(-at * mp.sign(normal), nu, 0))
    numerator = delta if delta * normal > 1 else mp.sign(normal)
    t = side * max(side * normal, side * numerator * scale) if abs(at) > 1 else normal
    return nearby(s, t, min(nu, delta * delta)), nu, delta


def any_delta(s: Sampler, sizes: Sizes = NONCENTRALITIES) -> float:
    return short(s.signed([mp.sqrt(sized(s, sizes))])[0])

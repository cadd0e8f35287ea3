"""The coefficients of Kolmogorov's quantiles, and of Smirnov's tail for a large n.

By Lagrange's inversion theorem, Smirnov's sum is an integral along a path that rises through the real axis:

    P(D⁺ ≥ d) = n!·(e/n)ⁿ/(2πi) · ∫ exp(n·φ(u) − 2ndu)·(1 + 1/u − coth u) du,
    φ(u) = u·coth u − 1 + log(sinh(u)/u).

The fit takes the part near the real saddle. The other saddles add about exp(−2nd) of that.
"""
import functools

from mpmath import mp, mpf

from fitting import Function, Real, interpolate, nodes_on, octave_rows, through, write

LARGEST_D, SMALLEST_N = mpf(1) / 2, 128


def upper_quantile(depth: Real) -> Real:
    """The y with 2(q − q⁴ + q⁹ − …) = exp(−depth), where q = exp(−2y²)."""
    def miss(x: Real) -> Real:
        q = mp.exp(-x)
        return mp.log(2 * sum((-1) ** (k - 1) * q ** (k * k - 1) for k in range(1, 9))) - x + depth
    return mp.sqrt(mp.findroot(miss, depth + mp.ln2, tol=1e-70, verify=False) / 2)


def lower_quantile(depth: Real) -> Real:
    """The y with √(2π)/y·(q + q⁹ + q²⁵ + …) = exp(−depth), where q = exp(−π²/8y²)."""
    def miss(x: Real) -> Real:
        q = mp.exp(-x)
        return mp.log(4 * mp.sqrt(x / mp.pi) * (1 + q ** 8 + q ** 24 + q ** 48)) - x + depth
    return mp.pi / mp.sqrt(8 * mp.findroot(miss, depth + 1 + mp.log(depth + 1) / 2, tol=1e-70, verify=False))


def phi(u: Real) -> Real:
    return u * mp.coth(u) - 1 + mp.log(mp.sinh(u) / u)


@functools.cache
def saddle(d: Real) -> Real:
    return mp.findroot(lambda u: 2 * mp.coth(u) - u / mp.sinh(u) ** 2 - 1 / u - 2 * d, (2 * d, 2.1 * d), tol=1e-80)


def rate(d: Real) -> Real:
    """The limit of −log P(D⁺ ≥ d)/n."""
    return 2 * d * saddle(d) - phi(saddle(d))


def rate_rest(s: Real) -> Real:
    return (rate(mp.sqrt(s)) - 2 * s - 4 * s ** 2 / 9 - 32 * s ** 3 / 135) / s ** 4


def correction(n: Real, d: Real) -> Real:
    """(log P(D⁺ ≥ d) + n·rate(d))/d, by the trapezoidal rule."""
    spacing, height = 1 / (2 * mp.sqrt(n)), rate(d)
    nodes = [mp.mpc(saddle(d), (k + 0.5) * spacing) for k in range(30)]
    total = sum(mp.exp(n * (phi(u) - 2 * d * u + height)) * (1 + 1 / u - mp.coth(u)) for u in nodes)
    return (mp.log(total.real * spacing / mp.pi) + mp.loggamma(n + 1) + n - n * mp.log(n)) / d


def shortest(f: Function, end: Real, tolerance: Real) -> list[Real]:
    """The interpolating polynomial on [0, end] with the fewest terms that is within the tolerance."""
    checks = [(x, f(x)) for x in nodes_on(0, end, 41)]
    candidates = (interpolate(f, 0, end, terms) for terms in range(2, 30))
    return next(c for c in candidates if all(abs(mp.polyval(c[::-1], x) - y) < tolerance for x, y in checks))


def correction_rows() -> list[list[Real]]:
    """A polynomial in d for each power of 1/n."""
    ds, inverses = nodes_on(0, LARGEST_D, 30), nodes_on(0, mpf(1) / SMALLEST_N, 8)
    by_power = zip(*(through(inverses, [correction(1 / inverse, d) for inverse in inverses]) for d in ds))
    return [shortest(functools.partial(mp.polyval, through(ds, values)[::-1]), LARGEST_D, 2 ** -56 * SMALLEST_N ** k)
            for k, values in enumerate(by_power)]


def write_all() -> None:
    write("kolmogorovUpper", "The quantile, by octaves of -log(upper tail) from 1/2 to 16.",
          octave_rows(upper_quantile, 0.5, 16))
    write("kolmogorovLower", "The quantile, by octaves of -log(lower tail) from 1/2 to 38.",
          octave_rows(lower_quantile, 0.5, 38))
    write("smirnovRate", "The rate's terms from d^8 on, as a polynomial in d^2 up to 1/4.",
          [shortest(rate_rest, LARGEST_D ** 2, 2 ** -58)])
    write("smirnovCorrection", "(log P + n rate)/d: polynomials in d up to 1/2 for the powers of 1/n, from n = 128 on.",
          correction_rows())

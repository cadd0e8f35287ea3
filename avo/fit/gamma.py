"""The coefficients of log Γ and of the incomplete gamma function."""
from mpmath import mp, mpf

from fitting import Real, atanh_rest, interpolate, least_squares, nodes_on, octave_rows, split, write


def log_gamma_ratio(t: Real) -> Real:
    """log Γ(t), divided by its two zeros."""
    if t in (1, 2):
        return mp.digamma(t) / (2 * t - 3)
    return mp.loggamma(t) / ((t - 1) * (t - 2))


def ratio(eta: Real) -> Real:
    """The λ with λ − 1 − log λ = η²/2, on η's side of 1."""
    return -mp.lambertw(-mp.exp(-1 - eta * eta / 2), -1 if eta > 0 else 0).real


def uniform_integrand(terms: int, reach: float, least_shape: int) -> list[Real]:
    """η/(λ − 1) for |η| ≤ reach, and beyond that as far as the weight exp(−aη²/2) shows it."""
    etas = [mpf(2 * i + 1) / 80 for i in range(-160, 160)]
    weights = [min(1, mp.exp(-least_shape * (eta * eta - reach * reach) / 2)) for eta in etas]
    return least_squares([[w * (ratio(eta) - 1) * eta ** (n - 1) for n in range(terms)]
                          for eta, w in zip(etas, weights)], weights)


def closed_row(a: Real) -> list[Real]:
    """1/Γ(j + f + 1) for each j < a − f, and zeros up to eight, where f is a's fractional part."""
    return [mp.rgamma(j + mp.frac(a) + 1) if j < mp.floor(a) else 0 for j in range(8)]


def log_quantile_ratio(a: Real, eta: Real) -> Real:
    """log(x/a), where P(a, x) = Φ(η√a)."""
    def miss(u: Real) -> Real:
        limits = (a * mp.exp(u), mp.inf) if eta > 0 else (0, a * mp.exp(u))
        return mp.log(mp.gammainc(a, *limits, regularized=True) / mp.ncdf(-abs(eta) * mp.sqrt(a)))
    return mp.findroot(miss, mp.log(ratio(eta)), tol=1e-30)


def quantile_start() -> list[list[Real]]:
    """Polynomials in η for the powers of 1/a in (x/a)^(1/32) − 1. The first lacks its factor η."""
    etas, lengths = nodes_on(-3, 5, 40), [11, 8, 6, 4]
    limit = least_squares([[eta ** n for n in range(14)] for eta in etas],
                          [mp.expm1(mp.log(ratio(eta)) / 32) / eta for eta in etas])
    basis, values = [], []
    for inverse in nodes_on(0, 2.5, 10):
        for eta in etas:
            # Errors count in standard deviations, and most where most probabilities lie.
            root = mp.exp(log_quantile_ratio(1 / inverse, eta) / 32)
            weight = (1 + 30 * mp.exp(-eta * eta / inverse / 4)) / mp.sqrt(inverse) / root
            basis.append([weight * inverse ** k * eta ** n for k, size in enumerate(lengths, 1) for n in range(size)])
            values.append(weight * (root - 1 - eta * mp.polyval(limit[::-1], eta)))
    found = iter(least_squares(basis, values))
    return [limit] + [[next(found) for _ in range(size)] for size in lengths]


def write_all() -> None:
    write("lgam", "log Gamma(t), by octaves of t from 1 to 17.", octave_rows(mp.loggamma, 1, 17))
    write("lgamRatio", "log Gamma(t)/((t - 1)(t - 2)), likewise.", octave_rows(log_gamma_ratio, 1, 17))
    write("wholeLgam", "log Gamma(n) in two parts, for n from 1 to 2048, and then for each n - 1/2.",
          [split(mp.loggamma(n - less)) for less in (0, mpf(1) / 2) for n in range(1, 2049)])
    write("gammaUniform", "eta/(lambda - 1), as a polynomial in eta.", [uniform_integrand(26, 1, 8)])
    write("gammaCentral", "The same, nearer to 0 and for larger shapes.", [uniform_integrand(17, 0.44, 24)])
    halves = [mpf(k) / 2 for k in range(1, 17)]
    write("gammaClosed", "The finite sum in Q, for a = 1/2, 1, ..., 8.", [closed_row(a) for a in halves])
    write("gammaClosedNext", "1/Gamma(a + 1) for those, and about the y at which P is 2^-16.",
          [[mp.rgamma(a + 1), (mp.gamma(a + 1) / 2 ** 16) ** (1 / a)] for a in halves])
    write("devianceSeries", "(atanh(s) - s)/s^3 in powers of s^2, for |s| up to 0.2 and up to 0.32.",
          [interpolate(atanh_rest, 0, mpf(reach) ** 2, terms) for reach, terms in [(0.2, 8), (0.32, 11)]])
    write("gammaStart", "(x/a)^(1/32) - 1 at a quantile, for a >= 0.4 and eta from -3 to 5.", quantile_start())

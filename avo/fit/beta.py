"""The series coefficients of log B and of the incomplete beta function."""
from fractions import Fraction

from mpmath import mp, mpf

from fitting import Real, interpolate, least_squares, nodes_on, vanishing_rational, write

Poly = list[Fraction]  # in δ, from degree 0 up
TERMS = 20
FROM_A_QUARTER = [1 / (2 * t) ** 2 for t in nodes_on(0, 1, 120)]


def times(p: Poly, q: Poly) -> Poly:
    result = [Fraction(0)] * (len(p) + len(q) - 1)
    for i, a in enumerate(p):
        for j, b in enumerate(q):
            result[i + j] += a * b
    return result


def total(polys: list[Poly]) -> Poly:
    return [sum((p[i] for p in polys if i < len(p)), Fraction(0)) for i in range(max(map(len, polys), default=1))]


def uniform_integrand() -> list[list[Real]]:
    """ζ/w in powers of ζ, where w·w′ = ζ(1 + δw − (1 − δ²)w²/4). Term n is δ^(n mod 2) times a polynomial in δ²."""
    w: list[Poly] = [[Fraction(0)], [Fraction(1)]]
    for n in range(2, TERMS + 1):
        # Compare the terms in ζⁿ. On the left, that is (n + 1)/2 times the term of w² in ζⁿ⁺¹.
        square = total([times(w[i], w[n - 1 - i]) for i in range(1, n - 1)])
        right = total([times([Fraction(0), Fraction(1)], w[n - 1]),
                       times([Fraction(-1, 4), Fraction(0), Fraction(1, 4)], square)])
        known = total([times(w[i], w[n + 1 - i]) for i in range(2, n)])
        w.append(total([times([Fraction(1, n + 1)], right), times([Fraction(-1, 2)], known)]))
    f: list[Poly] = [[Fraction(1)]]
    for n in range(1, TERMS):
        f.append(times([Fraction(-1)], total([times(w[i + 1], f[n - i]) for i in range(1, n + 1)])))
    rows = [[mpf(c.numerator) / c.denominator for c in p[n % 2:n + 1:2]] for n, p in enumerate(f)]
    return [shortened(row, mpf(2) ** -59 / mpf(0.55) ** n) for n, row in enumerate(rows)]


def shortened(poly: list[Real], tolerance: Real) -> list[Real]:
    """The shortest polynomial that stays within a tolerance of this one from 0 to 1."""
    for terms in range(1, len(poly)):
        short = interpolate(lambda x: mp.polyval(poly[::-1], x), 0, 1, terms)
        if all(abs(mp.polyval(poly[::-1], x) - mp.polyval(short[::-1], x)) < tolerance for x in mp.linspace(0, 1, 50)):
            return short
    return poly


def rising_series() -> list[list[Real]]:
    """Row k is the coefficient of w^(−2k) in log Γ(b + a)/Γ(b) − a·log w, with w = b + (a − 1)/2, over a, in a²."""
    def row(k: int) -> list[Real]:
        n = 2 * k + 1
        return [-mp.binomial(n, j) * mp.bernpoly(n - j, mpf(1) / 2) / 2 ** j / (k * n) for j in range(1, n + 1, 2)]
    return [row(k) for k in range(1, 8)]


def student_integrand() -> list[Real]:
    """√(η/2/sinh(η/2)) in powers of η² for η ≤ 1, and beyond that as far as the weight exp(−9.75η) shows it."""
    etas = [mpf(2 * i + 1) / 100 for i in range(300)]
    weights = [min(1, mp.exp(-9.75 * (eta - 1))) for eta in etas]
    return [1] + least_squares([[w * eta ** (2 * n) for n in range(1, 10)] for eta, w in zip(etas, weights)],
                               [w * (mp.sqrt(eta / 2 / mp.sinh(eta / 2)) - 1) for eta, w in zip(etas, weights)])


def student_depth(a: Real, w: Real) -> Real:
    """log(1 + t²/ν) with ν = a + ½, at the t whose tail is that of the normal score √(aw)."""
    b, tail = (a + 0.5) / 2, mp.erfc(mp.sqrt(a * w / 2))
    return mp.findroot(lambda xi: mp.log(mp.betainc(b, 0.5, 0, mp.exp(-xi), regularized=True) / tail),
                       (w, w * (1 + 1 / a ** 2)), tol=1e-50)


def student_quantile_series() -> list[list[Real]]:
    """Each term of ξ/w − 1 is wⁱ/aʲ with an even i + j."""
    lengths = [7, 7, 6, 6, 5, 5, 4, 3, 2, 2]
    basis, values = [], []
    for inverse in nodes_on(0, 1 / 19.5, 13):
        for w in nodes_on(0, 1, 20):
            basis.append([inverse ** (j + 1) * w ** (2 * i + 1 - j % 2)
                          for j, size in enumerate(lengths) for i in range(size)])
            values.append(student_depth(1 / inverse, w) / w - 1)
    found = iter(least_squares(basis, values))
    return [[next(found) for _ in range(size)] for size in lengths]


def write_all() -> None:
    write("stirlingRational", "Stirling's error term from 1/4 on: a numerator and a denominator.",
          vanishing_rational(lambda x: mp.loggamma(x) - (x - 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2,
                             10, FROM_A_QUARTER))
    write("studentRational", "log(sqrt(b) Gamma(b)/Gamma(b + 1/2)), likewise.",
          vanishing_rational(lambda b: mp.loggamma(b) - mp.loggamma(b + 0.5) + mp.log(b) / 2, 10, FROM_A_QUARTER))
    write("studentUniform", "sqrt(eta/2/sinh(eta/2)), as a polynomial in eta^2.", [student_integrand()])
    write("betaUniform", "zeta/w: a row for each power of zeta, in powers of delta^2.", uniform_integrand())
    write("logRising", "The series of log Gamma(b + a)/Gamma(b) in 1/w^2, in powers of a^2.", rising_series())
    write("studentQuantile", "(xi/w - 1)a for a >= 19.5 and w <= 1: a row for each power of 1/a, in powers of w^2. "
          "The even rows lack a factor w.", student_quantile_series())

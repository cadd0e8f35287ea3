"""The tables for the hypergeometric distribution."""
from mpmath import mp, mpf
from mpmath.calculus.quadrature import GaussLegendre

from fitting import Real, write

ROWS = 16  # so that a table fits in registers


def falling_rule() -> list[list[Real]]:
    """Gauss's rule on [0, 1] for the weight exp(−20x − 30x²), with that weight divided out again.

    Of the weights tried, it serves the bells from exp(−40x) to exp(−40x²) best: within 2⁻⁵⁵.
    """
    def weight(x: Real) -> Real:
        return mp.exp(-20 * x - 30 * x * x)

    fine = [((x + 1) / 2, w / 2 * weight((x + 1) / 2)) for x, w in GaussLegendre(mp).calc_nodes(6, mp.prec)]
    before, current = [mpf(0)] * len(fine), [mpf(1)] * len(fine)
    jacobi, norms = mp.zeros(ROWS), []
    for i in range(ROWS):
        norms.append(mp.fsum(w * p * p for (_, w), p in zip(fine, current)))
        jacobi[i, i] = mp.fsum(x * w * p * p for (x, w), p in zip(fine, current)) / norms[i]
        ratio = norms[i] / norms[i - 1]
        if i:
            jacobi[i, i - 1] = jacobi[i - 1, i] = mp.sqrt(ratio)
        before, current = current, [(x - jacobi[i, i]) * p - ratio * q for (x, _), p, q in zip(fine, current, before)]
    nodes, vectors = mp.eigsy(jacobi)
    return [[nodes[i], vectors[0, i] ** 2 * norms[0] / weight(nodes[i])] for i in range(ROWS)]


def stirling_error(n: int) -> Real:
    return mp.loggamma(n + 1) - n * mp.log(max(n, 1)) + n - mp.log(2 * mp.pi * max(n, 1)) / 2


def write_all() -> None:
    write("fallingRule", "Nodes and weights on [0, 1], for a bell that falls from 1 to exp(-40).", falling_rule())
    write("wholeStirling", "log n! - (m log m - n + log(2 pi m)/2) for n < 16, with m = max(n, 1); and 0.",
          [[stirling_error(n), 0] for n in range(ROWS)])

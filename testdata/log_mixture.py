"""The logarithms of the noncentral tails and densities, at any depth.

mixture.py gives up on a tail that no format holds. Run this file to check against it, and the
densities against their closed forms in hypergeometric functions.
"""
import functools
import itertools
from collections.abc import Callable

from mpmath import mp

import incomplete_beta
import incomplete_gamma
import mixture
from families.normal import log_ndtr
from incomplete_gamma import PRECISION, Tails, log_complement
from mixture import HALF, Ladder, both_tails, by_recurrence, by_strides, log_weight, mirrored
from sampling import Real

ONE_TERM = -mp.ldexp(1, 100)  # below this, the largest term's logarithm is the sum's to 90 bits
LONGEST_WALK = 2000  # the index of a density's largest term, beyond which strides are cheaper


def mixed_tail(ladder: Ladder, mean: Real, upper: bool, offsets: tuple[Real, ...] = (0,)) -> Real:
    def log_term(j: Real) -> Real:
        return log_weight(mean, mp.mpf(j)) + ladder.tails(ladder.shape(j)).log(upper)

    peak = int((max if upper else min)(mean, ladder.crest(mean)))
    if (largest := log_term(peak)) < ONE_TERM:
        return mp.exp(largest)
    if peak > mixture.LONGEST_RECURRENCE:
        return by_strides(log_term, peak)
    return mp.fsum(by_recurrence(ladder, mean, upper, peak, offset) for offset in offsets) / len(offsets)


def mixed_tails(ladder: Ladder, mean: Real) -> Tails:
    if mean == 0:
        return ladder.tails(ladder.a)
    return both_tails(lambda upper: mixed_tail(ladder, mean, upper), ladder.crest(mean) > mean)


def log_mixed_prefactor(ladder: Ladder, mean: Real, offset: Real = 0) -> Real:
    """The logarithm of Σ weight(j)·prefactor(a + j) over j = offset, offset + 1, …."""
    def log_term(j: Real) -> Real:
        return log_weight(mean, j + offset) + ladder.log_prefactor(ladder.shape(j + offset))

    def ratio(j: Real) -> Real:
        return mean / (j + offset + 1) * (ladder.v + ladder.u / ladder.shape(j + offset))

    if mean == 0:
        return ladder.log_prefactor(ladder.a)
    peak = int(ladder.crest(mean))
    largest = log_term(mp.mpf(peak))
    if largest < ONE_TERM:
        return largest
    if peak > LONGEST_WALK:
        return largest + mp.log(by_strides(lambda j: log_term(mp.mpf(j)) - largest, peak))
    reach = int(12.5 * mp.sqrt(peak)) + 32
    above = itertools.accumulate((ratio(j) for j in range(peak, peak + reach)), mp.fmul)
    below = itertools.accumulate((1 / ratio(j) for j in reversed(range(max(0, peak - reach), peak))), mp.fmul)
    return largest + mp.log(1 + mp.fsum(above) + mp.fsum(below))


@functools.cache
def chi_squared_tails(x: Real, k: Real, noncentrality: Real) -> Tails:
    return mixed_tails(mixture.chi_squared_ladder(x, k), noncentrality / 2)


@functools.cache
def chi_squared_log_prob(x: Real, k: Real, noncentrality: Real) -> Real:
    return log_mixed_prefactor(mixture.chi_squared_ladder(x, k), noncentrality / 2) - mp.log(x)


@functools.cache
def f_tails(x: Real, d1: Real, d2: Real, noncentrality: Real) -> Tails:
    if d2 == mp.inf:
        return chi_squared_tails(d1 * x, d1, noncentrality)
    return mixed_tails(mixture.f_ladder(x, d1, d2), noncentrality / 2)


@functools.cache
def f_log_prob(x: Real, d1: Real, d2: Real, noncentrality: Real) -> Real:
    if d2 == mp.inf:
        return chi_squared_log_prob(d1 * x, d1, noncentrality) + mp.log(d1)
    return log_mixed_prefactor(mixture.f_ladder(x, d1, d2), noncentrality / 2) - mp.log(x)


def log_normal_density(z: Real) -> Real:
    return -(z * z + mp.log(2 * mp.pi)) / 2


def log_opposed_mean(t: Real, nu: Real, delta: Real, k: int, log_f: Callable[[Real], Real]) -> Real:
    """The logarithm of the mean of Sᵏ·f(t·S − δ) for t > 0 > δ, where ν·S² is χ².

    It is the trapezoidal rule in u, where log(S/peak) is u less an exponential that cuts short the slow left side.
    """
    def log_term(u: Real) -> Real:
        bend = mp.exp(-u - 6)
        log_s = log_peak + u - (bend if n < 8 else 0)
        s = mp.exp(log_s)
        return (log_f(t * s - delta) + n * log_s - nu * s * s / 2 + (mp.log1p(bend) if n < 8 else 0)) + constant

    with mp.workprec(incomplete_gamma.precision_for(max(nu, 1))):
        n, linear = nu + k, -t * delta
        log_peak = mp.log(2 * n / (linear + mp.sqrt(linear ** 2 + 4 * n * (nu + t * t))))
        constant = nu / 2 * mp.log(nu / 2) + mp.ln2 - incomplete_gamma.log_gamma(nu / 2)
        largest, step, total = log_term(mp.zero), mp.pi / mp.sqrt(64 * n + 1800), mp.one
        if largest < ONE_TERM:
            return largest
        for direction in (step, -step):
            for i in itertools.count(1):
                term = mp.exp(log_term(i * direction) - largest)
                total += term
                if term < mp.ldexp(total, -90):
                    break
        return largest + mp.log(total * step)


def opposed_log_tail(t: Real, nu: Real, delta: Real) -> Real:
    """Below one degree the integrand peaks far from where it falls, but little of the series cancels."""
    if nu < 1:
        if delta < -37:
            raise ArithmeticError(f"too much cancels at {t}, {nu}, {delta}")
        depth = int(-(log_ndtr(delta) + mixture.t_ladder(t, nu).tails(HALF).log_upper) / mp.ln2)
        with mp.workprec((depth + PRECISION + 32) // 64 * 64):
            return mp.log(mixture.alternating_sum(t, nu, delta))
    return log_opposed_mean(t, nu, delta, 0, lambda z: log_ndtr(-z))


@functools.cache
def t_tails(t: Real, nu: Real, delta: Real) -> Tails:
    if t == 0 or nu == mp.inf or delta == 0:
        return mixture.t_tails(t, nu, delta)
    if t < 0:
        return mirrored(t_tails(-t, nu, -delta))
    if delta < 0:
        # The series is the quicker while few bits cancel.
        is_shallow = delta > -12 and mixture.t_ladder(t, nu).tails(HALF).log_upper > -100
        log_upper = mp.log(mixture.opposed_tail(t, nu, delta)) if is_shallow else opposed_log_tail(t, nu, delta)
        return Tails(log_complement(log_upper), log_upper)
    ladder, mean, negative = mixture.t_ladder(t, nu), delta * delta / 2, mp.exp(log_ndtr(-delta))
    return both_tails(lambda upper: mixed_tail(ladder, mean, upper, (0, HALF)) + (0 if upper else negative), t > delta)


@functools.cache
def t_log_prob(t: Real, nu: Real, delta: Real) -> Real:
    if nu == mp.inf:
        return log_normal_density(t - delta)
    if t == 0 or delta == 0:
        central = -(nu + 1) / 2 * mp.log1p(t * t / nu) - mp.log(nu) / 2 - incomplete_beta.log_beta(nu / 2, HALF)
        return central - delta * delta / 2
    if t < 0:
        return t_log_prob(-t, nu, -delta)
    if delta < 0:
        return log_opposed_mean(t, nu, delta, 1, log_normal_density)
    least, most = sorted(log_mixed_prefactor(mixture.t_ladder(t, nu), delta * delta / 2, j) for j in (0, HALF))
    return most + mp.log1p(incomplete_gamma.exp(least - most)) - mp.log(t)


def cross_check() -> None:
    def agree(got: Real, want: Real, *where: Real) -> None:
        if not abs(got - want) <= 2 ** -72:
            raise ArithmeticError(f"{got} is not {want}, at {where}")

    k, d2 = mp.mpf(2.5), mp.mpf(7.25)
    for x, nc in itertools.product(map(mp.mpf, (0.01, 12, 9000)), map(mp.mpf, (0.5, 11, 7000))):
        central = incomplete_gamma.log_prefactor(k / 2, x / 2) - mp.log(x) - nc / 2
        agree(chi_squared_log_prob(x, k, nc), central + mp.log(mp.hyp0f1(k / 2, nc * x / 4)), x, nc)
        p = incomplete_beta.point(k / 2, d2 / 2, k * x, d2)
        central = incomplete_beta.log_prefactor(p) - mp.log(x) - nc / 2
        agree(f_log_prob(x, k, d2, nc), central + mp.log(mp.hyp1f1((k + d2) / 2, k / 2, nc * p.x / 2)), x, nc)
    for t, nu, delta in itertools.product(*(map(mp.mpf, values) for values in ((0.5, 40), (0.3, 1, 30), (-20, -1, 4)))):
        z = delta * t / mp.sqrt(nu + t * t)
        shift = mp.log(mp.pcfd(-nu - 1, -z) / mp.pcfd(-nu - 1, 0)) + z * z / 4 - delta * delta / 2
        agree(t_log_prob(t, nu, delta), t_log_prob(t, nu, mp.zero) + shift, t, nu, delta)
        if delta < 0:
            agree(opposed_log_tail(t, nu, delta), mixture.t_tails(t, nu, delta).log_upper, t, nu, delta)


if __name__ == "__main__":
    mp.prec = PRECISION
    cross_check()
    print("the methods agree")

"""Quantiles of a distribution on the whole numbers, from its CDF or its survival function."""
import bisect
from collections.abc import Callable

from mpmath import mp

from sampling import FLOAT64, Real

Tail = Callable[[float], Real]

DENSE = 2 ** 53  # every whole number up to here is a float, and every float from here is whole


def rank(k: float) -> int:
    """The position of k among the floats that are whole numbers."""
    return int(k) if k <= DENSE else DENSE + FLOAT64.index(k) - FLOAT64.index(DENSE)


def whole(position: int) -> float:
    return float(position) if position <= DENSE else FLOAT64.at(position - DENSE + FLOAT64.index(DENSE))


def quantile(tail: Tail, upper: bool, p: Real, start: float) -> Real:
    """The smallest whole float at which the tail has reached p: from above if upper, or else from below."""
    def reached(position: int) -> bool:
        return position >= 0 and bool(tail(whole(position)) <= p if upper else tail(whole(position)) >= p)

    near = rank(start)
    started_beyond = reached(near)
    step = -1 if started_beyond else 1
    while reached(near + step) == started_beyond:
        near, step = near + step, 8 * step
    lo, hi = sorted((near, near + step))
    return mp.mpf(whole(lo + bisect.bisect_left(range(lo, hi), True, key=reached)))


def is_clear(tail: Tail, k: Real, p: float, bound: float) -> bool:
    """Whether every tail that errs by no more than bound ULP has k as its quantile of p."""
    steps = [tail(whole(position)) for position in (rank(float(k)) - 1, rank(float(k))) if position >= 0]
    return all(abs(step - p) > bound * FLOAT64.ulp(step) for step in steps)


def beside_step(step: Real, bound: float) -> list[float]:
    """The probabilities on each side of a tail's value that are just clear of it."""
    sides = (FLOAT64.round(step + side * (bound + 1) * FLOAT64.ulp(step)) for side in (-1, 1))
    return [p for p in sides if 0 < p < 1]

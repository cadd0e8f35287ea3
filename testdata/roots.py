"""Tables of inverses, made backwards: choose the answer, round its probability, and correct the answer for that."""
import functools
from collections.abc import Callable, Iterator
from math import nan
from typing import NamedTuple

from mpmath import mp

from deviates import short
from incomplete_gamma import Tails, exp
from sampling import FLOAT64, Real, Sampler
from table import Args, Table

ROWS = 520  # with a root, in each table
WORST_CONDITION = 2 ** 30  # beyond this, the tails' own error would show in the slope
NUDGE = mp.ldexp(1, -60)

Curve = Callable[[Real], Tails]  # of the unknown


class Root(NamedTuple):
    value: Real
    condition: Real  # its relative change for a relative change in the smaller tail
    rising: bool = True  # whether the lower tail grows with its size


NO_ROOT = Root(nan, 1)

Rows = Iterator[tuple[Args, Root]]


def curve_through(tails: Callable[..., Tails], args: Args, unknown: int) -> Curve:
    precise = [mp.mpf(arg) for arg in args]
    return lambda value: tails(*precise[:unknown], value, *precise[unknown + 1:])


def refine(curve: Curve, start: Real, p: float, upper: bool = False) -> Root | None:
    """Newton's method in the logarithms of the unknown and of the smaller tail. None if the root is ill-determined."""
    side, target = (not upper, mp.log(1 - mp.mpf(p))) if p > 0.5 else (upper, mp.log(p))
    value = mp.mpf(start)
    for _ in range(8):
        here = curve(value).log(side)
        slope = (curve(value * (1 + NUDGE)).log(side) - here) / NUDGE
        if abs(slope) * WORST_CONDITION < 1 or abs(target - here) > abs(slope) / 8:
            return None
        step = (target - here) / slope
        value *= mp.exp(step)
        if max(abs(step), abs(target - here)) < 2 ** -36 and abs(step) * NUDGE < 2 ** -80:
            return Root(value, 1 / abs(slope), (slope > 0) != side)
    return None


def backwards(curve: Curve, answer: Real, upper: bool = False) -> tuple[float, Root] | None:
    """A probability, and its root next to the given answer."""
    p = FLOAT64.round(exp(curve(mp.mpf(answer)).log(upper)))
    root = refine(curve, answer, p, upper) if answer and 1e-300 <= p <= 1 - 2 ** -48 else None
    return (p, root) if root else None


def log_odds(found: Tails) -> Real:
    return found.log_lower - found.log_upper


class Scan:
    """A CDF that need not be monotone in a number of degrees of freedom, over the whole range of the search."""

    GRID = [1e-300, 1e-100, 1e-30, *(2.0 ** e for e in (*range(-40, -10, 5), *range(-10, 20), *range(20, 50, 3))),
            1e30, 1e300]

    def __init__(self, curve: Curve) -> None:
        self.curve = curve
        self.heights = {mp.mpf(at): log_odds(curve(mp.mpf(at))) for at in self.GRID}
        grid = list(self.heights.items())
        self.turns = [self.turn(lo, at, hi) for (lo, before), (at, here), (hi, after) in zip(grid, grid[1:], grid[2:])
                      if (here - before) * (here - after) > 2 ** -120]

    def turn(self, lo: Real, best: Real, hi: Real) -> Real:
        """Closes in on the extremum between lo and hi by golden sections, noting the heights on the way."""
        sign = mp.sign(self.heights[best] - self.heights[lo])
        while hi / lo > 1.0005:
            at = best * ((hi if hi / best > best / lo else lo) / best) ** 0.382
            self.heights[at] = log_odds(self.curve(at))
            if sign * self.heights[at] > sign * self.heights[best]:
                at, best = best, at
            lo, hi = (at, hi) if at < best else (lo, at)
        return best

    def is_largest(self, p: float, root: Root) -> bool:
        """Whether the CDF stays clear of p beyond the root."""
        target, sign = mp.log(p / (1 - mp.mpf(p))), 1 if root.rising else -1
        beyond = (height for at, height in self.heights.items() if at > root.value * 1.001)
        return all(sign * (height - target) > 2 ** -36 for height in beyond)

    def answers(self, s: Sampler) -> list[float]:
        """Anywhere, and just beyond a turn, where a second root lies as near on the other side."""
        anywhere = s.bit_patterns(5, 0.3, 300) + s.bit_patterns(3, 1e-4, 1e7) + s.bit_patterns(1, 1e-250, 1e-4)
        beyond = [turn * (1 + gap) for turn in self.turns for gap in s.bit_patterns(3, 1e-3, 2)]
        return [short(answer, 5) for answer in anywhere + beyond]

    def unreached(self, s: Sampler) -> list[float]:
        """Probabilities a little below and above all that the CDF takes."""
        below, above = s.bit_patterns(2, 1e-5, 1)
        outside = (min(self.heights.values()) - below, max(self.heights.values()) + above)
        return [FLOAT64.round(1 / (1 + mp.exp(-height))) for height in outside if -600 < height < 20]


def root_table(name: str, rows: Callable[[Sampler], Rows], special: list[Args]) -> Table:
    """Takes rows until ROWS of them have a root."""
    @functools.cache
    def roots() -> dict[Args, Root]:
        found: dict[Args, Root] = {}
        for args, root in rows(Sampler(name, FLOAT64)):
            found[args] = root
            if sum(root is not NO_ROOT for root in found.values()) == ROWS:
                return found
        raise ValueError(f"{name} has only {len(found)} rows")

    return Table(name, lambda *args: roots()[tuple(map(float, args))].value, lambda s: roots(), special,
                 lambda want, *args: roots()[tuple(map(float, args))].condition, allows_infinity=True)

"""Floating-point formats, and seeded ways to draw inputs in them."""
import dataclasses
import math
import random
import struct
from collections.abc import Callable, Iterable
from typing import Any

from mpmath import mp

Real = Any  # a float or an mpmath number; mpmath has no type stubs


@dataclasses.dataclass(frozen=True)
class Format:
    precision: int
    max_exponent: int
    code: str  # for module struct

    @property
    def smallest(self) -> float:
        return float(self.ulp(0))

    @property
    def largest(self) -> float:
        return math.ldexp(2 - 2.0 ** (1 - self.precision), self.max_exponent)

    def ulp(self, x: Real) -> Real:
        exponent = max(mp.frexp(x)[1] - 1 if x else -self.max_exponent, 1 - self.max_exponent)
        return mp.ldexp(1, exponent + 1 - self.precision)

    def round(self, x: Real) -> float:
        """The nearest number of the format, by one rounding even if it is subnormal."""
        if x == 0 or not mp.isfinite(x):
            return float(x)
        size = mp.nint(abs(x) / self.ulp(x)) * self.ulp(x)
        return math.copysign(float(size) if size <= self.largest else math.inf, mp.sign(x))

    def text(self, x: float) -> str:
        return repr(float(x)) if self.code == "d" else f"{x:.9g}"

    def index(self, x: float) -> int:
        """The position of x among the format's numbers, counted from zero."""
        bits = int.from_bytes(struct.pack("<" + self.code, abs(x)), "little")
        return -bits if x < 0 else bits

    def at(self, index: int) -> float:
        size, = struct.unpack("<" + self.code, abs(index).to_bytes(struct.calcsize(self.code), "little"))
        return math.copysign(size, index)


FLOAT64 = Format(53, 1023, "d")
FLOAT32 = Format(24, 127, "f")

TINY, HUGE = FLOAT64.smallest, FLOAT64.largest
BELOW_ONE = 1 - 2 ** -53


class Sampler:
    """Draws numbers of one format. It avoids the C library's functions, which differ between machines."""

    def __init__(self, seed: str, format: Format) -> None:
        self.random = random.Random(seed)
        self.format = format

    def uniform(self, n: int, lo: float, hi: float) -> list[float]:
        return [self.format.round(lo + (mp.mpf(hi) - lo) * self.random.getrandbits(64) / 2 ** 64) for _ in range(n)]

    def bit_patterns(self, n: int, lo: float = -math.inf, hi: float = math.inf) -> list[float]:
        """Every number strictly between lo and hi is as likely as any other."""
        first, last = self.format.index(lo) + 1, self.format.index(hi) - 1
        return [self.format.at(self.random.randint(first, last)) for _ in range(n)]

    def signed(self, values: Iterable[Real]) -> list[Real]:
        return [self.random.choice((-1, 1)) * value for value in values]

    def around(self, points: Iterable[Real], reach: int = 3) -> list[float]:
        """Each point, and its nearest finite neighbours on both sides."""
        last = self.format.index(self.format.largest)
        centers = (self.format.index(self.format.round(point)) for point in points)
        return [self.format.at(i) for c in centers for i in range(c - reach, c + reach + 1) if abs(i) <= last]

    def straddle(self, seams: Iterable[Real], to_input: Callable[[Real], Real] = mp.mpf) -> list[float]:
        """One input just on each side of every seam.

        The seams are values of a variable that the code derives from its input, and to_input
        maps them back. The margin covers the rounding of that variable and of the input.
        """
        margin = mp.ldexp(1, 2 - self.format.precision)
        inputs = []
        for seam in seams:
            below, above = sorted(self.format.round(to_input(seam * (1 + side * margin))) for side in (-1, 1))
            inputs += [self.format.at(self.format.index(below) - 1), self.format.at(self.format.index(above) + 1)]
        return inputs


def probabilities(s: Sampler, n: int) -> list[float]:
    """8n of them."""
    ps = (s.uniform(3 * n, 0, 1) + s.bit_patterns(n, 0, 1) + s.bit_patterns(n, 1e-30, 1)
          + [1 - q for q in s.bit_patterns(2 * n, 2 ** -53, 0.5)] + s.bit_patterns(n, 0, 1e-300))
    s.random.shuffle(ps)
    return ps

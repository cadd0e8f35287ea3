"""A reference table and its file format, which internal/conformance/reference reads.

A file is gzipped CSV without a header. A row holds the arguments and then:

    want    the true value, rounded to the function's type
    offset  |true value| − |want|, in ULP of the true value
    slack   what the error is divided by; 0 asks for exactly want
"""
import dataclasses
import gzip
import math
import pathlib
from collections.abc import Callable, Iterable
from typing import Any

from mpmath import mp

from sampling import FLOAT64, Format, Real, Sampler

Args = tuple[float, ...]


def no_slack(want: Real, *args: Real) -> Real:
    return 1


def exact(want: Real, *args: Real) -> Real:
    return 0


@dataclasses.dataclass(frozen=True)
class Table:
    name: str  # as in internal/catalog, which also gives the order of the arguments
    true_value: Callable[..., Real]
    inputs: Callable[[Sampler], Iterable[Any]]  # numbers, or tuples of them
    special: list[Args]  # arguments, then the exact result
    slack: Callable[..., Real] = no_slack  # of the true value and the arguments
    format: Format = FLOAT64
    allows_infinity: bool = False  # in an input; if not, it has overflowed and is left out

    def write(self, path: pathlib.Path) -> int:
        """Writes the file and returns its number of rows."""
        rows = [",".join(map(self.format.text, row)) + ",0,0\n" for row in self.special]
        seen = {row[:-1] for row in self.special}
        for drawn in self.inputs(Sampler(self.name, self.format)):
            args = tuple(map(self.format.round, drawn if isinstance(drawn, tuple) else (drawn,)))
            if args not in seen and (self.allows_infinity or all(map(math.isfinite, args))):
                seen.add(args)
                rows.append(self.row(args))
        with path.open("wb") as file, gzip.GzipFile("", "wb", fileobj=file, mtime=0) as packed:
            packed.write("".join(rows).encode())
        return len(rows)

    def row(self, args: Args) -> str:
        precise = [mp.mpf(arg) for arg in args]
        value = self.true_value(*precise)
        want = self.format.round(value)
        numbers = ",".join(map(self.format.text, (*args, want)))
        if self.slack is exact or not math.isfinite(want):
            return f"{numbers},0,0\n"
        offset = float((abs(value) - abs(want)) / self.format.ulp(value))
        return f"{numbers},{offset:.3f},{float(max(1, self.slack(value, *precise))):.3g}\n"

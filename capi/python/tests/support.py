"""What the tests share: vec's own results, and ways to compare bits and to run a fresh Python."""

import json
import os
import subprocess
import sys
import textwrap
from dataclasses import dataclass
from typing import Any, Optional

import numpy as np
import pytest
from numpy.typing import ArrayLike, NDArray

import ogive

Array = NDArray[Any]

# The command internal/vecrun needs Go and a checkout, which whoever tests an sdist may not have.
VECRUN = os.environ.get("OGIVE_VECRUN", "")
needs_vec = pytest.mark.skipif(not VECRUN, reason="OGIVE_VECRUN does not name the command that gives vec's results")


@dataclass
class Record:
    """What package vec gives for one function."""

    names: list[str]
    float32: bool
    inputs: list[Array]
    results: Array
    of_rounded: Array  # the results on inputs rounded to float32

    @property
    def ufunc(self) -> Any:
        return getattr(ogive, self.names[0])


def from_bits(bits: list[int]) -> Array:
    return np.array(bits, np.uint64).view(np.float64)


def narrow(values: Array) -> Array:
    with np.errstate(all="ignore"):
        return values.astype(np.float32)


def read_records() -> dict[str, Record]:
    printed = subprocess.run([VECRUN, "values"], check=True, stdout=subprocess.PIPE).stdout
    records = {}
    for entry in json.loads(printed):
        names = [name.lower().replace(".", "_") for name in [entry["name"], *entry.get("aliases", [])]]
        results = from_bits(entry["results"])
        records[names[0]] = Record(names, entry["float32"], [from_bits(column) for column in entry["inputs"]],
                                   narrow(results) if entry["float32"] else results, from_bits(entry["of_rounded"]))
    return records


RECORDS = read_records() if VECRUN else {}
PATHS = subprocess.check_output([VECRUN, "paths"], text=True).split() if VECRUN else []


def assert_same_bits(got: ArrayLike, want: ArrayLike, name: str = "") -> None:
    """Any NaN matches any other, as in vec's contract."""
    a, b = np.asarray(got), np.asarray(want)
    assert (a.dtype, a.shape) == (b.dtype, b.shape), name
    np.testing.assert_array_equal(a, b, name)
    np.testing.assert_array_equal(np.signbit(a) & ~np.isnan(a), np.signbit(b) & ~np.isnan(b), name)


def run_python(source: str, environment: Optional[dict[str, str]] = None) -> str:
    """Returns what the script prints. `timeout` ends a hang, forked children included."""
    done = subprocess.run(["timeout", "120", sys.executable, "-c", textwrap.dedent(source)],
                          env={**os.environ, **(environment or {})}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()

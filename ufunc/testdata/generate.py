"""Writes the fixtures of package ufunc, from NumPy and SciPy.

    python3 ufunc/testdata/generate.py

numpy.jsonl holds calls of a three-input NumPy ufunc, betainc, on views of one
buffer. scipy.jsonl holds a value under each of SciPy's names.
"""

import json
import math
import random
from pathlib import Path
from typing import Any, Iterable, Iterator

import numpy as np
from scipy import special, stats

BUFFER_LENGTH = 400
CASES = 500

Record = dict[str, Any]


def new_buffer() -> Any:
    """Distinct values in (0, 1), in no order. The test makes the same."""
    return (np.arange(BUFFER_LENGTH) * 173 % BUFFER_LENGTH + 56) / 512


def random_view(rng: random.Random, buffer: Any, shape: list[int]) -> Any:
    """A block of the buffer, sliced, reversed and transposed to the given shape."""
    order = rng.sample(range(len(shape)), len(shape))
    steps = [rng.choice([1, 1, 1, -1, 2, -2]) for _ in shape]
    block = [shape[axis] * abs(step) + rng.choice([0, 0, 1]) for axis, step in zip(order, steps)]
    size = math.prod(block)
    if size > BUFFER_LENGTH:
        return random_view(rng, buffer, shape)
    start = rng.randint(0, rng.choice([min(3, BUFFER_LENGTH - size), BUFFER_LENGTH - size]))
    view = buffer[start:start + size].reshape(block)
    view = view[(*(slice(None, None, step) for step in steps), ...)]
    view = view[(*(slice(shape[axis]) for axis in order), ...)]
    return view.transpose([order.index(axis) for axis in range(len(shape))])


def related_shape(rng: random.Random, shape: list[int], keep: float) -> list[int]:
    """The shape, with some axes dropped or of length 1, and now and then a misfit."""
    if rng.random() < keep:
        return shape
    return [rng.choices([n, 1, n + 1], [12, 6, 1])[0] for n in shape[rng.randint(0, len(shape)):]]


def layout(view: Any, buffer: Any) -> Record:
    offset = (view.ctypes.data - buffer.ctypes.data) // view.itemsize
    return {"offset": offset, "shape": view.shape, "strides": [s // view.itemsize for s in view.strides]}


def numpy_cases() -> Iterator[Record]:
    rng = random.Random(1)
    for _ in range(CASES):
        buffer = new_buffer()
        shape = rng.choices([0, 1, 2, 3, 4], [1, 3, 9, 8, 3], k=rng.choice([0, 1, 2, 2, 2, 3, 3, 3, 4]))
        inputs = [random_view(rng, buffer, related_shape(rng, shape, 0.3)) for _ in range(3)]
        out = random_view(rng, buffer, related_shape(rng, shape, 0.85)) if rng.random() < 0.6 else None
        case: Record = {"in": [layout(view, buffer) for view in inputs]}
        if out is not None:
            case["out"] = layout(out, buffer)
        try:
            result = np.asarray(special.betainc(*inputs, out=out))
            case.update(shape=result.shape, values=[float(f"{v:.8g}") for v in result.flat])
        except ValueError:
            case["refused"] = True
        yield case


# Names in scipy.special, by inputs at which a wrong order would show.
SPECIAL: list[tuple[str, list[float]]] = [
    ("erf erfc erfcx erfinv erfcinv ndtr ndtri log_ndtr gammaln", [0.3]),
    ("ndtri_exp", [-2]),
    ("gammainc gammaincc betaln chdtr chdtrc pdtr pdtrc stdtr", [3, 2]),
    ("gammaincinv gammainccinv chdtri pdtri stdtrit", [3, 0.2]),
    ("chdtriv pdtrik stdtridf", [0.9, 2]),
    ("betainc betaincinv btdtr btdtri gdtr gdtrc gdtrix fdtr fdtrc fdtri", [3, 7, 0.2]),
    ("bdtr bdtrc bdtri nbdtr nbdtrc nbdtri chndtrinc nctdtrit", [7, 9, 0.2]),
    ("nrdtrimn gdtria chndtrix nctdtridf", [0.8, 2, 5]),
    ("nrdtrisd gdtrib fdtridfd nctdtrinc", [2, 0.8, 3]),
    ("btdtria bdtrik nbdtrik", [0.6, 5, 0.4]),
    ("btdtrib bdtrin nbdtrin", [3, 0.6, 0.4]),
    ("chndtr nctdtr", [5, 3, 2]),
    ("chndtridf", [9, 0.6, 2]),
    ("ncfdtr ncfdtri", [3, 7, 2, 0.6]),
    ("ncfdtrinc", [3, 7, 0.3, 2]),
]

# The distributions of scipy.stats, with their parameters.
STATS: dict[str, list[float]] = {
    "norm": [1, 3], "chi2": [5], "beta": [2, 5], "f": [3, 7], "t": [5],
    "poisson": [3], "binom": [9, 0.4], "nbinom": [5, 0.4], "hypergeom": [20, 7, 12],
    "ncx2": [3, 2], "ncf": [3, 7, 2], "nct": [5, 1],
}


def scipy_values() -> Iterator[Record]:
    for names, inputs in SPECIAL:
        for name in names.split():
            yield {"name": name, "in": inputs, "value": float(getattr(special, name)(*inputs))}
    yield {"name": "fisher_exact", "in": [8, 2, 1, 5], "value": float(stats.fisher_exact([[8, 2], [1, 5]])[1])}
    yield {"name": "binomtest", "in": [3, 15, 0.1], "value": float(stats.binomtest(3, 15, 0.1).pvalue)}
    for name, parameters in STATS.items():
        distribution = getattr(stats, name)
        density, point = ("pmf", 2.0) if hasattr(distribution, "pmf") else ("pdf", 0.4)
        for method in ["cdf", "sf", "ppf", "isf", density, "log" + density, "logcdf", "logsf"]:
            inputs = [0.3 if method in ("ppf", "isf") else point, *parameters]
            yield {"name": f"{name}.{method}", "in": inputs, "value": float(getattr(distribution, method)(*inputs))}
        # These came to SciPy after 1.10.
        for method, plain in ("ilogcdf", distribution.ppf), ("ilogccdf", distribution.isf):
            value = float(plain(math.exp(-1.25), *parameters))
            yield {"name": f"{name}.{method}", "in": [-1.25, *parameters], "value": value}


def write(name: str, records: Iterable[Record]) -> None:
    lines = (json.dumps(record, separators=(",", ":"), allow_nan=False) + "\n" for record in records)
    Path(__file__).with_name(name).write_text("".join(lines))


if __name__ == "__main__":
    write("numpy.jsonl", numpy_cases())
    write("scipy.jsonl", scipy_values())

"""Times the ufuncs beside package vec and scipy.special, and single calls. Run `check benchmark`."""

import ctypes
import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numba
import numpy as np
import scipy.special
import scipy.special.cython_special
from numba.extending import get_cython_function_address
from numpy.typing import NDArray

import ogive

SIZE = 1_000_000
SCALAR_CALLS = 20_000
ROUNDS = 15
SCIPY_ROUNDS = 3

Array = NDArray[Any]


def workloads() -> list[tuple[str, str, list[Array]]]:
    """Each has Ogive's name, SciPy's, and inputs that follow the distribution."""
    random = np.random.default_rng(1)
    z, p = random.normal(size=SIZE), random.uniform(size=SIZE)
    a, b = random.uniform(0.5, 40, (2, SIZE))
    ten = np.array([10.])
    return [
        ("erf", "erf", [z]),
        ("erf32", "erf", [z.astype(np.float32)]),
        ("ndtr", "ndtr", [z]),
        ("ndtri", "ndtri", [p]),
        ("lgam", "gammaln", [a]),
        ("igam", "gammainc", [a, random.gamma(a)]),
        ("igaminv", "gammaincinv", [a, p]),
        ("incbet", "betainc", [a, b, random.beta(a, b)]),
        ("incbi", "betaincinv", [a, b, p]),
        ("stdtr", "stdtr", [ten, random.standard_t(10, SIZE)]),
        ("chndtr", "chndtr", [random.noncentral_chisquare(a, b), a, b]),
        ("kolmogorov", "kolmogorov", [scipy.special.kolmogi(p)]),
        ("kolmogi", "kolmogi", [p]),
    ]


def seconds(call: Callable[[], object], rounds: int = 1) -> float:
    """The least CPU time of a call, which other processes' turns on the core do not add to."""
    times = []
    for _ in range(rounds):
        start = time.process_time()
        call()
        times.append(time.process_time() - start)
    return min(times)


def time_arrays(name: str, scipy_name: str, inputs: list[Array], folder: Path) -> str:
    files = [folder / str(i) for i in range(len(inputs))]
    for column, file in zip(inputs, files):
        column.astype(np.float64).tofile(file)
    ufunc, peer = getattr(ogive, name), getattr(scipy.special, scipy_name)
    out = ufunc(*inputs)
    jitted = numba.njit(nogil=True)(lambda *args: ufunc(*args))

    with subprocess.Popen([os.environ["OGIVE_VECRUN"], "time", name, *files],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as go:
        def time_vec() -> float:
            assert go.stdin and go.stdout
            print(file=go.stdin, flush=True)
            return float(go.stdout.readline())

        timers: list[Callable[[], float]] = [
            time_vec,
            lambda: seconds(lambda: ufunc(*inputs, out=out)),
            lambda: seconds(lambda: jitted(*inputs, out)),
            lambda: seconds(lambda: ufunc(*inputs)),
        ]
        # Each runs twice in its turn, so that all find their own data in the cache.
        rounds = [[min(timer(), timer()) for timer in timers] for _ in range(ROUNDS)]

    vec, into, from_numba, new = np.min(rounds, axis=0) * 1e9 / SIZE
    theirs = seconds(lambda: peer(*inputs, out=out), SCIPY_ROUNDS) * 1e9 / SIZE
    return (f"| `{name}` | {vec:.2f} | {into:.2f} | {vec / into:.0%} | {from_numba:.2f} | {new:.2f} "
            f"| {theirs:.1f} | {theirs / into:.0f}× |")


def scipy_in_c(name: str, arity: int) -> Any:
    """SciPy's function of doubles, as compiled code calls it. Its last argument is Cython's own, and unused."""
    module = scipy.special.cython_special
    symbol = name if name in module.__pyx_capi__ else f"__pyx_fuse_1{name}"
    prototype = ctypes.CFUNCTYPE(ctypes.c_double, *[ctypes.c_double] * arity, ctypes.c_int)
    return prototype(get_cython_function_address(module.__name__, symbol))


def compiled_loop(function: Any, arity: int, extra: tuple[int, ...] = ()) -> Any:
    call = numba.njit(inline="always")([
        lambda rows, i: function(rows[i, 0], *extra),
        lambda rows, i: function(rows[i, 0], rows[i, 1], *extra),
        lambda rows, i: function(rows[i, 0], rows[i, 1], rows[i, 2], *extra),
    ][arity - 1])

    def loop(rows: Array, out: Array) -> None:
        for i in range(len(out)):
            out[i] = call(rows, i)

    return numba.njit(nogil=True)(loop)


def time_scalars(name: str, scipy_name: str, inputs: list[Array]) -> str:
    ufunc, peer, arity = getattr(ogive, name), getattr(scipy.special, scipy_name), len(inputs)
    table, out = np.column_stack([np.resize(column, SCALAR_CALLS) for column in inputs]), np.empty(SCALAR_CALLS)
    rows = table.tolist()
    our_loop, their_loop = compiled_loop(ufunc, arity), compiled_loop(scipy_in_c(scipy_name, arity), arity, (0,))
    calls: list[Callable[[], object]] = [
        lambda: our_loop(table, out),
        lambda: their_loop(table, out),
        lambda: [ufunc(*row) for row in rows],
        lambda: [peer(*row) for row in rows],
    ]
    rounds = [[seconds(call) for call in calls] for _ in range(ROUNDS)]
    ours, theirs, ours_in_python, theirs_in_python = np.min(rounds, axis=0) * 1e9 / SCALAR_CALLS
    return (f"| `{name}` | {ours:.1f} | {theirs:.1f} | {theirs / ours:.2f}× "
            f"| {ours_in_python:.0f} | {theirs_in_python:.0f} |")


def print_heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n\n| {' | '.join(columns)} |\n{'|---' * len(columns)}|")


def main() -> None:
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})  # vecrun inherits it
    print(f"NumPy {np.__version__}, SciPy {scipy.__version__}, Numba {numba.__version__}")
    cases = workloads()

    print_heading(f"Nanoseconds per element, on {SIZE:,} elements:", "Function", "`vec`", "With `out=`",
                  "Of `vec`'s speed", "From Numba", "New result", "`scipy.special`", "Lead")
    with tempfile.TemporaryDirectory() as folder:
        for case in cases:
            print(time_arrays(*case, Path(folder)), flush=True)

    print_heading("Nanoseconds per scalar call:", "Function", "From Numba", "SciPy from Numba", "Lead",
                  "From Python", "SciPy from Python")
    for case in cases:
        if case[0] != "erf32":
            print(time_scalars(*case), flush=True)


if __name__ == "__main__":
    main()

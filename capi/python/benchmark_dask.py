"""Times a local Dask cluster with one worker, with two, and with two threads. Run `check benchmark-dask`."""

import os
import time
from contextlib import ExitStack
from typing import Any, Callable

import dask
import dask.array as da
import numpy as np
from distributed import wait

import ogive
from cluster import PATIENCE, active_path, scheduler, spread, worker

SIZE = 1 << 24
CHUNKS = [1 << 16, 1 << 21]
ROUNDS = 3
THREADS = {"first": 1, "second": 1, "threaded": 2}
LAYOUTS = [["first"], ["first", "second"], ["threaded"]]
FUNCTIONS: dict[str, Callable[[Any], Any]] = {"ndtri": ogive.ndtri, "incbi": lambda p: ogive.incbi(2.5, 7., p)}


def uniforms(client: Any, chunk: int, names: list[str]) -> Any:
    """Numbers that are made on the workers and stay there. Each call gives new ones, so no layouts share a chunk."""
    parts = spread(client, da.random.random(SIZE, chunks=chunk), names)
    wait(parts)
    return da.concatenate(parts)


def nanoseconds(function: Callable[[Any], Any], p: Any) -> float:
    """The elapsed time for each element. Only the sum comes back."""
    start = time.perf_counter()
    float(function(p).sum())
    return (time.perf_counter() - start) * 1e9 / SIZE


def main() -> None:
    print(f"Dask {dask.__version__}, {active_path()}, {os.cpu_count()} CPUs, load average {os.getloadavg()[0]:.1f}")
    print(f"\nElapsed nanoseconds per element, on {SIZE:,} elements:\n")
    print("| Function | Chunk | No Dask | One worker | Two workers | Gain | One worker, two threads | Gain |")
    print("|---" * 8 + "|")
    local = np.random.default_rng(1).random(SIZE)
    with scheduler() as client, ExitStack() as workers:
        for name, threads in THREADS.items():
            workers.enter_context(worker(client, name, active_path(), threads))
        client.wait_for_workers(len(THREADS), timeout=PATIENCE)
        for chunk in CHUNKS:
            inputs = [local, *(uniforms(client, chunk, names) for names in LAYOUTS)]
            for name, function in FUNCTIONS.items():
                rounds = [[nanoseconds(function, p) for p in inputs] for _ in range(ROUNDS)]
                alone, one, two, threaded = np.min(rounds, axis=0)
                print(f"| `{name}` | {chunk:,} | {alone:.1f} | {one:.1f} | {two:.1f} | {one / two:.2f}× "
                      f"| {threaded:.1f} | {one / threaded:.2f}× |", flush=True)


if __name__ == "__main__":
    main()

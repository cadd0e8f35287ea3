"""A Dask cluster of worker processes on the loopback address, for the tests and the benchmark."""

import os
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator

import dask
from distributed import Client, Event, LocalCluster, get_worker

import ogive

LOOPBACK = "127.0.0.1"
PATIENCE = 120  # seconds; it only ends a hang

SETTINGS = {
    "distributed.scheduler.work-stealing": False,  # a chunk stays where `spread` puts it
    "distributed.scheduler.http.routes": [],
}


@contextmanager
def scheduler() -> Iterator[Any]:
    """Gives the client of a new scheduler that has no workers yet."""
    # Dask opens an HTTP port even with no dashboard, and by default on every interface.
    no_dashboard = {"dashboard": False, "dashboard_address": f"{LOOPBACK}:0"}
    with (dask.config.set(SETTINGS),
          LocalCluster(n_workers=0, host=LOOPBACK, protocol="tcp://", scheduler_kwargs=no_dashboard) as cluster,
          Client(cluster, timeout=PATIENCE) as client):
        yield client


@contextmanager
def worker(client: Any, name: str, path: str = "", threads: int = 1) -> Iterator["subprocess.Popen[bytes]"]:
    """Starts a worker with the given OGIVE_PATH, and does not wait for it. No nanny restarts it."""
    environment = {**os.environ, "OGIVE_PATH": path, "PYTHONPATH": str(Path(__file__).parent),
                   "DASK_LOGGING__DISTRIBUTED": "error"}
    with tempfile.TemporaryDirectory() as folder:
        process = subprocess.Popen([
            sys.executable, "-m", "distributed.cli.dask_worker", client.scheduler.address,
            "--name", name, "--nthreads", str(threads), "--no-nanny", "--death-timeout", str(PATIENCE),
            "--host", LOOPBACK, "--no-dashboard", "--dashboard-address", f"{LOOPBACK}:0", "--local-directory", folder,
        ], env=environment)
        try:
            yield process
        finally:
            process.kill()
            process.wait()


def spread(client: Any, collection: Any, names: list[str]) -> list[Any]:
    """Starts an equal run of the chunks on each named worker. Others take over only from one that is gone."""
    ends = [collection.npartitions * i // len(names) for i in range(len(names) + 1)]
    return [client.persist(collection.partitions[lo:hi], workers=[name], allow_other_workers=True)
            for name, lo, hi in zip(names, ends, ends[1:])]


def active_path() -> str:
    return ogive._ufuncs._active_path()


def stall_on(chunk: Any, name: str, event: str) -> Any:
    """Passes a chunk through, except on the named worker, where it sets the event and hangs."""
    if get_worker().name == name:
        Event(event).set()
        threading.Event().wait()
    return chunk

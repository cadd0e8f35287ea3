"""A Dask cluster gives the bits of one process, whichever paths its workers run and even if one is killed."""

import os
from contextlib import ExitStack
from typing import Any, Iterator

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import psutil
import pytest
import xarray as xr
from dask.base import tokenize
from distributed import Event, futures_of, wait

import ogive
from cluster import LOOPBACK, PATIENCE, active_path, scheduler, spread, stall_on, worker
from support import PATHS, RECORDS, assert_same_bits, needs_vec

pytestmark = needs_vec

ROWS, CHUNK = 12_000, 1_001  # the chunks do not end where vectors do


@pytest.fixture(scope="module")
def client() -> Iterator[Any]:
    """The cluster has one worker for each path of this CPU, named after it."""
    with scheduler() as client, ExitStack() as workers:
        for path in PATHS:
            workers.enter_context(worker(client, path, path))
        client.wait_for_workers(len(PATHS), timeout=PATIENCE)
        yield client


def names_by_address(client: Any) -> dict[str, str]:
    return {address: info["name"] for address, info in client.scheduler_info()["workers"].items()}


def holders(client: Any, parts: list[Any]) -> set[str]:
    """Waits for the parts, and names the workers that hold them."""
    wait(parts, timeout=PATIENCE)
    names = names_by_address(client)
    return {names[address] for addresses in client.who_has(futures_of(parts)).values() for address in addresses}


def statistics() -> Any:
    """t statistics from the centre to the far tails, with whole degrees of freedom and some bad rows."""
    random = np.random.default_rng(1)
    t = random.normal(size=ROWS) * 10 ** random.uniform(-2, 3, ROWS)
    t[::997], t[1::997] = np.nan, -np.inf
    return pd.DataFrame({"t": t, "df": random.integers(0, 200, ROWS)}, index=pd.RangeIndex(7, 7 + ROWS, name="row"))


def z_scores(t: Any, df: Any) -> Any:
    return ogive.ndtri_exp(ogive.t_logcdf(t, df))


def with_p_values(frame: Any) -> Any:
    return frame.assign(p=2 * ogive.t_sf(frame.t.abs(), frame.df), z=z_scores(frame.t, frame.df))


def assert_same_frame(got: Any, want: Any) -> None:
    pd.testing.assert_frame_equal(got, want, check_exact=True)
    for column in "p", "z":
        assert_same_bits(got[column], want[column], column)


def test_each_worker_runs_its_own_path(client: Any) -> None:
    names = names_by_address(client)
    running = {names[address]: path for address, path in client.run(active_path).items()}
    assert running == {path: path for path in PATHS}


def test_the_cluster_listens_on_the_loopback_address_only(client: Any) -> None:
    processes = {os.getpid(), *client.run(os.getpid).values()}
    assert len(processes) == 1 + len(PATHS)
    for pid in processes:
        sockets = psutil.Process(pid).connections()
        assert {socket.laddr.ip for socket in sockets if socket.status == psutil.CONN_LISTEN} == {LOOPBACK}


def test_dask_tells_the_functions_apart() -> None:
    # Tasks with the same token would share one result.
    assert len({tokenize(getattr(ogive, name)) for name in ogive.__all__}) == len(ogive.__all__)


@pytest.mark.parametrize("path", PATHS)
def test_every_function_gives_vecs_bits_on_each_worker(client: Any, path: str) -> None:
    # Inputs with new names keep Dask from reusing another worker's results.
    lazy = [record.ufunc(*(da.from_array(column, chunks=-1, name=False) for column in record.inputs))
            for record in RECORDS.values()]
    results = client.persist(lazy, workers=[path], optimize_graph=False)
    assert holders(client, results) == {path}
    chunks = client.gather([futures_of(result) for result in results])
    for (name, record), result, [chunk] in zip(RECORDS.items(), results, chunks, strict=True):
        assert result.dtype == chunk.dtype, name
        assert_same_bits(chunk, record.results, name)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_an_array_that_broadcasts(client: Any, dtype: Any) -> None:
    a, p = np.geomspace(0.01, 1e4, 60, dtype=dtype)[:, None], np.linspace(0, 1, 203, dtype=dtype)
    lazy = ogive.incbi(da.from_array(a, chunks=7), 2.5, da.from_array(p, chunks=-1))
    parts = spread(client, lazy, PATHS)
    assert holders(client, parts) == set(PATHS)
    assert lazy.dtype == dtype
    assert_same_bits(da.concatenate(parts).compute(), ogive.incbi(a, 2.5, p))


def test_a_data_frame(client: Any) -> None:
    frame = statistics()
    parts = spread(client, with_p_values(dd.from_pandas(frame, chunksize=CHUNK)), PATHS)
    assert holders(client, parts) == set(PATHS)
    assert_same_frame(dd.concat(parts).compute(), with_p_values(frame))


def test_a_worker_that_is_killed_midway(client: Any) -> None:
    frame = statistics().iloc[::-1].reset_index(drop=True)  # not the tasks of another test
    t, df = frame.t.to_numpy(), frame.df.to_numpy()
    lazy_array = z_scores(da.from_array(t, chunks=CHUNK), da.from_array(df, chunks=CHUNK))
    lazy_frame = with_p_values(dd.from_pandas(frame, chunksize=CHUNK))
    names, half = ["doomed", *PATHS], lazy_array.npartitions // 2

    with worker(client, "doomed", threads=2) as doomed:
        client.wait_for_workers(len(names), timeout=PATIENCE)
        array_parts = spread(client, lazy_array.partitions[:half], names)
        frame_parts = spread(client, lazy_frame.partitions[:half], names)
        assert holders(client, array_parts) == holders(client, frame_parts) == set(names)

        # The worker dies holding finished chunks of each, with one of each under way on its two threads.
        array_rest = lazy_array.partitions[half:].map_blocks(stall_on, "doomed", "array", meta=lazy_array)
        frame_rest = lazy_frame.partitions[half:].map_partitions(stall_on, "doomed", "frame", meta=lazy_frame)
        array_parts += spread(client, array_rest.partitions[:1], ["doomed"])
        frame_parts += spread(client, frame_rest.partitions[:1], ["doomed"])
        assert Event("array").wait(PATIENCE) and Event("frame").wait(PATIENCE)
        array_parts += spread(client, array_rest.partitions[1:], names)
        frame_parts += spread(client, frame_rest.partitions[1:], names)
        doomed.kill()

    got_array, got_frame = client.compute([da.concatenate(array_parts), dd.concat(frame_parts)])
    assert_same_bits(got_array.result(PATIENCE), z_scores(t, df))
    assert_same_frame(got_frame.result(PATIENCE), with_p_values(frame))
    assert set(names_by_address(client).values()) == set(PATHS)


@pytest.mark.parametrize("chunked", [False, True])
def test_xarray_objects_keep_their_labels(client: Any, chunked: bool) -> None:
    coords = {"gene": ["a", "b", "c"], "day": pd.date_range("2020-01-01", periods=4)}
    values, degrees = np.linspace(-3, 8, 12).reshape(3, 4), np.array([3., 10., 30.])
    t = xr.DataArray(values, coords, ("gene", "day"), name="t", attrs={"trial": "first"})
    df = xr.DataArray(degrees, {"gene": coords["gene"]}, "gene", name="t")
    want = t.copy(data=ogive.t_sf(values, degrees[:, None]))
    if chunked:
        t = t.chunk({"gene": 1, "day": 3})

    got = ogive.t_sf(t, df)  # by position, these shapes would not broadcast
    assert got.chunks == t.chunks
    xr.testing.assert_identical(got.compute(), want)
    xr.testing.assert_identical(ogive.t_sf(t.to_dataset(), df).compute().t, want)

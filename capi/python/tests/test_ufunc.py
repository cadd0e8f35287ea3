"""The functions keep NumPy's rules for ufuncs."""

import functools
import itertools
import pickle
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import pandas as pd
import pytest

import ogive
from support import RECORDS, Array, assert_same_bits, narrow, needs_vec

both_types = pytest.mark.parametrize("dtype", [np.float64, np.float32])


def uniform(*shape: int, dtype: Any = np.float64) -> Array:
    return np.random.default_rng(7).uniform(0.1, 0.9, shape).astype(dtype)


def test_each_is_a_documented_ufunc_that_pickles() -> None:
    for name in ogive.__all__:
        ufunc = getattr(ogive, name)
        assert type(ufunc) is np.ufunc
        assert ufunc.__name__ == name
        assert "Parameters" in ufunc.__doc__
        assert pickle.loads(pickle.dumps(ufunc)) is ufunc


def test_result_types() -> None:
    x = uniform(3, dtype=np.float32)
    assert ogive.igam(2.5, x).dtype == np.float32
    assert ogive.igam(2, x).dtype == np.float32
    assert ogive.igam(uniform(3), x).dtype == np.float64
    assert ogive.erf(x, dtype=np.float64).dtype == np.float64
    assert ogive.erf32(uniform(3)).dtype == np.float32
    assert_same_bits(ogive.pdtr([1, 2], 3), ogive.pdtr([1., 2.], 3.))


def test_a_scalar_beside_float32_keeps_its_digits() -> None:
    a, q = np.array([0.5], np.float32), 1 - 1e-10
    assert ogive.gammainccinv(a, q)[0] == pytest.approx(7.854e-21, rel=1e-4, abs=0)
    want = narrow(ogive.gammainccinv([0.5], q))
    assert_same_bits(ogive.gammainccinv(a, q), want)
    assert_same_bits(ogive.gammainccinv(a, q, out=np.empty_like(a)), want)
    assert_same_bits(ogive.gammainccinv(a, q, dtype=np.float32), want)
    assert_same_bits(ogive.gammainccinv(a.astype(np.float16), q), want)
    assert ogive.gammainccinv(a, q, signature="ff->f")[0] == 0

    # float32 has no odd number this large.
    x, mean = np.full(3000, 2**24, np.float32), 2**24 + 1
    for scalar in mean, float(mean):
        assert_same_bits(narrow(ogive.norm_cdf(x, scalar, 1.)), np.full(3000, ogive.ndtr(-1.), np.float32))


def test_float64_stays_so_after_a_call_that_gives_float32() -> None:
    x = uniform(3)
    want = np.array([ogive.igam(a, a) for a in x.tolist()])
    assert_same_bits(ogive.igam(x, x, dtype=np.float32), narrow(want))
    assert ogive.igam(2.5, narrow(x)).dtype == np.float32
    assert_same_bits(ogive.igam(x, x), want)
    assert ogive.igam(x, narrow(x)).dtype == ogive.igam(2.5, x).dtype == ogive.igam.reduce(x).dtype == np.float64


@pytest.mark.parametrize("dtype", [np.bool_, np.int8, np.uint8, np.int16, np.uint16, np.int32, np.int64, np.uint64])
def test_integers_and_bools_give_float64(dtype: Any) -> None:
    k = np.array([1, 0, 1], dtype)
    wide = k.astype(np.float64)
    assert_same_bits(ogive.erf(k), ogive.erf(wide))
    assert_same_bits(ogive.erf(k[0]), ogive.erf(1.))
    others: list[Any] = [2, 2., k, np.float32(2), np.full(3, 2, np.float32)]
    for other in others:
        assert_same_bits(ogive.pdtr(k, other), ogive.pdtr(wide, np.asarray(other, np.float64)))
    assert_same_bits(ogive.pdtr.accumulate(k), ogive.pdtr.accumulate(wide))
    assert ogive.erf(k, dtype=np.float32).dtype == np.float32
    assert ogive.erf(k, out=np.empty(3, np.float32)).dtype == np.float32
    assert ogive.erf32(k).dtype == np.float32


def test_a_far_tail_of_small_integers_does_not_underflow() -> None:
    assert ogive.chi2_sf(np.array([300], np.int16), 1)[0] == pytest.approx(3.29e-67, rel=2e-3, abs=0)


def test_bad_arguments() -> None:
    with pytest.raises(TypeError):
        ogive.erf(1j)
    with pytest.raises(ValueError, match="broadcast"):
        ogive.igam(np.ones(2), np.ones(3))


@both_types
def test_broadcasting(dtype: Any) -> None:
    a, b, x = uniform(3, 1, 1, dtype=dtype), uniform(4, 1, dtype=dtype), uniform(2000, dtype=dtype)
    full = [column.flatten() for column in np.broadcast_arrays(a, b, x)]
    assert_same_bits(ogive.incbet(a, b, x), ogive.incbet(*full).reshape(3, 4, 2000))
    assert_same_bits(ogive.erf(0.5, out=np.empty(2000)), np.full(2000, ogive.erf(0.5)))
    assert ogive.incbet(a, b, x[:0]).shape == (3, 4, 0)


@both_types
def test_where_leaves_the_rest(dtype: Any) -> None:
    x = uniform(3000, dtype=dtype)
    out = np.full_like(x, -1)
    assert ogive.igam(2., x, out=out, where=x > 0.4) is out
    assert_same_bits(out, np.where(x > 0.4, ogive.igam(2., x), dtype(-1)))


@both_types
@pytest.mark.parametrize("ufunc", [ogive.erf, ogive.erf32])
def test_any_two_views_of_one_buffer(dtype: Any, ufunc: Any) -> None:
    n = 2500
    views = [slice(start, start + n * step, step) for start, step in
             [(0, 1), (1, 1), (1000, 1), (0, 2), (1, 2), (2, 2), (n + 1, -1), (n + 2, -1), (2 * n + 1, -2)]]
    for source, target in itertools.product(views, views):
        got, want = uniform(3 * n, dtype=dtype), uniform(3 * n, dtype=dtype)
        want[target] = ufunc(want[source].copy())
        ufunc(got[source], out=got[target])
        assert_same_bits(got, want)


@both_types
def test_unaligned_and_byte_swapped(dtype: Any) -> None:
    x = uniform(2000, dtype=dtype)
    packed = np.zeros(len(x), [("pad", "u1"), ("x", dtype), ("y", dtype)])
    packed["x"] = x
    assert not packed["x"].flags.aligned
    ogive.igam(2., packed["x"], out=packed["y"])
    assert_same_bits(packed["y"], ogive.igam(2., x))
    assert_same_bits(ogive.igam(2., x.astype(x.dtype.newbyteorder())), ogive.igam(2., x))


@both_types
@pytest.mark.parametrize("shape, axis", [((1500,), 0), ((40, 30), 0), ((40, 30), 1)])
def test_reduce_and_accumulate(dtype: Any, shape: tuple[int, ...], axis: int) -> None:
    x = uniform(*shape, dtype=dtype)
    steps = x.copy()
    rows = np.moveaxis(steps, axis, 0)
    for i in range(1, len(rows)):
        rows[i] = ogive.igamc(rows[i - 1], rows[i])
    assert_same_bits(ogive.igamc.accumulate(x, axis), steps)
    assert_same_bits(ogive.igamc.reduce(x, axis), steps.take(-1, axis))


def test_reduceat_outer_and_at() -> None:
    x = uniform(20)
    parts = [functools.reduce(ogive.igamc, part) for part in (x[:7], x[7:])]
    assert_same_bits(ogive.igamc.reduceat(x, [0, 7]), parts)
    assert_same_bits(ogive.igamc.outer(x, x), ogive.igamc(x[:, None], x))
    y = x.copy()
    ogive.erf.at(y, [0, 0, 2])
    assert_same_bits(y[:3], [ogive.erf(ogive.erf(x[0])), x[1], ogive.erf(x[2])])


def test_pandas_keeps_its_labels() -> None:
    frame = pd.DataFrame({"t": uniform(3), "df": [3, 4, 5]}, index=list("abc"))
    want = pd.Series(ogive.stdtr(frame.df.to_numpy(), frame.t.to_numpy()), frame.index)
    pd.testing.assert_series_equal(ogive.stdtr(frame.df, frame.t), want)
    assert list(ogive.erf(frame).columns) == ["t", "df"]


def test_another_thread_runs_during_a_call() -> None:
    x, calling, witnessed = uniform(200_000), threading.Event(), threading.Event()

    def witness() -> None:
        calling.wait()
        witnessed.set()

    thread = threading.Thread(target=witness)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # now this thread keeps the GIL unless a call gives it up
    try:
        thread.start()
        calling.set()
        for _ in range(100):
            if not witnessed.is_set():
                ogive.incbi(2., 3., x)
        assert witnessed.is_set()
    finally:
        sys.setswitchinterval(interval)
        thread.join()


@needs_vec
def test_many_threads_at_once() -> None:
    records = [RECORDS[name] for name in ("erf", "incbi", "chndtr", "nbdtrik")] * 8
    with ThreadPoolExecutor(8) as pool:
        calls = [pool.submit(record.ufunc, *record.inputs) for record in records]
    for record, call in zip(records, calls):
        assert_same_bits(call.result(), record.results)

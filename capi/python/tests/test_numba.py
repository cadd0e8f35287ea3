"""The functions inside numba.njit."""

import re
from pathlib import Path
from typing import Any

import numba
import numpy as np
import pytest
from numba.core.errors import TypingError

import ogive
from ogive import incbet
from support import RECORDS, assert_same_bits, narrow, needs_vec, run_python

jit = numba.njit(nogil=True)

call_igam = jit(lambda a, x: ogive.igam(a, x))
call_igam_into = jit(lambda a, x, out: ogive.igam(a, x, out))


def compiled(ufunc: Any) -> Any:
    return jit(lambda *args: ufunc(*args))


def test_a_scalar_call() -> None:
    assert jit(lambda: incbet(1., 3., 0.3))() == pytest.approx(0.657, rel=1e-15)


@needs_vec
def test_every_function_gives_vecs_bits_on_scalars() -> None:
    for name, record in RECORDS.items():
        function = compiled(record.ufunc)
        rows = [*range(20), *range(-20, 0)]
        got = [function(*(column[row] for column in record.inputs)) for row in rows]
        assert_same_bits(np.array(got, record.results.dtype), record.results[rows], name)


def test_a_scalar_call_goes_straight_to_the_one_value_form() -> None:
    function = jit(lambda p: ogive.ndtri(p))
    assert function(0.5) == 0
    assert set(re.findall(r"ogive_python_\w+", function.inspect_llvm(function.signatures[0]))) == {
        "ogive_python_ndtri_scalar"}


def test_small_integers_give_float64() -> None:
    assert_same_bits(call_igam(np.array([3], np.int16), np.float32(2)), ogive.igam([3.], 2.))


def test_a_scalar_beside_float32_keeps_its_digits() -> None:
    a, q = np.array([0.5], np.float32), 1 - 1e-10
    assert_same_bits(compiled(ogive.gammainccinv)(a, q), narrow(ogive.gammainccinv([0.5], q)))


def test_scalar_types() -> None:
    assert call_igam(2, True) == ogive.igam(2., 1.)
    assert call_igam(np.float32(2), np.float32(1)) == ogive.igam(np.float32(2), np.float32(1))
    assert jit(lambda: ogive.gammainc(2, 1))() == ogive.igam(2., 1.)


@needs_vec
@pytest.mark.parametrize("name", ["erf32", "ndtri", "igam", "incbet", "ncfdtr"])
def test_the_array_form_gives_vecs_bits(name: str) -> None:
    record = RECORDS[name]
    assert_same_bits(compiled(record.ufunc)(*record.inputs), record.results)


@pytest.mark.parametrize("parallel", [False, True])
def test_a_call_within_an_array_expression_is_not_made_a_scalar_loop(parallel: bool) -> None:
    function, x = numba.njit(parallel=parallel)(lambda x: 2 * ogive.erf(x + 1)), np.linspace(-2, 2, 100)
    assert_same_bits(function(x), 2 * ogive.erf(x + 1))
    code = function.inspect_llvm(function.signatures[0])
    assert "ogive_python_evaluate_at_once" in code and "ogive_python_erf_scalar" not in code


def test_the_array_form_broadcasts_and_converts() -> None:
    x = np.linspace(0, 9, 3000)
    cases: list[Any] = [(2, x[::-3]), (np.array([2.5]), x), (2.5, narrow(x)), (np.arange(1, 3001), x), (2.5, x[:0])]
    for a, points in cases:
        assert_same_bits(call_igam(a, points), ogive.igam(a, points))
    assert_same_bits(call_igam_into(2., 1., np.empty(3)), np.full(3, ogive.igam(2., 1.)))


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_the_array_form_reads_before_it_writes(dtype: Any) -> None:
    for source, target in np.s_[:, :], np.s_[1:, :-1], np.s_[:-1, 1:], np.s_[::-1, :], np.s_[:1, :]:
        got = np.linspace(1, 9, 3000, dtype=dtype)
        want = got.copy()
        want[target] = ogive.igam(2., got[source])
        call_igam_into(2., got[source], got[target])
        assert_same_bits(got, want)


def test_lengths_that_do_not_fit() -> None:
    with pytest.raises(ValueError, match="do not broadcast"):
        call_igam(np.ones(2), np.ones(3))
    with pytest.raises(ValueError, match="do not broadcast"):
        call_igam_into(1., np.ones(3), np.ones(2))
    with pytest.raises(ValueError, match="shorter"):
        call_igam_into(1., np.ones(3), np.ones(1))


@pytest.mark.parametrize("args, message", [
    ((1.,), "takes 2 inputs"),
    ((1., 1j), "takes real numbers"),
    ((1., np.ones((2, 2))), "1-D arrays"),
    ((1., 1., np.ones(2, int)), "array of floats"),
    ((1., 1., np.frombuffer(bytes(8))), "writable"),
])
def test_types_that_do_not_fit(args: tuple[Any, ...], message: str) -> None:
    with pytest.raises(TypingError, match=message):
        compiled(ogive.igam)(*args)


def test_prange_and_vectorize() -> None:
    def fill(x: Any, out: Any) -> None:
        for i in numba.prange(len(x)):
            out[i] = ogive.ndtri(x[i])

    x, out = np.linspace(0, 1, 5000), np.empty(5000)
    numba.njit(parallel=True)(fill)(x, out)
    assert_same_bits(out, ogive.ndtri(x))
    assert_same_bits(numba.vectorize(["f8(f8)"])(lambda p: ogive.ndtri(p))(x), out)


def test_cached_code_runs_in_another_process(tmp_path: Path) -> None:
    (tmp_path / "cached.py").write_text(
        "import numba, numpy, ogive\n"
        "@numba.njit(cache=True)\n"
        "def f(): return ogive.incbet(1., 3., 0.3) + ogive.incbet(1., 3., numpy.array([0.3]))[0]\n")
    script = "from cached import f; print(round(f(), 9), len(f.stats.cache_hits))"
    assert [run_python(script, {"PYTHONPATH": str(tmp_path)}) for _ in range(2)] == ["1.314 0", "1.314 1"]

"""A forked child computes, or raises. Each case has a Python of its own, since a failure would be a hang."""

import shutil
import textwrap
from pathlib import Path
from typing import Optional

import pytest

import ogive
from support import run_python

PRELUDE = """
import multiprocessing, os, threading, traceback
import numpy as np
import ogive

x = np.linspace(0, 1, 2000)

def in_child(action):
    pid = os.fork()
    if pid == 0:
        try:
            action()
            os._exit(0)
        except BaseException:
            traceback.print_exc()
            os._exit(1)
    assert os.waitpid(pid, 0)[1] == 0
"""


def assert_finishes(source: str, environment: Optional[dict[str, str]] = None) -> None:
    assert run_python(PRELUDE + textwrap.dedent(source) + "print('finished')", environment) == "finished"


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
@pytest.mark.parametrize("used_before", [False, True])
def test_a_pool(method: str, used_before: bool) -> None:
    assert_finishes(f"""
        if {used_before}:
            ogive.incbi(2., 3., x)
        with multiprocessing.get_context("{method}").Pool(2, maxtasksperchild=1) as pool:
            results = pool.starmap(ogive.incbi, [(a, 3., x) for a in range(1, 5)])
        for a, got in enumerate(results, 1):
            assert np.array_equal(got, ogive.incbi(a, 3., x))
    """)


def test_a_child_with_long_calls_and_threads_of_its_own() -> None:
    assert_finishes("""
        def work():
            big = np.linspace(0, 1, 1 << 20)
            for _ in range(30):
                ogive.erf(big[1:], out=big[:-1])
            threads = [threading.Thread(target=ogive.ncfdtrinc, args=(5., 9., x[::-2], 4.)) for _ in range(8)]
            for thread in threads:
                thread.start()
            for thread in threads:
                thread.join()
            assert np.array_equal(ogive.incbi(2., 3., x), want)

        want = ogive.incbi(2., 3., x)
        work()
        in_child(work)
    """)


def test_forks_while_other_threads_are_inside_calls() -> None:
    assert_finishes("""
        stop = threading.Event()

        def keep_calling():
            while not stop.is_set():
                ogive.incbi(2., 3., x)

        def check():
            assert abs(ogive.incbet(1., 3., 0.3) - 0.657) < 1e-15

        for _ in range(2):
            threading.Thread(target=keep_calling).start()
        try:
            for _ in range(40):
                in_child(check)
        finally:
            stop.set()
    """)


def test_generations_of_children() -> None:
    assert_finishes("""
        def descend(depth):
            assert np.array_equal(ogive.incbi(2., 3., x), want)
            if depth:
                in_child(lambda: descend(depth - 1))

        want = ogive.incbi(2., 3., x)
        descend(6)
    """)


def test_code_that_numba_compiled_in_the_parent() -> None:
    assert_finishes("""
        import numba
        f = numba.njit(nogil=True)(lambda x: ogive.ndtr(0.3) + ogive.ndtr(x).sum())
        want = f(x)

        def check():
            assert f(x) == want

        in_child(check)
    """)


def test_a_child_that_cannot_restart_raises(tmp_path: Path) -> None:
    copy = shutil.copytree(Path(ogive.__file__).parent, tmp_path / "ogive")
    assert_finishes(f"""
        import numba, pytest
        compiled = numba.njit(lambda x: ogive.erf(x))
        compiled(0.5), compiled(x)
        os.remove("{copy}/libogive-python.so")

        def check():
            for call in (
                lambda: ogive.erf(0.5), lambda: ogive.erf(x), lambda: ogive.erf(x.astype("f")),
                lambda: ogive.igam(x[:9, None], x), lambda: ogive.erf(x, out=x.copy(), where=x > 0.5),
                lambda: ogive.igam.reduce(x), lambda: ogive.igam.accumulate(x), lambda: ogive.igam.reduceat(x, [0]),
                lambda: ogive.erf.at(x, [0]), lambda: compiled(0.5), lambda: compiled(x),
            ):
                with pytest.raises(RuntimeError, match="fork.*spawn"):
                    call()

        in_child(check)
        assert ogive.erf(np.inf) == 1
    """, {"PYTHONPATH": str(tmp_path)})

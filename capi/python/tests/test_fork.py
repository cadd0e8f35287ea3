"""A forked child computes. Each case has a Python of its own, since a failure would be a hang."""

import textwrap

import pytest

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


def assert_finishes(source: str) -> None:
    assert run_python(PRELUDE + textwrap.dedent(source) + "print('finished')") == "finished"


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


def test_code_that_numba_compiled_in_the_parent() -> None:
    assert_finishes("""
        import numba
        f = numba.njit(nogil=True)(lambda x: ogive.ndtr(0.3) + ogive.ndtr(x).sum())
        want = f(x)

        def check():
            assert f(x) == want

        in_child(check)
    """)

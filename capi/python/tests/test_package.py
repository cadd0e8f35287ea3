"""The installed wheel stands alone."""

import importlib.metadata
import subprocess
import sys
from pathlib import Path

import numpy as np
from packaging.requirements import Requirement

import ogive
from support import run_python


def test_it_needs_no_other_library_and_exports_only_its_entry() -> None:
    extension = Path(ogive._ufuncs.__file__)
    assert extension.is_relative_to(sys.prefix)
    assert "libogive" not in Path("/proc/self/maps").read_text()
    symbols = subprocess.check_output(["nm", "--dynamic", "--defined-only", "--format=just-symbols", extension])
    assert symbols.split() == [b"PyInit__ufuncs"]


def test_it_claims_numpy_2_only_if_built_against_it() -> None:
    requirements = map(Requirement, importlib.metadata.requires("ogive") or [])
    [versions] = [requirement.specifier for requirement in requirements if requirement.name == "numpy"]
    assert np.__version__ in versions
    assert ("2.0.0" in versions) == np.__version__.startswith("2.")


def test_a_call_starts_no_thread() -> None:
    assert run_python("""
        import os, numpy
        before = os.listdir("/proc/self/task")
        import ogive
        ogive.incbi(2., 3., numpy.linspace(0, 1, 5000))
        print(os.listdir("/proc/self/task") == before)
    """) == "True"


def test_a_thread_with_a_small_stack() -> None:
    assert run_python("""
        import os, threading, numpy, ogive
        x = numpy.linspace(0, 1, 2000, dtype="f")
        want = ogive.ncfdtrinc(5., 9., x, 4.).tobytes()
        threading.stack_size(max(32 << 10, os.sysconf("SC_THREAD_STACK_MIN")))
        threading.Thread(target=lambda: print(ogive.ncfdtrinc(5., 9., x, 4.).tobytes() == want)).start()
    """) == "True"


def test_numba_and_scipy_are_not_imported() -> None:
    script = "import sys, ogive; ogive.erf(1.); print({'numba', 'llvmlite', 'scipy'} & set(sys.modules))"
    assert run_python(script) == "set()"


def test_the_stubs_check_a_users_code(tmp_path: Path) -> None:
    (tmp_path / "user.py").write_text(
        "import numpy, ogive\n"
        "f: numpy.ufunc = ogive.t_sf\n"
        "ogive.incbet(1., [2., 3.], 0.5, out=numpy.empty(2), where=True)\n"
        "ogive.incbet(1., 2.)\n"
        "ogive.no_such_function(1.)\n")
    report = subprocess.run([sys.executable, "-m", "mypy", "--strict", "user.py"],
                            cwd=tmp_path, capture_output=True, text=True).stdout
    assert [line.split(":")[1] for line in report.splitlines() if ": error:" in line] == ["4", "5"], report

"""The installed wheel stands alone."""

import importlib.metadata
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from packaging.requirements import Requirement

import ogive
from support import run_python

ONE_NAME_EACH = {ogive._ufuncs._numba_symbols[f"{name}_function"]: name for name in ogive.__all__}.values()


def test_its_version_and_licence() -> None:
    metadata = importlib.metadata.metadata("ogive")
    assert ogive.__version__ == metadata["Version"]
    assert metadata["License"] == "BSD-3-Clause"


def test_importing_it_leaves_subnormal_numbers_alone() -> None:
    assert run_python("import sys, ogive; print(sys.float_info.min / 2 > 0)") == "True"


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


@pytest.mark.parametrize("dtype", ["float32", "float64"])
def test_every_function_in_a_thread_with_a_small_stack(dtype: str) -> None:
    assert run_python(f"""
        import os, threading, numpy, ogive
        x = numpy.linspace(0, 1, 2000, dtype="{dtype}")
        # The second layout goes through NumPy's iterator and the library's buffers.
        layouts = x, x.reshape(2, -1)[:, ::-2]

        def call_all():
            return [f(*[x if i == varying else c for i, c in enumerate((5., 9., .3, 4.)[:f.nin])]).tobytes()
                    for f in (getattr(ogive, name) for name in {sorted(ONE_NAME_EACH)})
                    for varying in range(f.nin) for x in layouts]

        want = call_all()
        threading.stack_size(max(32 << 10, os.sysconf("SC_THREAD_STACK_MIN")))
        thread = threading.Thread(target=lambda: print(call_all() == want))
        thread.start()
        thread.join()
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

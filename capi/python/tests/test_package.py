"""The installed wheel stands alone."""

import subprocess
import sys
from pathlib import Path

import ogive
from support import run_python


def test_it_is_installed_with_its_own_library() -> None:
    folder = Path(ogive.__file__).parent
    assert folder.is_relative_to(sys.prefix)
    mapped = {line.split(maxsplit=5)[5] for line in Path("/proc/self/maps").read_text().splitlines()
              if "libogive" in line}
    assert mapped == {str(folder.resolve() / "libogive-python.so")}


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

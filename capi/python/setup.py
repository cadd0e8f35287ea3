"""Builds the extension, and puts libogive beside it. It needs Go, make and a C compiler."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

HERE = Path(__file__).resolve().parent
CAPI = HERE.parent

# Under a name of its own, the wheel's copy is never mistaken for an installed libogive.
LIBRARY = "libogive-python.so"


class BuildWithLibrary(build_ext):  # type: ignore[misc]
    def run(self) -> None:
        if not (CAPI / "Makefile").exists():
            raise SystemExit("ogive builds only in capi/python of a whole checkout, since it compiles the Go library")
        for tool in "go", "make":
            if shutil.which(tool) is None:
                raise SystemExit(f"building ogive needs {tool} on the PATH")
        build = Path(self.build_temp, "libogive").resolve()
        subprocess.run(["make", "-C", CAPI, f"BUILD={build}", f"SONAME={LIBRARY}", build / LIBRARY], check=True)
        self.library_dirs.append(str(build))
        super().run()
        package = Path(self.get_ext_fullpath("ogive._ufuncs")).parent
        shutil.copy(build / LIBRARY, package)
        shutil.copy(CAPI.parent / "LICENSE", package)


extension = Extension(
    "ogive._ufuncs",
    sources=sorted(f"src/{source.name}" for source in HERE.glob("src/*.c")),
    include_dirs=[numpy.get_include(), str(CAPI / "include"), str(CAPI / "src")],
    extra_compile_args=["-std=gnu11", "-O3", "-Wextra", "-fvisibility=hidden"],
    extra_link_args=[f"-l:{LIBRARY}", "-Wl,-rpath,$ORIGIN"],
    libraries=["m"],
)

# Building elsewhere keeps the checkout clean, and stale files out of the wheel.
with tempfile.TemporaryDirectory(prefix="ogive-build-") as scratch:
    setup(
        ext_modules=[extension],
        cmdclass={"build_ext": BuildWithLibrary},
        options={"build": {"build_base": scratch}, "egg_info": {"egg_base": scratch}},
    )

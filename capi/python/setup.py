"""Builds the extension, with libogive compiled into it.

An sdist holds libogive's C, and so needs only a C compiler. A checkout needs Go and make to generate it.
"""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CAPI = HERE.parent
LIBRARY = "libogive"  # the folder in an sdist

LIBRARY_FLAGS = ["-std=c11", "-O2", "-g0", "-fvisibility=hidden"]


def library_version() -> str:
    """The package has libogive's version, of which an sdist holds a copy."""
    for file in HERE / LIBRARY / "VERSION", CAPI / "VERSION":
        if file.exists():
            return file.read_text().strip()
    raise SystemExit("ogive builds from its sdist, or in capi/python of a whole checkout")


def gather_library(folder: Path) -> None:
    """Puts libogive's sources, version and licence in one folder. Python has no use for DCDFLIB's routines."""
    if (HERE / LIBRARY).is_dir():
        shutil.copytree(HERE / LIBRARY, folder, dirs_exist_ok=True)
        return
    for tool in "go", "make":
        if shutil.which(tool) is None:
            raise SystemExit(f"building ogive from a checkout needs {tool} on the PATH")
    with tempfile.TemporaryDirectory() as scratch:
        generated = os.environ.get("GENERATED", scratch)
        subprocess.run(["make", "-C", CAPI, f"GENERATED={generated}", "generate"], check=True)
        for source in CAPI / "src", CAPI / "include", CAPI / generated:
            shutil.copytree(source, folder, dirs_exist_ok=True,
                            ignore=shutil.ignore_patterns("routines.*", "cdflib.h", "exports.map"))
    shutil.copy(CAPI / "VERSION", folder)
    shutil.copy(CAPI.parent / "LICENSE", folder)


def refuse_inexact_flags(library: Path, command: list[str]) -> None:
    prefixes = tuple((library / "refused.flags").read_text().split())
    if refused := {word for word in command if word.startswith(prefixes)}:
        raise SystemExit(f"Ogive cannot be built with {' '.join(sorted(refused))}")


class SdistWithLibrary(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        # The absolute paths are those of the scratch folder below.
        super().make_release_tree(base_dir, [file for file in files if not os.path.isabs(file)])
        gather_library(Path(base_dir, LIBRARY))


class BuildWithLibrary(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        library = Path(self.build_temp, LIBRARY)
        gather_library(library)
        # No option may change a result. libogive's exact.h explains how.
        refuse_inexact_flags(library, self.compiler.compiler_so + self.compiler.linker_so)
        exact = (library / "exact.flags").read_text().split()
        extension.extra_compile_args += exact
        # Without the last two, fast-math options link code that turns on flush-to-zero in the whole process.
        extension.extra_link_args += [*exact, "-fno-unsafe-math-optimizations", "-O2"]
        self.compiler.src_extensions = [*self.compiler.src_extensions, ".S"]
        sources = sorted(str(source) for source in library.glob("*.[cS]"))
        extension.extra_objects = self.compiler.compile(sources, self.build_temp, extra_postargs=LIBRARY_FLAGS + exact)
        extension.include_dirs.append(str(library))
        super().build_extension(extension)
        shutil.copy(library / "LICENSE", Path(self.get_ext_fullpath(extension.name)).parent)


def numpy_requirement(built_against: str) -> str:
    """NumPy 2's headers serve older releases too. NumPy 1's serve only later releases of NumPy 1."""
    major, minor = built_against.split(".")[:2]
    return f"numpy>=1.{minor},<2" if major == "1" else "numpy>=1.22,<3"


ufuncs = Extension(
    "ogive._ufuncs",
    sources=sorted(f"src/{source.name}" for source in HERE.glob("src/*.c")),
    include_dirs=[numpy.get_include()],
    define_macros=[("PACKAGE_VERSION", f'"{library_version()}"')],
    extra_compile_args=["-std=gnu11", "-O3", "-Wextra", "-fvisibility=hidden"],
    libraries=["m"],
)

# Building elsewhere keeps the checkout clean, and stale files out of the wheel.
with tempfile.TemporaryDirectory(prefix="ogive-build-") as build_folder:
    setup(
        version=library_version(),
        license="BSD-3-Clause",
        ext_modules=[ufuncs],
        install_requires=[numpy_requirement(numpy.__version__)],
        cmdclass={"build_ext": BuildWithLibrary, "sdist": SdistWithLibrary},
        options={"build": {"build_base": build_folder}, "egg_info": {"egg_base": build_folder}},
    )

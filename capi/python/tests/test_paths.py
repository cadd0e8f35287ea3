"""The values are vec's on every path. A process chooses its path once, so each has its own."""

from pathlib import Path

import pytest

from support import PATHS, needs_vec, run_python


@needs_vec
@pytest.mark.parametrize("path", PATHS)
def test_vecs_bits(path: str) -> None:
    assert run_python("""
        import test_values
        test_values.test_vecs_bits_in_float64()
        test_values.test_float32_is_rounded_once()
        test_values.test_vecs_bits_on_python_scalars()
        print("same")
    """, {"OGIVE_PATH": path, "PYTHONPATH": str(Path(__file__).parent)}) == "same"

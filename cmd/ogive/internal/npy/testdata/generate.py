"""Writes the .npy files beside this script, with NumPy."""

from pathlib import Path

import numpy as np

folder = Path(__file__).parent
counting = np.arange(24).reshape(2, 3, 4)
for size in "f4", "f8":
    for name, mark in ("little", "<"), ("big", ">"):
        array = counting.astype(mark + size)
        np.save(folder / f"{size}_{name}_c.npy", array)
        np.save(folder / f"{size}_{name}_f.npy", np.asfortranarray(array))
np.save(folder / "scalar.npy", np.float64(2.5))
np.save(folder / "empty.npy", np.zeros((0, 3), "<f4"))

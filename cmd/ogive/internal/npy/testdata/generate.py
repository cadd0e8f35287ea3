"""Writes the .npy and .npz files beside this script, with NumPy."""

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

extremes = {"bool": np.array([False, True])}
for kind in "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8":
    limits = np.iinfo(kind)
    for name, mark in ("little", "<"), ("big", ">"):
        extremes[f"{kind}_{name}"] = np.array([limits.min, 1, limits.max], mark + kind)
for name, mark in ("little", "<"), ("big", ">"):
    extremes[f"f2_{name}"] = np.array([-1.5, 2.0**-24, 2.0**-14, 65504, -np.inf, np.nan], mark + "f2")
np.savez_compressed(folder / "extremes.npz", **extremes)
np.savez(folder / "single.npz", np.arange(3))

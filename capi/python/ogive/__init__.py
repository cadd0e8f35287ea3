"""SIMD probability functions as NumPy ufuncs, under Cephes' and SciPy's names.

>>> import ogive
>>> round(float(ogive.incbet(1., 3., 0.3)), 3)
0.657

A distribution's methods have plain names, such as ``studentst_survival`` or
``t_sf``. Every function can also be called inside ``numba.njit``.
"""

from ._ufuncs import *  # noqa: F401, F403
from ._ufuncs import __all__ as __all__, __version__ as __version__  # noqa: F401

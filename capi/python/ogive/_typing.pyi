"""The types of the ufuncs, by number of inputs. They exist for type checkers only."""

from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Out = NDArray[Any] | tuple[NDArray[Any]] | None

# NumPy marks ufunc as final, and its own stubs refine it in the same way.


class Ufunc1(np.ufunc):  # type: ignore[misc]
    @overload
    def __call__(self, a: float, /) -> np.floating[Any]: ...

    @overload
    def __call__(
        self, a: ArrayLike, /, out: _Out = ..., **kwargs: Any
    ) -> Any: ...


class Ufunc2(np.ufunc):  # type: ignore[misc]
    reduceat: Any

    @overload
    def __call__(self, a: float, b: float, /) -> np.floating[Any]: ...

    @overload
    def __call__(
        self, a: ArrayLike, b: ArrayLike, /, out: _Out = ..., **kwargs: Any
    ) -> Any: ...


class Ufunc3(np.ufunc):  # type: ignore[misc]
    @overload
    def __call__(self, a: float, b: float, c: float, /) -> np.floating[Any]: ...

    @overload
    def __call__(
        self, a: ArrayLike, b: ArrayLike, c: ArrayLike, /, out: _Out = ..., **kwargs: Any
    ) -> Any: ...


class Ufunc4(np.ufunc):  # type: ignore[misc]
    @overload
    def __call__(self, a: float, b: float, c: float, d: float, /) -> np.floating[Any]: ...

    @overload
    def __call__(
        self, a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike, /, out: _Out = ..., **kwargs: Any
    ) -> Any: ...

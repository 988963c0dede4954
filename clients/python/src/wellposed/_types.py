"""The kinds of value that a caller may give, and how each is recognized without importing its library."""

from __future__ import annotations

from typing import TYPE_CHECKING, Protocol, Union

import numpy as np
from numpy.typing import NDArray

from ._errors import refusal

if TYPE_CHECKING:
    from typing_extensions import TypeGuard

Reals = NDArray[np.float64]
Numbers = NDArray[Union[np.float64, np.complex128]]
Options = dict[str, object]


class Function(Protocol):
    """A function of the caller's, whose arguments depend on the option that it stands for."""

    def __call__(self, *arguments: object, **named: object) -> object: ...


class Operator(Protocol):
    """As in scipy and PyLops. It may also have `rmatvec`, `shape`, `dtype`, `dims` and `clinear`."""

    def matvec(self, vector: Numbers, /) -> object: ...


class Entries(Protocol):
    """A sparse matrix in coordinate form."""

    row: NDArray[np.intp]
    col: NDArray[np.intp]
    data: Numbers


class Sparse(Protocol):
    """A sparse matrix or array of scipy's."""

    @property
    def shape(self) -> tuple[int, ...]: ...

    @property
    def T(self) -> Sparse: ...

    def dot(self, vector: Numbers, /) -> object: ...

    def copy(self) -> Sparse: ...

    def toarray(self) -> Numbers: ...

    def tocoo(self) -> Entries: ...


def is_operator(value: object) -> TypeGuard[Operator]:
    return hasattr(value, "matvec")


def is_sparse(value: object) -> TypeGuard[Sparse]:
    return hasattr(value, "tocoo")


def is_array(value: object) -> bool:
    return hasattr(value, "__array__") and not isinstance(value, np.generic)


def numbers_of(value: object, place: str) -> Numbers:
    """An array of doubles, real or complex. What is masked, or None, becomes NaN."""
    try:
        array = value.toarray() if is_sparse(value) else np.asarray(value)
        if array.dtype.kind not in "biufcO":
            raise TypeError(f"its type is {array.dtype}")
        array = array.astype(complex if array.dtype.kind == "c" else float, copy=False)
    except (TypeError, ValueError) as cause:
        raise refusal(place, f"expected an array of numbers ({cause}).", "invalid-option") from None
    return np.where(value.mask, np.nan, array) if isinstance(value, np.ma.MaskedArray) else array


def matrix_of(value: object, place: str) -> Numbers | Sparse:
    matrix: Numbers | Sparse = value if is_sparse(value) else numbers_of(value, place)
    if len(matrix.shape) != 2:
        raise refusal(place, f"a matrix has 2 axes, and this has the shape {matrix.shape}.", "shape-mismatch")
    return matrix

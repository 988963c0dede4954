"""An object with `matvec` and `rmatvec`, as the model `operator`. There a complex vector is its real parts, then its
imaginary parts."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import refusal
from ._wire import numbers_of

# The tests of linearity and of the adjoint must allow for the rounding of single precision.
_SINGLE_TOLERANCE = 1e-3


def is_operator(value: object) -> bool:
    return hasattr(value, "matvec")


def _product(operator: Any, name: str, vector: NDArray[Any]) -> NDArray[Any]:
    value = getattr(operator, name)(vector)
    if value is None:
        raise refusal(name, "this returned None. Return an array.", "not-an-array")
    return numbers_of(value, name).reshape(-1)


def size_of(operator: Any, samples: int | None) -> tuple[int, int]:
    """Rows and columns. An operator that does not state them is asked for a product."""
    if hasattr(operator, "shape"):
        rows, columns = operator.shape
        return int(rows), int(columns)
    if samples is None or not hasattr(operator, "rmatvec"):
        raise refusal("forward", "the size of this operator is unknown. Give it the attribute shape = (rows, columns).")
    return samples, _product(operator, "rmatvec", np.zeros(samples)).size


def _on_parts(
    operator: Any, name: str, *, is_complex: bool, takes_complex: bool, gives_complex: bool
) -> Callable[[NDArray[Any]], NDArray[Any]]:
    def real_product(vector: NDArray[Any]) -> NDArray[Any]:
        value = _product(operator, name, vector)
        if np.iscomplexobj(value) and value.imag.any():
            raise refusal(name, "this gave complex values, but the operator is real. Give it a complex dtype.")
        return value.real

    def product(vector: NDArray[Any]) -> NDArray[Any]:
        parts = np.split(vector, 2) if takes_complex else [vector]
        if is_complex:
            value = _product(operator, name, parts[0] + 1j * parts[1] if takes_complex else vector)
            return np.concatenate([value.real, value.imag]) if gives_complex else value.real
        # A real operator may drop the imaginary part of its argument, so it gets each part by itself.
        real = real_product(parts[0]).copy()
        if not gives_complex:
            return real
        return np.concatenate([real, real_product(parts[1]) if takes_complex else np.zeros_like(real)])

    return product


def operator_step(operator: Any, columns: int, complex_data: bool, options: dict[str, Any]) -> dict[str, Any]:
    """`options` are those of the model, such as `shape` and `complex`."""
    dtype = getattr(operator, "dtype", None)
    is_complex = dtype is not None and np.dtype(dtype).kind == "c"
    is_single = dtype is not None and np.dtype(dtype) in (np.float32, np.complex64)
    if dtype is None:
        probe = np.asarray(operator.matvec(np.zeros(columns)))
        is_complex, is_single = np.iscomplexobj(probe), probe.dtype in (np.float32, np.complex64)
    unknown = options.get("complex")
    if unknown is None:
        # PyLops marks a map that is linear over the real numbers only.
        unknown = (is_complex or complex_data) and bool(getattr(operator, "clinear", True))
    data = bool(is_complex or complex_data or unknown)
    step: dict[str, Any] = {"use": "operator", "tolerance": _SINGLE_TOLERANCE if is_single else None, **options}
    step.update(complex=unknown, complexData=data)
    step["apply"] = _on_parts(operator, "matvec", is_complex=is_complex, takes_complex=unknown, gives_complex=data)
    if hasattr(operator, "rmatvec"):
        step["adjoint"] = _on_parts(
            operator, "rmatvec", is_complex=is_complex, takes_complex=data, gives_complex=unknown
        )
    if step.get("shape") is None and step.get("axes") is None:
        step["shape"] = columns
    return step

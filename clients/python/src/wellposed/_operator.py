"""An object with `matvec` and `rmatvec`, as the model `operator`. There a complex vector is its real parts, then its
imaginary parts."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ._errors import refusal
from ._types import Numbers, Operator, Options, Sparse, numbers_of

# The tests of linearity and of the adjoint must allow for the rounding of single precision.
_SINGLE_TOLERANCE = 1e-3


def _product(operator: object, name: str, vector: Numbers) -> Numbers:
    value = getattr(operator, name)(vector)
    if value is None:
        raise refusal(name, "this returned None. Return an array.", "not-an-array")
    return numbers_of(value, name).reshape(-1)


def size_of(operator: Numbers | Sparse | Operator, samples: int | None) -> tuple[int, int]:
    """Rows and columns. An operator that does not state them is asked for a product."""
    if hasattr(operator, "shape"):
        rows, columns = operator.shape
        return int(rows), int(columns)
    if samples is None or not hasattr(operator, "rmatvec"):
        raise refusal("forward", "the size of this operator is unknown. Give it the attribute shape = (rows, columns).")
    return samples, _product(operator, "rmatvec", np.zeros(samples)).size


def _on_parts(
    operator: Operator, name: str, *, is_complex: bool, takes_complex: bool, gives_complex: bool
) -> Callable[[Numbers], Numbers]:
    def real_product(vector: Numbers) -> Numbers:
        value = _product(operator, name, vector)
        if np.iscomplexobj(value) and value.imag.any():
            raise refusal(name, "this gave complex values, but the operator is real. Give it a complex dtype.")
        return value.real

    def product(vector: Numbers) -> Numbers:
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


def operator_step(operator: Operator, columns: int, complex_data: bool, options: Options) -> Options:
    """`options` are those of the model, such as `shape` and `complex`."""
    dtype = getattr(operator, "dtype", None)
    is_complex = dtype is not None and np.dtype(dtype).kind == "c"
    is_single = dtype is not None and np.dtype(dtype) in (np.float32, np.complex64)
    if dtype is None:
        probe = np.asarray(operator.matvec(np.zeros(columns)))
        is_complex, is_single = np.iscomplexobj(probe), probe.dtype in (np.float32, np.complex64)
    stated = options.get("complex")
    # PyLops marks a map that is linear over the real numbers only.
    unknown = bool((is_complex or complex_data) and getattr(operator, "clinear", True) if stated is None else stated)
    data = bool(is_complex or complex_data or unknown)
    step: Options = {"use": "operator", "tolerance": _SINGLE_TOLERANCE if is_single else None, **options}
    step.update(complex=unknown if stated is None else stated, complexData=data)
    step["apply"] = _on_parts(operator, "matvec", is_complex=is_complex, takes_complex=unknown, gives_complex=data)
    if hasattr(operator, "rmatvec"):
        step["adjoint"] = _on_parts(
            operator, "rmatvec", is_complex=is_complex, takes_complex=data, gives_complex=unknown
        )
    if step.get("shape") is None and step.get("axes") is None:
        step["shape"] = columns
    return step

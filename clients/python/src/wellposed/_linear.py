"""b = A·x for a matrix or an operator, in numpy's terms."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ._errors import refusal
from ._operator import is_operator, operator_step, size_of
from ._pipeline import request_of, run_once
from ._progress import Progress
from ._result import Result, announced
from ._stages import data_step, matrix_options, with_options
from ._wire import is_sparse, numbers_of

Step = Union[str, Mapping[str, Any]]

DATA_OPTIONS = ("sigma", "likelihood", "covariance", "truth")
_MODEL_OPTIONS = ("shape", "complex", "free", "factorization")
_OWN_STAGES = ("refine", "quantities", "peaks", "plugins")


def _step(given: Step | None, place: str) -> dict[str, Any]:
    if not (given is None or isinstance(given, (str, Mapping))):
        cure = ' To fix the parameter, give "parameter".' if place == "rule" else ""
        raise refusal(place, f'expected a name, or a dict with "use" and options.{cure}', "invalid-option")
    return dict(given) if isinstance(given, Mapping) else {"use": given or "auto"}


def _method_stages(options: dict[str, Any]) -> dict[str, Any]:
    """Takes every option that is left as the method's."""
    if "method" in options and "regularizer" in options:
        raise refusal("regularizer", 'this is another name for "method". Give one of them.', "invalid-option")
    method = _step(options.pop("method", None) or options.pop("regularizer", None), "method")
    rule = options.pop("rule", None)
    if "parameter" in options:
        if rule is not None:
            raise refusal("parameter", 'this leaves a "rule" nothing to choose. Give one of them.', "invalid-option")
        rule = {"use": "fixed", "value": options.pop("parameter")}
    for name, value in options.items():
        is_no_bound = np.ndim(value) == 0 and (name, value) in (("min", -math.inf), ("max", math.inf))
        if not is_no_bound:
            method[re.sub(r"_([a-z])", lambda found: found[1].upper(), name)] = value
    return {"regularizer": method, "rule": _step(rule, "rule")}


class Equation:
    """A matrix or an operator with the options of `solve`. It makes the stages that suit a right-hand side."""

    def __init__(self, A: Any, options: Mapping[str, Any]) -> None:
        left = {name: value for name, value in options.items() if value is not None}
        self._data, self._model, own = (
            {name: left.pop(name) for name in names if name in left}
            for names in (DATA_OPTIONS, _MODEL_OPTIONS, _OWN_STAGES)
        )
        self._stages = {**own, **_method_stages(left)}
        if callable(A) and not is_operator(A):
            raise refusal("A", "a function does not tell its adjoint. Wrap both in scipy's LinearOperator.")
        self.A = A if is_operator(A) or is_sparse(A) else numbers_of(A, "A")
        if not is_operator(A) and len(self.A.shape) != 2:
            raise refusal("A", f"a matrix has 2 axes, and this has the shape {self.A.shape}.", "shape-mismatch")

    def data_of(self, b: Any, options: Mapping[str, Any]) -> tuple[dict[str, Any], bool]:
        """The data step, and whether `b` has a column for each measurement."""
        values = numbers_of(b, "b")
        rows, columns = size_of(self.A, values.size)
        in_columns = values.ndim == 2 and len(values) == rows
        if values.size != rows and not in_columns or values.size == 0:
            hint = " A may be transposed." if values.size == columns else ""
            reason = f"this has the shape {values.shape}, and A is {rows} × {columns}. Give one value for each row.{hint}"
            raise refusal("b", reason, "shape-mismatch")
        step = {**self._data, **options}
        sigma = step.get("sigma")
        if sigma is not None and np.ndim(sigma) > 0:
            sigma = numbers_of(sigma, "sigma")
            # As for one column, a vector has a value for each row.
            is_per_row = sigma.shape == (rows,)
            try:
                shape = (rows, 1) if in_columns else values.shape
                sigma = np.broadcast_to(sigma.reshape(shape) if is_per_row else sigma, values.shape)
            except ValueError:
                reason = f"this has the shape {sigma.shape}, and b has {values.shape}. Give a number, or one per sample."
                raise refusal("sigma", reason, "shape-mismatch") from None
            step["sigma"] = sigma.T if in_columns else sigma
        if in_columns:
            step["each"] = values.shape[1] > 1 or None
        step["values"] = list(values.T) if in_columns else values
        return with_options(data_step(step), "data"), in_columns

    def form_of(self, data: Mapping[str, Any] | None) -> tuple[int, tuple[int, ...], bool]:
        """All that the model takes from the data: the number of unknowns, their shape, and whether to call back with
        complex values."""
        columns = size_of(self.A, data["values"].shape[-1] if data else None)[1]
        picture = data and data.get("shape")
        # PyLops states the shape of its unknown. Otherwise a picture of as many pixels is taken to have the data's.
        fallback = picture if picture and math.prod(picture) == columns else columns
        stated = getattr(self.A, "dims", ()) if is_operator(self.A) else ()
        shape = np.ravel(self._model.get("shape", stated if len(stated) in (2, 3) else fallback)).tolist()
        if math.prod(shape) != columns:
            reason = f"this has {math.prod(shape)} entries, and A has {columns} columns. Make them agree."
            raise refusal("shape", reason, "shape-mismatch")
        return columns, tuple(shape), is_operator(self.A) and data is not None and "imag" in data

    def request(self, form: tuple[int, tuple[int, ...], bool]) -> dict[str, Any]:
        """The pipeline without its data."""
        columns, shape, complex_data = form
        options = {**self._model, "shape": shape}
        request = request_of(self._stages, {}, None)
        request["pipeline"]["forward"] = (
            operator_step(self.A, columns, complex_data, options)
            if is_operator(self.A)
            else {"use": "matrix", **matrix_options(self.A), **with_options(options, "forward")}
        )
        return request


def solve(
    A: Any,
    b: ArrayLike,
    *,
    sigma: ArrayLike | None = None,
    min: float | None = None,
    max: float | None = None,
    shape: int | Sequence[int] | None = None,
    method: Step | None = None,
    rule: Step | None = None,
    parameter: float | None = None,
    progress: Progress = None,
    **options: Any,
) -> Result:
    """Recovers x from noisy b = A @ x.

    >>> result = solve(A, b, min=0)
    >>> result.x, result.lower, result.upper

    Parameters
    ----------
    A
        An array, a scipy sparse matrix, or any object with `matvec` and `rmatvec`. It may be complex.
    b
        One value for each row of A, flat or as a picture. NaN or a mask marks a missing one. Of the shape (rows, k),
        it is k independent measurements, and `x` has a column for each.
    sigma
        The standard deviation of the noise: a number, or one for each sample. By default it is estimated.
    min, max
        Bounds on the answer.
    shape
        That of x, if it is a picture or a volume. A acts on `x.ravel()`.
    method
        Such as "tikhonov", "truncation", "cgls", "total-variation" or "l1". The default gives an error band.
    rule
        How the method's parameter is chosen, such as "discrepancy", "gcv", "l-curve" or {"use": "discrepancy", "tau": 2}.
    parameter
        The method's parameter itself, in place of a rule.
    progress
        True shows a line of progress. A function is called with each event, as a dict.
    **options
        `likelihood`, `covariance` and `truth` for the data; `complex`, `free` and `factorization` for the matrix;
        `refine`, `quantities`, `peaks` and `plugins` as in a pipeline. Any other is the method's, such as
        `derivative=2` or `max_iterations=100`.

    Raises
    ------
    InputError, ComputationError
        With the `code` and the `place` of the fault. An exception in the operator's own code is raised as itself.
    """
    named = dict(sigma=sigma, min=min, max=max, shape=shape, method=method, rule=rule, parameter=parameter)
    equation = Equation(A, {**named, **options})
    data, in_columns = equation.data_of(b, {})
    request = equation.request(equation.form_of(data))
    request["pipeline"]["data"] = data
    return announced(Result(run_once(request, progress), in_columns=in_columns))

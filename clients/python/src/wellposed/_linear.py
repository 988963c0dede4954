"""b = A·x for a matrix or an operator, in numpy's terms."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ._errors import refusal
from ._operator import operator_step, size_of
from ._pipeline import run_once
from ._progress import Progress
from ._result import Result, announced
from ._stages import matrix_options, samples_step, stages_of, with_options
from ._types import Numbers, Operator, Options, Sparse, is_operator, matrix_of, numbers_of

Step = Union[str, Mapping[str, object]]

_DATA_OPTIONS = ("sigma", "likelihood", "covariance", "truth")
_MODEL_OPTIONS = ("shape", "complex", "free", "factorization")
_OWN_STAGES = ("refine", "quantities", "peaks", "plugins", "report")


def _step(given: object, place: str) -> Options:
    if not (given is None or isinstance(given, (str, Mapping))):
        cure = ' To fix the parameter, give "parameter".' if place == "rule" else ""
        raise refusal(place, f'expected a name, or a dict with "use" and options.{cure}', "invalid-option")
    return dict(given) if isinstance(given, Mapping) else {"use": given or "auto"}


def _method_stages(options: Options) -> Options:
    """Takes every option that is left as the method's."""
    if "regularizer" in options:
        raise refusal("regularizer", 'with a matrix or an operator, give this as "method".', "unknown-option")
    method = _step(options.pop("method", None), "method")
    rule = options.pop("rule", None)
    if "parameter" in options:
        if rule is not None:
            raise refusal("parameter", 'this leaves a "rule" nothing to choose. Give one of them.', "invalid-option")
        rule = {"use": "fixed", "value": options.pop("parameter")}
    for name, value in options.items():
        is_no_bound = isinstance(value, (float, np.floating)) and (name, value) in (("min", -math.inf), ("max", math.inf))
        if not is_no_bound:
            method[re.sub(r"_([a-z])", lambda found: found[1].upper(), name)] = value
    return {"regularizer": method, "rule": _step(rule, "rule")}


def _sigma_for(given: object, values: Numbers, rows: int, in_columns: bool) -> object:
    """A number, or one for each sample. As for one column, a vector has a value for each row."""
    if given is None or np.isscalar(given):
        return given
    sigma = numbers_of(given, "sigma")
    if sigma.ndim == 0:
        return sigma
    if sigma.shape == (rows,):
        sigma = sigma.reshape((rows, 1) if in_columns else values.shape)
    try:
        sigma = np.broadcast_to(sigma, values.shape)
    except ValueError:
        reason = f"this has the shape {sigma.shape}, and b has {values.shape}. Give a number, or one per sample."
        raise refusal("sigma", reason, "shape-mismatch") from None
    return sigma.T if in_columns else sigma


class Form(NamedTuple):
    """All that the model takes from the data."""

    columns: int
    shape: tuple[int, ...]
    complex_data: bool
    """An operator is then called back with complex values."""


class RightHandSide(NamedTuple):
    step: Options
    form: Form
    in_columns: bool
    """It has a column for each measurement."""


class Equation:
    """A matrix or an operator with the options of `solve`. It makes the stages that suit a right-hand side."""

    def __init__(self, A: object, options: Mapping[str, object]) -> None:
        left = {name: value for name, value in options.items() if value is not None}
        self._data, self._model, own = (
            {name: left.pop(name) for name in names if name in left}
            for names in (_DATA_OPTIONS, _MODEL_OPTIONS, _OWN_STAGES)
        )
        self._stages = {**own, **_method_stages(left)}
        if callable(A) and not is_operator(A):
            raise refusal("A", "a function does not tell its adjoint. Wrap both in scipy's LinearOperator.")
        self.A: Numbers | Sparse | Operator = A if is_operator(A) else matrix_of(A, "A")

    def right_hand_side(self, b: object, options: Mapping[str, object]) -> RightHandSide:
        values = numbers_of(b, "b")
        rows, columns = size_of(self.A, values.size)
        in_columns = values.ndim == 2 and len(values) == rows
        if values.size != rows and not in_columns or values.size == 0:
            hint = " A may be transposed." if values.size == columns else ""
            reason = f"this has the shape {values.shape}, and A is {rows} × {columns}. Give one value for each row.{hint}"
            raise refusal("b", reason, "shape-mismatch")
        given = {**self._data, **options}
        given["sigma"] = _sigma_for(given.get("sigma"), values, rows, in_columns)
        if in_columns:
            given["each"] = values.shape[1] > 1 or None
        step = samples_step({**given, "values": list(values.T) if in_columns else values})
        return RightHandSide(step, self.form_of(columns, step.get("shape"), "imag" in step), in_columns)

    def form_of(self, columns: int, picture: object = None, complex_data: bool = False) -> Form:
        """`picture` is the shape of the data, where they have one."""
        # PyLops states the shape of its unknown. Otherwise a picture of as many pixels is taken to have the data's.
        fallback = picture if isinstance(picture, Sequence) and math.prod(picture) == columns else columns
        stated = getattr(self.A, "dims", ()) if is_operator(self.A) else ()
        shape = np.asarray(self._model.get("shape", stated if len(stated) in (2, 3) else fallback)).ravel().tolist()
        if math.prod(shape) != columns:
            reason = f"this has {math.prod(shape)} entries, and A has {columns} columns. Make them agree."
            raise refusal("shape", reason, "shape-mismatch")
        return Form(columns, tuple(shape), is_operator(self.A) and complex_data)

    def request(self, form: Form, **data: object) -> Options:
        """The parameters of `prepare`, or with `data` those of `run`."""
        options = dict(self._model, shape=form.shape)
        forward = (
            operator_step(self.A, form.columns, form.complex_data, options)
            if is_operator(self.A)
            else dict(use="matrix", **matrix_options(self.A), **options)
        )
        ready = {place: with_options(step, place) for place, step in dict(data, forward=forward).items()}
        return {"pipeline": {**stages_of(self._stages), **ready}, "folder": os.getcwd()}


def solve(
    A: ArrayLike | Sparse | Operator,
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
    **options: object,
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
        `refine`, `quantities`, `peaks`, `plugins` and `report` as in a pipeline. Any other is the method's, such as
        `derivative=2` or `max_iterations=100`.

    Raises
    ------
    InputError, ComputationError
        With the `code` and the `place` of the fault. An exception in the operator's own code is raised as itself.
    """
    named = dict(sigma=sigma, min=min, max=max, shape=shape, method=method, rule=rule, parameter=parameter)
    equation = Equation(A, {**named, **options})
    step, form, in_columns = equation.right_hand_side(b, {})
    return announced(Result(run_once(equation.request(form, data=step), progress), in_columns=in_columns))

"""Many solves with one model."""

from __future__ import annotations

import os
from collections.abc import Mapping

import numpy as np

from ._errors import refusal
from ._linear import Equation, Form
from ._operator import size_of
from ._pipeline import Problem, request_of
from ._progress import Progress
from ._result import Result, announced
from ._stages import data_step, with_options
from ._types import Options, is_sparse


class Prepared:
    """What `prepare` returns. Its memory is freed when it is dropped. Threads and forked processes may share it."""

    def __init__(self, given: Equation | Options) -> None:
        self._problems: dict[Form | None, Problem] = {}
        self._equation = given if isinstance(given, Equation) else None
        if not isinstance(given, Equation):
            self._problems[None] = Problem(given)
        elif hasattr(given.A, "shape"):
            if isinstance(given.A, np.ndarray) or is_sparse(given.A):
                given.A = given.A.copy()
            # So that a wrong option is refused here, and not at the first solve.
            self._problem_for(given, given.form_of(size_of(given.A, None)[1]))

    def _problem_for(self, equation: Equation, form: Form) -> Problem:
        if form not in self._problems:
            self._problems[form] = Problem(equation.request(form))
        return self._problems[form]

    def solve(self, data: object, *, progress: Progress = None, **options: object) -> Result:
        """Solves for one set of data: `b` as for `wellposed.solve`, or for a pipeline whatever its `data` may be.

        `options` are those of the data, such as `sigma` and `axes`.
        """
        if self._equation:
            step, form, in_columns = self._equation.right_hand_side(data, options)
            document = self._problem_for(self._equation, form).solve(with_options(step, "data"), progress)
            return announced(Result(document, in_columns=in_columns))
        if isinstance(data, (str, os.PathLike)):
            data = {"path": os.path.abspath(data)}
        if options:
            data = {**(data if isinstance(data, Mapping) else {"values": data}), **options}
        return announced(Result(self._problems[None].solve(with_options(data_step(data), "data"), progress)))


def prepare(problem: object = None, /, **options: object) -> Prepared:
    """Gets ready to solve many times. The model is built and factored at the first solve, and kept for all data on
    the same grid.

    >>> prepared = prepare(A, method="tikhonov")
    >>> answers = [prepared.solve(b).x for b in measurements]
    >>> prepared = prepare(forward={"use": "fractional-source", "alpha": 0.5})
    >>> result = prepared.solve(u, axes={"x": x})

    It takes the arguments of `solve` without `b`, or those of `run` without `data`.
    """
    if "progress" in options:
        raise refusal("progress", "give this to each solve().", "invalid-option")
    if problem is None or isinstance(problem, (str, os.PathLike, Mapping)):
        settings = options.pop("set", None)
        return Prepared(request_of(problem, options, settings))
    return Prepared(Equation(problem, options))

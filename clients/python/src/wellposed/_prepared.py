"""Many solves with one model."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from ._errors import refusal
from ._linear import Equation
from ._operator import is_operator
from ._pipeline import Problem, request_of
from ._progress import Progress
from ._result import Result, announced
from ._stages import data_step, with_options


class Prepared:
    """What `prepare` returns. Its memory is freed when it is dropped. Threads and forked processes may share it."""

    def __init__(self, given: Equation | dict[str, Any]) -> None:
        self._problems: dict[object, Problem] = {}
        self._equation = given if isinstance(given, Equation) else None
        if not isinstance(given, Equation):
            self._problems[None] = Problem(given)
        elif hasattr(given.A, "shape"):
            if not is_operator(given.A):
                given.A = given.A.copy()
            # So that a wrong option is refused here, and not at the first solve.
            self._problem_for(given, None)

    def _problem_for(self, equation: Equation, data: Mapping[str, Any] | None) -> Problem:
        form = equation.form_of(data)
        if form not in self._problems:
            self._problems[form] = Problem(equation.request(form))
        return self._problems[form]

    def solve(self, data: Any, *, progress: Progress = None, **options: Any) -> Result:
        """Solves for one set of data: `b` as for `wellposed.solve`, or for a pipeline whatever its `data` may be.

        `options` are those of the data, such as `sigma` and `axes`.
        """
        if self._equation:
            step, in_columns = self._equation.data_of(data, options)
            document = self._problem_for(self._equation, step).solve(step, progress)
            return announced(Result(document, in_columns=in_columns))
        if isinstance(data, (str, os.PathLike)):
            data = {"path": os.path.abspath(data)}
        if options:
            data = {**(data if isinstance(data, Mapping) else {"values": data}), **options}
        return announced(Result(self._problems[None].solve(with_options(data_step(data), "data"), progress)))


def prepare(problem: Any = None, **options: Any) -> Prepared:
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

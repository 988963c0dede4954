"""The result of a run, as Python's objects."""

from __future__ import annotations

import html
import os
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal, cast

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._document import Document, Figure, OutcomeRecord, PeakRecord, Stages, TraceRecord
from ._errors import WellposedWarning, refusal
from ._field import Field, field_of, is_field
from ._pool import borrowed
from ._types import Numbers, Reals
from ._wire import Parcel

if TYPE_CHECKING:
    from ._plot import Panels


@dataclass(frozen=True)
class Estimate:
    """A figure, with its 95 % interval where the method gives one."""

    value: float
    lower: float | None = None
    upper: float | None = None
    unit: str | None = None

    def __float__(self) -> float:
        return self.value

    def __str__(self) -> str:
        interval = "" if self.lower is None or self.upper is None else f" ({self.lower:.4g} to {self.upper:.4g})"
        return f"{self.value:.4g}{interval} {self.unit or ''}".rstrip()


@dataclass(frozen=True)
class Peak:
    """On a map, `position` has a figure for each axis."""

    position: Estimate | tuple[Estimate, ...]
    area: Estimate


def _estimate(record: Figure) -> Estimate:
    return Estimate(float(record["value"]), record.get("lower"), record.get("upper"), record.get("unit"))


def _peak(record: PeakRecord) -> Peak:
    at = record["position"]
    return Peak(tuple(map(_estimate, at)) if isinstance(at, list) else _estimate(at), _estimate(record["area"]))


def _with_fields(value: object) -> object:
    if is_field(value):
        return field_of(value)
    if isinstance(value, dict):
        return {key: _with_fields(inner) for key, inner in value.items()}
    return [_with_fields(inner) for inner in value] if isinstance(value, list) else value


class _Outcome:
    """What a result and each of its traces have."""

    def __init__(self, record: OutcomeRecord) -> None:
        parameter = record["parameter"]["value"] if "parameter" in record else np.nan
        self.status: str = record["status"]
        """`ok`, `boundary`, `no-solution`, `not-converged` or `diverged`; for a trace also `failed`."""
        self.parameter: float | Reals = parameter if isinstance(parameter, (int, float)) else np.array(parameter, float)
        """The method's parameter: a number, or an array with one for each channel or trace."""
        self.sigma: float = record["noise"]["sigma"] if "noise" in record else np.nan
        """The standard deviation of one sample, as given or as estimated."""
        self.residual_norm: float = record.get("residualNorm", np.nan)
        self.relative_error: float | None = record.get("accuracy", {}).get("relativeError")
        """Where the truth is known."""
        self.constants = {name: _estimate(figure) for name, figure in record.get("constants", {}).items()}
        self.quantities = {name: _estimate(figure) for name, figure in record.get("quantities", {}).items()}
        self.peaks = [_peak(peak) for peak in record.get("peaks", [])]
        """The largest area first."""
        self.warnings = [WellposedWarning(f"{one['code']}: {one['message']}", one["code"]) for one in record["warnings"]]


class Trace(_Outcome):
    """The figures of one of several independent measurements. Those of one that failed are NaN."""

    def __init__(self, record: TraceRecord) -> None:
        super().__init__(record)
        self.name: str = record["name"]
        self.error: dict[str, str] | None = record.get("error")
        """The `code` and the `message` of a failure."""

    def __repr__(self) -> str:
        return f"<Trace {self.name}: {self.status}>"


class Result(_Outcome):
    """An answer, with its band, its figures and its report. `numpy.asarray(result)` is `result.x`."""

    def __init__(self, document: Document, *, in_columns: bool = False) -> None:
        super().__init__(document)
        self.document = document
        """All of the result, with the keys of `result.json` and flat arrays."""
        diagnostics = document["diagnostics"]
        labels = diagnostics.get("labels", {})
        self.solution = solution = field_of(document["solution"], labels.get("solution"))
        """The answer with its grid. Channels and traces run along its first axis."""

        def arranged(values: Numbers) -> Numbers:
            if not in_columns:
                return values
            return np.moveaxis(values, 0, -1) if solution.channels else values[..., None]

        self.x: Numbers = arranged(solution.values)
        """The answer in its shape. Where `b` had a column for each measurement, so has this."""
        self.lower: Numbers | None = None if solution.lower is None else arranged(solution.lower)
        """An edge of the 95 % band, where the method gives one, in the shape of `x`."""
        self.upper: Numbers | None = None if solution.upper is None else arranged(solution.upper)
        self.axes = solution.axes
        texts = labels.get("solution", {})
        self.derived = {
            name: field_of(record, {**texts, "value": texts.get(name, name)})
            for name, record in document.get("derived", {}).items()
        }
        """Fields that follow from the answer, such as the temperature under a heat flux."""
        self.data = field_of(diagnostics["data"], labels.get("data"))
        self.fit = field_of(diagnostics["fit"], labels.get("data"))
        self.residual = field_of(diagnostics["residual"], labels.get("data"))
        self.truth: Field | None = field_of(diagnostics["truth"]) if "truth" in diagnostics else None
        self.traces = [Trace(trace) for trace in document.get("traces", [])]
        self.details = cast(Stages, _with_fields(document["details"]))
        """Each stage's findings, under its name."""

    def __array__(self, dtype: DTypeLike = None, copy: bool | None = None) -> NDArray[np.generic]:
        return np.array(self.x, dtype) if copy else np.asarray(self.x, dtype)

    def __repr__(self) -> str:
        stages, parameter = self.document["pipeline"], self.document["parameter"]
        band = "" if self.lower is None else ", with a 95 % band"
        rows = [
            ("status", self.status),
            ("x", f"{self.x.dtype} of shape {self.x.shape}{band}"),
            ("method", f"{stages['regularizer']['use']}, with the rule {parameter['rule']}"),
            *([] if np.ndim(self.parameter) else [("parameter", f"{parameter['name']} = {self.parameter:.4g}")]),
            ("sigma", f"{self.sigma:.4g}{', estimated' if self.document['noise']['estimated'] else ''}"),
            ("residual_norm", f"{self.residual_norm:.4g}"),
            *([] if self.relative_error is None else [("relative_error", f"{self.relative_error:.4g}")]),
            *((name, str(figure)) for name, figure in {**self.constants, **self.quantities}.items()),
            *([("peaks", str(len(self.peaks)))] if self.peaks else []),
            *([("warnings", ", ".join(warning.code for warning in self.warnings))] if self.warnings else []),
        ]
        width = max(len(name) for name, _ in rows)
        return "\n".join(f"{name:>{width}}: {text}" for name, text in rows)

    def _drawn(self, plot: str | None, path: str | os.PathLike[str] | None) -> str:
        with borrowed() as server:
            text = cast(str, server.request("report", Parcel({"result": self.document, "plot": plot})))
        if path is not None:
            Path(path).write_text(text, encoding="utf-8")
        return text

    def report(self, path: str | os.PathLike[str] | None = None) -> str:
        """The report as one page of HTML, which is also written to `path` if that is given."""
        return self._drawn(None, path)

    def svg(self, name: str = "solution", path: str | os.PathLike[str] | None = None) -> str:
        """A plot of the report: `solution`, `field`, `fit`, `picard`, `rule` or `evidence`."""
        return self._drawn(name, path)

    def _repr_html_(self) -> str:
        # The frame keeps the report's styles and the notebook's apart, and lets no script run.
        return (
            f'<iframe sandbox="" title="Wellposed report" srcdoc="{html.escape(self.report())}" '
            'style="width: 100%; height: 44em; border: 0; resize: vertical; background: white"></iframe>'
        )

    def plot(self, name: Literal["solution", "fit"] = "solution", ax: Panels | None = None) -> Panels:
        """Draws the solution or the fit with matplotlib, and returns the Axes, or an array of them if it takes several."""
        from ._plot import plot

        if name == "solution":
            return plot(self.solution, ax, label="solution", beside=self.truth, other="truth")
        if name == "fit":
            return plot(self.fit, ax, label="fit", beside=self.data, other="data")
        raise refusal("name", f'expected "solution" or "fit", not {name!r}. svg() gives the other plots.', "no-plot")


def announced(result: Result) -> Result:
    """Issues the result's warnings, at the line that called the caller."""
    for warning in result.warnings:
        warnings.warn(warning, stacklevel=3)
    return result

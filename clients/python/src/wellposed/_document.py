"""What the server sends, as far as this package reads it. `wellposed schema --of result` describes a result whole."""

from __future__ import annotations

from typing import TypedDict

from ._types import Options, Reals


class Elements(TypedDict):
    corners: int
    nodes: Reals


class Samples(TypedDict, total=False):
    """Flat values on a grid. It always has `axes`, `shape` and `values`."""

    axes: dict[str, Reals]
    shape: list[int]
    values: Reals
    imag: Reals
    lower: Reals
    upper: Reals
    imagLower: Reals
    imagUpper: Reals
    channels: list[str]
    scattered: bool
    elements: Elements
    logarithmic: list[str]
    block: list[int]


class Figure(TypedDict, total=False):
    value: float
    lower: float
    upper: float
    unit: str


class PeakRecord(TypedDict):
    position: Figure | list[Figure]
    area: Figure


class Parameter(TypedDict):
    name: str
    value: float | list[float]
    rule: str


class Noise(TypedDict):
    sigma: float
    estimated: bool


class OutcomeRecord(TypedDict, total=False):
    """Of a trace that failed, only `status` and `warnings`."""

    status: str
    warnings: list[dict[str, str]]
    parameter: Parameter
    noise: Noise
    residualNorm: float
    accuracy: dict[str, float]
    constants: dict[str, Figure]
    quantities: dict[str, Figure]
    peaks: list[PeakRecord]


class TraceRecord(OutcomeRecord, total=False):
    name: str
    error: dict[str, str]


class Labels(TypedDict, total=False):
    title: str
    solution: dict[str, str]
    data: dict[str, str]


class Diagnostics(TypedDict, total=False):
    data: Samples
    fit: Samples
    residual: Samples
    truth: Samples
    labels: Labels


class Stages(TypedDict, total=False):
    """The options of each stage, or its findings."""

    data: Options
    noise: Options
    forward: Options
    regularizer: Options
    rule: Options
    refine: list[Options]


class Document(OutcomeRecord, total=False):
    """A result."""

    version: int
    solution: Samples
    derived: dict[str, Samples]
    traces: list[TraceRecord]
    details: Stages
    diagnostics: Diagnostics
    pipeline: Stages


class Failure(TypedDict, total=False):
    message: str
    data: dict[str, str]


class Parameters(TypedDict, total=False):
    """Those of a `call` or of an `event`."""

    name: str
    arguments: list[object]
    id: int
    event: Options


class Message(TypedDict, total=False):
    id: int | None
    method: str
    params: Parameters
    result: object
    error: Failure

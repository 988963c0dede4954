"""Any pipeline, run once or kept ready in the servers."""

from __future__ import annotations

import os
import weakref
from collections.abc import Mapping
from typing import Union, cast

from ._document import Document
from ._errors import refusal
from ._pool import borrowed
from ._progress import Progress, following
from ._result import Result, announced
from ._server import Server
from ._stages import stages_of
from ._types import Options
from ._wire import NULL, Parcel

Source = Union[str, "os.PathLike[str]", Mapping[str, object], None]


def _is_text(source: str) -> bool:
    """Any pipeline has a key with a colon and a space, or braces, or several lines."""
    return any(mark in source for mark in (": ", "{", "\n")) and not os.path.isfile(source)


def request_of(source: object, stages: Mapping[str, object], settings: object) -> Options:
    """The parameters of `run` or `prepare`."""
    values = {} if settings is None else settings
    if not isinstance(values, Mapping):
        raise refusal("set", 'expected a dict, such as {"data.sigma": 0.01}.', "invalid-option")
    single = dict(values)

    def changes(replaced: Mapping[str, object]) -> Options:
        ready = stages_of({**replaced, **single})
        return {place: NULL if value is None else value for place, value in ready.items()}

    if source is None or isinstance(source, Mapping):
        return {"pipeline": stages_of({**(source or {}), **stages}), "folder": os.getcwd(), "set": changes({})}
    if not isinstance(source, (str, os.PathLike)):
        reason = f"expected a path, YAML text or a dict, not a {type(source).__name__}. For a matrix, call solve(A, b)."
        raise refusal("pipeline", reason)
    if isinstance(source, str) and _is_text(source):
        return {"pipeline": source, "folder": os.getcwd(), "set": changes(stages)}
    return {"path": os.path.abspath(source), "set": changes(stages)}


def run_once(request: Options, progress: Progress) -> Document:
    parcel = Parcel(request)
    with following(progress) as listener, borrowed() as server:
        return cast(Document, server.request("run", parcel, listener=listener))


def run(
    pipeline: Source = None, *, set: Mapping[str, object] | None = None, progress: Progress = None, **stages: object
) -> Result:
    """Runs any pipeline.

    >>> result = run(data={"values": u, "axes": {"x": x}}, forward={"use": "fractional-source", "alpha": 0.5})
    >>> result = run("pipeline.yaml", regularizer="tikhonov", set={"data.sigma": 0.01})

    Parameters
    ----------
    pipeline
        The path of a pipeline file, its text, or its content as a dict.
    **stages
        `data`, `noise`, `forward`, `regularizer`, `rule`, `refine`, `constants`, `quantities`, `peaks`, `plugins` and
        `report`, as in the file, whose own they replace. A numpy array may stand for any list, and a function for any
        formula. `data` may be just an array, and `forward` a matrix or an operator.
    set
        Single values to replace, by their places. None removes one.
    progress
        True shows a line of progress. A function is called with each event, as a dict.

    Raises
    ------
    InputError, ComputationError
        With the `code` and the `place` of the fault.
    """
    return announced(Result(run_once(request_of(pipeline, stages, set), progress)))


class Problem:
    """A pipeline with no data. Each server that is asked to solve it prepares it, and drops it when this is dropped."""

    def __init__(self, request: Options) -> None:
        # A copy, since another server may need it after the caller has changed the arrays.
        self._parcel = Parcel(request, copy=True)
        with borrowed() as server:
            self._number_in(server)

    def _number_in(self, server: Server) -> int:
        if self not in server.problems:
            server.problems[self] = number = cast("dict[str, int]", server.request("prepare", self._parcel))["problem"]
            weakref.finalize(self, server.post, "release", {"problem": number}).atexit = False
        return server.problems[self]

    def solve(self, data: object, progress: Progress) -> Document:
        with following(progress) as listener, borrowed(self) as server:
            parcel = Parcel({"problem": self._number_in(server), "data": data})
            return cast(Document, server.request("solve", parcel, self._parcel.functions, listener))

"""Following a run."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Iterator
from typing import Union

from ._errors import refusal
from ._server import Listener
from ._types import Options

Progress = Union[bool, Listener, None]


class _Line:
    """One line on standard error, written over and over."""

    def __init__(self) -> None:
        self._width = 0
        self._shown = 0.0

    def show(self, text: str) -> None:
        print(f"\r{text:<{self._width}}", end="" if text else "\r", file=sys.stderr, flush=True)
        self._width, self._shown = len(text), time.monotonic()

    def __call__(self, event: Options) -> None:
        if event["type"] == "stage-start":
            self.show(f"{event['stage']}: {event['plugin']}")
        elif event["type"] == "progress":
            self.show(f"{event['stage']}: {event['activity']}, {event['fraction']:.0%}")
        elif event["type"] == "iteration" and time.monotonic() > self._shown + 0.1:
            self.show(f"{event['stage']}: step {event['iteration']}, residual {event['residualNorm']:.3g}")


@contextlib.contextmanager
def following(progress: Progress) -> Iterator[Listener | None]:
    if progress is True:
        line = _Line()
        try:
            yield line
        finally:
            line.show("")
    elif progress is None or progress is False:
        yield None
    elif callable(progress):
        yield progress
    else:
        raise refusal("progress", "expected True, or a function that takes each event.", "invalid-option")

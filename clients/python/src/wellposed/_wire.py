"""Messages as bytes: a Content-Length header, JSON, and then the arrays that the JSON points to."""

from __future__ import annotations

import io
import itertools
import json
import math
import os
import re
from collections.abc import Iterator, Mapping
from typing import cast

import numpy as np
from numpy.typing import NDArray

from ._document import Message
from ._errors import refusal
from ._types import Function, Numbers, Options, is_sparse, numbers_of

_TYPES = {"float64": "<f8", "int32": "<i4"}
_serial = itertools.count()

NULL = object()
"""JSON's null in a dict, where None stands for an option that is left out."""


class Indices:
    """Whole numbers that travel as such. Any other array travels as doubles."""

    def __init__(self, values: NDArray[np.intp]) -> None:
        self.values = values


class Parcel:
    """A value made ready to send: its plain form, and the arrays and functions that were taken out of it."""

    def __init__(self, value: object, *, copy: bool = False) -> None:
        self.arrays: list[NDArray[np.uint8]] = []
        self.functions: dict[str, Function] = {}
        self._size = 0
        self._copy = copy
        self.plain = self._flatten(value, "")

    def _attach(self, array: Numbers | NDArray[np.intp], kind: str) -> object:
        data = array.astype(_TYPES[kind], order="C", copy=self._copy).reshape(-1).view(np.uint8)
        pointer = {"type": kind, "shape": array.shape, "offset": self._size}
        self.arrays += [data, np.zeros(-data.size % 8, np.uint8)]
        self._size += data.size + -data.size % 8
        return {"$array": pointer}

    def _flatten(self, value: object, place: str) -> object:
        if value is NULL:
            return None
        if value is None or isinstance(value, (str, bool, int)):
            return value
        if isinstance(value, float):
            # JSON has no word for these, but an array of no axes can hold them.
            return value if math.isfinite(value) else self._attach(np.array(value), "float64")
        if isinstance(value, np.generic) and value.dtype.kind in "biu":
            return value.item()
        if isinstance(value, os.PathLike):
            return os.fsdecode(value)
        if isinstance(value, Indices):
            return self._attach(value.values, "int32")
        if isinstance(value, Mapping):
            # The server names places from within the pipeline.
            prefix = "" if place in ("", "pipeline", "set") else f"{place}."
            return {
                str(key): self._flatten(inner, f"{prefix}{key}") for key, inner in value.items() if inner is not None
            }
        if isinstance(value, (list, tuple, range)):
            return [self._flatten(inner, f"{place}[{index}]") for index, inner in enumerate(value)]
        if hasattr(value, "__array__") or is_sparse(value) or isinstance(value, complex):
            array = numbers_of(value, place)
            if np.iscomplexobj(array):
                raise refusal(place, "this cannot be complex. Give its parts separately.", "invalid-option")
            return self._attach(array, "float64") if array.ndim else self._flatten(float(array), place)
        if callable(value):
            name = f"{place}#{next(_serial)}"
            self.functions[name] = value
            return {"$function": name}
        raise refusal(place, f"a pipeline cannot hold a value of type {type(value).__name__}.", "invalid-option")


def frame(message: Options, arrays: list[NDArray[np.uint8]]) -> list[memoryview]:
    """The pieces of a message, in order. Large arrays are not copied."""
    text = json.dumps({"jsonrpc": "2.0", **message}, separators=(",", ":"), allow_nan=False).encode()
    if arrays:
        text += bytes(8 - len(text) % 8)
    size = len(text) + sum(array.size for array in arrays)
    pieces = [memoryview(b"Content-Length: %d\r\n\r\n" % size + text), *(array.data for array in arrays if array.size)]
    return pieces if size > 2**16 else [memoryview(b"".join(pieces))]


def _parse(body: bytearray) -> Message:
    end = body.find(0) if 0 in body else len(body)
    start = end + 8 - end % 8

    def revive(record: Options) -> object:
        pointer = record.get("$array")
        if not isinstance(pointer, dict):
            return record
        shape = pointer["shape"]
        flat = np.frombuffer(body, _TYPES[pointer["type"]], math.prod(shape), start + pointer["offset"])
        # A copy, so that keeping one array does not keep the whole message.
        return flat.reshape(shape).copy()

    return cast(Message, json.loads(body[:end], object_hook=revive))


def messages(pipe: io.FileIO) -> Iterator[Message]:
    """Reads until the pipe ends. It uses no buffered reader, whose lock a fork or an exit could find held."""
    pending = b""
    while True:
        while b"\r\n\r\n" not in pending:
            chunk = pipe.read(2**16)
            if not chunk:
                return
            pending += chunk
        header, pending = pending.split(b"\r\n\r\n", 1)
        length = re.search(rb"Content-Length: *(\d+)", header)
        if not length:
            raise ValueError(f"it sent {header[:200]!r} in place of a header")
        body = bytearray(int(length[1]))
        filled = min(len(body), len(pending))
        body[:filled], pending = pending[:filled], pending[filled:]
        while filled < len(body):
            count = pipe.readinto(memoryview(body)[filled:])
            if not count:
                return
            filled += count
        yield _parse(body)

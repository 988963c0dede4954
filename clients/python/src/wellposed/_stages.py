"""Python's values in a pipeline, put in the forms that its options take."""

from __future__ import annotations

import inspect
import math
import os
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import refusal
from ._operator import is_operator, operator_step, size_of
from ._wire import Indices, is_sparse, numbers_of

# Options that hold one value for each node of a grid, last axis fastest. Elsewhere two axes are a list of rows.
_ON_A_GRID = {"truth", "truthImag", "prior", "weights", "start", "offset"}


def is_array(value: object) -> bool:
    return hasattr(value, "__array__") and not isinstance(value, np.generic)


def _holds_steps(value: object) -> bool:
    return isinstance(value, (list, tuple)) and any(isinstance(inner, (Mapping, str, os.PathLike)) for inner in value)


def _parts(values: NDArray[Any]) -> dict[str, Any]:
    return {"values": values.real, "imag": values.imag} if np.iscomplexobj(values) else {"values": values}


def _samples(step: dict[str, Any]) -> dict[str, Any]:
    """An array has the shape of its grid, after an axis for channels or traces where there are any."""
    given = step["values"]
    is_list = isinstance(given, (list, tuple))
    if is_list and any(isinstance(channel, np.ma.MaskedArray) for channel in given):
        given = [numbers_of(channel, "data.values") for channel in given]
    values = numbers_of(given, "data.values")
    grid = step.get("axes") or step.get("shape")
    leading = values.ndim > 1 and bool(is_list or step.get("each") or (grid is not None and values.ndim > len(grid)))
    shape = values.shape[leading:]
    lengths = tuple(np.size(nodes) for nodes in grid.values()) if isinstance(grid, Mapping) else tuple(grid or shape)
    if len(shape) > 1 and shape != lengths:
        reason = f"this has the shape {shape}, and its grid {lengths}. Give the array's axes in the order of the grid's."
        raise refusal("data.values", reason, "shape-mismatch")
    if leading and len(lengths) == 1 and len(values) == lengths[0] != math.prod(shape):
        reason = f"this has the shape {values.shape}, but the channels or traces come first. Give its transpose."
        raise refusal("data.values", reason, "shape-mismatch")
    if len(shape) > 1 and grid is None:
        step["shape"] = shape
    flat = (len(values), math.prod(shape)) if leading else (values.size,)
    for name in ("imag", "sigma"):
        if is_array(step.get(name)) and np.shape(step[name]) == values.shape:
            step[name] = numbers_of(step[name], f"data.{name}").reshape(flat)
        elif is_array(step.get(name)) and np.shape(step[name]) == shape:
            step[name] = numbers_of(step[name], f"data.{name}").reshape(-1)
    if np.iscomplexobj(values) and step.get("imag") is not None:
        raise refusal("data.imag", "the values are complex already. Leave this out.", "invalid-option")
    return {**step, **_parts(values.reshape(flat))}


def data_step(data: Any) -> Any:
    """A step, a list of steps, the path of a file, the options of `samples`, or just the values."""
    # No plugin's id has a dot or a slash.
    if isinstance(data, os.PathLike) or isinstance(data, str) and any(mark in data for mark in "./\\"):
        return {"use": "file", "path": os.path.abspath(data)}
    if data is None or isinstance(data, str):
        return data
    if _holds_steps(data):
        return [data_step(inner) for inner in data]
    step = dict(data) if isinstance(data, Mapping) else {"values": data}
    step.setdefault("use", "file" if "path" in step else "samples")
    if step["use"] == "joined" and "sets" in step:
        step["sets"] = data_step(step["sets"])
    if step["use"] == "synthetic" and is_array(step.get("truth")) and np.iscomplexobj(step["truth"]):
        step.update(truth=np.real(step["truth"]), truthImag=np.imag(step["truth"]))
    if step["use"] == "samples" and step.get("shape") is not None:
        step["shape"] = np.ravel(step["shape"]).tolist()
    return _samples(step) if step["use"] == "samples" and step.get("values") is not None else step


def matrix_options(matrix: Any, place: str = "forward.values") -> dict[str, Any]:
    if not is_sparse(matrix):
        matrix = numbers_of(matrix, place)
    if len(matrix.shape) != 2:
        raise refusal(place, f"a matrix has 2 axes, and this has the shape {matrix.shape}.", "shape-mismatch")
    if not is_sparse(matrix):
        return _parts(matrix)
    entries = matrix.tocoo()
    if entries.nnz == 0:
        raise refusal(place, "this sparse matrix has no entries, so the data say nothing of x.")
    where = {"shape": entries.shape, "rows": Indices(entries.row), "columns": Indices(entries.col)}
    return {"sparse": {**where, **_parts(numbers_of(entries.data, place))}}


def _returning_flat(function: Callable[..., Any], place: str) -> Callable[[NDArray[Any]], object]:
    def call(vector: NDArray[Any]) -> object:
        value = function(vector)
        if not is_array(value):
            return value
        flat = numbers_of(value, place).reshape(-1)
        return np.concatenate([flat.real, flat.imag]) if np.iscomplexobj(flat) else flat

    return call


def _returning_derivative(jacobian: Callable[..., Any]) -> Callable[[NDArray[Any]], object]:
    def call(vector: NDArray[Any]) -> object:
        value = jacobian(vector)
        if is_sparse(value):
            return {"apply": value.dot, "adjoint": value.T.dot}
        return {"apply": value.matvec, "adjoint": getattr(value, "rmatvec", None)} if is_operator(value) else value

    return call


def _forward_step(forward: Any, data: Any) -> Any:
    """A step, a matrix, or an operator."""
    if is_operator(forward):
        values = data.get("values") if isinstance(data, dict) and data["use"] == "samples" else None
        samples = None if values is None else values.shape[-1]
        is_complex = values is not None and data.get("imag") is not None
        return operator_step(forward, size_of(forward, samples)[1], is_complex, {})
    if is_array(forward) or is_sparse(forward):
        return {"use": "matrix", **matrix_options(forward)}
    if not isinstance(forward, Mapping):
        return forward
    step = dict(forward)
    if isinstance(step.get("models"), (list, tuple)):
        step["models"] = [_forward_step(model, None) for model in step["models"]]
    if step.get("use") == "matrix" and (is_array(step.get("values")) or is_sparse(step.get("values"))):
        step.update(matrix_options(step.pop("values")))
    if step.get("use") == "operator":
        for name in ("apply", "adjoint"):
            if callable(step.get(name)):
                step[name] = _returning_flat(step[name], f"forward.{name}")
        if callable(step.get("jacobian")):
            step["jacobian"] = _returning_derivative(step["jacobian"])
    return step


def _by_coordinates(function: Callable[..., object], place: str) -> Callable[..., object]:
    """Where an option is a function of a point, Python's function gets the coordinates that it names."""
    try:
        parameters = [] if isinstance(function, np.ufunc) else list(inspect.signature(function).parameters.values())
    except ValueError:
        parameters = []

    def call(*arguments: Any) -> object:
        point = arguments[0] if len(arguments) == 1 else None
        if not isinstance(point, dict):
            return function(*arguments)
        ordered, named = [], {}
        for parameter in parameters:
            name = parameter.name
            if parameter.kind is parameter.VAR_KEYWORD:
                named.update({key: float(value) for key, value in point.items()})
            elif name in point and parameter.kind is parameter.POSITIONAL_ONLY:
                ordered.append(float(point[name]))
            elif name in point:
                named[name] = float(point[name])
            elif parameter.default is parameter.empty and parameter.kind is not parameter.VAR_POSITIONAL:
                raise refusal(place, f'there is no coordinate "{name}". Name the arguments from: {", ".join(point)}.')
        is_unnamed = isinstance(function, np.ufunc) or inspect.isbuiltin(function) and not parameters
        return function(float(point["x"])) if is_unnamed else function(*ordered, **named)

    return call


def with_options(value: Any, place: str) -> Any:
    """Flattens the arrays that lie on a grid, and adapts functions, at any depth."""
    if isinstance(value, Mapping):
        return {key: with_options(inner, f"{place}.{key}") for key, inner in value.items()}
    if isinstance(value, (list, tuple)):
        return [with_options(inner, f"{place}[{index}]") for index, inner in enumerate(value)]
    if is_array(value) and place.rpartition(".")[2] in _ON_A_GRID:
        return numbers_of(value, place).reshape(-1)
    return _by_coordinates(value, place) if callable(value) else value


def stages_of(given: Mapping[str, Any]) -> dict[str, Any]:
    stages = dict(given)
    if "data" in stages:
        stages["data"] = data_step(stages["data"])
    if "forward" in stages:
        stages["forward"] = _forward_step(stages["forward"], stages.get("data"))
    return {place: with_options(value, place) for place, value in stages.items()}

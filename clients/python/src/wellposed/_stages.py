"""Python's values in a pipeline, put in the forms that its options take."""

from __future__ import annotations

import inspect
import math
import os
from collections.abc import Callable, Mapping

import numpy as np

from ._errors import refusal
from ._operator import operator_step, size_of
from ._types import Function, Numbers, Options, Reals, is_array, is_operator, is_sparse, matrix_of, numbers_of
from ._wire import Indices

# Options that hold one value for each node of a grid, last axis fastest. Elsewhere two axes are a list of rows.
_ON_A_GRID = {"truth", "truthImag", "prior", "weights", "start", "offset"}


def _parts(values: Numbers) -> Options:
    return {"values": values.real, "imag": values.imag} if np.iscomplexobj(values) else {"values": values}


def _grid_of(step: Options) -> tuple[int, ...] | None:
    """The lengths of the axes, where a step of `samples` states them."""
    axes, shape = step.get("axes"), step.get("shape")
    if isinstance(axes, Mapping) and axes:
        return tuple(np.size(nodes) for nodes in axes.values())
    return tuple(shape) if isinstance(shape, list) else None


def samples_step(options: Options) -> Options:
    """An array has the shape of its grid, after an axis for channels or traces where there are any."""
    step: Options = {"use": "samples", **options}
    if step.get("shape") is not None:
        step["shape"] = np.asarray(step["shape"]).ravel().tolist()
    given, grid = step["values"], _grid_of(step)
    is_list = isinstance(given, (list, tuple))
    if isinstance(given, (list, tuple)) and any(isinstance(channel, np.ma.MaskedArray) for channel in given):
        given = [numbers_of(channel, "data.values") for channel in given]
    values = numbers_of(given, "data.values")
    leading = values.ndim > 1 and bool(is_list or step.get("each") or (grid is not None and values.ndim > len(grid)))
    shape = values.shape[leading:]
    lengths = grid or shape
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
        if is_array(step.get(name)):
            own = numbers_of(step[name], f"data.{name}")
            step[name] = own.reshape(flat) if own.shape == values.shape else own.ravel() if own.shape == shape else own
    if np.iscomplexobj(values) and step.get("imag") is not None:
        raise refusal("data.imag", "the values are complex already. Leave this out.", "invalid-option")
    return {**step, **_parts(values.reshape(flat))}


def data_step(data: object) -> object:
    """A step, a list of steps, the path of a file, the options of `samples`, or just the values."""
    # No plugin's id has a dot or a slash.
    if isinstance(data, os.PathLike) or isinstance(data, str) and any(mark in data for mark in "./\\"):
        return {"use": "file", "path": os.path.abspath(data)}
    if data is None or isinstance(data, str):
        return data
    if isinstance(data, (list, tuple)) and any(isinstance(inner, (Mapping, str, os.PathLike)) for inner in data):
        return [data_step(inner) for inner in data]
    step: Options = dict(data) if isinstance(data, Mapping) else {"values": data}
    step.setdefault("use", "file" if "path" in step else "samples")
    if step["use"] == "joined" and "sets" in step:
        step["sets"] = data_step(step["sets"])
    if step["use"] == "synthetic" and is_array(step.get("truth")):
        truth = numbers_of(step["truth"], "data.truth")
        if np.iscomplexobj(truth):
            step.update(truth=truth.real, truthImag=truth.imag)
    return samples_step(step) if step["use"] == "samples" and step.get("values") is not None else step


def matrix_options(given: object, place: str = "forward.values") -> Options:
    matrix = matrix_of(given, place)
    if isinstance(matrix, np.ndarray):
        return _parts(matrix)
    entries = matrix.tocoo()
    if entries.data.size == 0:
        raise refusal(place, "this sparse matrix has no entries, so the data say nothing of x.")
    where = {"shape": matrix.shape, "rows": Indices(entries.row), "columns": Indices(entries.col)}
    return {"sparse": {**where, **_parts(numbers_of(entries.data, place))}}


def _returning_flat(function: Function, place: str) -> Callable[[Reals], object]:
    def call(vector: Reals) -> object:
        value = function(vector)
        if not is_array(value):
            return value
        flat = numbers_of(value, place).reshape(-1)
        return np.concatenate([flat.real, flat.imag]) if np.iscomplexobj(flat) else flat

    return call


def _returning_derivative(jacobian: Function) -> Callable[[Reals], object]:
    def call(vector: Reals) -> object:
        value = jacobian(vector)
        if is_sparse(value):
            return {"apply": value.dot, "adjoint": value.T.dot}
        return {"apply": value.matvec, "adjoint": getattr(value, "rmatvec", None)} if is_operator(value) else value

    return call


def _forward_step(forward: object, data: object) -> object:
    """A step, a matrix, or an operator."""
    if is_operator(forward):
        given = data if isinstance(data, dict) and data["use"] == "samples" else {}
        samples = None if given.get("values") is None else given["values"].shape[-1]
        return operator_step(forward, size_of(forward, samples)[1], given.get("imag") is not None, {})
    if is_array(forward) or is_sparse(forward):
        return dict(use="matrix", **matrix_options(forward))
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


def _by_coordinates(function: Function, place: str) -> Function:
    """Where an option is a function of a point, Python's function gets the coordinates that it names."""
    try:
        parameters = [] if isinstance(function, np.ufunc) else list(inspect.signature(function).parameters.values())
    except ValueError:
        parameters = []

    def call(*arguments: object, **_: object) -> object:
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


def with_options(value: object, place: str) -> object:
    """Flattens the arrays that lie on a grid, and adapts functions, at any depth."""
    if isinstance(value, Mapping):
        return {key: with_options(inner, f"{place}.{key}") for key, inner in value.items()}
    if isinstance(value, (list, tuple)):
        return [with_options(inner, f"{place}[{index}]") for index, inner in enumerate(value)]
    if is_array(value) and place.rpartition(".")[2] in _ON_A_GRID:
        return numbers_of(value, place).reshape(-1)
    return _by_coordinates(value, place) if callable(value) else value


def stages_of(given: Mapping[str, object]) -> Options:
    stages = dict(given)
    if "data" in stages:
        stages["data"] = data_step(stages["data"])
    if "forward" in stages:
        stages["forward"] = _forward_step(stages["forward"], stages.get("data"))
    return {place: with_options(value, place) for place, value in stages.items()}

"""Fields drawn with matplotlib: a panel for each part of a complex field, and for each channel of a map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Union

import numpy as np
from numpy.typing import NDArray

from ._errors import refusal
from ._field import Field
from ._types import Numbers, Options, Reals

try:
    import matplotlib.pyplot as plt
    from matplotlib.axes import Axes
except ImportError as cause:
    raise ImportError(
        'plot() needs matplotlib: run "pip install matplotlib". report() and svg() draw without it.'
    ) from cause

Panels = Union[Axes, Sequence[Axes], NDArray[np.object_]]
_Pick = Callable[[Numbers], Numbers]

_MOST_MAPS = 6
_MOST_BANDS = 6
_COUNTED = ("i", "j", "k")


def _mapped(field: Field, pick: _Pick, **changes: object) -> Field:
    arrays = {"values": field.values, "lower": field.lower, "upper": field.upper}
    return replace(field, **{name: pick(array) for name, array in arrays.items() if array is not None}, **changes)


def _channel(field: Field, index: int) -> Field:
    return _mapped(field, lambda values: np.asarray(values[index]), channels=()) if field.channels else field


def _text(field: Field, name: str, otherwise: str | None = None) -> str:
    """Names come from files, and matplotlib would take one with dollar signs for a formula."""
    return field.labels.get(name, otherwise or name).replace("$", r"\$")


def _is_logarithmic(field: Field, name: str) -> bool:
    """Data do not say so, but show it by even ratios over a wide range."""
    nodes = field.axes[name]
    is_wide = len(nodes) > 3 and 0 < 100 * nodes.min() <= nodes.max()
    is_even = is_wide and np.allclose(nodes[1:] / nodes[:-1], nodes[1] / nodes[0], rtol=0.01)
    return name in field.logarithmic or bool(is_even)


def _scaled(field: Field, ax: Axes, names: list[str]) -> None:
    for name, letter in zip(names, "xyz"):
        ax.set(**{f"{letter}label": _text(field, name)})
        if _is_logarithmic(field, name):
            ax.set(**{f"{letter}scale": "log"})


def _line(ax: Axes, field: Field, label: str, beside: Field | None, other: str) -> None:
    def along(some: Field) -> tuple[Reals, NDArray[np.intp]]:
        (nodes,) = some.axes.values()
        order = np.argsort(nodes, kind="stable")
        return nodes[order], order

    nodes, order = along(field)
    names = field.channels or (label,)
    for index, name in enumerate(names):
        one = _channel(field, index)
        marker = "o" if len(nodes) == 1 else ""
        (line,) = ax.plot(nodes, one.values[order], label=_text(field, name), marker=marker, zorder=3)
        if one.lower is not None and one.upper is not None and len(names) <= _MOST_BANDS:
            style = {"color": line.get_color(), "alpha": 0.25, "linewidth": 0}
            ax.fill_between(nodes, one.lower[order], one.upper[order], label=None if index else "95 % band", **style)
    if beside is not None and len(beside.axes) == 1:
        nodes, order = along(beside)
        look = {"linestyle": "", "marker": ".", "color": "0.5"} if other == "data" else {"ls": "--", "color": "black"}
        ax.plot(nodes, np.atleast_2d(beside.values)[:, order].T, **look)[0].set_label(other)
    _scaled(field, ax, list(field.axes))
    ax.set_ylabel(_text(field, "value", label))
    if len(ax.get_legend_handles_labels()[1]) > 1 and len(names) <= _MOST_BANDS:
        ax.legend()


def _unrolled(field: Field) -> Field | None:
    """Values on one unbroken curve of a mesh, against the only coordinate that varies, or else the arc length."""
    if field.elements is None or field.elements.shape[1] != 2 or len(field.axes) == 1:
        return None
    points = np.column_stack(list(field.axes.values()))
    # The nodes come in order along the curve.
    if np.count_nonzero(np.ptp(field.elements, axis=1) == 1) != len(points) - 1:
        return None
    spans = np.ptp(points, axis=0)
    axes = {name: nodes for (name, nodes), span in zip(field.axes.items(), spans) if span > 1e-9 * spans.max()}
    if len(axes) > 1:
        steps = np.linalg.norm(np.diff(points, axis=0, prepend=points[:1]), axis=1)
        start = ", ".join(f"{value:.4g}" for value in points[0])
        axes = {f"arc length from ({start})": np.cumsum(steps)}
    return replace(field, axes=axes)


def _middle_slice(field: Field) -> tuple[Field, str]:
    """A volume is cut across its shortest axis."""
    across = int(np.argmin(field.values.shape))
    name = list(field.axes)[across]
    middle = len(field.axes[name]) // 2
    axes = {other: nodes for other, nodes in field.axes.items() if other != name}
    cut = _mapped(field, lambda values: np.asarray(values.take(middle, across)), axes=axes)
    return cut, f"{name} = {field.axes[name][middle]:.4g}"


def _map(ax: Axes, field: Field, label: str) -> None:
    names, nodes, values = list(field.axes), list(field.axes.values()), field.values
    size = float(np.nanmax(np.abs(values)))
    # White stands for zero where both signs matter.
    is_signed = min(-np.nanmin(values), np.nanmax(values)) > 0.2 * size
    colours: Options = {"cmap": "RdBu_r", "vmin": -size, "vmax": size} if is_signed else {}
    if len(names) == 3:
        drawn = ax.scatter(*nodes, c=values, **colours)
    elif field.elements is not None and field.elements.shape[1] == 3:
        drawn = ax.tripcolor(*nodes, values, triangles=field.elements, shading="gouraud", **colours)
    elif field.scattered:
        drawn = ax.scatter(*nodes, c=values, **colours)
    elif all(name in _COUNTED or field.labels.get(name) in ("row", "column") for name in names):
        # An array with no coordinates is shown as a picture is: rows run downwards.
        names.reverse()
        drawn = ax.pcolormesh(nodes[1], nodes[0], values, shading="nearest", rasterized=True, **colours)
        ax.invert_yaxis()
    else:
        drawn = ax.pcolormesh(*nodes, values.T, shading="nearest", rasterized=True, **colours)
    _scaled(field, ax, names)
    spans = [np.ptp(axis) for axis in nodes]
    is_linear = ax.get_xscale() == ax.get_yscale() == "linear"
    if len(names) == 2 and is_linear and "t" not in names and max(spans) <= 4 * min(spans):
        ax.set_aspect("equal")
    ax.figure.colorbar(drawn, ax=ax, label=_text(field, "value", label), pad=0.12 if len(names) == 3 else 0.04)


def _panels(count: int, ax: Panels | None, is_spatial: bool) -> list[Axes]:
    if ax is not None:
        given = list(np.ravel(ax))
        if len(given) != count:
            raise refusal("ax", f"this plot has {count} panels. Give as many Axes, or none.", "shape-mismatch")
        if is_spatial and any(panel.name != "3d" for panel in given):
            raise refusal("ax", 'these points lie in space. Give Axes with projection="3d", or none.')
        return given
    columns = min(count, 3 if count % 3 == 0 else 2)
    rows = -(-count // columns)
    figure = plt.figure(figsize=None if count == 1 else (4.8 * columns, 3.8 * rows), constrained_layout=True)
    return [figure.add_subplot(rows, columns, at + 1, projection="3d" if is_spatial else None) for at in range(count)]


def plot(field: Field, ax: Panels | None, label: str, beside: Field | None = None, other: str = "") -> Panels:
    """Draws `field`. A line has `beside` drawn with it, which is called `other`."""
    if curve := _unrolled(field):
        is_alike = beside is not None and beside.values.shape == field.values.shape
        field, beside = curve, replace(beside, axes=curve.axes) if beside and is_alike else None
    parts: dict[str, _Pick] = {"": np.real}
    if np.iscomplexobj(field.values):
        parts = {"real part": np.real, "imaginary part": np.imag}
    is_line = len(field.axes) == 1
    channels = ("",) if is_line else field.channels[: _MOST_MAPS // len(parts)] or ("",)
    is_spatial = field.scattered and len(field.axes) == 3
    panels = _panels(len(channels) * len(parts), ax, is_spatial)
    for at, panel in enumerate(panels):
        index, (part, pick) = at // len(parts), list(parts.items())[at % len(parts)]
        shown, where = _mapped(field, pick), ""
        if is_line:
            _line(panel, shown, label, beside and _mapped(beside, pick), other)
        else:
            shown = _channel(shown, index)
            if len(field.axes) == 3 and not is_spatial:
                shown, where = _middle_slice(shown)
            _map(panel, shown, label)
        if title := ", ".join(filter(None, [_text(field, channels[index]), part, where])):
            panel.set_title(title)
    return panels[0] if len(panels) == 1 else np.array(panels)

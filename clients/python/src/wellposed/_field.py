"""Values on a grid, on scattered points or on a mesh."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._document import Samples
from ._types import Numbers, Reals

if TYPE_CHECKING:
    from typing_extensions import TypeGuard

    from ._plot import Panels


@dataclass(frozen=True, eq=False)
class Field:
    """Values, and where they lie."""

    values: Numbers
    """In the shape of the grid, after an axis for `channels` if there are any. Complex where the field is."""
    axes: dict[str, Reals]
    """The nodes of each axis, or on `scattered` points one coordinate for each point."""
    lower: Numbers | None = None
    """An edge of the 95 % band. If complex, its parts bound those of the values."""
    upper: Numbers | None = None
    channels: tuple[str, ...] = ()
    scattered: bool = False
    elements: NDArray[np.intp] | None = None
    """On a mesh, a row of node numbers for each element."""
    logarithmic: tuple[str, ...] = ()
    """The axes that are spaced in the logarithm."""
    block: tuple[int, ...] | None = None
    """If a large field was thinned, how many points went into one, along each axis."""
    labels: dict[str, str] = field(default_factory=dict)
    """What plots call the axes, the channels and the `value`, where the file or the model says."""

    def __array__(self, dtype: DTypeLike = None, copy: bool | None = None) -> NDArray[np.generic]:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def plot(self, ax: Panels | None = None) -> Panels:
        """Draws the field with matplotlib, and returns the Axes, or an array of them if it takes several."""
        from ._plot import plot

        return plot(self, ax, label="value")


def is_field(record: object) -> TypeGuard[Samples]:
    return isinstance(record, dict) and {"axes", "shape", "values"} <= record.keys()


def field_of(record: Samples, labels: dict[str, str] | None = None) -> Field:
    """The arrays are copies, so that changing them does not change the report."""
    shape = [int(length) for length in record["shape"]]

    def joined(real: Reals, imag: Reals | None) -> Numbers:
        values = np.array(real, float if imag is None else complex)
        if imag is not None:
            values.imag = np.asarray(imag, float)
        return values.reshape(shape)

    mesh, block = record.get("elements"), record.get("block")
    # In a thinned field these keys hold the range of each block, which is no band.
    is_whole = block is None
    return Field(
        values=joined(record["values"], record.get("imag")),
        axes={name: np.array(nodes, float) for name, nodes in record["axes"].items()},
        lower=joined(record["lower"], record.get("imagLower")) if is_whole and "lower" in record else None,
        upper=joined(record["upper"], record.get("imagUpper")) if is_whole and "upper" in record else None,
        channels=tuple(record.get("channels", ())),
        scattered=record.get("scattered", False),
        elements=np.array(mesh["nodes"], np.intp).reshape(-1, mesh["corners"]) if mesh else None,
        logarithmic=tuple(record.get("logarithmic", ())),
        block=None if block is None else tuple(int(count) for count in block),
        labels=dict(labels or {}),
    )

"""Recover a hidden cause from noisy measurements of its effect.

`solve` takes a matrix or an operator, `run` any pipeline, and `prepare` either, for many solves. All computing is done
by Wellposed's command, which this package carries and keeps running in Node.js.
"""

from ._errors import ComputationError, InputError, WellposedError, WellposedWarning
from ._field import Field
from ._linear import solve
from ._pipeline import run
from ._pool import close
from ._prepared import Prepared, prepare
from ._result import Estimate, Peak, Result, Trace

__version__ = "0.2.0"

__all__ = [
    "ComputationError",
    "Estimate",
    "Field",
    "InputError",
    "Peak",
    "Prepared",
    "Result",
    "Trace",
    "WellposedError",
    "WellposedWarning",
    "close",
    "prepare",
    "run",
    "solve",
]

# Tracebacks and pickles then name these as users do.
for _name in __all__:
    globals()[_name].__module__ = __name__

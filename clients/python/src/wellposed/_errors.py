"""Wellposed's errors and warnings, as Python's."""

from __future__ import annotations


class WellposedError(Exception):
    """A run failed. `code` is stable, for programs to match on. `place` is the option or the line at fault."""

    def __init__(self, message: str, code: str = "internal", place: str | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.place = place


class InputError(WellposedError, ValueError):
    """A change to the arguments, the pipeline or its files cures this."""


class ComputationError(WellposedError, RuntimeError):
    """The input was accepted, and the computation failed or could not be started."""


class WellposedWarning(UserWarning):
    """There is an answer, and a reason to doubt it. `code` is stable, and the message starts with it."""

    def __init__(self, message: str, code: str = "") -> None:
        super().__init__(message)
        self.code = code


def refusal(place: str, reason: str, code: str = "invalid-input") -> InputError:
    """An error in the form of the command's own."""
    return InputError(f"{place}: {reason}", code, place)

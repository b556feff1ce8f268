"""The one error that bad input raises, and the one warning that a doubtful result gives."""

import difflib
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

__all__ = ["ConvergenceError", "InputError", "MethodWarning"]

T = TypeVar("T")


class InputError(ValueError):
    """Input that hullproof refuses. The message names the file and the place, where they are known."""

    def __init__(
        self, problem: str, *, field: str | None = None, file: Path | None = None, line: int | None = None
    ) -> None:
        super().__init__(problem)
        self.problem = problem
        self.field = field
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = [self.file, self.line and f"line {self.line}", self.field]
        return ": ".join([*(str(part) for part in place if part), self.problem])


class ConvergenceError(InputError):
    """An iteration found no answer for this input. No partial result is ever returned instead."""


class MethodWarning(UserWarning):
    """The result was computed as asked, but a reviewer should know something about it."""


def warn(message: str) -> None:
    """Issue a `MethodWarning` at the caller of the public function."""
    warnings.warn(message, MethodWarning, stacklevel=3)


@contextmanager
def collecting_warnings() -> Iterator[list[str]]:
    """A list that, on leaving, holds what a reviewer should be told: method and floating-point warnings."""
    said: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", MethodWarning)
        yield said
    said += dict.fromkeys(str(w.message) for w in caught if issubclass(w.category, MethodWarning | RuntimeWarning))


@contextmanager
def inside(field: str | None = None, *, file: Path | None = None) -> Iterator[None]:
    """Add an outer field name, or the file, to an `InputError` that does not know its file yet."""
    try:
        yield
    except InputError as error:
        if error.file is None:
            error.field = ".".join(part for part in (field, error.field) if part) or None
            error.file = file
        raise


def suggestion(word: str, known: Iterable[str]) -> str:
    """A remedy for a misspelt name: the nearest known one, or else all of them."""
    by_lower_case = {name.lower(): name for name in known}
    if nearest := difflib.get_close_matches(word.lower(), by_lower_case, n=1):
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    return f"Choose from: {', '.join(by_lower_case.values())}."


def choose(options: Mapping[str, T], key: str, name: str) -> T:
    """``options[key]``, or an `InputError` about the argument `name`."""
    if not isinstance(key, str) or key not in options:
        raise InputError(f"'{key}' is unknown. {suggestion(str(key), options)}", field=name)
    return options[key]

"""The values that steps hand each other, each with where it came from."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from hullproof.units import Quantity, quantity
from hullproof.units.registry import spell


@dataclass(frozen=True, eq=False)
class Input:
    """A step's input, such as a quantity or a hull, and where it came from.

    That is a `key` of the ship file, an earlier `step`, or an `assumption`. `shown` is what a report prints in place of
    the value: the ship file's own text, or a few words for a long table.
    """

    value: Any
    key: str = ""
    step: str = ""
    assumption: str = ""
    note: str = ""
    shown: Any = None

    @property
    def as_shown(self) -> Any:
        """For a reader. No step takes this."""
        if self.shown is None and isinstance(self.value, Quantity):  # type: ignore[misc]
            return f"{self.value.magnitude:.8g} {spell(self.value.units)}".strip()
        return self.value if self.shown is None else self.shown

    def assumed(self, assumption: str) -> "Input":
        """The same value, standing in for one that the ship file does not give."""
        return Input(self.value, assumption=assumption, shown=self.shown)


def leaves(given: Any, name: str = "") -> Iterator[tuple[str, Input]]:
    """Each single input under its dotted name. One that the step itself fixes has no origin."""
    if isinstance(given, Mapping | list):
        for key, item in given.items() if isinstance(given, Mapping) else enumerate(given, start=1):
            yield from leaves(item, f"{name}.{key}".lstrip("."))
    elif given is not None:
        yield name, given if isinstance(given, Input) else Input(given)


def without_origins(given: Any, digits: int | None = None) -> Any:
    """The values alone, as a method takes them.

    With `digits`, each quantity that is not the ship file's own is rounded to that many.
    """
    if isinstance(given, Mapping):
        return {key: without_origins(item, digits) for key, item in given.items() if item is not None}
    if isinstance(given, list):
        return [without_origins(item, digits) for item in given]
    if isinstance(given, Input):
        return without_origins(given.value, digits) if digits and (given.step or given.shown is None) else given.value
    if digits and isinstance(given, Quantity):  # type: ignore[misc]
        return Quantity(float(f"{given.magnitude:.{digits}g}"), given.units)
    return given


@dataclass(frozen=True)
class Figure:
    """One number, and the output that it is."""

    value: float
    unit: str
    step: str
    run: str
    output: str

    def m_as(self, unit: str) -> float:
        return float(quantity(self.value, self.unit).m_as(unit))

    def as_input(self, sign: int = 1) -> Input:
        note = ", ".join(filter(None, [self.run, self.output]))
        return Input(quantity(sign * self.value, self.unit), step=self.step, note=note)


@dataclass(frozen=True, eq=False)
class Moment:
    """An input that is a bending moment, with its sign."""

    input: Input

    @classmethod
    def of(cls, figure: Figure, sign: int = 1) -> "Moment":
        return cls(figure.as_input(sign))

    @property
    def value(self) -> float:
        """In MN m."""
        return float(self.input.value.m_as("MN*m"))


def greatest(moments: Iterable[Moment]) -> Moment:
    """In magnitude. Of equal ones, the first."""
    return max(moments, key=lambda moment: abs(moment.value))

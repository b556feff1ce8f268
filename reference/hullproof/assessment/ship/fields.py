"""The kinds of value that several tables of a ship file share."""

from typing import Annotated, Any

from pydantic import AfterValidator

from hullproof.errors import InputError
from hullproof.methods.declaration.fields import Kind, Length, Number
from hullproof.methods.declaration.tabular import unique_labels
from hullproof.units.arguments import POSITIVE, Range, scalar


def within(unit: str, valid: Range) -> AfterValidator:
    """Marks a quantity as lying in that range."""

    def check(value: Any) -> Any:
        scalar(value, unit, "", valid)
        return value

    return AfterValidator(check)


def _named(rows: list[Any]) -> list[Any]:
    unique_labels([row.name for row in rows])
    return rows


def _aft_to_fore(ends: list[Any]) -> list[Any]:
    if len(ends) != 2 or not ends[0] < ends[1]:
        raise InputError('must be the x of its aft end and then of its fore end, such as ["60 m", "150 m"].')
    return ends


NAMED = AfterValidator(_named)
Size = Annotated[Length, within("m", POSITIVE)]
Factor = Annotated[Number, within("", POSITIVE)]
Stretch = Annotated[list[Length], AfterValidator(_aft_to_fore), Kind("two lengths: [aft, fore]")]


def in_metres(stretch: list[Length]) -> Range:
    """The x of a stretch's two ends."""
    return float(stretch[0].m_as("m")), float(stretch[1].m_as("m"))

"""The keys that give the permissible still-water loads. Each is one value, or an envelope along the length."""

from functools import partial
from typing import Annotated, Any, Self

from pydantic import PlainValidator, ValidationInfo, model_validator

from hullproof.errors import InputError, inside
from hullproof.formats.permissible import LimitTable, read_envelope, read_limit_table
from hullproof.formats.validation import validate
from hullproof.loads.permissible import LIMITS, SHEARS, Envelope, Permissible
from hullproof.methods.declaration.fields import AnyQuantity, Inputs, Kind, Length, files_of, to_quantity
from hullproof.methods.declaration.sources import file_by, source
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import ANY, NOT_NEGATIVE, NOT_POSITIVE, scalar


class _Column(Inputs):
    file: str
    column: str | None = None


class _Row(Inputs):
    x: Length
    limit: AnyQuantity


def _limit(sense: str, value: object, info: ValidationInfo) -> Quantity | Envelope:
    unit = "MN" if sense in SHEARS else "MN*m"
    if isinstance(value, dict):
        given = validate(_Column, value, info.context)
        return files_of(info).read(read_envelope, given.file, given.column or info.field_name, sense)
    if isinstance(value, list):
        x, limits = [], []
        for number, entry in enumerate(value, start=1):
            with inside(str(number)):
                row = validate(_Row, entry, info.context)
                x.append(row.x.m_as("m"))
                limits.append(scalar(row.limit, unit, "limit"))
        return Envelope(x=quantity(x, "m"), limit=quantity(limits, unit))
    if isinstance(value, str) and value.lower().endswith((".csv", ".txt", ".tsv", ".xlsx")):
        return _limit(sense, {"file": value}, info)
    single = to_quantity(value, unit)
    scalar(single, unit, "", {"hogging": NOT_NEGATIVE, "sagging": NOT_POSITIVE}.get(sense, ANY))
    return single


_ENVELOPE = "{ file, column }, or a list of { x, limit }"
_MOMENT, _FORCE = Kind(f"a moment, {_ENVELOPE}"), Kind(f"a force, {_ENVELOPE}")
_Hogging = Annotated[Any, PlainValidator(partial(_limit, "hogging")), _MOMENT]
_Sagging = Annotated[Any, PlainValidator(partial(_limit, "sagging")), _MOMENT]
LeastHogging = _Hogging
_Shear = Annotated[Any, PlainValidator(partial(_limit, "positive_shear")), _FORCE]
_Table = Annotated[LimitTable, source(LimitTable, file_by(read_limit_table)), Kind("a file")]


class StatedLimits(Inputs):
    """The permissible still-water loads."""

    hogging: _Hogging | None = None
    """The permissible moment in hogging: amidships, or along the length."""
    sagging: _Sagging | None = None
    """The same in sagging (negative)."""
    shear: _Shear | None = None
    """The permissible shear force in both senses. One value holds for the whole length."""
    positive_shear: _Shear | None = None
    """Or that for a downward resultant aft of the section."""
    negative_shear: _Shear | None = None
    """And that for an upward one."""
    limits: _Table | None = None
    """Or a table with x and a column for each of them. Columns that say "harbour" are the limits in harbour."""

    @property
    def table(self) -> Permissible | None:
        """What `limits` has for this table of the ship file."""
        return self.limits.general if self.limits else None

    def offers(self, sense: str) -> dict[str, Quantity | Envelope]:
        """The limit in that sense, under each key that gives one."""
        offered = {sense: getattr(self, sense), "limits": getattr(self.table, sense, None)}
        offered["shear"] = self.shear if sense in SHEARS else None
        return {key: limit for key, limit in offered.items() if limit is not None}

    @model_validator(mode="after")
    def _each_once(self) -> Self:
        for sense in LIMITS:
            if len(keys := list(self.offers(sense))) > 1:
                raise InputError(f"gives a limit that '{keys[1]}' gives too. Keep one.", field=keys[0])
        return self


class HarbourLimits(StatedLimits):
    """The permissible still-water loads in harbour."""

    @property
    def table(self) -> Permissible | None:
        return (self.limits.harbour or self.limits.general) if self.limits else None

    @model_validator(mode="after")
    def _is_for_harbour(self) -> Self:
        if self.limits and self.limits.is_for_sea and not self.limits.harbour:
            raise InputError("has only limits at sea. Give those in harbour.", field="limits")
        return self

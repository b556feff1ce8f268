"""A panel as a row of a section's table, and back."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, get_args

from hullproof.errors import InputError
from hullproof.strength.panels import Panel, Stiffeners
from hullproof.strength.profiles import Profile, Size, names_in, size_named
from hullproof.units import Quantity, quantity

ROW_UNITS: dict[str, str | None] = {
    "name": None,
    **dict.fromkeys(("y1", "z1", "y2", "z2", "radius", "thickness"), "mm"),
    "yield_stress": "MPa",
    "youngs_modulus": "MPa",
    "span": "mm",
    "corrosion_rate": "mm/year",
    "corrosion_addition": "mm",
    "stiffeners": "",
    "stiffeners_at": "mm",
    "side": None,
    "profile": None,
    **dict.fromkeys(Size._fields[1:], "mm"),
    "stiffener_yield_stress": "MPa",
    "stiffener_corrosion_rate": "mm/year",
    "stiffener_corrosion_addition": "mm",
    **dict.fromkeys(("left_space", "right_space", "frames")),
    "lateral_pressure": "kPa",
}
"""The columns of a section's table, with their units. That of a word is None."""

_NEEDED = ("name", "y1", "z1", "y2", "z2", "thickness", "yield_stress", "span")
FOR_THE_RULES = ("left_space", "right_space", "frames", "lateral_pressure")
_PLATING = (*_NEEDED, "corrosion_rate", "corrosion_addition", "radius", "youngs_modulus", *FOR_THE_RULES)
_SHARED = ("yield_stress", "corrosion_rate", "corrosion_addition")  # the plating's, unless stiffeners have their own


def profiles_named(text: str) -> list[dict[str, Any]]:
    """The name, the shape and the dimensions of each profile in a list of names."""
    sizes = [(name, size_named(name)) for name in names_in(text) or [text]]
    return [
        {"name": name, "profile": size.profile}
        | {key: quantity(mm, "mm") for key, mm in zip(Size._fields[1:], size[1:], strict=True) if mm}
        for name, size in sizes
    ]


def panel_from_row(row: Mapping[str, Any]) -> Panel:
    """The panel that the filled cells of a row describe. Named profiles may come read already, as `profiles`."""
    plating = {name: row[name] for name in _PLATING if name in row}
    bars = {name.removeprefix("stiffener_"): row[name] for name in row.keys() - plating.keys()}
    places: Sequence[Quantity] | None = bars.pop("stiffeners_at", None)
    count = bars.pop("stiffeners", 0) or len(places or ())
    described = any(getattr(bars[name], "magnitude", bars[name]) for name in bars.keys() - _SHARED)
    if count % 1 != 0 or (described and not count):
        raise InputError(
            "must be a whole number, above zero if a stiffener is described. Or else give stiffeners_at.",
            field="stiffeners",
        )
    _require(row, _NEEDED, "panel")
    panel = Panel(**plating)
    if not count:
        return panel
    _require(row, ["side"], "stiffened panel")
    sizes = _sizes(bars, round(count))
    if places is None and len(sizes) > 1:
        places = [quantity(panel.line.length * (i + 1) / (count + 1), "mm") for i in range(len(sizes))]
    common = {name: plating[name] for name in _SHARED if name in plating}
    common |= {name: bars[name] for name in (*_SHARED, "side") if name in bars}
    if places is None:
        return replace(panel, stiffeners=Stiffeners(count=round(count), **common, **sizes[0]))
    if len(places) != count:
        raise InputError(f"is {count:g}, but stiffeners_at has {len(places)}. Leave it blank.", field="stiffeners")
    if any(one >= other for one, other in pairwise(places)):
        raise InputError(
            "must rise. Give each stiffener's distance from the start, not spacings.", field="stiffeners_at"
        )
    groups, sizes = [], sizes * (len(places) // len(sizes))
    for size in (size for i, size in enumerate(sizes) if size not in sizes[:i]):
        at = [place for place, own in zip(places, sizes, strict=True) if own == size]
        groups.append(Stiffeners(count=len(at), at=at, **common, **size))
    return replace(panel, stiffeners=groups[0], more_stiffeners=groups[1:])


def _require(row: Mapping[str, Any], names: Sequence[str], what: str) -> None:
    for name in names:
        if name not in row:
            raise InputError(f"is missing. A {what} needs it.", field=name)


def _sizes(bars: Mapping[str, Any], count: int) -> list[dict[str, Any]]:
    """The size of all the stiffeners, or that of each."""
    stated = {key: bars[key] for key in Size._fields if key in bars}
    if "profiles" not in bars and stated.get("profile", "flat") in get_args(Profile):
        _require(stated, Size._fields[:3], "stiffened panel")
        return [stated]
    named = bars.get("profiles") or profiles_named(stated.pop("profile", ""))
    if twice := [key for key, value in stated.items() if getattr(value, "magnitude", value)]:
        raise InputError("is given beside a profile's name, which has the size. Leave it blank.", field=twice[0])
    if len(named) not in (1, count):
        raise InputError(f"has {len(named)} names for {count} stiffeners. Give one, or one for each.", field="profile")
    return [{key: size[key] for key in Size._fields if key in size} for size in named]


def panel_as_row(panel: Panel) -> dict[str, Any]:
    """The filled cells of a panel's row."""
    row = {name: getattr(panel, name) for name in _PLATING} | {"stiffeners": len(panel.feet())}
    if bars := panel.stiffeners:
        row |= {f"stiffener_{name}": getattr(bars, name) for name in _SHARED} | {"side": bars.side}
        places = [(at, own.size.name) for own in panel.all_stiffeners for at in own.at or ()]
        places.sort(key=lambda place: float(place[0].magnitude))
        row["stiffeners_at"] = [at for at, _ in places] or None
        if panel.more_stiffeners:
            row["profile"] = "; ".join(name for _, name in places)
        else:
            row |= {name: getattr(bars, name) for name in Size._fields}
    return {name: value for name, value in row.items() if value is not None}

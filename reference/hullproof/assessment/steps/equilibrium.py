"""The hull in each loading condition, and its equilibrium in still water."""

from dataclasses import replace
from typing import Any

from hullproof.assessment.origins import Input
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.worksheet import PROCEDURE, Worksheet


def hull_inputs(ship: Ship, procedure: int = PROCEDURE) -> dict[str, Any] | None:
    """The hull, as a step takes it: the offsets, or else a wall-sided one from the particulars."""
    offsets, depth = ship.data.offsets, ship.data.particulars.depth
    if offsets:
        ends_lower = depth is not None and depth.m_as("m") > offsets.z.m_as("m").max()
        return {
            "offsets": ship.given("offsets"),
            "length": ship.given("particulars.length") if ship.has_perpendiculars and procedure > 1 else None,
            "depth": ship.given("particulars.depth") if ends_lower else None,
        }
    if depth is None:
        return None
    particulars = ship.under("particulars", "length", "breadth", "depth", "block_coefficient")
    length = particulars["length"]
    assert length
    wall_sided = replace(length, assumption="the hull is a wall-sided one with the ship's particulars")
    return {"particulars": particulars | {"length": wall_sided}}


def _loadings(ship: Ship, *, harbour: bool = False) -> dict[str, dict[str, Any]]:
    """The mass and the draught of each condition that has a mass, at sea or else in harbour."""
    return {
        condition.name: {"mass": ship.whole_mass(key, condition), **ship.under(key, "draught")}
        for key, condition in ship.conditions(harbour=harbour).items()
        if condition.has_mass
    }


def loaded_hulls(sheet: Worksheet) -> dict[str, dict[str, Any]]:
    """The hull in each seagoing condition that has a mass; or else at the scantling draught, with an assumed one."""
    ship = sheet.ship
    hull, loadings = hull_inputs(ship, sheet.procedure), _loadings(ship)
    if not loadings and (draught := ship.given("particulars.draught")):
        mass = Input("like_buoyancy", assumption="for wave loads, the mass is spread like the buoyancy")
        loadings = {"scantling draught": {"mass": mass, "draught": draught}}
    return {name: hull | loading for name, loading in loadings.items()} if hull else {}


def run_still_water(sheet: Worksheet) -> None:
    """Balance each loading condition that has a mass."""
    hull, loadings = (
        hull_inputs(sheet.ship, sheet.procedure),
        _loadings(sheet.ship) | _loadings(sheet.ship, harbour=True),
    )
    if not (hull and loadings):
        sheet.note_missing("still_water", "offsets or particulars.depth" if loadings else "conditions with a mass")
        return
    for name, loading in loadings.items():
        sheet.run("still_water", "still_water_loads", hull | loading | _lengthwise(sheet), name)


def _lengthwise(sheet: Worksheet) -> dict[str, Any]:
    """The lengthwise pressure counts, about the neutral axis if that is known."""
    if sheet.procedure == 1:
        return {}
    if section := sheet.first("section"):
        return {"lengthwise_pressure": True, "moment_height": section.figure("neutral_axis").as_input()}
    return {"lengthwise_pressure": Input(True, assumption="the neutral axis is at half the depth")}

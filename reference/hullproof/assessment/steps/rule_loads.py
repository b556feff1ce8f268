"""The steps that need only the main particulars and the rules."""

from typing import Any

from hullproof.assessment.ship.file import Input
from hullproof.assessment.worksheet import Worksheet


def rule_ship(sheet: Worksheet) -> dict[str, Any]:
    """The rule length, the breadth and the block coefficient."""
    ship = sheet.ship
    if not (length := ship.given("particulars.rule_length")):
        derived = sheet.first("rule_length")
        assumed = "the rule length is the length between perpendiculars"
        length = (
            derived.figure("length").as_input()
            if derived
            else Input(ship.content["particulars"]["length"], assumption=assumed)
        )
    return {"length": length, **ship.under("particulars", "breadth", "block_coefficient")}


def run_rules(sheet: Worksheet) -> None:
    """The wave moment and shear force, and the still-water moment, by the rule for the ship's type."""
    ship, kind = sheet.ship, sheet.ship.data.type
    lengths = ship.under("particulars", "length", "waterline_length")
    if lengths["waterline_length"]:
        lengths["length_between_perpendiculars"] = lengths.pop("length")
        sheet.run("rule_length", "rule_length", lengths)
    particulars = rule_ship(sheet)
    if kind == "containership":
        _run_ur_s11a(sheet, particulars)
        sheet.run("ur_s11", "ur_s11_wave_moment", particulars)
    else:
        sheet.run("rule", "csr_wave_moment" if kind == "tanker" else "ur_s11_wave_moment", particulars)
    sheet.run("rule_shear", "ur_s11_wave_shear", particulars)
    formula = "csr_minimum" if kind == "tanker" else "older_class"
    sheet.run("rule_still_water", "still_water_rule_moment", particulars | {"rule": formula})


def _run_ur_s11a(sheet: Worksheet, particulars: dict[str, Any]) -> None:
    more = sheet.ship.under("particulars", "draught", "waterplane_coefficient", "bow")
    if missing := [f"particulars.{name}" for name, value in more.items() if value is None]:
        sheet.note_missing(
            "rule", f"{' and '.join(missing)}, for UR S11A{' in sagging' * (missing == ['particulars.bow'])}"
        )
    if more["draught"] and more["waterplane_coefficient"]:
        sheet.run("rule", "ur_s11a_wave_moment", particulars | more)

"""The steps that need only the main particulars and the rules."""

from typing import Any

from hullproof.assessment.worksheet import Worksheet


def run_rule_length(sheet: Worksheet) -> None:
    """The rule length, if the file gives the waterline length."""
    lengths = sheet.ship.under("particulars", "length", "waterline_length")
    if lengths["waterline_length"]:
        lengths["length_between_perpendiculars"] = lengths.pop("length")
        sheet.run("rule_length", "rule_length", lengths)


def rule_ship(sheet: Worksheet) -> dict[str, Any]:
    """The rule length, the breadth and the block coefficient."""
    ship, derived = sheet.ship, sheet.first("rule_length")
    length = ship.given("particulars.rule_length") or (derived and derived.figure("length").as_input())
    if not length and (Lpp := ship.given("particulars.length")):
        length = Lpp.assumed("the rule length is the length between perpendiculars")
    return {"length": length, **ship.under("particulars", "breadth", "block_coefficient")}


def rule_length(sheet: Worksheet) -> float:
    """In m."""
    return float(rule_ship(sheet)["length"].value.m_as("m"))

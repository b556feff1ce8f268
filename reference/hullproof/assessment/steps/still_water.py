"""The design still-water moment, and why it may be too low.

The thresholds are our own judgement. They are there to catch a wrong prefix or a forgotten condition.
"""

from collections.abc import Iterator
from dataclasses import replace

from hullproof.assessment.worksheet import Moment, Worksheet, greatest
from hullproof.strength.smith import SIGNS

ROUNDING = 0.005  # a stated moment this close to the rule's is the rule's: CSR's and UR S11's differ by 0.18 %
_LEAST_OF_RULE = 0.25  # for a ship's larger still-water moment
_SLIP = 0.01  # of the rule value: a limit under this, and not zero, has the wrong prefix
LEAST_OF_DESIGN = 0.5  # for a tanker's full load. The five of Parunov et al. (2024) have 0.66 or more
_SHALLOWEST = 1 / 40  # of the breadth, for a draught
_DRAUGHT_MISS = 0.05


def condition_moments(sheet: Worksheet, sense: str) -> dict[str, Moment]:
    """Each loading condition's largest still-water moment in that sense, which is zero if it never bends that way."""
    moments = {run.label: Moment.of(run.figure(sense)) for run in sheet.runs("still_water")}
    for i, condition in enumerate(sheet.ship.data.conditions or [], start=1):
        if given := sheet.ship.given(f"conditions.{i}.still_water"):
            stated, none = Moment.stated(given), Moment(0, replace(given, written="0 MN*m"))
            moments[condition.name] = stated if stated.value * SIGNS[sense] >= 0 else none
    return moments


def loading_moments(sheet: Worksheet, sense: str) -> dict[str, Moment]:
    """Those, and the ones that a tanker's file states for its full load and its loading manual."""
    keys = ("full_load", "loading_manual") if sense == "sagging" and sheet.ship.data.type == "tanker" else ()
    stated = {given.key: Moment.stated(given) for given in sheet.ship.under("still_water", *keys).values() if given}
    return condition_moments(sheet, sense) | stated


def design_still_water(sheet: Worksheet, sense: str) -> Moment | None:
    """The permissible moment, or else the rule value; or that of a loading condition, if it is larger."""
    limit, rule = sheet.ship.given(f"still_water.{sense}"), sheet.first("rule_still_water")
    moments = [Moment.stated(limit)] if limit else [Moment.of(rule.figure(sense))] if rule else []
    moments += loading_moments(sheet, sense).values()
    return greatest(moments) if moments else None


def condition_reservations(sheet: Worksheet) -> Iterator[str]:
    """Why the loading conditions' moments may not be this ship's."""
    data, balanced = sheet.ship.data, sheet.steps.get("still_water", {})
    for condition in (condition for condition in data.conditions or [] if condition.mass is not None):
        if condition.name not in balanced:
            yield "a loading condition could not be balanced"
            continue
        draught = balanced[condition.name].figure("draught").m_as("m")
        stated = draught if condition.draught is None else condition.draught.m_as("m")
        if draught < _SHALLOWEST * data.particulars.breadth.m_as("m") or abs(draught / stated - 1) > _DRAUGHT_MISS:
            yield f"the mass of '{condition.name}' floats the ship at {draught:.3g} m"


def still_water_reservations(sheet: Worksheet, sense: str) -> Iterator[str]:
    """Why the design moment in that sense may be too low."""
    yield from condition_reservations(sheet)
    limit, rule = sheet.ship.given(f"still_water.{sense}"), sheet.first("rule_still_water")
    if not (limit or condition_moments(sheet, sense)):
        yield f"the {sense} still-water moment is a rule value, and not this ship's"
    if not (limit and rule):
        return
    stated, usual = abs(Moment.stated(limit).value), abs(rule.figure(sense).m_as("MN*m"))
    if sheet.ship.data.type == "tanker":
        if stated < (1 - ROUNDING) * usual:
            yield f"the permissible {sense} moment is under CSR's minimum of {usual:,.0f} MN m"
        for key, moment in loading_moments(sheet, sense).items():
            if key.startswith("still_water.") and abs(moment.value) < LEAST_OF_DESIGN * stated:
                yield f"{key} is under half of the permissible moment"
    elif 0 < stated < _SLIP * usual or _are_low(sheet, [design_still_water(sheet, other) for other in SIGNS]):
        yield f"the {sense} still-water moment is far under the usual {usual:,.0f} MN m for these particulars"


def shares_reservations(sheet: Worksheet) -> Iterator[str]:
    """Why a beta that is weighted by the conditions' shares may be too high."""
    moments = [moment for sense in SIGNS for moment in condition_moments(sheet, sense).values()]
    if any(condition.share for condition in sheet.ship.data.conditions or []) and _are_low(sheet, [*moments]):
        yield "the loading conditions' moments are far under the usual ones for these particulars"


def _are_low(sheet: Worksheet, moments: list[Moment | None]) -> bool:
    rule, largest = sheet.first("rule_still_water"), max((abs(M.value) for M in moments if M), default=0.0)
    return rule is not None and largest < _LEAST_OF_RULE * min(abs(rule.figure(sense).m_as("MN*m")) for sense in SIGNS)

"""The design still-water moment, and why it may be too low.

The thresholds are our own judgement. They are there to catch a wrong prefix or a forgotten condition.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from hullproof.assessment.findings import Design
from hullproof.assessment.origins import Input, Moment, greatest
from hullproof.assessment.steps.capacity import built_section
from hullproof.assessment.steps.limits import permissible_moment
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.strength.moduli import deck_at_side
from hullproof.strength.smith import SIGNS
from hullproof.units import Quantity, quantity

NO_MOMENT = quantity("0 MN*m")
ROUNDING = 0.005  # a stated moment this close to the rule's is the rule's: CSR's and UR S11's differ by 0.18 %
_LEAST_OF_RULE = 0.25  # for a ship's larger still-water moment
_SLIP = 0.01  # of the rule value: a limit under this, and not zero, has the wrong prefix
LEAST_OF_DESIGN = 0.5  # for a tanker's full load. The five of Parunov et al. (2024) have 0.66 or more
_SHALLOWEST = 1 / 40  # of the breadth, for a draught
_OVERLOAD = 0.03  # of the scantling draught
_DRAUGHT_MISS = 0.05
_DEEPEST, _DEEPEST_AT_AN_END = 0.92, 0.98  # of the depth


def balanced_conditions(sheet: Worksheet, *, harbour: bool = False) -> dict[str, Run]:
    """The runs of the seagoing conditions, or else of those in harbour, by name."""
    names = {condition.name for condition in sheet.ship.conditions(harbour=harbour).values()}
    return {run.label: run for run in sheet.runs("still_water") if run.label in names}


def _largest(run: Run, sense: str) -> Moment:
    """The lengthwise pressure may add to a moment, but no relief is taken from it."""
    return greatest([Moment.of(run.figure(name)) for name in (sense, f"vertical_{sense}") if name in run])


def condition_moments(sheet: Worksheet, sense: str, *, harbour: bool = False) -> dict[str, Moment]:
    """Each such condition's largest still-water moment in that sense, which is zero if it never bends that way."""
    moments = {name: _largest(run, sense) for name, run in balanced_conditions(sheet, harbour=harbour).items()}
    for key, condition in sheet.ship.conditions(harbour=harbour).items():
        if given := sheet.ship.given(f"{key}.still_water"):
            stated, none = Moment(given), Moment(replace(given, value=NO_MOMENT, shown=None))
            moments[condition.name] = stated if stated.value * SIGNS[sense] >= 0 else none
    return moments


def rule_value_counts(sheet: Worksheet, sense: str) -> bool:
    """Whether the rule's still-water moment stands in for a permissible one that is not given.

    UR S11 and UR S11A have none of their own. So there it gives way to conditions that bend well in that sense.
    """
    if permissible_moment(sheet.ship, sense) or not (rule := sheet.first("rule_still_water")):
        return False
    largest = max((abs(moment.value) for moment in condition_moments(sheet, sense).values()), default=0.0)
    is_binding = sheet.procedure == 1 or rule.given["rule"] == "csr_minimum"
    return is_binding or largest < _LEAST_OF_RULE * abs(rule.figure(sense).m_as("MN*m"))


def design_still_water(sheet: Worksheet, sense: str, loadings: Mapping[str, Moment]) -> Moment | None:
    """The permissible moment, or else the rule value; or that of one of the `loadings`, if it is larger."""
    limit, rule = permissible_moment(sheet.ship, sense), sheet.first("rule_still_water")
    moments = [limit] if limit else [Moment.of(rule.figure(sense))] if rule and rule_value_counts(sheet, sense) else []
    moments += loadings.values()
    return greatest(moments) if moments else None


def full_loads(sheet: Worksheet) -> set[str] | None:
    """The conditions that are, or may be, a tanker's homogeneous full load. None if the file names no full load."""
    conditions, is_stated = sheet.ship.conditions().values(), sheet.ship.data.still_water.full_load is not None
    if sheet.procedure == 1:
        return {condition.name for condition in conditions if "full" in condition.name.lower()} if is_stated else None
    if not (is_stated or any(condition.role == "full_load" for condition in conditions)):
        sheet.remark(
            "No homogeneous full load is named, so scenario B takes the design sagging moment. Give "
            'still_water.full_load, or a condition with role = "full_load".'
        )
        return None
    if unknown := [f"'{condition.name}'" for condition in conditions if condition.role is None]:
        sheet.remark(
            f"A condition with no role is assumed to be a homogeneous full load, for scenario B: {', '.join(unknown)}."
        )
    return {condition.name for condition in conditions if condition.role in ("full_load", None)}


def csr_scenarios(sheet: Worksheet, design: Design) -> dict[str, Input]:
    """The sagging moments of CSR's load scenarios A and B, amidships."""
    assert design.wave
    assert design.still_water
    stated, names = sheet.ship.given("still_water.full_load"), full_loads(sheet)
    moments = [Moment(stated)] if stated else []
    moments += [moment for name, moment in condition_moments(sheet, "sagging").items() if name in (names or ())]
    assumed = design.still_water.input.assumed("the full load has the design sagging moment")
    full_load = greatest(moments).input if moments else assumed
    return {"wave_moment": design.wave.input, "still_water_a": design.still_water.input, "still_water_b": full_load}


def condition_reservations(sheet: Worksheet, *, harbour: bool = False) -> Iterator[str]:
    """Why the loading conditions' moments may not be this ship's."""
    data, balanced = sheet.ship.data, sheet.steps.get("still_water", {})
    deepest = data.particulars.draught
    if sheet.procedure > 1:
        yield from _freeboard_reservations(sheet, harbour=harbour)
    for condition in (c for c in sheet.ship.conditions(harbour=harbour).values() if c.has_mass):
        if condition.name not in balanced:
            yield "a loading condition could not be balanced"
            continue
        draught = balanced[condition.name].figure("draught").m_as("m")
        stated = draught if condition.draught is None else condition.draught.m_as("m")
        if draught < _SHALLOWEST * data.particulars.breadth.m_as("m") or abs(draught / stated - 1) > _DRAUGHT_MISS:
            yield f"the mass of '{condition.name}' floats the ship at {draught:.3g} m"
        elif sheet.procedure > 1 and not harbour and deepest and draught > (1 + _OVERLOAD) * deepest.m_as("m"):
            yield f"'{condition.name}' floats at {draught:.3g} m, which is deeper than the scantling draught"


def _freeboard_reservations(sheet: Worksheet, *, harbour: bool) -> Iterator[str]:
    """The rule's loads are for a hull with its reserve of buoyancy. A condition may give a draught and no mass."""
    data, balanced = sheet.ship.data, sheet.steps.get("still_water", {})
    depth = data.particulars.depth if data.particulars.depth is not None else _depth_otherwise(sheet)
    for condition in sheet.ship.conditions(harbour=harbour).values():
        run = balanced.get(condition.name)
        draught = run.figure("draught").m_as("m") if run else condition.draught and condition.draught.m_as("m")
        if depth is not None and draught:
            D, at_an_end = depth.m_as("m"), draught + (abs(run.figure("trim").m_as("m")) / 2 if run else 0.0)
            if draught > _DEEPEST * D:
                yield f"'{condition.name}' leaves a freeboard of only {D - draught:.2f} m amidships"
            elif at_an_end > _DEEPEST_AT_AN_END * D:
                yield f"'{condition.name}' trims to {at_an_end:.3g} m at one end, against a depth of {D:g} m"
        scantling = data.particulars.draught
        if draught and not (run or harbour) and scantling and draught > (1 + _OVERLOAD) * scantling.m_as("m"):
            yield f"'{condition.name}' floats at {draught:.3g} m, which is deeper than the scantling draught"


def _depth_otherwise(sheet: Worksheet) -> Quantity | None:
    """That of the section's deck at side."""
    section = sheet.ship.data.section
    return quantity(deck_at_side(built_section(section.panels, half=section.half)), "mm") if section else None


def far_under_usual(sheet: Worksheet, sense: str, permissible: float, usual: float) -> Iterator[str]:
    """For a rule with no minimum: a permissible moment that must be a slip. Both are magnitudes in MN m."""
    designs = [design_still_water(sheet, either, condition_moments(sheet, either)) for either in SIGNS]
    if 0 < permissible < _SLIP * usual or _are_low(sheet, designs):
        yield f"the {sense} still-water moment is far under the usual {usual:,.0f} MN m for these particulars"


def shares_reservations(sheet: Worksheet) -> Iterator[str]:
    """Why a beta that is weighted by the conditions' shares may be too high."""
    moments = [moment for sense in SIGNS for moment in condition_moments(sheet, sense).values()]
    if any(condition.share for condition in sheet.ship.data.conditions or []) and _are_low(sheet, [*moments]):
        yield "the loading conditions' moments are far under the usual ones for these particulars"


def _are_low(sheet: Worksheet, moments: list[Moment | None]) -> bool:
    rule, largest = sheet.first("rule_still_water"), max((abs(M.value) for M in moments if M), default=0.0)
    return rule is not None and largest < _LEAST_OF_RULE * min(abs(rule.figure(sense).m_as("MN*m")) for sense in SIGNS)

"""What the hull girder can take, as built and as it corrodes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hullproof.assessment.findings import Design
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.worksheet import LeftOut, Worksheet
from hullproof.errors import collecting_warnings
from hullproof.methods.strength.midship import Midship, PanelRow
from hullproof.strength.section import Section, has_additions
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity

_AGES = 5  # equal steps of the service life
NET_SHARE = Input(0.5, assumption="the net hull girder has lost half of each corrosion addition")


@dataclass(frozen=True, eq=False)
class Age:
    """A time in the service life. `ultimate` has the capacity in each sense that is known, as a magnitude.

    `wear` has the inputs that bring the section to the scantlings which it has then.
    """

    years: float
    corroded_for: Input
    ultimate: dict[str, Moment]
    wear: dict[str, Input]

    @property
    def label(self) -> str:
        return f"{self.years:g} years"

    @property
    def since_new(self) -> Input:
        return Input(quantity(self.years, "year"), key="service_life")


def midship(ship: Ship) -> dict[str, Any]:
    """The section, as a step takes it."""
    return {"section": ship.given("section.panels"), "half": ship.given("section.half")}


def built_section(rows: Sequence[PanelRow], *, half: bool) -> Section:
    """The section of a table that the ship file has passed, and so has given the warnings of."""
    with collecting_warnings():
        return Midship.model_construct(section=list(rows), half=half).as_built()


def run_section(sheet: Worksheet) -> None:
    """The section's properties, as built."""
    if sheet.ship.data.section:
        sheet.run("section", "section_properties", midship(sheet.ship))


def run_capacity(sheet: Worksheet) -> list[Age]:
    """The ultimate moments from new to the end of the life: the section's or the stated ones, whichever are less.

    A section with corrosion additions and no rates is net throughout. With both, it ends its life as the weaker.
    """
    ship, section = sheet.ship, sheet.ship.data.section
    ship.given("service_life")
    stated = {sense: Moment(given) for sense, given in ship.under("capacity", *SIGNS).items() if given}
    life, coating = ship.data.service_life.m_as("year"), section.coating_life.m_as("year") if section else 0.0
    corrodes = section and any(
        rate for row in section.panels for rate in (row.corrosion_rate, row.stiffener_corrosion_rate)
    )
    net: dict[str, Input] = {}
    if section:
        built = built_section(section.panels, half=section.half)
        net = {"net_share": NET_SHARE} if has_additions(built) else {}
        if faults := [defect.message for defect in built.defects if defect.overstates]:
            sheet.faulty["section.panels"] = " ".join(faults)
    else:
        sheet.note_missing("ultimate_moment", "section")
    if section and not corrodes and not net:
        sheet.remarks.append("The section has no corrosion rates or additions, so beta takes it as built.")
    ages: list[Age] = []
    for step in range(_AGES + 1):
        years = life * step / _AGES
        exposed = Input(
            quantity(max(0.0, years - coating), "year"), key="service_life", note="less section.coating_life"
        )
        wear = {"corroded_for": exposed}
        age = Age(years, exposed, {}, wear if corrodes else ages[0].wear if ages else net or wear)
        if ages and (not corrodes or exposed.value == ages[-1].corroded_for.value):
            age.ultimate.update(ages[-1].ultimate)
        else:
            age.ultimate.update(_lesser(sheet, age.wear, age.label, stated) if section else stated)
        ages.append(age)
    if net and corrodes and (last := ages[-1].ultimate):
        lesser = _lesser(sheet, net, "net scantlings", last)
        ages[-1] = replace(ages[-1], ultimate=lesser)
    return ages


def _lesser(sheet: Worksheet, wear: dict[str, Input], label: str, stated: dict[str, Moment]) -> dict[str, Moment]:
    """A section that cannot be analysed leaves no capacity: a stated one must not stand in for it unseen."""
    sheet.ship.given("section.coating_life")
    if fault := sheet.faulty.get("section.panels"):
        sheet.left_out.append(LeftOut("ultimate_moment", label, f"section: {fault}"))
        return {}
    if not (run := sheet.run("ultimate_moment", "ultimate_moment", midship(sheet.ship) | wear, label)):
        return {}
    computed = {sense: Moment.of(run.figure(sense)) for sense in SIGNS}
    return {sense: min(M, stated.get(sense, M), key=lambda moment: moment.value) for sense, M in computed.items()}


def flange_steel(ship: Ship, flange: str) -> Input | None:
    """The lowest yield stress of the plating that reaches the "deck" or the "bottom"; or else the stated one."""
    if not ship.data.section:
        return ship.given("capacity.yield_stress")
    sign, panels = 1 if flange == "deck" else -1, ship.data.section.panels
    reach = [round(max(sign * row.build().line.points.imag), 3) for row in panels]
    least = min(row.yield_stress.m_as("MPa") for row, z in zip(panels, reach, strict=True) if z == max(reach))
    return Input(quantity(least, "MPa"), key="section.panels", note=f"at the {flange}")


def run_plate_buckling(sheet: Worksheet, designs: Mapping[str, Design], age: Age) -> None:
    """Buckling by plate theory, at the design moments. It is no rule's check, but a claim may name it."""
    totals = {
        sense: Input(quantity(d.wave.value + d.still_water.value, "MN*m"), note=f"{sense}, still water plus wave")
        for sense, d in designs.items()
        if d.wave and d.still_water
    }
    if sheet.ship.data.section and len(totals) == len(designs):
        sheet.run("buckling", "buckling_check", midship(sheet.ship) | totals | age.wear)

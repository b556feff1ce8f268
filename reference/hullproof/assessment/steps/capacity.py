"""What the hull girder can take, as built and as it corrodes."""

from dataclasses import dataclass
from typing import Any

from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.worksheet import Worksheet
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity

_AGES = 5  # equal steps of the service life


@dataclass(frozen=True, eq=False)
class Age:
    """A time in the service life. `ultimate` has the capacity in each sense that is known, as a magnitude."""

    years: float
    corroded_for: Input
    ultimate: dict[str, Moment]

    @property
    def label(self) -> str:
        return f"{self.years:g} years"

    @property
    def since_new(self) -> Input:
        return Input(quantity(self.years, "year"), key="service_life")


def midship(ship: Ship) -> dict[str, Any]:
    """The section, as a step takes it."""
    return {"section": ship.given("section.panels"), "half": ship.given("section.half")}


def run_capacity(sheet: Worksheet) -> list[Age]:
    """The ultimate moments from new to the end of the life: the section's or the stated ones, whichever are less."""
    ship, section = sheet.ship, sheet.ship.data.section
    ship.given("service_life")
    stated = {sense: Moment(given) for sense, given in ship.under("capacity", *SIGNS).items() if given}
    life, coating = ship.data.service_life.m_as("year"), section.coating_life.m_as("year") if section else 0.0
    corrodes = section and any(
        rate for row in section.panels for rate in (row.corrosion_rate, row.stiffener_corrosion_rate)
    )
    if section:
        sheet.run("section", "section_properties", midship(ship))
    else:
        sheet.note_missing("ultimate_moment", "section")
    if section and not corrodes:
        sheet.remarks.append("The section has no corrosion rates, so it is taken to be at its net scantlings.")
    ages: list[Age] = []
    for step in range(_AGES + 1):
        years = life * step / _AGES
        exposed = Input(
            quantity(max(0.0, years - coating), "year"), key="service_life", note="less section.coating_life"
        )
        age = Age(years, exposed, {})
        if ages and (not corrodes or exposed.value == ages[-1].corroded_for.value):
            age.ultimate.update(ages[-1].ultimate)
        else:
            age.ultimate.update(_lesser(sheet, age, stated) if section else stated)
        ages.append(age)
    return ages


def _lesser(sheet: Worksheet, age: Age, stated: dict[str, Moment]) -> dict[str, Moment]:
    """A section that cannot be analysed leaves no capacity: a stated one must not stand in for it unseen."""
    sheet.ship.given("section.coating_life")
    given = midship(sheet.ship) | {"corroded_for": age.corroded_for}
    if not (run := sheet.run("ultimate_moment", "ultimate_moment", given, age.label)):
        return {}
    computed = {sense: Moment.of(run.figure(sense)) for sense in SIGNS}
    return {sense: min(M, stated.get(sense, M), key=lambda moment: moment.value) for sense, M in computed.items()}


def flange_steel(ship: Ship, flange: str) -> Input | None:
    """The lowest yield stress of the plating that reaches the "deck" or the "bottom"; or else the stated one."""
    if not ship.data.section:
        return ship.given("capacity.yield_stress")
    sign, panels = 1 if flange == "deck" else -1, ship.data.section.panels
    reach = [round(max(sign * z.m_as("m") for z in (row.z1, row.z2)), 6) for row in panels]
    least = min(row.yield_stress.m_as("MPa") for row, z in zip(panels, reach, strict=True) if z == max(reach))
    return Input(quantity(least, "MPa"), key="section.panels", note=f"at the {flange}")

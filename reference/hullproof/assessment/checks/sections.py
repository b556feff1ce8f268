"""The ship's cross-sections, at the scantlings that its rule checks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from hullproof.assessment.checks.criteria import MIDSHIP_REGION, Criteria
from hullproof.assessment.checks.places import Places
from hullproof.assessment.findings import Caveat, Gap
from hullproof.assessment.origins import Input
from hullproof.assessment.ship.fields import in_metres
from hullproof.assessment.steps.capacity import NET_SHARE, built_section
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.methods.strength.midship import PanelRow
from hullproof.strength.section import Section
from hullproof.strength.spaces import usual_spaces
from hullproof.units import quantity
from hullproof.units.arguments import Range

STATED = "as stated"


@dataclass(frozen=True, kw_only=True, eq=False)
class CrossSection:
    """A table of panels, or else the stated capacities, which hold over a `stretch` of x in m.

    `panels` and `net` are a step's inputs for the gross section, and for bringing it to the rule's scantlings.
    `bending` has the `modulus` and the `yield_stress` of the fibre that yields first, and `flanges` those of the deck
    and the keel. Stated values that are `gross` are not the net ones that the rule asks for. `label` tells its runs
    from another's.
    """

    name: str
    label: str
    stretch: Range
    key: str = ""
    drawn: Section | None = None
    panels: Mapping[str, Any] = field(default_factory=dict)
    net: Mapping[str, Any] = field(default_factory=dict)
    bending: Mapping[str, Any] = field(default_factory=dict)
    flanges: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    relative_utilisation: Mapping[str, float] = field(default_factory=dict)
    inertia: Input | None = None
    gross: bool = False
    caveats: Sequence[Caveat] = ()
    reservations: Sequence[str] = ()

    def labelled(self, *words: str) -> str:
        return ", ".join(filter(None, [*words, self.label]))


def cross_sections(sheet: Worksheet, criteria: Criteria, places: Places) -> list[CrossSection]:
    """The midship section, the further ones, and last the stated capacities, of which there may be none."""
    data, midship, found = sheet.ship.data, places.stretch(MIDSHIP_REGION), []
    if data.section:
        stretch = in_metres(data.section.range) if data.section.range else midship
        found.append(CrossSection(name="midship", label="", stretch=stretch, key="section"))
    for i, further in enumerate(data.sections or [], start=1):
        found.append(CrossSection(name=further.name, label=further.name, stretch=further.extent, key=f"sections.{i}"))
    stated = _from_capacities(
        sheet, criteria, CrossSection(name=STATED, label=STATED if found else "", stretch=midship)
    )
    if found and not (places.between(midship) & ~places.between(found[0].stretch)).any():
        stated = replace(stated, gross=False)  # the section's own net values are checked over the same length
    return [*(_from_panels(sheet, criteria, section) for section in found), stated]


def _from_capacities(sheet: Worksheet, criteria: Criteria, section: CrossSection) -> CrossSection:
    given = sheet.ship.under("capacity", "modulus", "yield_stress", "inertia")
    inertia, is_net = given.pop("inertia"), sheet.ship.under("capacity", "net")["net"]
    bending = given if given["modulus"] else {}
    gross = criteria.is_net and not (is_net and is_net.value)
    return replace(section, bending=bending, flanges={"": bending} if bending else {}, inertia=inertia, gross=gross)


def _from_panels(sheet: Worksheet, criteria: Criteria, section: CrossSection) -> CrossSection:
    given = sheet.ship.under(section.key, "panels", "half", "range", "position")
    rows, half = given["panels"], given["half"]
    assert rows
    assert half
    drawn = built_section(rows.value, half=half.value)
    faults = list(_faults(section.name, drawn))
    section = replace(section, drawn=drawn, panels={"section": rows, "half": half}, reservations=faults)
    if criteria.is_net:
        section = _with_additions(sheet, criteria, section, drawn)
    elif criteria.cargo == "cargo_tank":
        section = replace(section, panels={"section": _with_spaces(rows, drawn, criteria), "half": half})
    depth = sheet.ship.given("particulars.depth") if criteria.rule != "ur_s11a" else None
    inputs = {**section.panels, **section.net, "rule": criteria.rule, "depth": depth}
    if not (run := sheet.run("rule_section", "rule_section_modulus", inputs, section.name)):
        return section
    flanges = {flange: _fibre(run, f"{flange}_") for flange in ("deck", "bottom")}
    section = replace(section, bending=_fibre(run, ""), flanges=flanges, inertia=run.figure("inertia").as_input())
    return replace(section, relative_utilisation=run.table("relative_utilisation"))


def _faults(name: str, drawn: Section) -> Iterator[str]:
    """What may make the section seem stronger than it is."""
    for defect in drawn.defects:
        if defect.overstates:
            yield f"the section '{name}' is at fault: {defect.message.rstrip('.')}"
    if wet := next((p for p in drawn.panels if p.stiffeners and p.spaces.get(p.stiffeners.side) == "sea"), None):
        yield f"the stiffeners of '{wet.name}' in the section '{name}' are in the sea; check its spaces"


def _with_spaces(given: Input, drawn: Section, criteria: Criteria) -> Input:
    """The rows, with a guess at the spaces of any that has none."""
    if all(row.left_space for row in given.value):
        return given
    guessed = usual_spaces(drawn, criteria.cargo)
    rows = [
        row
        if row.left_space
        else row.model_copy(update={f"{side}_space": space for side, space in guessed[row.name].items()})
        for row in given.value
    ]
    return replace(
        given, value=rows, assumption="the spaces that a section does not give are those of a usual double hull"
    )


def _fibre(run: Run, prefix: str) -> dict[str, Input]:
    return {name: run.figure(prefix + name).as_input() for name in ("modulus", "yield_stress")}


def _with_additions(sheet: Worksheet, criteria: Criteria, section: CrossSection, drawn: Section) -> CrossSection:
    """A panel has the additions that its row states, or else those of its spaces, which are guessed if need be."""
    unstated = [row for row in section.panels["section"].value if row.corrosion_addition is None]
    caveats = list(_addition_caveats(criteria, section.name, unstated))
    given = _with_spaces(section.panels["section"], drawn, criteria)
    rows = given.value
    if unstated:
        inputs = {**section.panels, "section": given, "rule": criteria.rule}
        if criteria.rule == "csr":
            inputs |= {"draught": sheet.ship.given("particulars.draught"), "light_bulk": criteria.light_bulk}
        run = sheet.run("corrosion_additions", "corrosion_additions", inputs, section.name)
        assert run
        rows = [_filled(row, run) if row.corrosion_addition is None else row for row in rows]
        given = replace(given, value=rows, note="with the additions of the step corrosion_additions")
    corrodes = any(row.corrosion_addition or row.stiffener_corrosion_addition for row in rows)
    return replace(
        section,
        panels={**section.panels, "section": given},
        net={"net_share": NET_SHARE} if corrodes else {},
        caveats=caveats,
    )


def _filled(row: PanelRow, run: Run) -> PanelRow:
    additions = {"corrosion_addition": quantity(run.table("plating")[row.name], "mm")}
    if row.stiffener_corrosion_addition is None and row.name in (stiffeners := run.table("stiffeners")):
        additions["stiffener_corrosion_addition"] = quantity(stiffeners[row.name], "mm")
    return row.model_copy(update=additions)


def _addition_caveats(criteria: Criteria, name: str, unstated: Sequence[PanelRow]) -> Iterator[Caveat]:
    if any(not row.left_space for row in unstated):
        yield Caveat(
            Gap.ASSUMED,
            f"the corrosion additions of the section '{name}' are guessed from its shape; give each panel's "
            "corrosion_addition, or its left_space and right_space",
        )
    elif unstated and criteria.rule == "csr":
        yield Caveat(
            Gap.UNCONFIRMED, "the corrosion additions are the earlier CSRs'; give each panel's corrosion_addition"
        )

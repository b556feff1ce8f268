"""How a check is made along the length: each section where it holds, and the worst of them as the finding."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

import numpy as np

from hullproof.assessment.checks.criteria import Criteria, Criterion
from hullproof.assessment.checks.loads import GirderLoads
from hullproof.assessment.checks.places import Mask, Places
from hullproof.assessment.checks.sections import STATED, CrossSection
from hullproof.assessment.findings import Caveat, Finding, Gap
from hullproof.assessment.steps.limits import in_words
from hullproof.assessment.worksheet import TITLES, Worksheet
from hullproof.units.arguments import FloatArray

# Of a gross modulus or inertia. The usual share is the ratio of the CSR's net minima to UR S7's gross ones. The least
# is our own judgement: with the CSR's additions, thin plating keeps about 0.84.
_LEAST_NET_SHARE, _USUAL_NET_SHARE = 0.8, 0.9


@dataclass(frozen=True, eq=False)
class Girder:
    """All that a check is made from."""

    sheet: Worksheet
    criteria: Criteria
    sections: Sequence[CrossSection]
    loads: GirderLoads

    @property
    def places(self) -> Places:
        return self.loads.places

    def named(self, check: str, detail: str = "") -> str:
        """The name of a finding."""
        return ", ".join(filter(None, [check + " in harbour" * self.loads.harbour, detail]))

    @property
    def where(self) -> str:
        """For the label of a run."""
        return "in harbour" * self.loads.harbour

    def under(self, loads: GirderLoads) -> "Girder":
        """The same girder under other loads, for a trial that leaves no run in the report."""
        return replace(self, sheet=self.sheet.scratch(), loads=loads)

    def label_of(self, section: CrossSection) -> str:
        """For a step that has one run for each section."""
        return ", ".join(filter(None, [section.name, self.where]))


@dataclass(frozen=True)
class Trial:
    """One section under one check, at the place where it is worst.

    `capacity` is the greatest load that would pass, and `panels` has the utilisation of each.
    """

    place: int
    required: float
    actual: float | None
    note: str = ""
    caveats: Sequence[Caveat] = ()
    capacity: FloatArray | float | None = None
    panels: Mapping[str, float] = field(default_factory=dict)
    reservations: Sequence[str] = ()

    @property
    def utilisation(self) -> float:
        return self.required / self.actual if self.actual else 0.0


Attempt: TypeAlias = Callable[[Worksheet, CrossSection, Mask], Trial | None]
"""Tries a section at the chosen places. It gives None if a step was left out."""


@dataclass(frozen=True, kw_only=True)
class Requirement:
    """One check. It is made on each section that `applies`, under the loads in its `senses`, if it has any.

    Without such a section, it `needs` what is named. A stated capacity then may still show what is required.
    """

    name: str
    step: str
    unit: str
    criterion: Criterion
    senses: Sequence[str]
    attempt: Attempt
    applies: Callable[[CrossSection], object]
    needs: str
    shows_required: bool = True


def worst_place(demand: FloatArray, where: Mask, places: Places) -> int:
    """Of the places with the greatest demand, the nearest to amidships."""
    worst = np.flatnonzero(where & np.isclose(demand, demand[where].max(), rtol=1e-12, atol=0))
    return int(worst[np.abs(places.position[worst] - 0.5).argmin()])


def on_gross(trial: Trial, section: CrossSection) -> Trial:
    """A stated gross value can fail a net criterion. It meets one only if it would with a fifth corroded away."""
    if not (section.gross and trial.actual):
        return trial
    remedy, doubts = "give the section, or the net values with capacity.net = true", []
    if trial.utilisation > _LEAST_NET_SHARE:
        caveat = Caveat(Gap.NOT_CHECKED, f"the rule asks for net scantlings, and the stated ones are gross; {remedy}")
    else:
        caveat = Caveat(Gap.ASSUMED, f"the net scantlings are taken to keep 0.8 of the stated gross values; {remedy}")
    if _USUAL_NET_SHARE < trial.utilisation <= 1:
        doubts = [f"a stated gross value would fall short with the usual corrosion taken off; {remedy}"]
    return replace(trial, note=f"{trial.note}, gross", caveats=[*trial.caveats, caveat], reservations=doubts)


def finding_of(girder: Girder, requirement: Requirement, *, look_beyond: bool = True) -> Finding:
    """Try each section wherever it and the criterion both hold."""
    criterion, loads = requirement.criterion, girder.loads
    ruled = girder.places.within(criterion.extent)
    where = {section: ruled & girder.places.between(section.stretch) for section in girder.sections}
    held = {section: own for section, own in where.items() if requirement.applies(section) and own.any()}
    finding = Finding(
        name=requirement.name,
        step=requirement.step,
        unit=requirement.unit,
        clause=criterion.clause,
        asked=bool(held) and not criterion.is_comparison,
        reservations=[text for sense in requirement.senses for text in loads.reservations[sense]],
        in_harbour=loads.harbour,
        is_strength=not criterion.is_comparison,
    )

    def attempt(section: CrossSection) -> Trial | None:
        has_loads = all(sense in loads.waves for sense in requirement.senses)
        return requirement.attempt(girder.sheet, section, where[section]) if has_loads else None

    if not held:
        trial = attempt(girder.sections[-1]) if requirement.shows_required else None
        lacking = Caveat(Gap.NOT_CHECKED, f"give {requirement.needs}")
        return replace(finding, required=trial.required if trial else None, caveats=[lacking] * finding.is_strength)
    trials = {section: trial for section in held if (trial := attempt(section))}
    reservations = [*finding.reservations, *(text for section in held for text in section.reservations)]
    reservations += [f"the {TITLES[requirement.step].lower()} was left out"] * (len(trials) < len(held))
    finding = replace(finding, reservations=list(dict.fromkeys(reservations)) if finding.is_strength else [])
    if not trials:
        return finding
    finding = _with_worst(finding, trials, held, girder.places)
    if criterion.is_comparison:
        return finding
    covered, fails = np.any(list(held.values()), axis=0), (finding.utilisation or 0) > 1
    caveats = [*_caveats(girder, requirement, covered)]
    caveats += [caveat for section, trial in trials.items() for caveat in (*trial.caveats, *section.caveats)]
    doubts = [text for trial in trials.values() for text in trial.reservations]
    doubts += _beyond(girder, requirement, covered) if look_beyond and requirement.senses and not fails else []
    # With some of its load or its data unknown, a check can still fail, but it cannot pass.
    is_partial = any(caveat.gap is Gap.NOT_CHECKED for caveat in caveats) and len(trials) == len(held)
    return replace(
        finding,
        asked=fails or bool(finding.reservations or doubts) or not is_partial,
        reservations=[*finding.reservations, *doubts],
        caveats=list(dict.fromkeys(caveats)),
    )


def worst_first(girder: Girder, requirements: Sequence[Requirement]) -> list[Finding]:
    """Those of the rule's own checks that have a utilisation, where the sections hold."""
    findings = [finding_of(girder, requirement, look_beyond=False) for requirement in requirements]
    judged = [finding for finding in findings if finding.is_strength and finding.utilisation]
    return sorted(judged, key=lambda finding: -(finding.utilisation or 0))


def _with_worst(
    finding: Finding, trials: Mapping[CrossSection, Trial], held: Mapping[CrossSection, Mask], places: Places
) -> Finding:
    section, worst = max(trials.items(), key=lambda item: item[1].utilisation)
    name = section.name if section.name == STATED else f"section '{section.name}'"
    capacities = [
        np.where(held[s], trial.capacity, np.nan) for s, trial in trials.items() if trial.capacity is not None
    ]
    return replace(
        finding,
        required=worst.required,
        actual=worst.actual,
        x=float(places.x[worst.place]),
        note=": ".join(filter(None, [name, worst.note])),
        capacity_along=np.fmin.reduce(capacities) if capacities else None,
        sections={section.name: trial.utilisation for section, trial in trials.items()},
        panels={section.name: trial.panels for section, trial in trials.items()},
    )


def _caveats(girder: Girder, requirement: Requirement, covered: Mask) -> Iterator[Caveat]:
    places, criterion = girder.places, requirement.criterion
    if gaps := places.stretches(places.within(criterion.extent) & ~covered):
        aft, fore = places.stretch(criterion.extent)
        stretches = [(max(start, aft), min(end, fore)) for start, end in gaps]
        yield Caveat(Gap.PART_OF_LENGTH, f"no section covers the length {in_words(stretches)}")
    if criterion.unconfirmed:
        yield Caveat(Gap.UNCONFIRMED, criterion.unconfirmed)
    yield from girder.loads.caveats(requirement.senses, covered)


def _beyond(girder: Girder, requirement: Requirement, covered: Mask) -> Iterator[str]:
    """Where no section is given, or the rule leaves the criterion to class, the nearest section is tried all the same.

    A miss there is no failure of the rule. But the ship gets no pass until that place has been looked at.
    """
    places, sections = girder.places, list(filter(requirement.applies, girder.sections))
    distances = np.array(
        [np.maximum(np.maximum(s.stretch[0] - places.x, places.x - s.stretch[1]), 0) for s in sections]
    )
    for section, distance in zip(sections, distances, strict=True):
        where = ~covered & (distance <= distances.min(axis=0) + 1e-9)
        trial = requirement.attempt(girder.sheet.scratch(), section, where) if where.any() else None
        if trial and trial.utilisation > 1:
            has_section = places.between(section.stretch)[trial.place]
            why = "the rule leaves the criterion to class" if has_section else "no section is given"
            name = "the stated capacity" if section.name == STATED else f"the section '{section.name}'"
            yield (
                f"at x = {places.x[trial.place]:.1f} m, where {why}, {name} would have a utilisation of "
                f"{trial.utilisation:.2f} ({requirement.name.lower()})"
            )

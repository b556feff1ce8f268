"""The design loads at every place along the length, in MN and MN m. Each is positive in its own sense."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullproof.assessment.checks.criteria import MIDSHIP_REGION, Criteria
from hullproof.assessment.checks.places import Mask, Places
from hullproof.assessment.findings import Caveat, Design, Gap
from hullproof.assessment.origins import Input
from hullproof.assessment.steps.limits import Limit, in_words, load_along, stated_limit
from hullproof.assessment.steps.still_water import (
    balanced_conditions,
    condition_reservations,
    full_loads,
    rule_value_counts,
)
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.loads.permissible import LIMITS, SHEARS, Envelope
from hullproof.rules.still_water import csr_still_water_distribution
from hullproof.rules.ur_s11 import moment_distribution
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray

_NONE = 1e-9  # for a wave moment at an end, which must still have its sign
# These two are our own judgement.
_SURE_OF_UR_S11 = 0.5  # the share of UR S11's wave loads that UR S11A's are sure to reach
_LEAST_SHEAR = 0.2  # of the wave shear force, for a permissible one that is no slip


def unit_of(sense: str) -> str:
    """That of a load."""
    return "MN" if sense in SHEARS else "MN*m"


class Curve(NamedTuple):
    """One source of a load. It is NaN where it says nothing. Its `origin` has no value.

    One that only stands in for the ship's own has a `sure_share` under 1: the ship's own is at least that much of it.
    """

    values: FloatArray
    origin: Input
    sure_share: float = 1.0


@dataclass(frozen=True, eq=False)
class Load:
    """The greatest of its curves at each place. `limit` is the permissible one, where the ship file gives it."""

    sense: str
    curves: Sequence[Curve]
    limit: FloatArray | None = None

    @cached_property
    def values(self) -> FloatArray:
        return np.asarray(np.nanmax([curve.values for curve in self.curves], axis=0))

    def at_least(self) -> "Load":
        """With only what is sure of each stand-in."""
        return replace(self, curves=[Curve(c.sure_share * c.values, c.origin) for c in self.curves])

    def at(self, i: int) -> Input:
        """At one place and with its sign, as a step takes it."""
        origin = next(curve.origin for curve in self.curves if curve.values[i] == self.values[i])
        return replace(
            origin, value=quantity(LIMITS[self.sense][0] * self.values[i] + 0.0, unit_of(self.sense)), shown=None
        )


@dataclass(frozen=True, eq=False)
class GirderLoads:
    """Those at sea, or else those in harbour. A wave load that is not known is left out.

    `full_load` is a tanker's sagging moment in its homogeneous full load.
    """

    places: Places
    harbour: bool
    still_water: Mapping[str, Load]
    waves: Mapping[str, Load]
    full_load: Load | None
    reservations: Mapping[str, Sequence[str]]

    def total(self, sense: str, wave_factor: float = 1.0) -> FloatArray:
        return self.still_water[sense].values + wave_factor * self.waves[sense].values

    @property
    def has_stand_ins(self) -> bool:
        return any(c.sure_share < 1 for load in (*self.still_water.values(), *self.waves.values()) for c in load.curves)

    def at_least(self) -> "GirderLoads":
        """With only what is sure of each stand-in."""
        still_water, waves = ({s: load.at_least() for s, load in of.items()} for of in (self.still_water, self.waves))
        return replace(self, still_water=still_water, waves=waves)

    def caveats(self, senses: Sequence[str], where: Mask) -> Iterator[Caveat]:
        """Where the still-water loads are not the ship's permissible ones."""
        key = f"still_water{'.harbour' * self.harbour}"
        for load in (self.still_water[sense] for sense in senses):
            name = "shear force" if load.sense in SHEARS else f"{load.sense} moment"
            name += " in harbour" * self.harbour
            if load.limit is None and load.sense in SHEARS and not any(c.origin.step for c in load.curves):
                gap = Gap.ASSUMED if set(senses) - set(SHEARS) else Gap.NOT_CHECKED
                yield Caveat(gap, f"no still-water {name} is known, so only the wave's was tried; give {key}.shear")
            elif load.limit is None:
                yield Caveat(
                    Gap.ASSUMED, f"no permissible {name} is given, so other loads stand in; give it in [{key}]"
                )
            elif (lacking := np.isnan(load.limit) & where).any():
                stretches = in_words(self.places.stretches(lacking))
                yield Caveat(
                    Gap.ASSUMED, f"no permissible {name} is given {stretches}; give an envelope that reaches there"
                )


def girder_loads(
    sheet: Worksheet, criteria: Criteria, designs: Mapping[str, Design], places: Places, sea: GirderLoads | None = None
) -> GirderLoads:
    """The loads at sea. Or, given those, the loads in harbour, which are never the less."""
    harbour = sea is not None
    still_water = {sense: _still_water(sheet, criteria, places, sense, sea) for sense in LIMITS}
    reservations = {
        sense: [*design.reservations, *(condition_reservations(sheet, harbour=True) if harbour else ())]
        for sense, design in designs.items()
    }
    waves, of_moments = wave_loads(sheet, criteria, designs, places), reservations["hogging"] + reservations["sagging"]
    reservations |= {sense: [*of_moments, *_slipped_shear(still_water[sense], waves.get(sense))] for sense in SHEARS}
    full_load = _full_load(sheet, places, still_water["sagging"]) if criteria.has_cargo_tanks and not harbour else None
    return GirderLoads(places, harbour, still_water, waves, full_load, reservations)


def _slipped_shear(still_water: Load, wave: Load | None) -> Iterator[str]:
    if wave and still_water.limit is not None and still_water.values.max() < _LEAST_SHEAR * wave.values.max():
        yield "the permissible shear force is under a fifth of the wave's; check its unit"


def wave_loads(sheet: Worksheet, criteria: Criteria, designs: Mapping[str, Design], places: Places) -> dict[str, Load]:
    """The design wave moments, spread along the length as the rule's are, and the rule's wave shear forces."""
    waves = {}
    for sense, design in designs.items():
        if design.wave:
            rule = next((run for run in sheet.runs("rule") + sheet.runs("ur_s11") if f"{sense}_along" in run), None)
            shape = along(rule, f"{sense}_along", sense, places) if rule else moment_distribution(places.position)
            values = np.maximum(abs(design.wave.value) * shape / shape.max(), _NONE)
            note = ", ".join(filter(None, [design.wave.input.note, "spread along the length by the rule"]))
            sure = _SURE_OF_UR_S11 if design.route and design.route.name == "ur_s11" else 1.0
            waves[sense] = Load(sense, [Curve(values, replace(design.wave.input, note=note), sure)])
    if run := sheet.first("rule_shear"):
        factor = criteria.wave_shear or Input(1.0)
        sure = _SURE_OF_UR_S11 if (criteria.rule, run.case.method.name) == ("ur_s11a", "ur_s11_wave_shear") else 1.0
        for sense in SHEARS:
            output = sense.removesuffix("_shear")
            note = output + f", times {factor.value:.4g}" * (factor.value != 1)
            origin = Input(None, step=run.step, note=note, assumption=factor.assumption)
            waves[sense] = Load(sense, [Curve(factor.value * along(run, output, sense, places), origin, sure)])
    return waves


def along(run: Run, output: str, sense: str, places: Places) -> FloatArray:
    """A rule's curve. Every rule has its knuckles at twentieths of the length, where its run has points."""
    return np.asarray(np.abs(np.interp(places.position, *run.curve(output, unit_of(sense)))))


def permissible(limit: Limit, places: Places) -> FloatArray:
    """A limit where it is known. One moment holds over the midship 0.4 L, and one shear force everywhere."""
    unit = unit_of(limit.sense)
    if limit.envelope:
        return np.asarray(np.abs(limit.envelope.at(quantity(places.x, "m")).m_as(unit)))
    return np.where(places.within(MIDSHIP_REGION) | (limit.sense in SHEARS), abs(limit.given.value.m_as(unit)), np.nan)


def _still_water(sheet: Worksheet, criteria: Criteria, places: Places, sense: str, sea: GirderLoads | None) -> Load:
    harbour = sea is not None
    limit = stated_limit(sheet.ship, sense, harbour=harbour)
    known = permissible(limit, places) if limit else None
    curves = [Curve(known, limit.given)] if limit and known is not None else []
    if limit and limit.envelope:
        curves += _to_the_ends(limit.envelope, limit, places)
    elif limit and sense not in SHEARS:
        curves.append(_tapered(limit.given, sense, places))
    curves += condition_curves(sheet, places, sense, harbour=harbour).values()
    curves += sea.still_water[sense].curves if sea else []
    if sense == "sagging" and not harbour and criteria.has_cargo_tanks:
        stated = sheet.ship.under("still_water", "full_load", "loading_manual").values()
        curves += [_tapered(given, sense, places) for given in stated if given]
    rule = sheet.first("harbour_still_water" if harbour else "rule_still_water")
    if rule and sense not in SHEARS and (criteria.minimum_still_water or rule_value_counts(sheet, sense)):
        values, origin, _ = _tapered(rule.figure(sense).as_input(), sense, places)
        # The least moment is a check by itself, so it only stands in where the ship has no limit of its own.
        values = values if known is None else np.where(np.isnan(known), values, np.nan)
        # A usual moment is nothing that the ship is sure to have, once its conditions say otherwise.
        curves.append(Curve(values, origin, float(bool(criteria.minimum_still_water or not sheet.ship.conditions()))))
    curves.append(Curve(np.zeros(places.x.size), Input(None)))
    if sense == "sagging" and criteria.rule == "ur_s11a" and (least := least_hogging(sheet, places)):
        relieved = [c._replace(values=np.where((c.values == 0) & (least.values > 0), np.nan, c.values)) for c in curves]
        curves = [Curve(-least.values, least.origin), *relieved]
    return Load(sense, curves, known)


def least_hogging(sheet: Worksheet, places: Places) -> Curve | None:
    """The least hogging moment that the ship may have, if that is stated. It is zero where it is not known."""
    given = sheet.ship.given("still_water.least_hogging")
    return Curve(np.nan_to_num(permissible(Limit("hogging", given), places)), given) if given else None


def _to_the_ends(envelope: Envelope, limit: Limit, places: Places) -> Iterator[Curve]:
    """Beyond an envelope that stops short, the load is assumed to fall straight to zero at the ends."""
    x = quantity(places.x, "m")
    if (beyond := np.isnan(envelope.at(x).magnitude)).any():
        values = np.abs(envelope.tapered_to(quantity(places.x[[0, -1]], "m")).at(x).m_as(unit_of(limit.sense)))
        origin = replace(limit.given, note="carried on straight to zero at the end")
        yield Curve(np.where(beyond, values, np.nan), origin, sure_share=0.0)


def _tapered(given: Input, sense: str, places: Places) -> Curve:
    """A moment that is known only amidships falls off towards the ends as the CSR's least one does."""
    midship = LIMITS[sense][0] * given.value.m_as("MN*m")
    note = ", ".join(filter(None, [given.note, "with the CSR's distribution outside the midship 0.4 L"]))
    return Curve(midship * csr_still_water_distribution(places.position), replace(given, note=note))


def condition_curves(sheet: Worksheet, places: Places, sense: str, *, harbour: bool = False) -> dict[str, Curve]:
    """Each loading condition's load, by its name. One that has no mass has no shear force."""
    sign, curves = LIMITS[sense][0], {}
    for name, run in balanced_conditions(sheet, harbour=harbour).items():
        values = sign * load_along(run, sense, places.x).m_as(unit_of(sense))
        curves[name] = Curve(values, Input(None, step=run.step, note=name))
    for key, condition in sheet.ship.conditions(harbour=harbour).items():
        if sense not in SHEARS and (given := sheet.ship.given(f"{key}.still_water")):
            curves[condition.name] = _tapered(given, sense, places)
    return curves


def _full_load(sheet: Worksheet, places: Places, sagging: Load) -> Load:
    stated, names = sheet.ship.given("still_water.full_load"), full_loads(sheet)
    if names is None:
        assumption = "the full load has the design sagging moment"
        return Load("sagging", [Curve(sagging.values, Input(None, assumption=assumption))])
    curves = [_tapered(stated, "sagging", places)] if stated else []
    curves += [curve for name, curve in condition_curves(sheet, places, "sagging").items() if name in names]
    return Load("sagging", [*curves, Curve(np.zeros(places.x.size), Input(None))])

"""The cases that put a ship's own loading conditions to its loading instrument."""

from typing import Any

from hullproof.assessment.origins import without_origins
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.ship.schema import Condition
from hullproof.assessment.steps.equilibrium import hull_inputs
from hullproof.assessment.steps.limits import MIDSHIP_REGION, stated_limit
from hullproof.catalogue.drafts import Draft, draft
from hullproof.errors import InputError, warn
from hullproof.hull.mass import MassDistribution
from hullproof.hull.weights import WeightList
from hullproof.loads.permissible import LIMITS, SHEARS, Permissible
from hullproof.units import quantity

_FEWEST_CONDITIONS = 4  # IACS Rec. 48, 4.1, at second hand


def exam_cases(ship: Ship) -> list[Draft]:
    """One for each condition that has a weight list or a curve of mass."""
    if not ship.data.offsets:
        raise InputError("is missing. An exam needs the hull's own shape.", field="offsets", file=ship.path)
    conditions = ship.conditions() | ship.conditions(harbour=True)
    masses = {c.name: without_origins(ship.whole_mass(key, c)) for key, c in conditions.items() if c.has_mass}
    weighed = [c for c in ship.data.conditions or [] if isinstance(masses.get(c.name), MassDistribution)]
    if not weighed:
        raise InputError("has none with a weight list or a curve of mass. Add one.", field="conditions", file=ship.path)
    if others := [c.name for c in conditions.values() if not isinstance(masses.get(c.name), MassDistribution)]:
        warn(f"Left out, for want of a weight list or a curve of mass: {', '.join(others)}.")
    if len(weighed) < _FEWEST_CONDITIONS:
        warn(f"The exam has only {len(weighed)} of the four conditions that IACS Rec. 48 asks for.")
    L, middle = ship.data.particulars.length.m_as("m"), ship.amidships
    tenths = {f"station_{i}": quantity(round(middle + (i - 5) * L / 10, 3), "m") for i in range(1, 10)}
    common = {
        **without_origins(hull_inputs(ship)),
        "read_out_points": ship.data.read_out_points or tenths,
        "at_sea": _limits(ship, harbour=False),
        "in_harbour": _limits(ship, harbour=True),
    }
    return [
        draft(
            f"condition-{number}",
            "loading_condition",
            common
            | _weights([*(ship.data.lightship or []), *(condition.items or [])], masses[condition.name], condition),
            title=f"{ship.name}: {condition.name}",
            source="The ship file",
        )
        for number, condition in enumerate(weighed, start=1)
    ]


def _weights(parts: list[Any], whole: MassDistribution, condition: Condition) -> dict[str, Any]:
    """The items themselves, where the condition is made of nothing else."""
    if condition.mass is None and all(isinstance(part, WeightList) for part in parts):
        return {"weights": sum(parts[1:], parts[0])}
    return {"mass": whole}


def _limits(ship: Ship, *, harbour: bool) -> Permissible | None:
    """One permissible moment holds over the midship region, and one shear force over the whole length."""
    L, envelopes = ship.data.particulars.length.m_as("m"), {}
    for sense in LIMITS:
        if limit := stated_limit(ship, sense, harbour=harbour):
            reach = L * (0.5 if sense in SHEARS else MIDSHIP_REGION)
            envelopes[sense] = limit.over((ship.amidships - reach, ship.amidships + reach))
    return Permissible(**envelopes) if envelopes else None

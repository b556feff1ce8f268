"""Each loading condition's still-water moment with that same condition's wave loads, as beta takes them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from hullproof.assessment.origins import Moment, greatest
from hullproof.assessment.steps.still_water import condition_moments
from hullproof.assessment.steps.transfer_functions import CLOSED_FORM, Rao
from hullproof.assessment.steps.wave_loads import largest
from hullproof.assessment.worksheet import Run, Worksheet


class Pair(NamedTuple):
    """A condition, its still-water moment, and the run with its largest wave moment."""

    name: str
    still_water: Moment
    waves: Run


def pairs(
    sheet: Worksheet, sense: str, runs: Sequence[Run], raos: Mapping[str, Rao], stated: Moment | None = None
) -> list[Pair]:
    """A pair for each seagoing condition. There are none unless some of the `runs` is known to be for a condition.

    A transfer function that names no condition may be for any. A condition with none of its own takes the largest.
    A `stated` moment belongs to no condition, and is given to the one that bends most in that sense; of those that bend
    as much, to the one with the largest waves.
    """
    moments, worst = condition_moments(sheet, sense), largest(list(runs))
    if sheet.procedure == 1 or not (worst and any(raos[run.label].condition in moments for run in runs)):
        return []
    found, unnamed = [], [run for run in runs if raos[run.label].condition is None and run.label != CLOSED_FORM]
    for name, moment in moments.items():
        own = [run for run in runs if raos[run.label].condition == name]
        found.append(Pair(name, moment, (largest(own + unnamed) if own else None) or worst))
    most = max(found, key=lambda pair: (abs(pair.still_water.value), pair.waves.figure("design_value").value))
    if stated:
        found[found.index(most)] = most._replace(still_water=greatest([most.still_water, stated]))
    return found

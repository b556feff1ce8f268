"""The checks in bending as they would be on a direct wave moment, where that is well over the design one."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from hullproof.assessment.checks import stresses
from hullproof.assessment.checks.buckling import buckling
from hullproof.assessment.checks.girder import Checked
from hullproof.assessment.checks.loads import wave_loads
from hullproof.assessment.checks.trials import worst_first
from hullproof.assessment.checks.ultimate import ultimate
from hullproof.assessment.findings import Design, DirectMoment, Route
from hullproof.strength.smith import SIGNS

_WELL_OVER = 1.1  # times the design wave moment. It is our own judgement


def direct_moment(checked: Checked, designs: Mapping[str, Design], routes: Sequence[Route]) -> DirectMoment | None:
    """The largest of some direct routes, if it is well over the design moment; and the checks on it."""

    def ratios(route: Route) -> dict[str, float]:
        return {
            sense: route.moments[sense].value / d.wave.value for sense, d in designs.items() if d.wave and d.wave.value
        }

    route = max(routes, key=lambda route: max(ratios(route).values(), default=0), default=None)
    if not route or max(ratios(route).values(), default=0) <= _WELL_OVER:
        return None
    sea, on_it = checked.girders[0], {sense: replace(d, wave=route.moments[sense]) for sense, d in designs.items()}
    girder = sea.under(replace(sea.loads, waves=wave_loads(sea.sheet, sea.criteria, on_it, sea.places)))
    requirements = [stresses.bending(girder, sense) for sense in SIGNS]
    requirements += [*buckling(girder), *(ultimate(girder, checked.capacity_of, sense) for sense in SIGNS)]
    return DirectMoment(route, ratios(route), worst_first(girder, requirements))

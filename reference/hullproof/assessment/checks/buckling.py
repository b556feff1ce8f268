"""The buckling of plates and longitudinals along the length."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull

from hullproof.assessment.checks.criteria import stated
from hullproof.assessment.checks.places import Mask
from hullproof.assessment.checks.sections import CrossSection
from hullproof.assessment.checks.stresses import limits_of
from hullproof.assessment.checks.trials import Girder, Requirement, Trial
from hullproof.assessment.findings import Caveat, Gap
from hullproof.assessment.origins import Input
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.loads.permissible import LIMITS, SHEARS
from hullproof.strength.panels import Panel
from hullproof.strength.section import unsupported_ends
from hullproof.strength.smith import SIGNS
from hullproof.units import quantity

_MODES = {
    "ur_s11": {
        "plates in compression": ("compression",),
        "plates in shear": ("shear",),
        "longitudinals": ("column", "torsional", "web", "flange"),
    },
    "ur_s11a": {"plates": ("plate",), "longitudinals": ("overall_panel", "stiffener_induced", "plate_induced")},
}
_TANKS = ("ballast", "cargo_tank", "fuel", "fresh_water")
_IN_HARBOUR = 0.8  # the CSR's allowable utilisation under static loads alone


class _LoadCase(NamedTuple):
    place: int
    moment: float
    shear: float


def buckling(girder: Girder) -> Iterator[Requirement]:
    """One for each kind of member. A section is run once for them all."""
    ship, loads, criteria = girder.sheet.ship, girder.loads, girder.criteria
    limit = stated(ship, "buckling_utilisation", harbour=loads.harbour)
    allowed = limit.value if limit else _IN_HARBOUR if loads.harbour else 1.0
    runs: dict[tuple[CrossSection, bytes], tuple[Run | None, dict[str, _LoadCase]]] = {}

    def of(kind: str, modes: Sequence[str]) -> Requirement:
        def attempt(sheet: Worksheet, section: CrossSection, where: Mask) -> Trial | None:
            if (key := (section, where.tobytes())) not in runs:
                runs[key] = _run(girder, sheet, section, where)
            run, cases = runs[key]
            return _trial(run, cases, modes, allowed, list(_caveats(girder, section))) if run else None

        return Requirement(
            name=girder.named("Buckling", kind),
            step="rule_buckling",
            unit="",
            criterion=criteria.buckling.as_stated(ship, [limit], eases=False),
            senses=list(SHEARS if "shear" in modes else LIMITS if criteria.is_net else SIGNS),
            attempt=attempt,
            applies=lambda section: section.panels,
            needs="the section",
            shows_required=False,
        )

    return (of(kind, modes) for kind, modes in _MODES[criteria.buckling_rule].items())


def _load_cases(girder: Girder, where: Mask) -> dict[str, _LoadCase]:
    """The pairs of moment and shear force that may govern: the corners of the convex hull of all of them.

    Hogging goes with the positive shear force aft of amidships and with the negative one forward of it, and sagging the
    other way round. Source: UR S11A (June 2015), S11A.2.4.
    """
    loads, places, factor, cases = girder.loads, np.flatnonzero(where), limits_of(girder).wave_factor, {}
    positive, negative = (
        loads.total(sense, factor)[places] if sense in loads.waves else 0 * places for sense in SHEARS
    )
    for sense, sign in SIGNS.items():
        moments = sign * loads.total(sense, factor)[places]
        shears = np.where((girder.places.position[places] <= 0.5) == (sign > 0), positive, -negative)
        points = np.abs(np.column_stack([moments, shears]))
        points /= np.maximum(points.max(axis=0), 1e-9)
        corners = ConvexHull(np.vstack([points, [(-0.01, -0.01), (1, -0.01), (-0.01, 1)]])).vertices
        for j in sorted({*corners[corners < places.size], *points.argmax(axis=0)}):
            name = f"{sense}, {girder.places.x[places[j]]:.2f} m"
            cases[name + ", fore side" * (name in cases)] = _LoadCase(int(places[j]), moments[j], shears[j])
    return cases


def _run(
    girder: Girder, sheet: Worksheet, section: CrossSection, where: Mask
) -> tuple[Run | None, dict[str, _LoadCase]]:
    cases, rule = _load_cases(girder, where), girder.criteria.buckling_rule
    rows = [
        {"name": name, "moment": quantity(M, "MN*m"), "shear": quantity(F, "MN")} for name, (_, M, F) in cases.items()
    ]
    given = {
        **section.panels,
        "rule": rule,
        "load_cases": Input(rows, shown=f"{len(rows)} pairs of the total moment and shear force"),
        "draught": sheet.ship.given("particulars.draught") if rule == "ur_s11a" else None,
    }
    return sheet.run("rule_buckling", "rule_buckling", given, girder.label_of(section)), cases


def _trial(run: Run, cases: dict[str, _LoadCase], modes: Sequence[str], allowed: float, caveats: list[Caveat]) -> Trial:
    found = [(eta, mode, name) for mode in modes for name, eta in run.table(f"case_utilisation.{mode}").items()]
    if not found:
        return Trial(next(iter(cases.values())).place, 0.0, allowed, "it has no longitudinals")
    eta, mode, name = max(found, key=lambda item: item[0])
    own, case = run.table(f"utilisation.{mode}"), cases[name]
    member = f"'{max(own, key=own.__getitem__)}'" + f", {mode.replace('_', ' ')}," * (len(modes) > 1)
    every = sorted((value, panel) for each in modes for panel, value in run.table(f"utilisation.{each}").items())
    note = f"{member} under {case.moment:,.0f} MN m and {case.shear:.1f} MN"
    return Trial(case.place, eta, allowed, note, caveats, panels={panel: value / allowed for value, panel in every})


def _caveats(girder: Girder, section: CrossSection) -> Iterator[Caveat]:
    assert section.drawn
    if not girder.criteria.is_net and not all(panel.spaces for panel in section.drawn.panels):
        deduction = (
            "the standard deductions of a usual double hull for oil"
            if girder.criteria.cargo == "cargo_tank"
            else "the least standard deduction, 0.5 to 1 mm, where a ballast or cargo tank would take up to 4 mm"
        )
        yield Caveat(
            Gap.ASSUMED, f"the section '{section.name}' has {deduction}; give each panel's left_space and right_space"
        )
    if girder.criteria.is_net and girder.sheet.ship.data.particulars.draught is None:
        yield Caveat(Gap.ASSUMED, "the sea puts no pressure on the longitudinals; give particulars.draught")
    if girder.criteria.is_net and any(map(_lacks_tank_pressure, section.drawn.panels)):
        yield Caveat(
            Gap.ASSUMED,
            f"no tank presses on the longitudinals of the section '{section.name}'; give the lateral_pressure of each "
            "stiffened panel that bounds one",
        )
    if unsupported_ends(section.drawn, free=False):
        yield Caveat(
            Gap.ASSUMED, f"the section '{section.name}' is taken as supported where its warning says that no panel is"
        )


def _lacks_tank_pressure(panel: Panel) -> bool:
    """Whether it bounds a tank, or may. Plating with the same space on both faces is inside one."""
    spaces = set(panel.spaces.values())
    bounds_tank = not spaces or (len(spaces) > 1 and not spaces.isdisjoint(_TANKS))
    return bool(panel.stiffeners) and panel.lateral_pressure is None and bounds_tank

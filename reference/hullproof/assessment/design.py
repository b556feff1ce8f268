"""The routes to the wave moment side by side, and the design moments that the checks are made with."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from hullproof.assessment.steps.site import class_reservations, climate_reservations
from hullproof.assessment.steps.still_water import ROUNDING, design_still_water, still_water_reservations
from hullproof.assessment.steps.transfer_functions import Rao, reservation_about
from hullproof.assessment.worksheet import TITLES, Moment, Run, Worksheet, greatest
from hullproof.strength.smith import SIGNS
from hullproof.units import Quantity

_RULES = {"csr_wave_moment": "CSR", "ur_s11_wave_moment": "UR S11", "ur_s11a_wave_moment": "UR S11A"}
_SITE_ROUTES = ("long_term", "iform", "isorm", "class")


@dataclass(frozen=True, eq=False)
class Route:
    """One way to the midship wave moment. `level` says which quantity it is, and `basis` what it was made from."""

    name: str
    title: str
    level: str
    basis: str
    moments: Mapping[str, Moment]
    may_govern: bool = False


def routes(sheet: Worksheet) -> list[Route]:
    """Each route that gave a moment. Of a step's several runs, the largest stands for it."""
    data = sheet.ship.data
    found = [*_rule_routes(sheet), *_linear_routes(sheet), *_design_wave(sheet), *_class_route(sheet)]
    binding = {"rule", "stated", "class", *_asked_for(sheet)}
    if data.type == "fpso" and len(sheet.runs("class")) == len(SIGNS):
        binding.remove("rule")  # the class value has its own floor
    return [replace(route, may_govern=route.name in binding) for route in found]


def _asked_for(sheet: Worksheet) -> list[str]:
    """The direct routes that may govern. A scatter diagram may have no tail, but a contour has one."""
    data = sheet.ship.data
    sheet.ship.given("design_routes")
    on_site = ["long_term", *(["iform"] if data.site.record or data.site.model else [])]
    return [*(data.design_routes or []), *(on_site if data.type == "fpso" else [])]


def _rule_routes(sheet: Worksheet) -> Iterator[Route]:
    for step in ("rule", "ur_s11"):
        if run := sheet.first(step):
            moments = {sense: Moment.of(run.figure(sense)) for sense in SIGNS if sense in run}
            title = "Rule" if step == "rule" else "Earlier rule"
            yield Route(step, title, "1e-8 a wave, North Atlantic", _RULES[run.case.method.name], moments)
    if stated := {s: Moment.stated(given) for s, given in sheet.ship.under("wave_moment", *SIGNS).items() if given}:
        yield Route("stated", "Stated", "not stated", "the ship file", stated)


def _linear_routes(sheet: Worksheet) -> Iterator[Route]:
    data = sheet.ship.data
    period, revision = _years(data.site.return_period), data.rec34.replace("rec34_rev", "Rec. 34 Rev.")
    on_contour = f"{period} sea state, {100 * data.site.fractile:g} % fractile"
    for step in ("north_atlantic", "regression", "long_term", "iform", "isorm", "scenarios"):
        output = "most_probable_extreme" if step == "regression" else "design_value"
        if run := max(sheet.runs(step), key=lambda run: run.figure(output).value, default=None):
            level = {
                "north_atlantic": f"{_per_peak(run)}, {revision}",
                "regression": f"{_years(data.service_life)} most probable, {revision}",
                "long_term": f"{period} return, {_per_peak(run)}",
                "scenarios": "1e-8, on a scale of its own",
            }.get(step, on_contour)
            moments = {sense: Moment.of(run.figure(output), sign) for sense, sign in SIGNS.items()}
            yield Route(step, TITLES[step], level, f"linear; {run.label or 'main particulars'}", moments)


def _years(period: Quantity) -> str:
    return f"{period.m_as('year'):g}-year"


def _per_peak(run: Run) -> str:
    return f"{run.figure('probability').value:.2g} a peak".replace("e-0", "e-") if "probability" in run else ""


def _design_wave(sheet: Worksheet) -> Iterator[Route]:
    if runs := sheet.runs("design_wave"):
        moments = {sense: greatest([Moment.of(run.figure(sense)) for run in runs]) for sense in SIGNS}
        level = f"none: one wave of {runs[0].figure('wave_height').value:.3g} m"
        yield Route("design_wave", TITLES["design_wave"], level, "static balance", moments)


def _class_route(sheet: Worksheet) -> Iterator[Route]:
    if (runs := sheet.runs("class")) and (given := sheet.ship.data.society):
        society = given.society
        moments = {run.label: Moment.of(run.figure(f"design_value.{society}")) for run in runs}
        governs = " and ".join(dict.fromkeys(run.word(f"governs.{society}") for run in runs))
        level = f"{_years(sheet.ship.data.site.return_period)} return, or the class minimum"
        yield Route("class", TITLES["class"], level, f"{society.upper()}; by its {governs}", moments)


@dataclass(frozen=True, eq=False)
class Design:
    """The design moments in one sense. `reservations` are why they may be too low, and let no check pass."""

    route: Route | None
    wave: Moment | None
    still_water: Moment | None
    reservations: list[str]


def design(sheet: Worksheet, found: list[Route], raos: Mapping[str, Rao], sense: str) -> Design:
    """The largest of the routes that may govern, and the largest still-water moment."""
    by_name = {route.name: route for route in found if sense in route.moments}
    binding = {name: route for name, route in by_name.items() if route.may_govern}
    reservations = list(_route_reservations(sheet, by_name, raos, sense))
    if "stated" in binding and (rule := binding.pop("rule", None)):
        shortfall = 1 - binding["stated"].moments[sense].value / rule.moments[sense].value
        if shortfall > ROUNDING:
            reservations.append(f"the stated {sense} wave moment is {100 * shortfall:.1f} % under the rule's")
    elif "rule" not in by_name:
        reservations.append(f"there is no rule wave moment in {sense} for this ship")
        binding |= {"ur_s11": by_name["ur_s11"]} if "ur_s11" in by_name else {}
    route = max(binding.values(), key=lambda route: abs(route.moments[sense].value), default=None)
    reservations += still_water_reservations(sheet, sense)
    return Design(route, route.moments[sense] if route else None, design_still_water(sheet, sense), reservations)


def _route_reservations(
    sheet: Worksheet, found: Mapping[str, Route], raos: Mapping[str, Rao], sense: str
) -> Iterator[str]:
    data = sheet.ship.data
    wanted = [*_asked_for(sheet), *(["class"] if data.type == "fpso" and data.society else [])]
    for name in dict.fromkeys(wanted):
        if name not in found or (name != "class" and sheet.was_refused(name)):
            yield f"the route '{TITLES[name]}' may govern, but is missing{' in part' * (name in found)}"
    if set(wanted) & found.keys() & {*_SITE_ROUTES, "north_atlantic", "scenarios"}:
        yield from filter(None, [reservation_about(raos)])
        if data.offsets and any(c.mass is not None and c.draught is None for c in data.conditions or []):
            yield "a loading condition has no draught, and so no transfer function"
    if set(wanted) & found.keys() & set(_SITE_ROUTES):
        yield from climate_reservations(sheet)
    if data.type == "fpso":
        yield from class_reservations(sheet)

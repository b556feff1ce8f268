"""The routes to the midship wave moment, side by side."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from hullproof.assessment.findings import Route
from hullproof.assessment.origins import Figure, Moment, greatest
from hullproof.assessment.steps.transfer_functions import CLOSED_FORM
from hullproof.assessment.worksheet import TITLES, Run, Worksheet
from hullproof.strength.smith import SIGNS
from hullproof.units import Quantity

_RULES = {"csr_wave_moment": "CSR", "ur_s11_wave_moment": "UR S11", "ur_s11a_wave_moment": "UR S11A"}


def routes(sheet: Worksheet, may_govern: Collection[str]) -> list[Route]:
    """Each route that gave a moment. Of a step's several runs, the largest stands for it."""
    found = [*_rule_routes(sheet), *_linear_routes(sheet), *_design_wave(sheet), *_class_route(sheet)]
    return [replace(route, may_govern=route.name in may_govern) for route in found]


def _rule_routes(sheet: Worksheet) -> Iterator[Route]:
    for step in ("rule", "ur_s11"):
        if run := sheet.first(step):
            moments = {sense: Moment.of(run.figure(sense)) for sense in SIGNS if sense in run}
            title = "Rule" if step == "rule" else "Earlier rule"
            yield Route(step, title, "1e-8 a wave, North Atlantic", _RULES[run.case.method.name], moments)
    if stated := {s: Moment(given) for s, given in sheet.ship.under("wave_moment", *SIGNS).items() if given}:
        yield Route("stated", "Stated", "not stated", "the ship file", stated)


def direct_routes(sheet: Worksheet, names: Collection[str]) -> list[Route]:
    """Those linear routes, from the ship's own transfer functions alone. The closed form is only an estimate."""
    return [route for route in _linear_routes(sheet, without=CLOSED_FORM) if route.name in names]


def _linear_routes(sheet: Worksheet, without: str | None = None) -> Iterator[Route]:
    data = sheet.ship.data
    period, revision = _years(data.site.return_period), data.rec34.replace("rec34_rev", "Rec. 34 Rev.")
    on_contour = f"{period} sea state, {100 * data.site.fractile:g} % fractile"
    for step in ("north_atlantic", "regression", "long_term", "iform", "isorm", "scenarios"):
        output = "most_probable_extreme" if step == "regression" else "design_value"
        runs = [run for run in sheet.runs(step) if run.label != without]
        if run := max(runs, key=lambda run: run.figure(output).value, default=None):
            level = {
                "north_atlantic": f"{_per_peak(run)}, {revision}",
                "regression": f"{_years(data.service_life)} most probable, {revision}",
                "long_term": f"{period} return, {_per_peak(run)}",
                "scenarios": "1e-8, on a scale of its own",
            }.get(step, on_contour)
            moments = {sense: linear_moment(sheet, run.figure(output), sense) for sense in SIGNS}
            yield Route(step, TITLES[step], level, f"linear; {run.label or 'main particulars'}", moments)


def sagging_ratio(sheet: Worksheet) -> float:
    """The rule's sagging wave moment over its hogging one, and at least 1. Outside every rule, it is UR S11's."""
    if sheet.procedure == 1:
        return 1.0
    if rule := next((run for run in sheet.runs("rule") + sheet.runs("ur_s11") if "sagging" in run), None):
        return max(1.0, -rule.figure("sagging").value / rule.figure("hogging").value)
    Cb = max(sheet.ship.data.particulars.block_coefficient, 0.6)
    return max(1.0, 0.11 * (Cb + 0.7) / (0.19 * Cb))


def linear_moment(sheet: Worksheet, figure: Figure, sense: str) -> Moment:
    """A linear moment has one size for both senses. It stands for hogging, and times the rule's ratio for sagging."""
    given = figure.as_input(SIGNS[sense])
    if sense == "hogging" or (ratio := sagging_ratio(sheet)) == 1:
        return Moment(given)
    return Moment(
        replace(given, value=ratio * given.value, note=f"{given.note}, times the rule's ratio of {ratio:.4g}")
    )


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

"""The first page of an assessment, as tables that every form of the report shares."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from hullproof.assessment.claims import JudgedClaim
from hullproof.assessment.findings import Finding, Gap, Route
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.review import Review
from hullproof.assessment.steps.betas import VARIABLES, Beta
from hullproof.assessment.steps.routes import sagging_ratio
from hullproof.catalogue.comparison import Verdict
from hullproof.report.assessment.flags import check_names, comparison_steps
from hullproof.report.checks import cells
from hullproof.strength.smith import SIGNS

_UNITS = {"MN*m": " MN m", "MN": " MN", "m^3": " m³", "m^4": " m⁴", "MPa": " MPa", "": ""}
_DRIVERS = 3


class Cell(NamedTuple):
    """`step` is where its value was computed, and `style` is a verdict or "governs"."""

    text: str
    step: str = ""
    style: str = ""


class TextTable(NamedTuple):
    """A table, with the columns that are aligned as numbers, and a note under it."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    numeric: Collection[int] = ()
    note: str = ""


def tables(review: Review) -> list[TextTable]:
    """Those that have any rows."""
    return [grid for grid in (_checks(review), _routes(review), _betas(review), claims(review)) if grid.rows]


def _moment(moment: Moment | None, style: str = "") -> Cell:
    return Cell(f"{moment.value:,.0f}", moment.input.step, style) if moment else Cell("none")


def _routes(review: Review) -> TextTable:
    def row(route: Route) -> list[Cell]:
        governs = [sense for sense, design in review.designs.items() if design.route is route]
        role = f"governs{f' {governs[0]}' * (len(governs) == 1)}" if governs else "may govern" * route.may_govern
        moments = [_moment(route.moments.get(sense), "governs" * (sense in governs)) for sense in SIGNS]
        warns = route.name in comparison_steps(review) and any(
            run.solution.warnings for run in review.sheet.runs(route.name)
        )
        role_cell = Cell(role or "comparison", style="governs" * bool(governs))
        return [
            Cell(route.title + " (with a warning)" * warns),
            *moments,
            Cell(route.level),
            Cell(route.basis),
            role_cell,
        ]

    still_water = [_moment(design.still_water, "governs") for design in review.designs.values()]
    origins = (design.still_water.input for design in review.designs.values() if design.still_water)
    basis = "; ".join(dict.fromkeys(map(_still_water_origin, origins)))
    rows = [*map(row, review.routes), [Cell("Still water"), *still_water, Cell(""), Cell(basis), Cell("added to it")]]
    header = ("Route", "Hogging", "Sagging", "Probability level", "From", "Role")
    return TextTable("Design wave moment amidships, in MN m", header, rows, (1, 2), _beyond_design(review))


def _still_water_origin(given: Input) -> str:
    return "as stated" if given.key else given.note.rpartition(", ")[0] or "the rule"


def _beyond_design(review: Review) -> str:
    above: dict[str, list[str]] = {}
    for sense, design in review.designs.items():
        routes = [route for route in review.routes if sense in route.moments]
        if design.wave and design.wave.value:
            largest = max(routes, key=lambda route: abs(route.moments[sense].value))
            if (ratio := largest.moments[sense].value / design.wave.value) > 1:
                above.setdefault(largest.title, []).append(f"{ratio:.2f} times in {sense}")
    larger = "".join(f" '{title}' is above the governing moment: {' and '.join(by)}." for title, by in above.items())
    corrected = f" A linear one is taken {sagging_ratio(review.sheet):.3f} times in sagging, by the rule's ratio."
    has_linear = any(route.basis.startswith("linear") for route in review.routes)
    return f"The routes are not the same quantity.{corrected * has_linear}{larger}"


def _amount(value: float | None, unit: str) -> str:
    digits = {"MN*m": ",.0f", "MN": ",.2f", "m^3": ".2f", "m^4": ".1f", "MPa": ".1f", "": ".2f"}[unit]
    return "" if value is None else f"{value:{digits}}{_UNITS[unit]}"


def verdict_of(finding: Finding) -> str:
    """The verdict; or that the file gives too little to check, or that the ship's rule does not ask for it."""
    return finding.verdict.value if finding.asked else "comparison" if finding.is_comparison else "not checked"


def notes_of(finding: Finding) -> list[str]:
    """All that is to be said of it."""
    caveats = (f"{caveat.gap.lower()}: {caveat.text}" for caveat in finding.caveats)
    comparison = "only a comparison, since the ship's rule has no such check" * finding.is_comparison
    return list(filter(None, [finding.note, comparison, *finding.reservations, *caveats]))


def _utilisation(finding: Finding) -> str:
    """With the digits that it takes to show which side of one it is on."""
    if (utilisation := finding.utilisation) is None:
        return ""
    return next((text for n in range(3, 9) if float(text := f"{utilisation:.{n}f}") != 1), "1.000")


def _checks(review: Review) -> TextTable:
    rows = [
        [
            Cell(finding.name),
            Cell(finding.clause),
            Cell("" if finding.x is None else f"{finding.x:.1f}"),
            Cell(_amount(finding.required, finding.unit), finding.step * (finding.step in review.sheet.steps)),
            Cell(_amount(finding.actual, finding.unit) or ("none" if finding.asked else "not given")),
            Cell(_utilisation(finding)),
            Cell(
                verdict_of(finding) + " in part" * _is_in_part(finding),
                style="in part" if _is_in_part(finding) else verdict_of(finding),
            ),
            Cell(finding.note),
        ]
        for finding in review.findings
    ]
    header = ("Check", "Clause", "x [m]", "Required", "Available", "Utilisation", "Verdict", "Basis")
    return TextTable(f"Checks by {review.rule_set}", header, rows, (2, 3, 4, 5))


def _is_in_part(finding: Finding) -> bool:
    return finding.verdict is Verdict.PASS and bool(finding.caveats)


def _betas(review: Review) -> TextTable:
    def row(beta: Beta) -> list[Cell]:
        factors = "; ".join(f"{name} {mean:g} / {cov:.2g}" for name, (mean, cov) in beta.model_uncertainty.items())
        sampled = Cell("none") if beta.sampled is None else Cell(f"{beta.sampled:.2f}", "sampling")
        return [
            Cell(beta.name),
            Cell(beta.period),
            Cell(f"{beta.form.value:.2f}", beta.form.step),
            sampled,
            Cell(factors),
        ]

    header = ("Limit state", "Reference period", "FORM", "Sampled", "Model uncertainty: mean / CoV")
    return TextTable(
        "Reliability index, beta",
        header,
        list(map(row, review.betas)),
        (2, 3),
        " ".join(filter(None, [_model(review), _form_error(review), _drivers(review)])),
    )


def _model(review: Review) -> str:
    if not (run := review.sheet.first("life_beta")):
        return ""
    if run.case.method.name == "fpso_reliability":
        return "The model is that of Georgiadis and Samuelides, with the governing wave moments taken at 1e-8."
    waves = "its own long-term moment" if "rao" in run.given else "the regression"
    return f"The model is that of Parunov et al. (2024), on {waves} in the North Atlantic."


def _form_error(review: Review) -> str:
    far = [run for run in review.sheet.runs("sampling") if "form" in run and run.word("form") == "far"]
    if not far:
        return ""
    worst = max(abs(run.figure("form_error").value) for run in far)
    return f"FORM's failure probability is up to {worst:.0f} % off the sampled one, so take the lower beta."


def _drivers(review: Review) -> str:
    """What drives the lowest beta, in a sentence."""
    if not (run := review.sheet.first("drivers")):
        return ""
    shares = sorted(((float(share), name) for name, share in run.solution.outputs["importance"].points()), reverse=True)
    named = ", ".join(f"{VARIABLES[name]} ({100 * share:.0f} %)" for share, name in shares[:_DRIVERS])
    return f"The lowest beta over the life ({run.label.lower()}) is driven by {named}."


def claims(review: Review) -> TextTable:
    """The designer's values beside the recomputed ones."""
    rows = []
    for judged in review.claims:
        shown, row = cells(judged.check), judged.check.row
        unit = f" {shown.unit}" if row and row.number is not None else ""
        recomputed = "" if row is None else row.printed if row.number is None else f"{row.number:.5g}{unit}"
        rows.append(
            [
                Cell(judged.name),
                Cell(judged.claim.value),
                Cell(recomputed, judged.step * bool(judged.run)),
                Cell(f"{shown.tolerance}{unit}{' (stated)' * (judged.claim.tolerance is not None)}" if row else ""),
                Cell(shown.verdict, style=shown.verdict),
            ]
        )
    return TextTable(
        "The designer's claims", ("Figure", "Claimed", "Recomputed", "Tolerance", "Verdict"), rows, (1, 2, 3)
    )


def about(judged: JudgedClaim) -> str:
    """The reason for a claim's tolerance, and where it was claimed."""
    reason = judged.check.row.reason if judged.check.row else judged.check.message
    return f"{reason}. Claimed in: {judged.claim.source}" if judged.claim.source else f"{reason}."


def headline(review: Review) -> str:
    """The review in a few sentences. What failed comes first, and then what keeps it from a whole pass."""
    parts = []
    if failed := [finding.name for finding in review.findings if finding.verdict is Verdict.FAIL]:
        parts.append(f"Failed: {check_names(failed, review)}.")
    if not any(finding.asked for finding in review.findings if finding.is_strength):
        parts.append("The file gives no capacity that can be judged, so only what is required is given.")
    else:
        parts += _shortfalls(review)
    if review.verdicts:
        passed, missed, unverified = map(review.verdicts.count, (Verdict.PASS, Verdict.FAIL, Verdict.UNVERIFIED))
        parts.append(f"Checks and claims: {passed} passed, {missed} failed and {unverified} could not be verified.")
    if used := [finding for finding in review.findings if finding.asked and finding.utilisation is not None]:
        worst = max(used, key=lambda f: (f.verdict is Verdict.FAIL, not f.rounding, f.utilisation or 0))
        parts.append(f"The highest utilisation is {_utilisation(worst)} ({worst.name.lower()}).")
    if lowest := min((b for b in review.betas if not b.is_annual), key=lambda beta: beta.lower, default=None):
        target = "" if any(finding.step == "life_beta" for finding in review.findings) else ", with no target"
        parts.append(f"The lowest beta is {lowest.lower:.2f} over {lowest.period}{target}.")
    return " ".join(parts)


def _shortfalls(review: Review) -> Iterator[str]:
    for gap in Gap:
        own = (f for f in review.findings if f.asked != (gap is Gap.NOT_CHECKED))
        if names := [finding.name for finding in own if any(caveat.gap is gap for caveat in finding.caveats)]:
            yield f"{gap}: {check_names(names, review)}."
    if omitted := "; ".join(omission.name for omission in review.omissions):
        yield f"{'Stated to be checked elsewhere' if review.checked_elsewhere else 'Outside this review'}: {omitted}."
    if review.direct and review.direct.would_fail:
        ratio, worst = max(review.direct.ratios.values()), review.direct.findings[0]
        yield (
            f"A direct wave moment is {ratio:.2f} times the design one, and would give a utilisation of "
            f"{worst.utilisation:.2f} ({worst.name.lower()})."
        )

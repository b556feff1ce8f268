"""What the first page of an assessment must not let the reviewer miss."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from hullproof.assessment.findings import DirectMoment, Gap
from hullproof.assessment.origins import leaves
from hullproof.assessment.review import Review
from hullproof.assessment.worksheet import TITLES, Run
from hullproof.catalogue.comparison import Verdict
from hullproof.verification.settings import as_text

_UNCONFIRMED = "Unconfirmed formula: "


class Flag(NamedTuple):
    """Something that the reviewer must not miss."""

    label: str
    text: str


def flags(review: Review) -> list[Flag]:
    """Each once, the gravest first."""
    return list(dict.fromkeys(_flags(review)))


def _flags(review: Review) -> Iterator[Flag]:
    sheet = review.sheet
    for judged in review.claims:
        if judged.check.verdict is not Verdict.PASS:
            label = "Likely cause" if judged.cause else "Claim"
            yield Flag(
                label, f"{judged.name}: {judged.cause.replace('the tool', 'the designer') or judged.check.message}"
            )
    for reservation in dict.fromkeys(
        reservation for finding in review.findings for reservation in finding.reservations
    ):
        yield Flag("No pass is given", f"{reservation}.")
    yield from _scope(review)
    for left in sheet.left_out:
        alike = [other.run for other in sheet.left_out if (other.step, other.reason) == (left.step, left.reason)]
        runs = f" ({'; '.join(alike)})" if any(alike) else ""
        yield Flag("Left out", f"{TITLES[left.step]}{runs}: {left.reason}")
    warnings = [(run.step, text) for run in review.runs if _counts(run, review) for text in run.solution.warnings]
    unconfirmed: dict[str, str] = {}
    for step, warning in warnings:
        if warning.startswith(_UNCONFIRMED) and unconfirmed.setdefault(warning, step) == step:
            yield Flag("Unconfirmed formula", f"{TITLES[step]}: {warning.removeprefix(_UNCONFIRMED)}")
    if missing := [method for method, cases in review.cited.items() if any(case.known_misses for case in cases)]:
        yield Flag("Known misses", f"{', '.join(missing)}: not every outside result is met. The cited cases say which.")
    aside = comparison_steps(review)
    others = [warning for step, warning in warnings if step not in aside and warning not in unconfirmed]
    yield from (Flag("Warning", warning) for warning in (*sheet.ship.warnings, *others))
    yield from (Flag("Note", remark) for remark in sheet.remarks)
    if unused := sheet.ship.unused():
        yield Flag("Not used", f"{', '.join(unused)}.")


def _counts(run: Run, review: Review) -> bool:
    """A usual still-water moment has no part in the verdicts of a ship that gives its own."""
    if run.step != "rule_still_water" or run.step in {f.step for f in review.findings} | {
        j.step for j in review.claims
    }:
        return True
    return any(given.step == run.step for other in review.runs for _, given in leaves(other.given))


def _scope(review: Review) -> Iterator[Flag]:
    """What the verdicts on strength do not say."""
    if review.direct:
        yield Flag("Direct wave moment", _direct_moment(review.direct))
    for gap in Gap:
        for text, names in _by_caveat(review, gap).items():
            yield Flag(gap.value, f"{check_names(names, review)}: {text}.")
    remedy = "" if review.checked_elsewhere else " Name the document that covers it in criteria.checked_elsewhere."
    yield from (Flag("Outside this review", f"{name}: {why}.{remedy}") for name, why in review.omissions)
    for f in review.findings:
        if f.is_comparison and (f.utilisation or 0) > 1:
            yield Flag(
                "Comparison",
                f"{f.name} is no check of this ship's rule, but by {f.clause} it is at {f.utilisation:.2f}.",
            )
    if criteria := review.sheet.ship.content.get("criteria"):
        values = (
            f"{key} = {f'({as_text(value)})' if isinstance(value, dict) else as_text(value)}"
            for key, value in criteria.items()
            if key != "source"
        )
        yield Flag("Stated criteria", f"{'; '.join(values)}. The ship file gives as their source: {criteria['source']}")


def _by_caveat(review: Review, gap: Gap) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for finding in review.findings:
        for caveat in (caveat for caveat in finding.caveats if caveat.gap is gap):
            names.setdefault(caveat.text, []).append(finding.name)
    return names


def check_names(names: Collection[str], review: Review) -> str:
    """Some checks, for a sentence. Where all the parts of one are among them, its first words stand for them."""
    every = [finding.name for finding in review.findings]

    def shortest(name: str) -> str:
        check = name.partition(",")[0]
        for start in (check.removesuffix(" in harbour"), check):
            if all(other in names for other in every if other.startswith(start)):
                return start
        return name

    return "; ".join(dict.fromkeys(shortest(name).lower() for name in names))


def _direct_moment(direct: DirectMoment) -> str:
    ratios = " and ".join(f"{ratio:.2f} times in {sense}" for sense, ratio in direct.ratios.items())
    worst = {finding.name.partition(",")[0].lower(): finding for finding in reversed(direct.findings)}
    utilisations = ", ".join(
        f"{finding.utilisation:.2f} in {name}" for name, finding in sorted(worst.items(), reverse=True)
    )
    text = f"'{direct.route.title}' ({direct.route.basis}) is over the design wave moment: {ratios}."
    return f"{text} On it, the utilisation would be {utilisations}." if worst else text


def comparison_steps(review: Review) -> set[str]:
    """Those whose warnings stay with them: no verdict rests on the first, and the table shows what sampling found."""
    compared = {route.name for route in review.routes if not route.may_govern} & {"scenarios", "design_wave"}
    return (compared | {"sampling"}) - {judged.step for judged in review.claims}

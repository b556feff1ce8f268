"""The documents of an assessment."""

from collections.abc import Mapping
from typing import Any

from hullproof.assessment.citations import citations
from hullproof.assessment.review import Review
from hullproof.assessment.worksheet import TITLES
from hullproof.catalogue.comparison import Verdict
from hullproof.display.plots import embedded
from hullproof.report import declarations, records
from hullproof.report.assessment import summary, tracing
from hullproof.report.assessment.flags import flags
from hullproof.report.assessment.plots import plots
from hullproof.report.assessment.results import results_json
from hullproof.report.checks import sentence
from hullproof.report.rendering import render


def documents(review: Review, environment: Mapping[str, Any]) -> tuple[str, str, str, str]:
    """report.html, report.md, junit.xml and results.json."""
    formulas = {formula.__qualname__: formula for method in review.methods.values() for formula in method.formulas}
    shared = {
        "review": review,
        "ship": review.sheet.ship,
        "summary": summary,
        "flags": flags(review),
        "tracing": tracing,
        "titles": TITLES,
        "definitions": {name: declarations.definition(formula) for name, formula in sorted(formulas.items())},
    }
    figures = [(plot.title, embedded(plot), steps) for plot, steps in plots(review)]
    html = render("assessment/report.html", environment=environment, figures=figures, citations=citations(), **shared)
    return html, render("assessment/report.md", **shared), _junit(review), results_json(review, environment)


def _junit(review: Review) -> str:
    """The outcome is a test of its own, so that a review with no verdict is not shown as green."""
    outcome = Verdict.PASS if review.succeeded else Verdict.FAIL
    checks = [
        records.Test(f.name, f.verdict, f"{summary.verdict_of(f)}: {'; '.join(summary.notes_of(f))}")
        for f in review.findings
    ]
    claims = [records.Test(j.name, j.check.verdict, sentence(j.check)) for j in review.claims]
    whole = [records.Test(review.sheet.ship.name, outcome, f"{review.outcome}. {summary.headline(review)}")]
    return records.junit_xml({"outcome": whole, "checks": checks, "claims": claims})

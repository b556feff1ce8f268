"""An assessment's results.json."""

from collections.abc import Iterator, Mapping
from typing import Any

from hullproof.assessment.claims import JudgedClaim
from hullproof.assessment.findings import Finding
from hullproof.assessment.review import Review
from hullproof.assessment.steps.betas import Beta
from hullproof.assessment.worksheet import Run
from hullproof.report import records
from hullproof.report.assessment import tracing
from hullproof.report.assessment.flags import flags
from hullproof.report.assessment.summary import headline, notes_of


def results_json(review: Review, environment: Mapping[str, Any]) -> str:
    """docs/formats.md describes the keys."""
    sheet = review.sheet
    return records.results_json(
        environment,
        kind="assessment",
        tool=records.REFERENCE,
        ship={"name": sheet.ship.name, "type": sheet.ship.data.type},
        rule_set=review.rule_set,
        outcome=review.outcome,
        headline=headline(review),
        succeeded=review.succeeded,
        routes=route_records(review),
        design={
            sense: {
                "governs": design.route and design.route.name,
                "wave_moment": design.wave and design.wave.value,
                "still_water": design.still_water and design.still_water.value,
                "unit": "MN*m",
                "doubts": design.reservations,
            }
            for sense, design in review.designs.items()
        },
        checks=check_records(review),
        betas=beta_records(review),
        left_out=[left._asdict() for left in sheet.left_out],
        needs=[missing._asdict() for missing in sheet.missing_data],
        flags=[flag._asdict() for flag in flags(review)],
        assumptions=review.assumptions,
        verified_by={method: [c.case for c in cases if c.evidence] for method, cases in review.cited.items()},
        known_misses={method: [c.case for c in cases if c.known_misses] for method, cases in review.cited.items()},
        cases=list(map(_run_record, review.runs)),
        figures=figure_records(review),
    )


def route_records(review: Review) -> dict[str, dict[str, Any]]:
    """The routes to the wave moment, by name."""
    return {
        route.name: {"level": route.level, "basis": route.basis, "may_govern": route.may_govern, "unit": "MN*m"}
        | {sense: moment.value for sense, moment in route.moments.items()}
        for route in review.routes
    }


def check_records(review: Review) -> list[dict[str, Any]]:
    """The findings, and then the designer's claims."""
    return [*(_finding_record(review, f) for f in review.findings), *map(_claim_record, review.claims)]


def beta_records(review: Review) -> list[dict[str, Any]]:
    """The reliability indices."""
    return list(map(_beta_record, review.betas))


def figure_records(review: Review) -> list[dict[str, Any]]:
    """Every value of every step."""
    return [figure for run in review.runs for figure in _figure_records(run)]


def _finding_record(review: Review, finding: Finding) -> dict[str, Any]:
    run = review.sheet.first(finding.step)
    return {
        "case": finding.name,
        "method": run and run.case.method.name,
        "output": "available",
        "at": "",
        "basis": None,
        "verdict": finding.verdict.value,
        "expected": finding.required,
        "computed": finding.actual,
        "utilisation": finding.utilisation,
        "unit": finding.unit,
        "note": "; ".join(notes_of(finding)),
        "clause": finding.clause,
        "x": finding.x,
        "sections": dict(finding.sections),
        "caveats": [caveat._asdict() for caveat in finding.caveats],
    }


def _claim_record(judged: JudgedClaim) -> dict[str, Any]:
    record = records.check_record(
        f"Claim {judged.name}", judged.run.case.method.name if judged.run else None, judged.check
    )
    return record | {"likely_cause": judged.cause or None, "claimed_in": judged.claim.source or None}


def _beta_record(beta: Beta) -> dict[str, Any]:
    return {
        "limit_state": beta.limit,
        "sense": beta.sense,
        "reference_period": "1 year" if beta.is_annual else beta.period,
        "form": beta.form.value,
        "sampled": beta.sampled,
        "by_year": {f"{years:g}": value for years, value in beta.by_year.items()},
        "model_uncertainty": {name: {"mean": m, "cov": cov} for name, (m, cov) in beta.model_uncertainty.items()},
    }


def _run_name(run: Run) -> str:
    return f"{run.step}/{run.label}" if run.label else run.step


def _run_record(run: Run) -> dict[str, Any]:
    return {
        "case": _run_name(run),
        "method": run.case.method.name,
        "inputs": {name: {"value": x.text, "from": x.origin} for name, x in tracing.traced_inputs(run).items()},
        "warnings": run.solution.warnings,
    }


def _figure_records(run: Run) -> Iterator[dict[str, Any]]:
    for name, output in run.solution.outputs.items():
        for at, value in output.points():
            yield {"case": _run_name(run), "output": name, "at": at, "value": value, "unit": output.unit}

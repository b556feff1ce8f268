"""The engineering tolerance, at which a tool is judged unless the run is strict."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from hullproof.catalogue.comparison import Check
from hullproof.catalogue.golden import GoldenRow, Rule
from hullproof.methods.declaration.method import Method
from hullproof.units import quantity
from hullproof.units.arguments import scalar
from hullproof.verification.problems import Problem, Question
from hullproof.verification.results import CaseResult

_MOST_DIGITS = 15


def sizes(method: Method, rows: Iterable[GoldenRow]) -> dict[GoldenRow, float]:
    """For each number of a case, what its error is a share of: itself, or on a curve the largest that is expected."""
    by_output: dict[str, list[GoldenRow]] = {}
    for row in (row for row in rows if row.number is not None):
        by_output.setdefault(row.output, []).append(row)
    found: dict[GoldenRow, float] = {}
    for output, own in by_output.items():
        declared = method.declared(output)
        if declared and declared.axis and declared.axis.unit is not None:
            peak = max(quantity(abs(row.number or 0.0), row.unit) for row in own)
            in_unit = {unit: scalar(peak, unit, output) for unit in {row.unit for row in own}}
            found |= {row: in_unit[row.unit] for row in own}
        else:
            found |= {row: abs(row.number or 0.0) for row in own}
    return found


def at_engineering_tolerance(problem: Problem) -> Problem:
    """The problem, with each tolerance raised to the declared share. Counts and words stay exact."""
    method = problem.case.method
    size = sizes(method, (question.row for question in problem.questions))

    def eased(question: Question) -> Question:
        row, stated = question.row, method.engineering_tolerance(question.row.output)
        tolerance = float(f"{stated.share * (1.0 if stated.is_absolute else size.get(row, 0.0)):.3g}")
        if row.rule is Rule.EXACT or tolerance <= (row.tolerance or 0.0):
            return question
        return replace(question, row=replace(row, tolerance=tolerance, rule=Rule.ALLOWANCE, reason=str(stated)))

    return replace(problem, questions=list(map(eased, problem.questions)))


def relative_errors(result: CaseResult) -> dict[Check, float]:
    """Each error that is a number, as a share of its size. It is infinite beside a zero that was missed."""
    size = sizes(result.entry.case.method, (check.row for check in result.checks if check.row))
    return {
        check: abs(check.error) / size[check.row] if size[check.row] else math.inf if check.error else 0.0
        for check in result.checks
        if check.row and check.error is not None
    }


def digits_of_agreement(results: Sequence[CaseResult]) -> float | None:
    """-log10 of the largest relative error among the principal outputs, or None if none of them was a number."""
    errors = [
        error
        for result in results
        for check, error in relative_errors(result).items()
        if result.entry.case.method.is_principal(check.output) and math.isfinite(error)
    ]
    return max(0.0, -math.log10(max(*errors, 10.0**-_MOST_DIGITS))) if errors else None

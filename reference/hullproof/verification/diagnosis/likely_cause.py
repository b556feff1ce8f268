"""Why a tool fails: the reference is run again with each usual mistake, to see which gives the tool's values."""

from collections import Counter
from collections.abc import Mapping, Sequence

from hullproof.catalogue.comparison import Check, Verdict
from hullproof.catalogue.golden import GoldenRow
from hullproof.errors import InputError
from hullproof.units import quantity
from hullproof.units.arguments import scalar
from hullproof.verification.diagnosis.mistakes import MISTAKES, Mistake
from hullproof.verification.diagnosis.reruns import Outputs
from hullproof.verification.problems import Problem

UNEXPLAINED = "unexplained: none of the usual mistakes gives the tool's values."
_LEFT_OVER = 0.05  # of a miss, that a mistake may leave unexplained


def diagnose(checks: Mapping[Problem, Sequence[Check]], mistakes: Sequence[Mistake] = MISTAKES) -> dict[Problem, str]:
    """The likely cause in each case that has wrong values.

    A mistake must give all of a case's values, the right ones too. Where several causes do, those that fit most of
    the tool's other cases are named.
    """
    fits = {problem: _fitting(problem, own, mistakes) for problem, own in checks.items() if any(map(_is_wrong, own))}
    support = Counter(cause for fitting in fits.values() for cause in fitting)
    causes = {}
    for problem, fitting in fits.items():
        most = max((support[cause] for cause in fitting), default=0)
        best = [mistake for cause, mistake in fitting.items() if support[cause] == most]
        causes[problem] = _in_words(best, checks[problem]) if best else UNEXPLAINED
    return causes


def _is_wrong(check: Check) -> bool:
    return check.verdict is Verdict.FAIL and check.computed is not None


def _fitting(problem: Problem, checks: Sequence[Check], mistakes: Sequence[Mistake]) -> dict[str, Mistake]:
    given = [(q, check) for q, check in zip(problem.questions, checks, strict=True) if check.computed is not None]
    failed, fitting = {check.output for check in checks if _is_wrong(check)}, {}
    for mistake in mistakes:
        if mistake.cause not in fitting:
            try:
                outputs = mistake.commit(problem, failed)
                if outputs and all(
                    _gives(outputs, problem.index_of(question), question.row, check) for question, check in given
                ):
                    fitting[mistake.cause] = mistake
            except (InputError, ArithmeticError):  # the reference refuses to make this mistake
                continue
    return fitting


def _gives(outputs: Outputs, index: int, row: GoldenRow, check: Check) -> bool:
    points = outputs[row.output].points() if row.output in outputs else []
    if len(points) <= index:
        return False
    value = points[index][1]
    if isinstance(value, str) or isinstance(check.computed, str) or check.computed is None or row.number is None:
        return str(value).casefold() == str(check.computed).casefold()
    mistaken, tolerance = scalar(quantity(value, outputs[row.output].unit), row.unit, ""), row.tolerance or 0.0
    left_over = abs(check.computed - mistaken)
    if check.verdict is Verdict.PASS:
        return left_over <= 2 * tolerance
    scaled = tolerance * abs(mistaken / row.number) if abs(row.number) > tolerance else tolerance
    return left_over <= 2 * scaled and left_over <= max(_LEFT_OVER * abs(check.computed - row.number), scaled / 10)


def _in_words(mistakes: Sequence[Mistake], checks: Sequence[Check]) -> str:
    wrong, given = sum(map(_is_wrong, checks)), sum(check.computed is not None for check in checks)
    return (
        f"{', or '.join(mistake.cause for mistake in mistakes)}. With {', or with '.join(m.how for m in mistakes)}, "
        f"the reference gives every value that the tool gave: {wrong} wrong and {given - wrong} right."
    )

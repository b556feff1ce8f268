"""Judging a tool's replies."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, get_origin

from hullproof.catalogue.comparison import Check, Verdict, check_of, compare_value
from hullproof.formats.validation import parts
from hullproof.methods.declaration.fields import Inputs
from hullproof.methods.declaration.method import Solution
from hullproof.verification.diagnosis.likely_cause import diagnose
from hullproof.verification.problems import Problem, Question, solve_together
from hullproof.verification.results import CaseResult
from hullproof.verification.tools.replies import Reply

Offer = tuple[str, str, frozenset[str]]


def judge_replies(replies: Mapping[Problem, Reply]) -> list[CaseResult]:
    """Every reply's checks, with the likely cause of any failures.

    They are judged together, since what a tool leaves out of one case it must leave out of all that are like it.
    """
    solve_together(problem for problem, reply in replies.items() if reply.answers)
    options = {problem: frozenset(_options(problem.case.inputs)) for problem in replies}

    def offer(problem: Problem, question: Question) -> Offer:
        return problem.case.method.name, question.row.output, options[problem]

    answered = {offer(problem, q): problem.case.id for problem, reply in replies.items() for q in reply.answers}
    checks = {
        problem: [_check(q, reply, answered.get(offer(problem, q))) for q in problem.questions]
        for problem, reply in replies.items()
    }
    causes = diagnose(checks)
    return [
        CaseResult(p.entry, p.solved or Solution({}, warnings=p.case.warnings), checks[p], causes.get(p, ""))
        for p in replies
    ]


def _check(question: Question, reply: Reply, answered_in: str | None) -> Check:
    row, given = question.row, reply.answers.get(question)
    if reply.error:
        return check_of(row, Verdict.ERROR, message=f"The tool erred: {reply.error}")
    if given is None and answered_in:
        return check_of(
            row, Verdict.FAIL, message=f"it is left out, but answered in {answered_in} with the same options"
        )
    if given is None:
        return check_of(row, Verdict.NOT_OFFERED)
    return (
        check_of(row, Verdict.FAIL, message=given.fault) if given.fault else compare_value(row, given.value, given.unit)
    )


def _options(value: Any, path: str = "") -> Iterator[str]:
    """What a tool may lack: each choice of a word or a flag, and each optional input or kind of input that is given."""
    if isinstance(value, Inputs):
        for name, item in value:
            is_choice = any(get_origin(part) is Literal for part in parts(type(value).model_fields[name].annotation))
            if item is not None:
                yield f"{path}.{name}={item if is_choice or isinstance(item, bool) else type(item).__name__}"
                yield from _options(item, f"{path}.{name}")
    elif isinstance(value, Mapping | Sequence) and not isinstance(value, str):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _options(item, path)

"""Judging a tool's replies."""

from collections.abc import Iterable, Mapping
from itertools import starmap

from hullproof.catalogue.comparison import Check, Verdict, check_of, compare_value
from hullproof.methods.declaration.method import Solution
from hullproof.verification.approximations import in_the_tools_form
from hullproof.verification.diagnosis.likely_cause import diagnose
from hullproof.verification.options import options_of
from hullproof.verification.problems import Problem, Question, solve_together
from hullproof.verification.results import CaseResult
from hullproof.verification.tools.replies import Reply, Tool

Offer = tuple[str, str, frozenset[str]]


def ask_and_judge(tool: Tool, problems: Iterable[Problem], *, strict: bool) -> list[CaseResult]:
    """Put the problems to the tool. Unless the run is `strict`, it may make a standard approximation."""
    replies = ((problem, tool.ask(problem)) for problem in problems)
    return judge_replies(dict(replies if strict else starmap(in_the_tools_form, replies)))


def judge_replies(replies: Mapping[Problem, Reply]) -> list[CaseResult]:
    """Every reply's checks, with the likely cause of any failures.

    They are judged together, since what a tool leaves out of one case it must leave out of all that are like it.
    """
    solve_together(problem for problem, reply in replies.items() if reply.answers)
    options = {problem: frozenset(options_of(problem.case.inputs)) for problem in replies}

    def offer(problem: Problem, question: Question) -> Offer:
        return problem.case.method.name, question.row.output, options[problem]

    answered = {offer(problem, q): problem.case.id for problem, reply in replies.items() for q in reply.answers}
    checks = {
        problem: [_check(q, reply, answered.get(offer(problem, q))) for q in problem.questions]
        for problem, reply in replies.items()
    }
    causes = diagnose(checks)
    return [
        CaseResult(
            p.entry, p.solved or Solution({}, warnings=p.case.warnings), checks[p], causes.get(p, ""), p.approximation
        )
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

"""The designer's values, each judged against the recomputed one as a tool's answer would be."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hullproof.assessment.ship.schema import Claim
from hullproof.assessment.worksheet import TITLES, Run, Worksheet
from hullproof.catalogue.comparison import Check, NoValueError, Verdict, compare_value, position
from hullproof.catalogue.entries import Entry
from hullproof.catalogue.tolerances import half_unit
from hullproof.errors import InputError, choose, inside, suggestion
from hullproof.methods import METHODS
from hullproof.methods.declaration.allowances import Allowance, least_size
from hullproof.units import quantity
from hullproof.units.arguments import scalar
from hullproof.units.registry import as_wanted, spell
from hullproof.units.text import parse_unit, split_quantity
from hullproof.verification.diagnosis.mistakes import MISTAKES, Mistake
from hullproof.verification.diagnosis.reruns import Outputs
from hullproof.verification.diagnosis.trials import Trial
from hullproof.verification.diagnosis.usual_mistakes import UNEXPLAINED, usual_mistakes
from hullproof.verification.problems import Problem, Question, by_the_reference
from hullproof.verification.rewriting import of_numbers, rewritten

_COARSEST = 0.02  # of the value, that the rounding of a claim may add to its tolerance


@dataclass(frozen=True, eq=False)
class JudgedClaim:
    """A claim with its verdict, the run that recomputed it if one did, and the likely cause of a miss."""

    claim: Claim
    check: Check
    run: Run | None = None
    cause: str = ""

    @property
    def step(self) -> str:
        return self.claim.figure.partition(".")[0]

    @property
    def name(self) -> str:
        place = ", ".join(filter(None, [self.claim.run, self.claim.at]))
        return f"{self.claim.figure} ({place})" if place else self.claim.figure


def judge_claims(sheet: Worksheet) -> list[JudgedClaim]:
    """Every claim, in the file's order. The claims on one run are diagnosed together."""
    judged: list[JudgedClaim] = []
    questions: dict[Run, list[tuple[Question, Check]]] = {}
    for i, claim in enumerate(sheet.ship.data.claims or [], start=1):
        with inside(f"claims[{i}]", file=sheet.ship.path):
            result, question = _judge_either_way(sheet, claim)
        judged.append(result)
        if result.run and question:
            questions.setdefault(result.run, []).append((question, result.check))
    mistakes = [*_with_own_length(sheet), *MISTAKES]
    causes = {run: _likely_cause(run, asked, mistakes) for run, asked in questions.items()}
    return [replace(j, cause=causes.get(j.run, "")) if j.run and j.check.verdict is Verdict.FAIL else j for j in judged]


def _likely_cause(run: Run, asked: Sequence[tuple[Question, Check]], mistakes: Sequence[Mistake]) -> str:
    questions, checks = zip(*asked, strict=True)
    trial = Trial(Problem(Entry(run.case, [], None), questions, run.solution), checks)
    return usual_mistakes([trial], mistakes).get(trial, UNEXPLAINED if trial.wrong_values else "")


def _judge_either_way(sheet: Worksheet, claim: Claim) -> tuple[JudgedClaim, Question | None]:
    """A figure that has two definitions is right if it agrees with either."""
    step, _, output = claim.figure.partition(".")
    if sheet.procedure > 1 and step == "yield" and output.startswith("minimum_"):  # as the first procedure named them
        claim = claim.model_copy(update={"figure": f"minimum_modulus.{output}", "run": _worst_minimum(sheet, claim)})
    first = _judge(sheet, claim)
    if (
        first[0].check.verdict is Verdict.FAIL
        and first[0].run
        and (other := _other_definition(sheet, first[0].run, output))
    ):
        judged, question = _judge(sheet, claim.model_copy(update=other))
        if judged.check.verdict is not Verdict.FAIL:
            return judged, question
    return first


def _other_definition(sheet: Worksheet, run: Run, output: str) -> dict[str, str]:
    """A loading manual's load is of the vertical forces alone, and a designer's gross modulus is that of UR S5."""
    if f"vertical_{output}" in run:
        return {"figure": f"{run.step}.vertical_{output}"}
    by_rule = sheet.first("rule_section")
    if run.step == "section" and by_rule and output in by_rule and "net_share" not in by_rule.given:
        return {"figure": f"rule_section.{output}", "run": by_rule.label}
    return {}


def _worst_minimum(sheet: Worksheet, claim: Claim) -> str:
    runs = [run for run in sheet.runs("minimum_modulus") if "minimum_utilisation" in run]
    runs = [run for run in runs if run.label.endswith("as stated") == claim.run.endswith("as stated")]
    return max(runs, key=lambda run: run.figure("minimum_utilisation").value).label if runs else ""


def _judge(sheet: Worksheet, claim: Claim) -> tuple[JudgedClaim, Question | None]:
    step, _, output = claim.figure.partition(".")
    choose(TITLES, step, "figure")
    with inside("value"):
        digits, unit = (claim.value, "") if claim.value[:1].isalpha() else split_quantity(claim.value)
        value = digits if claim.value[:1].isalpha() else float(quantity(claim.value).magnitude)
    run = _run_of(sheet, claim, step)
    question = _question(run, claim, output) if run else None
    if not (run and question):
        why = "it was not recomputed" if not run or output not in run else "it follows from random numbers"
        return JudgedClaim(claim, Check(output, claim.at, unit, Verdict.UNVERIFIED, None, value, why)), None
    if not isinstance(value, str):
        if (meant := as_wanted(parse_unit(unit), parse_unit(question.row.unit))) != parse_unit(unit):
            unit = spell(meant)
        question = _with_tolerance(question, run, claim, float(half_unit(digits)), unit)
    check = compare_value(question.row, value, unit)
    if check.verdict is Verdict.PASS and (fault := sheet.fault_under(run)):
        return JudgedClaim(
            claim, replace(check, verdict=Verdict.UNVERIFIED, message=f"it agrees, but {fault}"), run
        ), None
    return JudgedClaim(claim, check, run), question


def _run_of(sheet: Worksheet, claim: Claim, step: str) -> Run | None:
    runs, refused = sheet.steps.get(step, {}), [left.run for left in sheet.left_out if left.step == step]
    if not claim.run and len(runs) + len(refused) <= 1:
        return sheet.first(step)
    if runs and claim.run not in (*runs, *refused):
        labels = ", ".join(f"'{label}'" for label in runs if label)
        raise InputError(f"must be one of {labels}." if labels else "does not apply here. Take it out.", field="run")
    return runs.get(claim.run)


def _question(run: Run, claim: Claim, output: str) -> Question | None:
    if output not in run:
        if run.case.method.outputs.get(output):  # these inputs do not give it
            return None
        raise InputError(f"has no output '{output}'. {suggestion(output, run.solution.outputs)}", field="figure")
    found = run.solution.outputs[output]
    if claim.at and not found.at:
        raise InputError("does not apply to a single value. Take it out.", field="at")
    try:
        index = None if not found.at else 0 if not claim.at and len(found.at.value) == 1 else position(found, claim.at)
    except NoValueError:
        places = [at for at, _ in found.points()]
        raise InputError(f"must be one of the output's places, such as '{places[-1]}'.", field="at") from None
    return next(
        (q for q in by_the_reference(run.case, run.solution) if (q.row.output, q.index) == (output, index)), None
    )


def _with_tolerance(question: Question, run: Run, claim: Claim, rounding: float, unit: str) -> Question:
    """The method's allowance, that of a strip theory behind it, or the stated one; plus the claim's own rounding.

    The row is put in the claim's unit.
    """
    row = question.row
    if row.number is None or row.tolerance is None:
        return question
    whole = max(abs(row.number), least_size(run.solution.outputs[row.output]))
    tolerance, reason = row.tolerance, row.reason
    stated = None if claim.tolerance is None else Allowance(claim.tolerance, f"as the ship file states: {claim.reason}")
    on_strips = any(method.name == "strip_theory" for method in run.methods) and row.unit.endswith("N*m")
    if allowance := stated or (METHODS["strip_theory"].allowance if on_strips else None):
        tolerance, reason = allowance.share * whole, str(allowance)
    try:
        factor = scalar(quantity(1.0, row.unit), unit, "")
    except InputError:  # the wrong dimension, which fails
        return question
    tolerance, number = factor * tolerance + min(rounding, factor * _COARSEST * whole), factor * row.number
    reason += f"; plus half a unit of the claim's last digit, up to {100 * _COARSEST:g} %"
    changes: dict[str, Any] = {"number": number, "printed": f"{number:.7g}", "unit": unit, "reason": reason}
    return replace(question, row=replace(row, tolerance=float(f"{tolerance:.3g}"), **changes))


def _with_own_length(sheet: Worksheet) -> list[Mistake]:
    """A ship file gives the true length between perpendiculars, which a case does not."""
    change = of_numbers(["length"], lambda _: sheet.ship.data.particulars.length)

    def commit(problem: Problem, failed: Collection[str]) -> Outputs | None:
        case = rewritten(problem.case, change)
        return case.solve().outputs if case else None

    return [Mistake("Lpp for the rule length", "the length between perpendiculars", commit)]

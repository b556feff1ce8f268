"""What a tool is asked about a case, and the one row that judges each answer."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from hullproof import __version__
from hullproof.catalogue.case import Case
from hullproof.catalogue.comparison import NoValueError, position, value_for
from hullproof.catalogue.entries import Entry
from hullproof.catalogue.golden import Basis, GoldenRow, Rule, Status
from hullproof.catalogue.lint import lint_rows
from hullproof.errors import InputError
from hullproof.methods.declaration.allowances import allowance, size
from hullproof.methods.declaration.method import Solution
from hullproof.units import quantity
from hullproof.units.arguments import scalar

BY_THE_REFERENCE = f"The reference implementation of hullproof {__version__}, run on these inputs"


@dataclass(frozen=True)
class Question:
    """One value that is wanted. `index` is its place in the reference's table or curve."""

    row: GoldenRow
    index: int | None


@dataclass(frozen=True, eq=False)
class Problem:
    """A case as it is put to a tool. The reference's solution gives the abscissas, and never goes to the tool."""

    entry: Entry
    solution: Solution
    questions: Sequence[Question]

    @property
    def case(self) -> Case:
        return self.entry.case

    @cached_property
    def by_output(self) -> dict[str, list[Question]]:
        grouped: dict[str, list[Question]] = {}
        for question in self.questions:
            grouped.setdefault(question.row.output, []).append(question)
        return grouped


def pose(entry: Entry, *, shipped: bool) -> Problem:
    """Ask for each value that has a golden row. In a user's case, the reference judges the outputs that have none."""
    solution = entry.case.solve()
    others = []
    if not shipped:
        for row, fault in lint_rows(entry):
            raise InputError(fault, file=entry.golden_path, line=row.line)
        tabled = {row.output for row in entry.rows}
        others = [question for question in by_the_reference(entry.case, solution) if question.row.output not in tabled]
    tightest: dict[tuple[str, int | None], tuple[float, Question]] = {}
    for row in (row for row in entry.rows if row.status is Status.CHECK):
        try:
            value_for(row, solution.outputs)
        except NoValueError as missing:
            raise InputError(f"cannot be put to a tool: {missing}.", file=entry.golden_path, line=row.line) from None
        output = solution.outputs[row.output]
        question = Question(row, position(output, row.at) if output.at else None)
        tolerance = scalar(quantity(row.tolerance or 0.0, row.unit), output.unit, "")
        if tolerance < tightest.get((row.output, question.index), (math.inf,))[0]:
            tightest[row.output, question.index] = tolerance, question
    return Problem(entry, solution, [question for _, question in tightest.values()] + others)


def by_the_reference(case: Case, solution: Solution) -> Iterator[Question]:
    """A question for each of the reference's values, at the method's stated tolerance."""
    for name, output in solution.outputs.items():
        if (stated := allowance(case.method.name, name, solution.outputs)) is None:
            continue
        for index, (at, value) in enumerate(output.points()):
            number = None if isinstance(value, str) else value
            if number is None or math.isfinite(number):
                row = GoldenRow(
                    line=0,
                    output=name,
                    at=at,
                    printed=str(value) if number is None else f"{number:.7g}",
                    number=number,
                    unit=output.unit,
                    tolerance=0.0 if number is None else float(f"{stated.share * size(output, number):.3g}"),
                    rule=Rule.EXACT if number is None else Rule.ALLOWANCE,
                    reason="a word" if number is None else f"{100 * stated.share:g} %: {stated.reason}",
                    basis=Basis.REGRESSION,
                    source=BY_THE_REFERENCE,
                    status=Status.CHECK,
                    note="",
                )
                yield Question(row, index if output.at else None)

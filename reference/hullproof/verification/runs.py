"""A whole run of `verify`: the cases chosen, put to the reference or to a tool."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from hullproof.catalogue.comparison import Check
from hullproof.catalogue.entries import Entry, chosen_cases, load_entries
from hullproof.methods.declaration.method import Solution
from hullproof.verification.deviations import Deviation, declared, stale
from hullproof.verification.judging import judge_replies
from hullproof.verification.parallel import Progress, no_progress, parallel_map
from hullproof.verification.problems import Problem, pose
from hullproof.verification.reference import verify_case
from hullproof.verification.results import CaseResult, UnderTest, Verification
from hullproof.verification.tools.replies import Tool
from hullproof.verification.tools.sheet import SheetTool
from hullproof.verification.variation import varied


@dataclass(frozen=True, eq=False)
class Selection:
    """The cases of a run. `paths` are the user's own, and `left_out` are the ids that the `keyword` left out."""

    entries: Sequence[Entry]
    paths: Sequence[str]
    keyword: str
    left_out: Sequence[str]

    @property
    def shipped(self) -> bool:
        return not self.paths


def select(paths: Sequence[Path], keyword: str) -> Selection:
    """Read the cases under `paths`, or those of the catalogue, that match the keyword."""
    cases = chosen_cases(paths)
    entries = load_entries(cases, keyword)
    left_out = sorted(cases.keys() - {entry.case.id for entry in entries})
    return Selection(entries, [path.as_posix() for path in paths], keyword, left_out)


def verify_reference(selection: Selection, progress: Progress) -> Verification:
    """Run the cases through the reference."""
    entries = selection.entries
    found = parallel_map(partial(_solved_and_checked, shipped=selection.shipped), entries)
    results = [CaseResult(entry, *own) for entry, own in zip(progress(entries, "Verifying"), found, strict=True)]
    return Verification(results, selection.paths, selection.keyword, len(selection.left_out))


def _solved_and_checked(entry: Entry, *, shipped: bool) -> tuple[Solution, Sequence[Check]]:
    result = verify_case(entry, shipped=shipped)
    return result.solution, result.checks  # without the entry, which would come back from a worker as a copy


def problems_of(
    entries: Sequence[Entry], *, shipped: bool, seed: int | None = None, progress: Progress = no_progress
) -> list[Problem]:
    """The problems of those cases. One is left out if it has nothing to judge by or, with a seed, nothing to vary."""
    problem_of = partial(_problem_of, shipped=shipped, seed=seed)
    needs_solving = seed is not None or not shipped
    problems = parallel_map(problem_of, entries) if needs_solving else map(problem_of, entries)
    return [problem for _, problem in zip(progress(entries, "Posing"), problems, strict=True) if problem]


def _problem_of(entry: Entry, *, shipped: bool, seed: int | None) -> Problem | None:
    problem = pose(entry, shipped=shipped)
    return None if not problem.questions else problem if seed is None else varied(problem, seed)


@dataclass(frozen=True)
class ToolTerms:
    """How a tool is tried. `narrowed` is whether the user's own filter lets an answer sheet have further rows."""

    seed: int | None = None
    deviations: Sequence[Deviation] = ()
    allow_deviations: bool = False
    narrowed: bool = False


def verify_tool(selection: Selection, tool: Tool, terms: ToolTerms, progress: Progress) -> Verification:
    """Put the cases to the tool, and judge its replies."""
    problems = problems_of(selection.entries, shipped=selection.shipped, seed=terms.seed, progress=progress)
    unposed = {entry.case.id for entry in selection.entries} - {problem.case.id for problem in problems}
    left_out = [*selection.left_out, *unposed]
    if isinstance(tool, SheetTool):
        tool.read_answers(problems, left_out if terms.narrowed else ())
    results = judge_replies({problem: tool.ask(problem) for problem in progress(problems, "Asking the tool")})
    unused = stale(terms.deviations, results, left_out)
    return Verification(
        [declared(result, terms.deviations) for result in results],
        selection.paths,
        selection.keyword,
        len(left_out),
        UnderTest(tool.name, tool.version, terms.seed, unused, terms.allow_deviations),
    )

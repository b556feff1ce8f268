"""A whole run of `verify`: the cases chosen, put to the reference or to a tool."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from hullproof.catalogue.comparison import Check
from hullproof.catalogue.entries import Entry, chosen_cases, load_entries
from hullproof.methods.declaration.method import Solution
from hullproof.verification.deviations import Deviation, declared, stale
from hullproof.verification.judging import judge_replies
from hullproof.verification.parallel import Progress, parallel_map
from hullproof.verification.reference import verify_case
from hullproof.verification.results import CaseResult, UnderTest, Verification
from hullproof.verification.tools.replies import Tool
from hullproof.verification.tools.sheet import SheetTool
from hullproof.verification.variation import problems_of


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

    def verify(entry: Entry) -> tuple[Solution, Sequence[Check]]:
        result = verify_case(entry, shipped=selection.shipped)
        return result.solution, result.checks

    done = zip(progress(selection.entries, "Verifying"), parallel_map(verify, selection.entries), strict=True)
    results = [CaseResult(entry, *found) for entry, found in done]
    return Verification(results, selection.paths, selection.keyword, len(selection.left_out))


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

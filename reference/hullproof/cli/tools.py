"""``hullproof export``, and the options of ``hullproof verify`` that name a tool."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from hullproof.catalogue.entries import chosen_cases, load_entries
from hullproof.cli import TOOL_SECONDS
from hullproof.cli.terminal import progress, say
from hullproof.display.text import counted
from hullproof.errors import InputError
from hullproof.report.verification.export import check_empty, write_export
from hullproof.verification.runs import problems_of
from hullproof.verification.tools.adapter import AdapterTool
from hullproof.verification.tools.command import CommandTool
from hullproof.verification.tools.replies import Tool
from hullproof.verification.tools.sheet import SheetTool


@dataclass(frozen=True)
class ToolOptions:
    """The options of ``verify`` that are about a tool."""

    adapter: str | None = None
    command: str | None = None
    results: Path | None = None
    seconds: float = TOOL_SECONDS
    seed: int | None = None
    deviations: Path | None = None
    allow_deviations: bool = False

    def tool(self) -> Tool | None:
        ways = {"--tool": self.adapter, "--command": self.command, "--results": self.results}
        given = sum(way is not None for way in ways.values())
        if given > 1 or (not given and (self.seed is not None or self.deviations or self.allow_deviations)):
            raise InputError(f"Give one of {', '.join(ways)}. A seed and known deviations go with one.")
        if self.results and self.seed is not None:
            raise InputError("is in the answer sheet. Leave it out.", field="--seed")
        if self.command is not None:
            return CommandTool(self.command, self.seconds)
        if self.adapter is not None:
            return AdapterTool(self.adapter)
        return SheetTool(self.results) if self.results else None


def export_problems(folder: Path, paths: Sequence[Path], keyword: str, seed: int | None) -> None:
    """Write the problems and the blank answer sheets."""
    check_empty(folder)
    entries = load_entries(chosen_cases(paths), keyword)
    problems = problems_of(entries, shipped=not paths, seed=seed, progress=progress)
    if not problems:
        raise InputError("No case matches that has anything to ask. Check -k and PATH.")
    write_export(problems, keyword, seed, folder)
    values = sum(len(problem.questions) for problem in problems)
    say(
        f"{counted(len(problems), 'problem')}, with {counted(values, 'value')} wanted. Start at {folder / 'README.txt'}"
    )
    if left_out := len(entries) - len(problems):
        say(f"Left out: {counted(left_out, 'case')} with nothing to {'ask' if seed is None else 'ask or to vary'}.")

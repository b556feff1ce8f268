"""``hullproof export``."""

from collections.abc import Sequence
from pathlib import Path

from hullproof.cli.terminal import progress, say
from hullproof.display.text import counted
from hullproof.errors import InputError
from hullproof.report.verification.export import check_empty, write_export
from hullproof.verification.runs import problems_of, select


def export_problems(
    folder: Path, paths: Sequence[Path], keywords: Sequence[str], pack: str | None, seed: int | None
) -> None:
    """Write the problems and the blank answer sheets."""
    check_empty(folder)
    selection = select(paths, keywords, pack)
    problems = problems_of(selection, seed, progress)
    if not problems:
        raise InputError("No case matches that has anything to ask. Check -k and PATH.")
    write_export(problems, selection, seed, folder)
    values = sum(len(problem.questions) for problem in problems)
    say(
        f"{counted(len(problems), 'problem')}, with {counted(values, 'value')} wanted. Start at {folder / 'README.txt'}"
    )
    if left_out := len(selection.entries) - len(problems):
        say(f"Left out: {counted(left_out, 'case')} with nothing to {'ask' if seed is None else 'ask or to vary'}.")

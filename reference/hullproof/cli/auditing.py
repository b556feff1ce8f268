"""``hullproof audit`` and ``hullproof diff``."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from hullproof.api.diff import DiffResult
from hullproof.api.result import Result
from hullproof.auditing.difference import DRIFT
from hullproof.cli.terminal import say

if TYPE_CHECKING:
    from hullproof.api.audit import AuditResult  # it loads the whole review, which `diff` can do without

_MOST_LINES = 40


def _list(title: str, items: Sequence[object], everything: bool) -> None:
    if items:
        say(f"{title}: {len(items):,}", "bold")
        for item in items if everything else items[:_MOST_LINES]:
            say(f"  {item}")
        if not everything and len(items) > _MOST_LINES:
            say(f"  and {len(items) - _MOST_LINES:,} more, which --all lists")
        say()


def _say_outcome(result: Result) -> None:
    say(f"{result.outcome}. {result.headline}", "bold green" if result.succeeded else "bold red")


def print_audit(result: "AuditResult", *, everything: bool) -> None:
    """What differs, and what was checked."""
    _list("Differences", result.differences, everything)
    for note in result.notes:
        say(note)
    _say_outcome(result)


def print_diff(result: DiffResult, first: Path, second: Path, *, everything: bool) -> None:
    """The verdicts and the values that moved."""
    for letter, path, tool in zip("AB", (first, second), result.tools, strict=True):
        say(f"{letter}: {path}: {tool}")
    say()
    moved = result.details
    verdicts = [move for move in moved.moves if move.place.what in ("verdict", "succeeded")]
    values = sorted(set(moved.moves) - set(verdicts), key=lambda move: (-move.share, move.place))
    _list("Verdicts that moved", verdicts, everything)
    _list("Values that moved, the furthest first", values, everything)
    _list("Only in A", list(moved.only_before), everything)
    _list("Only in B", list(moved.only_after), everything)
    if moved.drift:
        say(f"The largest drift under {DRIFT:g}, which does not count, is {moved.drift.share:.2g}: {moved.drift.place}")
    _say_outcome(result)

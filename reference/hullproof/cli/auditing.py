"""``hullproof audit`` and ``hullproof diff``."""

from collections.abc import Sequence
from pathlib import Path

from hullproof.auditing.difference import DRIFT, difference, read_results
from hullproof.cli.terminal import progress, say
from hullproof.display.text import counted

_MOST_LINES = 40


def _list(title: str, items: Sequence[object], everything: bool) -> None:
    if items:
        say(f"{title}: {len(items):,}", "bold")
        for item in items if everything else items[:_MOST_LINES]:
            say(f"  {item}")
        if not everything and len(items) > _MOST_LINES:
            say(f"  and {len(items) - _MOST_LINES:,} more, which --all lists")
        say()


def audit_folder(folder: Path, *, everything: bool) -> bool:
    """Print what differs, and what was checked. True if nothing differs."""
    from hullproof.auditing.recheck import audit

    found = audit(folder, progress)
    _list("Differences", found.faults, everything)
    for note in found.notes:
        say(note)
    if found.faults:
        say("AUDIT FAILED. The folder is not as hullproof wrote it, or its inputs now give other results.", "bold red")
        return False
    verdict = "succeeded" if read_results(folder).succeeded else "did NOT succeed"
    say(f"AUDIT PASSED. The folder is whole, and its inputs give its results. The run itself {verdict}.", "bold green")
    return True


def diff_folders(first: Path, second: Path, *, everything: bool) -> bool:
    """Print the verdicts and the values that moved. True if something was compared, and nothing moved."""
    before, after = read_results(first), read_results(second)
    moved = difference(before, after)
    for letter, path, results in (("A", first, before), ("B", second, after)):
        say(f"{letter}: {path}: {results.tool.name} {results.tool.version}")
    say()
    verdicts = [move for move in moved.moves if move.place.what in ("verdict", "succeeded")]
    values = sorted(set(moved.moves) - set(verdicts), key=lambda move: (-move.share, move.place))
    _list("Verdicts that moved", verdicts, everything)
    _list("Values that moved, the furthest first", values, everything)
    _list("Only in A", list(moved.only_before), everything)
    _list("Only in B", list(moved.only_after), everything)
    if moved.drift:
        say(f"The largest drift under {DRIFT:g}, which does not count, is {moved.drift.share:.2g}: {moved.drift.place}")
    same = moved.is_none and moved.compared > 0
    outcome = "Nothing moved" if same else "The runs differ" if moved.compared else "Nothing was compared"
    say(f"{outcome}. The two have {counted(moved.compared, 'result')} in common.", "bold green" if same else "bold red")
    return same

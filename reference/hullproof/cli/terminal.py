"""Printing. All text goes out as plain text: never as rich's markup, and never with control characters."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from rich import box
from rich.console import Console
from rich.progress import track
from rich.table import Table
from rich.text import Text

from hullproof.display.text import printable

Item = TypeVar("Item")

_UNWRAPPED = 400  # in a pipe or a log, a row stays on one line


def console(*, stderr: bool = False) -> Console:
    """The console of standard output or of standard error."""
    screen = Console(stderr=stderr, highlight=False)
    if not screen.is_terminal:
        screen.width = _UNWRAPPED
    return screen


def progress(items: Sequence[Item], doing: str) -> Iterable[Item]:
    """The items, with a bar on a terminal."""
    screen = console(stderr=True)
    if not screen.is_terminal:
        return items
    return track(items, doing, auto_refresh=False, console=screen, transient=True)


def say(text: str = "", style: str = "") -> None:
    """Print a line."""
    console().print(Text(printable(text), style), soft_wrap=True)


def say_where(folder: Path, digest: str) -> None:
    """Print where the report is, and the hash to keep apart from it."""
    say(f"SHA-256 of manifest.json: {digest}")
    say(f"Report: {folder.resolve() / 'report.html'}")


def complain(text: str) -> None:
    """Print a line to standard error."""
    console(stderr=True).print(Text(printable(text)), soft_wrap=True)


def table(header: Sequence[str], rows: Iterable[Sequence[object]], numeric: Collection[int] = ()) -> None:
    """Print a table, with the `numeric` columns aligned to the right. Nothing is cut short."""
    drawn = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for i, title in enumerate(header):
        drawn.add_column(Text(printable(title)), justify="right" if i in numeric else "left", overflow="fold")
    for row in rows:
        drawn.add_row(*(Text(printable(str(cell))) for cell in row))
    console().print(drawn)
    say()

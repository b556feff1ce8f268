"""The command line: its arguments and exit statuses. Internal.

Each command imports what it needs when it runs, so that ``--help`` does not wait for scipy.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from hullproof import __version__
from hullproof.errors import InputError

CHECK_FAILED = 1
BAD_INPUT = 2

app = typer.Typer(
    help="Verify hull-girder wave loads and reliability against published and independent results.\n\n"
    "Exit status: 0 when all is well; 1 when a check failed or erred, or nothing was compared; 2 for bad input.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Keyword = Annotated[str, typer.Option("-k", metavar="TEXT", help="Only cases whose id, title or method holds TEXT.")]


@contextmanager
def _refusing_bad_input() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        from hullproof.cli.terminal import complain

        complain(f"error: {error}")
        raise typer.Exit(BAD_INPUT) from None


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"hullproof {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def verify(
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="[PATH]...", help="Your own case files or folders.")
    ] = None,
    keyword: Keyword = "",
    out: Annotated[Path, typer.Option(metavar="DIR", help="Folder for the report.")] = Path("hullproof-report"),
) -> None:
    """Check the catalogue, or your own cases, and write a report."""
    from hullproof.cli.verifying import verify_cases

    with _refusing_bad_input():
        if not verify_cases(paths or [], keyword, out):
            raise typer.Exit(CHECK_FAILED)


@app.command()
def run(
    case: Annotated[str, typer.Argument(metavar="CASE.toml", help="A case file, or the id of a shipped case.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print only JSON.")] = False,
) -> None:
    """Run one case through the reference, and print its outputs."""
    from hullproof.cli.running import run_case

    with _refusing_bad_input():
        run_case(case, as_json=as_json)


@app.command("list")
def list_(keyword: Keyword = "") -> None:
    """List the shipped cases and the methods."""
    from hullproof.cli.browsing import list_catalogue

    with _refusing_bad_input():
        list_catalogue(keyword)


@app.command()
def show(name: Annotated[str, typer.Argument(metavar="ID", help="A case's id, or a method's name.")]) -> None:
    """Show a case with its golden values, or a method with its inputs and formulas."""
    from hullproof.cli.browsing import show_item

    with _refusing_bad_input():
        show_item(name)


def main() -> None:
    """The ``hullproof`` command."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page lacks some letters
    app(prog_name="hullproof")

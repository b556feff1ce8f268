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
Paths = Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Your own case files or folders.")]
Seed = Annotated[
    int | None, typer.Option(metavar="N", min=0, max=10**9, help="Vary the inputs, so that no table has the answers.")
]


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
    paths: Paths = None,
    keyword: Keyword = "",
    out: Annotated[Path, typer.Option(metavar="DIR", help="Folder for the report.")] = Path("hullproof-report"),
    tool: Annotated[
        str | None, typer.Option(metavar="NAME", help="Test a Python adapter: an entry point, or module:object.")
    ] = None,
    command: Annotated[str | None, typer.Option(metavar="CMD", help="Test a program that speaks JSON.")] = None,
    results: Annotated[Path | None, typer.Option(metavar="FILE", help="Test a filled answer sheet.")] = None,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", min=0, max=1e6, help="For --command, in each case.")
    ] = 60,
    seed: Seed = None,
    deviations: Annotated[Path | None, typer.Option(metavar="FILE", help="The vendor's known deviations.")] = None,
    allow_deviations: Annotated[
        bool, typer.Option("--allow-deviations", help="Let a run with known deviations succeed.")
    ] = False,
) -> None:
    """Check the reference or another tool, on the catalogue or your own cases, and write a report."""
    from hullproof.cli.tools import ToolOptions
    from hullproof.cli.verifying import verify_cases

    options = ToolOptions(tool, command, results, timeout, seed, deviations, allow_deviations)
    with _refusing_bad_input():
        if not verify_cases(paths or [], keyword, out, options):
            raise typer.Exit(CHECK_FAILED)


@app.command()
def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")],
    paths: Paths = None,
    keyword: Keyword = "",
    seed: Seed = None,
) -> None:
    """Write the problems in plain words, and a blank answer sheet for another tool."""
    from hullproof.cli.tools import export_problems

    with _refusing_bad_input():
        export_problems(folder, paths or [], keyword, seed)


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


@app.command()
def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A transfer function, scatter diagram or wave record.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print only JSON.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE.html", help="Where the page with the plots goes.")] = None,
    length: Annotated[str, typer.Option(metavar="QUANTITY", help="Length between perpendiculars, as '300 m'.")] = "",
    breadth: Annotated[str, typer.Option(metavar="QUANTITY", help="Breadth.")] = "",
    draught: Annotated[str, typer.Option(metavar="QUANTITY", help="Draught.")] = "",
    block_coefficient: Annotated[str, typer.Option(metavar="NUMBER", help="Block coefficient.")] = "",
) -> None:
    """Say what a data file holds, plot it, and check that it is plausible."""
    from hullproof.cli.inspecting import inspect_file

    particulars = {"length": length, "breadth": breadth, "draught": draught, "block_coefficient": block_coefficient}
    with _refusing_bad_input():
        if not inspect_file(file, as_json=as_json, out=out, particulars=particulars):
            raise typer.Exit(CHECK_FAILED)


def main() -> None:
    """The ``hullproof`` command."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page lacks some letters
    app(prog_name="hullproof")

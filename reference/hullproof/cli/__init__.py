"""The command line: its arguments and exit statuses. Internal.

Each command imports what it needs when it runs, so that ``--help`` does not wait for scipy.
"""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

import hullproof
from hullproof import TOOL_SECONDS, __version__
from hullproof.api.result import Result
from hullproof.errors import InputError

CHECK_FAILED = 1
BAD_INPUT = 2
INSPECTION_PAGE = Path("hullproof-inspection.html")


class _Commands(TyperGroup):
    """Keeps the command line, for the manifest."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        ctx.obj = ["hullproof", *args]
        return super().parse_args(ctx, args)


app = typer.Typer(
    cls=_Commands,
    help="Verify hull-girder wave loads and reliability against published and independent results.\n\n"
    "Exit status: 0 when all is well; 1 when a check failed or erred, or nothing was compared; 2 for bad input.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Keywords = Annotated[
    list[str] | None,
    typer.Option("-k", metavar="TEXT", help="Only cases whose id, title or method holds TEXT. Repeat it for more."),
]
Pack = Annotated[
    str | None, typer.Option(metavar="NAME", help="A set of methods that must all be offered. 'list' names them.")
]
Paths = Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Your own case files or folders.")]
Out = Annotated[Path, typer.Option(metavar="DIR", help="Folder for the report.")]
Everything = Annotated[bool, typer.Option("--all", help="List every difference.")]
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


def _exit_by(result: Result) -> None:
    if not result.succeeded:
        raise typer.Exit(CHECK_FAILED)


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
    context: typer.Context,
    paths: Paths = None,
    keywords: Keywords = None,
    pack: Pack = None,
    out: Out = Path("hullproof-report"),
    tool: Annotated[
        str | None, typer.Option(metavar="NAME", help="Test a Python adapter: an entry point, or module:object.")
    ] = None,
    command: Annotated[str | None, typer.Option(metavar="CMD", help="Test a program that speaks JSON.")] = None,
    results: Annotated[Path | None, typer.Option(metavar="FILE", help="Test a filled answer sheet.")] = None,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", min=0, max=1e6, help="For --command, in each case.")
    ] = TOOL_SECONDS,
    strict: Annotated[bool, typer.Option("--strict", help="Judge a tool by the tightest golden rows.")] = False,
    seed: Seed = None,
    fresh_seed: Annotated[bool, typer.Option("--fresh-seed", help="Vary the inputs by a seed drawn now.")] = False,
    sweep: Annotated[bool, typer.Option(help="Also send a program draws from each method's whole range.")] = True,
    deviations: Annotated[Path | None, typer.Option(metavar="FILE", help="The vendor's known deviations.")] = None,
    allow_deviations: Annotated[
        bool, typer.Option("--allow-deviations", help="Let a run with known deviations succeed.")
    ] = False,
) -> None:
    """Check the reference or another tool, on the catalogue or your own cases, and write a report."""
    from hullproof.auditing.folder import check_folder
    from hullproof.cli.terminal import progress, say_where
    from hullproof.cli.verifying import print_verification

    with _refusing_bad_input():
        check_folder(out)
        result = hullproof.verify(
            paths or None,
            keywords,
            tool,
            pack=pack,
            strict=strict,
            fresh_seed=fresh_seed,
            sweep=sweep,
            command=command,
            results=results,
            timeout=timeout,
            seed=seed,
            deviations=deviations,
            allow_deviations=allow_deviations,
            progress=progress,
        )
        digest = result.write(out, command_line=context.obj)
    print_verification(result.details)
    say_where(out, digest)
    _exit_by(result)


@app.command()
def assess(
    context: typer.Context,
    ship: Annotated[Path, typer.Argument(metavar="SHIP.toml", help="A ship file. 'hullproof example' gives one.")],
    out: Out = Path("hullproof-assessment"),
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 unless the outcome is PASSED in full.")] = False,
) -> None:
    """Review a ship's design by every method that its data allow, and write a report."""
    from hullproof.auditing.folder import check_folder
    from hullproof.cli.assessing import print_review
    from hullproof.cli.terminal import console, say_where

    with _refusing_bad_input(), console(stderr=True).status("Assessing"):
        check_folder(out)
        result = hullproof.assess(ship)
        digest = result.write(out, command_line=context.obj)
    print_review(result.details)
    say_where(out, digest)
    if strict and result.outcome != "PASSED":
        raise typer.Exit(CHECK_FAILED)
    _exit_by(result)


@app.command()
def example(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="tanker, bulk-carrier, containership, general-cargo or fpso.")
    ],
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="A new folder. Without it, NAME.")] = None,
) -> None:
    """Copy out an example ship, as a start for your own."""
    from hullproof.cli.examples import copy_example

    with _refusing_bad_input():
        copy_example(name, folder)


@app.command()
def audit(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A folder that verify or assess wrote.")],
    everything: Everything = False,
) -> None:
    """Check a report's hashes, and recompute it from its own copies of the inputs."""
    from hullproof.cli.auditing import print_audit
    from hullproof.cli.terminal import progress

    with _refusing_bad_input():
        result = hullproof.audit(folder, progress=progress)
    print_audit(result, everything=everything)
    _exit_by(result)


@app.command()
def diff(
    first: Annotated[Path, typer.Argument(metavar="A", help="A report folder, or its results.json.")],
    second: Annotated[Path, typer.Argument(metavar="B", help="Another.")],
    everything: Everything = False,
) -> None:
    """Show which verdicts and values moved between two runs. The exit status is 1 if any did."""
    from hullproof.cli.auditing import print_diff

    with _refusing_bad_input():
        result = hullproof.diff(first, second)
    print_diff(result, first, second, everything=everything)
    _exit_by(result)


@app.command()
def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")],
    paths: Paths = None,
    keywords: Keywords = None,
    pack: Pack = None,
    seed: Seed = None,
    every_case: Annotated[
        bool, typer.Option("--all", help="Every case, and not just the fewest that reach every branch.")
    ] = False,
    ship: Annotated[
        Path | None, typer.Option(metavar="SHIP.toml", help="Make a loading instrument's exam from this ship file.")
    ] = None,
) -> None:
    """Write the problems in plain words, and a blank answer sheet for another tool."""
    from hullproof.cli.exporting import export_exam, export_problems
    from hullproof.verification.packs import pack_named

    with _refusing_bad_input():
        if ship is None:
            export_problems(folder, paths or [], keywords or [], pack, seed, every_case=every_case)
        elif paths or keywords or (pack and pack_named(pack).name != "loading-instrument"):
            raise InputError("makes an exam of its own. Give it without PATH, -k or another pack.", field="--ship")
        else:
            export_exam(folder, ship, seed)


@app.command()
def run(
    case: Annotated[str, typer.Argument(metavar="CASE.toml", help="A case file, or the id of a shipped case.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print only JSON.")] = False,
) -> None:
    """Run one case through the reference, and print its outputs."""
    from hullproof.cli.running import print_run

    with _refusing_bad_input():
        result = hullproof.run(case)
    print_run(result, as_json=as_json)


@app.command("list")
def list_(keywords: Keywords = None) -> None:
    """List the shipped cases, the methods and the packs."""
    from hullproof.cli.browsing import list_catalogue

    with _refusing_bad_input():
        list_catalogue(keywords or [])


@app.command()
def show(name: Annotated[str, typer.Argument(metavar="ID", help="A case's id, a method's name, or 'ship'.")]) -> None:
    """Show a case with its golden values, a method with its formulas, or the keys of a ship file."""
    from hullproof.cli.browsing import show_item

    with _refusing_bad_input():
        show_item(name)


def _of_a_drawing(metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel="What a hull's file does not say")


@app.command()
def inspect(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A hull, transfer function, scatter diagram or wave record.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print only JSON.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE.html", help="Where the page with the plots goes.")] = None,
    length: Annotated[str, typer.Option(metavar="QUANTITY", help="Length between perpendiculars, as '300 m'.")] = "",
    breadth: Annotated[str, typer.Option(metavar="QUANTITY", help="Breadth.")] = "",
    draught: Annotated[str, typer.Option(metavar="QUANTITY", help="Draught.")] = "",
    block_coefficient: Annotated[str, typer.Option(metavar="NUMBER", help="Block coefficient.")] = "",
    offsets_unit: Annotated[str, _of_a_drawing("UNIT", "The unit of the file, as 'mm'.")] = "",
    scale: Annotated[str, _of_a_drawing("NUMBER", "Full size over the size in the file.")] = "",
    forward: Annotated[str, _of_a_drawing("AXIS", "The axis that points to the bow, as '-x'.")] = "",
    up: Annotated[str, _of_a_drawing("AXIS", "The axis that points up, as '+y'.")] = "",
    aft_perpendicular: Annotated[str, _of_a_drawing("QUANTITY", "Where it is on the file's axis, at full size.")] = "",
    baseline: Annotated[str, _of_a_drawing("QUANTITY", "The same for the baseline.")] = "",
    centreline: Annotated[str, _of_a_drawing("QUANTITY", "The same for the centreplane.")] = "",
    station_spacing: Annotated[str, _of_a_drawing("QUANTITY", "The distance between numbered stations.")] = "",
    waterline_spacing: Annotated[str, _of_a_drawing("QUANTITY", "The distance between numbered waterlines.")] = "",
) -> None:
    """Say what a data file holds, plot it, and check that it is plausible."""
    from hullproof.cli.inspecting import print_inspection

    page = out or (None if as_json else INSPECTION_PAGE)
    drawing = {"offsets_unit": offsets_unit, "scale": scale, "forward": forward, "up": up}
    drawing |= {"aft_perpendicular": aft_perpendicular, "baseline": baseline, "centreline": centreline}
    drawing |= {"station_spacing": station_spacing, "waterline_spacing": waterline_spacing}
    with _refusing_bad_input():
        result = hullproof.inspect(
            file,
            length=length or None,
            breadth=breadth or None,
            draught=draught or None,
            block_coefficient=block_coefficient or None,
            drawing={key: value for key, value in drawing.items() if value},
        )
        if page:
            result.write(page)
    print_inspection(result.details, page, as_json=as_json)
    _exit_by(result)


def main() -> None:
    """The ``hullproof`` command."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and the cores are better used by cases
    gc.set_threshold(200_000)  # at the usual 700 new objects, looking for cycles takes a sixth of a run
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page lacks some letters
    app(prog_name="hullproof")

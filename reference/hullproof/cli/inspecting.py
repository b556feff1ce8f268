"""``hullproof inspect``."""

import sys
from collections.abc import Mapping
from pathlib import Path

from hullproof.cli.terminal import complain, say, table
from hullproof.inspection.data_file import inspect
from hullproof.inspection.findings import Inspection
from hullproof.report.inspection.page import inspection_page
from hullproof.report.records import to_json
from hullproof.report.single_page import write_page

_PAGE = Path("hullproof-inspection.html")
_STYLES = {"pass": "green", "fail": "bold red", "not checked": "yellow"}


def inspect_file(file: Path, *, as_json: bool, out: Path | None, particulars: Mapping[str, str]) -> bool:
    """Print what the file holds and how its checks went, and write the page. False if a check failed."""
    inspection = inspect(file, particulars)
    if page := out or (None if as_json else _PAGE):
        write_page(inspection_page(inspection), page)
    if as_json:
        sys.stdout.write(to_json(inspection.as_json()))
    else:
        _print(inspection)
        say(f"Plots: {page}")
    for warning in inspection.warnings:
        complain(f"warning: {warning}")
    return inspection.succeeded


def _print(inspection: Inspection) -> None:
    say(f"{inspection.file} is a {inspection.kind}.\n", "bold")
    table(["content", ""], inspection.content.items())
    table(["conventions", ""], inspection.conventions.items())
    for finding in inspection.findings:
        say(f"{finding.verdict:<12} {finding.check}: {finding.found}", _STYLES[finding.verdict])
        if finding.verdict != "not checked":
            say(f"{'':<12} {finding.rule}", "dim")
    say(f"\n{inspection.summary}.", "bold")

"""``hullproof inspect``."""

import sys
from pathlib import Path

from hullproof.cli.terminal import complain, say, table
from hullproof.inspection.findings import Inspection
from hullproof.report.records import to_json

_STYLES = {"pass": "green", "fail": "bold red", "not checked": "yellow"}


def print_inspection(inspection: Inspection, page: Path | None, *, as_json: bool) -> None:
    """What the file holds, and how its checks went. Warnings go to standard error."""
    if as_json:
        sys.stdout.write(to_json(inspection.as_json()))
    else:
        _print(inspection)
        say(f"Plots: {page}")
    for warning in inspection.warnings:
        complain(f"warning: {warning}")


def _print(inspection: Inspection) -> None:
    say(f"{inspection.file} is a {inspection.kind}.\n", "bold")
    table(["content", ""], inspection.content.items())
    table(["conventions", ""], inspection.conventions.items())
    for finding in inspection.findings:
        say(f"{finding.verdict:<12} {finding.check}: {finding.found}", _STYLES[finding.verdict])
        if finding.verdict != "not checked":
            say(f"{'':<12} {finding.rule}", "dim")
    say(f"\n{inspection.summary}.", "bold")

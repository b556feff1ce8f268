"""``hullproof list`` and ``hullproof show``."""

import textwrap
from collections.abc import Sequence
from pathlib import Path

from hullproof.assessment.ship.schema import ShipFile
from hullproof.catalogue.entries import Entry, load_entries, load_entry, shipped_cases
from hullproof.cli.terminal import say, table
from hullproof.errors import InputError, suggestion
from hullproof.methods import METHODS
from hullproof.methods.declaration.method import Method
from hullproof.report import declarations
from hullproof.report.inputs import input_lines
from hullproof.verification.packs import PACKS


def list_catalogue(keywords: Sequence[str]) -> None:
    """Print the cases that match, the methods that they use, and the packs that have any of those."""
    cases = [entry.case for entry in load_entries(shipped_cases(), *keywords)]
    if not cases:
        say(f"No case's id, title or method holds {' or '.join(map(repr, keywords))}.")
        return
    table(["case", "title"], [(case.id, case.title) for case in cases])
    methods = sorted({case.method.name for case in cases})
    table(["method", "what it gives"], [(name, METHODS[name].summary.partition("\n")[0]) for name in methods])
    if packs := [pack for pack in PACKS.values() if set(pack.methods) & set(methods)]:
        table(["pack", "for", "methods"], [(pack.name, pack.purpose, ", ".join(pack.methods)) for pack in packs])


def show_item(name: str) -> None:
    """Print the keys of a ship file, a method, or a case given by its id, its name or its file."""
    cases = shipped_cases()
    matches = [case_id for case_id in cases if name in (case_id, case_id.rpartition("/")[2])]
    if name == "ship":
        table(["key", "kind", "default", "meaning"], declarations.input_lines(ShipFile))
    elif name in METHODS:
        _show_method(METHODS[name])
    elif len(matches) == 1:
        _show_case(load_entry(matches[0], cases[matches[0]]))
    elif Path(name).is_file():
        _show_case(load_entry(Path(name).stem, Path(name)))
    else:
        hint = suggestion(name, matches or [known for known in METHODS if name in known] or [*cases, *METHODS])
        remedy = hint if len(hint) < 200 else "'hullproof list' names them all."
        raise InputError(f"'{name}' names no single case or method. {remedy}")


def _show_case(entry: Entry) -> None:
    case = entry.case
    say(case.title, "bold")
    say(f"Method: {case.method.name}\nSource: {case.written.source}\nFile: {case.path}\n")
    if case.written.description:
        say(f"{case.written.description.strip()}\n")
    table(["input", "value"], input_lines(case))
    rows = [
        (row.name, row.printed, "" if row.tolerance is None else f"{row.tolerance:g}", row.unit, row.basis, row.status)
        for row in entry.rows
    ]
    table(["output", "expected", "tolerance", "unit", "basis", "status"], rows, numeric=[1, 2])
    say(f"Golden table, with each row's source and the reason for its tolerance: {entry.golden_path or 'none'}")


def _show_method(method: Method) -> None:
    say(method.name, "bold")
    say(f"{method.summary}\n")
    if method.unconfirmed:
        say(f"Unconfirmed: {method.unconfirmed}\n")
    table(["input", "kind", "default", "meaning"], declarations.input_lines(method.inputs))
    outputs = [
        (name, "as the inputs" if o.unit is None else o.unit, o.description) for name, o in method.outputs.items()
    ]
    table(["output", "unit", "meaning"], outputs)
    say(f"{declarations.allowances(method)}\n")
    for formula in method.formulas:
        say(formula.__qualname__, "bold")
        say(textwrap.indent(declarations.definition(formula), "  ") + "\n")
    say(declarations.evidence(method, load_entries(shipped_cases(), method.name)))

"""results.json and junit.xml: what the reports for programs have in common."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple
from xml.etree import ElementTree

from hullproof import __version__
from hullproof.catalogue.comparison import Check, Verdict
from hullproof.display.text import printable
from hullproof.formats.own_files import SIGNATURE
from hullproof.formats.versions import RESULTS_FORMAT
from hullproof.report.checks import cells

REFERENCE = {"name": "hullproof reference", "version": __version__}


def to_json(content: Any) -> str:
    """Strict JSON, in which a number that is not finite is null."""

    def finite(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: finite(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [finite(item) for item in value]
        return None if isinstance(value, float) and not math.isfinite(value) else value

    return json.dumps(finite(content), indent=1) + "\n"


def results_json(environment: Mapping[str, Any], **content: Any) -> str:
    """docs/formats.md describes the keys."""
    head = {
        "format_version": RESULTS_FORMAT.version,
        "generator": f"{SIGNATURE} {__version__}",
        "environment": environment,
    }
    return to_json(head | content)


CHECK_KEYS = (
    "case",
    "method",
    "output",
    "at",
    "basis",
    "verdict",
    "expected",
    "computed",
    "error",
    "tolerance",
    "unit",
    "tolerance_reason",
    "source",
    "note",
)


def check_record(case: str, method: str | None, check: Check) -> dict[str, Any]:
    """A check, with all its digits."""
    row = check.row
    return {
        "case": case,
        "method": method,
        "output": check.output,
        "at": check.at,
        "basis": row and row.basis.value,
        "verdict": check.verdict.value,
        "expected": row and (row.printed or None if row.number is None else row.number),
        "computed": check.computed,
        "error": check.error,
        "tolerance": row and row.tolerance,
        "unit": check.unit,
        "tolerance_reason": row and row.reason,
        "source": row and row.source,
        "note": cells(check).remark,
    }


class Test(NamedTuple):
    """One test of junit.xml."""

    name: str
    verdict: Verdict
    message: str


def junit_xml(suites: Mapping[str, Sequence[Test]]) -> str:
    """Whatever is neither a pass nor a fault is skipped."""
    tags = {Verdict.FAIL: "failure", Verdict.ERROR: "error"}
    root = ElementTree.Element("testsuites", name="hullproof")
    root.append(ElementTree.Comment(f" {SIGNATURE} {__version__} "))
    for name, tests in suites.items():
        suite = ElementTree.SubElement(root, "testsuite", name=printable(name))
        for test in tests:
            case = ElementTree.SubElement(suite, "testcase", classname=printable(name), name=printable(test.name))
            if test.verdict is not Verdict.PASS:
                ElementTree.SubElement(case, tags.get(test.verdict, "skipped"), message=printable(test.message))
    for element in (root, *root.iter("testsuite")):
        for key, tag in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            element.set(key, str(len(list(element.iter(tag)))))
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'

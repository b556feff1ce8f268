"""results.json and junit.xml: the report for programs."""

import json
import math
import platform
from collections.abc import Mapping
from datetime import UTC, datetime
from importlib import metadata
from typing import Any
from xml.etree import ElementTree

from hullproof import __version__
from hullproof.report import coverage, layout, wording
from hullproof.suite.comparison import Check, Verdict
from hullproof.suite.verification import CaseResult, Verification

RESULTS_FORMAT = 1


def current_environment() -> dict[str, Any]:
    """When and with what a run was made: the only part of results.json that differs between equal runs."""
    return {
        "time": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "python": platform.python_version(),
        "system": f"{platform.system()} {platform.machine()}",
        "libraries": {name: metadata.version(name) for name in ("numpy", "scipy", "pint")},
    }


def to_json(content: Any) -> str:
    """Strict JSON, in which a number that is not finite is null."""

    def finite(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: finite(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [finite(item) for item in value]
        return None if isinstance(value, float) and not math.isfinite(value) else value

    return json.dumps(finite(content), indent=1) + "\n"


def results_json(run: Verification, environment: Mapping[str, Any]) -> str:
    """Every check, with all its digits. docs/formats.md describes the keys."""
    return to_json(
        {
            "format_version": RESULTS_FORMAT,
            "generator": f"{wording.SIGNATURE} {__version__}",
            "environment": environment,
            "tool": vars(run.tool) if run.tool else {"name": "hullproof reference", "version": __version__},
            "selection": {"paths": run.paths, "keyword": run.keyword, "cases_left_out": run.cases_left_out},
            "succeeded": run.succeeded,
            "counts": {verdict.value: run.count(verdict) for verdict in Verdict},
            "coverage": {covered.method: covered.counts for covered in coverage.by_method(run)},
            "cases": [_case_record(result) for result in run.results],
            "checks": [_check_record(result, check) for result, check in run.checks()],
        }
    )


def _case_record(result: CaseResult) -> dict[str, Any]:
    case = result.entry.case
    return {
        "case": case.id,
        "method": case.method.name,
        "title": case.title,
        "source": case.written.source,
        "inputs": dict(layout.input_lines(case)),
        "warnings": result.solution.warnings,
        "likely_cause": result.cause or None,
    }


def _check_record(result: CaseResult, check: Check) -> dict[str, Any]:
    row = check.row
    return {
        "case": result.entry.case.id,
        "method": result.entry.case.method.name,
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
        "note": wording.cells(check).remark,
    }


def junit_xml(run: Verification) -> str:
    """A suite for each case and a test for each check. Whatever is neither a pass nor a fault is skipped."""
    tags = {Verdict.FAIL: "failure", Verdict.ERROR: "error"}
    if run.tool and not run.tool.deviations_allowed:
        tags[Verdict.KNOWN_DEVIATION] = "failure"
    root = ElementTree.Element("testsuites", name="hullproof")
    root.append(ElementTree.Comment(f" {wording.SIGNATURE} {__version__} "))
    for result in run.results:
        name = wording.printable(result.entry.case.id)
        suite = ElementTree.SubElement(root, "testsuite", name=name)
        for check in result.checks:
            origin = f" ({check.row.basis}: {check.row.source})" if check.row else ""
            test = ElementTree.SubElement(
                suite, "testcase", classname=name, name=wording.printable(check.name + origin)
            )
            if check.verdict is not Verdict.PASS:
                ElementTree.SubElement(test, tags.get(check.verdict, "skipped"), message=wording.sentence(check))
    if not run.count(Verdict.PASS, Verdict.FAIL, Verdict.ERROR):  # a CI server would show that as green
        suite = ElementTree.SubElement(root, "testsuite", name="hullproof")
        test = ElementTree.SubElement(suite, "testcase", classname="hullproof", name="something was compared")
        ElementTree.SubElement(test, "failure", message=wording.headline(run))
    for element in (root, *root.iter("testsuite")):
        for key, tag in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            element.set(key, str(len(list(element.iter(tag)))))
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'

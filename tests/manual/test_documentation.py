"""What the docstrings and the manual say is what the code does."""

import doctest
import importlib
import inspect
import pkgutil
import re

import pytest

import hullproof
from hullproof.methods import METHODS
from hullproof.report.declarations import input_lines
from hullproof.report.manual.pages import PAGES as GENERATED
from tests.support import ROOT

MODULES = [m.name for m in pkgutil.walk_packages(hullproof.__path__, "hullproof.") if "__main__" not in m.name]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PUBLIC = ("errors", "units", "waves", "rules", "loads", "strength", "reliability", "formats")


def test_docstring_examples():
    results = [doctest.testmod(importlib.import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > 30
    assert sum(result.failed for result in results) == 0


def test_the_python_page_runs(hullproof):
    hullproof("example", "containership")
    result = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False)
    assert (result.failed, result.attempted > 5) == (0, True)


@pytest.mark.parametrize("name", GENERATED)
def test_a_generated_page_is_current(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == GENERATED[name](), "run: tox -e reports"


@pytest.mark.parametrize("method", METHODS)
def test_every_input_is_described(method):
    assert [line.name for line in input_lines(METHODS[method].inputs) if not line.description] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def public_interface():
    """A line for each public name, and for each argument of each public function and class."""
    for package in (*PUBLIC, "hullproof"):
        module = importlib.import_module(f"hullproof.{package}") if package in PUBLIC else hullproof
        for name in module.__all__:
            item = getattr(module, name)
            arguments = [] if package == "errors" or name == "Quantity" else inspect.signature(item).parameters.values()
            shown = [f"{a.name}{'' if a.default is a.empty else '='}" for a in arguments if a.name[0] != "_"]
            yield f"{package}.{name}({', '.join(shown)})"


def test_the_public_interface_changes_only_on_purpose():
    """Released programs must keep working: add lines and optional arguments to the list, and remove none."""
    assert list(public_interface()) == (ROOT / "tests/manual/public-interface.txt").read_text().splitlines()

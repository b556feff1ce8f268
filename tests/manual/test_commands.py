"""The commands in the README and the manual are run, page by page, as a reader would run them."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT

PAGES = {page.name: page.read_text("utf-8") for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]}
BLANK_SHEET = "verify --results problems/answers.xlsx"  # the reader fills it in; left blank, it passes nothing


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def commands(page):
    return [shlex.split(line, comments=True) for block in blocks(PAGES[page], "sh") for line in block.splitlines()]


@pytest.mark.parametrize("page", [page for page in sorted(PAGES) if commands(page)])
def test_each_command_succeeds(hullproof, write, page):
    shutil.copytree(ROOT / "examples", "examples")
    for code in blocks(PAGES[page], "python"):
        write(code.partition("\n")[0].removeprefix("# "), code)
    for program, *arguments in commands(page):
        if program == "hullproof":
            if "node " in " ".join(arguments) and not shutil.which("node"):
                continue
            outcome = hullproof(*arguments)
            assert outcome.status == (" ".join(arguments) == BLANK_SHEET), (arguments, outcome.err)
        elif program == "pytest":
            plain = {name: value for name, value in os.environ.items() if not name.startswith(("PYTEST", "COV"))}
            assert subprocess.run([sys.executable, "-m", "pytest", *arguments], env=plain, check=False).returncode == 0
        else:  # .ci/run runs the README's own two
            assert (page, program) == ("README.md", "python3")


@pytest.mark.parametrize(("page", "command"), [("formats.md", "run"), ("assess.md", "assess")])
def test_the_first_file_of_a_page_is_accepted(hullproof, write, page, command):
    outcome = hullproof(command, write("file.toml", blocks(PAGES[page], "toml")[0]))
    assert (outcome.err, "hogging" in outcome.out) == ("", True)


def test_each_link_to_a_heading_finds_it():
    for name, text in PAGES.items():
        for page, anchor in re.findall(r"\]\(([^):#]*)#([^)]+)\)", text):
            target = PAGES.get(Path(page).name or name) or (ROOT / page.removeprefix("../")).read_text("utf-8")
            headings = (re.sub(r"[^\w\- ]", "", h).lower() for h in re.findall(r"^#+ (.*)", target, re.MULTILINE))
            assert anchor in {heading.replace(" ", "-") for heading in headings}, (name, page, anchor)


def test_the_oldest_environment_has_the_oldest_declared_versions():
    declared = re.search(r"\ndependencies = \[(.*?)\]", (ROOT / "pyproject.toml").read_text(), re.DOTALL)[1]
    pinned = [line for line in (ROOT / "tests/oldest.txt").read_text().splitlines() if not line.startswith("#")]
    assert pinned == [requirement.replace(">=", "==") for requirement in re.findall(r'"(.*)"', declared)]

"""The example ships, as an installed user gets them, and their reports."""

import json
import re
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest

from tests.assessment.ships import SOUND


@pytest.mark.parametrize("name", ["tanker", "bulk-carrier", "containership", "general-cargo", "fpso"])
def test_an_example_is_complete_and_every_figure_can_be_traced(hullproof, name):
    assert hullproof("example", name).status == 0
    assert hullproof("assess", f"{name}/ship.toml", "--out", "out").status == 0
    results, page = json.loads(Path("out/results.json").read_text()), Path("out/report.html").read_text("utf-8")
    assert (results["outcome"], results["left_out"]) == ("PASSED" + " IN PART" * (name != "general-cargo"), [])
    judged = [check for check in results["checks"] if "only a comparison" not in check["note"]]
    assert {check["verdict"] for check in judged} == {"pass"}
    gaps = {caveat["gap"] for check in judged for caveat in check.get("caveats", [])}
    assert gaps <= {"Criterion not confirmed as the ship's own"}  # so the whole of its rule set is used
    assert {"Warning", "Not used"}.isdisjoint(flag["label"] for flag in results["flags"])
    assert all(abs(beta["sampled"] - beta["form"]) < 0.1 for beta in results["betas"])
    assert all(results["verified_by"][case["method"]] for case in results["cases"])
    plots = ["Moments along the length", "Long-term exceedance", "Moment against curvature", "Beta against years"]
    plots += ["Bending moment at sea", "Shear force at sea", "Utilisation of the section"]
    plots += ["Shear force in harbour"] * (name in ("tanker", "bulk-carrier"))
    assert [title for title in plots + ["Environmental contours"] * (name == "fpso") if title not in page] == []
    for target in set(re.findall(r'href="([^"]+)"', page)):
        assert f'id="{target[1:]}"' in page if target.startswith("#") else Path("out", unquote(target)).is_file()


def test_an_example_overwrites_nothing(hullproof, write):
    mine = write("mine/ship.toml", "mine")
    assert (hullproof("example", "fpso", "mine").status, mine.read_text()) == (2, "mine")
    assert "Did you mean 'tanker'" in hullproof("example", "tankr").err


def test_show_lists_the_keys_of_a_ship_file(hullproof):
    assert re.search(r"class\.society +abs or bv or dnv or lr", hullproof("show", "ship").out)


def test_users_text_stays_text(hullproof, write):
    text = r"<script>=1+1</script> | *x* [a](b) $y$ \u0001"
    condition = f'[[conditions]]\nname = "{text}"\nstill_water = "-100 MN*m"\n'
    claim = f'[[claims]]\nfigure = "rule.sagging"\nvalue = "x{text}"\nsource = "{text}"\n'
    ship = SOUND.replace('name = "Suezmax"', f'name = "{text}"\ndescription = "{text}"') + condition + claim
    assert hullproof("assess", write("ship.toml", ship), "--out", "out").status == 1
    html, markdown = (Path("out", name).read_text("utf-8") for name in ("report.html", "report.md"))
    assert ("<script" in html, "&lt;script&gt;" in html) == (False, True)
    assert not re.search(r"(?<!\\)(<script|\*x|\[a\]|\$y)", markdown)
    assert ElementTree.parse("out/junit.xml").find(".//testcase").get("name").startswith("<script>=1+1")

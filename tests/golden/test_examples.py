"""The example case files give the answers that they state."""

import json

import pytest

from tests.support import ROOT, SHARED, needs_shared

FOLDERS = [ROOT / "examples", pytest.param(SHARED / "examples", marks=needs_shared)]


@pytest.mark.parametrize("folder", FOLDERS, ids=["own", "shared"])
def test_rule_moment(hullproof, folder):
    outputs = json.loads(hullproof("run", folder / "rule-moment.toml", "--json").out)["outputs"]
    assert outputs["hogging"] == {"value": pytest.approx(9.4389, abs=5e-5), "unit": "GN*m"}
    assert outputs["sagging"] == {"value": pytest.approx(-10.1872, abs=5e-5), "unit": "GN*m"}


@pytest.mark.parametrize("folder", FOLDERS, ids=["own", "shared"])
def test_form(hullproof, folder):
    outputs = hullproof("run", folder / "form.toml", "--json").outputs
    assert outputs["beta"] == pytest.approx(2.706382, abs=5e-7)
    assert outputs["failure_probability"] == pytest.approx(3.4010e-3, abs=5e-8)

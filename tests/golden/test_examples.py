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


def edited(write, name, old, new):
    """A shared example with one thing changed, which still finds the sample files."""
    text = (SHARED / "examples" / name).read_text(encoding="utf-8")
    assert old in text
    return write(name, text.replace(old, new).replace('"../samples', f'"{SHARED.as_posix()}/samples'))


@needs_shared
def test_long_term(hullproof, write):
    outcome = hullproof("run", SHARED / "examples/long-term.toml", "--json")
    assert json.loads(outcome.out)["outputs"]["design_value"] == {
        "value": pytest.approx(3225.8, rel=1e-3),
        "unit": "MN*m",
    }
    assert outcome.err == ""
    for old, new, expected in (("= true", "= false", 3256.0), ('B22_my_10.rao"', 'G03_my_10.rao"', 203.8)):
        outputs = hullproof("run", edited(write, "long-term.toml", old, new), "--json").outputs
        assert outputs["design_value"] == pytest.approx(expected, abs=0.05)


@needs_shared
def test_contour(hullproof, write):
    outputs = hullproof("run", SHARED / "examples/contour.toml", "--json").outputs
    assert outputs["max_hs"] == pytest.approx(9.480, abs=5e-4)
    assert [outputs[name] for name in ("scale", "shape", "location")] == pytest.approx(
        [0.5191, 0.8701, 0.3876], abs=5e-5
    )
    isorm = hullproof("run", edited(write, "contour.toml", '"iform"', '"isorm"'), "--json").outputs
    assert isorm["max_hs"] == pytest.approx(11.719, abs=5e-4)


@needs_shared
def test_the_likelihood_estimator_misses_the_storms_and_says_so(hullproof, write):
    outcome = hullproof("run", edited(write, "contour.toml", '"moments"', '"likelihood"'), "--json")
    assert (outcome.outputs["max_hs"], outcome.outputs["above"]) == (pytest.approx(5.17, abs=0.005), 92)
    assert "It underestimates the storms" in outcome.err


@needs_shared
def test_strip_theory(hullproof):
    outputs = hullproof("run", SHARED / "examples/strip-theory.toml", "--json").outputs
    assert outputs["bending_moment"] == pytest.approx([686, 917, 698, 255], abs=0.04 * 917)

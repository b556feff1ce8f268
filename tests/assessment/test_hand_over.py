"""What the steps of a review hand each other."""

import re
from typing import get_args

import pytest

from hullproof import loads
from hullproof.assessment.origins import leaves
from hullproof.assessment.rule_sets import RULE_SETS
from hullproof.assessment.ship.schema import ShipFile
from hullproof.errors import collecting_warnings, warn
from hullproof.methods.declaration.reuse import computed_once, reusing_results
from hullproof.units import quantity
from tests.assessment.ships import CONTOUR, FPSO, SITE, SOUND
from tests.support import ROOT


def test_a_step_takes_every_digit_of_an_earlier_one_and_knows_where_it_came_from(review):
    sheet = review(SOUND).sheet
    found, taken = sheet.first("rule").figure("sagging"), sheet.steps["ultimate"]["sagging"]
    assert float(f"{found.value:.8g}") != found.value
    assert taken.case.inputs.wave_moment.m_as(found.unit) == pytest.approx(found.value, rel=1e-14)
    assert (taken.given["wave_moment"].step, taken.given["wave_moment"].note.partition(",")[0]) == ("rule", "sagging")


@pytest.mark.parametrize("text", [SOUND, FPSO + SITE + CONTOUR], ids=["tanker", "fpso"])
def test_no_number_is_handed_on_as_text(review, text):
    values = [given.value for run in review(text).runs for _, given in leaves(run.given)]
    assert len(values) > 100
    assert [value for value in values if isinstance(value, str) and re.match(r"-?\d", value) and " " in value] == []


def test_a_transfer_function_is_computed_once_and_every_step_still_has_its_warning(review, monkeypatch):
    grids, closed_form = [], loads.closed_form_moment

    def counted(**ship):
        grids.append(ship["heading"].ndim == 2)  # the scenarios have waves of their own
        return closed_form(**ship)

    monkeypatch.setattr(loads, "closed_form_moment", counted)
    runs = [run for run in review(FPSO + SITE + CONTOUR).runs if "rao" in run.given]
    assert (sum(grids), len(runs)) == (1, 5)
    assert all("closed form's decay" in " ".join(run.solution.warnings) for run in runs)


def speed_in_knots(speed, calls=[]):  # noqa: B006 (it counts the calls)
    calls.append(speed)
    warn("It is an estimate.")
    return speed.m_as("knot"), len(calls)


def test_a_result_is_reused_only_for_the_same_content_and_only_inside_the_block():
    with collecting_warnings(), reusing_results():
        first, same, other = (computed_once(speed_in_knots, quantity(text)) for text in ("5 kn", "5 kn", "5 m/s"))
    with collecting_warnings():
        later = computed_once(speed_in_knots, quantity("5 kn"))
    assert (same, other[0], later) == (first, pytest.approx(9.719, abs=1e-3), (5, first[1] + 2))


def test_every_type_of_ship_has_a_rule_set_and_no_other_code_asks_for_it():
    assert set(RULE_SETS) == set(get_args(ShipFile.model_fields["type"].annotation))
    paths = (ROOT / "reference/hullproof/assessment").rglob("*.py")
    assert {path.parent.name for path in paths if "data.type" in path.read_text("utf-8")} == {"rule_sets"}

"""Loads at places that the user names."""

import numpy as np
import pytest

from hullproof.errors import InputError
from hullproof.methods.declaration.tabular import Column
from hullproof.units import quantity as q
from tests.support import catalogue, result_of

SCENARIOS, BARGE = "paik2019/teu9300-strip-theory", "synthetic/still-water-barge"


def solved(case_id, **changes):
    case = catalogue()[case_id].case
    return case.method.solve(case.inputs.model_copy(update=changes)).outputs


def places(*x):
    return Column(tuple(str(i + 1) for i in range(len(x))), q(list(x), "m"))


def test_at_mid_length_the_curves_are_the_scenarios_loads_and_their_design_value():
    outputs = result_of(SCENARIOS).solution.outputs
    middle = outputs["design_value_along"].at.value.index(143)
    assert outputs["design_value_along"].value[middle] == pytest.approx(outputs["design_value"].value)
    for scenario, load in outputs["load"].points():
        assert outputs[f"load_along.{scenario}"].value[middle] == pytest.approx(load)


def test_the_free_ends_carry_no_moment():
    outputs = solved(SCENARIOS, along=places(0, 143, 286))
    aft, middle, fore = outputs["design_value_along"].value
    assert (aft, fore) == pytest.approx((0, 0), abs=1e-9 * middle)


@pytest.mark.parametrize(
    ("case_id", "along", "message"),
    [
        ("paik2019/vlcc-closed-form", (50, 100), "along: needs a sectional load by strip theory"),
        (SCENARIOS, (50, 300), "along: .*286"),
        (SCENARIOS, (100, 50), "along: must be two or more different values, in rising order"),
    ],
)
def test_places_that_have_no_load_are_refused(case_id, along, message):
    with pytest.raises(InputError, match=message):
        solved(case_id, along=places(*along))


def test_a_named_station_is_on_the_curve():
    curves = result_of(BARGE).solution.outputs
    x = np.array(curves["moment"].at.value)
    outputs = solved(BARGE, stations={"frame 12": q(x[70:72].mean(), "m").to("ft")})
    for load in ("shear", "moment"):
        assert outputs[f"{load}.frame 12"].value == pytest.approx(np.mean(curves[load].value[70:72]))


def test_a_station_off_the_hull_is_refused():
    with pytest.raises(InputError, match=r"stations\.bow: "):
        solved(BARGE, stations={"bow": q("1 km")})

"""The rules' loads along the length: which outputs and refusals follow from which inputs."""

from pathlib import Path

import pytest

from hullproof.errors import InputError
from hullproof.methods import METHODS
from hullproof.methods.declaration.files import CaseFiles
from tests.rules.specimens import SHIP

CONTAINERSHIP = SHIP | {"draught": "14 m", "waterplane_coefficient": 0.9}
BOW = {"deck_area": "2500 m^2", "waterplane_area": "1100 m^2", "deck_height": "11 m"}
POSITIONS = {"positions": [0.2, 0.5]}


def solve(name, inputs):
    method = METHODS[name]
    return method.solve(method.inputs.model_validate(inputs, context=CaseFiles(Path())))


@pytest.mark.parametrize(
    ("name", "inputs", "curves"),
    [
        ("ur_s11a_wave_moment", CONTAINERSHIP | {"bow": BOW}, set()),
        ("ur_s11a_wave_moment", CONTAINERSHIP | POSITIONS, {"hogging_along"}),
        ("ur_s11a_wave_moment", CONTAINERSHIP | POSITIONS | {"bow": BOW}, {"hogging_along", "sagging_along"}),
        ("still_water_rule_moment", SHIP | {"rule": "csr_minimum", "harbour": True}, set()),
        ("still_water_rule_moment", SHIP | POSITIONS | {"rule": "csr_minimum"}, {"hogging_along", "sagging_along"}),
    ],
)
def test_a_curve_comes_only_with_positions(name, inputs, curves):
    assert {output for output in solve(name, inputs).outputs if output.endswith("_along")} == curves


@pytest.mark.parametrize(("field", "value"), [("positions", [0.5]), ("harbour", True), ("harbour", False)])
def test_the_older_formula_refuses_the_csrs_options(field, value):
    with pytest.raises(InputError, match=f"{field}: has no part in the older class formula"):
        solve("still_water_rule_moment", SHIP | {"rule": "older_class", field: value})


@pytest.mark.parametrize("name", ["ur_s11a_wave_moment", "ur_s11a_wave_shear"])
@pytest.mark.parametrize(
    ("change", "field"), [({"length": "80 m"}, "length"), ({"bow": BOW | {"deck_height": "0 m"}}, "bow.deck_height")]
)
def test_a_refusal_names_the_input_at_fault(name, change, field):
    with pytest.raises(InputError) as refusal:
        solve(name, CONTAINERSHIP | {"bow": BOW} | change)
    assert refusal.value.field == field

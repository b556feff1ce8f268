"""The loads of scenarios, and their exceedance curve."""

import numpy as np
import pytest

from hullproof import loads
from hullproof.errors import MethodWarning
from hullproof.units import quantity as q
from tests.calls import said
from tests.loads.specimens import exceedance, rare_loads


def test_sagging_loads_may_include_zero_and_a_probability_on_a_scenario_gives_its_load():
    curve = exceedance()
    assert curve.design_value(probability=0.125) == q("-1 GN*m")
    assert said(curve.design_value, probability=0.125) == ""


def test_a_scenarios_load_is_a_magnitude():
    found = loads.scenario_amplitudes(response=np.array([-3, 3 - 4j]) * q("1 N/m"), hs=q([2, 4], "m"))
    assert found.m_as("N") == pytest.approx([3, 10])


def test_the_scenario_method_warns_of_its_weaknesses():
    with pytest.warns(MethodWarning, match="grows with the number of scenarios"):
        exceedance = rare_loads(q([1, 2, 3], "GNm"))
    with pytest.warns(MethodWarning, match="the sample caps this value"):
        assert exceedance.design_value(probability=5e-10) == q("2.5 GNm")

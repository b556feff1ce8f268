"""The rule length."""

import pytest

from hullproof import rules
from hullproof.units import quantity as q


@pytest.mark.parametrize(("Lpp", "expected"), [(90, 96), (96.5, 96.5), (99, 97)])
def test_rule_length_is_held_between_its_limits(Lpp, expected):
    length = rules.rule_length(length_between_perpendiculars=q(Lpp, "m"), waterline_length=q("100 m"))
    assert length.m_as("m") == pytest.approx(expected)

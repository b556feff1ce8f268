import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullproof import rules
from hullproof.units import quantity

STEP = 1e-9
lengths, breadths, blocks = st.floats(90, 500), st.floats(25, 45), st.floats(0.5, 0.99)
MIDSHIP_RULES = [
    rules.ur_s11_wave_moment,
    rules.csr_wave_moment,
    rules.csr_minimum_still_water_moment,
    rules.older_class_still_water_moment,
]


def values(formula, L, B, Cb, **more):
    result = formula(length=quantity(L, "m"), breadth=quantity(B, "m"), block_coefficient=Cb, **more)
    return [value.magnitude for value in list(vars(result).values())[:2]]


@pytest.mark.parametrize("formula", MIDSHIP_RULES)
@given(st.sampled_from([300, 350]), lengths, breadths, blocks)
def test_moments_are_continuous_in_length_and_block_coefficient(formula, corner, L, B, Cb):
    assert values(formula, corner - STEP, B, Cb) == pytest.approx(values(formula, corner + STEP, B, Cb))
    assert values(formula, L, B, 0.6 + STEP) == pytest.approx(values(formula, L, B, min(Cb, 0.6 - STEP)))


@pytest.mark.parametrize("formula", [rules.ur_s11_wave_moment, rules.csr_wave_moment, rules.ur_s11_wave_shear])
@given(st.sampled_from([0.2, 0.3, 0.4, 0.6, 0.65, 0.7, 0.85]), lengths, breadths, blocks)
def test_loads_are_continuous_along_the_length_and_vanish_at_the_ends(formula, corner, L, B, Cb):
    positive, negative = values(formula, L, B, Cb, position=[0, corner - STEP, corner + STEP, 1])
    assert [positive[1], negative[1]] == pytest.approx([positive[2], negative[2]])
    assert negative[1] < 0 < positive[1]
    assert positive[0] == positive[3] == negative[0] == negative[3] == 0


@given(st.floats(0.72, 0.99), st.floats(0.55, 0.72))
def test_ur_s11a_is_continuous_at_its_reference_length(Cw, Cb):
    Lref = 315 * Cw**-1.3
    ship = {"draught": quantity(Lref / 28, "m"), "waterplane_coefficient": Cw, "bow_flare": 1.0}
    below, above = (values(rules.ur_s11a_wave_moment, Lref + step, Lref / 7, Cb, **ship) for step in (-STEP, STEP))
    assert below == pytest.approx(above)

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hullproof import strength
from hullproof.strength.elements import elements_of
from hullproof.units import quantity

senses = st.sampled_from(["hogging", "sagging"])
thicknesses = st.tuples(*[st.floats(11, 28)] * 3)


def panel(name, start, end, t, count=0):
    sizes = {"web_height": 350, "web_thickness": 12, "flange_breadth": 120, "flange_thickness": 16}
    steel = {"yield_stress": quantity("315 MPa"), "corrosion_rate": quantity("0.1 mm/year")}
    bars = {name: quantity(size, "mm") for name, size in sizes.items()} | steel
    return strength.Panel(
        name=name,
        **{key: quantity(x, "m") for key, x in zip(("y1", "z1", "y2", "z2"), (*start, *end), strict=True)},
        thickness=quantity(t, "mm"),
        span=quantity(4 if count else 0.8, "m"),
        stiffeners=strength.Stiffeners(count=count, side="left", profile="tee", **bars) if count else None,
        **steel,
    )


def half_box(bottom, side, deck, stiffened_side=True):
    panels = [
        panel("bottom", (0, 0), (20, 0), bottom, 24),
        panel("side", (20, 0), (20, 24), side, 29 * stiffened_side),
        panel("deck", (20, 24), (0, 24), deck, 24),
    ]
    return strength.Section(panels=panels, half=True)


@settings(max_examples=10)
@given(thicknesses, st.booleans(), senses)
def test_without_buckling_the_curve_runs_from_ei_to_the_plastic_moment(t, stiffened_side, sense):
    section = half_box(*t, stiffened_side)
    elastic, curve = (
        strength.section_properties(section=section),
        strength.moment_curvature(section=section, sense=sense, buckling=False),
    )
    slope = curve.moment[1] / curve.curvature[1] / (quantity("206 GPa") * elastic.inertia)
    assert slope.m_as("") == pytest.approx(1, abs=1e-3)
    assert 0.995 < (curve.ultimate_moment / elastic.plastic_moment).m_as("") <= 1
    assert np.all(np.sign(curve.moment.magnitude[1:]) == {"hogging": 1, "sagging": -1}[sense])


@settings(max_examples=4)
@given(thicknesses, st.booleans(), senses, st.floats(2, 30))
def test_the_ultimate_moment_is_under_the_plastic_one_and_falls_with_corrosion(t, stiffened_side, sense, years):
    new = half_box(*t, stiffened_side)
    old = strength.corroded(section=new, time=quantity(years, "year"))
    before, after = (strength.moment_curvature(section=section, sense=sense).ultimate_moment for section in (new, old))
    assert after < before < strength.section_properties(section=new).plastic_moment


@given(thicknesses, st.booleans())
def test_the_elements_have_the_sections_area_and_axis_and_a_half_is_the_whole(t, stiffened_side):
    half = half_box(*t, stiffened_side)
    mirrored = [
        replace(
            p,
            name=f"port {p.name}",
            y1=-p.y1,
            y2=-p.y2,
            stiffeners=p.stiffeners and replace(p.stiffeners, side="right"),
        )
        for p in half.panels
    ]
    expected = strength.section_properties(section=strength.Section(panels=[*half.panels, *mirrored], half=False))
    for name, value in vars(strength.section_properties(section=half)).items():
        assert value.magnitude == pytest.approx(getattr(expected, name).magnitude, rel=1e-9)
    z, area = (np.concatenate([getattr(group, name) for group in elements_of(half)]) for name in ("z", "area"))
    assert area.sum() == pytest.approx(expected.area.m_as("mm^2"))
    assert np.average(z, weights=area) == pytest.approx(expected.neutral_axis.m_as("mm"))


def test_only_a_real_joint_is_a_hard_corner():
    """The deck and the bottom run on across the centreline, so only their outer ends and the side's are hard."""
    groups = {group.kind: group.area.sum() for group in elements_of(half_box(20, 15, 10))}
    assert groups["corner"] == pytest.approx(2 * 400 * (20 + 10 + 2 * 15))
    assert groups["plate"] == pytest.approx(2 * 400 * (20 + 10))


@pytest.mark.parametrize("correlation", [0, 0.6])
def test_the_modulus_statistics_against_sampling(correlation):
    section = half_box(20, 16, 14)
    time, samples, rng = quantity("25 year"), 200, np.random.default_rng(1)
    # Antithetic normals, whitened so that their sample covariance is exact. What is left is the nonlinearity.
    half = rng.standard_normal((samples // 2, 2 * len(section.panels) + 1))
    u = np.vstack([half, -half]) @ np.linalg.inv(np.linalg.cholesky(half.T @ half / len(half))).T
    factors = 1 + 0.1 * (np.sqrt(correlation) * u[:, :1] + np.sqrt(1 - correlation) * u[:, 1:])

    def moduli(row):
        panels = [
            replace(
                p,
                corrosion_rate=a * p.corrosion_rate,
                stiffeners=replace(p.stiffeners, corrosion_rate=b * p.stiffeners.corrosion_rate),
            )
            for p, (a, b) in zip(section.panels, row.reshape(-1, 2), strict=True)
        ]
        properties = strength.section_properties(
            section=strength.corroded(section=replace(section, panels=panels), time=time)
        )
        return properties.deck_modulus.magnitude, properties.bottom_modulus.magnitude

    sampled = np.array([moduli(row) for row in factors])
    derived = strength.modulus_statistics(section=section, time=time, cov=0.1, correlation=correlation)
    assert sampled.mean(axis=0) == pytest.approx([derived.deck_mean.magnitude, derived.bottom_mean.magnitude], rel=1e-4)
    assert sampled.var(axis=0) == pytest.approx(
        [derived.deck_variance.magnitude, derived.bottom_variance.magnitude], rel=0.005
    )


@given(st.sampled_from(["D", "E", "F", "F1", "F3", "G"]), st.floats(20, 600), st.floats(0.6, 1.5))
def test_fatigue_damage_rises_with_stress_and_is_less_on_two_slopes_than_on_either(detail, stress, shape):
    def damage(curve, stress=stress):
        history = {"exceeded_once_in": 1e8, "shape": shape, "cycles": 1e8}
        return strength.fatigue_damage(curve=curve, stress_range=quantity(stress, "MPa"), **history)

    both = strength.dnv_curve(detail=detail)
    singles = strength.SNCurve(m1=3, log_a1=both.log_a1), strength.SNCurve(m1=5, log_a1=both.log_a2)
    assert damage(both) <= 1.001 * min(map(damage, singles))
    assert 1.1**3 * 0.999 < damage(both, 1.1 * stress) / damage(both) < 1.1**5 * 1.001

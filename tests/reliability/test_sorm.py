"""SORM on parabolas, and the surfaces that it refuses."""

from math import sqrt

import pytest
from scipy import stats

from hullproof import reliability
from hullproof.errors import InputError
from tests.reliability.specimens import form


def sorm(expression):
    return reliability.sorm(design=form(expression, search=False))


@pytest.mark.parametrize("beta", [0.5, 3])
def test_breitungs_formula_on_a_parabola_from_the_safe_side_and_from_the_failed_one(beta):
    g, expected = f"{beta} - x + 0.2 * y^2", stats.norm.sf(beta) / sqrt(1 + 0.4 * beta)
    assert (sorm(g).breitung, 1 - sorm(f"-({g})").breitung) == pytest.approx((expected, expected), rel=1e-6)


def test_a_parabola_through_the_origin_is_corrected_on_its_failed_side():
    assert sorm("-x + 0.2 * y^2").hohenbichler == pytest.approx(0.5 / sqrt(1 + 0.4 * stats.norm.pdf(0) / 0.5))


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("3 - x - 0.25 * y^2 + 0.1 * z^2", "curves too strongly"),  # 1 + beta k is -0.5 one way
        ("0.1 - x - 0.53 * y^2", "curves too strongly"),  # Hohenbichler's would be 1.6
        ("3 - x + 0.0001 * abs(y)", "has no curvature"),
        ("3 - x + 0 * sqrt(1e-8 - y^2)", "has no curvature"),
        ("3 - x + (exp(1000) if y > 0.0005 else 0)", "has no curvature"),
        ("3 - x - (exp(1000) if y > 0.0005 else 0)", "has no curvature"),
    ],
)
def test_sorm_refuses_what_it_cannot_correct(expression, message):
    with pytest.raises(InputError, match=message):
        sorm(expression)

import math

import numpy as np
import pytest

from hullproof import reliability
from hullproof.errors import ConvergenceError, InputError, MethodWarning
from hullproof.reliability.expression import parse_expression
from hullproof.units import quantity
from hullproof.units.text import parse_unit

UNITS = {"x": parse_unit(""), "L": parse_unit("m"), "M": parse_unit("N*m"), "a": parse_unit("deg")}
STANDARD = reliability.normal(mean=0, std=1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * x^2", 19),
        ("-x^2", -9),
        ("2^x^2", 512),
        ("x − 1\n  + 2", 4),
        ("sqrt(L^2 + L * L) / L", math.sqrt(2)),
        ("(L^(1/3))^3 / L + x", 4),
        ("abs(-L) / L + exp(log(x)) + log10(100)", 6),
        ("sin(a) + cos(pi) + tan(0)", math.sin(0.5) - 1),
        ("max(-L, 0) / L + min(x, 7, 2)", 2),
        ("1 if L >= 0 else 2", 1),
        ("1 if x < 3 else 2", 2),
    ],
)
def test_values(text, expected):
    assert parse_expression(text, UNITS).evaluate({"x": 3.0, "L": 4.0, "a": 0.5}) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("M - L", "combines a moment with a length"),
        ("M - 5000", "combines a moment with a pure number"),
        ("max(M, L)", "combines"),
        ("M if L < x else M", "combines"),
        ("M if x < 1 else L", "combines"),
        ("exp(L)", "needs a pure number"),
        ("log(a)", "needs a pure number"),
        ("x^L", "needs a pure number"),
        ("L^x", "plain number"),
        ("L^9^9^9", "plain number"),
        ("m - x", "Did you mean 'M'"),
        ("sqr(x)", "Did you mean 'sqrt'"),
        ("sqrt(x, x)", "one argument"),
        ("x +", "cannot be read"),
        ("x # - L", "hide the rest"),
        ("__import__('os').getcwd()", "not allowed"),
        ("x.real", "not allowed"),
        ("[x][0]", "not allowed"),
        ("(lambda: x)()", "not allowed"),
        ("x < 1", "not allowed"),
        ("x % 2", "not allowed"),
        ("True + x", "not allowed"),
        pytest.param("-" * 300 + "x", "nested more than", id="deep"),
        pytest.param("(" * 4000 + "x" + ")" * 4000, "cannot be read", id="brackets"),
        pytest.param("x+" * 6000 + "x", "longer than", id="long"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse_expression(text, UNITS)


def test_the_deepest_expression_allowed_can_be_evaluated():
    assert parse_expression("+".join(["x"] * 199), UNITS).evaluate({"x": 1.0}) == 199


@pytest.mark.parametrize(
    ("expression", "variables", "message"),
    [
        ("x", {"x": STANDARD, "y": 1}, "variables.y: is not in the limit state"),
        ("x", {"x": 1}, "no random variable"),
        ("x", {"x": STANDARD, "lambda": 1}, "another name"),
    ],
)
def test_limit_state_refusals(expression, variables, message):
    with pytest.raises(InputError, match=message):
        reliability.LimitState(expression=expression, variables=variables)


@pytest.mark.parametrize("expression", ["1 + x^2", "exp(x)", "sqrt(x - 50)", "9^9^9 - x", "2 + sin(x)", "1 + 0 * x"])
def test_form_raises_where_there_is_no_design_point(expression):
    with pytest.raises(ConvergenceError, match="FORM did not converge"):
        reliability.form(limit_state=reliability.LimitState(expression=expression, variables={"x": STANDARD}))


@pytest.mark.parametrize(
    ("expression", "beta", "second"),
    [
        ("min(4000 + 600 * x, 4500 + 1650 * y)", 4500 / 1650, 4000 / 600),  # the medians lead to the wrong branch
        ("10 + x - abs(3 * y)", 10**0.5, 10**0.5),  # they lie on a ridge
        ("115 + 20 * x - 25 * y^2", 4.44**0.5, 4.44**0.5),  # they lead to a saddle
        ("3 - x * y", 6**0.5, 6**0.5),  # they have no slope
    ],
)
def test_form_finds_the_nearest_design_point_and_the_next(expression, beta, second):
    limit_state = reliability.LimitState(expression=expression, variables={"x": STANDARD, "y": STANDARD})
    result = reliability.form(limit_state=limit_state)
    assert (result.beta, result.others[0].beta) == pytest.approx((beta, second))


def test_form_does_not_return_a_far_point_when_it_has_seen_failure_nearer():
    step = reliability.LimitState(expression="5 - x if y < 2 else -1", variables={"x": STANDARD, "y": STANDARD})
    with pytest.raises(ConvergenceError, match="g is zero within 2 of the origin, but .* at 5"):
        reliability.form(limit_state=step)


def test_a_sagging_mean_with_a_cov_has_a_positive_deviation():
    sagging = reliability.gumbel_min(mean=quantity("-4 GN*m"), cov=0.1)
    assert sagging.std == quantity("0.4 GN*m")
    assert np.diff(sagging.from_standard(np.array([-3.0, 0, 3]))).tolist() == pytest.approx([1.95, 0.705], abs=0.01)
    with pytest.warns(MethodWarning, match="gumbel_min"):
        reliability.gumbel(mean=quantity("-4 GN*m"), cov=0.1)

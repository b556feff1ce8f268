"""The language of limit states: values, units, limits and refusals."""

import math

import pytest

from hullproof.errors import InputError
from hullproof.reliability.expression import parse_expression
from hullproof.units.text import parse_unit

METRE = parse_unit("m")
UNITS = {"x": parse_unit(""), "L": parse_unit("m"), "M": parse_unit("N*m"), "a": parse_unit("deg")}


def test_an_expression_may_be_as_long_and_as_deep_as_its_limits_and_no_more():
    assert parse_expression("2".ljust(10_000), {}).evaluate({}) == 2
    assert parse_expression("+".join("1" * 200), {}).evaluate({}) == 200
    assert parse_expression("x0", {f"x{i}": METRE for i in range(200)}).unit == METRE
    for text, units, message in (
        ("2".ljust(10_001), {}, "longer than 10,000"),
        ("+".join("1" * 201), {}, "more than 200 deep"),
        ("x0", {f"x{i}": METRE for i in range(201)}, "more than 200 variables"),
    ):
        with pytest.raises(InputError, match=message):
            parse_expression(text, units)


def test_powers_and_roots_of_a_unit():
    assert parse_expression("sqrt(a)", {"a": METRE**4}).unit == METRE**2
    assert parse_expression("a^100", {"a": METRE}).unit == METRE**100
    for text in ("a^101", "a^-101"):
        with pytest.raises(InputError, match="a small, plain number"):
            parse_expression(text, {"a": METRE})


def test_a_syntax_error_is_quoted_with_fifteen_characters_on_either_side():
    with pytest.raises(InputError, match=r"near '2 \+ 3 \+ 4 \+ 5 \? 6 \+ 7 \+ 8 \+ 9 '"):
        parse_expression("0 + 1 + 2 + 3 + 4 + 5 ? 6 + 7 + 8 + 9 + 10", {})
    with pytest.raises(InputError, match=r"near '1 \? 2'"):
        parse_expression("1 ? 2", {})


@pytest.mark.parametrize(("length", "whole"), [(80, True), (81, False)])
def test_a_part_of_over_eighty_characters_is_quoted_by_its_end(length, whole):
    text = "a" * (length - 2) + ".b"
    with pytest.raises(InputError) as refusal:
        parse_expression(text, {})
    assert refusal.value.problem.startswith(f"'{text}'" if whole else f"'...{text[-77:]}'")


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

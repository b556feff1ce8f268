"""Arithmetic expressions, checked for dimensions and turned into numpy functions.

Python's parser reads the text, but nothing is ever executed: only the kinds of node listed here become
functions, and any other is refused.
"""

import ast
import operator
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from hullproof.errors import InputError, suggestion
from hullproof.units.arguments import FloatArray
from hullproof.units.registry import Unit, describe
from hullproof.units.text import parse_unit

LONGEST = 10_000
DEEPEST = 200
MOST_VARIABLES = 200

Values = Mapping[str, FloatArray | float]
_PURE, _ANGLE = parse_unit(""), parse_unit("rad")
_SIGNS: dict[type, Callable[[Any], Any]] = {ast.USub: np.negative, ast.UAdd: np.positive}
_SUMS: dict[type, Callable[[Any, Any], Any]] = {ast.Add: np.add, ast.Sub: np.subtract}
_PRODUCTS: dict[type, tuple[Callable[[Any, Any], Any], Callable[[Unit, Unit], Unit]]] = {
    ast.Mult: (np.multiply, operator.mul),
    ast.Div: (np.divide, operator.truediv),
}
_COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
}
_EXTREMES: dict[str, Callable[[Any, Any], Any]] = {"min": np.minimum, "max": np.maximum}
_TRIGONOMETRIC = ("sin", "cos", "tan")
_FUNCTIONS = ("abs", "sqrt", "exp", "log", "log10", *_TRIGONOMETRIC)


@dataclass(frozen=True)
class Term:
    """Part of an expression: its function of the variables' SI values, its unit and the names that it uses."""

    evaluate: Callable[[Values], Any]
    unit: Unit
    names: frozenset[str] = frozenset()
    is_zero: bool = False  # the literal 0, which fits any dimension


def parse_expression(text: str, units: Mapping[str, Unit]) -> Term:
    """Read `text`, in which each name of `units` stands for a value of that dimension.

    It may hold numbers, ``pi``, ``+ - * /``, ``^`` or ``**``, ``abs sqrt exp log log10 sin cos tan min max``,
    and ``a if x < y else b``.

    >>> parse_expression("sqrt(2 * a^2)", {"a": parse_unit("m")}).unit == parse_unit("m")
    True
    """
    if len(text) > LONGEST:
        raise InputError(f"is longer than {LONGEST:,} characters. Shorten it.")
    if len(units) > MOST_VARIABLES:
        raise InputError(f"has more than {MOST_VARIABLES} variables. Combine some.")
    if "#" in text:
        raise InputError("holds a '#', which would hide the rest of it. Take the comment out.")
    source = " ".join(text.replace("^", "**").replace("−", "-").replace("–", "-").split())
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        near = source[max(0, (getattr(error, "offset", None) or len(source)) - 15) :][:30]
        raise InputError(f"cannot be read near '{near}'. Write it like 'R - 1.2 * S^2'.") from None
    if _depth(tree.body) > DEEPEST:
        raise InputError(f"is nested more than {DEEPEST} deep. Group long sums in brackets.")
    return _term(tree.body, units)


def _depth(node: ast.AST) -> int:
    level, depth = [node], 0
    while level:
        level, depth = [child for parent in level for child in ast.iter_child_nodes(parent)], depth + 1
    return depth


def _term(node: ast.expr, units: Mapping[str, Unit]) -> Term:
    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool) and abs(value) < 1e300:
            return Term(lambda _: float(value), _PURE, is_zero=value == 0)
        case ast.Name(id=name):
            return _variable(name, units)
        case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _SIGNS:
            term = _term(operand, units)
            return _apply(_SIGNS[type(sign)], term.unit, term)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in (*_SUMS, *_PRODUCTS, ast.Pow):
            return _binary(node, _term(left, units), _term(right, units))
        case ast.Call(func=ast.Name(id=name), args=[_, *_] as arguments, keywords=[]):
            return _call(node, name, [_term(argument, units) for argument in arguments])
        case ast.IfExp(test=ast.Compare(left=left, ops=[test], comparators=[right])) if type(test) in _COMPARISONS:
            sides = _term(left, units), _term(right, units)
            condition = _apply(_COMPARISONS[type(test)], _common_unit(node.test, *sides), *sides)
            branches = _term(node.body, units), _term(node.orelse, units)
            return _apply(np.where, _common_unit(node, *branches), condition, *branches)
    raise InputError(f"'{_quote(node)}' is not allowed. Use numbers, variables, + - * / ^ and the listed functions.")


def _variable(name: str, units: Mapping[str, Unit]) -> Term:
    if name in units:
        return Term(operator.itemgetter(name), units[name], frozenset([name]))
    if name == "pi":
        return Term(lambda _: np.pi, _PURE)
    raise InputError(f"'{name}' is not one of the variables. {suggestion(name, units)}")


def _binary(node: ast.BinOp, left: Term, right: Term) -> Term:
    if type(node.op) in _SUMS:
        return _apply(_SUMS[type(node.op)], _common_unit(node, left, right), left, right)
    if type(node.op) in _PRODUCTS:
        function, combine = _PRODUCTS[type(node.op)]
        return _apply(function, combine(left.unit, right.unit), left, right)
    _require_pure(node, right)
    if left.unit.dimensionless:
        return _apply(np.power, _PURE, left, right)
    with np.errstate(all="ignore"):
        exponent = np.nan if right.names else float(right.evaluate({}))
    if not abs(exponent) <= 100:
        raise InputError(f"'{_quote(node)}': the power of a quantity with a unit must be a small, plain number.")
    return _apply(np.power, left.unit**exponent, left, right)


def _call(node: ast.Call, name: str, arguments: list[Term]) -> Term:
    if name in _EXTREMES:
        whole = _apply(_EXTREMES[name], _common_unit(node, *arguments), *arguments)
        # Two at a time, so that the memory does not grow with the count of arguments.
        return replace(whole, evaluate=lambda x: reduce(_EXTREMES[name], (term.evaluate(x) for term in arguments)))
    if name not in _FUNCTIONS:
        raise InputError(f"'{name}' is not a known function. {suggestion(name, [*_FUNCTIONS, *_EXTREMES])}")
    if len(arguments) != 1:
        raise InputError(f"'{_quote(node)}': {name} takes one argument.")
    (term,) = arguments
    if name in ("abs", "sqrt"):
        return _apply(getattr(np, name), term.unit ** (0.5 if name == "sqrt" else 1), term)
    if name not in _TRIGONOMETRIC or not _alike(term.unit, _ANGLE):
        _require_pure(node, term)
    return _apply(getattr(np, name), _PURE, term)


def _apply(function: Callable[..., Any], unit: Unit, *terms: Term) -> Term:
    parts = [term.evaluate for term in terms]
    names = frozenset[str]().union(*(term.names for term in terms))
    return Term(lambda values: function(*[part(values) for part in parts]), unit, names)


def _alike(a: Unit, b: Unit) -> bool:
    """Of one dimension, allowing for the rounding of fractional powers."""
    return a == b or all(abs(complex(power)) < 1e-9 for power in (a.dimensionality / b.dimensionality).values())


def _common_unit(node: ast.expr, *terms: Term) -> Unit:
    first, *others = [term.unit for term in terms if not term.is_zero] or [_PURE]
    for other in others:
        if not _alike(first, other):
            raise InputError(
                f"'{_quote(node)}' combines {describe(first)} with {describe(other)}. Check the variables' units; "
                "a constant with a unit must be a variable too."
            )
    return first


def _require_pure(node: ast.expr, term: Term) -> None:
    if not _alike(term.unit, _PURE):
        raise InputError(f"'{_quote(node)}' needs a pure number, not {describe(term.unit)}. Divide by a scale first.")


def _quote(node: ast.expr) -> str:
    text = ast.unparse(node)
    return text if len(text) <= 80 else f"...{text[-77:]}"

"""The ranges of the rules' buckling checks."""

from typing import get_args

from hullproof.methods.declaration.method import Solution
from hullproof.methods.ranges.declaration import DRAWS, FEW_DRAWS, Drawn, valid_range
from hullproof.methods.ranges.dice import Dice, written
from hullproof.methods.ranges.rules import rule_steel
from hullproof.strength.panels import Frames
from hullproof.strength.ur_s11a_plates import CANNOT_STAND

_FRAMES: tuple[Frames, ...] = get_args(Frames)


def _stands(inputs: object, solution: Solution) -> bool:
    """The rule gives no figure for a longitudinal that fails with no stress at all."""
    largest = solution.outputs["largest_utilisation"].value
    return isinstance(largest, float) and largest < CANNOT_STAND


def _profile(dice: Dice) -> Drawn:
    """From stocky to slender. The narrow, thick flange is that of a bulb flat's equivalent angle."""
    shape, tw = dice.choice("flat", "tee", "angle", "bulb"), dice.whole(7, 18)
    breadth, thickness = ((40, 60), (22, 38)) if shape == "bulb" else ((70, 260), (8, 22))
    flange = {"flange_breadth": dice.measure(*breadth, "mm"), "flange_thickness": dice.measure(*thickness, "mm")}
    return {
        "profile": "angle" if shape == "bulb" else shape,
        "web_height": written(tw * dice.number(*((5, 32) if shape == "flat" else (12, 55))), "mm"),
        "web_thickness": written(tw, "mm"),
        **({} if shape == "flat" else flange),
    }


def _stressed_panel(dice: Dice, *, is_stiffened: bool) -> Drawn:
    """A plate with no longitudinal is mostly framed transversely."""
    short = dice.number(550, 1000)
    aspect = dice.number(*dice.choice((1.05, 1.5), (1.05, 1.5), (1.5, 3), (3, 6), (6, 12 if is_stiffened else 40)))
    longitudinal = _profile(dice) | {"yield_stress": dice.maybe(rule_steel(dice), 0.4)}
    width, span = (short, short * aspect) if dice.maybe(True, 0.25) or is_stiffened else (short * aspect, short)
    return {
        "thickness": written(dice.logarithmic(6, 36), "mm"),
        "width": written(width, "mm"),
        "span": written(span, "mm"),
        "yield_stress": rule_steel(dice),
        "longitudinal": longitudinal if is_stiffened else None,
        "compression": dice.measure(20, 240, "MPa"),
        "shear_stress": dice.measure(-120, 120, "MPa"),
    }


@valid_range()
def ur_s11_buckling(dice: Dice) -> Drawn:
    return _stressed_panel(dice, is_stiffened=dice.flag()) | {
        "stress_ratio": dice.maybe(dice.number(0, 0.9), 0.7),
        "frames": dice.choice(*_FRAMES),
    }


@valid_range(draws=3 * DRAWS, suits=_stands)
def ur_s11a_buckling(dice: Dice) -> Drawn:
    kind = dice.choice("plain", "plain", "plain", "stiffened", "stiffened", "curved", "outstand")
    psi = dice.number(*dice.choice((0, 1), (-0.1, 0.1), (-0.5, 0), (-1, 0), (-4, -1)))
    own: dict[str, Drawn] = {
        "stiffened": {"pressure": dice.maybe(dice.measure(-250, 250, "kPa"), 0.8)},
        "curved": {
            "width": dice.measure(1.5, 4, "m"),
            "span": written(dice.logarithmic(0.2, 8), "m"),
            "radius": written(dice.logarithmic(0.4, 40), "m"),
            "single_field": dice.maybe(False, 0.6),
        },
        "outstand": {"free_edge": True},
    }
    panel = _stressed_panel(dice, is_stiffened=kind == "stiffened")
    return panel | {"stress_ratio": dice.maybe(psi, 0.85)} | own.get(kind, {})


def _row(dice: Dice, name: str, ends: tuple[float, ...], spaces: tuple[str, str], stiffeners: int = 0) -> Drawn:
    """Any stiffeners are on its left."""
    bars = {"stiffeners": stiffeners, "side": "left", "stiffener_yield_stress": rule_steel(dice), **_profile(dice)}
    return {
        "name": name,
        **{key: f"{value:.2f} m" for key, value in zip(("y1", "z1", "y2", "z2"), ends, strict=True)},
        "thickness": written(dice.whole(12, 20), "mm"),
        "yield_stress": rule_steel(dice),
        "span": dice.measure(2, 3.2, "m") if stiffeners else "0.7 m",
        "left_space": spaces[0],
        "right_space": spaces[1],
        **(bars if stiffeners else {}),
    }


@valid_range(draws=FEW_DRAWS, beside={"*utilisation.*": ["largest_utilisation"]}, suits=_stands)
def rule_buckling(dice: Dice) -> Drawn:
    """Half of a small tank barge, with a round bilge and a spill rail whose top edge is free."""
    b, depth, rule = dice.number(3.6, 4.4), dice.number(3.5, 4.5), dice.choice("ur_s11", "ur_s11a")
    tank = dice.choice("ballast", "void")
    bottom = _row(dice, "bottom", (0, 0, b - 1, 0), (tank, "sea"), 3)
    bilge = _row(dice, "bilge", (b - 1, 0, b, 1), (tank, "sea")) | {"radius": "1 m"}
    side = _row(dice, "side", (b, 1, b, depth), (tank, "sea"))
    deck = _row(dice, "deck", (b, depth, 0, depth), (tank, "air"), 4)
    bulkhead = _row(dice, "bulkhead", (0, 0, 0, depth), (tank, tank), 4)
    spill = _row(dice, "spill rail", (b, depth, b, depth + dice.number(0.25, 0.5)), ("air", "air"))
    rows, modulus = [bottom, bilge, side, deck, bulkhead, spill], dice.maybe("190 GPa")
    for row in rows:
        row["youngs_modulus"] = modulus
        row["corrosion_addition"] = dice.choice("1.5 mm", "3 mm") if rule == "ur_s11a" else None
    if rule == "ur_s11":
        side["frames"] = dice.choice("floors", "flat")
    else:
        deck["lateral_pressure"] = dice.measure(-90, 90, "kPa")
    moment = 7 * b * depth
    return {
        "section": rows,
        "half": True,
        "rule": rule,
        "load_cases": [
            {
                "name": name,
                "moment": written(sign * moment * dice.number(0.3, 0.7), "MN*m"),
                "shear": written(sign * depth * dice.number(1, 3.5), "MN"),
            }
            for name, sign in (("hogging", 1), ("sagging", -1))
        ],
        "draught": written(depth * dice.number(0.5, 0.9), "m") if rule == "ur_s11a" else None,
    }

"""The ranges of the methods for strength."""

from math import hypot, log10

from hullproof.methods.declaration.allowances import Allowance
from hullproof.methods.ranges.declaration import DRAWS, FEW_DRAWS, Drawn, valid_range
from hullproof.methods.ranges.dice import Dice, short, written
from hullproof.methods.ranges.rules import rule_moment, rule_steel
from hullproof.methods.ranges.specimens import rule_ship

_MEMBERS = Allowance(0.005, "how a plate and its stiffeners are idealised")


def _stiffeners(dice: Dice, count: int, side: str, *, corrodes: bool) -> Drawn:
    """From stocky to slender, so that each mode may buckle elastically or not."""
    profile, thickness = dice.choice("flat", "tee", "angle"), dice.whole(8, 16)
    height = thickness * (dice.number(10, 34) if profile == "flat" else dice.number(15, 60))
    flange = {"flange_breadth": dice.measure(70, 260, "mm"), "flange_thickness": dice.measure(8, 22, "mm")}
    return {
        "stiffeners": count,
        "side": side,
        "profile": profile,
        "web_height": written(height, "mm"),
        "web_thickness": written(thickness, "mm"),
        **({} if profile == "flat" else flange),
        "stiffener_yield_stress": dice.maybe(rule_steel(dice), 0.4),
        "stiffener_corrosion_rate": dice.maybe(dice.measure(0.02, 0.12, "mm/year"), 0.5 * corrodes),
    }


def _panel(dice: Dice, name: str, ends: tuple[float, ...], side: str = "left", *, corrodes: bool = False) -> Drawn:
    """Stiffened, or plain with its frames further apart or nearer together than it is wide."""
    y1, z1, y2, z2 = ends
    count = dice.maybe(max(1, round(hypot(y2 - y1, z2 - z1) / dice.number(0.55, 1.1)) - 1), 0.75)
    return {
        "name": name,
        **{key: f"{value + 0.0:.2f} m" for key, value in zip(("y1", "z1", "y2", "z2"), ends, strict=True)},
        "thickness": written(dice.whole(9, 24), "mm"),
        "yield_stress": rule_steel(dice),
        "span": dice.measure(2, 6, "m") if count else dice.choice("0.6 m", "0.9 m", "4 m"),
        "corrosion_rate": dice.measure(0.03, 0.14, "mm/year") if corrodes else None,
        **(_stiffeners(dice, count, side, corrodes=corrodes) if count else {}),
    }


def _midship(dice: Dice, *, corrodes: bool) -> tuple[Drawn, float]:
    """A cambered deck, a chine and a double bottom, maybe above the baseline. With its yield moment, roughly."""
    b, depth, keel, half = dice.number(4, 9), dice.number(6, 12), dice.choice(0, 0, 0.5), dice.choice(True, True, False)
    bilge, deck = keel + 1.5, keel + depth
    crown = deck + dice.number(0.2, 0.8)
    side = {
        "bottom": ((0, keel, b - 1.5, keel), "left"),
        "chine": ((b - 1.5, keel, b, bilge), "left"),
        "side": ((b, bilge, b, deck - 0.5), "left"),
        "gunwale": ((b, deck - 0.5, b - 0.5, deck), "left"),
        "deck": ((0, crown, b - 0.5, deck), dice.choice("right", "right", "left")),
        "inner bottom": ((0, bilge, b, bilge), "right"),
    }
    outline = side | {"centre girder": ((0, keel, 0, bilge), "left"), "bulkhead": ((0, bilge, 0, crown), "right")}
    if not half:
        outline |= {f"port {name}": ((-y2, z2, -y1, z1), hand) for name, ((y1, z1, y2, z2), hand) in side.items()}
    panels = [_panel(dice, name, ends, hand, corrodes=corrodes) for name, (ends, hand) in outline.items()]
    return {"section": panels, "half": half}, 12 * b * depth


def _aged_midship(dice: Dice) -> tuple[Drawn, float]:
    years = dice.maybe(dice.measure(10, 30, "year"), 0.6)
    section, moment = _midship(dice, corrodes=bool(years))
    return section | {"corroded_for": years}, moment


@valid_range(allowance=_MEMBERS)
def section_properties(dice: Dice) -> Drawn:
    return _aged_midship(dice)[0]


@valid_range(allowance=Allowance(0.01, _MEMBERS.reason))
def corroded_modulus(dice: Dice) -> Drawn:
    return _midship(dice, corrodes=True)[0] | {
        "times": dice.measures(2, 5, 30, "year"),
        "cov": dice.number(0.05, 0.45),
        "correlation": dice.choice(0, dice.number(0.1, 0.9), 1),
    }


@valid_range(allowance=_MEMBERS, beside={"compression": ["compression"], "utilisation.*": ["largest_utilisation"]})
def buckling_check(dice: Dice) -> Drawn:
    section, moment = _aged_midship(dice)
    shear = {"side": dice.measure(20, 110, "MPa"), "bulkhead": dice.measure(-110, -20, "MPa")}
    return section | {
        "hogging": written(moment * dice.number(0.2, 0.9), "MN*m"),
        "sagging": written(-moment * dice.number(0.2, 0.9), "MN*m"),
        "shear_stresses": dice.maybe(shear, 0.6),
    }


@valid_range()
def load_shortening(dice: Dice) -> Drawn:
    ends = (dice.whole(0, 2), dice.whole(0, 2), dice.number(2.5, 5), dice.choice(0, 3))
    return {
        "panel": _panel(dice, "panel", ends, dice.choice("left", "right")),
        "strains": [0, *dice.numbers(8, 0, 3.2)],
    }


@valid_range(draws=FEW_DRAWS, unasked=["moment"])
def ultimate_moment(dice: Dice) -> Drawn:
    return _aged_midship(dice)[0] | {"buckling": dice.maybe(False, 0.2)}


@valid_range(allowance=_MEMBERS)
def yield_check(dice: Dice) -> Drawn:
    ship, sign = rule_ship(dice), dice.choice(-1, 1)
    section, moment = _midship(dice, corrodes=False)
    if dice.flag():
        moment = rule_moment(ship)
        modulus = written(moment * dice.number(0.005, 0.01), "m^3")
        section = {"yield_stress": rule_steel(dice), "modulus": dice.maybe(modulus, 0.7)}
    return section | {
        "still_water": written(sign * moment * dice.number(0.1, 0.5), "MN*m"),
        "wave_moment": written(sign * moment * dice.number(0.3, 0.8), "MN*m"),
        "ship": dice.maybe(ship, 0.7),
    }


@valid_range()
def shear_flow(dice: Dice) -> Drawn:
    """Symmetric, as the rules ask, with a girder that ends in the middle of two other rows."""
    midship, y = _midship(dice, corrodes=False)[0], dice.number(1, 2)
    panels = [panel for panel in midship["section"] if not panel["name"].startswith("port")]
    bottom, chine = panels[:2]
    panels.append(_panel(dice, "side girder", (y, 0, y, 1)) | {"z1": bottom["z1"], "z2": chine["z2"]})
    images = [_port_image(panel) for panel in panels if not midship["half"] and panel["y2"] != "0.00 m"]
    force = dice.choice(-1, 1) * dice.number(3, 25)
    return midship | {"section": panels + images, "shear_force": dice.maybe(written(force, "MN"), 0.7)}


def _port_image(panel: Drawn) -> Drawn:
    """It runs the other way, which keeps its stiffeners on the same hand."""
    ends = {"y1": f"-{panel['y2']}", "z1": panel["z2"], "y2": f"-{panel['y1']}", "z2": panel["z1"]}
    return panel | ends | {"name": f"port {panel['name']}"}


@valid_range(draws=2 * DRAWS)
def fatigue_damage(dice: Dice) -> Drawn:
    m1, log_a1, knee = dice.choice(3, 3.5, 4), dice.number(11.5, 14), dice.choice(1e7, 1e5, 1e6, 1e9)
    m2 = m1 + dice.choice(1, 2)
    one_slope = {"m1": m1, "log_a1": log_a1}
    two_slopes = one_slope | {
        "m2": m2,
        "log_a2": short(log10(knee) + m2 * (log_a1 - log10(knee)) / m1, 6),
        "knee_cycles": None if knee == 1e7 else knee,
    }
    curves: tuple[Drawn | str, ...] = one_slope, two_slopes, two_slopes, dice.choice("D", "E", "F", "F1", "F3", "G")
    return {
        "curve": dice.choice(*curves),
        "stress_range": dice.measure(60, 450, "MPa"),
        "exceeded_once_in": dice.choice(1e2, 1e4, 1e8),
        "shape": dice.number(0.6, 1.5),
        "cycles": dice.logarithmic(1e5, 2e8),
    }


@valid_range()
def remaining_fatigue_life(dice: Dice) -> Drawn:
    voyage = fatigue_damage(dice) | {"cycles": dice.logarithmic(1e5, 1e6), "exceeded_once_in": dice.choice(1e4, 1e6)}
    return {
        "tanker_service": dice.measure(3, 25, "year"),
        "tanker_fatigue_life": dice.measure(20, 50, "year"),
        "transit_damage": dice.maybe(voyage) or dice.number(0.01, 0.2),
        "site_damage": dice.maybe(fatigue_damage(dice)) or dice.number(0.1, 1.5),
        "site_period": dice.measure(10, 30, "year"),
    }

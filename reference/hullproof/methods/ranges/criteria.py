"""The ranges of the rules' criteria: corrosion additions, moduli, stresses, minima and ultimate strength."""

from typing import get_args

from hullproof.methods.declaration.allowances import Allowance
from hullproof.methods.ranges.declaration import Drawn, valid_range
from hullproof.methods.ranges.dice import Dice, written
from hullproof.methods.ranges.rules import rule_moment
from hullproof.methods.ranges.specimens import rule_ship
from hullproof.rules.corrosion import Space
from hullproof.rules.stresses import Rule

Outline = dict[str, tuple[float, float, float, float]]
"""Each panel's y1, z1, y2 and z2, in m."""

_MEMBERS = Allowance(0.005, "how a plate and its stiffeners are idealised")
_TIED = ["governing_panel"]  # a deck and the side that meets it, or a panel and its mirror image


def _steel(dice: Dice) -> str:
    return dice.choice("235 MPa", "315 MPa", "355 MPa", "390 MPa", "460 MPa")


def _rule(dice: Dice) -> Rule:
    rules: tuple[Rule, ...] = get_args(Rule)
    return dice.choice(*rules)


def _row(dice: Dice, name: str, ends: tuple[float, ...]) -> Drawn:
    """Plating, maybe with a few longitudinals."""
    flange = {"profile": "tee", "flange_breadth": dice.measure(80, 250, "mm"), "flange_thickness": "16 mm"}
    stiffeners = {
        "stiffeners": dice.whole(1, 4),
        "side": dice.choice("left", "right"),
        "web_height": dice.measure(150, 450, "mm"),
        "web_thickness": written(dice.whole(9, 24), "mm"),
        "stiffener_yield_stress": dice.maybe(_steel(dice), 0.3),
        **dice.choice(flange, {"profile": "flat"}, flange | {"profile": "angle"}),
    }
    return {
        "name": name,
        **{key: f"{value:.2f} m" for key, value in zip(("y1", "z1", "y2", "z2"), ends, strict=True)},
        "thickness": written(dice.whole(9, 24), "mm"),
        "yield_stress": _steel(dice),
        "span": "3 m",
        **(dice.maybe(stiffeners, 0.6) or {}),
    }


def _section(dice: Dice, outline: Outline) -> Drawn:
    """The half that is outlined, or the whole of it. Its scantlings may be net."""
    share, half = dice.choice(None, 0.5, 1), dice.choice(True, True, True, False)
    rows = [_row(dice, name, ends) for name, ends in outline.items()]
    for row in rows if share else ():
        row["corrosion_addition"] = written(dice.whole(1, 4), "mm")
        row["stiffener_corrosion_addition"] = dice.maybe(written(dice.whole(1, 5), "mm")) if "side" in row else None
    images = [
        row
        | {
            "name": f"port {row['name']}",
            "y1": f"-{row['y2']}",
            "z1": row["z2"],
            "y2": f"-{row['y1']}",
            "z2": row["z1"],
        }
        for row, (y1, _, y2, _) in zip(rows, outline.values(), strict=True)
        if not half and (y1 or y2)
    ]
    return {"section": rows + images, "half": half, "net_share": share}


def _hull(dice: Dice, depth: float) -> Outline:
    """With or without camber, tumblehome, a bar keel or a raised one, and a coaming or a trunk."""
    b, keel, slope = dice.number(5, 9), dice.choice(0, 0, 0, 1), dice.choice(0, dice.number(0.05, 0.12))
    edge, hatch = b - dice.choice(0, 0, 0.8), dice.choice(0, 0.3 * b, 0.6 * b)
    crown, knuckle = depth + slope * (edge - hatch), depth - 2 * (edge < b)
    top = crown + dice.choice(0.3, dice.number(1, 2.5))
    parts: list[tuple[object, Outline]] = [
        (True, {"bottom": (0, keel, b, keel), "side": (b, keel, b, knuckle), "deck": (edge, depth, hatch, crown)}),
        (edge < b, {"tumblehome": (b, knuckle, edge, depth)}),
        (dice.flag(), {"inner bottom": (0, keel + 1.5, b, keel + 1.5)}),
        (dice.maybe(True, 0.3), {"bar keel": (0, keel - 0.5, 0, keel)}),
        (not hatch, {"bulkhead": (0, keel, 0, crown)}),
        (hatch, {"coaming": (hatch, crown, hatch, top), "coaming top": (hatch, top, dice.choice(0, hatch + 0.6), top)}),
    ]
    return {name: ends for is_there, part in parts if is_there for name, ends in part.items()}


@valid_range(allowance=_MEMBERS, unasked=_TIED)
def rule_section_modulus(dice: Dice) -> Drawn:
    depth, rule = round(dice.number(6, 12), 1), _rule(dice)
    moulded = dice.maybe(written(depth, "m"), 0.5 * (rule != "ur_s11a"))
    return _section(dice, _hull(dice, depth)) | {"rule": rule, "depth": moulded}


@valid_range()
def corrosion_additions(dice: Dice) -> Drawn:
    """A hold between a double bottom, a hopper and a topside tank. A row may run either way."""
    b, D, rule = dice.whole(10, 20), dice.number(14, 24), dice.choice("csr", "csr", "ur_s11a")
    inner: list[Space] = [space for space in get_args(Space) if space not in ("sea", "air")]
    hold = dice.choice("cargo_tank", "bulk_hold", "bulk_hold", dice.choice(*inner))
    lower, upper = (dice.choice("ballast", dice.choice(*inner)) for _ in range(2))
    chine, foot = dice.number(3, 5), D - dice.number(3.5, 6)
    faces = {
        "bottom": ((0, 0, b, 0), lower, "sea"),
        "lower side": ((b, 0, b, chine), lower, "sea"),
        "side": ((b, chine, b, foot), hold, "sea"),
        "sheer strake": ((b, foot, b, D), upper, dice.choice("sea", "air")),
        "deck": ((b, D, b - 6, D), upper, "air"),
        "topside slope": ((b, foot, b - 6, D), hold, upper),
        "inner bottom": ((0, 2, b - 3, 2), hold, lower),
        "hopper": ((b - 3, 2, b, chine), hold, lower),
    }
    rows = []
    for name, (ends, left, right) in faces.items():
        turned = {"left_space": right, "right_space": left} if dice.flag() else None
        row = _row(dice, name, (*ends[2:], *ends[:2]) if turned else ends)
        rows.append(row | (turned or {"left_space": left, "right_space": right}))
    csr = {"draught": dice.maybe(written(D * dice.number(0.45, 0.95), "m")), "light_bulk": dice.flag()}
    return {"section": rows, "half": True, "rule": rule} | (csr if rule == "csr" else {})


def _criterion(dice: Dice, least: float, most: float) -> Drawn:
    """A rule, and maybe a class society's own limit between those, in MPa."""
    rule = _rule(dice)
    limit = dice.maybe(dice.measure(least, most, "MPa"), 0.25)
    return {"rule": rule, "harbour": dice.maybe(True, 0.4 * (rule == "csr")), "limit": limit}


def _moments(dice: Dice, rule: str, wave: float) -> Drawn:
    """For a wave moment in MN m. Only UR S11A takes a still-water moment of the other sense."""
    share = dice.number(0.2, 1) * (dice.choice(1, -0.5) if rule == "ur_s11a" else 1)
    return {"still_water": written(share * wave, "MN*m"), "wave_moment": written(wave, "MN*m")}


@valid_range()
def rule_bending_stress(dice: Dice) -> Drawn:
    criterion, wave = _criterion(dice, 130, 210), dice.choice(-1, 1) * dice.number(300, 12000)
    place = {
        "position": dice.maybe(dice.number(0, 1), 0.9),
        "yield_stress": _steel(dice),
        "modulus": dice.maybe(written(abs(wave) * dice.number(0.005, 0.012), "m^3"), 0.7),
    }
    return criterion | _moments(dice, criterion["rule"], wave) | place


@valid_range(allowance=_MEMBERS, beside={"panel_utilisation": ["utilisation"]}, unasked=_TIED)
def rule_shear_stress(dice: Dice) -> Drawn:
    sign, section = dice.choice(-1, 1), _section(dice, _hull(dice, round(dice.number(6, 12), 1)))
    forces = {"still_water": sign * dice.choice(dice.number(3, 15), -1), "wave_shear": sign * dice.number(3, 12)}
    return section | _criterion(dice, 90, 130) | {name: written(force, "MN") for name, force in forces.items()}


@valid_range()
def rule_minima(dice: Dice) -> Drawn:
    ship, rule = rule_ship(dice), _rule(dice)
    size, steel = rule_moment(ship), dice.maybe(_steel(dice), 0.8)
    given: Drawn = {
        "yield_stress": steel,
        "modulus": steel and dice.maybe(written(size * dice.number(0.005, 0.012), "m^3")),
    }
    if rule == "ur_s11a":
        given = {"moment": written(size * dice.choice(-1, 1) * dice.number(1, 2), "MN*m")}
    if rule == "csr":  # under 0.7, its least modulus is unconfirmed
        ship["block_coefficient"] = dice.number(0.7, 0.95)
    return ship | given | {"rule": rule, "factor": dice.maybe(dice.number(0.8, 1.1), 0.25)}


@valid_range()
def rule_ultimate_check(dice: Dice) -> Drawn:
    rule = dice.choice("ur_s11a", "csr", "csr", "kr_fpso", "dnv_fpso")
    wave = dice.choice(-1, 1) * dice.number(300, 12000)
    inputs = _moments(dice, rule, wave)
    if rule == "csr":
        harbour = dice.maybe(True, 0.3)
        full_load = written(wave * dice.number(0.2, 0.9), "MN*m") if wave < 0 and not harbour else None
        inputs |= {"harbour": harbour, "empty_hold": dice.maybe(True), "full_load": dice.maybe(full_load, 0.8)}
    if rule == "dnv_fpso":  # so that either combination may govern
        inputs["still_water"] = written(wave * dice.number(0.5, 4), "MN*m")
    factors = {
        "still_water": dice.number(0.9, 1.3),
        "wave": dice.number(1, 1.5),
        "capacity": dice.number(1, 1.3),
        "double_bottom": dice.maybe(dice.number(1, 1.3)),
        "wave_b": dice.maybe(dice.number(1.1, 1.6), 0.7 * (rule in ("csr", "dnv_fpso"))),
    }
    capacity = written(abs(wave) * dice.number(1.6, 3), "MN*m")
    return inputs | {"rule": rule, "factors": dice.maybe(factors, 0.3), "capacity": dice.maybe(capacity)}

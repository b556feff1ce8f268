"""The ranges of the class rules."""

from typing import get_args

from hullproof.methods.ranges.declaration import Drawn, valid_range
from hullproof.methods.ranges.dice import Dice, written
from hullproof.methods.ranges.specimens import magnitude, rule_ship
from hullproof.rules.conversion import LoadParameter
from hullproof.rules.fpso import Navigation


def rule_moment(ship: Drawn) -> float:
    """About the size of that ship's wave moment, in MN m."""
    return 1.7e-3 * magnitude(ship["length"]) ** 2 * magnitude(ship["breadth"])


def rule_steel(dice: Dice) -> str:
    """A grade that has a material factor."""
    return dice.choice("235 MPa", "315 MPa", "355 MPa", "390 MPa")


@valid_range()
def rule_length(dice: Dice) -> Drawn:
    L, ratio = dice.number(90, 450), dice.number(*dice.choice((0.95, 1.02), (1.033, 1.04), (1.06, 1.15)))
    return {"length_between_perpendiculars": written(L, "m"), "waterline_length": f"{L * ratio:.1f} m"}


def _positions(dice: Dice) -> Drawn:
    return {"positions": dice.maybe(dice.numbers(10, 0, 1), 0.7)}


@valid_range("ur_s11_wave_moment", "csr_wave_moment", "ur_s11_wave_shear", "csr_wave_shear")
def along_the_length(dice: Dice) -> Drawn:
    return rule_ship(dice) | _positions(dice)


@valid_range()
def csr_horizontal_wave_moment(dice: Dice) -> Drawn:
    ship = rule_ship(dice)
    draught = magnitude(ship.pop("breadth")) / dice.number(2.2, 7)
    return ship | {"draught": written(draught, "m")} | _positions(dice)


def _containership(dice: Dice) -> Drawn:
    L, Cb = dice.number(95, 495), dice.number(0.55, 0.88)
    B, height = L / dice.number(5.1, 8.9), dice.number(6, 18)
    waterplane = 0.1 * L * B
    bow = {
        "deck_area": written(waterplane + 0.2 * L * height * dice.choice(0.05, dice.number(0.3, 2.5)), "m^2"),
        "waterplane_area": written(waterplane, "m^2"),
        "deck_height": written(height, "m"),
    }
    return {
        "length": written(L, "m"),
        "breadth": written(B, "m"),
        "block_coefficient": Cb,
        "draught": written(B / dice.number(2.1, 5.8), "m"),
        "waterplane_coefficient": dice.number(Cb + 0.04, 1),
        "bow": bow,
    }


@valid_range()
def ur_s11a_wave_moment(dice: Dice) -> Drawn:
    ship = _containership(dice)
    return ship | {"bow": dice.maybe(ship["bow"], 0.85)} | _positions(dice)


@valid_range()
def ur_s11a_wave_shear(dice: Dice) -> Drawn:
    return _containership(dice) | _positions(dice)


@valid_range()
def still_water_rule_moment(dice: Dice) -> Drawn:
    rule, wave_rule = dice.choice(
        ("older_class", None),
        ("older_class", None),
        ("csr_minimum", None),
        ("csr_minimum", "ur_s11"),
        ("csr_minimum", "csr"),
    )
    ship = rule_ship(dice) | {"rule": rule, "wave_rule": wave_rule}
    if rule == "older_class":
        return ship
    return ship | _positions(dice) | {"harbour": dice.choice(None, False, True)}


@valid_range()
def csr_minimum_still_water_shear(dice: Dice) -> Drawn:
    """With three tanks abreast, of volumes such that either term may govern."""
    B, length = dice.number(22, 70), dice.number(15, 55)
    T = B / dice.number(2.4, 3.4)
    tank = {"breadth": written(B, "m"), "tank_length": written(length, "m"), "draught": written(T, "m")}
    cargo, centre = B * length * T * dice.choice(dice.number(0.8, 1.15), dice.number(1.2, 1.5)), dice.number(0.3, 0.55)
    volumes = {
        "centre_volume": written(centre * cargo, "m^3"),
        "side_volume": written((1 - centre) * cargo / 2, "m^3"),
    }
    return tank | (dice.maybe(volumes, 0.7) or {})


def characteristic_moments(dice: Dice, wave: float) -> Drawn:
    """For a wave moment in MN m, such that either scenario may govern."""
    seagoing = wave * dice.number(0.35, 0.6)
    return {
        "still_water_a": written(seagoing, "MN*m"),
        "still_water_b": written(seagoing * dice.choice(dice.number(0.3, 0.6), 1), "MN*m"),
        "wave_moment": written(wave, "MN*m"),
    }


def wave_factors(dice: Dice) -> Drawn:
    """Partial factors other than CSR's."""
    a = dice.number(0.95, 1.4)
    return {"a": a, "b": round(a + dice.number(0.05, 0.3), 2)}


def _either_sense(dice: Dice) -> float:
    return dice.choice(-1, 1) * dice.number(800, 12000)


@valid_range()
def csr_ultimate_capacity(dice: Dice) -> Drawn:
    wave = _either_sense(dice)
    capacity = written(abs(wave) * dice.number(1.6, 2.8), "MN*m")
    return characteristic_moments(dice, wave) | {
        "wave_factors": dice.maybe(wave_factors(dice)),
        "capacity": dice.maybe(capacity),
    }


@valid_range()
def csr_factor_change(dice: Dice) -> Drawn:
    return {
        "wave_factors": dice.maybe(wave_factors(dice)),
        "new_wave_factors": wave_factors(dice),
        "ships": [{"name": name, **characteristic_moments(dice, _either_sense(dice))} for name in "ABC"],
    }


@valid_range()
def total_moments(dice: Dice) -> Drawn:
    sign = dice.choice(-1, 1)

    def moment(low: float, high: float) -> str:
        return written(sign * dice.number(low, high), "GN*m")

    def ship(name: str) -> Drawn:
        still = {"still_water": moment(2, 8), "rule_still_water": moment(2, 8)}
        return {
            "name": name,
            **still,
            "wave": moment(5, 12),
            "wave_s11": moment(5, 12),
            "wave_s11a": dice.maybe(moment(5, 12)),
        }

    return {"ships": list(map(ship, "ABC"))}


@valid_range()
def fpso_class_moments(dice: Dice) -> Drawn:
    ship, sense = rule_ship(dice), dice.choice("hogging", "sagging")
    size, environment = rule_moment(ship) * (1 if sense == "hogging" else -1), dice.choice("benign", "harsh")
    factor = dice.number(0.8, 1.1) if sense == "hogging" else dice.maybe(dice.number(1.05, 1.5))
    societies = {
        "abs": {"north_atlantic": written(size * dice.number(0.9, 1.3), "MN*m")},
        "bv": {"navigation": dice.choice(*get_args(Navigation))},
        "dnv": {"environment": environment, "nonlinear_factor": factor if environment == "harsh" else None},
        "lr": {"combination_factor": dice.number(0.7, 1.1), "environmental_factor": dice.number(0.3, 1.2)},
    }
    site = {"sense": sense, "long_term": written(size * dice.number(0.2, 1.5), "MN*m")}
    return ship | site | {name: dice.maybe(table, 0.85) for name, table in societies.items()}


@valid_range()
def dimension_ratios(dice: Dice) -> Drawn:
    sizes = {"length": (150, 400), "breadth": (28, 70), "depth": (20, 34), "draught": (8, 19)}
    return {name: dice.measure(low, high, "m") for name, (low, high) in sizes.items()}


@valid_range()
def site_environment(dice: Dice) -> Drawn:
    length = dice.choice(dice.measure(100, 195, "m"), dice.measure(205, 450, "m"))
    return {"length": length, "hs": dice.measure(*dice.choice((1, 7.5), (8.1, 9), (9, 9.9), (10.1, 11), (11, 17)), "m")}


def _severity(dice: Dice) -> Drawn:
    return {"on_site": dice.number(0.3, 1.4), "transit": dice.number(0.3, 1.4)}


@valid_range()
def severity_factors(dice: Dice) -> Drawn:
    return {"factors": [{"name": name, **_severity(dice)} for name in get_args(LoadParameter)[dice.whole(0, 2) :: 3]]}


@valid_range()
def conversion_modulus(dice: Dice) -> Drawn:
    ship = rule_ship(dice)
    size = rule_moment(ship)
    return ship | {
        "severity": _severity(dice),
        "yield_stress": rule_steel(dice),
        "still_water_hogging": dice.maybe(written(size * dice.number(0.3, 1), "MN*m"), 0.8),
        "still_water_sagging": dice.maybe(written(-size * dice.number(0.3, 1), "MN*m"), 0.8),
        "modulus": dice.maybe(written(size * dice.number(0.005, 0.01), "m^3"), 0.7),
    }


@valid_range()
def renewal_scantlings(dice: Dice) -> Drawn:
    share_gauged = dice.choice(0, 0.7, 1)

    def member(name: str) -> Drawn:
        t = dice.number(10, 30)
        gauged = dice.maybe(written(t * dice.number(0.6, 1), "mm"), share_gauged)
        return {"name": name, "reassessed": written(t, "mm"), "wastage": dice.number(0.1, 0.3), "gauged": gauged}

    return {"members": list(map(member, ("deck", "side", "bottom", "girder")))}

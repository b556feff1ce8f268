"""The rule formulas, in N and m."""

from mpmath import mpf, sqrt

from tests.oracles.reading import at, oracle


def coefficient(L):
    return mpf("10.75") - (max(300 - L, 0) / mpf(100)) ** 1.5 - (max(L - 350, 0) / mpf(150)) ** 1.5


def base(ship):
    """C L^2 B in N m, and Cb with its floor."""
    return 1000 * coefficient(ship.length) * ship.length**2 * ship.breadth, max(ship.block_coefficient, mpf("0.6"))


def along(ship, hogging, sagging):
    factors = {at(x): min(x / mpf("0.4"), 1, (1 - x) / mpf("0.35")) for x in ship.get("positions", [])}
    return {
        "hogging": hogging,
        "sagging": sagging,
        "hogging_along": {x: f * hogging for x, f in factors.items()},
        "sagging_along": {x: f * sagging for x, f in factors.items()},
    }


@oracle
def rule_length(ship):
    Lwl = ship.waterline_length
    return {"length": sorted([96 * Lwl / 100, ship.length_between_perpendiculars, 97 * Lwl / 100])[1]}


@oracle
def ur_s11_wave_moment(ship):
    W, Cb = base(ship)
    moments = along(ship, 190 * W * Cb / 1000, -110 * W * (10 * Cb + 7) / 10000)
    return moments | {"wave_coefficient": coefficient(ship.length)}


@oracle
def csr_wave_moment(ship):
    W, Cb = base(ship)
    return along(ship, mpf("0.19") * W * Cb, -mpf("0.1102") * W * (Cb + mpf("0.7")))


def shear_factor(x, aft, forward):
    middle = mpf("0.7")
    if x <= 0.3:
        return aft * min(5 * x, 1)
    if x <= 0.6:
        return aft + (middle - aft) * min(10 * x - 3, 1)
    if x <= 0.85:
        return middle + (forward - middle) * min(10 * x - 6, 1)
    return forward * (1 - x) / mpf("0.15")


@oracle
def ur_s11_wave_shear(ship):
    W, Cb = base(ship)
    Q, ratio = 30 * W / ship.length * (Cb + mpf("0.7")) / 100, 190 * Cb / (110 * Cb + 77)
    return {
        "positive": {at(x): Q * shear_factor(x, mpf("0.92") * ratio, 1) for x in ship.positions},
        "negative": {at(x): -Q * shear_factor(x, mpf("0.92"), ratio) for x in ship.positions},
    }


@oracle
def csr_wave_shear(ship):
    W, Cb = base(ship)
    Q, n = 52 * W / ship.length * Cb / 100, mpf("0.58") + mpf("0.406") / Cb
    return {
        "positive": {at(x): Q * shear_factor(x, mpf("0.92"), n) for x in ship.positions},
        "negative": {at(x): -Q * shear_factor(x, mpf("0.92") * n, 1) for x in ship.positions},
    }


@oracle
def csr_horizontal_wave_moment(ship):
    L, Cb = ship.length, max(ship.block_coefficient, mpf("0.6"))
    M = (279 + 9 * L / 28) * coefficient(L) * L**2 * ship.draught * Cb
    return {"moment": M, "moment_along": along(ship, M, -M)["hogging_along"]}


def ramp(x, start, end):
    """0 up to `start`, 1 from `end`, and straight between. Both are in per cent of the length."""
    return min(max((100 * x - start) / (end - start), 0), 1)


def containership_wave(ship, reference):
    """Lref, C and f_R L^2 C Cw (B/L)^0.8 in N, where Lref is `reference` for a waterplane coefficient of 1."""
    L, Cw = ship.length, ship.waterplane_coefficient
    Lref = reference / Cw ** mpf("1.3")
    root = sqrt(L / Lref)
    C = 1 - (mpf("1.5") * (1 - root) ** mpf("2.2") if root <= 1 else mpf("0.45") * (root - 1) ** mpf("1.7"))
    return Lref, C, 850 * L ** mpf("1.2") * ship.breadth ** mpf("0.8") * C * Cw


@oracle
def ur_s11a_wave_moment(ship):
    L, Cb, Cw = ship.length, ship.block_coefficient, ship.waterplane_coefficient
    Lref, C, G = containership_wave(ship, 315)
    M = 3 * G * L / 2
    hog = min(3 * Cb * sqrt(ship.draught) / (10 * Cw), mpf("1.1"))
    outputs = {"hogging": M * hog, "reference_length": Lref, "wave_parameter": C, "hogging_factor": hog}
    outputs["hogging_along"] = {
        at(x): M
        * hog
        * (15 * ramp(x, 0, 10) + 85 * ramp(x, 10, 35) - 75 * ramp(x, 55, 80) - 25 * ramp(x, 80, 100))
        / 100
        for x in ship.positions
    }
    if bow := ship.get("bow"):
        flare = 5 * (bow.deck_area - bow.waterplane_area) / L / bow.deck_height
        sag = max(mpf("0.9") * (5 + flare) / Cw / sqrt(Cb) / L ** mpf("0.3"), 1)
        outputs |= {"sagging": -M * sag, "sagging_factor": sag, "bow_flare": flare}
        outputs["sagging_along"] = {at(x): -M * sag * (ramp(x, 0, 35) - ramp(x, 60, 100)) for x in ship.positions}
    return outputs


@oracle
def ur_s11a_wave_shear(ship):
    *_, G = containership_wave(ship, 330)
    moment = ur_s11a_wave_moment(ship)
    hog, sag = moment["hogging_factor"], moment["sagging_factor"]

    def positive(x):
        aft, fore = mpf("1.56") + mpf("3.64") * hog, mpf("1.425") + mpf("4.275") * sag
        rise = aft * ramp(x, 0, 15) + (4 - aft) * ramp(x, 30, 40) + (fore - 4) * ramp(x, 55, 65)
        return rise * (1 - ramp(x, 85, 100))

    def negative(x):
        aft, fore = mpf("1.56") + mpf("3.64") * sag, mpf("5.7") * hog
        rise = aft * (1 + 3 * ramp(x, 0, 15)) / 4 + (4 - aft) * ramp(x, 30, 40) + (fore - 4) * ramp(x, 50, 60)
        return -rise * (1 - ramp(x, 75, 100))

    return {sign.__name__: {at(x): G * sign(x) for x in ship.positions} for sign in (positive, negative)}


@oracle
def still_water_rule_moment(ship):
    W, Cb = base(ship)
    if ship.rule == "older_class":
        return {"hogging": W * (mpf("122.5") - 15 * Cb) / 1000, "sagging": -65 * W * (Cb + mpf("0.7")) / 1000}
    W += W / 4 if ship.get("harbour") else 0
    sagging = mpf("0.05185") if ship.wave_rule == "ur_s11" else mpf("0.05168")
    midship = {"hogging": W * (mpf("0.1197") - mpf("0.019") * Cb), "sagging": -sagging * W * (Cb + mpf("0.7"))}
    from_the_end = {at(x): min(x, 1 - x) for x in ship.positions}
    shares = {x: (15 * ramp(d, 0, 10) + 85 * ramp(d, 10, 30)) / 100 for x, d in from_the_end.items()}
    return midship | {f"{sense}_along": {x: f * M for x, f in shares.items()} for sense, M in midship.items()}


@oracle
def csr_minimum_still_water_shear(tank):
    """As shares of the buoyancy over the tank's length."""
    box = tank.breadth * tank.tank_length * tank.draught
    buoyancy = 1025 * mpf("9.81") * box
    if not tank.get("centre_volume"):
        return {"at_sea": 2 * buoyancy / 5, "in_harbour": 9 * buoyancy / 20}
    half_cargo = mpf("0.49") * (tank.centre_volume + 2 * tank.side_volume) / box
    at_sea = max(mpf("0.225"), half_cargo - mpf("0.35"))
    return {"at_sea": buoyancy * at_sea, "in_harbour": buoyancy * (at_sea + mpf("0.05"))}


@oracle
def total_moments(inputs):
    outputs = {}
    for ship in inputs.ships:
        total = ship.still_water + ship.wave
        values = {"total": total}
        for rule in ("s11", "s11a"):
            if wave := ship.get(f"wave_{rule}"):
                values |= {
                    f"total_by_rule.{rule}": (mixed := wave + ship.still_water),
                    f"total_all_by_rule.{rule}": (by_rule := wave + ship.rule_still_water),
                    f"wave_below_rule.{rule}": (wave - ship.wave) / wave,
                    f"total_below_rule.{rule}": (mixed - total) / mixed,
                    f"total_above_all_by_rule.{rule}": (total - by_rule) / by_rule,
                }
        if ship.get("wave_s11a"):
            values["s11a_above_s11"] = (ship.wave_s11a - ship.wave_s11) / ship.wave_s11
        for name, value in values.items():
            outputs.setdefault(name, {})[ship.name] = value
    return outputs


@oracle
def fpso_class_moments(site):
    rule, long_term = ur_s11_wave_moment(site)[site.sense], site.long_term
    harsh = site.get("dnv") and site.dnv.environment == "harsh"
    n = {"unrestricted": 100, "summer_zone": 90, "tropical_zone": 80, "coastal_area": 80, "sheltered_area": 65}
    table = {
        "abs": lambda: (long_term / site.abs.north_atlantic * rule, 85),
        "bv": lambda: (long_term, n[site.bv.navigation]),
        "dnv": lambda: (
            long_term * (site.dnv.get("nonlinear_factor", mpf("1.2")) if harsh else 1),
            100 if harsh else 50,
        ),
        "lr": lambda: (site.lr.combination_factor * site.lr.environmental_factor * rule, 50),
    }
    outputs = {"rule_moment": rule}
    for society in filter(site.get, table):
        calculation, per_cent = table[society]()
        options = {"calculation": calculation, "floor": per_cent * rule / 100}
        governs = max(options, key=lambda name, options=options: abs(options[name]))
        outputs |= {f"{name}.{society}": value for name, value in options.items()}
        outputs |= {f"design_value.{society}": options[governs], f"governs.{society}": governs}
    return outputs


@oracle
def dimension_ratios(hull):
    L, B, D, T = hull.length, hull.breadth, hull.depth, hull.draught
    names = ("length_to_breadth", "breadth_to_depth", "breadth_to_draught", "draught_to_breadth", "draught_to_depth")
    return dict(zip(names, (L / B, B / D, B / T, T / B, T / D), strict=True))


def required_capacities(ship, factors):
    gamma_R = mpf("1.1") if ship.wave_moment < 0 else mpf("1.21")
    wave = mpf("1.05") * abs(ship.wave_moment)
    return gamma_R * (abs(ship.still_water_a) + factors.a * wave), gamma_R * (
        abs(ship.still_water_b) + factors.b * wave
    )


@oracle
def csr_ultimate_capacity(ship):
    a, b = required_capacities(ship, ship.wave_factors)
    outputs = {"required_a": a, "required_b": b, "required": max(a, b), "governing": "AB"[b > a]}
    return outputs | ({"utilisation": max(a, b) / ship.capacity} if ship.get("capacity") else {})


@oracle
def csr_factor_change(inputs):
    old, new = inputs.wave_factors, inputs.new_wave_factors
    required = {ship.name: max(required_capacities(ship, new)) for ship in inputs.ships}
    ratio = {ship.name: required[ship.name] / max(required_capacities(ship, old)) for ship in inputs.ships}
    a, b = (old.a - new.a) / old.a, (old.b - new.b) / old.b
    return {
        "required": required,
        "ratio": ratio,
        "mean_capacity_reduction": 1 - sum(ratio.values()) / len(ratio),
        "factor_reduction": {"A": a, "B": b, "mean": (a + b) / 2},
    }

"""Small valid inputs of `hullproof.reliability`, each of which a test changes in one respect."""

import re

from hullproof import loads, reliability
from hullproof.units import quantity as q
from tests.loads.specimens import PEAKS

WAVES = loads.GumbelExtreme(mode=q("4000 MN*m"), scale=q("300 MN*m"), cycles=1e6, reference_period=q("1 year"))
STANDARD = reliability.normal(mean=0, std=1)


def limit_state(expression, **more):
    """Over those of x, y and z that it uses, which are standard normal."""
    variables = {name: reliability.normal(mean=0, std=1) for name in "xyz" if re.search(rf"\b{name}\b", expression)}
    return reliability.LimitState(expression=expression, variables=variables, **more)


def suezmax(years=1, **changes):
    moments = {"still_water_a": -2716, "still_water_b": -2120, "wave_moment": -5763, "loading_manual_moment": -2120}
    return reliability.CsrTanker(
        **{name: q(value, "MN*m") for name, value in (moments | changes).items()},
        extreme_wave_moment=loads.weibull_to_gumbel(peaks=PEAKS, reference_period=q(years, "year"), exposure=0.425),
        steel="high_tensile",
        load_method="closed_form",
    )


def form(expression, search=True):
    return reliability.form(limit_state=limit_state(expression), search=search)


def tanker(a=-2700, b=-2100, manual=None):
    moments = {"still_water_a": a, "still_water_b": b, "wave_moment": -5000, "loading_manual_moment": manual or b}
    return reliability.CsrTanker(
        **{name: q(value, "MN*m") for name, value in moments.items()},
        extreme_wave_moment=WAVES,
        steel="mild",
        load_method="panel_method",
    )

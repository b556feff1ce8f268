"""waveresponse: spreading and the short-term response of a ship at rest."""

from importlib import metadata
from typing import Any

import numpy as np
import waveresponse as wr

from hullproof_adapters.translation import Json, all_round, number, output, reply

name, version = "waveresponse", metadata.version("waveresponse")

_FREQUENCIES = 2000


def solve(request: Json) -> Json:
    """Answer one request."""
    return reply(request, wave_spreading, short_term_response)


def wave_spreading(inputs: Json, wanted: Json) -> Json:
    """Its s is half the power of the cosine."""
    spreading = wr.CosineHalfSpreading(s=inputs["power"] / 2, degrees=True)
    return {"density": output([spreading(1.0, angle) for angle in number(wanted["density"]["at"], "deg")], "1/deg")}


def short_term_response(inputs: Json, wanted: Json) -> Json | None:
    """It takes only Tp, needs a spread sea, and knows nothing of forward speed."""
    if inputs["period_kind"] != "tp" or "spreading_power" not in inputs or inputs["rao"]["speed"]["value"]:
        return None
    knots, headings, amplitude, unit = all_round(inputs["rao"])
    w: Any = np.linspace(knots[0], knots[-1], _FREQUENCIES)
    _, spectrum = wr.JONSWAP(w)(
        number(inputs["hs"], "m"), number(inputs["period"], "s"), gamma=inputs.get("gamma", 1.0)
    )
    spreading = wr.CosineHalfSpreading(s=inputs["spreading_power"] / 2, degrees=True)
    wave = wr.WaveSpectrum.from_spectrum1d(
        w, headings, spectrum, spreading, number(inputs["heading"], "deg"), degrees=True
    )
    response = wr.calculate_response(wr.RAO(knots, headings, amplitude.T, degrees=True), wave, 0.0, reshape="rao")
    return {
        "std": output(response.std(), unit),
        "zero_crossing_period": output(response.tz, "s"),
        "extreme": output(response.extreme(number(inputs["duration"], "s"), q=inputs["fractile"]), unit),
    }

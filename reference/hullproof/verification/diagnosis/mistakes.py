"""The usual mistakes of load tools."""

from collections.abc import Iterator
from math import pi
from typing import NamedTuple, get_args

from hullproof.verification.diagnosis import reruns
from hullproof.verification.diagnosis.reruns import Commit
from hullproof.verification.rewriting import times
from hullproof.verification.tools.request import SI
from hullproof.waves.names import PeriodKind
from hullproof.waves.scatter import Revision


class Mistake(NamedTuple):
    """One form of a cause."""

    cause: str
    how: str
    commit: Commit


_UNIT_FACTORS = {
    1e3: "one SI prefix",
    1e6: "two SI prefixes",
    1e9: "three SI prefixes",
    100: "centimetres and metres",
    9.80665: "tonnes-force and kN",
    9.81: "tonnes-force and kN",
    9810: "tonnes-force and MN",
    9806.65: "tonnes-force and MN",
    1 / 0.3048: "feet and metres",
    180 / pi: "degrees and radians",
}
_WAVE_INPUTS = ("rao", "wavelengths", "wave_heights", "amplitude_factor", "smith_correction")
_SENSES = {"hogging": "sagging", "sagging": "hogging"}


def _mistakes() -> Iterator[tuple[str, str, Commit]]:
    for factor, between in _UNIT_FACTORS.items():
        for f in (factor, 1 / factor):
            yield "a unit factor", f"the results times {f:g}, as between {between}", reruns.Factor(f, needs_unit=True)
    yield "a unit factor", "the speed's number in knots taken as m/s", reruns.rerun(times(3600 / 1852, "speed"))
    yield "a flipped sign", "the results' signs reversed", reruns.Factor(-1)
    for f in (2.0, 0.5):
        yield "height for amplitude", f"the results times {f:g}", reruns.Factor(f, _WAVE_INPUTS)
        yield (
            "height for amplitude",
            f"the wave's height times {f:g}",
            reruns.rerun(times(f, "wave_height", "wave_heights")),
        )
    for f, text in ((2 * pi, "times 2 pi"), (1 / (2 * pi), "over 2 pi")):
        yield (
            "Hz for rad/s",
            f"the transfer function's frequencies {text}",
            reruns.rerun(reruns.of_the_rao(frequency=f)),
        )
        yield "Hz for rad/s", f"the frequencies {text}", reruns.rerun(times(f, "frequencies"))
        yield "Hz for rad/s", f"the results {text}", reruns.Factor(f, ("frequencies", "rao"))
    for kind in get_args(PeriodKind):
        yield (
            "the wrong kind of period",
            f"the periods taken as {kind.capitalize()}",
            reruns.rerun(reruns.period_read_as(kind)),
        )
    for how, change in {"turned by 180 deg": reruns.heading(1, 180), "mirrored": reruns.heading(-1, 0)}.items():
        yield "a heading mirrored or turned by 180 deg", f"the headings {how}", reruns.rerun(change)
    yield (
        "a heading mirrored or turned by 180 deg",
        "the headings taken from 180 deg",
        reruns.rerun(reruns.heading(-1, 180)),
    )
    yield "hogging and sagging swapped", "each in the other's place", reruns.in_place_of(_SENSES)
    yield "hogging and sagging swapped", "each with the other's magnitude", reruns.in_place_of(_SENSES, -1)
    yield "hogging and sagging swapped", "the other sense", reruns.rerun(reruns.exchanged("sense", *_SENSES))
    yield "no spreading", "a long-crested sea", reruns.rerun(reruns.no_spreading)
    yield "the other revision of Rec. 34", "the other revision", reruns.rerun(reruns.other_revision)
    for revision in get_args(Revision):
        yield (
            "the other revision of Rec. 34",
            f"the seas of {revision}, at the same speed",
            reruns.by_revision(revision),
        )
    yield (
        "IFORM and ISORM mixed up",
        "the other kind of contour",
        reruns.rerun(reruns.exchanged("kind", "iform", "isorm")),
    )
    for how, units in {"SI units": SI, "the mean's unit": ()}.items():
        yield (
            "a CoV taken as a deviation",
            f"each CoV as a deviation in {how}",
            reruns.rerun(reruns.cov_as_deviation(units)),
        )
    yield "the Gumbel mode taken as its mean", "each Gumbel's mean as its mode", reruns.rerun(reruns.gumbel_shifted(1))
    yield "the Gumbel mode taken as its mean", "each Gumbel's mode as its mean", reruns.rerun(reruns.gumbel_shifted(-1))
    yield "the Gumbel mode taken as its mean", "the mode given for the mean", reruns.in_place_of({"mean": "mode"})
    yield "Lpp for the rule length", "Lpp, or else the rule length over 0.97", reruns.lpp


MISTAKES = [Mistake(*mistake) for mistake in _mistakes()]

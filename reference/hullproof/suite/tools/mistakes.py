"""The usual mistakes of load tools, each as a way to make the reference commit it."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from math import pi, sqrt
from typing import Any, NamedTuple, TypeAlias, get_args

import numpy as np

from hullproof import loads, waves
from hullproof.suite.case import Case
from hullproof.suite.fields import Inputs
from hullproof.suite.methods import METHODS
from hullproof.suite.methods.extremes import published_coefficients
from hullproof.suite.methods.limit_states import Distribution
from hullproof.suite.methods.responses import NorthAtlantic, SiteExtreme
from hullproof.suite.outputs import Output
from hullproof.suite.tools.problems import Problem
from hullproof.suite.tools.request import SI, Units, unit_for
from hullproof.suite.tools.rewriting import Change, of_numbers, rewritten, times
from hullproof.units import quantity
from hullproof.waves.scatter import PeriodKind, Revision

Outputs: TypeAlias = Mapping[str, Output]
Commit: TypeAlias = Callable[[Problem, Collection[str]], Outputs | None]
"""From a problem, and the outputs that failed, to what a tool with the mistake would give. None if it cannot apply."""


class Mistake(NamedTuple):
    """One form of a cause."""

    cause: str
    how: str
    commit: Commit


def _rerun(change: Change) -> Commit:
    def commit(problem: Problem, failed: Collection[str]) -> Outputs | None:
        case = rewritten(problem.case, change) or rewritten(_spelt_out(problem.case), change)
        return case.solve().outputs if case else None

    return commit


def _spelt_out(case: Case, revision: Revision | None = None) -> Case:
    """A Rec. 34 response with the choices of its revision, or of another, as inputs that can be mistaken."""
    if type(case.inputs) is not NorthAtlantic:
        return case
    own, procedure = (
        waves.rec34_procedure(revision=r) for r in (case.inputs.revision, revision or case.inputs.revision)
    )
    inputs = SiteExtreme.model_construct(
        rao=case.inputs.transfer_function(own.speed),  # type: ignore[arg-type]
        gravity=case.inputs.gravity,
        spectrum="jonswap",
        **vars(procedure.sea),
        scatter=procedure.scatter,
        weight_by_cycle_rate=True,
        probability=procedure.probability,
        return_period=procedure.return_period,
    )
    return replace(case, method=METHODS["long_term_response"], inputs=inputs)


def _by_revision(revision: Revision) -> Commit:
    def commit(problem: Problem, failed: Collection[str]) -> Outputs | None:
        case = _spelt_out(problem.case, revision)
        return None if case is problem.case else case.solve().outputs

    return commit


def _scaled(output: Output, factor: float) -> Output:
    if isinstance(output.value, tuple):
        return replace(output, value=tuple(factor * x for x in output.value))
    return output if isinstance(output.value, str) else replace(output, value=factor * output.value)


@dataclass(frozen=True)
class _Factor:
    """On the outputs that failed, where the method has one of those inputs, and where they have a unit."""

    factor: float
    inputs: Collection[str] = ()
    needs_unit: bool = False

    def __call__(self, problem: Problem, failed: Collection[str]) -> Outputs | None:
        outputs = problem.solution.outputs
        if self.inputs and not set(self.inputs) & problem.case.method.inputs.model_fields.keys():
            return None
        if self.needs_unit and not all(outputs[name].unit for name in failed):
            return None
        return {name: _scaled(output, self.factor) if name in failed else output for name, output in outputs.items()}


def _in_place_of(pairs: Mapping[str, str], sign: int = 1) -> Commit:
    """Each failed output whose name holds one word takes the value of that with the other."""

    def commit(problem: Problem, failed: Collection[str]) -> Outputs | None:
        outputs = problem.solution.outputs
        others = {name: name.replace(a, b) for name in failed for a, b in pairs.items() if a in name}
        return {**outputs, **{name: _scaled(outputs[b], sign) for name, b in others.items() if b in outputs}}

    return commit


def _exchanged(name: str, one: str, other: str) -> Change:
    return lambda key, value: {one: other, other: one}.get(value, value) if key == name else value


def _of_the_rao(**changes: float) -> Change:
    def change(name: str, value: Any) -> Any:
        if not isinstance(value, loads.TransferFunction):
            return value
        return replace(value, **{key: getattr(value, key) * factor for key, factor in changes.items()})

    return change


def _period_read_as(kind: PeriodKind) -> Change:
    def change(name: str, value: Any) -> Any:
        if isinstance(value, waves.ScatterDiagram | waves.WaveRecord) and value.period_kind != kind:
            return replace(value, period_kind=kind)
        return kind if name == "period_kind" and value != kind else value

    return change


def _heading(sign: int, turn: float) -> Change:
    return of_numbers(("heading", "headings"), lambda b: quantity((turn + sign * b.m_as("deg")) % 360, "deg"))


def _other_revision(name: str, value: Any) -> Any:
    revisions: tuple[Revision, ...] = get_args(Revision)
    for this, other in (revisions, revisions[::-1]):
        if name == "revision" and value == this:
            return other
        if name == "scatter" and np.array_equal(value.occurrences, waves.rec34_scatter(revision=this).occurrences):
            return waves.rec34_scatter(revision=other)
        if name == "regression" and value.scale == published_coefficients(this)["scale"]:
            return value.model_copy(update=published_coefficients(other))
    return value


def _cov_as_deviation(units: Units) -> Change:
    def change(name: str, x: Any) -> Any:
        if not isinstance(x, Distribution) or x.cov is None or x.mean is None:
            return x
        return x.model_copy(update={"cov": None, "std": quantity(x.cov, unit_for(x.mean, units))})

    return change


def _gumbel_shifted(sign: int) -> Change:
    def change(name: str, x: Any) -> Any:
        if not isinstance(x, Distribution) or x.distribution != "gumbel" or x.mean is None:
            return x
        std = abs(x.mean) * (x.cov or 0) if x.std is None else x.std
        return x.model_copy(
            update={"mean": x.mean + sign * np.euler_gamma * sqrt(6) / pi * std, "std": std, "cov": None}
        )

    return change


def _no_spreading(name: str, value: Any) -> Any:
    spread = isinstance(value, Inputs) and getattr(value, "spreading_power", None)
    return value.model_copy(update={"spreading_power": None}) if spread else value


def _lpp(problem: Problem, failed: Collection[str]) -> Outputs | None:
    """A case that gives the rule length gives no Lpp, so the usual 97 % between them is assumed."""
    inputs, outputs = problem.case.inputs, problem.solution.outputs
    if (Lpp := getattr(inputs, "length_between_perpendiculars", None)) is not None:
        return {**outputs, "length": replace(outputs["length"], value=Lpp.m_as(outputs["length"].unit))}
    length = type(inputs).model_fields.get("length")
    is_rule_length = length and "rule length" in (length.description or "").lower()
    return _rerun(times(1 / 0.97, "length"))(problem, failed) if is_rule_length else None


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
            yield "a unit factor", f"the results times {f:g}, as between {between}", _Factor(f, needs_unit=True)
    yield "a unit factor", "the speed's number in knots taken as m/s", _rerun(times(3600 / 1852, "speed"))
    yield "a flipped sign", "the results' signs reversed", _Factor(-1)
    for f in (2.0, 0.5):
        yield "height for amplitude", f"the results times {f:g}", _Factor(f, _WAVE_INPUTS)
        yield "height for amplitude", f"the wave's height times {f:g}", _rerun(times(f, "wave_height", "wave_heights"))
    for f, text in ((2 * pi, "times 2 pi"), (1 / (2 * pi), "over 2 pi")):
        yield "Hz for rad/s", f"the transfer function's frequencies {text}", _rerun(_of_the_rao(frequency=f))
        yield "Hz for rad/s", f"the frequencies {text}", _rerun(times(f, "frequencies"))
        yield "Hz for rad/s", f"the results {text}", _Factor(f, ("frequencies", "rao"))
    for kind in get_args(PeriodKind):
        yield "the wrong kind of period", f"the periods taken as {kind.capitalize()}", _rerun(_period_read_as(kind))
    for how, change in {"turned by 180 deg": _heading(1, 180), "mirrored": _heading(-1, 0)}.items():
        yield "a heading mirrored or turned by 180 deg", f"the headings {how}", _rerun(change)
    yield "a heading mirrored or turned by 180 deg", "the headings taken from 180 deg", _rerun(_heading(-1, 180))
    yield "hogging and sagging swapped", "each in the other's place", _in_place_of(_SENSES)
    yield "hogging and sagging swapped", "each with the other's magnitude", _in_place_of(_SENSES, -1)
    yield "hogging and sagging swapped", "the other sense", _rerun(_exchanged("sense", *_SENSES))
    yield "no spreading", "a long-crested sea", _rerun(_no_spreading)
    yield "the other revision of Rec. 34", "the other revision", _rerun(_other_revision)
    for revision in get_args(Revision):
        yield "the other revision of Rec. 34", f"the seas of {revision}, at the same speed", _by_revision(revision)
    yield "IFORM and ISORM mixed up", "the other kind of contour", _rerun(_exchanged("kind", "iform", "isorm"))
    for how, units in {"SI units": SI, "the mean's unit": ()}.items():
        yield "a CoV taken as a deviation", f"each CoV as a deviation in {how}", _rerun(_cov_as_deviation(units))
    yield "the Gumbel mode taken as its mean", "each Gumbel's mean as its mode", _rerun(_gumbel_shifted(1))
    yield "the Gumbel mode taken as its mean", "each Gumbel's mode as its mean", _rerun(_gumbel_shifted(-1))
    yield "the Gumbel mode taken as its mean", "the mode given for the mean", _in_place_of({"mean": "mode"})
    yield "Lpp for the rule length", "Lpp, or else the rule length over 0.97", _lpp


MISTAKES = [Mistake(*mistake) for mistake in _mistakes()]

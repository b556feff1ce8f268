"""Faults that are on no list are caught, and the report says where each is, as far as the values show it."""

import json
import tomllib
from dataclasses import replace
from math import gamma

import numpy as np
import pytest

import hullproof as hp
from hullproof import loads
from hullproof.catalogue.comparison import Verdict
from hullproof.units import quantity
from hullproof.verification.settings import set_to, with_setting
from hullproof.verification.tools.command import TOO_SLOW
from tests.sharpness.mutants import all_mutants
from tests.sharpness.power import MutantTool
from tests.verification.stand_ins import Altered, Rule, run_of


def mutant(text):
    (found,) = (mutant for mutant in all_mutants() if str(mutant).partition(" ")[2] == text)
    return MutantTool(found)


def always(name, value):
    return Altered(lambda case: set_to(case, name, value))


def changed(name, change):
    return Altered(lambda case: with_setting(case, name, lambda value: value if value is None else change(value)))


def wall_sided(hull):
    widest = {x: hull.half_breadth.magnitude[hull.x.magnitude == x].max() for x in np.unique(hull.x.magnitude)}
    return loads.Hull(x=hull.x, z=hull.z, half_breadth=quantity([widest[x] for x in hull.x.magnitude], "m"))


def scale_for_mean(variables):
    def misread(x):
        is_weibull = getattr(x, "distribution", "") == "weibull"
        return x.model_copy(update={"scale": x.scale / gamma(1 + 1 / x.shape)}) if is_weibull else x

    return {name: misread(x) for name, x in variables.items()}


FAULTS = {
    "no floor on Cb": (
        "ur_s11_wave_moment",
        lambda: mutant("rule_block_coefficient: max(Cb, 0.6) -> Cb"),
        "wrong only when block_coefficient is under 0.6. ",
    ),
    "no cap on the hogging factor": (
        "ur_s11a_wave_moment",
        lambda: mutant(
            "hogging_factor: min(1.1, 0.3 * self.Cb / self.Cw * sqrt(self.T)) -> 0.3 * self.Cb / self.Cw * sqrt(self.T)"
        ),
        "wrong only when the right hogging_factor is 1.1. ",
    ),
    "C held beyond 350 m": (
        "csr_wave_moment",
        lambda: mutant("wave_coefficient: 10.75 - ((L - 350) / 150) ** 1.5 -> 10.75"),
        "wrong only when length is over 35",
    ),
    "one gamma": ("wave_spectrum", lambda: always("gamma", 3.3), "ignores gamma, and answers as if it were 3.3. "),
    "one duration": (
        "short_term_response",
        lambda: always("duration", quantity("3 hour")),
        "ignores duration, and answers as if it were 3 h",
    ),
    "one density": (
        "closed_form",
        lambda: always("density", quantity("1025 kg/m^3")),
        "ignores density, and answers as if it were 1025 kg/m^3. ",
    ),
    "180 deg off a port heading": (
        "short_term_response",
        lambda: changed("heading", lambda b: b - quantity("180 deg") if b > quantity("180 deg") else b),
        "Wrong only when heading is over 180 deg. ",
    ),
    "no corrosion": (
        "section_properties",
        lambda: always("corroded_for", quantity("0 year")),
        "ignores corroded_for, and answers as if it were 0 year",
    ),
    "wall-sided sections": (
        "still_water_loads",
        lambda: changed("offsets", wall_sided),
        "wrong only when offsets is given",
    ),
    "a Weibull's scale for its mean": (
        "form",
        lambda: changed("variables", scale_for_mean),
        "wrong only when some variables.distribution is weibull. ",
    ),
    "a stress amplitude": (
        "fatigue_damage",
        lambda: changed("stress_range", lambda S: S / 2),
        "answers as if stress_range were 0.5 times what it is. ",
    ),
    "a floor of its own": (
        "lifetime_cycles",
        lambda: changed("mean_period", lambda T: max(T, quantity("9 s"))),
        "takes mean_period as 9 s wherever it is less. ",
    ),
    "sides crossed": (
        "section_properties",
        lambda: changed("section.side", {"left": "right", "right": "left"}.get),
        "the wrong way round, in section.side",
    ),
    "a wrong power": (
        "ur_s11a_wave_moment",
        lambda: mutant("ur_s11a_wave_moment: B / L -> B"),
        "The error goes as length to the power of 0.8",
    ),
    "a short plateau": (
        "csr_wave_moment",
        lambda: mutant("moment_distribution: 0.4 -> 0.44000000000000006"),
        "right as far as hogging and sagging; the first wrong values are hogging_along and sagging_along. In ",
    ),
}


def causes(run):
    return {result.cause for result in run.results if result.bad}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_caught_and_placed(fault):
    method, tool, words = FAULTS[fault]
    (cause,) = causes(run_of(tool(), method))
    assert words in cause


@pytest.mark.parametrize("fault", list(FAULTS)[:10])
def test_the_catalogue_alone_catches_a_fault_off_the_middle_of_the_range(fault):
    method, tool, _ = FAULTS[fault]
    assert run_of(tool(), method, sweep=False, experiments=False).count(Verdict.FAIL)


def test_a_right_spectrum_is_said_to_be_right():
    tool = mutant("short_term_response: Hs * sqrt(moments.m0.item()) -> Hs / sqrt(moments.m0.item())")
    (cause,) = causes(run_of(tool, "wave_spectrum", "short_term_response"))
    assert cause.startswith("right as far as the method wave_spectrum; the first wrong value is std.")


def test_a_wrong_word_beside_right_numbers_is_no_factor():
    tool = mutant("governs: 'transit' if self.transit > self.on_site else 'on_site' -> 'on_site'")
    assert ["times the right" in cause for cause in causes(run_of(tool, "severity_factors"))] == [False]


def test_one_failure_among_many_cases_is_given_no_condition_by_chance():
    class Slip(Altered):
        def ask(self, problem, units=None):
            is_slip = problem.case.id == "parunov2024/vlcc1-ur-s11"
            self.change = lambda case: set_to(case, "breadth", case.inputs.breadth * (1.3 if is_slip else 1))
            return super().ask(problem)

    (cause,) = causes(run_of(Slip(), "ur_s11_wave_moment", experiments=False))
    assert [words for words in ("only when", "as if", "takes") if words in cause] == []


def test_one_sense_given_for_both_is_no_swap():
    class Both(Rule):
        def solve(self, request):
            reply = super().solve(request)
            reply["outputs"]["hogging"] = {"value": -reply["outputs"]["sagging"]["value"], "unit": "kN*m"}
            return reply

    (cause,) = set(hp.verify(keyword="ur_s11_wave_moment", tool=Both).cases["likely_cause"].dropna())
    assert ("for hogging it gives the size of sagging" in cause.lower(), "swapped" in cause) == (True, False)


class NoFloor(Rule):
    least_block_coefficient = 0


def test_the_simplest_failure_is_a_case_that_the_vendor_can_run(hullproof, tmp_path):
    tool = ("--tool", f"{__name__}:NoFloor")
    outcome = hullproof("verify", "-k", "ur_s11_wave_moment", *tool, "--out", "out")
    path = tmp_path / "out/simplest-failures/ur_s11_wave_moment/ur_s11_wave_moment.toml"
    assert path.relative_to(tmp_path / "out").as_posix() in outcome.out
    inputs = tomllib.loads(path.read_text("utf-8"))["inputs"]
    assert (sorted(inputs), inputs["block_coefficient"] < 0.6) == (["block_coefficient", "breadth", "length"], True)
    assert float(inputs["length"].split()[0]) % 10 == 0
    assert json.loads(path.with_name("request.json").read_bytes())["inputs"]["block_coefficient"] < 0.6
    assert (hullproof("verify", path, *tool).status, hp.verify(path, tool=Rule).outcome) == (1, "PASSED")
    audited = hullproof("audit", "out")
    assert (audited.status, "documents were written again and compared" in audited.out) == (0, True)


def test_rows_that_have_no_part_in_a_failure_are_dropped():
    run = run_of(changed("ships.wave_moment", lambda M: M * 1.1 if M.magnitude > 0 else M), "csr_factor_change")
    (ship,) = next(result.simplest for result in run.results if result.bad).case.inputs.ships
    assert ship.wave_moment.magnitude > 0


def test_a_tool_that_errs_in_part_of_the_range_is_told_where():
    class Raising(Rule):
        def solve(self, request):
            assert request["inputs"]["length"]["value"] >= 150
            return super().solve(request)

    (cause,) = set(hp.verify(keyword="ur_s11_wave_moment", tool=Raising).cases["likely_cause"].dropna())
    assert cause.startswith("wrong only when length is under 150 m. ")


def test_no_experiment_waits_for_a_tool_that_ran_out_of_time():
    class Slow(Altered):
        def ask(self, problem, units=None):
            reply = super().ask(problem)
            return replace(reply, error=f"{TOO_SLOW} 60 s") if len(self.asked) == 1 else reply

    run = run_of(tool := Slow(), "rule_length")
    assert (run.succeeded, [case for case in tool.asked if case.startswith("experiment/")]) == (False, [])

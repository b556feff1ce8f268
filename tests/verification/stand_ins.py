"""Tools to put under test: the reference itself, as it is or with a fault."""

import json
import re
from functools import cache

from hullproof.verification.judging import judge_replies
from hullproof.verification.problems import pose
from hullproof.verification.tools.replies import read_message, reply_to
from tests.support import catalogue

SOME_CASES = {  # of the slow methods
    "calibrate_wave_factors": "beta-together",
    "design_wave_by_site": "box",
    "rec34_reliability": "suezmax-direct-rev1",
    "regression_cross_check": "rev1",
    "sampled_reliability": "axial-beam|rp89",
    "strip_theory": "long-wave|slender-180deg$",
    "ultimate_moment": "box-collapse",
}


@cache
def problems(method):
    entries = [entry for entry in catalogue().values() if entry.case.method.name == method]
    chosen = [entry for entry in entries if re.search(SOME_CASES.get(method, ""), entry.case.id)]
    assert chosen
    return [problem for entry in chosen if (problem := pose(entry, shipped=True)).questions]


def answer(problem, outputs, factor=lambda name: 1):
    """The protocol's reply from a solution's outputs, with each list in the order that was asked for."""
    message = {}
    for name, questions in problem.by_output.items():
        values = [outputs[name].points()[problem.index_of(question)][1] for question in questions]
        values = [value if isinstance(value, str) else value * factor(name) for value in values]
        message[name] = {"value": values if outputs[name].at else values[0], "unit": outputs[name].unit}
    return {"outputs": message}


def read(problem, message):
    return reply_to(problem, read_message(json.dumps(message)))


def trial(method, solve):
    """The results of a tool that is a function from a problem to the protocol's reply."""
    return judge_replies({problem: read(problem, solve(problem)) for problem in problems(method)})


class Reference:
    name, version = "reference", "1"

    def ask(self, problem, units=None):
        return read(problem, answer(problem, problem.case.solve().outputs))


class Rule:
    """UR S11 from the request alone, for the command line. It reads lengths in metres, whatever their unit."""

    name, version = "=Rule <b>", "2.10"

    def solve(self, request):
        given = request["inputs"]
        if request["method"] != "ur_s11_wave_moment":
            return {"not_offered": True}
        L, B, Cb = given["length"]["value"], given["breadth"]["value"], max(0.6, given["block_coefficient"])
        C = 10.75 - max(0, (300 - L) / 100, (L - 350) / 150) ** 1.5
        values = {"hogging": 0.19 * C * L**2 * B * Cb, "sagging": self.sagging * C * L**2 * B * (Cb + 0.7)}
        return {"outputs": {name: {"value": value, "unit": "kN*m"} for name, value in values.items()}}

    sagging = -0.11


class Unsigned(Rule):
    sagging = 0.11


class Crashing(Rule):
    def solve(self, request):
        raise SystemExit("no licence")

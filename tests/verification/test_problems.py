"""A problem is posed from a method's declaration, and solved only when a tool has answered it."""

import pytest

import hullproof
from hullproof.methods.declaration.method import Method
from hullproof.units.text import parse_unit
from hullproof.verification.problems import pose
from hullproof.verification.tools.request import request
from tests.support import catalogue, result_of
from tests.verification.stand_ins import Crashing, Rule


@pytest.fixture
def solved(monkeypatch):
    """The name of the method of each case that the reference solves."""
    names, solve = [], Method.solve
    monkeypatch.setattr(Method, "solve", lambda method, inputs: names.append(method.name) or solve(method, inputs))
    monkeypatch.setattr("joblib.cpu_count", lambda: 1)
    return names


@pytest.mark.parametrize(("tool", "methods"), [(Rule, {"ur_s11_wave_moment"}), (Crashing, set())])
def test_only_the_cases_that_a_tool_answers_are_solved(solved, tmp_path, tool, methods):
    result = hullproof.verify(tool=tool)
    result.write(tmp_path)
    assert set(solved) == methods
    assert len(solved) == result.checks.query("verdict == 'pass'")["case"].nunique()


def test_export_solves_nothing(solved, hullproof):
    assert (hullproof("export", "set", "-k", "strip_theory").status, solved) == (0, [])


def test_every_request_asks_for_what_the_reference_gives():
    for case_id, entry in catalogue().items():
        problem, outputs = pose(entry, shipped=True), result_of(case_id).solution.outputs
        problem.solved = result_of(case_id).solution
        for name, wanted in request(problem, units=())["outputs"].items():
            output, at = outputs[name], outputs[name].at
            assert (wanted["dimension"] == "a word") == isinstance(output.value, str), (case_id, name)
            assert parse_unit(wanted["unit"]).dimensionality == parse_unit(output.unit).dimensionality
            assert ("at" in wanted) == bool(at), (case_id, name)
            if at:
                places = [at.value[problem.index_of(question)] for question in problem.by_output[name]]
                assert wanted["at"]["name"] == at.name
                assert wanted["at"]["value"] == (
                    places if isinstance(places[0], str) else pytest.approx(places, rel=1e-12)
                )

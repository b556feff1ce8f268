"""A tool that was written before an input existed lacks an option. One that claims to know it is judged on it."""

from dataclasses import replace

import pytest

from hullproof.catalogue.comparison import Verdict
from hullproof.verification.judging import Examiner
from hullproof.verification.options import needs_newer_tool
from hullproof.verification.tools.editions import listed
from tests.support import catalogue
from tests.verification.stand_ins import answer, problems, read


class WithoutThePressure:
    name, version = "old", "1"

    def __init__(self, **says):
        self.says = says

    def ask(self, problem, units=None):
        inputs = problem.case.inputs.model_copy(update={"lengthwise_pressure": None, "moment_height": None})
        outputs = problem.solution.outputs | replace(problem.case, inputs=inputs).solve().outputs
        return read(problem, answer(problem, outputs) | self.says)


@pytest.mark.parametrize(("says", "verdict"), [({}, Verdict.NOT_OFFERED), ({"inputs_version": 2}, Verdict.FAIL)])
def test_a_tool_that_passes_over_a_newer_input_never_passes(says, verdict):
    examiner = Examiner(WithoutThePressure(**says), strict=False)
    for problem in (problem for problem in problems("still_water_loads") if not problem.entry.explores):
        verdicts = {check.verdict for check in examiner.put(problem).checks}
        assert verdict in verdicts if problem.case.inputs.lengthwise_pressure else verdicts == {Verdict.PASS}


def test_a_method_that_no_older_tool_can_have_gets_no_such_excuse():
    cases = [entry.case for entry in catalogue().values()]
    excused = {case.method.name for case in cases if needs_newer_tool(case, inputs_version=1)}
    assert {"section_properties", "load_shortening"} <= excused <= {c.method.name for c in cases if c.id in listed(1)}

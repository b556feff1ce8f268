"""The catalogue leaves a fault nowhere to hide, and neither does a sheet with the fewest cases.

``python -m tests.sharpness.add_cases METHOD`` adds the cases that a method lacks.
"""

import pytest

from hullproof.methods import METHODS
from hullproof.verification.settings import settings_of
from hullproof.verification.tools.editions import LATEST, Edition
from tests.sharpness import exemptions
from tests.sharpness.add_cases import SEED, SWEEPS
from tests.sharpness.branches import Branch
from tests.sharpness.goals import draws_of, probed, problems_of, reached_by
from tests.sharpness.inputs import is_varied, kinds_of, names_of

pytestmark = pytest.mark.whole_catalogue


def fewest(method):
    return [problem for problem in problems_of(method) if Edition(LATEST, fewest=True).asks(problem.case.id)]


def test_every_branch_cap_and_floor_is_reached_from_both_sides():
    probes = [probed(problem) for method in METHODS for problem in problems_of(method)]
    unreached = set().union(*(probe.possible for probe in probes)).difference(*(probe.reached for probe in probes))
    assert sorted(branch for branch in unreached if not exemptions.branch_exemptions(branch)) == []
    needed = {pattern for branch in unreached for pattern in exemptions.branch_exemptions(branch)}
    assert needed == {pattern for patterns in exemptions.BRANCHES.values() for pattern in patterns}


@pytest.mark.parametrize("method", METHODS)
def test_the_cases_of_a_method_reach_all_that_its_range_does(method):
    """A branch that has its cases under another method would let a tool for this one pass."""
    assert reached_by(draws_of(method, SEED, SWEEPS, every=SWEEPS)) - reached_by(problems_of(method)) == set()


@pytest.mark.parametrize("method", METHODS)
def test_the_fewest_cases_reach_all_that_the_others_do(method):
    assert reached_by(problems_of(method)) - reached_by(fewest(method)) == set()


@pytest.mark.parametrize("method", METHODS)
def test_every_input_takes_two_values_that_move_an_answer_by_over_two_per_cent(method):
    """Even among the fewest cases."""
    names = [name for name in sorted(names_of(problems_of(method))) if not exemptions.input_exemptions(method, name)]
    assert names
    assert [name for name in names if not is_varied(name, fewest(method))] == []


@pytest.mark.parametrize("method", METHODS)
def test_every_word_and_flag_is_taken(method):
    cases = [problem.case for problem in problems_of(method)]
    choices = {(s.name, word) for case in cases for s in settings_of(case.inputs) for word in s.choices}
    lacking = choices.difference(*map(kinds_of, cases))
    assert sorted((name, word) for name, word in lacking if not exemptions.input_exemptions(method, name)) == []


def test_no_input_is_exempt_that_a_method_does_not_have():
    used = {e for m in METHODS for name in names_of(problems_of(m)) for e in exemptions.input_exemptions(m, name)}
    assert used == {entry for entries in exemptions.INPUTS.values() for entry in entries}


def test_the_probes_see_a_floor_and_the_inputs_see_a_constant():
    """The cases of the first edition have no fine ship for UR S11, and only one duration of a sea state."""

    def first_edition(method):
        return [problem for problem in problems_of(method) if Edition(1, fewest=False).has(problem.case.id)]

    floor = Branch("rules.particulars.rule_block_coefficient: max(Cb, 0.6)", "clearly under")
    assert floor in reached_by(problems_of("ur_s11_wave_moment")) - reached_by(first_edition("ur_s11_wave_moment"))
    assert not is_varied("duration", first_edition("short_term_response"))

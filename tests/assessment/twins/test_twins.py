from dataclasses import replace
from operator import attrgetter

import pytest
from scipy.optimize import brentq

from hullproof.assessment.rule_sets import RULE_SETS
from hullproof.catalogue.comparison import Verdict
from tests.assessment.twins import by_hand
from tests.assessment.twins.ships import L
from tests.assessment.twins.table import STATED, THIN_DECK, TWINS

AGREEMENT = 1e-3
"""How far a utilisation may be from that by hand: a twentieth of the twins' margin.

The two differ most at a longitudinal's foot, where the shear flow steps and UR S11A does not say which value to take.
"""


def changed(record, figure, value):
    """A copy with another value at a dotted name."""
    name, _, rest = figure.partition(".")
    return replace(record, **{name: changed(getattr(record, name), rest, value) if rest else value})


def tuned(twins, utilisation):
    """The ship in which the check has that utilisation, by hand."""

    def excess(value):
        return by_hand.utilisations(changed(twins.ship, twins.figure, value), twins.check)[twins.check] - utilisation

    value = brentq(excess, attrgetter(twins.figure)(twins.ship), twins.to, rtol=1e-4)
    return changed(twins.ship, twins.figure, value)


def rule_checks(review):
    """Every finding on strength and every minimum, by name."""
    return {f.name: f for f in review.findings if f.is_strength or f.name.startswith("Minimum")}


def title(twins):
    return "-".join(filter(None, [twins.ship.type, twins.ship.society, twins.check, twins.figure, twins.says]))


@pytest.mark.parametrize("utilisation", [1.02, 0.98], ids=["fails", "passes"])
@pytest.mark.parametrize("twins", TWINS, ids=title)
def test_a_ship_fails_one_check_alone_by_2_per_cent_and_its_twin_passes(assess, twins, utilisation):
    ship, failures = tuned(twins, utilisation), [twins.check] if utilisation > 1 else []
    expected = by_hand.utilisations(ship)
    assert [name for name, value in expected.items() if value > 1] == failures, "the table's row is at fault"

    review = assess(ship)
    checks = rule_checks(review)
    finding = checks[twins.check]
    assert [f.name for f in review.findings if f.verdict is Verdict.FAIL] == failures
    assert finding.verdict is (Verdict.FAIL if failures else Verdict.PASS)
    assert review.outcome in (["FAILED"] if failures else ["PASSED", "PASSED IN PART"])
    assert finding.utilisation == pytest.approx(utilisation, abs=AGREEMENT)
    assert twins.says in finding.note
    assert twins.at is None or finding.x == pytest.approx(twins.at * L)
    assert {name: f.utilisation for name, f in checks.items() if f.asked} == pytest.approx(expected, abs=AGREEMENT)


@pytest.mark.parametrize("kind", RULE_SETS)
def test_every_check_of_a_rule_set_has_twins(assess, kind):
    own = [twins for twins in TWINS if twins.ship.type == kind]
    checks = rule_checks(assess(replace(own[0].ship, **THIN_DECK, **STATED)))
    assert all(finding.asked for finding in checks.values())
    assert {twins.check for twins in own} == checks.keys()

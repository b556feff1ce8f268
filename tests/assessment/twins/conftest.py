import joblib
import pytest

from hullproof import strength
from hullproof.assessment import procedure
from hullproof.assessment.rule_sets import RULE_SETS
from hullproof.assessment.ship.file import load_ship
from tests.assessment.twins import by_hand


@pytest.fixture(scope="session")
def collapse_once():
    """Smith's method, which is most of a review's time. Many twins have the same section."""
    collapse, curves = strength.moment_curvature, {}

    def once(*, section, **options):
        if (key := joblib.hash((section.panels, options))) not in curves:
            curves[key] = collapse(section=section, **options)
        return curves[key]

    return once


@pytest.fixture
def assess(monkeypatch, tmp_path, collapse_once):
    """Review a twin, without its wave statistics or its betas. An FPSO's file states the site's wave moments."""
    monkeypatch.setattr(strength, "moment_curvature", collapse_once)
    monkeypatch.setattr(procedure, "transfer_functions", lambda sheet: {})
    for rules in map(type, RULE_SETS.values()):
        monkeypatch.setattr(rules, "run_own_routes", lambda *_: None)
        monkeypatch.setattr(rules, "required_routes", lambda *_: [])
        monkeypatch.setattr(rules, "run_betas", lambda *_: ([], []))

    def assess(ship):
        moments = [by_hand.waves(ship)[sense].max() for sense in by_hand.SENSES]
        return procedure.review_ship(load_ship(ship.write(tmp_path, moments)))

    return assess

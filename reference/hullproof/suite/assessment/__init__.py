"""A design review of the user's own ship. Internal.

Each step runs one registered method. This package only chooses the steps and passes values between them.
"""

from hullproof.strength.smith import SIGNS
from hullproof.suite.assessment import wave_steps
from hullproof.suite.assessment.betas import run_drivers, targets
from hullproof.suite.assessment.capacity import run_capacity
from hullproof.suite.assessment.checks import run_checks
from hullproof.suite.assessment.claims import judge_claims
from hullproof.suite.assessment.class_steps import run_class
from hullproof.suite.assessment.design import design, routes
from hullproof.suite.assessment.floating import run_still_water, transfer_functions
from hullproof.suite.assessment.life_betas import life_betas
from hullproof.suite.assessment.review import Review
from hullproof.suite.assessment.rule_steps import run_rules
from hullproof.suite.assessment.ship import Ship
from hullproof.suite.assessment.steps import Worksheet
from hullproof.suite.assessment.still_water import shares_doubts
from hullproof.suite.assessment.tanker_betas import tanker_betas


def assess(ship: Ship) -> Review:
    """Run every step that the ship's data allow."""
    sheet = Worksheet(ship)
    run_rules(sheet)
    run_still_water(sheet)

    raos = transfer_functions(sheet)
    wave_steps.run_north_atlantic(sheet, raos)
    wave_steps.run_long_term(sheet, raos)
    wave_steps.run_contours(sheet, raos)
    wave_steps.run_design_wave(sheet)
    wave_steps.run_scenarios(sheet, raos)
    run_class(sheet)
    found = routes(sheet)
    designs = {sense: design(sheet, found, raos, sense) for sense in SIGNS}

    ages = run_capacity(sheet)
    findings = run_checks(sheet, designs, ages[-1])

    if ship.data.type == "tanker":
        betas, doubts = tanker_betas(sheet, designs["sagging"], raos, ages)
    else:
        betas, doubts = life_betas(sheet, designs, ages), [*designs["hogging"].doubts, *shares_doubts(sheet)]
    run_drivers(sheet, betas)
    findings += targets(sheet, betas, [*doubts, *designs["sagging"].doubts])
    return Review(sheet, found, designs, findings, betas, judge_claims(sheet))

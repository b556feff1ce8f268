"""The order of the steps of a review."""

from hullproof.assessment.checks import run_checks
from hullproof.assessment.claims import judge_claims
from hullproof.assessment.design import design, routes
from hullproof.assessment.review import Review
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.steps import wave_loads
from hullproof.assessment.steps.betas import run_drivers, targets
from hullproof.assessment.steps.capacity import run_capacity
from hullproof.assessment.steps.class_society import run_class
from hullproof.assessment.steps.equilibrium import run_still_water
from hullproof.assessment.steps.life_betas import life_betas
from hullproof.assessment.steps.rule_loads import run_rules
from hullproof.assessment.steps.still_water import shares_reservations
from hullproof.assessment.steps.tanker_betas import tanker_betas
from hullproof.assessment.steps.transfer_functions import transfer_functions
from hullproof.assessment.worksheet import Worksheet
from hullproof.strength.smith import SIGNS


def assess(ship: Ship) -> Review:
    """Run every step that the ship's data allow."""
    sheet = Worksheet(ship)
    run_rules(sheet)
    run_still_water(sheet)

    raos = transfer_functions(sheet)
    wave_loads.run_north_atlantic(sheet, raos)
    wave_loads.run_long_term(sheet, raos)
    wave_loads.run_contours(sheet, raos)
    wave_loads.run_design_wave(sheet)
    wave_loads.run_scenarios(sheet, raos)
    run_class(sheet)
    found = routes(sheet)
    designs = {sense: design(sheet, found, raos, sense) for sense in SIGNS}

    ages = run_capacity(sheet)
    findings = run_checks(sheet, designs, ages[-1])

    if ship.data.type == "tanker":
        betas, reservations = tanker_betas(sheet, designs["sagging"], raos, ages)
    else:
        betas, reservations = (
            life_betas(sheet, designs, ages),
            [*designs["hogging"].reservations, *shares_reservations(sheet)],
        )
    run_drivers(sheet, betas)
    findings += targets(sheet, betas, [*reservations, *designs["sagging"].reservations])
    return Review(sheet, found, designs, findings, betas, judge_claims(sheet))

"""The order of the steps of a review."""

from dataclasses import replace

from hullproof.assessment.checks.direct import direct_moment
from hullproof.assessment.checks.girder import check_girder
from hullproof.assessment.claims import judge_claims
from hullproof.assessment.design import design, governing_routes
from hullproof.assessment.findings import Finding
from hullproof.assessment.review import Review
from hullproof.assessment.rule_sets import first_procedure, rule_set_of
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.steps import wave_loads
from hullproof.assessment.steps.betas import run_drivers, targets
from hullproof.assessment.steps.capacity import run_capacity, run_plate_buckling, run_section
from hullproof.assessment.steps.equilibrium import run_still_water
from hullproof.assessment.steps.limit_checks import check_still_water
from hullproof.assessment.steps.routes import direct_routes, routes
from hullproof.assessment.steps.transfer_functions import transfer_functions
from hullproof.assessment.worksheet import PROCEDURE, Worksheet
from hullproof.methods.declaration.reuse import reusing_results
from hullproof.strength.smith import SIGNS

_LEAST_UTILISATION = 0.1


@reusing_results()
def review_ship(ship: Ship, digits: int | None = None, procedure: int = PROCEDURE) -> Review:
    """Run every step that the ship's data allow. `digits` and `procedure` are as in `Worksheet`."""
    rules, sheet = rule_set_of(ship), Worksheet(ship, digits, procedure)
    if procedure == 1:
        first_procedure.run_rule_loads(sheet, rules)
    else:
        rules.run_rule_loads(sheet)
    run_section(sheet)
    run_still_water(sheet)

    raos = transfer_functions(sheet)
    wave_loads.run_north_atlantic(sheet, raos)
    wave_loads.run_long_term(sheet, raos)
    wave_loads.run_contours(sheet, raos)
    wave_loads.run_design_wave(sheet)
    wave_loads.run_scenarios(sheet, raos)
    rules.run_own_routes(sheet, raos)
    found = routes(sheet, governing_routes(sheet, rules))
    designs = {sense: design(sheet, rules, found, raos, sense) for sense in SIGNS}

    ages, girders, direct = run_capacity(sheet), [], None
    if procedure == 1:
        findings = first_procedure.run_checks(sheet, rules, designs, ages[-1])
    else:
        checked = check_girder(sheet, rules.criteria(sheet, designs), designs, ages[-1])
        findings, girders = list(checked.findings), list(checked.girders)
        direct = direct_moment(checked, designs, direct_routes(sheet, rules.direct_routes))
    findings = [*map(_if_credible, findings), *check_still_water(sheet, designs)]
    if procedure == 1 or any(claim.figure.startswith("buckling.") for claim in ship.data.claims or []):
        run_plate_buckling(sheet, designs, ages[-1])

    betas, reservations = rules.run_betas(sheet, designs, raos, ages)
    run_drivers(sheet, betas)
    findings += targets(sheet, betas, reservations)
    omissions = list(rules.omissions(sheet)) if procedure > 1 else []
    return Review(sheet, rules.title, found, designs, girders, findings, omissions, direct, betas, judge_claims(sheet))


def _if_credible(finding: Finding) -> Finding:
    """The finding, with a reservation if a modulus, an inertia or an ultimate moment is too large to be believed."""
    is_capacity = finding.is_strength and finding.unit in ("m^3", "m^4", "MN*m") and not finding.in_harbour
    if is_capacity and finding.utilisation is not None and finding.utilisation < _LEAST_UTILISATION:
        doubt = "a capacity is over ten times what is required; check its unit"
        return replace(finding, reservations=[*finding.reservations, doubt])
    return finding

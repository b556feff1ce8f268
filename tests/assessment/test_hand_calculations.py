"""A review gives the catalogue's figures, and puts its steps together as a hand calculation does."""

import pytest

from hullproof.assessment.worksheet import TITLES
from tests.assessment.ships import (
    BOXSHIP,
    CONTOUR,
    DESIGNERS,
    FPSO,
    SITE,
    SOUND,
    STILL_WATER,
    STRONG,
    finding,
    flagged,
    route,
)
from tests.support import SUEZMAX, catalogue

PARUNOV = (
    SUEZMAX
    + """
[still_water]
sagging = "-2716 MN*m"
full_load = "-2120 MN*m"
loading_manual = "-2120 MN*m"
[wave_moment]
sagging = "-5763 MN*m"
[reliability]
steel = "high_tensile"
"""
)


def golden(case_id, output):
    """The tightest row, as an approximate value."""
    rows = [row for row in catalogue()[case_id].rows if row.output == output and not row.status]
    row = min(rows, key=lambda row: row.tolerance)
    return pytest.approx(row.number, abs=row.tolerance)


@pytest.mark.parametrize("revision", ["rev1", "rev2"])
def test_the_suezmax_gives_the_catalogues_required_capacity_and_annual_beta(review, revision):
    text = f'rec34 = "rec34_{revision}"\n{PARUNOV}'
    required = finding(review(text), "Ultimate, sagging").required
    assert required == golden("parunov2024/suezmax-required-capacity", "required_b")
    annual, life = review(f'{text}[capacity]\nsagging = "{required} MN*m"').betas
    assert annual.form.value == golden(f"parunov2024/suezmax-beta-{revision}", "beta")
    assert annual.sampled == pytest.approx(annual.form.value, abs=0.1)
    assert annual.model_uncertainty["wave load"] == pytest.approx((1.2, 0.2))
    assert (life.period, list(life.by_year)) == ("25 years", [5, 10, 15, 20, 25])
    assert life.by_year[25] < life.by_year[5] < annual.form.value


def test_the_checks_are_those_of_a_hand_calculation(review):
    result = review(SOUND)
    C = 10.75 - 0.37**1.5
    hogging, sagging = (0.19e-3 * C * 263**2 * 48 * factor for factor in (0.84, 0.58 * 1.54))
    assert route(result, "rule") == pytest.approx({"hogging": hogging, "sagging": -sagging})
    expected = {
        "Yield, hogging": (4000 + 1.05 * hogging) * 0.78 / 190 / 60,
        "Yield, sagging": (3000 + 1.05 * sagging) * 0.78 / 190 / 60,
        "Minimum modulus": 0.9 * C * 263**2 * 48 * 1.54 * 0.78e-6 / 60,
        "Minimum still water, hogging": (0.171e-3 * C * 263**2 * 48 * 1.54 - hogging) / 4000,
        "Minimum still water, sagging": 0.85 * (0.171e-3 * C * 263**2 * 48 * 1.54 - sagging) / 3000,
        "Ultimate, hogging": 1.21 * (4000 + 1.2 * 1.05 * hogging) / 20000,
        "Ultimate, sagging": 1.1 * (3000 + 1.3 * 1.05 * sagging) / 20000,
    }
    assert {f.name: f.utilisation for f in result.findings if f.asked} == pytest.approx(expected, rel=1e-6)
    assert (result.outcome, result.succeeded) == ("PASSED IN PART", True)
    assert "the full load has the design sagging moment" in result.assumptions


def test_the_rule_length_follows_from_the_waterline(review):
    assert review(SUEZMAX + 'waterline_length = "268 m"').sheet.first("rule").case.inputs.length.m == 0.97 * 268


def test_a_containership_is_checked_with_ur_s11a_and_the_designers_file_sits_beside_the_closed_form(review):
    result = review(BOXSHIP + STILL_WATER + STRONG + DESIGNERS)
    assert route(result, "rule")["sagging"] / 1000 == golden("paik2019/teu9300-ur-s11a", "sagging")
    assert result.designs["sagging"].route.name == "rule"
    assert list(result.sheet.steps["north_atlantic"]) == ["file, own", "closed form"]
    extreme = result.sheet.steps["life_beta"]["sagging"].figure("wave_mean.sagging").value
    assert extreme == pytest.approx(-route(result, "rule")["sagging"], rel=0.05)  # about 1e8 waves in 25 years
    assert [(beta.limit, beta.sense) for beta in result.betas] == [("ultimate", "hogging"), ("ultimate", "sagging")]


def test_a_tankers_beta_takes_the_model_uncertainty_of_the_designers_method(review):
    result = review(BOXSHIP.replace("containership", "tanker") + STRONG + DESIGNERS)
    assert result.betas[0].model_uncertainty["wave load"] == pytest.approx((1.0, 0.1))
    assert "particulars.bow" in flagged(result, "Not used")


@pytest.mark.parametrize(
    ("society", "of_rule", "of_site"),
    [
        ('society = "abs"', 1, 0),  # the site is the North Atlantic
        ('society = "bv"\nnavigation = "unrestricted"', 1, 1),
        ('society = "dnv"\nenvironment = "benign"', 0.5, 1),
        ('society = "dnv"\nenvironment = "harsh"\nhogging_factor = 1.1', 1, 1.2),
        ('society = "lr"\ncombination_factor = 1\nenvironmental_factor = 0.7', 0.7, 0),
    ],
)
def test_the_class_value_of_each_society(review, society, of_rule, of_site):
    result = review(f"{FPSO}{SITE}[class]\n{society}")
    rule, site, by_class = (route(result, name)["sagging"] for name in ("rule", "long_term", "class"))
    linear = -route(result, "long_term")["hogging"]
    assert site == pytest.approx(linear * 0.11 * 1.54 / (0.19 * 0.84))
    assert by_class == pytest.approx(min(of_rule * rule, of_site * linear))
    assert result.designs["sagging"].wave.value == min(by_class, site)
    assert flagged(result, "Not used") == ""


def test_every_route_is_side_by_side_and_another_may_be_made_to_govern(review):
    text = FPSO.replace('draught = "17 m"', 'draught = "17 m"\ndepth = "24 m"') + SITE + CONTOUR
    result = review(f'design_routes = ["design_wave"]\n{text}[class]\nsociety = "dnv"\nhogging_factor = 1')
    names = "rule north_atlantic long_term iform isorm scenarios design_wave class".split()
    assert [r.name for r in result.routes] == names
    assert route(result, "isorm")["hogging"] > route(result, "iform")["hogging"]
    assert result.sheet.first("environment").word("environment") == "harsh"
    assert result.designs["sagging"].route.name == "design_wave"
    assert set(result.sheet.steps) <= set(TITLES)


def test_the_conditions_are_weighted_by_their_shares(review):
    def beta(share):
        rows = (("a", 4000, share), ("b", -2000, 1 - share))
        text = "".join(f'[[conditions]]\nname = "{n}"\nstill_water = "{M} MN*m"\nshare = {s}\n' for n, M, s in rows)
        return review(BOXSHIP + STRONG + text).betas[0]

    often, seldom = beta(0.5), beta(0.05)
    assert seldom.form.value - often.form.value > 0.3
    assert seldom.sampled == pytest.approx(seldom.form.value, abs=0.1)


def test_the_lesser_of_a_section_and_a_stated_capacity_is_used_and_corrosion_starts_after_the_coating(review):
    section = '[section]\npanels = "containership/section.csv"\nhalf = true\ncoating_life = "20 year"\n'
    stated = STRONG.replace('sagging = "20000', 'sagging = "90000').replace("20000", "19000")
    result = review(BOXSHIP.replace("containership", "other") + STILL_WATER + section + stated)
    runs = result.sheet.steps["ultimate_moment"]
    assert {label: run.case.inputs.corroded_for.m for label, run in runs.items()} == {"0 years": 0, "25 years": 5}
    assert finding(result, "Ultimate, hogging").actual == 19000
    assert finding(result, "Ultimate, sagging").actual == runs["25 years"].figure("sagging").value
    assert finding(result, "Yield, hogging").note.startswith("section 'midship'")

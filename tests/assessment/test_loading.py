"""Weight lists and permissible envelopes in a ship file."""

import pytest

from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from hullproof.errors import InputError
from hullproof.report.assessment.limit_plots import limit_plots
from tests.assessment.ships import flagged
from tests.formats.loading import BARGE, LIMITS, WEIGHT_LIST

HEADER, *ROWS, _ = WEIGHT_LIST.splitlines(keepends=True)
LOADED = '[[conditions]]\nname = "loaded"\nmass = "list.csv"\n'
IN_PORT = '[[conditions]]\nname = "in port"\nmass = "list.csv"\nharbour = true\n'
ITEMS = '[[conditions]]\nname = "loaded"\nitems = "cargo.csv"\n'
ENVELOPE = '[still_water]\nlimits = "limits.csv"\n'
LIGHTSHIP = 'lightship = "lightship.csv"\n'
TONNE = 9.80665e-3  # MN


@pytest.fixture
def ship(write):
    write("list.csv", WEIGHT_LIST)
    write("limits.csv", LIMITS)
    write("lightship.csv", "".join([HEADER, *ROWS[:3], ROWS[-1]]))
    write("cargo.csv", "".join([HEADER, *ROWS[3:-1]]))
    return lambda text, top="": load_ship(write("ship.toml", f'type = "other"\n{top}{BARGE}{text}'))


@pytest.fixture
def assess(ship):
    return lambda text, top="": review_ship(ship(text, top))


def found(review, name):
    return next(finding for finding in review.findings if finding.name == f"Still water{name}")


def rows(*pairs, unit="t*m"):
    return "[" + ", ".join(f'{{ x = "{x} m", limit = "{limit} {unit}" }}' for x, limit in pairs) + "]"


@pytest.mark.parametrize(
    "limits",
    [ENVELOPE, '[still_water]\nhogging = "limits.csv"\nsagging = { file = "limits.csv", column = "Sagging" }\n'],
)
def test_the_barge_fails_where_it_was_found_to_without_hullproof(assess, limits):
    review = assess(limits + LOADED)
    sagging = found(review, ", sagging")
    assert (review.outcome, found(review, ", hogging").verdict) == ("FAILED", "pass")
    assert (sagging.required / TONNE, sagging.actual / TONNE) == pytest.approx((9286, 8399), rel=5e-4)
    assert sagging.note.startswith("loaded, at x = 26.3 m: ")
    assert sagging.note.endswith("over the limit from x = 19.1 to 34.6 m")
    assert [d.still_water.value for d in review.designs.values()] == pytest.approx([147.1, -117.7], abs=0.05)
    assert "for want of a limit: positive shear, negative shear" in flagged(review, "Note")


def test_a_midship_value_gives_no_pass_to_a_large_moment_towards_the_ends(ship):
    barge = ship('[still_water]\nhogging = "15000 t.m"\nsagging = "-12000 tm"\n' + LOADED)
    sagging = found(review_ship(barge), ", sagging")
    assert (sagging.verdict, sagging.utilisation > 1, sagging.x < 30) == ("unverified", True, True)
    assert "give still_water.sagging as an envelope" in sagging.reservations[0]
    assert found(review_ship(barge, procedure=1), ", sagging").verdict == "pass"


def test_shear_in_each_sense(assess):
    review = assess('[still_water]\npositive_shear = "5 MN"\nnegative_shear = "-600 t"\n' + LOADED)
    positive = found(review, ", positive shear")
    assert (positive.verdict, positive.required) == ("fail", pytest.approx(5.222, abs=5e-4))
    assert "at x = 44.0 m" in positive.note
    assert found(review, ", negative shear").verdict == "pass"
    assert [plot.title for plot, _ in limit_plots(review.sheet)] == ["Still-water shear force and its limits at sea"]


def test_a_narrow_notch_in_the_limit_is_not_missed(assess):
    notch = rows((0, 2e4), (40.101, 2e4), (40.101, 9000), (40.104, 9000), (40.104, 2e4), (100, 2e4))
    sagging = found(assess(f"[still_water]\nsagging = {notch}\n{LOADED}"), ", sagging")
    assert (sagging.verdict, sagging.actual / TONNE) == ("fail", pytest.approx(9000))


@pytest.mark.parametrize(("first", "verdict"), [(10, "pass"), (45, "unverified")])
def test_what_the_envelope_does_not_cover_is_named(assess, first, verdict):
    review = assess(f"[still_water]\nsagging = {rows((first, -11000), (90, -11000))}\n{LOADED}")
    sagging = found(review, ", sagging")
    assert sagging.verdict == verdict
    assert f"not checked from x = 0.0 to {first}.0 m and 90.0 to 100.0 m" in sagging.note


def test_an_envelope_beside_the_hull_passes_nothing(assess):
    review = assess(f"[still_water]\nsagging = {rows((200, -1e4), (300, -1e4))}\n{LOADED}")
    assert found(review, ", sagging").verdict == "unverified"
    assert "do not reach amidships" in review.designs["sagging"].reservations[0]


def test_the_design_moment_is_the_largest_limit_of_the_midship_region(assess):
    review = assess(f"[still_water]\nhogging = {rows((0, 0), (50, 100), (90, 200), (100, 0), unit='MN*m')}\n")
    assert review.designs["hogging"].still_water.value == pytest.approx(150)


@pytest.mark.parametrize(("moment", "verdict"), [(-9000, "pass"), (-11000, "unverified"), (-13000, "fail")])
def test_a_stated_moment_has_no_place(assess, moment, verdict):
    review = assess(f'{ENVELOPE}[[conditions]]\nname = "stated"\nstill_water = "{moment} t*m"\n')
    assert found(review, ", sagging").verdict == verdict


def test_every_condition_that_fails_is_named(assess):
    note = found(assess(ENVELOPE + LOADED + LOADED.replace("loaded", "again")), ", sagging").note
    assert note.endswith("also over the limit: again, from x = 19.1 to 34.6 m")


def test_a_harbour_condition_has_its_own_limits_and_meets_no_waves(assess, write):
    write("both.csv", "x [m],sagging at sea [tm],sagging in harbour [tm]\n0,-8000,-11000\n100,-8000,-11000\n")
    at_sea = '[[conditions]]\nname = "at sea"\nmass = "uniform"\ndraught = "4 m"\nshare = 1\n'
    review = assess(f'[site]\ndesign_wave_height = "3 m"\n[still_water]\nlimits = "both.csv"\n{IN_PORT}{at_sea}')
    assert (found(review, " in harbour, sagging").verdict, found(review, ", sagging").verdict) == ("pass", "pass")
    assert review.designs["sagging"].still_water.value == pytest.approx(-8000 * TONNE)
    assert [run.label for run in review.sheet.runs("design_wave")] == ["at sea"]
    assert "harbour" not in flagged(review, "Not used")


@pytest.mark.parametrize(
    ("limits", "verdict"),
    [
        (ENVELOPE, "unverified"),
        ('[still_water]\nsagging = "-20000 t*m"\n', "pass"),
        ('[still_water.harbour]\nlimits = "limits.csv"\n', "fail"),
    ],
)
def test_the_limit_at_sea_can_pass_a_harbour_condition_but_not_fail_it(assess, limits, verdict):
    assert found(assess(limits + IN_PORT), " in harbour, sagging").verdict == verdict


def test_a_condition_is_the_lightship_and_its_items(assess):
    anchors = '{ mass = "-60 t", aft_end = "92 m", fore_end = "99 m", lcg = "97.5 m" }'
    inline = f'[[conditions]]\nname = "light"\nitems = [{anchors}]\n'
    docking = '[[conditions]]\nname = "docking"\nitems = []\n'
    whole = LOADED.replace("loaded", "whole") + "includes_lightship = true\n"
    review = assess(ITEMS + inline + docking + whole, LIGHTSHIP)
    runs = review.sheet.runs("still_water")
    assert [run.figure("displacement").value for run in runs] == pytest.approx([9500, 2780, 2840, 9500])
    assert runs[0].figure("sagging").value == pytest.approx(runs[3].figure("sagging").value)
    assert runs[0].given["mass"].as_shown == "lightship.csv + cargo.csv"
    assert not flagged(review, "Not used")


def test_a_claim_may_be_in_tonne_metres(assess):
    claim = '[[claims]]\nfigure = "still_water.sagging"\nvalue = "-10650 t*m"\n'
    assert assess(LOADED + claim).claims[0].check.verdict == "pass"


@pytest.mark.parametrize(
    ("top", "text", "message"),
    [
        ("", ITEMS, r"conditions\[1\].items: are added to the lightship, which is missing"),
        (LIGHTSHIP, LOADED, r"conditions\[1\].mass: is taken as the whole ship"),
        (LIGHTSHIP, ITEMS.replace("cargo", "list"), r"has the lightship in it \('Hull steel'\)"),
        (LIGHTSHIP, ITEMS.replace('"cargo.csv"', '[{ item = "LIGHT SHIP", mass = "2800 t", lcg = "40 m" }]'), "twice"),
        (LIGHTSHIP, ITEMS + 'mass = "list.csv"\n', "exactly one of"),
        ("lightship = []\n", "", "adds up to no mass"),
        ("", IN_PORT + "share = 1\n", "share: is of the time among waves"),
        ("", ENVELOPE + 'hogging = "5 tm"\n', "hogging: gives a limit that 'limits' gives too"),
        ("", '[still_water]\nshear = "5 tm"\n', "must be a force"),
    ],
)
def test_refusals(ship, top, text, message):
    with pytest.raises(InputError, match=message):
        ship(text, top)

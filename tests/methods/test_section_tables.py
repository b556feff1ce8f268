"""A designer's section table, in a case and in a review."""

import json

import pytest

import hullproof as api
from tests.support import ROOT

TABLE = (ROOT / "cases/synthetic/strakes-section.csv").read_text(encoding="utf-8")
SHIP = """type = "tanker"
[particulars]
length = "160 m"
breadth = "24 m"
depth = "14 m"
block_coefficient = 0.8
[still_water]
hogging = "600 MN*m"
sagging = "-500 MN*m"
[section]
panels = "section.csv"
half = true
"""


def run(hullproof, write, table):
    write("section.csv", table)
    case = 'method = "section_properties"\n[inputs]\nsection = "section.csv"\nhalf = true'
    return hullproof("run", write("case.toml", case), "--json")


def with_column(heading, cell):
    _, header, *rows = TABLE.splitlines()
    return "\n".join([f"{header},{heading}", *(f"{row},{cell}" for row in rows)])


@pytest.mark.parametrize("cell", ["0.4;1.2", '"0.4, 1.2"', '"0.4,1.2"', '"0,4 1,2"'])
def test_the_ways_to_list_places(hullproof, write, cell):
    assert run(hullproof, write, TABLE.replace("0.4 1.2\n", f"{cell}\n")).out == run(hullproof, write, TABLE).out


@pytest.mark.parametrize(
    ("heading", "said"), [("Remarks", ""), ("camber [m]", "'camber'"), ("Young's modulus", "mean 'youngs_modulus'")]
)
def test_a_column_that_is_not_read_is_reported(hullproof, write, heading, said):
    warnings = json.loads(run(hullproof, write, with_column(heading, 1)).out)["warnings"]
    assert [said in warning for warning in warnings] == [True] * bool(said)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("HP 200x10,0.4 1.2", "HP 205x10,0.4 1.2", "line 9: profile: there is no bulb flat of 205"),
        ("HP 200x10,0.4 1.2", "HP 200x10,0.8 0.7", "sheer strake.stiffeners_at: must rise"),
        ("HP 200x10,0.4 1.2", "HP 200x10;FB 90x8;FB 90x9,0.4 1.2", "has 3 names for 2 stiffeners"),
        ("HP 200x10,0.4 1.2", "HP 200x10,", "Or else give stiffeners_at"),
    ],
)
def test_a_slip_is_refused_with_its_place(hullproof, write, old, new, message):
    assert message in " ".join(run(hullproof, write, TABLE.replace(old, new)).err.split())


RULE_COLUMNS = "left_space,right_space,frames,lateral_pressure [kPa]"


def test_the_columns_for_the_rules_have_no_part_in_the_properties(hullproof, write):
    table = with_column(RULE_COLUMNS, "ballast,sea,floors,120")
    assert run(hullproof, write, table).out == run(hullproof, write, TABLE).out


@pytest.mark.parametrize(
    ("cells", "place", "remedy"),
    [
        ("balast,sea,,", "section.csv: line 2: left_space", "ballast"),
        ("ballast,sea,webs,", "section.csv: line 2: frames", "floors"),
        ("ballast,,,", "keel strake.left_space", "on both faces"),
    ],
)
def test_a_slip_in_those_columns_is_refused_with_its_place(hullproof, write, cells, place, remedy):
    said = " ".join(run(hullproof, write, with_column(RULE_COLUMNS, cells)).err.split())
    assert place in said
    assert remedy in said


def review(write, table):
    write("section.csv", table)
    return api.assess(write("ship.toml", SHIP))


def test_a_doubled_plate_earns_no_pass(write):
    def in_hogging(table):
        return review(write, table).checks.set_index("case").loc["Yield, hogging", "verdict"]

    assert in_hogging(TABLE) == "pass"
    assert in_hogging(TABLE + "again,9,14.008,1,14.008,,15,315,2.8,,,\n") == "unverified"


def test_the_ultimate_check_is_on_net_scantlings(write):
    def capacity(table):
        checks = review(write, table).checks
        return checks[checks["case"].str.contains("ultimate", case=False)]["computed"].tolist()

    net, gross = (capacity(with_column("corrosion_addition [mm]", addition)) for addition in (3, 0))
    assert [0.8 < one / other < 0.92 for one, other in zip(net, gross, strict=True)] == [True, True]

"""From a mesh and weight lists to a review, and to the exam of the ship's loading instrument."""

import csv
import json

import pytest

import hullproof as hp
from hullproof import formats, loads
from hullproof.formats.hulls.meshes import as_stl
from hullproof.units import quantity as q
from tests.hull.meshes import T, side, under_water

SHIP = """
    name = "Coaster"
    type = "other"
    offsets = "hull.stl"
    scale = 20
    lightship = "lightship.csv"
    particulars = { length = "120 m", breadth = "20 m", draught = "7 m", depth = "11 m", block_coefficient = %.3f }
    capacity = { modulus = "4 m^3", yield_stress = "315 MPa", hogging = "1500 MN*m", sagging = "1300 MN*m" }
    conditions = [{ name = "ballast", items = "ballast.csv" }]
    scenarios = { count = 10 }
    reliability = { samples = 1000 }

    [still_water]
    hogging = [{ x = "0 m", limit = "5e3 tm" }, { x = "60 m", limit = "5e4 tm" }, { x = "120 m", limit = "5e3 tm" }]
    sagging = "-20000 t*m"
    shear = "2500 t"
"""
HEADER = "Item,Weight [t],Aft [m],Fwd [m],LCG [m],VCG [m]\n"


@pytest.fixture
def ship(write):
    write("hull.stl", as_stl(side(21, 7) * [50, 50, -50]))
    write("lightship.csv", HEADER + "Steel,2600,-3,124,58,6\nMachinery,600,8,26,17,4\n")
    write("ballast.csv", HEADER + "Double bottom,2800,28,100,60,1\n")
    return write("ship.toml", SHIP % (under_water()[0] / (120 * 20 * T)))


def test_a_trimmed_condition_has_its_wave_loads_and_its_lengthwise_pressure(ship, tmp_path):
    review = hp.assess(ship)
    review.write(tmp_path / "review")
    results = json.loads((tmp_path / "review/results.json").read_text())
    figures = {(f["case"], f["output"]): f["value"] for f in results["figures"]}
    still = {output: value for (case, output), value in figures.items() if case == "still_water/ballast"}
    assert (review.outcome, results["left_out"]) == ("PASSED IN PART", [])
    assert still["trim"] > 2
    assert still["hogging"] > 1.02 * still["vertical_hogging"]
    assert ("north_atlantic/strip theory, ballast", "design_value") in figures
    assert any("z runs down" in flag["text"] for flag in results["flags"])


def filled(sheet, answers):
    rows = list(csv.reader(sheet.read_text("utf-8-sig").splitlines()))
    for row in rows:
        if row and row[0] == "condition-1":
            row[4] = answers(row[2], row[3])
    with sheet.open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    return sheet


def test_the_exam_of_a_users_own_ship(hullproof, ship, tmp_path):
    exported = hullproof("export", "exam", "--ship", ship)
    assert (exported.status, "only 1 of the four conditions" in exported.err) == (0, True)
    case = tmp_path / "exam/cases/condition-1.toml"
    outputs = json.loads(hullproof("run", case, "--json").out)["outputs"]
    assert outputs["displacement"]["value"] == pytest.approx(6000)

    def answer(output, at):
        found = outputs[output]
        return found["value"][found["at"]["value"].index(at)] if at else found["value"]

    def judged(wrong, change):
        sheet = filled(
            tmp_path / "exam/answers.csv", lambda o, at: change(answer(o, at)) if o == wrong else answer(o, at)
        )
        return hullproof("verify", "exam/cases", "--results", sheet, "--out", "report").status

    assert [judged("draught_fore", lambda T, off=off: T + off) for off in (0.048, 0.052)] == [0, 1]  # UR L5's 5 cm
    assert [judged("moment", lambda M, factor=factor: M * factor) for factor in (1.019, 1.021)] == [0, 1]

    afloat = {"draught": q("5 m")}
    volumes = [
        loads.hydrostatics(
            hull=formats.read_offsets(tmp_path / "exam/hulls/1" / name, offsets_unit="m"), **afloat
        ).volume.magnitude
        for name in ("outlines.csv", "offsets.csv", "hull.stl")
    ]
    assert volumes[1:] == pytest.approx([volumes[0]] * 2, rel=1e-3)


def test_a_ship_with_no_hull_has_no_exam(hullproof, ship):
    ship.write_text(ship.read_text().replace('offsets = "hull.stl"\nscale = 20\n', ""))
    refused = hullproof("export", "exam", "--ship", ship)
    assert (refused.status, "offsets: is missing" in refused.err) == (2, True)


@pytest.mark.parametrize("last", ["Lightship,3215,-3,124,50.3,5.6", "Lightship with 3 % margin,3296,,,50.3,5.6"])
def test_a_lightship_row_that_is_nearly_a_total_is_not_counted_again(hullproof, ship, write, last):
    write("lightship.csv", (ship.parent / "lightship.csv").read_text() + last)
    refused = hullproof("assess", ship)
    assert (refused.status, "give any margin as an item" in " ".join(refused.err.split())) == (2, True)


def test_a_condition_deeper_than_the_scantling_draught_gets_no_pass(ship, write):
    write("ballast.csv", HEADER + "Cargo,11500,0,112,56,5\n")
    ship.write_text(ship.read_text().replace('offsets = "hull.stl"\nscale = 20\n', ""))
    findings = hp.assess(ship).details.findings
    assert any("deeper than the scantling draught" in r for finding in findings for r in finding.reservations)

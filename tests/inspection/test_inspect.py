"""``hullproof inspect``: sound files pass, planted faults fail, and damaged files are refused."""

import json
import re
from math import pi

import numpy as np
import openpyxl
import pytest
from typer.testing import CliRunner

from hullproof.cli import app
from hullproof.errors import InputError
from hullproof.formats.pdstrip import read_pdstrip
from hullproof.formats.veres import read_veres
from hullproof.inspection.data_file import inspect
from hullproof.waves.scatter import rec34_scatter
from tests.formats.specimens import HEADINGS, HYDROSTATICS, B, G, L, T, W, hydrostar, moment, motions, pdstrip, veres
from tests.support import SHARED, needs_shared

SHIP = {"length": "200 m", "breadth": "30 m", "draught": "10 m", "block_coefficient": "1"}


def table(value=moment, unit="N*m/m", w=W, headings=HEADINGS, frequency="rad/s", factor=1):
    rows = [f"{x * factor},{h},{abs(value(x, h))}" for h in headings for x in w]
    return "\n".join([f"frequency [{frequency}],heading [deg],amplitude [{unit}]", *rows])


def scatter(revision="rec34_rev1", hs=1.0, period=1.0, rows=slice(None), columns=slice(None)):
    diagram = rec34_scatter(revision=revision)
    lines = [[f"Hs [m] / {diagram.period_kind} [s]", *diagram.period.magnitude[columns] * period]]
    lines += np.column_stack([diagram.hs.magnitude * hs, diagram.occurrences[:, columns]])[rows].tolist()
    return "\n".join(",".join(map(str, line)) for line in lines)


def record(hs=1.0, period=1.0, count=9000, extra=""):
    heights = 0.3 + 2 * np.random.default_rng(1).weibull(1.6, count)
    return "\n".join(["hs [m],tz [s]", *(f"{h * hs:.2f},{(3 + 3 * h**0.5) * period:.2f}" for h in heights), extra])


@pytest.fixture
def look(tmp_path):
    def inspected(text, name="data.csv", **particulars):
        (tmp_path / name).write_text(text)
        return inspect(tmp_path / name, particulars)

    return inspected


def having(verdict, inspection):
    return {finding.check for finding in inspection.findings if finding.verdict == verdict}


def roll(w, heading):
    return np.degrees(motions(w, heading)[3] * w**2 / G)


def heave(w, heading):
    return motions(w, heading)[2]


SIZE, PEAK, ORDER = "size against the closed form", "wave length at the peak", "order of magnitude"
CLOSURE, COVERAGE, MIRROR = "closure at the ends", "frequency coverage", "port-starboard symmetry"
ROLL = {"what": "MOTION", "component": 4, "unit": "deg/m"}

SOUND = {
    "table": (table, {}, SHIP, {SIZE, PEAK, ORDER, MIRROR, COVERAGE, "long-wave limit: bending moment"}),
    "table in Hz": (table, {"frequency": "Hz", "factor": 0.5 / pi}, SHIP, {SIZE, PEAK}),
    "unnamed heave": (table, {"value": heave, "unit": "m/m"}, {}, {"long-wave limit: response"}),
    "hydrostar": (hydrostar, {}, SHIP, {SIZE, MIRROR}),
    "two blocks": (hydrostar, {"blocks": (W, W)}, SHIP, {f"{SIZE}: bending moment, block 2"}),
    "roll": (hydrostar, {"value": roll, **ROLL}, {}, {"long-wave limit: roll", "symmetry in head and following seas"}),
    "veres": (veres, {}, {}, {f"long-wave limit: {kind}" for kind in ("surge", "sway", "heave", "roll", "pitch")}),
    "pdstrip": (pdstrip, {}, {}, {CLOSURE, SIZE, "long-wave limit: pitch"}),
    "pdstrip in N": (pdstrip, {"rho": 1025, "gap": "\n ", "speed": 3.0}, {}, {CLOSURE, SIZE}),
    "rev. 1": (scatter, {}, {}, {"steepness", "total", "closure at the highest Hs"}),
    "rev. 2": (scatter, {"revision": "rec34_rev2"}, {}, {"steepness", "total"}),
    "record": (record, {}, {}, {"steepness", "spikes"}),
}


@pytest.mark.parametrize(("make", "options", "ship", "passed"), SOUND.values(), ids=SOUND)
def test_a_sound_file_passes_whatever_its_name(look, make, options, ship, passed):
    inspection = look(make(**options), "data.txt", **ship)
    assert not having("fail", inspection)
    assert passed <= having("pass", inspection)


FAULTS = {
    "kN for N": (table, {"unit": "kN*m/m"}, {}, ORDER),
    "N for kN": (table, {"value": lambda w, h: moment(w, h) / 1000}, {}, ORDER),
    "per wave height": (table, {"value": lambda w, h: moment(w, h) / 2}, SHIP, SIZE),
    "rad/s called Hz": (table, {"frequency": "Hz"}, {}, PEAK),
    "Hz called rad/s": (table, {"factor": 0.5 / pi}, {}, PEAK),
    "heave in Hz": (table, {"value": heave, "unit": "m/m", "factor": 0.5 / pi}, {}, "frequency steps"),
    "heave in mm": (table, {"value": lambda w, h: 1000 * heave(w, h), "unit": "m/m"}, {}, "long-wave limit: response"),
    "asymmetric": (table, {"value": lambda w, h: moment(w, h) * (1.1 if h == 210 else 1)}, {}, MIRROR),
    "radians": (table, {"headings": (0, 1.57, 3.14)}, {}, "heading unit"),
    "no short waves": (table, {"w": W[W < 0.8]}, {}, COVERAGE),
    "no long waves": (table, {"w": W[W > 0.45]}, {}, COVERAGE),
    "no peak": (table, {"w": W[W < 0.5]}, {}, PEAK),
    "a hole": (table, {"w": W[(W < 0.4) | (W > 0.7)]}, {}, "frequency steps"),
    "a still-water part": (table, {"value": lambda w, h: moment(w, h) + 7e7}, {}, "long-wave limit: bending moment"),
    "roll in rad": (hydrostar, {"value": roll, **ROLL, "unit": "rad/m"}, {}, "long-wave limit: roll"),
    "roll in head seas": (
        hydrostar,
        {"value": lambda w, h: roll(w, h + 30), **ROLL},
        {},
        "symmetry in head and following seas",
    ),
    "pitch in deg": (veres, {"scale": (1, 1, 1, 1, 57.3, 1)}, {}, "long-wave limit: pitch"),
    "heave halved": (veres, {"scale": (1, 1, 0.5, 1, 1, 1)}, {}, "long-wave limit: heave"),
    "open end": (pdstrip, {"open_end": 0.2}, {}, CLOSURE),
    "open blunt end": (pdstrip, {"open_end": 0.2, "end_breadth": B}, {}, CLOSURE),
    "open end under way": (pdstrip, {"open_end": 0.2, "speed": 3.0}, {}, CLOSURE),
    "another ship": (pdstrip, {}, {"breadth": "12 m"}, SIZE),
    "diagram in ft": (scatter, {"hs": 3.28}, {}, "size of the heights"),
    "diagram's periods halved": (scatter, {"period": 0.5}, {}, "steepness"),
    "storms cut off": (scatter, {"rows": slice(9)}, {}, "closure at the highest Hs"),
    "periods cut off": (scatter, {"columns": slice(8)}, {}, "closure at the ends of the periods"),
    "a lost row": (scatter, {"rows": slice(1, None)}, {}, "total"),
    "record in ft": (record, {"hs": 3.28}, {}, "size of the heights"),
    "frequencies for periods": (record, {"period": 0.1}, {}, "size of the periods"),
    "a spike": (record, {"extra": "25,14"}, {}, "spikes"),
}


@pytest.mark.parametrize(("make", "options", "ship", "check"), FAULTS.values(), ids=FAULTS)
def test_a_planted_fault_fails(look, make, options, ship, check):
    inspection = look(make(**options), **ship)
    assert check in having("fail", inspection)
    assert not inspection.succeeded


UNCHECKED = {
    "no particulars": (table, {}, {"length": "200 m"}, SIZE, "--breadth, --draught, --block-coefficient"),
    "not a ship's shape": (table, {}, SHIP | {"breadth": "150 m"}, SIZE, "does not hold"),
    "one side": (table, {"headings": (0, 90, 180)}, {}, MIRROR, "mirror"),
    "beam seas": (table, {"headings": (90,)}, SHIP, SIZE, "within 30 deg"),
    "no long wave": (table, {"w": W[2:]}, {}, "long-wave limit: bending moment", "Give --length"),
    "a stress": (table, {"unit": "MPa/m", "w": [0, *W]}, {}, "long-wave limit: response", "no limit"),
    "a small motion": (table, {"value": lambda *_: 0.1, "unit": "m/m"}, {}, "long-wave limit: response", "not name"),
    "quarter length": (hydrostar, {"x": 50}, SHIP, SIZE, "50 m from amidships"),
    "torsion": (hydrostar, {"component": 4}, SHIP, SIZE, "no vertical bending"),
    "near resonance": (veres, {"w": W[1:]}, {}, "long-wave limit: roll", "resonance"),
    "head seas": (veres, {"headings": (0,)}, {}, "long-wave limit: sway", "excites"),
    "no cuts": (pdstrip, {"cuts": 0}, {}, CLOSURE, "four or more cuts"),
    "half the cuts": (pdstrip, {"cuts": 12}, {}, CLOSURE, "from the ends"),
    "blunt, under way": (pdstrip, {"speed": 3.0, "end_breadth": B}, {}, CLOSURE, "only at rest"),
    "blunt": (pdstrip, {"speed": 3.0, "end_breadth": B}, {}, "closure at a blunt end under way", "point force"),
    "no tables": (pdstrip, {"tables": False}, {}, SIZE, "--breadth"),
    "another scale": (scatter, {"rows": slice(3, None)}, SHIP, "total", "no usual scale"),
    "a short record": (record, {"count": 50}, {}, "spikes", "fewer than 400"),
}


@pytest.mark.parametrize(("make", "options", "ship", "check", "why"), UNCHECKED.values(), ids=UNCHECKED)
def test_a_check_that_does_not_apply_says_why(look, make, options, ship, check, why):
    (finding,) = (finding for finding in look(make(**options), **ship).findings if finding.check == check)
    assert finding.verdict == "not checked"
    assert why in finding.found


def test_surge_in_shallow_water_follows_the_longer_orbits(look):
    """In 20 m of water, a wave of 0.1 rad/s has k h = 0.1433, and moves the water 7.03 times as far along as up."""
    surge = {"value": lambda w, h: 7.03 * motions(w, h)[0], "what": "MOTION", "component": 1, "unit": "m/m"}
    assert "long-wave limit: surge" in having("pass", look(hydrostar(**surge, depth="20.0"), length="100 m"))
    assert "long-wave limit: surge" in having("fail", look(hydrostar(**surge), length="100 m"))


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for line in ["A title", *table().split("\n")]:
        book.active.append(line.split(","))
    book.save(tmp_path / "rao.xlsx")
    assert SIZE in having("pass", inspect(tmp_path / "rao.xlsx", SHIP))


def test_veres_headings_are_turned(tmp_path):
    (tmp_path / "a.re1").write_text(veres(w=W[::-1]))
    data = read_veres(tmp_path / "a.re1")
    assert data.heading.tolist() == [0, 90, 135, 180]
    assert data.responses[4].amplitude[0, 2] == pytest.approx([motions(w, 45)[4] * w**2 / G for w in W])


@pytest.mark.parametrize("options", [{}, {"rho": 1025, "gap": "\n "}])
def test_pdstrip_loads_are_in_newtons_whatever_the_density(tmp_path, options):
    (tmp_path / "a.out").write_text(
        pdstrip(**options).replace(" -", "-").replace("Force-", "Force -").replace(" ", "\xa0"), "utf-8"
    )
    data = read_pdstrip(tmp_path / "a.out")
    assert data.frequency == pytest.approx(W, rel=2e-4)
    assert data.responses[0].amplitude[0, 2] == pytest.approx(moment(W, 180) * np.cos(pi / 40) ** 2, rel=1e-5)
    assert data.particulars == {"length": L, "breadth": B, "draught": T, "block_coefficient": 1}


def test_surf_riding_is_passed_on(look):
    assert "marks 1 of the 117" in look(pdstrip() + " *** SURFRIDING. linearization inappropriate\n").warnings[0]


RE1, OUT = veres(w=W[:2]), pdstrip(w=W[:2], cuts=4)
DAMAGED = [
    ("a.re1", RE1[:-2], "line 71: ends inside a number"),
    ("a.re1", RE1[: RE1.rindex("\n6 ")], "line 70: ends too soon"),
    ("a.re1", RE1 + "1\n", "line 72: goes on beyond"),
    ("a.re1", RE1.replace("\n3 ", "\n4 ", 1), "line 16: should have mode 3"),
    ("a.re1", RE1.replace("1025.0", "NaN"), "line 7: should have 2 numbers"),
    ("a.re1", RE1.replace("200.0", "0"), "line 8: must give a length"),
    ("a.re1", RE1.replace("1 4 2 6", "1 4 2 5"), "line 10: must count"),
    ("a.re1", RE1.replace("\n0.15\n", "\n0.16\n", 1), "same headings and frequencies"),
    ("a.re1", RE1.replace("\n0.15\n", "\n0.1\n"), "frequency twice"),
    ("a.re1", "", "ends too soon"),
    ("a.out", "Something else", "has no 'Wave circ"),
    ("a.out", OUT[: OUT.rindex(" Moment")], r"line \d+: starts a block that lacks rows"),
    ("a.out", OUT[: OUT.rindex(" Force")], r"line \d+: starts a block whose cuts"),
    ("a.out", OUT[: OUT.rindex(" Wave circ")], "no block for 0 m/s, 180 deg and 0.150 rad/s"),
    ("a.out", OUT[: OUT.rindex(" speed")].replace("wave length", "length"), r"line \d+: has no 'wave length'"),
    ("a.out", OUT.replace("Translation 0.600", "Translation *****", 1), "line 54: should have 9 numbers"),
    ("a.out", OUT.replace("Translation 0.600", "Translation 0.900", 1), "line 54: has a modulus"),
    ("a.out", OUT.replace("frequency 0.100", "frequency 0.628", 1), "line 52: has a frequency that does not match"),
    ("a.out", OUT.replace("angle 90.0", "angle 0.0"), "repeats the wave of line 52"),
    ("a.out", OUT.replace("9.810", "32.17"), "in metres"),
    ("a.out", OUT.replace("Section no.", ""), "does not list its sections"),
    ("a.out", pdstrip(w=W[:1]), "only one frequency"),
    ("a.rao", hydrostar(unit="m/m"), "holds a bending moment in 'm/m'"),
    ("a.rao", hydrostar(blocks=(W, W[1:])), "different frequencies"),
    ("a.csv", "x,y\n1,2", "can be recognised"),
]


@pytest.mark.parametrize(("name", "text", "message"), DAMAGED, ids=[message for *_, message in DAMAGED])
def test_a_damaged_file_is_refused_in_one_line(look, name, text, message):
    with pytest.raises(InputError, match=rf"^[^\n]*{name}: [^\n]*{message}[^\n]*$"):
        look(text, name)


@pytest.mark.parametrize("particular", [{"length": "200"}, {"draught": "deep"}, {"block_coefficient": "81"}])
def test_a_bad_particular_names_its_option(look, particular):
    with pytest.raises(InputError, match=f"^--{next(iter(particular)).replace('_', '-')}: "):
        look(table(), **particular)


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *arguments):
        (tmp_path / "a&b.csv").write_text(text)
        return CliRunner().invoke(app, ["inspect", "a&b.csv", *arguments])

    return run


def test_the_command_prints_and_writes_a_page_that_it_may_replace(command, tmp_path):
    assert command(record(count=50)).exit_code == 0
    result = command(hydrostar(what="<b>[red]"))
    page = (tmp_path / "hullproof-inspection.html").read_text()
    assert result.exit_code == 0
    assert "<B>[RED]" in result.stdout
    assert re.search(r"not checked +closure at the ends", result.stdout)
    assert all(text in page for text in ("a&amp;b.csv", "&lt;B&gt;", "data:image/svg+xml"))


def test_json_writes_no_page_unless_asked(command, tmp_path):
    result = command(table(unit="kN*m/m"), "--json")
    assert (result.exit_code, json.loads(result.stdout)["counts"]["fail"]) == (1, 1)
    assert not list(tmp_path.glob("*.html"))
    assert json.loads(command(scatter(), "--json", "--out", "new/page.html").stdout)["succeeded"]
    assert "scatter diagram" in (tmp_path / "new/page.html").read_text()


@pytest.mark.parametrize("out", ["a&b.csv", ".", "a&b.csv/page.html"])
def test_the_page_replaces_nothing_else(command, tmp_path, out):
    result = command(scatter(), "--out", out)
    assert (result.exit_code, (tmp_path / "a&b.csv").read_text()) == (2, scatter())
    assert "--out another file" in result.stderr


@pytest.mark.parametrize(
    ("right", "wrong", "failing"),
    [
        ("", "", set()),
        ("7380.00", "7.38", {"displacement"}),
        ("0.800", "0.700", {"form coefficients"}),
        ("49.100        49.000", "51.0", {"balance"}),
        ("1.500", "-0.100", {"stability"}),
    ],
)
def test_hydrostatics(look, right, wrong, failing):
    inspection = look(HYDROSTATICS.replace(right, wrong), "ship.hyd")
    assert having("fail", inspection) == failing
    assert (inspection.content["Block coefficient"], inspection.content["LCB"]) == ("0.72", "49 m")


def test_hydrostatics_have_a_page_without_plots(hullproof, write, tmp_path):
    assert hullproof("inspect", write("ship.hyd", HYDROSTATICS)).status == 0
    assert "7,380 t" in (tmp_path / "hullproof-inspection.html").read_text("utf-8")


SAMPLES = {
    "hydrostar/B22_my_10.rao": ("Largest bending moment", "363.1 MN*m/m"),
    "hydrostar/G03_my_10.rao": ("Largest bending moment", "28.47 MN*m/m"),
    "hydrostar/B22_roll.rao": ("Largest roll", "6.992 deg/m"),
    "pdstrip/barge.out": ("Block coefficient", "1 (from the file)"),
    "veres/s175.re1": ("Largest heave", "1.698 m/m"),
    "veres/s175.hyd": ("Displacement", "24,610 t"),
    "metocean/hs-tp-scatter.csv": ("Total", "99.92"),
    "metocean/ec-benchmark-A.txt": ("Sea states", "82,805"),
    "metocean/ndbc-historical.txt": ("Sea states", "744"),
    "metocean/ndbc-realtime.txt": ("Sea states", "1,082"),
    "metocean/wpto-hindcast.csv": ("Sea states", "8,748"),
}


@needs_shared
@pytest.mark.parametrize("name", SAMPLES)
def test_a_real_file_raises_no_alarm(name):
    inspection, (key, value) = inspect(SHARED / "samples" / name, {}), SAMPLES[name]
    assert inspection.succeeded
    assert inspection.content[key] == value


@needs_shared
def test_the_slender_hull_lacks_only_short_waves():
    """Its eleven waves end at 0.72 rad/s, below most of the energy of a sea with Tz = 6 s."""
    inspection = inspect(SHARED / "samples/pdstrip/slender.out", {})
    assert having("fail", inspection) == {COVERAGE}
    assert {CLOSURE, SIZE} <= having("pass", inspection)
    assert inspection.content["Largest bending moment at x = 0 m"] == "423.9 MN*m/m"

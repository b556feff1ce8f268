"""Transfer functions, as tables and as the output of HydroStar and PDStrip."""

import re

import numpy as np
import pytest

from hullproof import formats
from hullproof.errors import InputError, MethodWarning
from hullproof.units import quantity
from tests.formats.specimens import RAO, TWO_BLOCKS, W, moment, pdstrip
from tests.support import SHARED, needs_shared

TABLE = "frequency [rad/s],heading [deg],amplitude [kN*m/m]\n0.6,180,4000\n0.5,0,1000\n0.6,0,3000\n0.5,180,2000\n"


@pytest.mark.parametrize("rho", [1.025, 1025])
def test_the_midship_moment_of_a_pdstrip_run(write, rho):
    path = write("pdstrip.out", pdstrip(rho=rho, speed=4).replace("Force 5.00", "Force 0.00"))
    with pytest.warns(MethodWarning, match="moment at x = 0 m was taken. It is about z = 0"):
        rao = formats.read_transfer_function(path)
    expected = [[moment(w, heading) * np.cos(np.pi / 40) ** 2 for w in W] for heading in (0, 90, 180)]
    assert rao.amplitude.m_as("N*m/m") == pytest.approx(np.array(expected), rel=1e-6, abs=1)
    assert (rao.speed, rao.frequency.m_as("rad/s")) == (quantity("4 m/s"), pytest.approx(W, rel=1e-3))


@pytest.mark.parametrize(
    ("name", "content", "block"),
    [
        ("m.rao", RAO, None),
        ("m.RAO", TWO_BLOCKS, 2),
        ("m.csv", TABLE, None),
        (
            "m.csv",
            TABLE.replace("frequency [rad/s]", "period [s]").replace("0.5,", "12.56637,").replace("0.6,", "10.47198,"),
            None,
        ),
        ("m.csv", TABLE.replace("rad/s", "Hz").replace("0.5,", "0.0795775,").replace("0.6,", "0.095493,"), None),
    ],
)
def test_transfer_function(write, name, content, block):
    rao = formats.read_transfer_function(write(name, content), block)
    assert rao.frequency.m_as("rad/s") == pytest.approx([0.5, 0.6], rel=1e-5)
    assert (rao.heading.m_as("deg").tolist(), rao.response_unit) == ([0, 180], "MN*m")
    assert rao.amplitude.m_as("MN*m/m").ravel() == pytest.approx([1, 3, 2, 4])
    if name != "m.csv":
        assert (rao.phase.m_as("deg").tolist(), rao.speed) == ([[10, 30], [20, 40]], quantity("2.5 m/s"))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("m.rao", TWO_BLOCKS, "holds 2 blocks"),
        ("m.rao", RAO + "#UNIT : kN.m/m", "line 10: states another 'UNIT'"),
        ("m.out", pdstrip(), "no cut amidships: the nearest is 5 m away"),
        ("m.out", pdstrip(cuts=0), "no sectional loads"),
        ("m.out", pdstrip() + pdstrip(speed=5), r"several speeds \(0, 5 m/s"),
        ("m.rao", RAO.replace("#ENDFILE", ""), "cut short"),
        ("m.rao", RAO.replace("AMP/PHASE", "COS/SIN"), "AMP/PHASE"),
        ("m.rao", RAO.replace("w(r/s)", "T(s)"), "against omega"),
        ("m.rao", RAO.replace("#UNIT", "#"), "no 'UNIT'"),
        ("m.rao", RAO.replace("  40", ""), "line 8: has 6 values"),
        ("m.rao", RAO.replace("3.0E+06  30", "3.5E+06  30"), "one direction twice"),
        ("m.csv", TABLE.replace("kN*m/m", "kN*m"), "per unit wave amplitude"),
        ("m.csv", TABLE.replace("rad/s", "1/s"), "frequency: .*must be a frequency"),
        ("m.csv", TABLE.replace("frequency", "omega"), "needs a column 'frequency"),
        ("m.csv", TABLE + "0.5,0,1\n", "line 6: repeats"),
        ("m.csv", TABLE + "0.7,0,1\n", "no row for 0.7 rad/s at 180 deg"),
    ],
    ids=lambda value: value[:50] if isinstance(value, str) else None,
)
def test_a_bad_file_is_refused(write, name, content, message):
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        formats.read_transfer_function(write(name, content))


@needs_shared
def test_sample_scatter_diagram_and_roll():
    scatter = formats.read_scatter(SHARED / "samples/metocean/hs-tp-scatter.csv")
    row, column = np.unravel_index(np.argmax(scatter.occurrences), scatter.occurrences.shape)
    assert (scatter.period_kind, scatter.hs[row], scatter.period[column]) == (
        "tp",
        quantity("1.5 m"),
        quantity("6.5 s"),
    )
    roll = formats.read_transfer_function(SHARED / "samples/hydrostar/B22_roll.rao")
    assert (roll.response_unit, roll.amplitude.shape) == ("deg", (72, 61))


@needs_shared
@pytest.mark.parametrize("name", ["B22_my_10.rao", "G03_my_10.rao", "B22_roll.rao"])
def test_sample_hydrostar_files_value_for_value(name):
    path = SHARED / "samples/hydrostar" / name
    rao, rows = formats.read_transfer_function(path), np.loadtxt(path)
    assert rao.frequency.m_as("rad/s").tolist() == rows[:, 0].tolist()
    assert rao.heading.m_as("deg").tolist() == list(range(0, 360, 5))
    assert rao.amplitude.m_as("deg/m" if "roll" in name else "N*m/m") == pytest.approx(rows[:, 1:73].T)
    assert rao.phase.m_as("deg") == pytest.approx(rows[:, 74:146].T)


@needs_shared
def test_a_sample_pdstrip_run_cut_down_to_one_speed(write):
    path = SHARED / "samples/pdstrip/slender.out"
    with pytest.raises(InputError, match=r"several speeds \(0, 2.57 m/s"):
        formats.read_transfer_function(path)
    blocks = re.split("(?= Wave circ)", path.read_text("utf-8"))
    at_rest = "".join(block for block in blocks if not re.search(r"speed +2\.57 +wetted", block))
    moduli = [float(row.split()[5]) for row in re.findall(r"Force +-?0\.00 .*\n *Moment(.*)", at_rest)]
    amplitude = formats.read_transfer_function(write("rest.out", at_rest)).amplitude.m_as("kN*m/m")
    assert np.sort(amplitude, axis=None) == pytest.approx(sorted(moduli), rel=1e-6, abs=0.002)


def test_a_transfer_function_in_a_format_that_is_not_read(write):
    with pytest.raises(InputError, match=r"s175\.re1.*no load, so only 'hullproof inspect' reads.*as a table"):
        formats.read_transfer_function(write("s175.re1", "MOTION TRANSFER FUNCTIONS"))

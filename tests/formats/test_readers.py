"""Records, transfer functions, offsets and masses."""

import re

import numpy as np
import pytest

from hullproof import formats, loads
from hullproof.errors import InputError, MethodWarning
from hullproof.units import quantity
from tests.inspection.test_inspect import W, moment, pdstrip
from tests.support import SHARED, needs_shared

NDBC = """
#YY  MM DD hh mm WVHT   DPD   APD
#yr  mo dy hr mn    m   sec   sec
2019 08 01 00 00 99.00 99.00 99.00
2019 08 01 01 00  1.07  8.30  6.10
2019 08 01 02 00  1.20  9.10    MM
2019 08 01 01 00  1.07  8.30  6.10
"""
RAO = """
#            Forward speed :   2.5000  m/s
#     Waterdepth           :  Inf.
#   AMP/PHASE
#UNIT       :  N.m/m
#HEADING          0.00   180.00  360.00
#---w(r/s)-------
  0.5  1.0E+06  2.0E+06  1.0E+06  10  20  10
  0.6  3.0E+06  4.0E+06  3.0E+06  30  40  30
#ENDFILE
"""
TWO_BLOCKS = RAO.replace("  0.5 ", "#LINPARVALUE 0.02\n 0.5 9 9 9 0 0 0\n 0.6 9 9 9 0 0 0\n#LINPARVALUE 0.04\n  0.5 ")
TABLE = "frequency [rad/s],heading [deg],amplitude [kN*m/m]\n0.6,180,4000\n0.5,0,1000\n0.6,0,3000\n0.5,180,2000\n"


@pytest.mark.parametrize(
    ("kind", "periods", "dropped"), [(None, [6.1], [1, 1, 0, 1]), ("tp", [9.1, 8.3], [0, 1, 0, 1])], ids=["APD", "DPD"]
)
def test_ndbc(write, kind, periods, dropped):
    with pytest.warns(MethodWarning, match="Of the 4 rows of buoy.txt, these were dropped: .*1 repeated"):
        record = formats.read_record(write("buoy.txt", NDBC), kind)
    assert (record.period_kind, record.period.m_as("s").tolist()) == (kind or "tz", periods)
    assert list(record.dropped.values()) == dropped


@pytest.mark.parametrize(
    "saved",
    [
        "Station 46097\n" + NDBC,
        "\n".join(",".join(line.split()) for line in NDBC.split("\n")),
        "\n".join("\t".join(line.split()) for line in NDBC.split("\n")),
        NDBC.replace("#YY ", "YYYY").replace("#yr  mo dy hr mn    m   sec   sec", ""),
        NDBC + NDBC,
    ],
    ids=["title", "commas", "tabs", "no units, as before 2007", "joined"],
)
def test_ndbc_in_other_forms(write, saved):
    record = formats.read_record(write("buoy.txt", saved))
    assert (record.hs.m_as("m").tolist(), record.period.m_as("s").tolist()) == ([1.07], [6.1])


def test_ndbc_follows_its_row_of_units(write):
    assert formats.read_record(write("b.txt", NDBC.replace("    m ", "   ft "))).hs.m_as("ft") == pytest.approx([1.07])


@pytest.mark.parametrize(
    "again",
    [
        *("2019-08-13T15:00:00Z", "2019-08-13 17:00+02:00", "2019-08-13-15", "2019/8/13 15:00", "13.08.2019 15:00"),
        *("13/08/2019 15:00", "8/13/2019 3:00 PM", "13 Aug 2019 15:00", "August 13, 2019 15:00", "43690.625"),
    ],
)
def test_a_repeated_row_is_found_in_any_spelling_of_its_time(write, again):
    rows = f"time;hs [m];tz [s]\n2019-08-13 15:00;2;7\n2019-08-13 03:00;2;7\n{again};2;7\n"
    record = formats.read_record(write("r.csv", rows))
    assert (record.hs.size, record.dropped["repeated"]) == (2, 1)


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ("2019-08-01 15:00,2,7\n01/08/2019 15:00,2,7\n2019-08-02,1,7", "'01/08/2019 15:00' in line 3 .* is not clear"),
        ("2019-08-01,2,7\n2019-08-01,3,7\n2019-08-01,2,7", "share a time, so repeated rows were not looked for"),
    ],
    ids=["day or month first", "dates without hours"],
)
def test_no_row_is_dropped_on_a_doubtful_time(write, rows, warning):
    with pytest.warns(MethodWarning, match=warning):
        assert formats.read_record(write("r.csv", f"date,hs [m],tz [s]\n{rows}")).hs.size == 3


@pytest.mark.parametrize("rho", [1.025, 1025])
def test_the_midship_moment_of_a_pdstrip_run(write, rho):
    path = write("pdstrip.out", pdstrip(rho=rho, speed=4).replace("Force 5.00", "Force 0.00"))
    with pytest.warns(MethodWarning, match="moment at x = 0 m was taken. It is about z = 0"):
        rao = formats.read_transfer_function(path)
    expected = [[moment(w, heading) * np.cos(np.pi / 40) ** 2 for w in W] for heading in (0, 90, 180)]
    assert rao.amplitude.m_as("N*m/m") == pytest.approx(np.array(expected), rel=1e-6, abs=1)
    assert (rao.speed, rao.frequency.m_as("rad/s")) == (quantity("4 m/s"), pytest.approx(W, rel=1e-3))


def test_a_fill_value_is_dropped_in_any_unit(write):
    record = formats.read_record(write("r.csv", "Hs [ft];Peak period [s]\n10;8,5\n99,0;8\n-999;8\nNaN;8\n0;8\n5;99\n"))
    assert record.hs.m_as("m").tolist() == pytest.approx([3.048])
    assert record.dropped == {"missing": 1, "fill value or implausible": 3, "zero": 1, "repeated": 0}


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
    ("read", "name", "content", "message"),
    [
        (formats.read_record, "r.csv", "hs [m],period [s]\n1,8\n", "line 1: .*kind of period"),
        (formats.read_record, "r.csv", "hs,tz [s]\n1,8\n", "hs: has no unit"),
        (formats.read_record, "r.csv", "hs [m],tz [s]\n1,8\n2,eight\n", "line 3: tz: 'eight'"),
        (formats.read_record, "r.csv", "hs [m],tz [s]\n150,8\n", r"no sea state .*\(1 fill value"),
        (formats.read_record, "r.txt", NDBC.replace("  6.10", "", 1), "line 4: has 7 values"),
        (formats.read_transfer_function, "m.rao", TWO_BLOCKS, "holds 2 blocks"),
        (formats.read_transfer_function, "m.rao", RAO + "#UNIT : kN.m/m", "line 10: states another 'UNIT'"),
        (formats.read_transfer_function, "m.out", pdstrip(), "no cut amidships: the nearest is 5 m away"),
        (formats.read_transfer_function, "m.out", pdstrip(cuts=0), "no sectional loads"),
        (formats.read_transfer_function, "m.out", pdstrip() + pdstrip(speed=5), r"several speeds \(0, 5 m/s"),
        (formats.read_record, "r.txt", NDBC + "#yr mo dy hr mn ft sec sec", "line 7: changes the columns"),
        (formats.read_mass, "w.csv", "x [m],mass_per_length [t/m]\n0,1\n1,-1\n", "line 3: mass_per_length: -1"),
        (formats.read_transfer_function, "m.rao", RAO.replace("#ENDFILE", ""), "cut short"),
        (formats.read_transfer_function, "m.rao", RAO.replace("AMP/PHASE", "COS/SIN"), "AMP/PHASE"),
        (formats.read_transfer_function, "m.rao", RAO.replace("w(r/s)", "T(s)"), "against omega"),
        (formats.read_transfer_function, "m.rao", RAO.replace("#UNIT", "#"), "no 'UNIT'"),
        (formats.read_transfer_function, "m.rao", RAO.replace("  40", ""), "line 8: has 6 values"),
        (formats.read_transfer_function, "m.rao", RAO.replace("3.0E+06  30", "3.5E+06  30"), "one direction twice"),
        (formats.read_transfer_function, "m.csv", TABLE.replace("kN*m/m", "kN*m"), "per unit wave amplitude"),
        (formats.read_transfer_function, "m.csv", TABLE.replace("rad/s", "1/s"), "frequency: .*must be a frequency"),
        (formats.read_transfer_function, "m.csv", TABLE.replace("frequency", "omega"), "needs a column 'frequency"),
        (formats.read_transfer_function, "m.csv", TABLE + "0.5,0,1\n", "line 6: repeats"),
        (formats.read_transfer_function, "m.csv", TABLE + "0.7,0,1\n", "no row for 0.7 rad/s at 180 deg"),
        (formats.read_offsets, "o.csv", "x [m],z [m],half_breadth [m]\n0,0,1\n0,1,1\n", "two or more stations"),
        (formats.read_offsets, "o.csv", "x [m],z [m],half_breadth [m]\n0,0,1\n1,1,1\n2,1,1\n", "at 1 m has only one"),
        (formats.read_mass, "w.csv", "x [m],mass_per_length [t]\n0,1\n1,1\n", "mass_per_length: is a mass"),
        (formats.read_mass, "w.csv", "x [m],mass_per_length [t/m]\n0,1\n", "adds up to no mass"),
    ],
    ids=lambda value: value[:50] if isinstance(value, str) else None,
)
def test_a_bad_file_is_refused(write, read, name, content, message):
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        read(write(name, content))


@pytest.mark.parametrize("order", [slice(None), slice(None, None, -1)], ids=["keel first", "deck first"])
def test_a_step_in_a_section_or_in_the_mass_survives_either_order(write, order):
    section = [(0, 0), (0, 5), (2, 5), (2, 3), (6, 3)]
    rows = [f"{x},{z},{y}" for x in (0, 100) for z, y in section][order]
    hull = formats.read_offsets(write("o.csv", "\n".join(["x [m],z [m],half breadth [m]", *rows])))
    assert loads.uniform_mass(hull=hull, draught=quantity("4 m")).total.m_as("kg") == pytest.approx(1025 * 100 * 32)
    mass = formats.read_mass(
        write("w.csv", "\n".join(["x [m],mass_per_length [t/m]", *["0,1", "10,1", "10,3", "30,3"][order]]))
    )
    assert mass.total.m_as("t") == pytest.approx(70)


@needs_shared
@pytest.mark.parametrize(
    ("name", "kind", "kept", "dropped", "highest"),
    [
        ("ec-benchmark-A.txt", "tz", 82_805, 0, 7.0994),
        ("ndbc-historical.txt", "tp", 744, 3720, 3.31),
        ("ndbc-realtime.txt", "tp", 1082, 5408, 5.7),
        ("wpto-hindcast.csv", "tp", 8748, 0, 9.227763),
    ],
)
def test_sample_records(name, kind, kept, dropped, highest):
    record = formats.read_record(SHARED / "samples/metocean" / name)
    assert (record.period_kind, record.hs.size, sum(record.dropped.values())) == (kind, kept, dropped)
    assert record.hs.max().m_as("m") == highest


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


MGF = "A barge\n\n\n\n100.0\n1\n-50\n2\n4 6\n3 0\n2\n50\n2\n5 6\n5 0\n"


def test_veres_offsets_are_turned_to_run_forward(write):
    hull = formats.read_offsets(write("barge.mgf", MGF))
    offsets = [values.m_as("m").tolist() for values in (hull.x, hull.z, hull.half_breadth)]
    assert offsets == [[0, 0, 100, 100], [0, 6, 0, 6], [5, 5, 3, 4]]


@pytest.mark.parametrize(
    ("text", "message"),
    [(MGF[:-4], "line 14: ends too soon"), (MGF.replace("-50\n2", "-50\n3"), "line 11.*2 numbers here")],
)
def test_veres_offsets_with_a_wrong_count(write, text, message):
    with pytest.raises(InputError, match=f"barge.mgf.*{message}"):
        formats.read_offsets(write("barge.mgf", text))


def test_veres_offsets_with_a_count_that_is_none(write):
    with pytest.raises(InputError, match="line 8: should have a count here, but has -2"):
        formats.read_offsets(write("barge.mgf", MGF.replace("-50\n2", "-50\n-2")))


def test_a_transfer_function_in_a_format_that_is_not_read(write):
    with pytest.raises(InputError, match=r"s175\.re1.*no load, so only 'hullproof inspect' reads.*as a table"):
        formats.read_transfer_function(write("s175.re1", "MOTION TRANSFER FUNCTIONS"))

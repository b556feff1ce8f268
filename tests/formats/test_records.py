"""Wave records, as tables and as NDBC files."""

import pytest

from hullproof import formats
from hullproof.errors import InputError, MethodWarning
from tests.formats.specimens import NDBC
from tests.support import SHARED, needs_shared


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


def test_a_fill_value_is_dropped_in_any_unit(write):
    record = formats.read_record(write("r.csv", "Hs [ft];Peak period [s]\n10;8,5\n99,0;8\n-999;8\nNaN;8\n0;8\n5;99\n"))
    assert record.hs.m_as("m").tolist() == pytest.approx([3.048])
    assert record.dropped == {"missing": 1, "fill value or implausible": 3, "zero": 1, "repeated": 0}


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("r.csv", "hs [m],period [s]\n1,8\n", "line 1: .*kind of period"),
        ("r.csv", "hs,tz [s]\n1,8\n", "hs: has no unit"),
        ("r.csv", "hs [m],tz [s]\n1,8\n2,eight\n", "line 3: tz: 'eight'"),
        ("r.txt", "YYYY MM DD hh WVHT DPD APD\n", r"no sea state .*\(no rows"),
        ("r.csv", "hs [m],tz [s]\n150,8\n", r"no sea state .*\(1 fill value"),
        ("r.txt", NDBC.replace("  6.10", "", 1), "line 4: has 7 values"),
        ("r.txt", NDBC + "#yr mo dy hr mn ft sec sec", "line 7: changes the columns"),
    ],
    ids=lambda value: value[:50] if isinstance(value, str) else None,
)
def test_a_bad_file_is_refused(write, name, content, message):
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        formats.read_record(write(name, content))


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

import io

import openpyxl
import pytest

from hullproof.errors import InputError, MethodWarning
from hullproof.formats.scatter import read_scatter
from hullproof.formats.tables import read_table
from tests.formats.specimens import workbook

CLEAN = "name,moment [kN*m]\nSøren,-1234.5\nB,2.25\n"


SAVED_AS = {
    "clean": CLEAN,
    **{encoding: CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "windows line ends": CLEAN.replace("\n", "\r\n").encode(),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "semicolons and grouping": "name;moment [kN*m]\nSøren;-1.234,5\nB;2,25\n",
    "quoted grouping": 'name,moment [kN*m]\nSøren,"-1,234.5"\nB,2.25\n',
    "tabs": CLEAN.replace(",", "\t"),
    "title, comment and blank rows": "Moments, by ship\n\n# a comment\n" + CLEAN.replace("\nB", "\n,\n\nB"),
    "totals": CLEAN + "Total,-1232.25\n",
    "letter case and round brackets": CLEAN.replace("name,moment [kN*m]", "NAME, Moment (kN·m)"),
    "units in a second row": CLEAN.replace(" [kN*m]", "\n-,[kNm]"),
    "capitals": CLEAN.replace("name,moment [kN*m]", "NAME,MOMENT [KNM]"),
    "lower case": CLEAN.replace("kN*m", "kn*m"),
    "a dash under a unit": CLEAN.replace("m]", "m]\n-,-"),
    "a word among the units": CLEAN.replace(" [kN*m]", "\ntext,kN*m"),
    "totals in the middle": CLEAN.replace("\nB", "\nSubtotal (aft):,-1234.5\nB"),
    "more titles than rows": "Yard\nHull 12, rev. B\nMoments\nsep=;\n" + CLEAN.replace(",", ";").replace(".", ","),
    "semicolons in a column of text": CLEAN.replace("m]", "m],note").replace("5\n", "5,aft; wet\n"),
    "units twice": CLEAN.replace("m]", "m]\n,kN*m"),
    "grouping by no-break spaces": CLEAN.replace("1234", "1\u00a0234"),
    "unicode minus and fortran": CLEAN.replace("-1234.5", "−1.2345D+03"),
}


@pytest.mark.parametrize("way", [*SAVED_AS, "xlsx"])
def test_a_table_reads_the_same_however_it_was_saved(write, way):
    sheet = [["name", "moment [kN*m]"], ["Søren", -1234.5], [], ["B", 2.25]]
    path = write("t.xlsx", workbook(sheet)) if way == "xlsx" else write("t.csv", SAVED_AS[way])
    table = read_table(path, ["name", "moment"])
    assert table.texts("name") == ["Søren", "B"]
    assert table.quantity("moment").m_as("kN*m").tolist() == [-1234.5, 2.25]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [("1,234\nb;0,5", 1.234), ("1,234\nb;2,000.5", 1234), ("1.234\nb;2.000,5", 1234), ("1,234\n01.08.2019;0,5", 1.234)],
)
def test_another_cell_can_settle_what_a_mark_means(write, rows, expected):
    assert read_table(write("t.csv", f"name;x\na;{rows}"), ["x"]).quantity("x").magnitude[0] == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name;x\na;1,234\n", "line 2: x: '1,234' is ambiguous"),
        ("name;x\na;1.234\n", "line 2: x: '1.234' is ambiguous"),
        ("name;x\na;1,234\nb;0.5\n", "line 2: x: '1,234' is ambiguous"),
        ("name;x\n01.08.2019;1,234\n", "line 2: x: '1,234' is ambiguous"),
        ('name,x\na,1.234\nb,"2.000,5"\nc,0.5\n', "line 2: x: '1.234' is ambiguous"),
        ("x,name\n1,a\n#DIV/0!,b\n", "line 3: x: '#DIV/0!' is not a number"),
        ('name,x\na,1\n",2\n",3\n', "line 3: .*runs on over another row"),
        ("name,x [m]\n,ft\na,1\n", "line 2: x: is in 'ft' here, but in 'm' in the header"),
        ("x [m],unit\n1,ft\n", "line 1: has a column of units"),
        ("name,x [kn/m]\na,1\n", "line 1: x: 'kn' is ambiguous"),
        ("name,x\na,1,5\n", "line 2: has 3 cells"),
        ("name,x\na,1\nb,\n", "line 3: x: is blank"),
        ("name,x\na,NaN\n", "line 2: x: 'NaN' is not a number"),
        ("name,x [ton]\na,1\n", "line 1: x: the unit 'ton'"),
        ("name,xx\na,1\n", "line 1: has no column named 'x'. Did you mean 'xx'"),
        ("x,X\n1,2\n", "has 2 columns named 'x'"),
        ("name,x\n", "no rows"),
        ("\n\n", "holds no table"),
        ('name,x\n"a,1\n', "quotation marks"),
        (b"\x89PNG\0\0", "not text"),
    ],
)
def test_a_bad_table_is_refused_by_file_and_line(write, content, message):
    with pytest.raises(InputError, match=f"t.csv: .*{message}"):
        read_table(write("t.csv", content), ["x"]).quantity("x")


@pytest.mark.parametrize(
    ("content", "message"),
    [(workbook([["x"], [1]], [["x"], [2]]), "several sheets"), (b"x\n1\n", "cannot be read as a workbook")],
    ids=["two sheets", "not a workbook"],
)
def test_a_bad_workbook_is_refused(write, content, message):
    with pytest.raises(InputError, match=message):
        read_table(write("t.xlsx", content), ["x"])


def test_a_percentage_format_under_a_heading_in_per_cent_is_refused(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(workbook([["x [%]"], [0.05]])))
    book.worksheets[1]["A2"].number_format = "0%"
    book.save(tmp_path / "t.xlsx")
    with pytest.raises(InputError, match="line 2: shows 0.05 as a percentage"):
        read_table(tmp_path / "t.xlsx", ["x"])


@pytest.mark.parametrize(
    ("last", "names", "warning"),
    [
        ("Grand total,3", ["a"], "Line 3 .* taken for totals"),
        ("Average,3", ["a", "Average"], "Line 3 .* was read as data"),
        ("#b,3", ["a"], "Line 3 .* starts with '#'"),
    ],
)
def test_a_doubtful_row_is_not_passed_in_silence(write, last, names, warning):
    with pytest.warns(MethodWarning, match=warning):
        assert read_table(write("t.csv", f"name,x\na,1\n{last}\n"), ["x"]).texts("name") == names


def test_a_row_with_words_in_it_is_no_row_of_totals(write):
    assert read_table(write("t.csv", "name,x,rule\na,1,exact\ntotal,2,exact\n"), ["x"]).texts("x") == ["1", "2"]


def test_what_is_no_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="not an ordinary file"):
        read_table(tmp_path, ["x"])
    with pytest.raises(InputError, match="no such file|cannot be read"):
        read_table(tmp_path / ("x" * 5000), ["x"])


@pytest.mark.parametrize(
    "content",
    [
        "Hs [m] / Tp [s],7,9\n0.5,10,\n1.5,30,60\n",
        "Site A\nHs (m) \\ Tp (s);6-8;8-10;Sum\n1-2;30,0;60,0;90\n0-1;10,0;-;10\nSum;40;60;100\n",
        "Tp [s] / Hs [m],0.5,1.5\n9,0,0.6\n7,0.1,0.3\n",
    ],
    ids=["centres", "ranges, falling, with totals", "transposed fractions"],
)
def test_scatter_layouts(write, content):
    scatter = read_scatter(write("s.csv", content))
    assert (scatter.hs.m_as("m").tolist(), scatter.period.m_as("s").tolist()) == ([0.5, 1.5], [7, 9])
    assert scatter.period_kind == "tp"
    assert scatter.probabilities.ravel() == pytest.approx([0.1, 0, 0.3, 0.6])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Hs [m] / T [s],7,9\n0.5,1,1\n1.5,1,1\n", "line 1: .*kind of period"),
        ("Hs / Tz,7,9\n0.5,1,1\n1.5,1,1\n", "line 1: hs: has no unit"),
        ("Hs [m] / Tz [s],7,9\n0.5,1,1\n0-1,1,1\n", "line 3: has the label '0-1' twice"),
        ("Hs [m] / Tz [s],7,9\n0.5,1,-1\n1.5,1,1\n", "line 2: has a negative"),
        ("Hs [m] / Tz [s],7,9\n0.5,1,1\n1.5,1e308,1e308\n", "line 3: has an occurrence over"),
        ("Hs [m] / Tz [s],7,9\n0.5,1,1,2\n1.5,1,1,2\n", "line 2: has more cells"),
    ],
)
def test_a_bad_scatter_diagram_is_refused(write, content, message):
    with pytest.raises(InputError, match=f"s.csv: {message}"):
        read_scatter(write("s.csv", content))

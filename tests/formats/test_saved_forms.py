"""Every kind of file gives the same result however it was saved, and says where it is ambiguous."""

import re
from datetime import datetime

import pytest

from hullproof.assessment.ship.file import load_ship
from hullproof.catalogue.case import load_case
from hullproof.errors import InputError
from hullproof.verification.deviations import read_deviations
from hullproof.verification.tools.sheet import SheetTool
from tests.formats.specimens import NUMBER, TIME, changed, typed, workbook
from tests.samples import TABLES
from tests.support import RULE_CASE, SUEZMAX

UNIT = re.compile(r" \[(.*?)\]")


def text(rows, delimiter=",", end="\n"):
    return "".join(delimiter.join(row) + end for row in rows)


def commas(rows):
    return changed(rows, NUMBER, lambda cell: cell.replace(".", ","))


def totals(rows):
    columns = list(zip(*rows[1:], strict=True))[1:]
    return [*rows, ["Total", *(f"{sum(map(float, c)):g}" if all(map(NUMBER.fullmatch, c)) else "" for c in columns)]]


def second_row(rows, form):
    units = [" / ".join(form.format(unit) for unit in UNIT.findall(cell)) for cell in rows[0]]
    return text([[UNIT.sub("", cell) for cell in rows[0]], units, *rows[1:]])


def dated(form):
    return lambda rows: text(changed(rows, TIME, lambda cell: datetime.fromisoformat(cell).strftime(form)))


TITLE = [["Hull 12, rev. B"], ["Printed on 01.08.2019 by Søren"], []]
FORMS = {
    "clean": text,
    "byte-order mark": lambda rows: text(rows).encode("utf-8-sig"),
    "UTF-16": lambda rows: text(rows, "\t", "\r\n").encode("utf-16"),
    "Windows-1252": lambda rows: text(TITLE + rows, end="\r\n").encode("cp1252"),
    "semicolons and decimal commas": lambda rows: text(commas(rows), ";"),
    "quoted decimal commas": lambda rows: text([f'"{cell}"' for cell in row] for row in commas(rows)),
    "tabs": lambda rows: text(rows, "\t"),
    "title": lambda rows: text(TITLE + rows),
    "blank rows": lambda rows: text(each for row in rows for each in ([], row, [""] * len(row))),
    "totals": lambda rows: text(totals(rows)),
    "upper case": lambda rows: text(rows).upper(),
    "lower case": lambda rows: text(rows).lower(),
    "title case": lambda rows: text(rows).title(),
    "Unicode minus": lambda rows: text(changed(rows, NUMBER, lambda cell: cell.replace("-", "−"))),
    "Fortran exponents": lambda rows: text(changed(rows, NUMBER, lambda cell: f"{float(cell):.8E}".replace("E", "D"))),
    "units in round brackets": lambda rows: text(rows).replace("[", "(").replace("]", ")"),
    "units in a second row": lambda rows: second_row(rows, "{}"),
    "units in brackets in a second row": lambda rows: second_row(rows, "[{}]"),
    "rows reversed": lambda rows: text([rows[0], *rows[:0:-1]]),
    "rows shuffled": lambda rows: text([rows[0], *rows[2::2], *rows[1::2]]),
    "dates with dots": dated("%d.%m.%Y %H:%M"),
    "dates with the month first": dated("%m/%d/%Y %I:%M %p"),
    "dates with the month's name": dated("%d-%b-%Y %H:%M:%S"),
    "dates with a zone": dated("%Y-%m-%dT%H:%M:%SZ"),
    "many at once": lambda rows: text(TITLE + commas(totals(rows)), ";", "\r\n").upper().encode("utf-16"),
    "xlsx": lambda rows: workbook(typed(rows)),
    "xlsx with a title and totals": lambda rows: workbook(TITLE + typed(totals(rows))),
    "xlsx with numbers as text": lambda rows: workbook(commas(rows)),
}


@pytest.mark.parametrize(
    ("kind", "form"), [(kind, form) for kind in TABLES for form in FORMS if kind == "record" or "dates" not in form]
)
def test_a_table_reads_the_same_however_it_was_saved(write, kind, form):
    sample = TABLES[kind]
    assert sample.read(write("t.xlsx" if "xlsx" in form else "t.csv", FORMS[form](sample.cells))) == sample.expected


@pytest.mark.parametrize("kind", TABLES)
@pytest.mark.parametrize("saved", ["csv", "xlsx"])
def test_a_comma_that_may_group_thousands_is_refused(write, kind, saved):
    rows = TABLES[kind].cells
    rows[2][next(i for i, cell in enumerate(rows[2]) if i and NUMBER.fullmatch(cell))] = "1,234"
    path = write(f"t.{saved}", workbook(TITLE + rows) if saved == "xlsx" else text(TITLE + rows, "\t"))
    with pytest.raises(InputError, match=rf"t\.{saved}: line 6: .*'1,234' is ambiguous.* Save the file with"):
        TABLES[kind].read(path)


@pytest.mark.parametrize("kind", ["scatter diagram", "record"])
@pytest.mark.parametrize("period", ["T", "period"])
def test_a_period_of_unknown_kind_is_refused(write, kind, period):
    path = write("t.csv", text(TITLE) + re.sub("[Tt]z", period, TABLES[kind].text))
    with pytest.raises(InputError, match=r"t\.csv: line 4: .*kind of period.*[Tt]z \[s\]"):
        TABLES[kind].read(path)


@pytest.mark.parametrize(
    ("kind", "start", "end"), [(kind, *u.span()) for kind, sample in TABLES.items() for u in UNIT.finditer(sample.text)]
)
def test_a_missing_unit_is_refused(write, kind, start, end):
    clean = TABLES[kind].text
    path = write("t.csv", text(TITLE) + clean[:start] + clean[end:])
    with pytest.raises(InputError, match=r"t\.csv: line 4: \w+: (has no unit|must say).* (such as|as in) '\w+ \["):
        TABLES[kind].read(path)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("9438.5,", r"has no unit. Give that of the value, such as '\w+\*m'"),
        ("(9438.5),MN*m", r"'\(9438.5\)' is not a number"),
        ("9438.5-,MN*m", "'9438.5-' is not a number"),
    ],
)
def test_a_doubtful_answer_is_refused(write, answer, message):
    sheet = TABLES["answer sheet"]
    with pytest.raises(InputError, match=rf"t\.csv: line 2: {message}"):
        sheet.read(write("t.csv", sheet.text.replace("9438.5,MN*m", answer)))


@pytest.mark.parametrize("between", [",", ";", "\t", " = ", ": "])
def test_a_sheet_keeps_its_seed_whatever_follows_the_key(write, between):
    about = f"# Seed{between}7\n# tool name{between}Desk tool\n"
    tool = SheetTool(write("t.csv", about + TABLES["answer sheet"].text.replace(",", ";")))
    assert (tool.seed, tool.name) == (7, "Desk tool")


def test_a_repeated_label_is_refused_by_its_line(write):
    for kind in ("section", "scenario loads"):
        rows = TABLES[kind].cells
        with pytest.raises(InputError, match=r"t\.csv: line 5: has a blank or repeated label"):
            TABLES[kind].read(write("t.csv", text([*rows, rows[1]])))


TOML = {
    "case": (RULE_CASE.replace("VLCC", "Søren"), lambda path: load_case(path).written),
    "ship": (SUEZMAX.replace("Suezmax", "Søren"), lambda path: load_ship(path).data),
    "deviations": ('[[deviation]]\ncase = "a"\nreason = """Søren\nsays so"""\n', read_deviations),
}


@pytest.mark.parametrize("kind", TOML)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n"], ids=["LF", "CRLF"])
def test_a_toml_file_reads_the_same_however_it_was_saved(write, kind, encoding, end):
    clean, read = TOML[kind]
    content = read(write("saved.toml", clean.replace("\n", end).encode(encoding)))
    assert content == read(write("clean.toml", clean))
    assert "Søren" in repr(content)


@pytest.mark.parametrize(
    ("line", "remedy"),
    [
        ("a =\u00a01", "line 1.*no-break space"),
        ('a = "data\\hull.csv"', "line 1.*forward slashes"),
        ("a = 0,81", "line 1.*decimal point"),
        ("a = 305 m", "line 1.*straight quotes"),
        ('format_version = "1"', "without quotes"),
    ],
)
def test_a_slip_in_a_toml_file_gets_its_own_remedy(write, line, remedy):
    with pytest.raises(InputError, match=rf"case\.toml: .*{remedy}"):
        load_case(write("case.toml", line + "\n" + RULE_CASE))

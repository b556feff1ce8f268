"""An answer sheet that LibreOffice has opened, calculated and saved."""

import subprocess

import openpyxl
import pytest


@pytest.mark.parametrize("saved_as", ["xlsx", "csv:Text - txt - csv (StarCalc):59,34,76"], ids=["xlsx", "csv"])
def test_round_trip(hullproof, tmp_path, saved_as):
    assert hullproof("export", "set", "-k", "long-term-by-cycles").status == 0
    outputs = hullproof("run", "synthetic/long-term-by-cycles", "--json")
    values = {name: iter(value if isinstance(value, list) else [value]) for name, value in outputs.outputs.items()}
    book = openpyxl.load_workbook(tmp_path / "set/answers.xlsx")
    book.active["B4"], book.active["B5"] = "Spreadsheet", "1.10"
    for row in book.active.iter_rows(min_row=7):
        row[4].value = f"=1*{next(values[row[2].value]):.30f}"
    book.save(tmp_path / "filled.xlsx")

    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", saved_as, "--outdir", "saved", "filled.xlsx"]
    subprocess.run(convert, check=True, capture_output=True, timeout=120)
    outcome = hullproof("verify", "--results", next((tmp_path / "saved").iterdir()))
    assert outcome.status == 0, outcome.out + outcome.err
    assert "Under test: Spreadsheet 1.10" in outcome.out
    assert "27 checks passed" in outcome.out

"""Past each stated limit, input is refused clearly, in a process whose memory and processor time are capped."""

import io
import json
import os
import re
import subprocess
import sys
import zipfile

import pytest

from hullproof.errors import InputError
from tests.formats.specimens import workbook
from tests.samples import TABLES
from tests.support import ROOT, RULE_CASE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")

CAPPED = """
import json, resource, sys
from pathlib import Path
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (120, 120))  # so that a hang ends
from hullproof import formats
from hullproof.auditing.difference import read_results
from hullproof.catalogue.case import load_case
said = {}
for path in Path(sys.argv[1]).glob("*/*"):
    read = {"case": lambda path: load_case(path).solve(), "results": read_results}.get(path.stem)
    try:
        (read or getattr(formats, f"read_{path.stem}"))(path)
    except Exception as error:
        said[path.parent.name] = f"{type(error).__name__}: {error}"
print(json.dumps(said))
"""
RECORD = "hs [m],tz [s]\n"


def sheet(rows, **parts):
    """A workbook whose sheet has this XML for its rows, and which has these parts as well."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook())) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(
                name,
                old.read(name)
                .replace(b"<sheetData></sheetData>", b"<sheetData/>")
                .replace(b"<sheetData/>", f"<sheetData>{rows}</sheetData>".encode()),
            )
        for name, mebibytes in parts.items():
            with new.open(f"xl/{name}.xml", "w") as part:
                part.writelines([b" " * 2**20] * mebibytes)
    return file.getvalue()


def far_right(row):
    return f'<row r="{row}"><c r="XFD{row}"><v>1</v></c></row>'


def limit_state(expression, count=1, method="form", more=""):
    variables = "".join(f'x{i} = {{ distribution = "normal", mean = 3, std = 1 }}\n' for i in range(count))
    return f'method = "{method}"\n[inputs]\nlimit_state = "{expression}"\n{more}\n[inputs.variables]\n{variables}'


def sampled(count, sampling, samples):
    total = "+".join(f"x{i}" for i in range(count)) + f" - 3 * {count} + 3"
    return limit_state(total, count, "sampled_reliability", f'sampling = "{sampling}"\nsamples = {samples}\nseed = 1')


def section(panels, stiffeners):
    sizes = 'thickness = "10 mm", yield_stress = "235 MPa", span = "3 m", y1 = "0 m", y2 = "50 m"'
    bars = f'stiffeners = {stiffeners}, side = "left", profile = "flat", web_height = "0.1 m", web_thickness = "9 mm"'
    rows = ",\n".join(f'{{ name = "{i}", z1 = "{i} m", z2 = "{i} m", {sizes}, {bars} }}' for i in range(panels))
    return f'method = "section_properties"\n[inputs]\nhalf = false\nsection = [{rows}]'


def numbered(header, row, count):
    return header + "".join(map(row.format, range(1, count + 1)))


BINNED = """
method = "long_term_response"
[inputs]
rao = "{0}/moment-rao.csv"
spectrum = "pierson_moskowitz"
scatter = {{ record = "{0}/record.csv", hs_step = "1e-300 m", period_step = "1 s" }}
"""
OFFSETS, RAO = (TABLES[kind].text.partition("\n")[0] + "\n" for kind in ("offsets", "transfer function"))

# The file's name says which reader gets it. Content that is a number is that many zero bytes.
BEYOND = {
    "file size": ("record.csv", lambda: 2**33, "larger than 200 MiB"),
    "lines": ("record.csv", lambda: RECORD + "1,8\n" * 2_000_001, "over 2,000,000 lines"),
    "one line": ("record.csv", lambda: RECORD + "1," * 10**7, "line 2: is longer than 100,000 characters"),
    "cells": ("record.csv", lambda: RECORD + ("1" + "," * 50_000 + "\n") * 401, "over 20,000,000 cells"),
    "short rows under a wide header": ("mass.csv", lambda: "x," * 20_000 + "\n" + "1,2\n" * 1001, "20,000,000 cells"),
    "digits": ("record.csv", lambda: RECORD + "1" * 99_000 + "x,8\n", "line 2: hs: '1+' is not a number"),
    "unpacked size": ("record.xlsx", lambda: sheet("", sharedStrings=201), "unpacks to over 200 MiB"),
    "styles": ("record.xlsx", lambda: sheet("", more_styles=11), "over 10 MiB of styles"),
    "a cell far down": ("record.xlsx", lambda: sheet('<row r="2000000000"><c><v>1</v></c></row>'), "2,000,000 lines"),
    "a cell in the last corner": ("record.xlsx", lambda: sheet(far_right(2**20)), "line 1048576: has no rows"),
    "cells far right": ("record.xlsx", lambda: sheet("".join(map(far_right, range(1, 2000)))), "20,000,000 cells"),
    "TOML size": ("case.toml", lambda: 6 * 2**20, "larger than 5 MiB"),
    "TOML lists": ("case.toml", lambda: "a = " + "[" * 10**5, "nested more than 50 deep"),
    "TOML lists that close": ("case.toml", lambda: "a = " + "[" * 60 + "]" * 60, "nested more than 50 deep"),
    "TOML keys": ("case.toml", lambda: "a." * 10**5 + "a = 1", "nested more than 50 deep"),
    "TOML number": ("case.toml", lambda: "format_version = 0x" + "f" * 10**5, "beyond 64 bits"),
    "JSON size": ("results.json", lambda: 2**33, "larger than 200 MiB"),
    "JSON lists": ("results.json", lambda: "[" * 10**6, "is not valid JSON"),
    "a tower of powers": ("case.toml", lambda: RULE_CASE.replace("60 m", "9**9**9 m"), "breadth: .* is not a unit"),
    "powers of a unit": ("case.toml", lambda: RULE_CASE.replace("60 m", "1" + " GN^9" * 9), "powers too high"),
    "a long unit": ("case.toml", lambda: RULE_CASE.replace("60 m", "1 m" + " " * 10**6 + "?"), "is not a unit"),
    "a tower in a limit state": ("case.toml", lambda: limit_state("9**9**9**9 - x0"), "limit_state: "),
    "expression length": ("case.toml", lambda: limit_state("x0+" * 4000 + "1"), "longer than 10,000 characters"),
    "expression depth": ("case.toml", lambda: limit_state("-" * 300 + "x0"), "nested more than 200 deep"),
    "variables": ("case.toml", lambda: limit_state("x0", 201), "more than 200 variables"),
    "samples": ("case.toml", lambda: sampled(1, "monte_carlo", 10**12), "samples: .* to 100,000,000"),
    "samples times variables": ("case.toml", lambda: sampled(50, "monte_carlo", 10**8), "Take 40,000,000 or fewer"),
    "the same in subsets": ("case.toml", lambda: sampled(50, "subset", 10**7), "Take 4,000,000 or fewer"),
    "bins": ("case.toml", lambda: BINNED.format(ROOT / "cases/synthetic"), "hs_step: gives over 100,000"),
    "scatter rows": ("scatter.csv", lambda: numbered("Hs [m] / Tz [s],5,6\n", "{},1,1\n", 1001), "1,000 along a side"),
    "frequencies": ("transfer_function.csv", lambda: numbered(RAO, "{},0,1,0\n", 5001), "over 5,000 frequencies"),
    "stations": ("offsets.csv", lambda: numbered(OFFSETS, "{0},0,1\n{0},1,1\n", 2001), "over 2,000 stations"),
    "masses": ("mass.csv", lambda: numbered("x [m],mass_per_length [t/m]\n", "{},1\n", 10_001), "over 10,000 points"),
    "panels": ("case.toml", lambda: section(1001, 1), "over 1,000 panels"),
    "stiffeners": ("case.toml", lambda: section(21, 500), "10,000 stiffeners"),
}


@pytest.fixture(scope="module")
def refusals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for what, (name, make, _) in BEYOND.items():
        (folder / what).mkdir()
        content = make()
        with (folder / what / name).open("wb") as file:
            if isinstance(content, int):
                file.truncate(content)
            else:
                file.write(content if isinstance(content, bytes) else content.encode())
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}  # each thread reserves address space
    run = subprocess.run([sys.executable, "-c", CAPPED, folder], capture_output=True, text=True, env=one_thread)
    for path in folder.glob("*/*"):
        path.unlink()
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def test_a_list_from_a_table_has_a_limit(write):
    with pytest.raises(InputError, match="t.csv: has over 100,000 rows"):
        TABLES["scenario loads"].read(write("t.csv", numbered("scenario,moment [kN*m]\n", "{},1\n", 100_001)))


@pytest.mark.parametrize("what", BEYOND)
def test_input_beyond_a_limit_is_refused(refusals, what):
    name, _, message = BEYOND[what]
    assert re.match(rf"(Input|Convergence)Error: .*{name}: .*{message}", refusals.get(what, "it was accepted"))
    assert len(refusals[what]) < 500

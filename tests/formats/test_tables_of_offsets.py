"""Tables of offsets by station and waterline, and section outlines, as people keep them."""

import gzip

import numpy as np
import pytest

from hullproof import formats, loads
from hullproof.errors import InputError, collecting_warnings
from hullproof.units import quantity as q
from tests.support import ROOT

GIVEN = ROOT / "tests/hull/designers"
LINES = (GIVEN / "offset-table.csv").read_text().splitlines()
HEIGHTS = [int(heading[3:]) for heading in LINES[1].split(",")[2:]]
ROWS = [line.split(",") for line in LINES[2:]]
LENGTH = {"length": q("100 m")}


def afloat(path, draught, **stated):
    with collecting_warnings() as said:
        found = loads.hydrostatics(hull=formats.read_offsets(path, **stated), draught=q(draught, "m"))
    return found.volume.magnitude, found.lcb.magnitude, " ".join(said)


def table(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def in_metres(cells):
    return [cell if cell == "-" else f"{int(cell) / 1000:g}" for cell in map(str, cells)]


METRES = [["x [m]", *(f"WL {h / 1000:g} m" for h in HEIGHTS)], *(in_metres(row[1:]) for row in ROWS)]
NAMES = {"0": "AP", "0.5": "1/2", "1.5": "1 1/2", "8.5": "8½", "10": "FP"}
LAYOUTS = {
    "as given": ("\n".join(LINES), {}),
    "in metres": (table(METRES), {}),
    "waterlines down": (table(zip(*[["Waterline / x [m]", *METRES[0][1:]], *METRES[1:]], strict=True)), {}),
    "from the bow and the deck": (table([row[0], *row[:0:-1]] for row in (METRES[0], *METRES[:0:-1])), {}),
    "decimal commas": (table(METRES, ";").replace(".", ","), {}),
    "x in m and the rest in mm, unnamed": (
        table([["x [m]", *HEIGHTS], *([*in_metres(r[1:2]), *r[2:]] for r in ROWS)]),
        {},
    ),
    "no unit at all": (table([["x", *HEIGHTS], *(row[1:] for row in ROWS)], "\t"), LENGTH),
    "spaces between cells": (table([["x", *HEIGHTS], *(row[1:] for row in ROWS)], "   "), {"offsets_unit": "mm"}),
    "named stations": (table([["Station", *HEIGHTS], *([NAMES.get(r[0], r[0]), *r[2:]] for r in ROWS)]), LENGTH),
    "numbered stations and waterlines": (
        table([["STN/WL", *(h / 500 for h in HEIGHTS)], *([row[0], *row[2:]] for row in ROWS)]),
        {"station_spacing": q("10 m"), "waterline_spacing": q("0.5 m")},
    ),
    "stations from the bow": (
        table([["Station", *HEIGHTS], *([10 - float(r[0]), *r[2:]] for r in ROWS)]),
        LENGTH | {"forward": "-x"},
    ),
    "named stations from the bow": (
        table([["Station", *HEIGHTS], *([{"0": "AP", "10": "FP"}.get(r[0], 10 - float(r[0])), *r[2:]] for r in ROWS)]),
        LENGTH,
    ),
    "x from the forward perpendicular": (
        table([["x from FP [mm]", *HEIGHTS], *([100_000 - int(r[1]), *r[2:]] for r in ROWS)]),
        LENGTH,
    ),
    "stations from 1": (
        table([["Spant", *METRES[0][1:]], *([2 * float(r[0]) + 1, *in_metres(r[2:])] for r in ROWS)]),
        LENGTH,
    ),
    "blanks for dashes": (table(METRES).replace("-", "").replace(",0,0.869", ",,0.869"), {}),
    "heights in a second row": (
        table([["x [m]", "Base", *(f"WL{i}" for i in range(1, 10))], ["z [m]", *in_metres(HEIGHTS)], *METRES[1:]]),
        {},
    ),
}


@pytest.mark.parametrize(("text", "stated"), LAYOUTS.values(), ids=LAYOUTS)
def test_a_table_of_offsets_in_any_layout(write, text, stated):
    volume, lcb, _ = afloat(write("offsets.csv", text.encode()), 6, **stated)
    assert (volume, lcb) == pytest.approx((6749.9, 48.696), rel=2e-5)


def test_a_table_may_be_compressed_and_what_is_not_read_is_named(write):
    text = table([[*METRES[0], "Deck"], *([*row, 8] for row in METRES[1:])])
    volume, _, said = afloat(write("offsets.csv.gz", gzip.compress(text.encode())), 6)
    assert (round(volume, 1), "and not: Deck" in said) == (6749.9, True)


def test_headings_that_may_be_only_numbers_are_doubted(write):
    *_, said = afloat(write("o.csv", "x [m],WL 0,WL 1,WL 2,WL 3\n0,2,3,3,3\n40,2,3,3,3\n"), 2)
    assert "state waterline_spacing" in said


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("x [m],WL 0 m,WL 2 m\n0,1,2\n40,-1,2\n", "line 3: WL 0 m: is negative"),
        ("x [m],WL 0 m,WL 2 m\n0,1,2\n40,one,2\n", "line 3: WL 0 m: "),
        ("x [m],WL 0 m,WL 2 m,WL 2 m\n0,1,2,2\n40,1,2,2\n", "line 1: has a waterline twice"),
        ("x [m],WL 0 m,WL 2 m\n0,1,2\n40,1,2,3\n", "line 3: has more cells"),
        ("x [m],WL 1 m,WL 2\n0,1,2\n40,1,2\n", "a unit for some waterlines only"),
        ("Station,WL 0 m,WL 2 m\n0,1,2\n7,1,2\n", "state station_spacing"),
        ("x [m],WL 0 m,WL 2 m\n0,1e5,2e5\n40,1e5,2e5\n", "half breadths that fit no unit"),
        ("x [m],y [m],z [m]\n0,-3,2\n0,0,0\n0,2,2\n40,-3,2\n40,0,0\n40,2,2\n", "x = 0 is not symmetric"),
        ("a,b\n1,2\n", "is not a hull that can be recognised"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_place(write, text, problem):
    with pytest.raises(InputError, match=f"o.csv: .*{problem}"):
        formats.read_offsets(write("o.csv", text))


@pytest.mark.parametrize(
    ("name", "draught", "volume", "lcb"), [("tunnel", 4, 3496.8, 41.021), ("tunnel-flat", 4, 3528.9, 41.076)]
)
@pytest.mark.parametrize("way", ["as given", "from the deck", "port side in mm", "both sides", "closed"])
def test_an_outline_keeps_its_tunnel(write, name, draught, volume, lcb, way):
    x, z, y = np.loadtxt(GIVEN / f"{name}.csv", delimiter=",", skiprows=2).T
    stations = [np.column_stack([x, y, z])[x == at] for at in np.unique(x)]
    stations = {
        "as given": stations,
        "from the deck": [s[::-1] for s in stations],
        "port side in mm": [s * [1e3, -1e3, 1e3] for s in stations],
        "both sides": [np.vstack([s[:0:-1] * [1, -1, 1], s]) for s in stations],
        "closed": [np.vstack([s, s[-1] * [1, 0, 1], s[0]]) for s in stations],
    }[way]
    header = [f"{axis} [{'mm' if 'mm' in way else 'm'}]" for axis in "xyz"]
    found = afloat(write("o.csv", table([header, *np.vstack(stations).tolist()])), draught, forward="+x")
    assert found == (pytest.approx(volume, abs=0.05), pytest.approx(lcb, abs=5e-4), "")


def test_a_bulb_under_a_bow_that_is_clear_of_the_water():
    assert afloat(GIVEN / "no-waterline.csv", 6)[0] == pytest.approx(7251.75, abs=1e-3)

"""The spaces that are guessed for a section, and what the rules take off its members."""

from dataclasses import replace

import pandas as pd
import pytest

from hullproof.errors import InputError
from hullproof.rules.corrosion import csr_corrosion_addition
from hullproof.strength import Section
from hullproof.strength.spaces import corrosion_additions, less_standard_deductions, usual_spaces
from tests.strength.specimens import outline, panel, section, square, tees
from tests.support import ROOT

pytestmark = pytest.mark.filterwarnings("ignore:Nothing joins")


def table(path):
    return Section.from_frame(pd.read_csv(ROOT / path, comment="#"), half=True)


def test_a_double_hull_with_a_tall_wing_tank_has_the_spaces_that_its_table_states():
    tanker = table("cases/synthetic/double-hull-section.csv")
    assert usual_spaces(tanker, "cargo_tank") == {p.name: p.spaces for p in tanker.panels}


@pytest.mark.parametrize(
    ("path", "cargo", "expected"),
    [
        (
            "cases/synthetic/tanker-section.csv",
            "cargo_tank",
            {"hopper": "cargo_tank ballast", "bulkhead upper": "cargo_tank cargo_tank", "deck wing": "air cargo_tank"},
        ),
        (
            "cases/synthetic/hopper-section.csv",
            "bulk_hold",
            {
                "framed side": "bulk_hold sea",
                "gunwale": "ballast air",
                "hatch girder": "ballast bulk_hold",
                "wing slope": "ballast bulk_hold",
                "inner bottom": "bulk_hold ballast",
                "side girder": "ballast ballast",
            },
        ),
    ],
)
def test_the_usual_spaces(path, cargo, expected):
    found = usual_spaces(table(path), cargo)
    assert {name: " ".join(found[name].values()) for name in expected} == expected


def test_the_deck_under_a_coamings_top_is_in_the_open_air():
    ship = outline((0, 0), (16, 0), (16, 19), (14, 19), (14, 21), (15.5, 21), half=True)
    *_, deck, coaming, top = (tuple(own.values()) for own in usual_spaces(ship, "container_hold").values())
    assert (deck[1], coaming, top) == ("air", ("container_hold", "air"), ("air", "air"))


def csr_addition(start, end, left, right):
    """Of one more panel in a box that is 18 m deep."""
    box = outline((0, 0), (16, 0), (16, 18), (0, 18), half=True, left_space="void", right_space="void")
    own = panel(start, end, left_space=left, right_space=right)
    return corrosion_additions(section(*box.panels, own, half=True), csr_corrosion_addition)[own.name].plating


@pytest.mark.parametrize(
    ("start", "end", "left", "right", "addition"),
    [
        ((0, 2), (16, 2), "cargo_tank", "ballast", 4.0),
        ((12, 0), (16, 5), "cargo_tank", "ballast", 3.0),
        ((12, 0), (16, 5), "bulk_hold", "ballast", 5.5),
        ((16, 11), (8, 18), "bulk_hold", "ballast", 4.0),
        ((14, 0), (14, 18), "bulk_hold", "bulk_hold", 4.5),
    ],
    ids=["tank's bottom", "tanker's hopper", "bulk carrier's hopper", "topside slope", "through a hold's two parts"],
)
def test_plating_takes_its_severest_zone(start, end, left, right, addition):
    assert csr_addition(start, end, left, right) == addition


@pytest.mark.parametrize(("start", "end", "addition"), [((14, 15), (16, 15), 4.0), ((14, 0), (14, 15.02), 3.0)])
def test_a_stringer_3_m_under_the_deck_is_near_it_and_plating_that_ends_there_is_not(start, end, addition):
    assert csr_addition(start, end, "ballast", "ballast") == addition


def test_additions_need_every_panels_spaces():
    with pytest.raises(InputError, match=r"left_space: is missing"):
        corrosion_additions(square(), csr_corrosion_addition)


@pytest.mark.parametrize(
    ("end", "right", "losses"),
    [
        ((4, 0), "sea", (2, 2, 3)),
        ((4, 0), "cargo_tank", (3, 2, 3)),
        ((0, 4), "sea", (1, 3, 2)),
        ((0, 4), "ballast", (2, 3, 2)),
    ],
)
def test_standard_deductions_of_plate_web_and_flange(end, right, losses):
    """All are 20 mm thick, and the stiffeners are in ballast."""
    bars = tees(web_thickness="20 mm", flange_thickness="20 mm")
    own = panel((0, 0), end, thickness="20 mm", stiffeners=bars, left_space="ballast", right_space=right)
    net = less_standard_deductions(section(own, panel(end, (4, 4)))).panels[0]
    left = net.thickness, net.stiffeners.web_thickness, net.stiffeners.flange_thickness
    assert [20 - t.m_as("mm") for t in left] == pytest.approx(losses)


def test_the_columns_for_the_rules_come_back_from_a_frame():
    first, *others = square().panels
    own = panel((-2, 0), (2, 0), left_space="ballast", right_space="sea", frames="floors", lateral_pressure="-80 kPa")
    given = section(replace(own, name=first.name), *others)
    assert Section.from_frame(given.to_frame(), half=False) == given

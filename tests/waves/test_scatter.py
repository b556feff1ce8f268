"""Scatter diagrams small enough to count by hand."""

import pytest

from hullproof import waves
from hullproof.errors import InputError, MethodWarning
from hullproof.units import quantity as q
from tests.calls import making, said
from tests.waves.specimens import diagram, record

counted = making(waves.scatter_from_record, hs_step="2 m", period_step="4 s")


def test_a_record_is_counted_in_cells_that_hold_their_lower_edges():
    table = counted(record=record([0.1, 1.9, 2, 5], [3, 3.9, 4, 13]))
    assert table.occurrences.tolist() == [[2, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1]]
    assert (table.hs.m_as("m").tolist(), table.period.m_as("s").tolist()) == ([1, 3, 5], [2, 6, 10, 14])


def test_a_record_in_one_cell_still_gives_two_rows_and_two_columns():
    assert counted(record=record([1], [1])).occurrences.tolist() == [[1, 0], [0, 0]]


def of_size(rows, columns):
    steps = {"hs_step": q(1 / 64, "m"), "period_step": q(1 / 32, "s")}
    return counted(record=record([1 / 64, (rows - 1) / 64], [1 / 32, (columns - 1) / 32]), **steps)


@pytest.mark.parametrize("shape", [(1000, 100), (100, 1000)])
def test_a_diagram_may_have_a_thousand_bins_a_side_and_a_hundred_thousand_cells(shape):
    assert of_size(*shape).occurrences.shape == shape


@pytest.mark.parametrize("shape", [(1001, 2), (2, 1001), (317, 316)])
def test_a_finer_diagram_is_refused(shape):
    with pytest.raises(InputError, match="hs_step: gives over 100,000 cells"):
        of_size(*shape)


@pytest.mark.parametrize(("hours", "short"), [(365 * 24 - 1, True), (365 * 24, False)])
def test_a_record_of_under_a_year_is_reported(hours, short):
    assert ("too few for rare storms" in said(counted, record=record([1] * hours, [8] * hours))) == short


def test_a_diagram_reaches_the_edges_of_its_outer_cells():
    p = diagram().probability_at(hs=q([1, 5, 5.1, 4], "m"), period=q([5, 9, 8, 9.1], "s"))
    assert p == pytest.approx([0.1, 0.4, 0, 0])


def test_a_sea_state_beyond_the_diagram_has_no_probability():
    with pytest.warns(MethodWarning, match="2 of the 4 sea states lie outside"):
        p = diagram(hs=q([1, 2], "m")).probability_at(hs=q([2.4, 2.6, 1.5, 1], "m"), period=q([8, 8, 7, 4.9], "s"))
    assert p == pytest.approx([0.4, 0, 0.25, 0])


def test_rev2_diagram_is_whole():
    rev2 = waves.rec34_scatter(revision="rec34_rev2")
    assert (rev2.period_kind, rev2.occurrences.sum()) == ("t0m1", pytest.approx(100_000, abs=0.005))

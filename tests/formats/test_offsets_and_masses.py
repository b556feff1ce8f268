"""Offsets, as tables and as VERES files, and mass distributions."""

import pytest

from hullproof import formats, loads
from hullproof.errors import InputError
from hullproof.units import quantity
from tests.formats.specimens import MGF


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


@pytest.mark.parametrize(
    ("read", "name", "content", "message"),
    [
        (formats.read_mass, "w.csv", "x [m],mass_per_length [t/m]\n0,1\n1,-1\n", "line 3: mass_per_length: -1"),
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

"""The units in which records, diagrams, scenarios and models keep their values."""

import pytest

from hullproof import waves
from tests.waves.specimens import CM, MINUTES, TURNS, diagram, joint_model, scenarios


def test_whatever_units_come_in_metres_seconds_and_degrees_are_kept():
    sea_states = waves.WaveRecord(hs=CM, period=MINUTES, period_kind="tz")
    table, events = diagram(hs=CM, period=MINUTES), scenarios(hs=CM, tz=MINUTES, heading=TURNS)
    for hs, period in ((sea_states.hs, sea_states.period), (table.hs, table.period), (events.hs, events.tz)):
        assert [*hs.magnitude, *period.magnitude] == pytest.approx([2, 4, 6, 12])
    for heading in (events.heading, waves.Rosette(heading=TURNS, weight=[1, 0]).heading):
        assert heading.magnitude.tolist() == [270, 180]
    assert joint_model(scale="200 cm").scale.magnitude == pytest.approx(2)

"""Curves and tables to and from DataFrames."""

from dataclasses import fields

import numpy as np
import pandas as pd
import pytest

from hullproof import formats, loads, strength, waves
from hullproof.errors import InputError, MethodWarning
from hullproof.units import quantity
from tests.display.results import SHIPS, results

HEADINGS = {
    "Hull": "x [m], z [m], half_breadth [m]",
    "MassDistribution": "x [m], mass_per_length [kg/m]",
    "TransferFunction": "frequency [rad/s], heading [deg], amplitude [MN*m/m], speed [m/s]",
    "ScatterDiagram": "hs [m], t0m1 [s], occurrences",
    "WaveRecord": "hs [m], tz [s]",
    "Contour": "angle [deg], hs [m], tp [s]",
    "Rosette": "heading [deg], weight",
    "HeadingSectors": "start [deg], share",
    "Scenarios": "hs [m], tz [s], heading [deg]",
    "Balance": "x [m], shear [N], moment [N*m], water_level [m]",
    "ContourResponse": "along [MN*m]",
    "ExceedanceCurve": "loads [GN*m], cumulative, exceedance",
    "MomentCurvature": "curvature [1/m], moment [MN*m], neutral_axis [m]",
    "HogSag": "hogging [kN*m], sagging [kN*m]",
    "ShearLimits": "positive [kN], negative [kN]",
}
NOT_COLUMNS = {
    "Contour": "model radius sea_state_duration",
    "Balance": "draught trim keel_is_dry deck_is_submerged",
    "ContourResponse": "design_value hs period heading",
}


def frame(name):
    return results()[name].to_frame()


@pytest.mark.parametrize("name", HEADINGS)
def test_a_table_comes_back_whole_from_its_frame(name):
    table = results()[name]
    assert ", ".join(frame(name).columns) == HEADINGS[name]
    again = type(table).from_frame(
        frame(name), **{key: getattr(table, key) for key in NOT_COLUMNS.get(name, "").split()}
    )
    for field in (field.name for field in fields(table) if field.name != "dropped"):
        assert np.all(getattr(again, field) == getattr(table, field)), field


@pytest.mark.parametrize(
    ("name", "read"),
    [
        ("Hull", formats.read_offsets),
        ("MassDistribution", formats.read_mass),
        ("TransferFunction", formats.read_transfer_function),
        ("WaveRecord", formats.read_record),
    ],
)
def test_a_frame_saved_as_csv_is_a_file_that_hullproof_reads(tmp_path, name, read):
    frame(name).to_csv(tmp_path / "saved.csv", index=False)
    pd.testing.assert_frame_equal(read(tmp_path / "saved.csv").to_frame(), frame(name))


def test_a_frame_and_its_table_share_no_memory():
    edited = frame("MassDistribution")
    mass = loads.MassDistribution.from_frame(edited)
    edited.iloc[:, 1] = 0.0
    assert mass.total == results()["MassDistribution"].total > quantity("1000 t")


def test_any_unit_order_and_index_will_do():
    rows = {
        "Period (s)": [10, 5, 5, 10],
        "Heading [deg]": [180, 180, 90, 90],
        "amplitude [kN*m/m]": [1e3, 2e3, 3e3, 4e3],
    }
    given = pd.DataFrame(rows | {"phase [rad]": [np.pi, 0, 0, 0], "speed [knot]": 10}).set_index("Heading [deg]")
    rao = loads.TransferFunction.from_frame(given.convert_dtypes())
    assert rao.frequency.m_as("Hz") == pytest.approx([0.1, 0.2])
    assert rao.amplitude.m_as("MN*m/m") == pytest.approx(np.array([[4, 3], [1, 2]]))
    assert (rao.phase.m_as("deg")[1, 0], rao.speed.m_as("knot")) == pytest.approx((180, 10))
    assert loads.TransferFunction.from_frame(rao.to_frame()).phase.m_as("deg")[1, 0] == pytest.approx(180)


@pytest.mark.parametrize("turned", [False, True])
def test_a_scatter_diagram_from_a_pivot_table_either_way_round(turned):
    pivot = (
        frame("ScatterDiagram").query("occurrences > 0").pivot(index="hs [m]", columns="t0m1 [s]", values="occurrences")
    )
    diagram = waves.ScatterDiagram.from_frame(pivot.T if turned else pivot)
    assert (diagram.period_kind, diagram.occurrences.sum()) == ("t0m1", pytest.approx(100_000))
    assert np.array_equal(diagram.occurrences, pivot.fillna(0).to_numpy())


@pytest.mark.parametrize("times_in", ["index", "column"])
def test_a_record_is_screened_as_a_file_is(times_in):
    times = pd.date_range("2020-01-01", periods=20, freq="3h", tz="UTC")
    given = pd.DataFrame(
        {"Hm0 [ft]": [np.nan, 99.0, *np.linspace(3, 9, 18)], "Tp [s]": 9.0, "Tz [s]": 7.0, "buoy": "A"}, times
    )
    given = pd.concat([given, given.tail(1)])
    with pytest.warns(
        MethodWarning, match="Of the 21 rows of the frame, these were dropped: 1 missing, 1 fill.*1 repeated"
    ):
        record = waves.WaveRecord.from_frame(given if times_in == "index" else given.reset_index(), period_kind="tp")
    assert (record.hs.size, record.hs.m_as("ft").max(), record.period.m_as("s")[0]) == (18, pytest.approx(9), 9)


def test_a_section_from_a_designers_table_and_back():
    table = pd.read_csv(SHIPS / "tanker/section.csv", comment="#")
    table.loc[0, [name for name in table if name.startswith(("stiffener", "side", "profile", "web", "flange"))]] = None
    section = strength.Section.from_frame(table, half=True)
    assert strength.Section.from_frame(section.to_frame(), half=True) == section
    assert strength.Section.from_frame(frame("Section"), half=results()["Section"].half) == results()["Section"]
    assert {bool(panel.stiffeners) for panel in section.panels} == {True, False}


def test_the_frames_of_computed_results_hold_their_values():
    wave, strips, long_term = (results()[name] for name in ("DesignWaveLoads", "ShipResponses", "LongTermResponse"))
    at_90 = wave.to_frame().set_index("phase [deg]").loc[wave.phase.m[6]]
    assert np.array_equal(at_90["wave_moment [N*m]"], wave.wave_moment.m_as("N*m")[6])
    by_place = strips.to_frame().set_index(["heading [deg]", "station [m]"]).sort_index()
    assert by_place.loc[(180, 25), "bending_moment [MN*m/m]"].to_numpy() == pytest.approx(
        strips.bending_moment.m_as("MN*m/m")[1, :, 0]
    )
    assert long_term.to_frame()["load [MN*m]"][7] == pytest.approx(long_term.load_at(probability=1e-8).m_as("MN*m"))
    form = frame("FormResult").set_index("variable")
    assert form["unit"].tolist() == ["GN*m", "MN*m"]
    assert 1000 * form.loc["R", "design_point"] == pytest.approx(form.loc["S", "design_point"])


def with_cell(column, value):
    def change(given):
        given[column] = given[column].astype(object)
        given.loc[3, column] = value
        return given

    return change


def renamed(old, new):
    return lambda given: given.rename(columns={old: new})


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("Hull", renamed("z [m]", "z"), r"z: has no unit, but must be a length"),
        ("Hull", renamed("z [m]", "z [s]"), r"z: is a time"),
        ("Hull", renamed("z [m]", "x [ft]"), "has 2 columns named 'x'"),
        ("Hull", lambda given: given.drop(columns="z [m]"), "has no column named 'z'"),
        ("Hull", with_cell("z [m]", None), "frame: row 3: z: is missing"),
        ("Hull", with_cell("z [m]", "1,234"), "row 3: z: '1,234' is not a real number"),
        ("Hull", with_cell("z [m]", np.inf), "row 3: z: inf m is outside"),
        ("Hull", lambda given: given.head(0), "is empty"),
        ("Hull", lambda given: given.to_numpy(), "is a ndarray"),
        ("Balance", lambda given: given, "draught: is not a column. Give it to from_frame as a keyword"),
        ("TransferFunction", renamed("speed [m/s]", "sped [m/s]"), "would be ignored.*Did you mean 'speed'"),
        ("TransferFunction", renamed("amplitude [MN*m/m]", "amplitude [MN*m]"), "per unit wave amplitude"),
        ("TransferFunction", with_cell("amplitude [MN*m/m]", 1j), "row 3: amplitude: 1j is not a real number"),
        ("TransferFunction", with_cell("amplitude [MN*m/m]", -1.0), "row 3: amplitude: -1 .* is outside"),
        ("TransferFunction", with_cell("speed [m/s]", 5.0), "speed: differs between rows"),
        (
            "TransferFunction",
            lambda given: pd.concat([given, given.loc[[3]]]),
            "row 3: repeats a frequency and heading",
        ),
        ("TransferFunction", lambda given: given.drop(index=3), "has no row for .* rad/s at 0 deg"),
        ("ScatterDiagram", lambda given: given.query("occurrences > 0"), "has no row for .* s at 0.5 m"),
        ("ScatterDiagram", lambda given: given.assign(**{"tp [s]": 9}), "several kinds of period"),
        ("WaveRecord", renamed("tz [s]", "period [s]"), "whose name says its kind of period"),
        ("Section", with_cell("thickness [mm]", None), "row 3: thickness: is missing"),
    ],
)
def test_a_bad_frame_is_refused_by_its_row_and_column(name, change, message):
    with pytest.raises(InputError, match=message):
        type(results()[name]).from_frame(change(frame(name)), **({"half": False} if name == "Section" else {}))


@pytest.mark.parametrize(
    "times",
    [
        {"time": ["2019-08-13 15:00", "13.08.2019 15:00", "2019-08-13 16:00", None, None]},
        {"when": pd.to_datetime(["2019-08-13 15:00", "2019-08-13 15:00", "2019-08-13 16:00", None, None])},
        {"year": 2019, "month": 8, "day": 13, "hour": [15, 15, 16, 17, 18]},
    ],
    ids=["as text", "as timestamps", "in parts"],
)
def test_a_repeated_row_is_found_by_any_times_and_a_row_without_one_is_kept(times, tmp_path):
    given = pd.DataFrame(times | {"hs [m]": [2, 2, 2, 3, 3], "tz [s]": 7})
    given.rename(columns={"when": "time"}).to_csv(tmp_path / "r.csv", index=False)
    records = [
        *map(waves.WaveRecord.from_frame, (given, given.set_index(list(times)))),
        formats.read_record(tmp_path / "r.csv"),
    ]
    assert [record.hs.m_as("m").tolist() for record in records] == [[2, 2, 3, 3]] * 3


@pytest.mark.parametrize(
    "count",
    [
        pd.crosstab,
        lambda hs, tz: pd.crosstab(hs, tz, margins=True),
        lambda hs, tz: hs.groupby([hs, tz], observed=False).size().to_frame("occurrences"),
    ],
    ids=["crosstab", "with margins", "groupby"],
)
def test_a_record_that_pandas_has_binned_gives_our_own_diagram(count):
    record = frame("WaveRecord")
    ours = waves.scatter_from_record(
        record=results()["WaveRecord"], hs_step=quantity("2 m"), period_step=quantity("3 s")
    )
    hs, tz = (
        pd.cut(record[name], range(0, end, step), right=False)
        for name, end, step in (("hs [m]", 13, 2), ("tz [s]", 16, 3))
    )
    pd.testing.assert_frame_equal(waves.ScatterDiagram.from_frame(count(hs, tz)).to_frame(), ours.to_frame())


def test_head_seas_in_rounded_radians_are_still_head_seas():
    given = frame("TransferFunction")
    given["heading [rad]"] = np.radians(given.pop("heading [deg]")).round(4)
    rao = loads.TransferFunction.from_frame(given)
    values = [
        loads.rec34_response(rao=x, revision="rec34_rev1")[0].load_at(probability=1e-8).m
        for x in (rao, results()["TransferFunction"])
    ]
    assert values[0] == pytest.approx(values[1], rel=1e-4)


def test_a_stepped_mass_sorted_from_the_bow_is_reported():
    stepped = pd.DataFrame({"x [m]": [0, 20, 20, 100], "mass_per_length [t/m]": [10, 10, 30, 30]})
    with pytest.warns(MethodWarning, match="runs from fore to aft and has steps"):
        loads.MassDistribution.from_frame(stepped.sort_values("x [m]", ascending=False))


def test_half_is_true_or_false_and_not_a_word():
    with pytest.raises(InputError, match="half: is 'false'"):
        strength.Section.from_frame(frame("Section"), half="false")

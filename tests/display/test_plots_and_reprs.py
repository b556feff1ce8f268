"""What a result looks like in a notebook."""

import dataclasses

import numpy as np
import pytest

from hullproof import loads, reliability, rules, strength, waves
from hullproof.display.drawing import figure_of
from hullproof.display.plots import Plottable
from hullproof.display.reprs import Readable
from hullproof.errors import InputError
from hullproof.units import quantity
from tests.display.results import results

CLASSES = [
    item
    for package in (waves, rules, loads, strength, reliability)
    for item in (getattr(package, name) for name in package.__all__)
    if dataclasses.is_dataclass(item)
]


def test_every_public_result_has_the_short_repr():
    assert len(CLASSES) > 40
    assert [item.__name__ for item in CLASSES if item.__repr__ is not Readable.__repr__] == []
    assert {name: text for name, result in results().items() if len(text := repr(result)) > 400 or "\n" in text} == {}


def test_a_repr_gives_the_units_and_the_ranges():
    moment = rules.ur_s11_wave_moment(length=quantity("263 m"), breadth=quantity("48 m"), block_coefficient=0.84)
    assert repr(moment) == "HogSag(hogging=5.5771e+06 kN*m, sagging=-5.9195e+06 kN*m)"
    assert "amplitude=<7 x 39 values, 0.03597 to 733.3 MN*m/m>" in repr(results()["TransferFunction"])
    assert repr(results()["Rosette"]) == "Rosette(heading=<2 values, 0 to 180 deg>, weight=<2 values, 0.25 to 0.75>)"
    assert repr(results()["FormResult"].limit_state) == "LimitState(expression='R - S', random=('R', 'S'))"


@pytest.mark.parametrize(
    "name",
    [item.__name__ for item in CLASSES if issubclass(item, Plottable) and item is not reliability.TankerReliability],
)
def test_a_plot_is_a_figure_with_something_on_each_labelled_panel(name):
    figure = results()[name].plot()
    assert len(figure.axes) == len(results()[name].plot_data())
    assert all(axes.get_ylabel() and axes.has_data() for axes in figure.axes)
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_a_plot_draws_the_results_own_values():
    balance = results()["Balance"]
    shear, moment = (axes.lines[0].get_xydata() for axes in balance.plot().axes)
    assert np.array_equal(shear, np.column_stack([balance.x.m_as("m"), balance.shear.m_as("MN")]))
    assert np.array_equal(moment[:, 1], balance.moment.m_as("MN*m"))


def test_more_plots_than_a_figure_holds_are_refused():
    with pytest.raises(InputError, match="There are 62 plots"):
        figure_of(results()["Balance"].plot_data() * 31)

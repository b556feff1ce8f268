"""Motions and sectional loads at rest, by a three-dimensional panel method."""

from hullproof.loads.panels.closure import Closure
from hullproof.loads.panels.method import DEFAULT_PANELS, PanelResponses, panel_method
from hullproof.loads.panels.nonlinear import NonlinearWaveLoads, nonlinear_design_wave

__all__ = ["DEFAULT_PANELS", "Closure", "NonlinearWaveLoads", "PanelResponses", "nonlinear_design_wave", "panel_method"]

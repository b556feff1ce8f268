"""Motions and sectional loads at rest, by a three-dimensional panel method."""

from hullproof.loads.panels.closure import Closure
from hullproof.loads.panels.method import DEFAULT_PANELS, PanelResponses, panel_method

__all__ = ["DEFAULT_PANELS", "Closure", "PanelResponses", "panel_method"]

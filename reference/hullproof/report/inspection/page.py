"""The page of an inspection."""

from hullproof.display.plots import embedded
from hullproof.inspection.findings import Inspection
from hullproof.report.rendering import render


def inspection_page(inspection: Inspection) -> str:
    """One file, with no script and nothing to fetch."""
    figures = [(plot.title, embedded(plot)) for plot in inspection.plots]
    return render("inspection/page.html", inspection=inspection, figures=figures)

"""The page of an inspection."""

from hullproof.report.documents import render
from hullproof.report.figures import embedded
from hullproof.suite.inspection.findings import Inspection


def inspection_page(inspection: Inspection) -> str:
    """One file, with no script and nothing to fetch."""
    figures = [(plot.title, embedded(plot)) for plot in inspection.plots]
    return render("inspection.html", inspection=inspection, figures=figures)

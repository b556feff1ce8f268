"""The page of an inspection."""

import base64

from hullproof.report.documents import render
from hullproof.report.figures import to_svg
from hullproof.suite.inspection.findings import Inspection


def inspection_page(inspection: Inspection) -> str:
    """One file, with no script and nothing to fetch."""
    figures = [(plot.title, base64.b64encode(to_svg(plot)).decode()) for plot in inspection.plots]
    return render("inspection.html", inspection=inspection, figures=figures)

"""Ship files, in parts."""

from hullproof.report.assessment import summary
from hullproof.report.assessment.flags import flags
from tests.support import SUEZMAX

STILL_WATER = '[still_water]\nhogging = "4000 MN*m"\nsagging = "-3000 MN*m"\n'
STRONG = """
[capacity]
hogging = "20000 MN*m"
sagging = "20000 MN*m"
modulus = "60 m^3"
yield_stress = "315 MPa"
"""
SOUND = SUEZMAX + STILL_WATER + STRONG
FPSO = SUEZMAX.replace("tanker", "fpso") + 'draught = "17 m"\n' + STILL_WATER + STRONG
SITE = '[site]\nscatter = "rec34_rev1"\n'
CONTOUR = """
[site.model]
scale = "2.2 m"
shape = 1.4
location = "0.6 m"
log_mean = [1.1, 0.6, 0.35]
log_std = [0.05, 0.16, -0.25]
period_kind = "tz"
"""
BOXSHIP = """
type = "containership"
[particulars]
length = "286 m"
rule_length = "282.852 m"
breadth = "48.2 m"
block_coefficient = 0.69
draught = "14 m"
waterplane_coefficient = 0.88
bow = { deck_area = "2514.542 m^2", waterplane_area = "1137.012 m^2", deck_height = "11 m" }
"""
DESIGNERS = (
    '[[transfer_functions]]\nname = "own"\nfile = "containership/designer-rao.csv"\nload_method = "panel_method"\n'
)


def finding(review, name):
    return next(finding for finding in review.findings if finding.name == name)


def verdicts(review):
    return {finding.name: summary.verdict_of(finding) for finding in review.findings}


def flagged(review, label):
    return " ".join(flag.text for flag in flags(review) if flag.label == label)


def route(review, name):
    return next({sense: M.value for sense, M in r.moments.items()} for r in review.routes if r.name == name)

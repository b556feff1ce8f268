"""Why the extremes on site may be too low."""

from collections.abc import Iterator

from hullproof.assessment.worksheet import Worksheet
from hullproof.errors import collecting_warnings
from hullproof.inspection.climate import inspect_record, inspect_scatter
from hullproof.units import quantity

_FEWEST_SEA_STATES = 14_600  # five years of them, three-hourly. It is our own judgement


def climate_reservations(sheet: Worksheet) -> Iterator[str]:
    """What `inspect` finds wrong with the site's waves, and a record that is too short to stand alone."""
    site = sheet.ship.data.site
    with collecting_warnings():  # the steps give them
        inspections = {
            "site.scatter": inspect_scatter(site.scatter) if site.scatter else None,
            "site.record": inspect_record(site.record) if site.record else None,
        }
    for key, inspection in inspections.items():
        for finding in inspection.findings if inspection else ():
            if finding.verdict == "fail" and finding.check != "spikes":  # a spike can only raise the extreme
                yield f"{key} fails the check '{finding.check}' of 'hullproof inspect'"
    if site.record and not (site.scatter or site.model) and site.record.hs.magnitude.size < _FEWEST_SEA_STATES:
        yield f"site.record has under {_FEWEST_SEA_STATES:,} sea states"


def class_reservations(sheet: Worksheet) -> Iterator[str]:
    """Where an FPSO's site is described more kindly than its class would."""
    data, found = sheet.ship.data, sheet.first("environment")
    if data.site.return_period < quantity("99.9 year"):
        yield "the site's return period is under the 100 years of the class rules"
    if data.society and data.society.environment == "benign" and found and found.word("environment") == "harsh":
        yield "the site is stated as benign, but its waves make it harsh"

"""The rules of ABS, BV, DNV and LR for a ship that is moored at one site."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from hullproof.assessment.checks.criteria import MIDSHIP_REGION, Criteria, Criterion, stated
from hullproof.assessment.findings import Design
from hullproof.assessment.origins import Input
from hullproof.assessment.rule_sets.base import FULL_FORM
from hullproof.assessment.rule_sets.ur_s11 import UrS11
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.steps.class_society import run_class
from hullproof.assessment.steps.site import class_reservations
from hullproof.assessment.steps.transfer_functions import CLOSED_FORM, Rao
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.strength.smith import SIGNS


class Fpso(UrS11):
    """UR S11's checks under the loads of the site, and an ultimate check."""

    title = "UR S11 Rev.10 under the site's loads, with an FPSO's ultimate check"
    direct_routes = ()
    least_block_coefficient = FULL_FORM

    def run_own_routes(self, sheet: Worksheet, raos: Mapping[str, Rao]) -> None:
        if sheet.runs("long_term") and len(raos.keys() - {CLOSED_FORM}) == 1:
            sheet.remarks.append("The wave loads are for one loading condition. A lighter draught often gives more.")
        run_class(sheet)

    def required_routes(self, ship: Ship) -> list[str]:
        """A scatter diagram may have no tail, but a contour has one."""
        site = ship.data.site
        wanted = {"long_term": True, "iform": site.record or site.model, "class": ship.data.society}
        return [route for route, is_wanted in wanted.items() if is_wanted]

    def rule_moment_governs(self, sheet: Worksheet) -> bool:
        """The class value has its own floor."""
        return len(sheet.runs("class")) < len(SIGNS)

    def site_reservations(self, sheet: Worksheet) -> Iterator[str]:
        return class_reservations(sheet)

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        """The wave shear force is UR S11's, times the greater ratio of the site's wave moment to UR S11's."""
        trading = replace(super().criteria(sheet, designs), cargo="cargo_tank")
        society, rule = sheet.ship.data.society, sheet.first("rule")
        factor, shear = stated(sheet.ship, "wave_shear_factor"), trading.shear
        if not factor and rule and (waves := {sense: d.wave.value for sense, d in designs.items() if d.wave}):
            ratio = max(wave / rule.figure(sense).m_as("MN*m") for sense, wave in waves.items())
            factor = Input(ratio, assumption="the site's wave shear force is in proportion to its wave moment")
            shear = replace(
                shear, unconfirmed=f"the wave shear force is UR S11's times {ratio:.2f}, as the wave moment is"
            )
        if society and society.society == "dnv":
            ultimate = Criterion("DNV-OS-C102", MIDSHIP_REGION, "DNV's ultimate factors are from memory")
            return replace(trading, shear=shear, wave_shear=factor, ultimate=ultimate, ultimate_rule="dnv_fpso")
        borrowed = "the ultimate factors are borrowed from the Korean Register's for sagging, at second hand"
        ultimate = Criterion("KR Guidance, Ch 5, 302", MIDSHIP_REGION, borrowed)
        return replace(trading, shear=shear, wave_shear=factor, ultimate=ultimate, ultimate_rule="kr_fpso")

    def service_seas(self, sheet: Worksheet) -> list[Run]:
        return sheet.runs("long_term") or super().service_seas(sheet)

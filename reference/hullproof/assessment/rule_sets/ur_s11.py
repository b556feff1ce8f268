"""IACS UR S11, with UR S4, S5 and S7."""

from collections.abc import Iterator, Mapping
from typing import Any

from hullproof.assessment.checks.criteria import AMIDSHIPS, MIDSHIP_REGION, Criteria, Criterion
from hullproof.assessment.findings import Design
from hullproof.assessment.rule_sets.base import RuleSet
from hullproof.assessment.steps.rule_loads import rule_length
from hullproof.assessment.worksheet import Worksheet


class UrS11(RuleSet):
    """For any ship that has no rule of its own, on gross scantlings."""

    title = "UR S11 Rev.10, with UR S4, S5 and S7"

    def run_wave_moment(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        sheet.run("rule", "ur_s11_wave_moment", particulars)

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        """Outside the midship 0.4 L, the rule leaves bending and buckling to class (S11.3.2)."""
        if unusual := list(_unusual_proportions(sheet)):
            sheet.remark(f"With {' and '.join(unusual)}, class may ask for more than UR S11 does (S11.1).")
        borrowed = (
            "UR S11 has no ultimate check, so a tanker's factors are borrowed from the CSR. A bulk carrier's ask up to "
            '14 % more in hogging: for those, give type = "bulk_carrier"'
        )
        return Criteria(
            rule="ur_s11",
            bending=Criterion("S11.3.1.1", MIDSHIP_REGION),
            shear=Criterion("S11.4.1"),
            minimum_modulus=Criterion("S7.1", MIDSHIP_REGION),
            minimum_inertia=Criterion("S11.3.1.2", AMIDSHIPS),
            buckling=Criterion("S11.5", MIDSHIP_REGION),
            ultimate=Criterion("CSR Pt 1 Ch 5 Sec 2", MIDSHIP_REGION, borrowed, is_comparison=True),
            ultimate_rule="csr",
        )


def _unusual_proportions(sheet: Worksheet) -> Iterator[str]:
    ship = sheet.ship.data.particulars
    B = float(ship.breadth.m_as("m"))
    if (slenderness := rule_length(sheet) / B) <= 5:
        yield f"L/B = {slenderness:.2f}"
    if ship.depth is not None and (flatness := B / ship.depth.m_as("m")) >= 2.5:
        yield f"B/D = {flatness:.2f}"
    if ship.block_coefficient < 0.6:
        yield f"Cb = {ship.block_coefficient:g}"

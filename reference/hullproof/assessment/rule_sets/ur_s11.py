"""IACS UR S11, with UR S4, S5 and S7."""

from collections.abc import Mapping
from typing import Any

from hullproof.assessment.checks.criteria import AMIDSHIPS, MIDSHIP_REGION, Criteria, Criterion
from hullproof.assessment.findings import Design
from hullproof.assessment.rule_sets.base import RuleSet
from hullproof.assessment.worksheet import Worksheet


class UrS11(RuleSet):
    """For any ship that has no rule of its own, on gross scantlings."""

    title = "UR S11 Rev.10, with UR S4, S5 and S7"

    def run_wave_moment(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        sheet.run("rule", "ur_s11_wave_moment", particulars)

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        """Outside the midship 0.4 L, the rule leaves bending and buckling to class (S11.3.2)."""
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

"""IACS UR S11A."""

from collections.abc import Iterator, Mapping
from typing import Any

from hullproof.assessment.checks.criteria import Criteria, Criterion
from hullproof.assessment.findings import Design, Omission
from hullproof.assessment.rule_sets.base import EVERY_TWENTIETH, RuleSet, from_150_m
from hullproof.assessment.worksheet import Worksheet

_EXTENT = (0.2, 0.75)  # S11A.1.1.3
_PANAMAX = 32.26  # m


class UrS11A(RuleSet):
    """For a containership, on net scantlings. UR S11's loads stand in where its own are unknown, and pass nothing."""

    title = "UR S11A (June 2015)"

    def run_wave_moment(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        more = _hull_form(sheet)
        if missing := [f"particulars.{name}" for name, value in more.items() if value is None]:
            sense = " in sagging and in shear" if missing == ["particulars.bow"] else ""
            sheet.note_missing("rule", f"{' and '.join(missing)}, for UR S11A{sense}")
        if more["draught"] and more["waterplane_coefficient"]:
            sheet.run("rule", "ur_s11a_wave_moment", particulars | more | EVERY_TWENTIETH)
        sheet.run("ur_s11", "ur_s11_wave_moment", particulars)

    def run_wave_shear(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        if (rule := sheet.first("rule")) and "sagging" in rule:
            sheet.run("rule_shear", "ur_s11a_wave_shear", particulars | _hull_form(sheet))
        else:
            super().run_wave_shear(sheet, particulars)

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        return Criteria(
            rule="ur_s11a",
            bending=Criterion("S11A.3.3.2", _EXTENT),
            shear=Criterion("S11A.3.3.3", _EXTENT),
            minimum_modulus=None,
            minimum_inertia=Criterion("S11A.3.2", _EXTENT),
            buckling=Criterion("S11A.4", _EXTENT),
            ultimate=from_150_m(sheet, Criterion("S11A.5", _EXTENT)),
            ultimate_rule="ur_s11a",
        )

    def omissions(self, sheet: Worksheet) -> Iterator[Omission]:
        if sheet.ship.data.particulars.breadth.m_as("m") > _PANAMAX:
            why = f"above a breadth of {_PANAMAX} m, S11A.6 asks for them by the class's own procedures"
            yield Omission("whipping, torsion and local loads", why)


def _hull_form(sheet: Worksheet) -> dict[str, Any]:
    return sheet.ship.under("particulars", "draught", "waterplane_coefficient", "bow")

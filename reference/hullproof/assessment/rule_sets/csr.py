"""The Common Structural Rules for bulk carriers and oil tankers. Their original was not opened."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import Any

from hullproof.assessment.checks.criteria import MIDSHIP_REGION, Criteria, Criterion
from hullproof.assessment.findings import Design, Omission
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.rule_sets.base import EVERY_TWENTIETH, FULL_FORM, ULTIMATE_FROM, RuleSet, from_150_m
from hullproof.assessment.ship.fields import in_metres
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.steps.betas import Beta
from hullproof.assessment.steps.capacity import Age
from hullproof.assessment.steps.rule_loads import rule_length
from hullproof.assessment.steps.still_water import LEAST_OF_DESIGN, ROUNDING, condition_moments, full_loads
from hullproof.assessment.steps.tanker_betas import tanker_betas
from hullproof.assessment.steps.transfer_functions import Rao
from hullproof.assessment.steps.wave_loads import run_regression
from hullproof.assessment.worksheet import Worksheet

_AT_SECOND_HAND = "the CSR's limits and factors are at second hand, and partly from its earlier editions"
_BORROWED = "the CSR's buckling check is not built in, so UR S11A's is borrowed, in head seas"
_LARGE = 150.0  # m


class Csr(RuleSet):
    """What a tanker and a bulk carrier share: net scantlings, checked from end to end, at sea and in harbour."""

    title = "CSR (January 2019) Pt 1, at second hand"
    least_block_coefficient = FULL_FORM

    def run_wave_moment(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        sheet.run("rule", "csr_wave_moment", particulars)

    def run_wave_shear(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        sheet.run("rule_shear", "csr_wave_shear", particulars)

    def run_still_water(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        given = particulars | {"rule": "csr_minimum", "wave_rule": "csr"} | EVERY_TWENTIETH
        sheet.run("rule_still_water", "still_water_rule_moment", given)
        sheet.run("harbour_still_water", "still_water_rule_moment", given | {"harbour": True})

    def permissible_moment_reservations(
        self, sheet: Worksheet, sense: str, permissible: float, by_rule: float
    ) -> Iterator[str]:
        """The least moment is a check of its own, but in the first procedure."""
        if sheet.procedure == 1 and permissible < (1 - ROUNDING) * by_rule:
            yield f"the permissible {sense} moment is under CSR's minimum of {by_rule:,.0f} MN m"
        for key, moment in self.stated_loadings(sheet.ship, sense).items():
            if abs(moment.value) < LEAST_OF_DESIGN * permissible:
                yield f"{key} is under half of the permissible moment"

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        minimum = Criterion("Ch 5 Sec 1", MIDSHIP_REGION, _AT_SECOND_HAND)
        return Criteria(
            rule="csr",
            bending=Criterion("Ch 5 Sec 1", unconfirmed=_AT_SECOND_HAND),
            shear=Criterion("Ch 5 Sec 1", unconfirmed=_AT_SECOND_HAND),
            minimum_modulus=minimum,
            minimum_inertia=minimum,
            buckling=Criterion("S11A.4", unconfirmed=_BORROWED),
            ultimate=from_150_m(sheet, Criterion("Ch 5 Sec 2", unconfirmed=_AT_SECOND_HAND)),
            ultimate_rule="csr",
            minimum_still_water=Criterion("Ch 4 Sec 4", unconfirmed=_AT_SECOND_HAND),
        )


class Tanker(Csr):
    """Its betas are those of Parunov et al. (2024), in sagging."""

    def run_own_routes(self, sheet: Worksheet, raos: Mapping[str, Rao]) -> None:
        run_regression(sheet)

    def stated_loadings(self, ship: Ship, sense: str) -> dict[str, Moment]:
        """The homogeneous full load, and the worst of the loading manual."""
        stated = ship.under("still_water", "full_load", "loading_manual") if sense == "sagging" else {}
        return {given.key: Moment(given) for given in stated.values() if given}

    def permissible_moment_reservations(
        self, sheet: Worksheet, sense: str, permissible: float, by_rule: float
    ) -> Iterator[str]:
        """A light condition that is called the full load would make scenario B too kind."""
        yield from super().permissible_moment_reservations(sheet, sense, permissible, by_rule)
        has_scenario_b = sheet.procedure > 1 and sense == "sagging" and rule_length(sheet) >= ULTIMATE_FROM
        if has_scenario_b and sheet.ship.data.still_water.full_load is None and (names := full_loads(sheet)):
            moments = [abs(M.value) for name, M in condition_moments(sheet, sense).items() if name in names]
            if max(moments, default=0) < LEAST_OF_DESIGN * permissible:
                yield "no full load sags by half of the permissible moment; check the conditions' roles"

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        if rule_length(sheet) < _LARGE:
            sheet.remark(f'The CSR is for tankers from {_LARGE:g} m. For UR S11, give type = "other".')
        return replace(super().criteria(sheet, designs), has_cargo_tanks=True, cargo="cargo_tank")

    def omissions(self, sheet: Worksheet) -> Iterator[Omission]:
        why = "the CSR takes a thickness off them for it, so their shear stress here is on the low side"
        yield Omission("the local load on longitudinal bulkheads", why)

    def run_betas(
        self, sheet: Worksheet, designs: Mapping[str, Design], raos: Mapping[str, Rao], ages: Sequence[Age]
    ) -> tuple[list[Beta], list[str]]:
        betas, reservations = tanker_betas(sheet, designs["sagging"], raos, ages)
        return betas, [*reservations, *designs["sagging"].reservations]


class BulkCarrier(Csr):
    """A BC-A ship has a greater double-bottom factor at the holds that it may leave empty."""

    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        notation, holds = sheet.ship.under("cargo", "notation", "empty_holds").values()
        assert notation
        if holds:
            holds = replace(holds, value=list(map(in_metres, holds.value)))
        elif notation.value == "BC-A":
            holds = Input([(-inf, inf)], assumption="any hold of the BC-A ship may be empty")
            sheet.remark("It is assumed to be a BC-A ship that may leave any hold empty. Give them in [cargo].")
        light_bulk = notation.value == "BC-C" or rule_length(sheet) < _LARGE
        return replace(super().criteria(sheet, designs), cargo="bulk_hold", light_bulk=light_bulk, empty_holds=holds)

    def omissions(self, sheet: Worksheet) -> Iterator[Omission]:
        if rule_length(sheet) >= _LARGE:
            yield Omission("flooded holds", "the CSR asks for the strength with each hold flooded in turn")

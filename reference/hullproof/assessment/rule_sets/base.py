"""What a review asks of a rule set, with the answers that most rule sets share."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar

from hullproof.assessment.checks.criteria import Criteria, Criterion
from hullproof.assessment.findings import Design, Omission
from hullproof.assessment.origins import Input, Moment
from hullproof.assessment.ship.file import Ship
from hullproof.assessment.steps.betas import Beta
from hullproof.assessment.steps.capacity import Age
from hullproof.assessment.steps.life_betas import life_betas
from hullproof.assessment.steps.rule_loads import rule_length, rule_ship, run_rule_length
from hullproof.assessment.steps.still_water import far_under_usual, shares_reservations
from hullproof.assessment.steps.transfer_functions import Rao
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.errors import InputError

FULL_FORM = 0.6
"""The least block coefficient of a tanker, a bulk carrier or an FPSO."""
EVERY_TWENTIETH = {"positions": Input([i / 20 for i in range(21)], shown="every 0.05 L")}
ULTIMATE_FROM = 150.0
"""The rule length in m from which UR S11A and the CSR check the ultimate moment."""


def from_150_m(sheet: Worksheet, criterion: Criterion) -> Criterion:
    """An ultimate check, which for a shorter ship is only a comparison."""
    if rule_length(sheet) >= ULTIMATE_FROM:
        return criterion
    why = f"the rule has no ultimate check under {ULTIMATE_FROM:g} m, so that of a longer ship is borrowed"
    return replace(criterion, unconfirmed=why, is_comparison=True)


class RuleSet(ABC):
    """The scope, the loads and the checks of one rule. It keeps no state: a review's is in its worksheet."""

    least_block_coefficient: ClassVar[float] = 0.0
    title: ClassVar[str]
    """The rules and their editions, as the first page names them."""
    direct_routes: ClassVar[Sequence[str]] = ("north_atlantic", "long_term", "iform")
    """Those that the first page sets beside the design wave moment."""

    # Scope

    def check_scope(self, ship: Ship) -> None:
        """Refuse a ship that cannot be of its type."""
        if ship.data.particulars.block_coefficient < self.least_block_coefficient:
            raise InputError(
                f"is under {self.least_block_coefficient:g}, which no such ship has. Check it, or the type.",
                field="particulars.block_coefficient",
                file=ship.path,
            )

    # Loads

    def run_rule_loads(self, sheet: Worksheet) -> None:
        """The rule's wave moment, wave shear force and still-water moment."""
        run_rule_length(sheet)
        particulars = rule_ship(sheet)
        self.run_wave_moment(sheet, particulars)
        self.run_wave_shear(sheet, particulars)
        self.run_still_water(sheet, particulars)

    @abstractmethod
    def run_wave_moment(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        """The step "rule"."""

    def run_wave_shear(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        sheet.run("rule_shear", "ur_s11_wave_shear", particulars)

    def run_still_water(self, sheet: Worksheet, particulars: dict[str, Any]) -> None:
        """A usual moment, where the rule has none of its own."""
        sheet.run("rule_still_water", "still_water_rule_moment", particulars | {"rule": "older_class"})

    def run_own_routes(self, sheet: Worksheet, raos: Mapping[str, Rao]) -> None:  # noqa: B027 (most have none)
        """The routes to the wave moment that only this rule set has. They follow those of every ship."""

    def required_routes(self, ship: Ship) -> list[str]:
        """The direct routes that may govern, and without which nothing passes."""
        return []

    def rule_moment_governs(self, sheet: Worksheet) -> bool:
        return True

    def site_reservations(self, sheet: Worksheet) -> Iterable[str]:
        """Where the ship file describes the site more kindly than the rule would."""
        return ()

    def stated_loadings(self, ship: Ship, sense: str) -> dict[str, Moment]:
        """The still-water moments that the rule takes from the ship file, beside its loading conditions."""
        return {}

    def permissible_moment_reservations(
        self, sheet: Worksheet, sense: str, permissible: float, by_rule: float
    ) -> Iterable[str]:
        """Why the permissible still-water moment may be too low. It and the rule's are magnitudes in MN m."""
        return far_under_usual(sheet, sense, permissible, by_rule)

    # Checks

    @abstractmethod
    def criteria(self, sheet: Worksheet, designs: Mapping[str, Design]) -> Criteria:
        """What the rule asks of this ship's hull girder."""

    def omissions(self, sheet: Worksheet) -> Iterable[Omission]:
        """What else the rule asks of it."""
        return ()

    # Reliability

    def run_betas(
        self, sheet: Worksheet, designs: Mapping[str, Design], raos: Mapping[str, Rao], ages: Sequence[Age]
    ) -> tuple[list[Beta], list[str]]:
        """The reliability indices, and why they may be too high."""
        betas = life_betas(sheet, designs, raos, ages, self.service_seas(sheet))
        return betas, [*designs["hogging"].reservations, *shares_reservations(sheet), *designs["sagging"].reservations]

    def service_seas(self, sheet: Worksheet) -> list[Run]:
        """The long-term runs in the seas that the ship spends its life in."""
        return sheet.runs("north_atlantic")

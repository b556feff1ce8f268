"""What a rule set asks of the hull girder."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from hullproof.assessment.origins import Input
from hullproof.assessment.ship.file import Ship
from hullproof.rules.corrosion import Space
from hullproof.rules.stresses import Rule
from hullproof.rules.ultimate import UltimateRule
from hullproof.units.arguments import Range

WHOLE_LENGTH: Range = (0.0, 1.0)
MIDSHIP_REGION: Range = (0.3, 0.7)
AMIDSHIPS: Range = (0.5, 0.5)


@dataclass(frozen=True)
class Criterion:
    """One requirement: its clause, the x/L over which it holds, and why it may not be the ship's own.

    One that `is_comparison` is of another rule set, and has no verdict.
    """

    clause: str
    extent: Range = WHOLE_LENGTH
    unconfirmed: str = ""
    is_comparison: bool = False

    def as_stated(self, ship: Ship, limits: Sequence[Input | None], *, eases: bool) -> "Criterion":
        """The criterion, once the ship file's own `limits` are used. All of them confirm it, unless it was confirmed.

        Then any that `eases` it is not the rule's.
        """
        if not any(limits):
            return self
        source = stated(ship, "source")
        clause = f"as stated, from {source and source.value}"
        if self.unconfirmed:
            return (
                replace(self, clause=clause, unconfirmed="")
                if all(limits)
                else replace(self, clause=f"{self.clause}; in part {clause}")
            )
        return replace(self, clause=clause, unconfirmed=f"the stated criterion is easier than {self.clause}" * eases)


def stated(ship: Ship, key: str, *, harbour: bool = False) -> Input | None:
    """A limit or a factor of the ship's own class, at sea or in harbour."""
    return ship.given(f"criteria.{'harbour_' * harbour}{key}")


@dataclass(frozen=True, kw_only=True)
class Criteria:
    """A rule set's requirements for one ship.

    `rule` is whose stresses, minima and scantlings. `cargo` is the space that a section is guessed to have, and
    `empty_holds` the x of those with a greater double-bottom factor. Only a rule set with `minimum_still_water` has
    checks in harbour. `wave_shear` is a factor on the rule's wave shear force.
    """

    rule: Rule
    bending: Criterion
    shear: Criterion
    minimum_modulus: Criterion | None
    minimum_inertia: Criterion
    buckling: Criterion
    ultimate: Criterion
    ultimate_rule: UltimateRule
    minimum_still_water: Criterion | None = None
    has_cargo_tanks: bool = False
    cargo: Space = "container_hold"
    light_bulk: bool = False
    empty_holds: Input | None = None
    wave_shear: Input | None = None

    @property
    def is_net(self) -> bool:
        return self.rule != "ur_s11"

    @property
    def buckling_rule(self) -> Literal["ur_s11", "ur_s11a"]:
        return "ur_s11a" if self.is_net else "ur_s11"

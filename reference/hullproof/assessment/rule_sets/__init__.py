"""One object for each rule set. No code outside this package asks what type a ship is."""

from hullproof.assessment.rule_sets.base import RuleSet
from hullproof.assessment.rule_sets.csr import BulkCarrier, Tanker
from hullproof.assessment.rule_sets.fpso import Fpso
from hullproof.assessment.rule_sets.ur_s11 import UrS11
from hullproof.assessment.rule_sets.ur_s11a import UrS11A
from hullproof.assessment.ship.file import Ship

__all__ = ["RULE_SETS", "RuleSet", "rule_set_of"]

RULE_SETS: dict[str, RuleSet] = {
    "tanker": Tanker(),
    "bulk_carrier": BulkCarrier(),
    "containership": UrS11A(),
    "fpso": Fpso(),
    "other": UrS11(),
}
"""By the ship file's type."""


def rule_set_of(ship: Ship) -> RuleSet:
    """The rule set of the ship's type, once it has found the ship within its scope."""
    rules = RULE_SETS[ship.data.type]
    rules.check_scope(ship)
    return rules

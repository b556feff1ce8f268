"""Still-water plus wave moments, by direct calculation and by rule (Paik et al. 2019, Table 15)."""

from typing import Annotated

from hullproof.display.plots import Plot, Trace
from hullproof.errors import InputError
from hullproof.methods.declaration.fields import Inputs, Moment
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Series, by
from hullproof.methods.declaration.tabular import Rows
from hullproof.units import quantity


class ShipMoments(Inputs):
    name: str
    """The ship."""
    still_water: Moment
    """Still-water moment from the loading condition."""
    rule_still_water: Moment
    """Still-water moment by rule."""
    wave: Moment
    """Wave moment by direct calculation."""
    wave_s11: Moment
    """Wave moment by UR S11."""
    wave_s11a: Moment | None = None
    """Wave moment by UR S11A."""


class Ships(Inputs):
    ships: Annotated[list[ShipMoments], Rows()]
    """Each ship's moments, all in hogging or all in sagging."""


def _totals(ship: ShipMoments) -> dict[str, float]:
    """Moments in GN m, and differences in per cent."""
    M = {name: float(value.m_as("GN*m")) for name, value in ship if name != "name" and value is not None}
    if min(M.values()) <= 0 <= max(M.values()):
        raise InputError("has moments of both signs, or zero. Give one sense of bending.", field=f"ships.{ship.name}")
    total = M["still_water"] + M["wave"]
    results = {"total": total}
    for rule in ("s11", "s11a"):
        if wave := M.get(f"wave_{rule}"):
            by_rule, all_by_rule = M["still_water"] + wave, M["rule_still_water"] + wave
            results |= {
                f"total_by_rule.{rule}": by_rule,
                f"total_all_by_rule.{rule}": all_by_rule,
                f"wave_below_rule.{rule}": 100 * (1 - M["wave"] / wave),
                f"total_below_rule.{rule}": 100 * (1 - total / by_rule),
                f"total_above_all_by_rule.{rule}": 100 * (total / all_by_rule - 1),
            }
    if "wave_s11a" in M:
        results["s11a_above_s11"] = 100 * (M["wave_s11a"] / M["wave_s11"] - 1)
    return results


_OUTPUTS = {
    "total": Out("GN*m", "still_water + wave.", by("ship")),
    "total_by_rule.*": Out("GN*m", "still_water + the rule's wave moment, for s11 and s11a.", by("ship")),
    "total_all_by_rule.*": Out("GN*m", "rule_still_water + the rule's wave moment.", by("ship")),
    "wave_below_rule.*": Out("%", "1 - wave / the rule's wave moment.", by("ship")),
    "total_below_rule.*": Out("%", "1 - total / total_by_rule.", by("ship")),
    "total_above_all_by_rule.*": Out("%", "total / total_all_by_rule - 1.", by("ship")),
    "s11a_above_s11": Out("%", "wave_s11a / wave_s11 - 1.", by("ship")),
}


@method(outputs=_OUTPUTS, principal=["total", "total_by_rule.*"])
def total_moments(inputs: Ships) -> Answer:
    """Total bending moments, Mt = Ms + Mw, by direct calculation and by rule, and how far apart they are."""
    table: dict[str, dict[str, float]] = {}
    for ship in inputs.ships:
        for output, value in _totals(ship).items():
            table.setdefault(output, {})[ship.name] = value
    outputs = {}
    for output, values in table.items():
        unit = "GN*m" if output.split(".")[0] in ("total", "total_by_rule", "total_all_by_rule") else "%"
        outputs[output] = Series(list(values), quantity(list(values.values()), unit))
    for name in ("wave", "wave_s11", "wave_s11a"):
        table[name] = {ship.name: M.m_as("GN*m") for ship in inputs.ships if (M := getattr(ship, name)) is not None}

    def bars(title: str, *columns: str) -> Plot:
        traces = [
            Trace(label, list(table[column]), list(table[column].values()), "bars")
            for label, column in zip(("direct", "UR S11", "UR S11A"), columns, strict=True)
            if table.get(column)
        ]
        return Plot(title, "", "Moment [GN m]", traces)

    return Answer(
        outputs,
        [
            bars("Wave moments", "wave", "wave_s11", "wave_s11a"),
            bars("Totals, with the direct still-water moment", "total", "total_by_rule.s11", "total_by_rule.s11a"),
            bars(
                "Totals, with the rules' still-water moment", "total", "total_all_by_rule.s11", "total_all_by_rule.s11a"
            ),
        ],
    )

"""The inspection of a table of hydrostatics."""

from hullproof.formats.veres import Hydrostatics
from hullproof.inspection.findings import Inspection, Rule, percent

_DENSITY = Rule("displacement", "Over L B T Cb, it is a density of 0.99 to 1.04 t/m^3.")
_FORM = Rule("form coefficients", "Cb is within 1 % of Cp Cm.")
_TRIM = Rule("balance", "The centres of gravity and of buoyancy are within 0.5 % of the length of each other.")
_STABLE = Rule("stability", "The transverse metacentric height is above zero.")


def inspect_hydrostatics(ship: Hydrostatics) -> Inspection:
    """Check that the figures are those of one floating ship."""
    density = ship.displacement / ship.length / ship.breadth / ship.draught / ship.block_coefficient
    product, apart = ship.prismatic_coefficient * ship.midship_coefficient, abs(ship.lcg - ship.lcb) / ship.length
    return Inspection(
        kind="table of hydrostatics",
        content={
            "Format": "VERES .hyd",
            **{name.capitalize(): f"{getattr(ship, name):g} m" for name in ("length", "breadth", "draught")},
            "Block coefficient": f"{ship.block_coefficient:g}",
            "Displacement": f"{ship.displacement:,.0f} t",
            "LCB": f"{ship.lcb:g} m",
        },
        conventions={
            "Values": "those that VERES calculated, where it also lists specified ones",
            "Axes": "the centres are forward of the aft perpendicular",
        },
        findings=[
            _DENSITY.judge(0.99 <= density <= 1.04, f"{density:.4g} t/m^3."),
            _FORM.judge(abs(product / ship.block_coefficient - 1) <= 0.01, f"Cp Cm is {product:.3g}."),
            _TRIM.judge(apart <= 0.005, f"{percent(apart)} of the length."),
            _STABLE.judge(ship.gm > 0, f"{ship.gm:g} m."),
        ],
        plots=[],
    )

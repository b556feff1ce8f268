"""A section as the rules see it: its corrosion additions, its moduli and its weakest steel."""

from functools import partial
from typing import Literal

from hullproof import strength
from hullproof.errors import inside
from hullproof.methods.declaration.fields import Flag, Length
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Value, by, keyed
from hullproof.methods.strength.midship import GrossMidship, Midship
from hullproof.methods.strength.section_strength import SECTION_FORMULAS
from hullproof.rules import corrosion
from hullproof.rules.materials import material_factor
from hullproof.rules.stresses import Rule
from hullproof.strength import moduli, spaces
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, scalar


def millimetres(length: Quantity | None, name: str) -> float | None:
    """An optional length, which must be above zero."""
    return None if length is None else scalar(length, "mm", name, POSITIVE)


def material_factor_in(panel: str, yield_stress: Quantity) -> float:
    """k, with the panel's name in any refusal."""
    with inside(f"section.{panel}"):
        return material_factor(yield_stress)


class ExposedSection(GrossMidship):
    rule: Literal["ur_s11a", "csr"]
    """Whose additions."""
    draught: Length | None = None
    """For the CSR, the scantling draught, up to which the side meets a quay."""
    light_bulk: Flag = False
    """For the CSR, whether a hold for dry bulk has the lesser additions of a BC-C ship, or of one under 150 m."""


@method(
    outputs={
        "plating": Out("mm", "The corrosion addition of each panel's plating.", by("panel")),
        "stiffeners": Out("mm", "That of its stiffeners.", by("panel")),
    },
    principal=["plating", "stiffeners"],
    formulas=[
        corrosion.ur_s11a_corrosion_addition,
        corrosion.csr_corrosion_addition,
        spaces.corrosion_additions,
        moduli.deck_at_side,
    ],
    unchecked="UR S11A, ballast and cargo tanks, and stiffeners",
)
def corrosion_additions(inputs: ExposedSection) -> Answer:
    """The corrosion additions of UR S11A or the CSR, from the space on each face of each panel."""
    by_csr = partial(corrosion.csr_corrosion_addition, light_bulk=inputs.light_bulk)
    by_rule = by_csr if inputs.rule == "csr" else corrosion.ur_s11a_corrosion_addition
    found = spaces.corrosion_additions(inputs.as_built(), by_rule, millimetres(inputs.draught, "draught"))
    stiffeners = {name: quantity(own.stiffeners, "mm") for name, own in found.items() if own.stiffeners is not None}
    plating = {name: quantity(own.plating, "mm") for name, own in found.items()}
    return Answer({"plating": keyed(plating), "stiffeners": keyed(stiffeners) if stiffeners else None})


class RuleSection(Midship):
    rule: Rule
    """UR S11 and the CSR take the levers of UR S5. UR S11A takes each fibre where it is."""
    depth: Length | None = None
    """For the levers of UR S5, the moulded depth at side. Without it, the top of the side shell."""


@method(
    outputs={
        "neutral_axis": Out("m", "Height of the neutral axis."),
        "inertia": Out("m^4", "Second moment of area."),
        "deck_modulus": Out("m^3", "The modulus at the deck, or at a trunk or a coaming."),
        "deck_yield_stress": Out("MPa", "The weakest plating there."),
        "bottom_modulus": Out("m^3", "The modulus at the keel."),
        "bottom_yield_stress": Out("MPa", "The weakest plating there."),
        "modulus": Out("m^3", "The modulus at the fibre that first reaches a permissible stress, in any steel."),
        "yield_stress": Out("MPa", "Its steel."),
        "governing_panel": Out("", "Its panel."),
        "relative_utilisation": Out("", "Each panel's utilisation in bending, over that panel's.", by("panel")),
    },
    principal=["inertia", "deck_modulus", "bottom_modulus", "modulus"],
    steps=["neutral_axis", "inertia", "deck_* bottom_*"],
    formulas=[
        moduli.ur_s5_fibres,
        moduli.furthest_fibres,
        moduli.deck_at_side,
        material_factor,
        strength.section_properties,
        *SECTION_FORMULAS,
    ],
    unchecked="the levers of UR S5",
)
def rule_section_modulus(inputs: RuleSection) -> Answer:
    """The section moduli that a rule's bending checks take, with the deck's as UR S5 defines it."""
    section = inputs.chosen()
    whole = strength.section_properties(section=section)
    axis = whole.neutral_axis.m_as("mm")
    if inputs.rule == "ur_s11a":
        fibres = moduli.furthest_fibres(section, axis)
    else:
        fibres = moduli.ur_s5_fibres(section, axis, millimetres(inputs.depth, "depth"))
    steels = {fibre.yield_stress: fibre.panel for fibre in reversed(fibres)}
    k = {R: material_factor_in(panel, quantity(R, "MPa")) for R, panel in steels.items()}

    def usage(fibre: moduli.Fibre) -> float:
        return abs(fibre.lever) * k[fibre.yield_stress]

    def at(fibre: moduli.Fibre, prefix: str) -> dict[str, Value]:
        modulus = whole.inertia / quantity(abs(fibre.lever), "mm")
        return {f"{prefix}modulus": modulus, f"{prefix}yield_stress": quantity(fibre.yield_stress, "MPa")}

    plating, governing = [fibre for fibre in fibres if fibre.is_plating], max(fibres, key=usage)
    deck = max(plating, key=lambda fibre: (round(fibre.lever), -fibre.yield_stress))
    bottom = min(plating, key=lambda fibre: (round(fibre.lever), fibre.yield_stress))
    by_panel = {fibre.panel: usage(fibre) / usage(governing) for fibre in sorted(fibres, key=usage)}
    return Answer(
        {"neutral_axis": whole.neutral_axis, "inertia": whole.inertia}
        | at(deck, "deck_")
        | at(bottom, "bottom_")
        | at(governing, "")
        | {"governing_panel": governing.panel}
        | {"relative_utilisation": keyed({panel.name: by_panel[panel.name] for panel in section.panels})}
    )

"""Packs: for each kind of tool, the methods that it must offer in full."""

import re
from typing import NamedTuple

from hullproof.errors import choose


class Pack(NamedTuple):
    """A named scope."""

    name: str
    purpose: str
    methods: tuple[str, ...]


_PACKS = [
    Pack(
        "rule-loads",
        "The wave and still-water loads of UR S11, UR S11A and CSR",
        (
            "rule_length",
            "ur_s11_wave_moment",
            "ur_s11_wave_shear",
            "ur_s11a_wave_moment",
            "ur_s11a_wave_shear",
            "csr_wave_moment",
            "csr_wave_shear",
            "csr_horizontal_wave_moment",
            "still_water_rule_moment",
            "csr_minimum_still_water_shear",
        ),
    ),
    Pack(
        "rule-strength",
        "The hull girder's criteria by UR S11, UR S11A and CSR",
        (
            "corrosion_additions",
            "rule_section_modulus",
            "rule_bending_stress",
            "rule_shear_stress",
            "rule_minima",
            "ur_s11_buckling",
            "ur_s11a_buckling",
            "rule_buckling",
            "rule_ultimate_check",
        ),
    ),
    Pack(
        "loading-instrument",
        "The draughts, hydrostatics and still-water loads of a ship's loading computer",
        ("loading_condition",),
    ),
    Pack("seakeeping", "Motions and girder loads in regular waves", ("strip_theory",)),
    Pack(
        "long-term-statistics",
        "From a transfer function to a design value",
        ("wave_spectrum", "wave_spreading", "short_term_response", "long_term_response", "rec34_response"),
    ),
    Pack("metocean-contours", "Joint models, and IFORM and ISORM contours", ("environmental_contour",)),
    Pack(
        "section-strength",
        "The properties, shear flow, buckling and collapse of a section",
        ("section_properties", "shear_flow", "buckling_check", "load_shortening", "ultimate_moment"),
    ),
    Pack("reliability", "FORM, SORM and sampling, for any limit state", ("form", "sorm", "sampled_reliability")),
]
PACKS = {pack.name: pack for pack in _PACKS}


def pack_named(name: str) -> Pack:
    """The pack, whatever the letter case of its name and whatever joins its words."""
    return choose(PACKS, re.sub(r"[\s_]+", "-", str(name).strip().lower()), "--pack")

"""The options of a case: what a tool may lack without being wrong."""

from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any, Literal, get_origin

from hullproof.catalogue.case import Case
from hullproof.formats.validation import parts
from hullproof.methods.declaration.fields import Inputs

INPUTS_VERSION = 2
_TOOK_A_SECTION = [
    "buckling_check",
    "corroded_modulus",
    "load_shortening",
    "section_properties",
    "ultimate_moment",
    "yield_check",
]
_OF_A_SECTION = ["radius", "stiffeners_at", "profiles", "youngs_modulus", "corrosion_addition", "net_share"]
_ADDED_IN_VERSION_2 = (  # as METHOD.INPUT, and only to methods that tools were written for before
    *(f"{method}.*{name}" for method in _TOOK_A_SECTION for name in _OF_A_SECTION),
    "fpso_reliability.conditions.wave_ratio",
    *("ur_s11a_wave_moment.positions", "still_water_rule_moment.positions", "still_water_rule_moment.harbour"),
    *("still_water_loads.length", "still_water_loads.lengthwise_pressure"),
    *(f"*strip_theory.{name}" for name in ("mass_height", "roll_gyradius", "axis_height", "roll_damping")),
    *("design_wave*.length", "*strip_theory.length"),
)


def needs_newer_tool(case: Case, inputs_version: int) -> bool:
    """Whether the case has an input that a tool of that version would pass over, as the protocol tells it to."""
    names = (case.method.name + option.partition("=")[0] for option in options_of(case.inputs))
    return inputs_version < INPUTS_VERSION and any(
        fnmatchcase(name, new) for name in names for new in _ADDED_IN_VERSION_2
    )


def options_of(value: Any, path: str = "") -> Iterator[str]:
    """What a tool may lack: each choice of a word or a flag, and each optional input or kind of input that is given."""
    if isinstance(value, Inputs):
        for name, item in value:
            is_choice = any(get_origin(part) is Literal for part in parts(type(value).model_fields[name].annotation))
            if item is not None:
                yield f"{path}.{name}={item if is_choice or isinstance(item, bool) else type(item).__name__}"
                yield from options_of(item, f"{path}.{name}")
    elif isinstance(value, Mapping | Sequence) and not isinstance(value, str):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from options_of(item, path)


def in_words(option: str) -> str:
    """An option as a case file would show it: a choice with its value, and any other input by its name alone.

    >>> in_words(".weight_by_cycle_rate=True"), in_words(".kind=isorm"), in_words(".rao.speed=Quantity")
    ('weight_by_cycle_rate = true', 'kind = isorm', 'rao.speed')
    """
    name, _, value = option.lstrip(".").partition("=")
    is_a_type = value in ("float", "int", "str", "list", "dict") or (
        value[0].isupper() and value not in ("True", "False")
    )
    return name if is_a_type else f"{name} = {value.lower()}"

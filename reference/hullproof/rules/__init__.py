"""Class rules: design loads, the ultimate-capacity check, and the conversion of a tanker to an FPSO.

The formulas of IACS's Unified Requirements (UR) are from the originals, and name their edition and clause. The CSR and
the class societies' own rules were not opened: those formulas are from the papers and from public transcriptions.
Hogging is positive and sagging negative.
"""

from hullproof.rules.conversion import (
    Severity,
    abs_conversion_wave_moment,
    environment_class,
    renewal_thickness,
    required_section_modulus,
    rule_weibull_shape,
    wave_period_range,
)
from hullproof.rules.csr import (
    CapacityCheck,
    WaveFactors,
    csr_horizontal_wave_moment,
    csr_ultimate_capacity,
    csr_wave_moment,
    csr_wave_shear,
)
from hullproof.rules.fpso import ClassMoment, abs_wave_moment, bv_wave_moment, dnv_wave_moment, lr_wave_moment
from hullproof.rules.minima import minimum_section_modulus
from hullproof.rules.particulars import rule_length
from hullproof.rules.still_water import (
    MinimumShear,
    csr_minimum_still_water_moment,
    csr_minimum_still_water_shear,
    older_class_still_water_moment,
)
from hullproof.rules.ur_s11 import HogSag, ShearLimits, ur_s11_wave_moment, ur_s11_wave_shear, wave_coefficient
from hullproof.rules.ur_s11a import ContainershipMoment, bow_flare_coefficient, ur_s11a_wave_moment, ur_s11a_wave_shear

__all__ = [
    "CapacityCheck",
    "ClassMoment",
    "ContainershipMoment",
    "HogSag",
    "MinimumShear",
    "Severity",
    "ShearLimits",
    "WaveFactors",
    "abs_conversion_wave_moment",
    "abs_wave_moment",
    "bow_flare_coefficient",
    "bv_wave_moment",
    "csr_horizontal_wave_moment",
    "csr_minimum_still_water_moment",
    "csr_minimum_still_water_shear",
    "csr_ultimate_capacity",
    "csr_wave_moment",
    "csr_wave_shear",
    "dnv_wave_moment",
    "environment_class",
    "lr_wave_moment",
    "minimum_section_modulus",
    "older_class_still_water_moment",
    "renewal_thickness",
    "required_section_modulus",
    "rule_length",
    "rule_weibull_shape",
    "ur_s11_wave_moment",
    "ur_s11_wave_shear",
    "ur_s11a_wave_moment",
    "ur_s11a_wave_shear",
    "wave_coefficient",
    "wave_period_range",
]

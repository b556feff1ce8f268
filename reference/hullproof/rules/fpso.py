"""Design wave moments of an FPSO by four class societies, as Kim et al. (2025) state their rules.

The rules themselves were not opened. `rule_moment` is M_CSR, the rule wave moment of a trading tanker, and
`long_term` is the site's 100-year moment. Both are negative in sagging.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, scalar

Navigation: TypeAlias = Literal["unrestricted", "summer_zone", "tropical_zone", "coastal_area", "sheltered_area"]
Environment: TypeAlias = Literal["benign", "harsh"]

_NAVIGATION = {
    "unrestricted": 1.0,
    "summer_zone": 0.9,
    "tropical_zone": 0.8,
    "coastal_area": 0.8,
    "sheltered_area": 0.65,
}


@dataclass(frozen=True, kw_only=True, repr=False)
class ClassMoment(Readable):
    """What a rule calculates for the site, and the least that it allows. The larger is the design value."""

    calculation: Quantity
    floor: Quantity

    @property
    def governs(self) -> Literal["calculation", "floor"]:
        return "floor" if abs(self.floor) > abs(self.calculation) else "calculation"

    @property
    def design_value(self) -> Quantity:
        return self.floor if self.governs == "floor" else self.calculation


def _of_one_sign(**moments: Quantity) -> list[float]:
    values = [scalar(moment, "GN*m", name) for name, moment in moments.items()]
    for name, value in zip(moments, values, strict=True):
        if value * values[0] <= 0:
            raise InputError("must have the sign of the rule moment: negative in sagging, and not zero.", field=name)
    return values


def _moment(calculation: float, floor: float) -> ClassMoment:
    return ClassMoment(calculation=quantity(calculation, "GN*m"), floor=quantity(floor, "GN*m"))


def abs_wave_moment(*, rule_moment: Quantity, long_term: Quantity, north_atlantic: Quantity) -> ClassMoment:
    """ABS (2023): the rule moment, times the severity of the site against the North Atlantic.

        M = M_CSR M_site / M_NA,    at least 0.85 M_CSR

    Source: Kim et al. (2025), Eqs. 6 and 7.
    """
    M_csr, M_site, M_na = _of_one_sign(rule_moment=rule_moment, long_term=long_term, north_atlantic=north_atlantic)
    return _moment(M_csr * M_site / M_na, 0.85 * M_csr)


def bv_wave_moment(*, rule_moment: Quantity, long_term: Quantity, navigation: Navigation) -> ClassMoment:
    """BV (2016): the long-term moment, with a floor by the navigation notation.

        M = M_site,    at least n M_CSR

    n is 1 (unrestricted), 0.9 (summer zone), 0.8 (tropical zone, coastal area) or 0.65 (sheltered area), so
    the rule's general minimum of 0.65 M_CSR is always met. Source: Kim et al. (2025), Eq. 8 and Table 6.
    """
    M_csr, M_site = _of_one_sign(rule_moment=rule_moment, long_term=long_term)
    return _moment(M_site, choose(_NAVIGATION, navigation, "navigation") * M_csr)


def dnv_wave_moment(
    *, rule_moment: Quantity, long_term: Quantity, environment: Environment, nonlinear_factor: float | None = None
) -> ClassMoment:
    """DNV (2021): the long-term moment, with a nonlinear correction in a harsh environment.

        harsh:  M = f M_site,  at least M_CSR          benign:  M = M_site,  at least 0.5 M_CSR

    f is 1.2 in sagging. The paper gives none for hogging, which therefore needs `nonlinear_factor`.
    One that is given must be from 1 to 2 in sagging, or from 0.5 to 2 in hogging.
    Source: Kim et al. (2025), Section 4.3.
    """
    M_csr, M_site = _of_one_sign(rule_moment=rule_moment, long_term=long_term)
    if not choose({"benign": False, "harsh": True}, environment, "environment"):
        if nonlinear_factor is not None:
            raise InputError("applies only in a harsh environment. Take it out.", field="nonlinear_factor")
        return _moment(M_site, 0.5 * M_csr)
    if nonlinear_factor is None and M_csr > 0:
        raise InputError(
            "is needed for hogging in a harsh environment. Take it from the rule.", field="nonlinear_factor"
        )
    plausible = (0.5, 2.0) if M_csr > 0 else (1.0, 2.0)
    f = 1.2 if nonlinear_factor is None else scalar(nonlinear_factor, "", "nonlinear_factor", plausible)
    return _moment(f * M_site, M_csr)


def lr_wave_moment(*, rule_moment: Quantity, combination_factor: float, environmental_factor: float) -> ClassMoment:
    """LR (2022): the rule moment, times two factors that the rule tabulates for each field.

        M = M_CSR DLCF f_Env,    at least 0.5 M_CSR

    Source: Kim et al. (2025), Eq. 9. The paper does not give the factors.
    """
    (M_csr,) = _of_one_sign(rule_moment=rule_moment)
    DLCF = scalar(combination_factor, "", "combination_factor", POSITIVE)
    f_env = scalar(environmental_factor, "", "environmental_factor", POSITIVE)
    return _moment(M_csr * DLCF * f_env, 0.5 * M_csr)

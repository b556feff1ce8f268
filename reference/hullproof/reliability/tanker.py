"""The reliability of a tanker's hull girder in sagging, by the model of Parunov et al. (2024)."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from hullproof.display.plots import Plot, Plottable
from hullproof.display.reprs import Readable
from hullproof.errors import InputError, choose
from hullproof.loads.extremes import GumbelExtreme
from hullproof.reliability.distributions import RandomVariable, gumbel, lognormal, normal
from hullproof.reliability.first_order import FormResult, form
from hullproof.reliability.limit_state import LimitState
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import POSITIVE, scalar

LoadMethod: TypeAlias = Literal["closed_form", "strip_theory", "panel_method"]
Steel: TypeAlias = Literal["mild", "high_tensile"]

_COMPONENTS = {"waves": ("chi_w", "chi_nl", "M_w"), "capacity": ("chi_u", "chi_ys"), "still_water": ("chi_sw", "M_sw")}


@dataclass(frozen=True, kw_only=True, repr=False)
class TankerReliability(Readable, Plottable):
    """The FORM solution, in which moments are magnitudes, and what its beta is to be read with."""

    form: FormResult
    reference_period: Quantity
    load_method: LoadMethod

    @property
    def importance(self) -> dict[str, float]:
        """The importance factors, summed for the waves, the capacity and the still water."""
        return {part: sum(self.form.importance[name] for name in names) for part, names in _COMPONENTS.items()}

    def plot_data(self) -> list[Plot]:
        return self.form.plot_data()


@dataclass(frozen=True, kw_only=True, repr=False)
class RationalFactors(Readable):
    """The partial safety factors that put the characteristic values on the design point."""

    still_water: float
    wave: float
    resistance: float


def wave_model_uncertainty(*, load_method: LoadMethod) -> RandomVariable:
    """chi_w, the normal model factor on the linear wave moment, for the method behind its transfer function.

        closed form: mean 1.2, CoV 0.2;    strip theory: 0.9, 0.15;    panel method: 1.0, 0.1

    Source: Parunov et al. (2024), Section 3.3.

    >>> wave_model_uncertainty(load_method="closed_form").std.magnitude
    0.24
    """
    moments = {"closed_form": (1.2, 0.2), "strip_theory": (0.9, 0.15), "panel_method": (1.0, 0.1)}
    mean, cov = choose(moments, load_method, "load_method")
    return normal(mean=mean, cov=cov)


def sagging_magnitude(moment: Quantity, name: str) -> float:
    """The magnitude in MN m of a moment that must be negative."""
    value = scalar(moment, "MN*m", name)
    if value >= 0:
        raise InputError("must be negative, since this model is for sagging.", field=name)
    return -value


def tanker_reliability(
    *,
    capacity: Quantity,
    loading_manual_moment: Quantity,
    extreme_wave_moment: GumbelExtreme,
    steel: Steel,
    load_method: LoadMethod,
) -> TankerReliability:
    """FORM on the sagging ultimate limit state, over the reference period of `extreme_wave_moment`.

        g = chi_u chi_ys M_u - chi_sw M_sw - chi_w chi_nl M_w

        chi_u, chi_sw, chi_nl    normal, mean 1, CoV 0.1
        chi_ys                   lognormal: mean 1.14, CoV 0.08 (mild); mean 1.10, CoV 0.06 (high tensile)
        M_sw                     normal: mean 0.7 and deviation 0.2 of the loading manual's largest sagging moment
        M_w                      Gumbel

    `capacity` is a magnitude, and `loading_manual_moment` is negative. Valid for double-hull tankers in full
    load. Source: Parunov et al. (2024), Eq. 2 and Table 6, with M_sw's deviation from Section 3.2.
    """
    M_max = quantity(sagging_magnitude(loading_manual_moment, "loading_manual_moment"), "MN*m")
    yield_mean, yield_cov = choose({"mild": (1.14, 0.08), "high_tensile": (1.10, 0.06)}, steel, "steel")
    limit_state = LimitState(
        expression="chi_u * chi_ys * M_u - chi_sw * M_sw - chi_w * chi_nl * M_w",
        variables={
            "M_u": quantity(scalar(capacity, "MN*m", "capacity", POSITIVE), "MN*m"),
            "chi_u": normal(mean=1.0, cov=0.1),
            "chi_ys": lognormal(mean=yield_mean, cov=yield_cov),
            "chi_sw": normal(mean=1.0, cov=0.1),
            "M_sw": normal(mean=0.7 * M_max, std=0.2 * M_max),
            "chi_w": wave_model_uncertainty(load_method=load_method),
            "chi_nl": normal(mean=1.0, cov=0.1),
            "M_w": gumbel(
                mean=quantity(scalar(extreme_wave_moment.mean, "MN*m", "extreme_wave_moment", POSITIVE), "MN*m"),
                std=extreme_wave_moment.std,
            ),
        },
    )
    return TankerReliability(
        form=form(limit_state=limit_state, search=False),
        reference_period=extreme_wave_moment.reference_period,
        load_method=load_method,
    )


def rational_factors(
    *, reliability: TankerReliability, still_water: Quantity, wave_moment: Quantity
) -> RationalFactors:
    """The design point (*) over the characteristic sagging moments.

        gamma_sw = chi_sw* M_sw* / M_sw,    gamma_w = chi_w* chi_nl* M_w* / M_wv,    gamma_R = 1 / (chi_u* chi_ys*)

    Source: Parunov et al. (2024), Eq. 11. Its means reproduce with scenario A's still-water moment.
    """
    x = {name: float(value.magnitude) for name, value in reliability.form.design_point.items()}  # in MN m
    return RationalFactors(
        still_water=x["chi_sw"] * x["M_sw"] / sagging_magnitude(still_water, "still_water"),
        wave=x["chi_w"] * x["chi_nl"] * x["M_w"] / sagging_magnitude(wave_moment, "wave_moment"),
        resistance=1 / (x["chi_u"] * x["chi_ys"]),
    )

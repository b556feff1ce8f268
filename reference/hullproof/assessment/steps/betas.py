"""Reliability indices: checking FORM by sampling, what drives them, and their targets."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from scipy.special import ndtri

from hullproof.assessment.findings import Finding
from hullproof.assessment.origins import Figure, Input
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.reliability import LimitState, RandomVariable
from hullproof.units import quantity
from hullproof.units.registry import spell

ONE_YEAR = quantity("1 year")
VARIABLES = {
    "chi_w": "the wave-load model",
    "chi_nl": "the nonlinearity model",
    "chi_u": "the capacity model",
    "chi_ys": "the yield stress",
    "chi_sw": "the still-water model",
    "M_sw": "the still-water moment",
    "M_w": "the extreme wave moment",
    "eta_wv": "the wave-load model",
    "eta_u": "the capacity model",
    "eta_sw": "the still-water model",
    "M_wv": "the extreme wave moment",
    "Z": "the corroded modulus",
    "sigma_y": "the yield stress",
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Beta:
    """A reliability index at the end of the life, and its course over the years.

    `limit_state` is that of the loading condition which adds most to the failure probability.
    """

    limit: str
    sense: str
    period: str
    is_annual: bool
    form: Figure
    sampled: float | None
    by_year: Mapping[float, float]
    limit_state: LimitState

    @property
    def name(self) -> str:
        return f"{'Collapse' if self.limit == 'ultimate' else 'First yield'}, {self.sense}"

    @property
    def lower(self) -> float:
        """Of FORM's and the sampled one."""
        return self.form.value if self.sampled is None else min(self.form.value, self.sampled)

    @property
    def model_uncertainty(self) -> dict[str, tuple[float, float]]:
        """The mean and the coefficient of variation of each model factor, by what it is for."""
        return {
            VARIABLES[name].removeprefix("the ").removesuffix(" model").replace("-", " "): (
                x.mean.m_as(""),
                (x.std / x.mean).m_as(""),
            )
            for name, x in self.limit_state.variables.items()
            if isinstance(x, RandomVariable) and name.startswith(("chi_", "eta_"))
        }


def _problem(limit_state: LimitState, source: Figure, period: Any) -> dict[str, Any]:
    """A limit state as a method takes it."""

    def variable(x: Any) -> Input:
        if not isinstance(x, RandomVariable):
            return Input(x, step=source.step)
        shown = f"{x.distribution}, {x.mean.magnitude:.5g} ± {x.std.magnitude:.5g} {spell(x.mean.units)}"
        return Input({"distribution": x.distribution, "mean": x.mean, "std": x.std}, step=source.step, shown=shown)

    variables = {name: variable(x) for name, x in limit_state.variables.items()}
    return {
        "limit_state": Input(limit_state.expression, step=source.step),
        "variables": variables,
        "reference_period": period,
    }


def beta_of(
    sheet: Worksheet, run: Run, output: str, name: str, shares: Mapping[str, float], by_year: Mapping[float, float]
) -> Beta:
    """A run's beta for the limit state `name`, sampled in each condition and summed by the conditions' shares."""
    form, is_annual = run.figure(output), run.step == "annual_beta"
    period = ONE_YEAR if is_annual else sheet.ship.given("service_life")
    choices = {"sampling": "importance", **sheet.ship.under("reliability", "samples"), "seed": sheet.ship.given("seed")}
    states = {
        condition: run.solution.limit_states[f"{name}.{condition}" if condition else name] for condition in shares
    }
    parts = {}
    for condition, limit_state in states.items():
        label = ", ".join(filter(None, ["annual" * is_annual, *name.split("."), condition]))
        if sampled := sheet.run(
            "sampling", "sampled_reliability", _problem(limit_state, form, period) | choices, label
        ):
            parts[condition] = shares[condition] * sampled.figure("failure_probability").value
    total = sum(parts.values()) / sum(shares.values())
    limit, sense = name.split(".")
    return Beta(
        limit=limit,
        sense=sense,
        period="the last year" if is_annual else f"{max(by_year):g} years",
        is_annual=is_annual,
        form=form,
        sampled=float(-ndtri(total)) if len(parts) == len(shares) and 0 < total < 1 else None,
        by_year=by_year,
        limit_state=states[max(states, key=lambda condition: parts.get(condition, 0))],
    )


def run_drivers(sheet: Worksheet, betas: Sequence[Beta]) -> None:
    """The importance factors of the lowest beta over the life."""
    if lowest := min((beta for beta in betas if not beta.is_annual), key=lambda beta: beta.form.value, default=None):
        sheet.run(
            "drivers", "form", _problem(lowest.limit_state, lowest.form, sheet.ship.given("service_life")), lowest.name
        )


def targets(sheet: Worksheet, betas: Sequence[Beta], reservations: Sequence[str]) -> Iterator[Finding]:
    """The lowest beta against collapse, by FORM or by sampling, against each stated target."""
    for key, is_annual in (("target_annual_beta", True), ("target_life_beta", False)):
        if sheet.ship.given(f"reliability.{key}"):
            own = [beta for beta in betas if beta.limit == "ultimate" and beta.is_annual == is_annual]
            step = key.removeprefix("target_")
            unchecked = any(beta.sampled is None for beta in own) or sheet.was_refused(step)
            yield Finding(
                name="Annual beta" if is_annual else "Life beta",
                step=step,
                unit="",
                required=getattr(sheet.ship.data.reliability, key),
                actual=min((beta.lower for beta in own), default=None),
                reservations=[
                    *reservations,
                    *(["a beta was left out, or not checked by sampling"] if unchecked else []),
                ],
                note="the lowest against collapse, by FORM or by sampling",
                is_strength=False,
                has_utilisation=False,
            )

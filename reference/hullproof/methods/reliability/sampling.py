"""The failure probability by sampling, which shows how far FORM is off."""

from collections.abc import Mapping
from typing import Literal

from hullproof import reliability
from hullproof.errors import ConvergenceError, InputError, warn
from hullproof.methods.declaration.allowances import Allowance
from hullproof.methods.declaration.fields import Number, Whole
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Output, Value
from hullproof.methods.reliability.limit_states import FORM_OUTPUTS, ReliabilityProblem, stated
from hullproof.methods.reliability.sorm import SORM_OUTPUTS

FAR = 0.1
_DOUBT_BOTH = "Rely on neither: subset simulation can miss a failure region, whatever its interval says."


def _has_enough_samples(outputs: Mapping[str, Output]) -> bool:
    return "cov" in outputs and isinstance(cov := outputs["cov"].value, float) and cov <= 0.05


_TWO_SAMPLES = Allowance(0.25, "two samples, each with a CoV of up to 5 %", holds=_has_enough_samples)


class SampledProblem(ReliabilityProblem):
    sampling: Literal["monte_carlo", "importance", "subset"]
    """The sampling method. Importance sampling needs FORM to converge."""
    samples: Whole
    """Number of samples; for subset simulation, in each level."""
    seed: Whole
    """Seed of the random numbers."""
    confidence: Number = 0.95
    """Confidence level of the interval."""


@method(
    outputs={
        "failure_probability": Out("", "The sampled estimate.", allowance=_TWO_SAMPLES),
        "lower": Out("", "Lower end of its confidence interval.", allowance=_TWO_SAMPLES),
        "upper": Out("", "Upper end.", allowance=_TWO_SAMPLES),
        "cov": Out("", "Its coefficient of variation.", is_random=True),
        "evaluations": Out("", "How many samples of g it took."),
        "reference_period": FORM_OUTPUTS["reference_period"],
        "form": Out("", "close, far (over 10 % from the estimate, and outside its interval) or not converged."),
        "beta": Out("", "FORM's reliability index."),
        "second_beta": FORM_OUTPUTS["second_beta"],
        "form_probability": Out("", "FORM's failure probability."),
        "form_error": Out("%", "That, over the sampled estimate, less one.", is_random=True),
    }
    | SORM_OUTPUTS,
    principal=["failure_probability"],
    formulas=[
        reliability.monte_carlo,
        reliability.importance_sampling,
        reliability.subset_simulation,
        reliability.form,
        reliability.sorm,
    ],
)
def sampled_reliability(inputs: SampledProblem) -> Answer:
    """The failure probability by sampling, with FORM and SORM beside it wherever they apply."""
    limit_state = inputs.build()
    effort = {"samples": inputs.samples, "seed": inputs.seed}
    try:
        design = reliability.form(limit_state=limit_state)
    except ConvergenceError as error:
        if inputs.sampling == "importance":
            raise
        warn(error.problem.partition(". Check")[0] + ".")
        design = None
    if design and inputs.sampling == "importance":
        sampled = reliability.importance_sampling(design=design, **effort, confidence=inputs.confidence)
    else:
        sampler = reliability.subset_simulation if inputs.sampling == "subset" else reliability.monte_carlo
        sampled = sampler(limit_state=limit_state, **effort, confidence=inputs.confidence)
    outputs = {name: value for name, value in vars(sampled).items() if name != "confidence"}
    outputs |= {"reference_period": stated(inputs.reference_period)}
    return Answer(outputs | (_beside(design, sampled, inputs.sampling) if design else {"form": "not converged"}))


def _beside(
    design: reliability.FormResult, sampled: reliability.SampledProbability, how: str
) -> dict[str, Value | None]:
    p, p_form = sampled.failure_probability, design.failure_probability
    far = not min(sampled.lower, (1 - FAR) * p) <= p_form <= max(sampled.upper, (1 + FAR) * p)
    if far:
        advice = _DOUBT_BOTH if how == "subset" and p < p_form else "Do not rely on its beta."
        warn(f"FORM is far from sampling: it gives {p_form:.3g}, against {p:.3g}. {advice}")
    outputs: dict[str, Value | None] = {
        "form": "far" if far else "close" if p else None,
        "beta": design.beta,
        "second_beta": design.others[0].beta if design.others else None,
        "form_probability": p_form,
        "form_error": p_form / p - 1 if p else None,
    }
    try:
        second_order = reliability.sorm(design=design)
    except InputError as error:
        warn(f"There is no SORM result: the limit state {error.problem.removesuffix(' Sample it.')}")
        return outputs
    return outputs | {"breitung": second_order.breitung, "hohenbichler": second_order.hohenbichler}

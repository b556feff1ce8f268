"""A tanker's beta from its own transfer function, by IACS Rec. 34."""

from hullproof import loads, reliability
from hullproof.errors import InputError
from hullproof.methods.declaration.allowances import SPECTRAL
from hullproof.methods.declaration.fields import Moment
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer
from hullproof.methods.loads.load_models import LoadModel
from hullproof.methods.loads.north_atlantic import REC34_FORMULAS
from hullproof.methods.loads.responses import NorthAtlantic
from hullproof.methods.reliability.limit_states import FORM_OUTPUTS, form_outputs
from hullproof.methods.waves.statistics import Exposure
from hullproof.reliability.tanker import LoadMethod, Steel


class DirectTanker(Exposure, NorthAtlantic):
    capacity: Moment
    """The sagging ultimate moment, as a magnitude."""
    loading_manual_moment: Moment
    """The largest sagging still-water moment in the loading manual (negative)."""
    steel: Steel
    """The steel of the deck."""
    load_method: LoadMethod | None = None
    """The method behind a transfer function that is read from a file. A computed one has its own."""


@method(
    outputs=FORM_OUTPUTS
    | {
        "load_method": Out("", "The load method whose model uncertainty was used."),
        "design_value": Out("MN*m", "The linear wave moment at the revision's extreme."),
        "weibull_scale": Out("MN*m", "Scale of the Weibull fit to the long-term distribution."),
        "weibull_shape": Out("", "Its shape."),
        "wave_mean": Out("MN*m", "Mean of the largest wave moment in the reference period."),
        "wave_std": Out("MN*m", "Its standard deviation."),
    },
    principal=["beta"],
    steps=["load_method design_value weibull_*", "wave_*"],
    formulas=[
        *REC34_FORMULAS,
        loads.LongTermResponse.weibull,
        loads.weibull_to_gumbel,
        reliability.wave_model_uncertainty,
        reliability.tanker_reliability,
    ],
    allowance=SPECTRAL,
    unchecked="the transfer function, and the Weibull and Gumbel fits, which the other programs are handed",
)
def rec34_reliability(inputs: DirectTanker) -> Answer:
    """A tanker's sagging reliability, from its own transfer function through Rec. 34 to beta."""
    own = inputs.rao.load_method if isinstance(inputs.rao, LoadModel) else inputs.load_method
    if own is None or inputs.load_method not in (None, own):
        raise InputError("must be given for a file, and be that of a computed transfer function.", field="load_method")
    response, probability = inputs.by_rec34()
    is_vertical = not isinstance(inputs.rao, LoadModel) or inputs.rao.is_vertical_bending
    if response.rao.response_unit != "MN*m" or not is_vertical:
        raise InputError("must be that of a bending moment, in the vertical plane.", field="rao")
    peaks = response.weibull()
    extreme = loads.weibull_to_gumbel(peaks=peaks, **inputs.pick(Exposure))
    result = reliability.tanker_reliability(
        capacity=inputs.capacity,
        loading_manual_moment=inputs.loading_manual_moment,
        extreme_wave_moment=extreme,
        steel=inputs.steel,
        load_method=own,
    )
    return Answer(
        form_outputs(result.form, result.reference_period)
        | {
            "load_method": own,
            "design_value": response.design_value(probability=probability),
            "weibull_scale": peaks.scale,
            "weibull_shape": peaks.shape,
            "wave_mean": extreme.mean,
            "wave_std": extreme.std,
        },
        limit_states={"ultimate.sagging": result.form.limit_state},
    )

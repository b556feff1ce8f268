"""What follows from the long-term response by IACS Rec. 34: a tanker's beta, a site's severity, and a cross-check."""

from math import log
from typing import Annotated

from hullproof import loads, reliability, waves
from hullproof.errors import InputError, inside
from hullproof.loads.closed_form import Decay
from hullproof.reliability.tanker import LoadMethod, Steel
from hullproof.suite.fields import Length, Moment, Water
from hullproof.suite.method import Out, method
from hullproof.suite.methods.extremes import NamedShip, Particulars
from hullproof.suite.methods.limit_states import FORM_OUTPUTS, form_outputs
from hullproof.suite.methods.load_models import ClosedFormShip, LoadModel
from hullproof.suite.methods.responses import NorthAtlantic, SiteExtreme
from hullproof.suite.methods.wave_statistics import Exposure
from hullproof.suite.outputs import Answer, keyed
from hullproof.suite.plots import Plot, Trace
from hullproof.suite.tabular import Rows
from hullproof.units import Quantity
from hullproof.waves.scatter import Revision

_REC34 = [waves.rec34_procedure, loads.rec34_response]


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
    formulas=[
        *_REC34,
        loads.LongTermResponse.weibull,
        loads.weibull_to_gumbel,
        reliability.wave_model_uncertainty,
        reliability.tanker_reliability,
    ],
)
def rec34_reliability(inputs: DirectTanker) -> Answer:
    """A tanker's sagging reliability, from its own transfer function through Rec. 34 to beta."""
    own = inputs.rao.load_method if isinstance(inputs.rao, LoadModel) else inputs.load_method
    if own is None or inputs.load_method not in (None, own):
        raise InputError("must be given for a file, and be that of a computed transfer function.", field="load_method")
    response, probability = inputs.by_rec34()
    if response.rao.response_unit != "MN*m":
        raise InputError("must be that of a bending moment.", field="rao")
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


class SiteSeverity(NorthAtlantic, SiteExtreme):
    pass


@method(
    outputs={
        "severity": Out("", "The extreme on site over that in the North Atlantic."),
        "site": Out(None, "The extreme on site, at its own probability or return period."),
        "north_atlantic": Out(None, "The extreme by Rec. 34."),
    },
    formulas=[loads.long_term_response, *_REC34],
)
def site_severity(inputs: SiteSeverity) -> Answer:
    """The environmental severity factor of a response: its extreme on site over that in the North Atlantic.

    It is the ratio of Kim et al. (2025), Eq. 7, and not the output of ABS's own program.
    """
    site, atlantic = (response.design_value(probability=p) for response, p in (inputs.extreme(), inputs.by_rec34()))
    return Answer({"severity": site / atlantic, "site": site, "north_atlantic": atlantic})


class LadenShip(NamedShip):
    draught: Length
    """Draught."""


class LadenFleet(Water):
    ships: Annotated[list[LadenShip], Rows()]
    """The ships."""
    revision: Revision
    """The revision of Rec. 34, and of the published regression."""
    decay: Decay = "effective"
    """The closed form's decay of pressure."""


@method(
    outputs={
        "closed_form": Out("MN*m", "Each ship's extreme moment by the closed form and Rec. 34."),
        "regression": Out("MN*m", "That of the regression's Weibull distribution, at the same probability."),
        "difference": Out("%", "The first over the second, less one."),
    },
    formulas=[loads.closed_form_moment, *_REC34, loads.regression_weibull],
)
def regression_cross_check(inputs: LadenFleet) -> Answer:
    """The extreme wave moment by the closed form and Rec. 34, beside the regression of Parunov et al. (2024)."""
    direct: dict[str, Quantity] = {}
    fitted: dict[str, Quantity] = {}
    regression = loads.published_regression(revision=inputs.revision)
    speed = waves.rec34_procedure(revision=inputs.revision).speed
    for ship in inputs.ships:
        with inside(f"ships.{ship.name}"):
            particulars = ClosedFormShip.model_construct(
                **ship.pick(Particulars), draught=ship.draught, decay=inputs.decay
            )
            rao = LoadModel(closed_form=particulars).transfer_function(inputs, speed)
            response, p = loads.rec34_response(rao=rao, revision=inputs.revision, gravity=inputs.gravity)
            peaks = loads.regression_weibull(regression=regression, **ship.pick(Particulars), **inputs.pick(Water))
        direct[ship.name] = response.design_value(probability=p)
        fitted[ship.name] = Quantity(peaks.scale * (-log(p)) ** (1 / peaks.shape))
    differences = {name: float((direct[name] / fitted[name]).m_as("")) - 1 for name in direct}
    bars = [
        Trace(name.replace("_", " "), list(moments), [M.m_as("MN*m") for M in moments.values()], "bars", name)
        for name, moments in (("closed_form", direct), ("regression", fitted))
    ]
    return Answer(
        {
            "closed_form": keyed("ship", direct),
            "regression": keyed("ship", fitted),
            "difference": keyed("ship", differences),
        },
        [Plot("Extreme wave moment", "", "Moment [MN m]", bars)],
    )

"""The largest response along an environmental contour (Kim et al. 2025, Section 3.2)."""

from hullproof import loads, waves
from hullproof.display.plots import Trace
from hullproof.methods.declaration.allowances import SPECTRAL
from hullproof.methods.declaration.fields import Number
from hullproof.methods.declaration.method import Out, method
from hullproof.methods.declaration.outputs import Answer, Series, along
from hullproof.methods.declaration.tabular import Angles
from hullproof.methods.loads.load_models import WithTransferFunction
from hullproof.methods.waves.contours import CONTOUR_FORMULAS, ContourSite
from hullproof.methods.waves.spectra import DirectionalSea
from hullproof.units import Quantity

_RESPONSE_OUTPUTS = {
    "design_value": Out(None, "The largest response, as a magnitude."),
    "hs": Out("m", "Hs of the sea state that gives it."),
    "period": Out("s", "Its period."),
    "heading": Out("deg", "Its heading."),
    "along": Out(None, "The largest response at each angle of the contour.", along("angle", "deg")),
}


class ContourHeadings(ContourSite):
    headings: Angles | None = None
    """The headings to try. Without them, all of the transfer function's."""

    @property
    def tried(self) -> Quantity | None:
        return self.headings.values if self.headings else None

    def answer(self, contour: waves.Contour, largest: loads.ContourResponse) -> Answer:
        if self.record:
            waves.count_outside(contour=contour, record=self.record)  # for its warning
        governing = Trace("largest response", [largest.period.magnitude], [largest.hs.magnitude], "points")
        along = Series(contour.angle, largest.along)
        return Answer(vars(largest) | {"along": along}, [self.plot(contour, governing)])


class ContourStorms(ContourHeadings, WithTransferFunction, DirectionalSea):
    fractile: Number
    """The fractile of the largest peak in a sea state."""


@method(
    outputs=_RESPONSE_OUTPUTS,
    principal=["design_value"],
    formulas=[loads.contour_short_term_extreme, *CONTOUR_FORMULAS],
    allowance=SPECTRAL,
)
def contour_short_term_extreme(inputs: ContourStorms) -> Answer:
    """The largest short-term extreme along a contour, at a stated fractile."""
    contour = inputs.contour()
    largest = loads.contour_short_term_extreme(
        contour=contour,
        sea=inputs.sea(),
        fractile=inputs.fractile,
        headings=inputs.tried,
        rao=inputs.transfer_function(),
        gravity=inputs.gravity,
    )
    return inputs.answer(contour, largest)


class ContourWaves(ContourHeadings, WithTransferFunction):
    height_factor: Number = 1.0
    """The regular wave's height over Hs."""


@method(
    outputs=_RESPONSE_OUTPUTS, principal=["design_value"], formulas=[loads.contour_regular_waves, *CONTOUR_FORMULAS]
)
def contour_regular_waves(inputs: ContourWaves) -> Answer:
    """The largest response to regular design waves taken from a contour, as in Kim et al. (2025)."""
    contour = inputs.contour()
    largest = loads.contour_regular_waves(
        contour=contour, rao=inputs.transfer_function(), headings=inputs.tried, height_factor=inputs.height_factor
    )
    return inputs.answer(contour, largest)

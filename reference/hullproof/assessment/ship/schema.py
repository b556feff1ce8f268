"""The keys of a ship file. A key's docstring is its description in the manual, and its default is an assumption."""

from typing import Annotated, Any, ClassVar, Literal, Self, TypeAlias

from pydantic import AfterValidator, Field, ValidationInfo, WrapValidator, model_validator

from hullproof import formats
from hullproof.assessment.ship.criteria import Cargo, ClassCriteria
from hullproof.assessment.ship.fields import NAMED, Factor, Size, Stretch, in_metres, within
from hullproof.assessment.ship.limits import HarbourLimits, LeastHogging, StatedLimits
from hullproof.errors import InputError, choose
from hullproof.formats.versions import SHIP_FORMAT
from hullproof.loads.permissible import LIMITS, Envelope
from hullproof.methods.declaration.fields import (
    Flag,
    Inputs,
    Kind,
    Length,
    Measure,
    Modulus,
    Moment,
    Number,
    Stress,
    Time,
    Whole,
    files_of,
    one_of,
)
from hullproof.methods.declaration.sources import Record, Scatter
from hullproof.methods.declaration.tabular import Rows
from hullproof.methods.hull.hull_file import HullFile
from hullproof.methods.hull.masses import Mass, MassParts
from hullproof.methods.loads.responses import Direction
from hullproof.methods.rules.design_loads import Bow
from hullproof.methods.strength.midship import Midship, PanelRow
from hullproof.methods.waves.contours import GivenModel
from hullproof.methods.waves.scenarios import Scenario, Sector
from hullproof.reliability.tanker import LoadMethod, Steel
from hullproof.rules.fpso import Environment, Navigation
from hullproof.units import Quantity, quantity
from hullproof.units.arguments import (
    FRACTION,
    NOT_NEGATIVE,
    NOT_POSITIVE,
    POSITIVE,
    SEEDS,
    UNIT_INTERVAL,
    Range,
    scalar,
    whole,
)
from hullproof.waves.joint import Estimator
from hullproof.waves.scatter import Revision

RouteName: TypeAlias = Literal[
    "north_atlantic", "regression", "long_term", "iform", "isorm", "design_wave", "scenarios"
]


def _not_empty(parts: list[Any]) -> list[Any]:
    if not sum(part.total.magnitude for part in parts) > 0:
        raise InputError("adds up to no mass. Give one or more items that have some.")
    return parts


Share = Annotated[Number, within("", FRACTION)]
Sagging = Annotated[Moment, within("MN*m", NOT_POSITIVE)]
Magnitude = Annotated[Moment, within("MN*m", POSITIVE)]
Index = Annotated[Number, within("", (1.0, 10.0))]
Duration = Annotated[Time, within("year", POSITIVE)]


class Particulars(Inputs):
    """The main particulars."""

    length: Size
    """Length between perpendiculars."""
    breadth: Size
    """Moulded breadth."""
    block_coefficient: Share
    """Block coefficient at the scantling draught."""
    draught: Size | None = None
    """Scantling draught."""
    depth: Size | None = None
    """Moulded depth."""
    rule_length: Size | None = None
    """The rule length. Without it or the waterline length, the length between perpendiculars stands in."""
    waterline_length: Size | None = None
    """Extreme length on the waterline at the scantling draught, which gives the rule length."""
    waterplane_coefficient: Share | None = None
    """For UR S11A."""
    bow: Bow | None = None
    """The bow's flare, for UR S11A in sagging."""

    @model_validator(mode="after")
    def _agree(self) -> Self:
        L = self.length.m_as("m")
        if self.rule_length is not None:
            if self.waterline_length is not None:
                raise InputError("follows from waterline_length. Give only one of them.", field="rule_length")
            scalar(self.rule_length, "m", "rule_length", (0.94 * L, 1.05 * L))
        if self.waterline_length is not None:
            scalar(self.waterline_length, "m", "waterline_length", (0.97 * L, 1.1 * L))
        if self.draught is not None and self.depth is not None and self.draught >= self.depth:
            raise InputError("must be less than the depth.", field="draught")
        return self


class Condition(Inputs):
    """A loading condition."""

    name: str
    """The loading condition."""
    mass: Mass | None = None
    """Its whole mass: a curve, a weight list, or a model that spreads the displacement at its draught."""
    includes_lightship: Flag = False
    """Beside a `lightship`, this must confirm that `mass` has the lightship in it."""
    items: MassParts | None = None
    """Or what it carries, which is added to the `lightship`."""
    still_water: Moment | None = None
    """Or its largest still-water moment, hogging positive."""
    draught: Size | None = None
    """Its draught amidships, which a mass model needs. Any other mass finds its own, and is checked against this."""
    share: Share | None = None
    """The share of the life spent in it. Give it for every seagoing condition or for none."""
    harbour: Flag = False
    """Whether it occurs only in harbour. It is then checked against the limits there, and meets no waves."""
    role: Literal["full_load", "ballast", "other"] | None = None
    """A tanker's full_load is a homogeneous one, at any stage of the voyage. Without a role, it is assumed to be."""

    @property
    def has_mass(self) -> bool:
        return self.still_water is None

    @model_validator(mode="after")
    def _agree(self) -> Self:
        one_of(self, "mass", "still_water", "items")
        if self.includes_lightship and self.mass is None:
            raise InputError("goes with 'mass'. Take it out.", field="includes_lightship")
        if self.harbour and self.share:
            raise InputError("is of the time among waves, which a harbour condition has none of.", field="share")
        return self


class StillWater(StatedLimits):
    """The permissible still-water loads at sea, and the other stated ones."""

    harbour: HarbourLimits = HarbourLimits()
    """The permissible loads in harbour."""
    least_hogging: LeastHogging | None = None
    """For a containership that never sags, the least hogging moment that it may have. Give sagging as zero too."""
    full_load: Sagging | None = None
    """A tanker's sagging moment in the homogeneous full load, for CSR's scenario B."""
    loading_manual: Sagging | None = None
    """A tanker's largest sagging moment in its loading manual, for beta."""

    @model_validator(mode="after")
    def _never_sags(self) -> Self:
        if self.least_hogging is not None and not isinstance(self.sagging, Envelope) and self.sagging:
            raise InputError("is for a ship that never sags, but sagging is not zero. Keep one.", field="least_hogging")
        return self

    @model_validator(mode="after")
    def _harbour_once(self) -> Self:
        if not self.limits:
            return self
        if not self.limits.general:
            raise InputError("has only limits in harbour. Give it under [still_water.harbour].", field="limits")
        for sense in LIMITS:
            beside = getattr(self.limits.harbour, sense, None)
            for key in (key for key, limit in self.harbour.offers(sense).items() if beside and limit is not beside):
                raise InputError("gives a limit that still_water.limits gives too. Keep one.", field=f"harbour.{key}")
        return self


class WaveMoment(Inputs):
    """The stated design wave moments."""

    hogging: Magnitude | None = None
    """In hogging."""
    sagging: Annotated[Moment, within("MN*m", (-1e12, -1e-6))] | None = None
    """In sagging (negative)."""


class DesignersRao(Inputs):
    """A transfer function in a file."""

    name: str
    """What it is for, such as its loading condition."""
    file: str
    """The file, with the midship bending moment."""
    block: Whole | None = None
    """Which block of a HydroStar file."""
    load_method: LoadMethod
    """The method that made it, which sets the model uncertainty."""
    condition: str | None = None
    """The seagoing condition that it is for, by name. Without it, beta takes it for the one that bends most."""

    @model_validator(mode="after")
    def _is_a_moment(self, info: ValidationInfo) -> Self:
        rao = files_of(info).read(formats.read_transfer_function, self.file, self.block)
        if rao.response_unit != "MN*m":
            raise InputError(f"is in {rao.response_unit}/m. Give that of the midship bending moment.", field="file")
        return self


class Site(Inputs):
    """The waves at a site, or on a route."""

    scatter: Scatter | None = None
    """The scatter diagram. Without it, one is counted from the record."""
    record: Record | None = None
    """A record of sea states, for the contours."""
    model: GivenModel | None = None
    """Or their joint model."""
    estimator: Estimator = "moments"
    """How the distribution of Hs is fitted to the record."""
    spectrum: Literal["pierson_moskowitz", "jonswap"] = "pierson_moskowitz"
    """The wave spectrum."""
    gamma: Factor | None = None
    """JONSWAP's peak enhancement factor."""
    spreading_power: Factor | None = None
    """The n of a cos^n spreading. Without it, the sea is long-crested."""
    rosette: Annotated[list[Direction], Rows()] | None = None
    """The mean headings. Without it, all are equally likely."""
    return_period: Duration = quantity("100 year")
    """The return period of the site's extremes."""
    sea_state_duration: Duration = quantity("3 hour")
    """How long one sea state lasts."""
    fractile: Share = 0.9
    """The fractile of the largest peak in a sea state on a contour."""
    design_wave_height: Size | None = None
    """From trough to crest. Without it, the highest Hs on the IFORM contour."""

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if (self.gamma is None) == (self.spectrum == "jonswap"):
            raise InputError("must be given for jonswap, and not for pierson_moskowitz.", field="gamma")
        return self


class Scenarios(Inputs):
    """The choices of the scenario method."""

    count: Whole = 100
    """How many scenarios are sampled."""
    table: Annotated[list[Scenario], Rows()] | None = None
    """Or the scenarios themselves."""
    sectors: Annotated[list[Sector], Rows()] | None = None
    """Heading sectors that cover the circle. Without them, twelve equal ones."""


class _Panels(Inputs):
    panels: Annotated[list[PanelRow], Rows()]
    """The panels that carry longitudinal stress, as built, with their corrosion additions or rates."""
    half: Flag
    """Whether they are one side of a symmetric section."""
    range: Stretch | None = None
    """The x between which the ship has this section. Without it, from 0.3 L to 0.7 L."""

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        Midship.model_construct(section=self.panels, half=self.half).as_built()
        return self


class Section(_Panels):
    """The midship section."""

    coating_life: Annotated[Time, within("year", NOT_NEGATIVE)] = quantity("0 year")
    """The age at which corrosion starts."""
    corrosion_cov: Annotated[Number, within("", (0.0, 0.5))] = 0.3
    """Coefficient of variation of every corrosion rate."""
    corrosion_correlation: Annotated[Number, within("", UNIT_INTERVAL)] = 1.0
    """The correlation between any two rates."""


class FurtherSection(_Panels):
    """A section elsewhere along the length."""

    name: str
    """What it is called, such as its frame."""
    range: Stretch | None = None
    """The x between which the ship has this section."""
    position: Length | None = None
    """Or the one x at which it is checked."""

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        one_of(self, "range", "position")
        return self

    @property
    def extent(self) -> Range:
        return in_metres(self.range or [self.position, self.position])  # type: ignore[list-item]


class Capacity(Inputs):
    """The stated capacities, which hold from 0.3 L to 0.7 L."""

    hogging: Magnitude | None = None
    """The ultimate moment in hogging, at the end of the service life."""
    sagging: Magnitude | None = None
    """The same in sagging, as a magnitude."""
    modulus: Annotated[Modulus, within("m^3", POSITIVE)] | None = None
    """The lesser of the deck's and the bottom's section modulus, as built."""
    yield_stress: Annotated[Stress, within("MPa", POSITIVE)] | None = None
    """The yield stress there."""
    inertia: Annotated[Quantity, Measure("m^4"), within("m^4", POSITIVE)] | None = None
    """The moment of inertia, as built."""
    net: Flag = False
    """Whether the modulus and the inertia are instead those with half of each corrosion addition off."""

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if self.modulus is not None and self.yield_stress is None:
            raise InputError("is missing. The modulus needs it.", field="yield_stress")
        return self


class Society(Inputs):
    """The class society of an FPSO, and what its rule needs."""

    society: Literal["abs", "bv", "dnv", "lr"]
    """Whose rule sets an FPSO's design wave moment."""
    navigation: Navigation | None = None
    """For BV, the navigation notation."""
    environment: Environment | None = None
    """For DNV, the site's class. Without it, it follows from the IFORM contour."""
    hogging_factor: Factor | None = None
    """For DNV at a harsh site, the nonlinear factor in hogging."""
    sagging_factor: Factor | None = None
    """The same in sagging. Without it, 1.2."""
    combination_factor: Factor | None = None
    """For LR, the dynamic load combination factor."""
    environmental_factor: Factor | None = None
    """For LR, f_Env."""


class Reliability(Inputs):
    """The choices behind beta, and its targets."""

    target_life_beta: Index | None = None
    """The least beta against collapse over the service life. Without a target, a beta gets no verdict."""
    target_annual_beta: Index | None = None
    """The least annual beta of a tanker, in its last year."""
    steel: Steel | None = None
    """The steel of a tanker's deck. Without it, that of the section or of the stated capacity."""
    exposure: Share = 0.425
    """A tanker's share of the time at sea in full load."""
    still_water_cov: Share = 0.1
    """For other ships, the coefficient of variation of the still-water model factor."""
    yield_cov: Share = 0.08
    """For other ships, that of the yield stress."""
    samples: Whole = 20_000
    """Samples in each check of FORM."""


def _as_text(value: object, as_text: Any) -> Any:
    """A number keeps the digits that were written."""
    return as_text(value if isinstance(value, bool | list | dict) else str(value))


class Claim(Inputs):
    """A value of the designer's."""

    figure: str
    """The step and its output, as the report names them: "rule.sagging"."""
    value: Annotated[str, WrapValidator(_as_text), Kind("a quantity, with the designer's digits")]
    """The claimed value."""
    run: str = ""
    """Which run of the step, where it has several."""
    at: str = ""
    """Where in a table or on a curve."""
    tolerance: Annotated[Number, within("", (0.0, 0.25))] | None = None
    """The share of the recomputed value that it may be off by, in place of the method's own."""
    reason: str = ""
    """Why that tolerance."""
    source: str = ""
    """Where the designer states it."""

    @model_validator(mode="after")
    def _is_explained(self) -> Self:
        if self.tolerance is not None and not self.reason.strip():
            raise InputError("is missing. Say why the tolerance is not the method's own.", field="reason")
        return self


class ShipFile(HullFile):
    """A whole ship file."""

    particulars_key: ClassVar[str] = "particulars"

    format_version: Whole = SHIP_FORMAT.version
    """The version of this format."""
    type: Literal["tanker", "bulk_carrier", "containership", "fpso", "other"]
    """A tanker or a bulk carrier is checked by the CSR, a containership by UR S11A, and the others by UR S11."""
    name: str = ""
    """The ship."""
    description: str = ""
    """Text for the report."""
    service_life: Annotated[Time, within("year", (1.0, 100.0))] = quantity("25 year")
    """The service life."""
    rec34: Revision = "rec34_rev1"
    """The revision of IACS Rec. 34 for the North Atlantic."""
    design_routes: (
        Annotated[
            list[RouteName],
            Kind("a list of north_atlantic, regression, long_term, iform, isorm, design_wave, scenarios"),
        ]
        | None
    ) = None
    """Further routes that may govern. The others are for comparison only."""
    seed: Whole = 1
    """Seed of the scenarios and of the sampling."""
    lightship: Annotated[MassParts, AfterValidator(_not_empty)] | None = None
    """The lightship, as weight lists or curves. Each condition's `items` are added to it."""
    particulars: Particulars
    """The main particulars."""
    conditions: Annotated[list[Condition], NAMED, Field(max_length=20)] | None = None
    """The loading conditions."""
    read_out_points: dict[str, Length] | None = None
    """For a loading instrument's exam: its read-out points, as name = x. Without them, each tenth of the length."""
    still_water: StillWater = StillWater()
    """The permissible still-water loads at sea, and the other stated ones."""
    wave_moment: WaveMoment = WaveMoment()
    """Design wave moments to use in place of the rule's. One under the rule's lets no check pass."""
    transfer_functions: Annotated[list[DesignersRao], NAMED, Field(max_length=20)] | None = None
    """The designer's transfer functions."""
    site: Site = Site()
    """The waves at the site."""
    scenarios: Scenarios = Scenarios()
    """The choices of the scenario method."""
    section: Section | None = None
    """The midship section."""
    sections: Annotated[list[FurtherSection], NAMED, Field(max_length=30)] | None = None
    """Further sections, each with its range or its position."""
    capacity: Capacity = Capacity()
    """Stated capacities. Beside a section, the lesser is used."""
    society: Society | None = Field(default=None, alias="class")
    """The class society."""
    cargo: Cargo = Cargo()
    """A bulk carrier's notation and empty holds, or a tanker's cargo tanks."""
    criteria: ClassCriteria | None = None
    """The limits and factors of the ship's own class, in place of those that are built in."""
    reliability: Reliability = Reliability()
    """The choices behind beta, and its targets."""
    claims: list[Claim] | None = None
    """The designer's values, each to be judged against the recomputed one."""

    @model_validator(mode="after")
    def _agree(self) -> Self:
        whole(self.seed, "seed", SEEDS)
        shares = [condition.share for condition in self.conditions or [] if not condition.harbour]
        if any(shares) and not (all(shares) and abs(sum(filter(None, shares)) - 1) <= 0.005):
            raise InputError("must all have a share, and the shares must sum to 1; or none.", field="conditions")
        seagoing = {condition.name: None for condition in self.conditions or [] if not condition.harbour}
        for i, rao in enumerate(self.transfer_functions or [], start=1):
            if rao.condition is not None:
                choose(seagoing, rao.condition, f"transfer_functions[{i}].condition")
        if self.sections and not self.section:
            raise InputError("go beside the midship one. Give that as [section].", field="sections")
        if any(further.name in ("midship", "as stated") for further in self.sections or []):
            raise InputError("may not be named 'midship' or 'as stated'. Give another name.", field="sections")
        return self

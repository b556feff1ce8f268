"""The keys by which a user states the limits and factors of the ship's own class, and the ship's cargo spaces."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullproof.assessment.ship.fields import Size, Stretch, within
from hullproof.errors import InputError
from hullproof.methods.declaration.fields import Inputs, Number, Stress
from hullproof.methods.rules.still_water import Volume
from hullproof.methods.rules.ultimate import ClassFactors
from hullproof.rules.ultimate import ur_s11a_factors

_Stress = Annotated[Stress, within("MPa", (50.0, 235.0))]
_Share = Annotated[Number, within("", (0.3, 1.5))]
_Utilisation = Annotated[Number, within("", (0.3, 1.0))]


class ClassCriteria(Inputs):
    """The limits and factors of the ship's own class. Each stress is that for mild steel, and is divided by k."""

    source: str
    """The rule, its edition and its clauses."""
    bending_stress: _Stress | None = None
    """The permissible bending stress at sea, from 0.3 L to 0.7 L."""
    bending_stress_at_ends: _Stress | None = None
    """The same up to 0.1 L and from 0.9 L. It is linear between, and is then checked over the whole length."""
    shear_stress: _Stress | None = None
    """The permissible shear stress at sea."""
    harbour_bending_stress: _Stress | None = None
    """For the CSR, the permissible bending stress amidships in harbour."""
    harbour_bending_stress_at_ends: _Stress | None = None
    """The same at the ends."""
    harbour_shear_stress: _Stress | None = None
    """The permissible shear stress in harbour."""
    minimum_modulus_factor: _Share | None = None
    """The least modulus, over that of UR S7."""
    minimum_inertia_factor: _Share | None = None
    """The least moment of inertia, over that of UR S11, or for a containership that of UR S11A."""
    minimum_still_water_factor: _Share | None = None
    """For the CSR, the least permissible still-water loads, over those of the formulas here."""
    buckling_utilisation: _Utilisation | None = None
    """The allowable utilisation at sea. For the CSR, this also says that class accepts UR S11A's buckling capacity."""
    harbour_buckling_utilisation: _Utilisation | None = None
    """The same in harbour."""
    wave_shear_factor: Annotated[Number, within("", (0.3, 3.0))] | None = None
    """For an FPSO, the site's wave shear force over that of UR S11."""
    ultimate: ClassFactors | None = None
    """The partial safety factors of the ultimate check."""
    checked_elsewhere: Annotated[str, Field(pattern=r"\S")] | None = None
    """The document that covers what the rule asks for and no review here can check, such as flooded holds."""

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if not self.source.strip():
            raise InputError("is blank. Name the rule that these criteria are from.", field="source")
        if self.ultimate:
            self.ultimate.applied_to(ur_s11a_factors(hogging=True), hogging=True)
        return self


class CargoTank(Inputs):
    """A tanker's cargo tanks between two transverse bulkheads."""

    range: Stretch
    """The x of the transverse bulkheads at its ends."""
    breadth: Size | None = None
    """The ship's breadth at their middle. Without it, the moulded breadth."""
    centre_volume: Volume | None = None
    """With three tanks abreast, that of the centre one. Without the volumes, there are two abreast."""
    side_volume: Volume | None = None
    """With three tanks abreast, that of one side tank."""


class Cargo(Inputs):
    """What the CSR asks about the cargo spaces."""

    notation: Literal["BC-A", "BC-B", "BC-C"] = "BC-A"
    """A bulk carrier's notation."""
    empty_holds: Annotated[list[Stretch], Field(min_length=1)] | None = None
    """The holds that a BC-A ship may leave empty, as a list with a pair for each. Without them, any may be."""
    tanks: Annotated[list[CargoTank], Field(min_length=2, max_length=30)] | None = None
    """A tanker's cargo tanks, for the least still-water shear force."""

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if self.empty_holds and self.notation != "BC-A":
            raise InputError(f"are only for a BC-A ship, and this is {self.notation}. Check both.", field="empty_holds")
        return self

"""What the loads leave at the fore end, when the mesh's buoyancy is set against the exact sections and the mass.

The motions are solved from the same integrals as the loads, so the loads themselves close whatever the mesh. These
measures do not.
"""

from dataclasses import dataclass

from hullproof.errors import warn
from hullproof.hull.sections import Sections, Strips
from hullproof.loads.afloat import Afloat
from hullproof.loads.panels.surface import MeshHydrostatics

_LIMITS = {"weight": 0.01, "centre": 0.002, "heave": 0.01, "pitch": 0.02, "roll": 0.05}
_WORDS = {
    "weight": "displacement differs from the mass by {:+.1%}",
    "centre": "centre of buoyancy is {:+.2%} of the length forward of the mass's",
    "heave": "heave stiffness differs from the sections' by {:+.1%}",
    "pitch": "pitch stiffness differs from the sections' by {:+.1%}",
    "roll": "roll stiffness differs from the sections' by {:+.1%}",
}


@dataclass(frozen=True, kw_only=True)
class Closure:
    """Residuals at the fore end, each a pure number that is zero for a perfect mesh.

    `weight` is the shear that the mesh's buoyancy and the given mass leave in still water, over the weight. `centre` is
    their lever, over the length. `heave`, `pitch` and `roll` are the shear, the bending moment and the torsion that are
    left when the mesh's restoring force opposes that of the exact sections, over the latter. Without a height of the
    mass, `roll` is None.

    They are poor beyond 1 % in weight and heave, 0.2 % in centre, 2 % in pitch and 5 % in roll. The first two limits
    are those of `afloat`. The others are our choice: 5 % in roll moves the natural period by 2.5 %. Stations far apart
    also show in `roll`, since `Sections` takes the waterline's inertia as linear in x, and the mesh its breadth.
    """

    weight: float
    centre: float
    heave: float
    pitch: float
    roll: float | None

    @property
    def faults(self) -> list[str]:
        """A phrase about the mesh for each residual that is poor."""
        residuals = {name: getattr(self, name) or 0.0 for name in _LIMITS}
        return [_WORDS[name].format(value) for name, value in residuals.items() if abs(value) > _LIMITS[name]]

    def warn_if_poor(self) -> None:
        if self.faults:
            warn(
                f"The loads close poorly at the fore end: the mesh's {', and its '.join(self.faults)}. Take more "
                "panels, give the hull more stations, or balance the mass more closely."
            )


def exact_hydrostatics(ship: Afloat) -> MeshHydrostatics:
    """Those of the sections, in the mesh's axes."""
    strips, level, dx = Strips(ship.sections, ship.along.x), ship.level(ship.along.x), ship.along.dx
    x, volume, breadth = ship.along.x - ship.origin, float(ship.areas @ dx), strips(Sections.waterline, level)
    return MeshHydrostatics(
        volume=volume,
        x=float(x * ship.areas @ dx / volume),
        z=float(-strips(Sections.depth_moment, level) @ dx / volume),
        waterplane=float(breadth @ dx),
        transverse_inertia=float(strips(Sections.waterline, level, 2) @ dx),
        longitudinal_inertia=float(x**2 * breadth @ dx),
    )


def closure_of(mesh: MeshHydrostatics, ship: Afloat) -> Closure:
    """From the restoring forces per unit motion, over rho g, with z_G the height of the centre of gravity.

    heave  A_w,    roll  I_T + V (z_B - z_G),    pitch  I_L + V (z_B - z_G)
    """
    exact, lcg = exact_hydrostatics(ship), ship.mass.lcg.m_as("m")
    z_G = ship.inertia.vcg - float(ship.level(ship.mass.lcg.m_as("m"))) if ship.inertia else exact.z
    ours, theirs = (body.volume * (body.z - z_G) for body in (mesh, exact))
    roll = (mesh.transverse_inertia + ours) / (exact.transverse_inertia + theirs) - 1
    return Closure(
        weight=float(ship.rho * mesh.volume / ship.mass.total.m_as("kg") - 1),
        centre=float((mesh.x + ship.origin - lcg) / ship.length),
        heave=float(mesh.waterplane / exact.waterplane - 1),
        pitch=float((mesh.longitudinal_inertia + ours) / (exact.longitudinal_inertia + theirs) - 1),
        roll=float(roll) if ship.inertia else None,
    )

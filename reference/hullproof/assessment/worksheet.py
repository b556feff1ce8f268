"""The steps of a review. Each is a registered method, run as a case would be, so the catalogue vouches for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Final, NamedTuple

import numpy as np

from hullproof.assessment.origins import Figure, leaves, without_origins
from hullproof.assessment.ship.file import Ship
from hullproof.catalogue.case import Case, CaseFile
from hullproof.errors import InputError
from hullproof.formats.validation import validate
from hullproof.methods import METHODS
from hullproof.methods.declaration.method import Method, Solution
from hullproof.units import quantity
from hullproof.units.arguments import FloatArray

TITLES = {
    "rule_length": "Rule length",
    "rule": "Rule wave moment",
    "ur_s11": "UR S11 wave moment",
    "rule_shear": "Rule wave shear force",
    "rule_still_water": "Rule still-water moment",
    "harbour_still_water": "Rule still-water moment in harbour",
    "rule_still_water_shear": "Rule still-water shear force",
    "still_water": "Still-water loads",
    "north_atlantic": "Long term, North Atlantic",
    "regression": "Regression, North Atlantic",
    "long_term": "Long term, site",
    "iform_contour": "IFORM contour",
    "iform": "IFORM",
    "isorm_contour": "ISORM contour",
    "isorm": "ISORM",
    "design_wave": "Design wave",
    "wave_distributions": "Distributions of the scenarios",
    "scenario_sample": "Sample of scenarios",
    "scenarios": "Scenarios",
    "environment": "Class of the site",
    "severity": "Severity of the site",
    "class_reference": "Long term, North Atlantic, for ABS",
    "class": "Class value",
    "section": "Section properties",
    "corroded_modulus": "Corroded modulus",
    "ultimate_moment": "Ultimate moment",
    "corrosion_additions": "Corrosion additions",
    "rule_section": "Section moduli by the rule",
    "rule_ultimate_moment": "Ultimate moment for the rule's check",
    "yield": "Yield check",
    "shear": "Shear check",
    "minimum_modulus": "Check of the least modulus",
    "minimum_inertia": "Check of the least inertia",
    "rule_buckling": "Buckling check",
    "ultimate": "Ultimate check",
    "buckling": "Buckling by plate theory, which is run only for a claim",
    "annual_beta": "Annual beta",
    "life_beta": "Beta over the service life",
    "sampling": "FORM beside sampling",
    "drivers": "What drives beta",
}
"""Every step, by the name that a claim uses. These names are part of the ship file's format."""

PROCEDURE: Final = 2
"""The edition of the review's procedure. An earlier one is followed only to audit a report that was made by it.

The first has no lengthwise pressure, takes the end stations for the perpendiculars, gives wave loads only to a
condition that floats level at a stated draught, and takes one permissible moment for the whole length. It checks
only bending amidships, as rule_sets/first_procedure.py does, and its linear moments and betas do not tell one sense or
one condition from another.
"""

_LOAD_MODELS = ("strip_theory", "closed_form")


@dataclass(frozen=True, eq=False)
class Run:
    """A step's method, run once. The `label` tells it from the step's other runs."""

    step: str
    label: str
    given: Mapping[str, Any]
    case: Case
    solution: Solution

    def __contains__(self, output: str) -> bool:
        return output in self.solution.outputs

    def figure(self, output: str, index: int = -1) -> Figure:
        """A single value; or one of a table's or a curve's."""
        found = self.solution.outputs[output]
        at, value = found.points()[index]
        return Figure(float(value), found.unit, self.step, self.label, f"{output}[{at}]" if at else output)

    def curve(self, output: str, unit: str) -> tuple[FloatArray, FloatArray]:
        """A curve's places, and its values in that unit."""
        found = self.solution.outputs[output]
        assert found.at
        return np.array(found.at.value, dtype=float), quantity(np.array(found.value), found.unit).m_as(unit)

    def table(self, output: str) -> dict[str, float]:
        """A table's values by label. One that these inputs do not give is empty."""
        return {at: float(value) for at, value in self.solution.outputs[output].points()} if output in self else {}

    def word(self, output: str) -> str:
        return str(self.solution.outputs[output].value)

    @property
    def methods(self) -> list[Method]:
        """Its own, and the one that made its transfer function."""
        parts = {part for name, _ in leaves(self.given) for part in name.split(".")}
        return [self.case.method, *(METHODS[name] for name in _LOAD_MODELS if name in parts)]


class LeftOut(NamedTuple):
    """A run that its method refused."""

    step: str
    run: str
    reason: str


class MissingData(NamedTuple):
    """A step that more data would unlock."""

    step: str
    needs: str

    @property
    def title(self) -> str:
        return TITLES[self.step]


@dataclass(eq=False)
class Worksheet:
    """The steps so far. `remarks` are what the reviewer must know about how they were put together."""

    ship: Ship
    digits: int | None = None  # only to recompute a report whose steps rounded what they handed on
    procedure: int = PROCEDURE
    steps: dict[str, dict[str, Run]] = field(default_factory=dict)
    left_out: list[LeftOut] = field(default_factory=list)
    missing_data: list[MissingData] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    faulty: dict[str, str] = field(default_factory=dict)  # what is wrong with the file at each of these keys

    def run(self, step: str, method: str, given: Mapping[str, Any], label: str = "") -> Run | None:
        """Run a method. If it refuses the inputs, which the ship file has passed, they are outside its range."""
        path, files, inputs = self.ship.path, self.ship.files, without_origins(given, self.digits)
        try:
            valid = validate(METHODS[method].inputs, inputs, files)
            solution = METHODS[method].solve(valid)
        except InputError as error:
            self.left_out.append(LeftOut(step, label, ": ".join(filter(None, [error.field, error.problem]))))
            return None
        case = Case(step, path, CaseFile(method=method, inputs=inputs), METHODS[method], valid, files, [])
        self.steps.setdefault(step, {})[label] = run = Run(step, label, given, case, solution)
        return run

    def scratch(self) -> "Worksheet":
        """A copy for trying something, of which this one keeps no trace."""
        steps = {step: dict(runs) for step, runs in self.steps.items()}
        return replace(self, steps=steps, left_out=[], missing_data=[], remarks=[])

    def remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)

    def runs(self, step: str) -> list[Run]:
        return list(self.steps.get(step, {}).values())

    def first(self, step: str) -> Run | None:
        return next(iter(self.runs(step)), None)

    def was_refused(self, step: str) -> bool:
        """Whether any of its runs was left out."""
        return any(left.step == step for left in self.left_out)

    def fault_under(self, run: Run) -> str:
        """What is wrong with a file that the run rests on, or that an earlier step of its inputs does."""
        inputs = [given for _, given in leaves(run.given)]
        earlier = (other for step in {given.step for given in inputs} for other in self.runs(step))
        faults = [*(self.faulty.get(given.key, "") for given in inputs), *map(self.fault_under, earlier)]
        return max(faults, default="")

    def note_missing(self, step: str, needs: str) -> None:
        if MissingData(step, needs) not in self.missing_data:
            self.missing_data.append(MissingData(step, needs))

"""The reference with the honest choices that another program would make, as a tool.

``python -m tests.verification.variants`` prints how far each moves the catalogue's values, for docs/judging.md.
"""

from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from unittest.mock import patch

import numpy as np

from hullproof.catalogue.golden import Rule
from hullproof.methods import METHODS
from hullproof.verification.engineering import at_engineering_tolerance, sizes
from hullproof.verification.judging import ask_and_judge
from tests.verification.stand_ins import answer, problems, read

SPECTRAL = ("wave_spectrum", "short_term_response", "long_term_response", "contour_short_term_extreme")
ALONG_THE_HULL = ("still_water_loads", "design_wave", "design_wave_by_site")


def trapezoid_nodes(knots):
    """Every 0.01 rad/s, and at the transfer function's own frequencies."""
    w = np.union1d(knots, np.arange(knots[0], knots[-1], 0.01))
    gaps = np.diff(w, prepend=w[0], append=w[-1])
    return w, (gaps[:-1] + gaps[1:]) / 2


@dataclass
class Variant:
    methods: tuple[str, ...]
    inputs: dict = field(default_factory=dict)
    patches: dict = field(default_factory=dict)
    digits: int = 17
    too_coarse_for: str = ""
    name, version = "a variant", "1"

    def outputs(self, problem):
        with ExitStack() as stack:
            for target, value in self.patches.items():
                stack.enter_context(patch(f"hullproof.{target}", value))
            case = replace(problem.case, inputs=problem.case.inputs.model_copy(update=self.inputs))
            outputs = (case.solve() if self.inputs or self.patches else problem.solution).outputs
        return {name: replace(output, value=self.printed(output.value)) for name, output in outputs.items()}

    def printed(self, value):
        if isinstance(value, tuple):
            return tuple(map(self.printed, value))
        return value if isinstance(value, str) else float(f"{value:.{self.digits}g}")

    def ask(self, problem, units=None):
        return read(problem, answer(problem, self.outputs(problem)))

    def problems(self, method):
        return [problem for problem in problems(method) if problem.case.id != self.too_coarse_for]

    def results(self, method):
        return ask_and_judge(self, map(at_engineering_tolerance, self.problems(method)), strict=False)

    def largest_move(self, method):
        """From the reference's own value, as a share of that value or of its curve's peak."""
        moves = [0.0]
        for problem in self.problems(method):
            outputs, exact = self.outputs(problem), problem.solution.outputs
            size = sizes(problem.case.method, (question.row for question in problem.questions))
            for question in (q for q in problem.questions if size.get(q.row) and q.row.rule is not Rule.EXACT):
                a, b = (own[question.row.output].points()[problem.index_of(question)][1] for own in (outputs, exact))
                moves.append(abs(a / b - 1) * abs(question.row.number) / size[question.row] if b else 0.0)
        return max(moves)


VARIANTS = {
    "Five printed digits": Variant(tuple(METHODS), digits=5),
    "The trapezoid rule every 0.01 rad/s": Variant(
        (*SPECTRAL[1:], "rec34_response", "site_severity", "rec34_reliability"),
        patches={"loads.spectral._frequency_nodes": trapezoid_nodes},
        too_coarse_for="synthetic/long-term-sharp-peak",
    ),
    "JONSWAP's factor as 1 - 0.287 ln(gamma)": Variant(SPECTRAL, inputs={"normalisation": "fitted"}),
    "The fitted relations between the periods": Variant(SPECTRAL, inputs={"period_relation": "fitted"}),
    "41 stations, and 40 cells along the hull": Variant(
        ALONG_THE_HULL, patches={"hull.offsets._STATIONS": 41, "loads.integration.CELLS": 40}
    ),
}

if __name__ == "__main__":
    for title, variant in VARIANTS.items():
        move, method = max((variant.largest_move(method), method) for method in variant.methods)
        print(f"| {title} | {100 * move:.2g} % | `{method}` |")

"""``python -m tests.sharpness.add_cases METHOD...`` adds the draws that those methods' cases lack to cases/ranges/.

An output that an oracle gives is `analytic`, and any other is `regression`. If the oracle and the reference disagree,
nothing is written for that method: find out which is wrong.
"""

import csv
import math
import sys
import tempfile
from dataclasses import replace
from itertools import chain, combinations, count
from pathlib import Path

from hullproof.catalogue.drafts import Draft
from hullproof.catalogue.echoes import echoes
from hullproof.catalogue.golden import COLUMNS, Basis
from hullproof.errors import collecting_warnings
from hullproof.formats.versions import GOLDEN_FORMAT
from tests import oracles
from tests.oracles.reading import ORACLES, SI
from tests.sharpness.exemptions import input_exemptions
from tests.sharpness.goals import draws_of, goals_of, problems_of, reached_by
from tests.sharpness.inputs import is_varied, names_of
from tests.support import ROOT

SEED, SWEEPS = 1, 8
WHOLE_ORACLES = {  # the others cover only the options of the cases that they were written for
    *"buckling_check closed_form conversion_modulus csr_factor_change csr_ultimate_capacity csr_wave_moment".split(),
    *"ur_s11_buckling ur_s11a_buckling".split(),
    *"corrosion_additions rule_bending_stress rule_minima rule_section_modulus rule_shear_stress".split(),
    "rule_ultimate_check",
    *"dimension_ratios fatigue_damage fit_weibull_regression fpso_class_moments lifetime_cycles".split(),
    *"load_shortening remaining_fatigue_life renewal_scantlings rule_length scatter_totals section_properties".split(),
    *"severity_factors site_environment still_water_rule_moment total_moments ur_s11_wave_moment".split(),
    *"ur_s11_wave_shear ur_s11a_wave_moment wave_spectrum wave_spreading wavelength weibull_to_gumbel".split(),
    *"conversion_fatigue conversion_loads conversion_scantlings".split(),
    *"csr_horizontal_wave_moment csr_minimum_still_water_shear csr_wave_shear ur_s11a_wave_shear".split(),
    "shear_flow",
    "yield_check",
}


def lacking_draws(method):
    """The one that adds most, again and again. Of equals, that with the least data."""
    own, chosen = problems_of(method), []
    pool = sorted(draws_of(method, SEED, SWEEPS), key=lambda p: sum(map(len, p.entry.draft.files.values())))
    while lacking := reached_by(pool) - reached_by(own + chosen):
        chosen.append(max(pool, key=lambda problem: len(goals_of(problem) & lacking)))
    for name in sorted(names_of(own + chosen)):
        if not input_exemptions(method, name) and not is_varied(name, chosen + own):
            additions = chain(combinations(pool, 1), combinations(pool[:: len(pool) // 12], 2))
            if helpful := next((more for more in additions if is_varied(name, [*more, *chosen, *own])), ()):
                chosen += [problem for problem in helpful if problem not in chosen]
            else:
                print(f"{method}: no draw varies {name} enough")
    return chosen


def golden_rows(problem, written):
    method = problem.case.method.name
    with tempfile.TemporaryDirectory() as folder:
        second = oracles.solve(written.write(Path(folder))) if method in WHOLE_ORACLES else {}
    for row in (question.row for question in problem.questions):
        if (value := second.get((row.output, row.at))) is None:
            yield row
            continue
        value = value if isinstance(value, str) else value / float(SI[row.unit])
        agrees = (
            value == row.printed if row.number is None else math.isclose(value, row.number, abs_tol=row.tolerance / 10)
        )
        assert agrees, f"{written.files}: {row.name} is {row.printed}, but {value} by the oracle"
        source = f"A second calculation in 30-digit arithmetic ({ORACLES[method].__module__.replace('.', '/')}.py)"
        printed = value if row.number is None else f"{value:.8g}"
        analytic = replace(row, printed=printed, basis=Basis.ANALYTIC, source=source)
        yield (
            replace(analytic, basis=Basis.ECHO)
            if echoes(problem.case, [analytic], problem.solution.outputs)
            else analytic
        )


def renamed(problem, name, title):
    old = problem.entry.draft
    texts = (text.replace(old.name, name).replace(problem.case.title, title) for text in old.files.values())
    return Draft(name, {file.replace(old.name, name): text for file, text in zip(old.files, texts, strict=True)})


def add_cases(method):
    folder, ready = ROOT / "cases/ranges", []
    numbers = (n for n in count(1) if not (folder / f"{method}-{n}.toml").exists())
    for problem, n in zip(lacking_draws(method), numbers, strict=False):
        written = renamed(problem, f"{method}-{n}", f"Across the valid range: {method}, {n}")
        ready.append((written, list(golden_rows(problem, written))))
    for written, rows in ready:
        written.write(folder)
        with (ROOT / f"golden/ranges/{written.name}.csv").open("w", encoding="utf-8", newline="") as file:
            file.write(f"# format_version = {GOLDEN_FORMAT.version}\n")
            cells = ([getattr(row, {"value": "printed"}.get(name, name)) for name in COLUMNS] for row in rows)
            csv.writer(file, lineterminator="\n").writerows([COLUMNS, *cells])
    print(f"{method}: {len(ready)} added")


if __name__ == "__main__":
    with collecting_warnings():
        for name in sys.argv[1:]:
            add_cases(name)

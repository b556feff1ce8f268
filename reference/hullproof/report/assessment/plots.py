"""The plots of an assessment, put together from those of its steps."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullproof.assessment.review import Review
from hullproof.assessment.steps.wave_loads import largest
from hullproof.assessment.worksheet import TITLES, Run, Worksheet
from hullproof.display.plots import Plot, Trace
from hullproof.report.assessment.limit_plots import limit_plots
from hullproof.report.assessment.strength_plots import strength_plots
from hullproof.strength.smith import SIGNS

_MOMENT = "Moment [MN m]"


def plots(review: Review) -> list[tuple[Plot, list[str]]]:
    """Each plot that the steps allow, with the steps that it shows."""
    sheet = review.sheet
    made = [
        *strength_plots(review),
        *limit_plots(sheet),
        (_along(sheet), ["rule", "ur_s11", "design_wave", "still_water"]),
        (_exceedance(review), ["north_atlantic", "long_term"]),
        (_own(sheet.first("scenarios"), title="Exceedance curve of the scenarios"), ["scenarios"]),
        (_contours(sheet), ["iform_contour", "isorm_contour", "iform", "isorm"]),
        (_own(largest(sheet.runs("long_term") or sheet.runs("north_atlantic")), 1), ["long_term", "north_atlantic"]),
        (_own(sheet.first("section")), ["section"]),
        (_collapse(sheet), ["ultimate_moment"]),
        (_betas(review), ["annual_beta", "life_beta"]),
        (_own(sheet.first("drivers"), title="What drives the lowest beta"), ["drivers"]),
    ]
    return [(plot, [step for step in steps if step in sheet.steps]) for plot, steps in made if plot and plot.traces]


def _own(run: Run | None, index: int = 0, title: str = "") -> Plot | None:
    if run is None:
        return None
    plot = run.solution.plots[index]
    return replace(plot, title=(title or plot.title) + f" ({run.label.lower()})" * bool(run.label))


def _envelope(label: str, runs: list[Run], scale: float = 1.0) -> Trace:
    """Hogging and sagging as one line, with the pen lifted between them."""
    x = scale * runs[0].curve("hogging_along", "MN*m")[0]
    hogging, sagging = (np.array([run.curve(f"{sense}_along", "MN*m")[1] for run in runs]) for sense in SIGNS)
    return Trace(label, np.r_[x, np.nan, x], np.r_[hogging.max(axis=0), np.nan, sagging.min(axis=0)])


def _along(sheet: Worksheet) -> Plot:
    traces = []
    for run in sheet.runs("rule") + sheet.runs("ur_s11"):
        L = dict(run.case.inputs)["length"].m_as("m")
        if "sagging_along" in run:
            traces.append(_envelope("wave, rule" if run.step == "rule" else "wave, UR S11", [run], L))
    if runs := sheet.runs("design_wave"):
        traces.append(_envelope("design wave", runs))
    traces += [Trace(f"still water, {run.label}", *run.curve("moment", "MN*m")) for run in sheet.runs("still_water")]
    return Plot("Moments along the length", "x from the aft end [m]", _MOMENT, traces)


def _exceedance(review: Review) -> Plot:
    traces = []
    for step, label in (("north_atlantic", "North Atlantic"), ("long_term", "site")):
        if run := largest(review.sheet.runs(step)):
            curve, _, point = run.solution.plots[0].traces
            traces += [replace(curve, label=label), replace(point, label=f"{label}, design value")]
    for sense, design in review.designs.items() if traces else ():
        if design.wave:
            traces.append(Trace(f"governing, {sense}", [abs(design.wave.value)], [], "mark"))
    return Plot(
        "Long-term exceedance of the linear moment",
        _MOMENT,
        "Probability of exceedance by one peak",
        traces,
        log_y=True,
    )


def _contours(sheet: Worksheet) -> Plot | None:
    own = [run.solution.plots[0] for kind in ("iform", "isorm") for run in sheet.runs(f"{kind}_contour")]
    if not own:
        return None
    traces = [plot.traces[0] for plot in own]
    for kind in ("iform", "isorm"):
        if run := largest(sheet.runs(kind)):
            traces.append(replace(run.solution.plots[0].traces[1], label=f"largest moment, {TITLES[kind]}"))
    return replace(own[0], title="Environmental contours", traces=[*traces, *own[0].traces[1:]])


def _collapse(sheet: Worksheet) -> Plot | None:
    if not (runs := sheet.runs("ultimate_moment")):
        return None
    aged = [run for run in runs if "corroded_for" in run.given] or runs
    ends = dict.fromkeys([aged[0], aged[-1], runs[-1]])
    traces = [replace(run.solution.plots[0].traces[0], label=f"at {run.label}") for run in ends]
    return replace(runs[0].solution.plots[0], traces=traces)


def _betas(review: Review) -> Plot:
    def traces() -> Iterator[Trace]:
        for beta in review.betas:
            label = f"{beta.name.lower()}, {'annual' if beta.is_annual else 'from new'}"
            yield Trace(label, list(beta.by_year), list(beta.by_year.values()))
        for finding in review.findings if review.betas else ():
            if finding.step.endswith("_beta") and finding.required is not None:
                yield Trace(f"target, {finding.name.lower()}", [], [finding.required], "level")

    return Plot("Beta against years, by FORM", "Years in service", "beta", list(traces()))

"""The loading conditions against the permissible still-water loads, at sea and in harbour."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from hullproof.assessment.findings import Caveat, Design, Finding, Gap
from hullproof.assessment.origins import Moment
from hullproof.assessment.steps.limits import (
    Limit,
    extent_of,
    in_words,
    load_along,
    over_midship_region,
    places_of,
    stated_limit,
)
from hullproof.assessment.steps.still_water import balanced_conditions, condition_moments, condition_reservations
from hullproof.assessment.worksheet import Run, Worksheet
from hullproof.catalogue.comparison import Verdict
from hullproof.loads.permissible import LIMITS, SHEARS, Envelope, Usage, usage_of
from hullproof.rules.still_water import csr_still_water_distribution
from hullproof.units import quantity
from hullproof.units.arguments import Range

_SMALL = 0.15  # of the midship limit: a moment under this is not called large anywhere


@dataclass(frozen=True, kw_only=True)
class _Demand:
    """One condition against one limit, both in MN or MN m. `excess` names where it is over, for another's note.

    A limit that `is_estimate` is not the ship file's.
    """

    load: float
    limit: float
    note: str
    excess: str = ""
    reservations: tuple[str, ...] = ()
    x: float | None = None
    is_estimate: bool = False

    @property
    def severity(self) -> tuple[bool, float, float]:
        fails = self.load > self.limit and not self.is_estimate
        return fails, self.load / self.limit if self.limit else np.inf if self.load else 0.0, self.load


def check_still_water(sheet: Worksheet, designs: Mapping[str, Design]) -> Iterator[Finding]:
    """For each limit, the condition that takes most of it."""
    for harbour in (False, True):
        findings = {}
        for sense in LIMITS:
            if sense in SHEARS:
                moments = {}
            else:
                moments = condition_moments(sheet, sense, harbour=True) if harbour else dict(designs[sense].loadings)
            if moments or sheet.ship.conditions(harbour=harbour):
                findings[sense] = _check(sheet, sense, moments, harbour=harbour)
        yield from filter(None, findings.values())
        _note_unlimited(sheet, [sense for sense, finding in findings.items() if not finding], harbour=harbour)


def _check(sheet: Worksheet, sense: str, moments: Mapping[str, Moment], *, harbour: bool) -> Finding | None:
    """A harbour condition that has no limit of its own may still be shown to be within that at sea."""
    own = stated_limit(sheet.ship, sense, harbour=harbour)
    if not (limit := own or stated_limit(sheet.ship, sense)):
        return None
    runs = balanced_conditions(sheet, harbour=harbour)
    reservations, massless = list(condition_reservations(sheet, harbour=harbour)), []
    if sense in SHEARS:
        demands = [_along(run, limit) for run in runs.values()]
        massless = [c.name for c in sheet.ship.conditions(harbour=harbour).values() if not c.has_mass]
    elif limit.envelope:
        demands = [_along(run, limit) for run in runs.values()]
        demands += [_stated(sheet, name, M, limit.envelope) for name, M in moments.items() if name not in runs]
    elif not (demands := [_amidships(sheet, name, M, limit, runs.get(name)) for name, M in moments.items()]):
        return None
    reservations += [reservation for demand in demands for reservation in demand.reservations]
    worst = max((d for d in demands if not np.isnan(d.limit)), key=lambda d: d.severity, default=None)
    others = [demand.excess for demand in demands if demand.excess and demand is not worst]
    finding = Finding(
        name=f"Still water{' in harbour' * harbour}, {_words(sense)}",
        step="still_water" if sheet.first("still_water") else "",
        unit="MN" if sense in SHEARS else "MN*m",
        required=worst.load if worst else None,
        actual=worst.limit if worst else None,
        note="; also over the limit: ".join(filter(None, [worst.note if worst else "", "; ".join(others)])),
        reservations=list(dict.fromkeys(reservations)),
        x=worst.x if worst else None,
        clause="its limits",
        is_strength=False,
        is_estimate=bool(worst and worst.is_estimate),
    )
    if massless:
        gap = Gap.ASSUMED if finding.required is not None or reservations else Gap.NOT_CHECKED
        caveats = [Caveat(gap, f"'{name}' has no mass, and so no shear force; give its mass") for name in massless]
        finding = replace(finding, caveats=caveats, asked=gap is Gap.ASSUMED)
    return finding if own else _by_the_limit_at_sea(finding, sense)


def _by_the_limit_at_sea(finding: Finding, sense: str) -> Finding:
    finding = replace(finding, note=f"{finding.note}; by the limit at sea, for want of one in harbour")
    if finding.verdict is not Verdict.FAIL:
        return finding
    lacking = f"a harbour condition is over the {_words(sense)} limit at sea, and none is given for harbour"
    return replace(finding, actual=None, reservations=[*finding.reservations, lacking])


def _note_unlimited(sheet: Worksheet, senses: list[str], *, harbour: bool) -> None:
    """Where the file has gone beyond single moments at sea, a reader may think that every load was checked."""
    stated = sheet.ship.data.still_water
    has_more = any(
        sense in SHEARS or isinstance(limit, Envelope) for sense in LIMITS for limit in stated.offers(sense).values()
    )
    if senses and (harbour or has_more):
        where = "in harbour" if harbour else "at sea"
        sheet.remarks.append(f"Not checked {where}, for want of a limit: {', '.join(map(_words, senses))}.")


def _along(run: Run, limit: Limit) -> _Demand:
    """A balanced condition against an envelope, at the place where it takes most of it."""
    envelope, extent, sense = limit.over(extent_of(run)), extent_of(run), limit.sense
    if not (usage := _usage(run, sense, envelope)):
        outside = f"the {_words(sense)} limits lie outside the hull; check the origin of their x"
        return _Demand(load=0.0, limit=np.nan, note="", reservations=(outside,))
    load, allowed = usage.load.magnitude / 1e6, usage.limit.magnitude / 1e6
    unit, tonnes = ("MN", "tf") if sense in SHEARS else ("MN m", "tf m")
    notes = [
        f"{run.label}, at x = {usage.x.magnitude:.1f} m: {_figure(load)} against {_figure(allowed)} {unit} "
        f"({usage.load.m_as(tonnes):,.0f} against {usage.limit.m_as(tonnes):,.0f} {tonnes.replace('tf', 't')})"
        if load
        else f"{run.label}: no {_words(sense)}"
    ]
    if load and usage.limit.magnitude > abs(envelope.at(usage.x).magnitude):
        notes.append("the limit there is taken as 1 % of its largest")
    if usage.exceeded:
        notes.append(f"over the limit {in_words(usage.exceeded)}")
    rows, reservations = envelope.x.magnitude, []
    if gaps := [gap for gap in ((extent[0], rows[0]), (rows[-1], extent[1])) if gap[1] - gap[0] > 0.05]:
        notes.append(f"not checked {in_words(gaps)}, where there is no limit")
        beyond = _usage(run, sense, envelope.tapered_to(quantity(extent, "m")))
        if beyond and (doubtful := _within(beyond.exceeded, gaps)):
            reservations.append(
                f"the {_words(sense)} of '{run.label}' is large {in_words(doubtful)}, where no limit is given"
            )
    excess = f"{run.label}, {in_words(usage.exceeded)}" if usage.exceeded else ""
    return _Demand(
        load=load,
        limit=allowed,
        note="; ".join(notes),
        excess=excess,
        reservations=tuple(reservations),
        x=float(usage.x.magnitude),
    )


def _usage(run: Run, sense: str, envelope: Envelope) -> Usage | None:
    x = places_of(run, envelope)
    return usage_of(envelope, sense=sense, x=quantity(x, "m"), load=load_along(run, sense, x))


def _stated(sheet: Worksheet, name: str, moment: Moment, envelope: Envelope) -> _Demand:
    """A moment with no place, against an envelope. It fails if it is over the limit wherever it may lie."""
    load, midship = abs(moment.value), over_midship_region(sheet.ship, envelope) / 1e6
    limit = float(np.abs(envelope.limit.magnitude).max() / 1e6)
    is_condition = any(condition.name == name for condition in sheet.ship.data.conditions or [])
    may_be_over = is_condition and load <= limit and load > (midship.min() if midship.size else 0.0)
    doubt = f"the moment of '{name}' is over the limit in part of the midship 0.4 L, and has no place; give its mass"
    if is_condition:
        sheet.remark(f"'{name}' has no mass, so only its stated moment is checked.")
    return _Demand(
        load=load,
        limit=limit,
        note=f"{name}, as stated, against the largest permissible moment",
        excess=name * (load > limit),
        reservations=(doubt,) * bool(may_be_over),
    )


def _amidships(sheet: Worksheet, name: str, moment: Moment, limit: Limit, run: Run | None) -> _Demand:
    """A condition's largest moment against one value, which is known to hold only over the midship region."""
    load, allowed = abs(moment.value), abs(Moment(limit.given).value)
    if run and 0 < load <= allowed and sheet.procedure > 1 and (demand := _towards_ends(sheet, run, limit)):
        return demand
    return _Demand(
        load=load, limit=allowed, note=f"{name}, against the permissible moment", excess=name * (load > allowed)
    )


def _towards_ends(sheet: Worksheet, run: Run, limit: Limit) -> _Demand | None:
    """The moment, if it is over a limit that falls off outside the midship region as the CSR's least one does.

    Designers' envelopes have about that shape, so the true limit may be exceeded there. It is our own judgement.
    """
    x, L = np.linspace(*extent_of(run), 401), sheet.ship.data.particulars.length.m_as("m")
    shape = np.maximum(csr_still_water_distribution(np.clip((x - sheet.ship.amidships) / L + 0.5, 0, 1)), _SMALL)
    envelope = Envelope(x=quantity(x, "m"), limit=limit.given.value * shape)
    if not ((usage := _usage(run, limit.sense, envelope)) and usage.exceeded):
        return None
    x = places_of(run, envelope)
    loads, allowed = (
        LIMITS[limit.sense][0] * load_along(run, limit.sense, x).magnitude,
        envelope.allowed(quantity(x, "m")),
    )
    peak = np.where(loads > allowed, loads, 0).argmax()  # the further out, the less sure is the estimate
    reservation = (
        f"the {limit.sense} moment of '{run.label}' is large {in_words(usage.exceeded)}, outside the midship 0.4 L, "
        f"where the limit is usually lower; give {limit.given.key} as an envelope"
    )
    return _Demand(
        load=loads[peak] / 1e6,
        limit=allowed[peak] / 1e6,
        note=f"{run.label}, at its peak, against the midship limit times the CSR's distribution",
        reservations=(reservation,),
        x=float(x[peak]),
        is_estimate=True,
    )


def _within(ranges: tuple[Range, ...], bounds: list[Range]) -> list[Range]:
    cut = ((max(start, aft), min(end, fore)) for start, end in ranges for aft, fore in bounds)
    return [(start, end) for start, end in cut if end - start > 1e-3]


def _figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"


def _words(sense: str) -> str:
    return sense.replace("_", " ")

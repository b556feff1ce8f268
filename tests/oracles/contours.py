"""Contours of a given joint model, in closed form, and the responses along them."""

from mpmath import cos, erfinv, exp, findroot, gammainc, log, mpf, ncdf, pi, radians, sin, sqrt

from tests.oracles.reading import at, oracle, read_rao
from tests.oracles.responses import amplitude_at, largest_peak, long_crested, period_ratios


def screened(rows):
    """The rows that are kept, and how many are dropped for each reason."""
    kept, dropped = {}, dict.fromkeys(["missing", "fill value or implausible", "zero", "repeated"], 0)
    for row in rows:
        values = row.get("hs"), row.get("tz")
        faults = None in values, any(x in (99, -999) for x in values), 0 in values, row.time in kept
        if any(faults):
            dropped[list(dropped)[faults.index(True)]] += 1
        else:
            kept[row.time] = row
    return list(kept.values()), dropped


def radius(inputs):
    p = inputs.sea_state_duration / inputs.return_period
    if inputs.kind == "iform":
        return sqrt(2) * erfinv(1 - 2 * p)
    return findroot(lambda r: log(gammainc(1, r * r / 2, regularized=True) / p), 5)  # chi-square, two degrees


def points(inputs):
    """{angle: (hs, period)}."""
    model, r, contour = inputs.model, radius(inputs), {}
    (a0, a1, a2), (b0, b1, b2) = model.log_mean, model.log_std
    for i in range(inputs.points):
        angle = mpf(360) * i / inputs.points
        h = model.location + model.scale * (-log(1 - ncdf(r * cos(radians(angle))))) ** (1 / model.shape)
        contour[at(angle, "deg")] = h, exp(a0 + a1 * h**a2 + (b0 + b1 * exp(b2 * h)) * r * sin(radians(angle)))
    return contour


@oracle
def environmental_contour(inputs):
    r = radius(inputs)
    if inputs.get("record"):
        kept, dropped = screened(inputs.record)
        expected = {"expected_outside": len(kept) * gammainc(1, r * r / 2), "expected_above": len(kept) * ncdf(-r)}
        return {"radius": r, "records_used": len(kept), "records_dropped": dropped} | expected
    contour = points(inputs)
    hs, period = ({angle: point[i] for angle, point in contour.items()} for i in (0, 1))
    return {"radius": r, "max_hs": hs["0 deg"], "period_at_max_hs": period["0 deg"], "hs": hs, "period": period}


def largest(inputs, response):
    candidates = [
        (response(*point, heading), *point, heading) for point in points(inputs).values() for heading in inputs.headings
    ]
    return dict(zip(("design_value", "hs", "period", "heading"), max(candidates), strict=True))


@oracle
def contour_short_term_extreme(inputs):
    response, ratio = long_crested(inputs), period_ratios(inputs)[inputs.model.period_kind]

    def extreme(hs, period, heading):
        m0, Tz = response(period / ratio, heading)
        return hs * largest_peak(m0, inputs.sea_state_duration / Tz, inputs.fractile)

    return largest(inputs, extreme)


@oracle
def contour_regular_waves(inputs):
    rao = read_rao(inputs.rao)
    return largest(
        inputs, lambda hs, T, heading: inputs.height_factor * hs / 2 * amplitude_at(rao, heading, 2 * pi / T)
    )

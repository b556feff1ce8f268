"""The times of a record's rows, so that one instant is known in any spelling. Internal."""

import re
from collections.abc import Collection, Hashable, Iterable, Mapping

from hullproof.display.columns import Columns
from hullproof.errors import warn

PARTS = ("year", "month", "day", "hour", "minute")

_STAMP = re.compile(r"(?:valid_)?(?:date|time|date[_/]?time)(?:_?stamp|_index|_utc|_gmt)?")
_DATE_AND_CLOCK = re.compile(r"(\w{1,9}[-/. ]\w{1,9},?[-/. ]\d{1,4})(?:[-t_ ,]+(.*))?")
_DOTTED = re.compile(r"\d\d?\.\d\d?\.\d{4}")  # which has the day first
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_CLEAR_DATES = ("%Y-%m-%d", "%d.%m.%Y", "%d-%b-%Y", "%d-%B-%Y", "%b-%d-%Y", "%B-%d-%Y", "%Y-%b-%d")
_CLOCKS = [
    f"{clock}{zone}"
    for clock in ("%H", "%H:%M", "%H:%M:%S", "%H:%M:%S.%f", "%I%p", "%I:%M%p", "%I:%M:%S%p")
    for zone in ("", "%z")
]
_SPREADSHEET_EPOCH = "1899-12-30"
_DIGITS = str.maketrans("123456789", "0" * 9)
_ZONES = ("+00:00", "-00:00", "+0000", "-0000", "+00")


def row_times(table: Columns) -> list[Hashable] | None:
    """For each row, a value that is equal for equal times. It is None for a row with no time.

    The whole is None if the table has no times.
    """
    stamps = sorted((name for name in table.names if _STAMP.fullmatch(name)), key=lambda name: name != "date")
    parts = [name for name in PARTS if name in table.names]
    if not stamps + parts:
        return None
    layout = "{}-{}-{} {}:{}"[: 3 * len(parts) - 1] if not stamps else " ".join(["{}"] * len(stamps + parts))
    texts = list(map(str.lower, map(layout.format, *map(table.texts, stamps + parts))))
    if not texts or (_has_digits(texts[0]) and _spelt_alike(texts)):
        return list(texts)
    return _instants(texts, table)


def is_time_column(name: str) -> bool:
    """Whether a column of that name holds the time, or a part of it."""
    return name in PARTS or _STAMP.fullmatch(name) is not None


def _has_digits(text: str) -> bool:
    return "0" in text.translate(_DIGITS)


def _spelt_alike(texts: list[str]) -> bool:
    """Whether they differ only in their digits, and have no zone. Then equal times are equal texts."""
    shape = texts[0].translate(_DIGITS)
    return not shape.endswith(_ZONES) and "\n".join(texts).translate(_DIGITS) == "\n".join([shape] * len(texts))


def _instants(texts: list[str], table: Columns) -> list[Hashable]:
    """Seconds in UTC, or the text itself where it is not clear. A time without a zone is taken as in UTC.

    Each spelling is named to pandas, since its own guess would read 01/08/2019 one way or the other without a word.
    """
    parts = [found.groups("0") if found else ("", "") for found in map(_DATE_AND_CLOCK.fullmatch, texts)]
    days, clocks = _days({date for date, _ in parts}), _clocks({clock for _, clock in parts})
    serials = _serial_numbers(set(filter(_SERIAL.fullmatch, texts)))
    times: list[Hashable] = [
        days[date] + clocks[clock]
        if date in days and clock in clocks
        else serials.get(text, text if _has_digits(text) else None)
        for text, (date, clock) in zip(texts, parts, strict=True)
    ]
    unread = [i for i, time in enumerate(times) if isinstance(time, str)]
    if 0 < len(unread) < len(times):
        warn(
            f"The time '{texts[unread[0]][:40]}' in {table.place(unread[0])} is not clear, "
            "so a row that it repeats may count twice. Write times like 2019-08-01 15:00."
        )
    return times


def _parsed(spellings: Mapping[str, str], layouts: Iterable[str], since: str = "1970-01-01") -> dict[str, int]:
    """For each text whose tidied spelling has one of the layouts, the seconds since that day."""
    import pandas as pd  # slow to load, and most records need only their texts compared

    left = pd.Series(spellings, dtype=object)
    seconds: dict[str, int] = {}
    for layout in layouts:
        times = pd.to_datetime(left, format=layout, utc=True, errors="coerce").dropna().dt.as_unit("s")
        seconds.update(
            zip(times.index, (times.astype("int64") - int(pd.Timestamp(since).timestamp())).tolist(), strict=True)
        )
        left = left.drop(times.index)
    return seconds


def _days(dates: Collection[str]) -> dict[str, int]:
    """01/02/2019 is read only if the other dates of that form show whether the day or the month comes first."""
    tidy = {
        date: date if _DOTTED.fullmatch(date) else re.sub(r",?[-/. ]", "-", date).replace("sept-", "sep-")
        for date in dates
    }
    day_first, month_first = (_parsed(tidy, [layout]) for layout in ("%d-%m-%Y", "%m-%d-%Y"))
    if day_first.keys() > month_first.keys():
        settled = day_first
    elif month_first.keys() > day_first.keys():
        settled = month_first
    else:
        settled = dict(day_first.items() & month_first.items())
    return settled | _parsed(tidy, _CLEAR_DATES)


def _clocks(clocks: Collection[str]) -> dict[str, int]:
    tidy = {clock: re.sub(r" |z$|utc$|gmt$", "", clock).upper() for clock in clocks}
    return _parsed(
        {clock: re.sub(r"([-+]\d\d)$", r"\1:00", text) for clock, text in tidy.items()}, _CLOCKS, "1900-01-01"
    )


def _serial_numbers(texts: Collection[str]) -> dict[str, int]:
    """A spreadsheet's counts of days, to the nearest minute."""
    (epoch,) = _days([_SPREADSHEET_EPOCH]).values()
    return {text: epoch + 60 * round(24 * 60 * float(text.replace(",", "."))) for text in texts}

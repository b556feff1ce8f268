"""The times of a record's rows, so that one instant is known in any spelling. Internal."""

import re
from collections.abc import Hashable, Iterable
from datetime import date
from functools import cache

from hullproof.errors import warn
from hullproof.formats.tables import Table

PARTS = ("year", "month", "day", "hour", "minute")

_STAMP = re.compile(r"(?:valid_)?(?:date|time|date[_/]?time)(?:_?stamp|_index|_utc|_gmt)?")
_DATE_AND_CLOCK = re.compile(r"(\w{1,9}[-/. ]\w{1,9},?[-/. ]\d{1,4})(?:[-t_ ,]+(.*))?")
_CLOCK = re.compile(r"(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.0+)?)?)? ?([ap]m)? ?(?:z|utc|gmt|([-+])(\d\d):?(\d\d)?)?")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()
_DIGITS = str.maketrans("123456789", "0" * 9)
_ZONES = ("+00:00", "-00:00", "+0000", "-0000", "+00")
_DAY = 86_400


def row_times(table: Table) -> list[Hashable] | None:
    """For each row, a value that is equal for equal times. None if the table has no times."""
    stamps = sorted((name for name in table.names if _STAMP.fullmatch(name)), key=lambda name: name != "date")
    parts = [name for name in PARTS if name in table.names]
    if not stamps + parts or not table.rows:
        return None
    layout = "{}-{}-{} {}:{}"[: 3 * len(parts) - 1] if not stamps else " ".join(["{}"] * len(stamps + parts))
    texts = list(map(str.lower, map(layout.format, *map(table.texts, stamps + parts))))
    return list(texts) if _spelt_alike(texts) else _instants(texts, table)


def _spelt_alike(texts: list[str]) -> bool:
    """Whether they differ only in their digits, and have no zone. Then equal times are equal texts."""
    shape = texts[0].translate(_DIGITS)
    return not shape.endswith(_ZONES) and "\n".join(texts).translate(_DIGITS) == "\n".join([shape] * len(texts))


def _instants(texts: list[str], table: Table) -> list[Hashable]:
    dates = dict.fromkeys(found[1] for found in map(_DATE_AND_CLOCK.fullmatch, texts) if found)
    day_first = _day_comes_first(dates)
    days, seconds = {text: _day(text, day_first) for text in dates}, cache(_seconds)

    def instant(text: str) -> Hashable:
        if found := _DATE_AND_CLOCK.fullmatch(text):
            day, second = days[found[1]], seconds(found[2] or "0")
            return text if day is None or second is None else day * _DAY + second
        if _SERIAL.fullmatch(text):  # a spreadsheet's count of days, to the nearest minute
            return 60 * round((_SPREADSHEET_EPOCH + float(text.replace(",", "."))) * _DAY / 60)
        return text

    times = list(map(instant, texts))
    unread = [i for i, time in enumerate(times) if isinstance(time, str)]
    if 0 < len(unread) < len(times):
        warn(
            f"The time '{texts[unread[0]][:40]}' in line {table.rows[unread[0]].line} of {table.path.name} is not "
            "clear, so a row that it repeats may count twice. Write times like 2019-08-01 15:00."
        )
    return times


def _fields(text: str) -> list[str]:
    return re.split(r",?[-/. ]", text)


def _day_comes_first(dates: Iterable[str]) -> bool | None:
    """Whether 01/02/2019 is in February, if the other dates of that form settle it."""
    fields = [_fields(text) for text in dates if "." not in text]
    pairs = [(int(a), int(b)) for a, b, year in fields if len(year) == 4 and (a + b).isdecimal()]
    first, second = any(a > 12 for a, _ in pairs), any(b > 12 for _, b in pairs)
    return first if first != second else None


def _day(text: str, day_first: bool | None) -> int | None:
    a, b, c = _fields(text)
    if len(a) == 4 and a.isdecimal():
        year, month, day = a, b, c
    elif a.isalpha():
        month, day, year = a, b, c
    elif b.isalpha() or "." in text or day_first or a == b:
        day, month, year = a, b, c
    elif day_first is None:
        return None
    else:
        month, day, year = a, b, c
    try:
        number = _MONTHS.index(month[:3]) + 1 if month.isalpha() else int(month)
        return date(int(year), number, int(day)).toordinal() if len(year) == 4 else None
    except ValueError:
        return None


def _seconds(clock: str) -> int | None:
    """From midnight in UTC. A time without a zone is taken as in UTC."""
    if not (found := _CLOCK.fullmatch(clock)):
        return None
    hour, minute, second, zone_hour, zone_minute = (int(found[i] or 0) for i in (1, 2, 3, 6, 7))
    if found[4]:
        hour = hour % 12 + 12 * (found[4] == "pm")
    zone = (60 * zone_hour + zone_minute) * (-1 if found[5] == "-" else 1)
    return 60 * (60 * hour + minute - zone) + second

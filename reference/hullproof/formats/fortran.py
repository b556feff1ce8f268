"""The lines of a Fortran program's output, read in order. Internal."""

import math
import re
from collections.abc import Iterable

from hullproof.errors import InputError

_RUN_TOGETHER = re.compile(r"(?<=\d)-(?=\d*+\.)")


def numbers_in(text: str, count: int, line: int) -> list[float]:
    """Exactly `count` finite numbers. Full fields may touch, as in "1.5-2.5"."""
    try:
        values = [float(word) for word in _RUN_TOGETHER.sub(" -", text).lower().replace("d", "e").split()]
    except ValueError:
        values = []
    if len(values) != count or not all(math.isfinite(value) and abs(value) < 1e30 for value in values):
        raise InputError(
            f"should have {count} number{'s' * (count > 1)} here, but has '{' '.join(text.split())[:60]}'. "
            "Write the file again from the program.",
            line=line,
        )
    return values


class Lines:
    """Numbered lines, without the blank ones."""

    def __init__(self, lines: Iterable[tuple[int, str]]) -> None:
        self._left = [(number, text) for number, text in lines if text.strip()][::-1]
        self.line = self._left[-1][0] if self._left else 1
        self.text = ""

    def numbers(self, count: int) -> list[float]:
        """The next line, as that many numbers."""
        if not self._left:
            raise InputError("ends too soon, so it was cut short. Write it again from the program.", line=self.line)
        self.line, self.text = self._left.pop()
        return numbers_in(self.text, count, self.line)

    def count(self) -> int:
        """The next line, as a count of things."""
        (count,) = self.numbers(1)
        if count < 1 or count % 1:
            raise InputError(f"should have a count here, but has {count:g}. Correct it.", line=self.line)
        return int(count)

    @property
    def has_more(self) -> bool:
        return bool(self._left)

    def finish(self) -> None:
        """Refuse anything that is left."""
        if self.has_more:
            raise InputError("goes on beyond the counts in its header. Give one run in a file.", line=self._left[-1][0])

"""What the results of the commands have in common."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from hullproof.display.text import printable

if TYPE_CHECKING:
    import pandas as pd


class Result(ABC):
    """A run that has a verdict. It is true only if it succeeded, so ``assert hullproof.verify(...)`` is a test."""

    @property
    @abstractmethod
    def succeeded(self) -> bool:
        """Whether the command would exit with 0."""

    @property
    @abstractmethod
    def outcome(self) -> str:
        """The verdict in a few words."""

    @property
    @abstractmethod
    def headline(self) -> str:
        """What stands behind that, in a sentence or two."""

    def __bool__(self) -> bool:
        return self.succeeded

    def __repr__(self) -> str:
        return printable(f"<{type(self).__name__}: {self.outcome}. {self.headline}>")


def records_frame(records: Sequence[Mapping[str, Any]], columns_if_empty: Sequence[str]) -> "pd.DataFrame":
    """A row for each record, and a column for each key that any has."""
    import pandas as pd

    return pd.DataFrame(list(records), columns=None if records else list(columns_if_empty))

"""What an output must do when an input grows, whatever its value. A tool is held to these under pytest."""

from typing import NamedTuple


class Trend(NamedTuple):
    """When `input` grows, the magnitude of `output` rises or falls: as that `power` of it, if there is one."""

    output: str
    input: str
    direction: int
    power: float | None = None

    @property
    def name(self) -> str:
        verb = "scales" if self.power else "rises" if self.direction > 0 else "falls"
        return f"{self.output} {verb} with {self.input}"


def rises(output: str, with_input: str) -> Trend:
    """The output's magnitude rises with the input."""
    return Trend(output, with_input, 1)


def falls(output: str, with_input: str) -> Trend:
    """The output's magnitude falls as the input rises."""
    return Trend(output, with_input, -1)


def scales(output: str, with_input: str, power: float = 1) -> Trend:
    """The output is proportional to that power of the input."""
    return Trend(output, with_input, 1, power)

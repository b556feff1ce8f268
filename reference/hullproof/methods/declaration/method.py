"""A method: declared inputs, one function and declared outputs. Validation and the manual follow from these."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar, get_type_hints

from hullproof.display.plots import Plot
from hullproof.errors import collecting_warnings
from hullproof.methods.declaration.fields import Inputs
from hullproof.methods.declaration.outputs import Answer, Output, to_output
from hullproof.reliability import LimitState

Function = TypeVar("Function", bound=Callable[[Any], Answer])


class Out(NamedTuple):
    """An output's unit (None if it follows the inputs) and meaning. ``name.*`` declares a family of them."""

    unit: str | None
    description: str


@dataclass(frozen=True)
class Solution:
    """The outputs of one run, with its plots and warnings."""

    outputs: Mapping[str, Output]
    plots: Sequence[Plot] = ()
    warnings: Sequence[str] = ()
    limit_states: Mapping[str, LimitState] = field(default_factory=dict)


@dataclass(frozen=True)
class Method:
    """A calculation that a case can name. `formulas` are the functions whose docstrings define it."""

    name: str
    summary: str
    inputs: type[Inputs]
    outputs: Mapping[str, Out]
    formulas: Sequence[Any]
    unconfirmed: str
    function: Callable[[Any], Answer]

    def declared(self, output: str) -> Out | None:
        """The declaration of an output, or of its family."""
        return self.outputs.get(output) or self.outputs.get(f"{output.partition('.')[0]}.*")

    def solve(self, inputs: Inputs) -> Solution:
        """Run the reference."""
        with collecting_warnings() as said:
            answer = self.function(inputs)
        outputs = {}
        for name, value in answer.outputs.items():
            declared = self.declared(name)
            assert declared, f"{self.name} does not declare its output {name}"
            if value is not None:
                outputs[name] = to_output(value, declared.unit)
        if self.unconfirmed:
            said.append(f"Unconfirmed formula: {self.unconfirmed}")
        return Solution(outputs, answer.plots, said, answer.limit_states)


REGISTRY: dict[str, Method] = {}


def method(
    *, outputs: Mapping[str, Out], formulas: Sequence[Any] = (), unconfirmed: str = ""
) -> Callable[[Function], Function]:
    """Register a function ``name(inputs: SomeInputs) -> Answer`` as the method of that name."""

    def register(function: Function) -> Function:
        name, summary = function.__name__, inspect.getdoc(function) or ""
        assert name not in REGISTRY, f"there are two methods named {name}"
        inputs = get_type_hints(function)["inputs"]
        REGISTRY[name] = Method(name, summary, inputs, outputs, formulas, unconfirmed, function)
        return function

    return register

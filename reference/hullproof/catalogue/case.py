"""Case files: a method, its inputs, and where they come from."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hullproof.errors import InputError, choose, collecting_warnings, inside
from hullproof.formats.validation import validate
from hullproof.formats.versions import CASE_FORMAT
from hullproof.methods import METHODS
from hullproof.methods.declaration.fields import Inputs
from hullproof.methods.declaration.files import CaseFiles
from hullproof.methods.declaration.method import Method, Solution


class Overlay(Inputs):
    """One more figure: this case's main curve, with those of other cases in the same folder."""

    title: str
    cases: list[str]


class CaseFile(Inputs):
    """The keys of a case file. docs/formats.md describes them."""

    format_version: int = CASE_FORMAT.version
    method: str
    title: str = ""
    source: str = ""
    description: str = ""
    rounded: list[str] = []  # noqa: RUF012 (pydantic copies defaults)
    overlay: Overlay | None = None
    inputs: dict[str, Any]


@dataclass(frozen=True, eq=False)
class Case:
    """A case whose inputs have been read and validated. `written` is the file's content as it stands."""

    id: str
    path: Path
    written: CaseFile
    method: Method
    inputs: Inputs
    files: CaseFiles
    warnings: list[str]

    @property
    def title(self) -> str:
        return self.written.title or self.id

    def solve(self) -> Solution:
        """Run the reference. An `InputError` names this file."""
        try:
            solution = self.method.solve(self.inputs)
        except InputError as error:
            if error.file:  # a table that the case names
                raise InputError(str(error), file=self.path) from None
            with inside("inputs", file=self.path):
                raise
        return Solution(solution.outputs, solution.plots, [*self.warnings, *solution.warnings])


def load_case(path: Path, case_id: str | None = None, copies: Mapping[str, Path] | None = None) -> Case:
    """Read and validate a case file, and the tables that it names or else their `copies`."""
    files = CaseFiles(path.parent, copies)
    with collecting_warnings() as said:
        written = CASE_FORMAT.load(path, CaseFile)
        with inside(file=path):
            method = choose(METHODS, written.method, "method")
        with inside("inputs", file=path):
            inputs = validate(method.inputs, written.inputs, files)
    return Case(case_id or path.stem, path, written, method, inputs, files, said)

"""A tool that is a Python object, with `name`, `version` and ``solve(request) -> reply``."""

import json
import pkgutil
import sys
from contextlib import redirect_stdout
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from hullproof.errors import InputError, suggestion
from hullproof.verification.problems import Problem
from hullproof.verification.tools.replies import Reply, read_message, reply_to
from hullproof.verification.tools.request import SI, Units, request

ENTRY_POINTS = "hullproof.tools"


class AdapterTool:
    """An object with `solve`, or its name: an entry point, or ``module:object``, which may be in the working folder."""

    def __init__(self, tool: object) -> None:
        try:
            found = _named(tool) if isinstance(tool, str) else tool
            adapter: Any = found() if isinstance(found, type) else found
            self.solve = adapter.solve
            self.name = str(getattr(adapter, "name", None) or getattr(adapter, "__name__", type(adapter).__name__))
            self.version = str(getattr(adapter, "version", ""))
        except InputError:
            raise
        except Exception as error:
            raise InputError(
                f"'{tool}' could not be loaded ({type(error).__name__}: {error}). Install its program, and check "
                "that the adapter has name, version and solve.",
                field="--tool",
            ) from None

    def ask(self, problem: Problem, units: Units = SI) -> Reply:
        try:
            with redirect_stdout(sys.stderr):
                text = json.dumps(self.solve(request(problem, units)), default=_numpy_as_plain)
        except (Exception, SystemExit) as error:
            return Reply(error=f"it raised {type(error).__name__}: {str(error)[:500]}")
        message = read_message(text)
        return Reply(error=message) if isinstance(message, str) else reply_to(problem, message)


def _named(name: str) -> object:
    installed = {point.name: point.value for point in entry_points(group=ENTRY_POINTS)}
    if name not in installed and ":" not in name:
        raise InputError(f"'{name}' is unknown. Give module:object. {suggestion(name, installed)}", field="--tool")
    if name not in installed and str(Path.cwd()) not in sys.path:
        sys.path.append(str(Path.cwd()))
    return pkgutil.resolve_name(installed.get(name, name))


def _numpy_as_plain(value: Any) -> Any:
    if not hasattr(value, "tolist") or hasattr(value, "units"):
        raise TypeError(f"a {type(value).__name__} is not a number, a word or a list")
    return value.tolist()

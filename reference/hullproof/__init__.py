"""Validation suite and reference implementation for hull-girder wave loads and reliability.

The public Python interface is what ``__all__`` names here, in ``hullproof.units``, ``hullproof.errors`` and
``hullproof.formats``, and in the engineering packages. Everything else may change between releases.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from hullproof.api.assess import assess
    from hullproof.api.audit import audit
    from hullproof.api.diff import diff
    from hullproof.api.inspect import inspect
    from hullproof.api.run import run
    from hullproof.api.verify import verify

__all__ = ["assess", "audit", "diff", "inspect", "run", "verify"]
__version__ = "0.1.0"

TOOL_SECONDS = 60.0
"""How long a program under test has for one case. It is here so that ``--help`` can show it without loading more."""


def __getattr__(name: str) -> object:
    """Load a function when it is first asked for, so that ``--help`` does not wait for scipy."""
    if name not in __all__:
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
    return getattr(importlib.import_module(f"{__name__}.api.{name}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

"""The second calculation behind every `analytic` golden row.

Each oracle reads the case file by itself and works in 30-digit arithmetic. None imports hullproof, which a test
checks. ``python -m tests.oracles CASE.toml`` prints a case's values.
"""

import importlib
import pkgutil

from tests.oracles.reading import ORACLES, read_case

for _module in pkgutil.iter_modules(__path__):
    if _module.name != "__main__":
        importlib.import_module(f"{__name__}.{_module.name}")


def solve(path):
    """A case's values as {(output, at): value}. Numbers are in SI units, and angles in degrees."""
    method, inputs = read_case(path)
    return dict(flattened(ORACLES[method](inputs)))


def flattened(outputs):
    for output, value in outputs.items():
        for at, item in value.items() if isinstance(value, dict) else [("", value)]:
            yield (output, str(at)), item if isinstance(item, str) else float(item)

"""Every method that a case can name. Importing a module of this package registers its methods."""

import importlib
import pkgutil

from hullproof.suite.method import REGISTRY, Method

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")

METHODS: dict[str, Method] = dict(sorted(REGISTRY.items()))

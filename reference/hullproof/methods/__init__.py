"""Every method that a case can name. Importing a module of this package registers its methods."""

import importlib
import pkgutil

from hullproof.methods.declaration.method import REGISTRY, Method

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)

METHODS: dict[str, Method] = dict(sorted(REGISTRY.items()))

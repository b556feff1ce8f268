"""The pytest plugin of mutmut's runs."""

import resource
import sys

from hypothesis import Phase, settings

from tests.support import result_of

MEMORY = 4 * 2**30  # a mutant may ask for any amount
ENGINEERING = tuple(f"hullproof.{name}." for name in ("waves", "rules", "hull", "loads", "strength", "reliability"))


def pytest_configure():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    settings.register_profile("mutation", settings(), phases=[Phase.explicit, Phase.generate])  # no shrinking
    settings.load_profile("mutation")


def pytest_runtest_setup():
    """Forget every cached result.

    mutmut runs the tests once to learn which functions each one calls, and then forks for each mutant. A result
    from a cache would hide the call in the first run, and the mutant in the fork.
    """
    result_of.cache_clear()
    for name, module in list(sys.modules.items()):
        if name.startswith(ENGINEERING):
            for member in vars(module).values():
                if hasattr(type(member), "cache_clear") and member.__module__ == name:
                    member.cache_clear()

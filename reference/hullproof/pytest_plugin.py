"""``pytest --hullproof-tool NAME`` adds the catalogue's checks, and the properties, to a vendor's own tests.

pytest loads this module in every run, so it imports nothing more until it is asked to.
"""

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    """The options, which mirror those of ``hullproof verify``."""
    group = parser.getgroup("hullproof")
    group.addoption("--hullproof-tool", metavar="NAME", help="check this adapter: an entry point, or module:object")
    group.addoption("--hullproof-command", metavar="CMD", help="or check this program")
    group.addoption(
        "--hullproof-cases",
        metavar="TEXT",
        action="append",
        default=[],
        help="only cases whose id, title or method holds TEXT",
    )
    group.addoption("--hullproof-pack", metavar="NAME", help="or those of a pack, all of which must be offered")
    group.addoption("--hullproof-strict", action="store_true", help="judge by the tightest golden rows")
    group.addoption("--hullproof-deviations", metavar="FILE", help="the vendor's known deviations")
    group.addoption("--hullproof-allow-deviations", action="store_true", help="make them expected failures")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(session: pytest.Session, config: pytest.Config, items: list[pytest.Item]) -> None:
    """Add the tests, before -k and -m choose among them."""
    if config.getoption("hullproof_tool") or config.getoption("hullproof_command"):
        from hullproof.cli.pytest_items import collect

        items += collect(session)

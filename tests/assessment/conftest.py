import shutil

import pytest

from hullproof.suite.assessment import assess
from hullproof.suite.assessment.ship import load_ship
from tests.support import ROOT


@pytest.fixture
def review(write, tmp_path):
    """Assess a ship file with that text. The examples' data files are in folders beside it."""
    shutil.copytree(ROOT / "examples/ships", tmp_path, dirs_exist_ok=True)
    return lambda text: assess(load_ship(write("ship.toml", text)))

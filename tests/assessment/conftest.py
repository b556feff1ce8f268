import shutil

import pytest

from hullproof.assessment.procedure import review_ship
from hullproof.assessment.ship.file import load_ship
from tests.support import ROOT


@pytest.fixture
def review(write, tmp_path):
    """Assess a ship file with that text. The examples' data files are in folders beside it."""
    shutil.copytree(ROOT / "examples/ships", tmp_path, dirs_exist_ok=True)
    return lambda text: review_ship(load_ship(write("ship.toml", text)))

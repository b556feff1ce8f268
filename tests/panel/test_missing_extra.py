import sys
from types import SimpleNamespace

import pytest

from hullproof.errors import InputError
from hullproof.loads.panels.potentials import SOLUTIONS
from tests.panel.specimens import vertical


@pytest.mark.parametrize("installed", [None, SimpleNamespace(__version__="2.3.1")])
def test_without_capytaine_3_the_error_gives_the_command(monkeypatch, installed):
    SOLUTIONS.clear()
    monkeypatch.setitem(sys.modules, "capytaine", installed)
    with pytest.raises(InputError, match=r'pip install "hullproof\[panel\]"'):
        vertical()

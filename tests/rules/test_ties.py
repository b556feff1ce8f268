"""Which case governs when two are equal."""

from hullproof import rules
from hullproof.units import quantity as q
from tests.rules.specimens import capacity


def test_a_tie_goes_to_the_ordinary_case():
    assert capacity(wave_moment="1 MN*m", wave_factors=rules.WaveFactors(a=1.2, b=1.2)).governing == "A"
    assert rules.Severity(on_site=0.8, transit=0.8).governs == "on_site"
    assert rules.ClassMoment(calculation=q("1 GN*m"), floor=q("1 GN*m")).governs == "calculation"

"""Sectors of heading, and their edges."""

from hullproof.units import quantity as q
from tests.waves.specimens import sectors


def test_a_heading_on_an_edge_takes_the_sector_that_ends_there():
    rose = sectors([195, 345, 15], [0.5, 0.2, 0.3])
    headings = q([0, 15, 15.1, 195, 345, 345.1, 360, -10], "deg")
    for unit in ("deg", "rad"):
        assert rose.share_at(heading=headings.to(unit)).tolist() == [0.2, 0.2, 0.3, 0.3, 0.5, 0.2, 0.2, 0.2]

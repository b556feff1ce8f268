"""Every stored format refuses a later version in the same words."""

import pytest

from hullproof.errors import InputError
from hullproof.formats import versions
from hullproof.formats.grid import read_grid
from hullproof.formats.toml import read_toml

FORMATS = [name for name in vars(versions) if name.endswith("_FORMAT")]


def check(write, name, version):
    stored = getattr(versions, name)
    if isinstance(stored, versions.TableFormat):
        stored.check(read_grid(write("table.csv", f"# format_version = {version}\na,b\n1,2")))
    elif stored.parse is read_toml:
        stored.read(write("file.toml", f"format_version = {version}"))
    else:
        stored.read(write("file.json", f'{{"format_version": {version}}}'))


@pytest.mark.parametrize("name", FORMATS)
def test_version_one_opens_and_a_later_one_does_not(write, name):
    check(write, name, 1)
    with pytest.raises(InputError, match="format_version: is 99, but this hullproof reads versions up to"):
        check(write, name, 99)


def test_only_a_file_that_people_write_may_leave_its_version_out(write):
    assert versions.SHIP_FORMAT.read(write("ship.toml", "type = 'other'")) == {"type": "other"}
    with pytest.raises(InputError, match="must be a whole number"):
        versions.RESULTS_FORMAT.read(write("results.json", "{}"))

"""``hullproof example``."""

import shutil
from pathlib import Path

from hullproof.catalogue.entries import catalogue_root
from hullproof.cli.terminal import say
from hullproof.errors import InputError, choose
from hullproof.report.verification.export import check_empty


def copy_example(name: str, folder: Path | None) -> None:
    """Copy an example ship, with its data, into a new folder."""
    ships = {path.parent.name: path.parent for path in sorted(catalogue_root().glob("examples/ships/*/ship.toml"))}
    source, folder = choose(ships, name.lower().replace("_", "-"), "NAME"), folder or Path(name.lower())
    check_empty(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path in source.glob("*.*"):
            shutil.copyfile(path, folder / path.name)
    except OSError as error:
        raise InputError(f"cannot be written ({error.strerror}). Give another folder.", file=folder) from None
    say(f"Edit {folder / 'ship.toml'}, and give it to: hullproof assess")

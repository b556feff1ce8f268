"""TOML files."""

import tomllib
from decimal import Decimal
from pathlib import Path
from typing import Any

from hullproof.errors import InputError
from hullproof.formats.text import read_text


def read_toml(path: Path) -> dict[str, Any]:
    """The file's content. Floats come as `Decimal`, which remembers how many digits were written."""
    text = read_text(path)
    try:
        return tomllib.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError, RecursionError) as error:
        raise InputError(
            f'is not valid TOML: {error}. Text and quantities need straight quotes: length = "305 m".', file=path
        ) from None

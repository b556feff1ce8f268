"""TOML files."""

import re
import tomllib
from decimal import Decimal
from pathlib import Path
from typing import Any

from hullproof.errors import InputError
from hullproof.formats.limits import DEEPEST, LARGEST_TOML, check_nesting, too_deep
from hullproof.formats.text import read_text

# tomllib takes memory as the square of a dotted key's length.
_LONG_KEY = re.compile(rf"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){{{DEEPEST}}}""")


def read_toml(path: Path) -> dict[str, Any]:
    """The file's content. Floats come as `Decimal`, which remembers how many digits were written."""
    text = read_text(path, LARGEST_TOML)
    if _LONG_KEY.search(text):
        raise too_deep(path)
    try:
        content = tomllib.loads(text, parse_float=Decimal)
    except RecursionError:
        raise too_deep(path) from None
    except (ValueError, ArithmeticError) as error:
        raise InputError(f"is not valid TOML: {error}. {_remedy(text, str(error))}", file=path) from None
    check_nesting(content, path)
    return content


def _remedy(text: str, error: str) -> str:
    place = re.search(r"at line (\d+)", error)
    line = text.split("\n")[int(place[1]) - 1] if place else ""
    if re.search(r"[^\S \t]", line):
        return "That line has a no-break space. Type an ordinary one."
    if "\\" in line:
        return "Write a path with forward slashes."
    if re.search(r"=\s*-?\d+,\d", line):
        return "Write a decimal point, and no thousands separator."
    return 'Text and quantities need straight quotes: length = "305 m".'

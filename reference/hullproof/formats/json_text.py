"""JSON files."""

import json
from pathlib import Path
from typing import Any

from hullproof.errors import InputError
from hullproof.formats.limits import check_nesting
from hullproof.formats.text import read_text


def read_json(path: Path) -> dict[str, Any]:
    """The object that a file holds."""
    text = read_text(path)
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"is not valid JSON: {error}. Restore the file that hullproof wrote.", file=path) from None
    if not isinstance(content, dict):
        raise InputError("does not hold a JSON object. Restore the file that hullproof wrote.", file=path)
    check_nesting(content, path)
    return content

"""How much of a file is read. docs/formats.md lists these with the limits of the methods."""

from pathlib import Path

from hullproof.errors import InputError

LARGEST_FILE = 200 * 2**20
LARGEST_TOML = 5 * 2**20
MOST_LINES = 2_000_000
LONGEST_LINE = 100_000
MOST_CELLS = 20_000_000
DEEPEST = 50
HEAD = 50
"""The rows among which a header is looked for."""


def check_lines(count: int, path: Path) -> None:
    """Refuse a file with too many lines, or a sheet with too many rows."""
    if count > MOST_LINES:
        raise InputError(f"has over {MOST_LINES:,} lines, the most that is read. Keep only the data.", file=path)


def check_cells(count: int, path: Path) -> None:
    """Refuse a table with too many cells, blank ones included."""
    if count > MOST_CELLS:
        raise InputError(f"has over {MOST_CELLS:,} cells, the most that is read. Keep only the data.", file=path)


def check_nesting(content: object, path: Path) -> None:
    """Refuse TOML or JSON that is nested too deep, or that has a whole number beyond 64 bits."""
    level = [content]
    for _ in range(DEEPEST):
        if any(isinstance(item, int) and item.bit_length() > 64 for item in level):
            raise InputError("has a whole number beyond 64 bits. Correct it.", file=path)
        groups = (item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list))
        level = [item for group in groups for item in group]
    if level:
        raise too_deep(path)


def too_deep(path: Path) -> InputError:
    """The error for a file that is nested beyond the limit."""
    return InputError(f"is nested more than {DEEPEST} deep. Check that it is the right file.", file=path)

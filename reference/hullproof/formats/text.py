"""The bytes of a user's file, and its text in whatever encoding it was saved."""

import codecs
import re
from pathlib import Path

from hullproof.errors import InputError, suggestion, warn

LARGEST_FILE = 200 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    """The content of an ordinary file."""
    try:
        if not path.exists():
            beside = [other.name for other in path.parent.glob(f"*{path.suffix}") if path.suffix][:8]
            remedy = suggestion(path.name, beside) if beside else "Check the path."
            raise InputError(f"no such file. {remedy}", file=path)
        if not path.is_file():
            raise InputError("is not an ordinary file. Give the path of one.", file=path)
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(f"is larger than {LARGEST_FILE >> 20} MiB, the most that is read.", file=path)
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}). Check the path and its permissions.", file=path) from None


def read_text(path: Path) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with each line ended by a line feed."""
    data = read_bytes(path)
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            if encoding == "cp1252":
                warn(f"{path.name} is not UTF-8, and was read as Windows-1252. Check its names, or save it as UTF-8.")
            return re.sub(r"\r+\n|\r", "\n", text).rstrip("\x1a")
    raise InputError("is not text in a known encoding. Save it as UTF-8.", file=path)


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    if b"\0" in data[:2]:  # UTF-16 without its mark
        return ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    return ["utf-8-sig", "cp1252"]

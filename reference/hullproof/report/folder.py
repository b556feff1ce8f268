"""Writing the report folder, without harm to what is already there."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hullproof.errors import InputError
from hullproof.report.documents import html_report, markdown_report
from hullproof.report.records import current_environment, junit_xml, results_json
from hullproof.report.wording import SIGNATURE
from hullproof.suite.verification import Verification

FILES = ("report.html", "report.md", "junit.xml", "results.json")


@contextmanager
def _writing(folder: Path, what: str = "folder") -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"cannot take the report ({error.strerror}). Give --out another {what}.", file=folder
        ) from None


def check_folder(folder: Path) -> None:
    """Refuse a folder in which the report would replace a file that hullproof did not write."""
    with _writing(folder):
        if folder.exists() and not folder.is_dir():
            raise InputError("is a file. Give --out a folder.", file=folder)
        for path in (folder / name for name in FILES):
            if os.path.lexists(path) and not _is_ours(path):
                raise InputError("was not written by hullproof. Move it, or give --out another folder.", file=path)


def _is_ours(path: Path) -> bool:
    if path.is_symlink() or not path.is_file():
        return False
    with path.open("rb") as file:
        return SIGNATURE.encode() in file.read(300)


def write_report(run: Verification, folder: Path) -> Path:
    """Write all four files, and return the path of the HTML one.

    They are moved into place only when all are complete, so a full disk leaves an earlier report whole.
    """
    environment = current_environment()
    texts = (html_report(run, environment), markdown_report(run), junit_xml(run), results_json(run, environment))
    check_folder(folder)
    with _writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".hullproof-", dir=folder) as staging:
            for name, text in zip(FILES, texts, strict=True):
                Path(staging, name).write_text(text, encoding="utf-8", newline="\n")
            for name in FILES:
                Path(staging, name).replace(folder / name)
    return folder / FILES[0]


def write_page(text: str, path: Path) -> None:
    """Write one file, whole or not at all. It may replace only a file that hullproof wrote."""
    with _writing(path, "file"):
        if os.path.lexists(path) and not _is_ours(path):
            raise InputError("was not written by hullproof. Move it, or give --out another file.", file=path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".hullproof-", dir=path.parent) as staging:
            Path(staging, "page").write_text(text, encoding="utf-8", newline="\n")
            Path(staging, "page").replace(path)

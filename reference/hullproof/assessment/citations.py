"""The catalogue's cases that verify a method."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from hullproof.catalogue.entries import CITATION_FILE, catalogue_root, golden_path, read_citation, shipped_cases
from hullproof.catalogue.golden import Status, read_golden
from hullproof.formats.toml import read_toml


class Cited(NamedTuple):
    """A case, with its count of rows of each basis that is evidence. Its files are named from the catalogue's top."""

    case: str
    title: str
    evidence: dict[str, int]
    case_file: str
    golden_file: str


def citations() -> list[str]:
    """The full references of the works that the methods and the cases come from."""
    paths = sorted(catalogue_root().glob(f"cases/*/{CITATION_FILE}"))
    return [read_citation(path) for path in paths]


def verifying_cases(methods: Collection[str]) -> dict[str, list[Cited]]:
    """For each method, the cases that have any evidence."""
    cited: dict[str, list[Cited]] = {method: [] for method in methods}
    for case_id, path in shipped_cases().items():
        content = read_toml(path)
        if content["method"] in cited and (golden := golden_path(path)):
            rows = (row for row in read_golden(golden) if row.basis.is_evidence and row.status is Status.CHECK)
            if evidence := dict(Counter(row.basis.value for row in rows)):
                files = (file.relative_to(catalogue_root()).as_posix() for file in (path, golden))
                cited[content["method"]].append(Cited(case_id, content["title"], evidence, *files))
    return cited

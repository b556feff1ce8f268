"""Whole commands, from the start of the process to its end."""

import subprocess
import sys
import tempfile
import time

from tests.oracles.reading import ROOT

BUDGETS = {
    ("--help",): 0.5,
    ("verify",): 30.0,
    **{("assess", str(path)): 30.0 for path in sorted(ROOT.glob("examples/ships/*/ship.toml"))},
}


def _seconds(arguments: tuple[str, ...]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "hullproof", *arguments], cwd=folder, capture_output=True, check=True)
        return time.perf_counter() - start


def run() -> bool:
    """Print the shortest and the longest of three runs of each. True if all of them are inside their budgets."""
    met = []
    for arguments, budget in BUDGETS.items():
        best, _, worst = sorted(_seconds(arguments) for _ in range(3))
        name = " ".join(arguments).replace(f"{ROOT}/", "")
        print(f"{name}: {best:.2f} to {worst:.2f} s (budget {budget:g}): {'met' if worst < budget else 'MISSED'}")
        met.append(worst < budget)
    return all(met)
